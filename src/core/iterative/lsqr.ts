// Paige and Saunders' method: conjugate gradients on the normal equations, by way of Golub-Kahan bidiagonalization.

import { real } from '../array/complex-values';
import { copy } from '../array/dense';
import { checkpoint } from '../interrupt';
import { entrywiseNorm } from '../linalg/norms';
import type { Operator } from './matrix';
import type { Method } from './monitor';
import { addMultiple, divide } from './vector';

interface Adjoints {
  readonly a: Operator;
  readonly precondition?: Operator;
}

/**
 * Converges when the residual r is small, or when it is orthogonal to the columns of B = A / M: ‖B' r‖ / (‖B‖ ‖r‖) is
 * within the tolerance. That ratio, at each step, is added to `cosines`.
 */
export function leastSquaresIteration(adjoints: Adjoints, cosines: number[]): Method {
  return (monitor, x, r) => {
    const { a, tolerance, maxIterations } = monitor.system;
    const back: Operator = (y) => monitor.precondition(adjoints.a(y), adjoints.precondition);
    // The Frobenius norm of the bidiagonal matrix stands for ‖B‖. It counts at most one value for each column.
    let norm = 0;
    for (let iteration = 0; ; ) {
      let residual = entrywiseNorm(r);
      let u = divide(r, residual);
      let v = back(u);
      let alpha = entrywiseNorm(v);
      if (residual <= monitor.goal || alpha <= tolerance * norm) {
        monitor.choose(x, residual, iteration);
        return 'converged';
      }
      if (iteration >= maxIterations) return 'limit';
      if (monitor.isStuck(alpha * residual)) return 'stagnation';
      let z = monitor.precondition(divide(v, alpha));
      let [w, diagonal] = [copy(z), alpha];
      for (let settled = false; !settled && iteration < maxIterations; ) {
        checkpoint();
        u = addMultiple(a(z), real(-alpha), u);
        const beta = entrywiseNorm(u);
        norm = iteration < v.re.length ? Math.hypot(norm, alpha, beta) : norm;
        v = addMultiple(back(divide(u, beta || 1)), real(-beta), v);
        alpha = entrywiseNorm(v);
        const rho = Math.hypot(diagonal, beta);
        const [c, s] = [diagonal / rho, beta / rho];
        if (!Number.isFinite(c + alpha)) return 'breakdown';
        x = addMultiple(x, real((c * residual) / rho), w);
        z = monitor.precondition(divide(v, alpha || 1));
        w = addMultiple(copy(z), real((-s * alpha) / rho), w);
        [residual, diagonal] = [s * residual, -c * alpha];
        const cosine = Math.abs(diagonal) / norm;
        monitor.history.push(residual);
        cosines.push(cosine);
        iteration++;
        settled = residual <= monitor.trigger || cosine <= Math.max(tolerance, Number.EPSILON);
      }
      r = monitor.residualOf(x);
      monitor.keep(x, entrywiseNorm(r), iteration);
    }
  };
}
