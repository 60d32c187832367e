import { real } from '../array/complex-values';
import { copy, type Dense, scaled, zeros } from '../array/dense';
import type { Method } from './monitor';
import { addMultiple, divide, dot } from './vector';

/**
 * Paige and Saunders's MINRES: the Lanczos process, with rotations that keep its tridiagonal matrix triangular. The
 * matrix is Hermitian, and the method breaks down if the preconditioner is not positive definite.
 */
export const symmetricMinimalResiduals: Method = (monitor, x, r) => {
  const { a, maxIterations } = monitor.system;
  const nothing = zeros(x.shape);
  for (let iteration = 1; iteration <= maxIterations; ) {
    // The two latest Lanczos vectors before preconditioning, and the two latest directions with their images under A.
    let [older, latest, z] = [nothing, copy(r), monitor.precondition(r)];
    let [directions, images] = [
      [nothing, nothing],
      [nothing, nothing],
    ];
    let beta = Math.sqrt(dot(latest, z).re);
    let [c, s, near, far, left] = [-1, 0, 0, 0, beta];
    while (iteration <= maxIterations) {
      if (!(beta > 0)) return beta === 0 ? 'stagnation' : 'breakdown';
      const v = scaled(z, 1 / beta);
      const image = a(v);
      latest = divide(latest, beta);
      let next = addMultiple(copy(image), real(-beta), older);
      const alpha = dot(v, next).re;
      next = addMultiple(next, real(-alpha), latest);
      [older, latest, z] = [latest, next, monitor.precondition(next)];
      beta = Math.sqrt(dot(latest, z).re);

      // The new column of the tridiagonal matrix, after the two rotations before it and its own.
      const [first, second, corner] = [far, c * near + s * alpha, s * near - c * alpha];
      const pivot = Math.hypot(corner, beta);
      if (!(pivot > 0)) return 'breakdown';
      [far, near, c, s] = [s * beta, -c * beta, corner / pivot, beta / pivot];
      const advanced = ([before, last]: Dense[], fresh: Dense): Dense[] => [
        last,
        divide(addMultiple(addMultiple(copy(fresh), real(-first), before), real(-second), last), pivot),
      ];
      [directions, images] = [advanced(directions, v), advanced(images, image)];
      x = addMultiple(x, real(c * left), directions[1]);
      r = addMultiple(r, real(-c * left), images[1]);
      left *= s;
      const { ending, fresh } = monitor.step(x, r, iteration++);
      if (ending) return ending;
      if (!fresh) continue;
      r = fresh;
      break;
    }
  }
  return 'limit';
};
