import type { Complex } from '../array/complex';
import { over, real, size, stretched, times } from '../array/complex-values';
import { copy, type Dense } from '../array/dense';
import { entrywiseNorm } from '../linalg/norms';
import { seededState, Twister } from '../random/twister';
import type { Method } from './monitor';
import { addMultiple, dot, randomVector } from './vector';

/** The cosine below which two vectors count as orthogonal. */
const ORTHOGONAL = Number.EPSILON;

/**
 * Van der Vorst's method, preconditioned on the right. Each half of an iteration gives an iterate. Where the shadow
 * residual turns orthogonal to what it must measure, the method starts again with a random one.
 */
export const stabilizedBiconjugateGradients: Method = (monitor, x, r) => {
  const { a, maxIterations } = monitor.system;
  const generator = new Twister(seededState(1));
  let shadow = copy(r);
  let p = copy(r);
  let rho = dot(shadow, r);
  const restart = (newShadow: Dense): void => {
    [shadow, p, rho] = [newShadow, copy(r), dot(newShadow, r)];
  };
  const isBlind = (product: Complex, y: Dense): boolean =>
    !(size(product) > ORTHOGONAL * entrywiseNorm(shadow) * entrywiseNorm(y));

  for (let iteration = 1, failures = 0; iteration <= maxIterations; ) {
    const direction = monitor.precondition(p);
    const v = a(direction);
    const sigma = dot(shadow, v);
    if (isBlind(sigma, v) || isBlind(rho, r)) {
      if (failures++ > 0) return 'breakdown';
      restart(randomVector(r.re.length, generator));
      continue;
    }
    failures = 0;
    const alpha = over(rho, sigma);
    x = addMultiple(x, alpha, direction);
    r = addMultiple(r, stretched(alpha, -1), v);
    const half = monitor.step(x, r, iteration - 0.5);
    if (half.ending) return half.ending;
    r = half.fresh ?? r;

    const correction = monitor.precondition(r);
    const t = a(correction);
    const [length, overlap] = [entrywiseNorm(t), dot(t, r)];
    if (!(length > 0)) return 'breakdown';
    // A step of zero, as a skew-symmetric matrix asks for, would end the recurrence.
    const stalls = size(overlap) <= 1e-8 * length * entrywiseNorm(r);
    const omega = stalls
      ? real((0.7 * entrywiseNorm(r)) / length)
      : stretched(stretched(overlap, 1 / length), 1 / length);
    x = addMultiple(x, omega, correction);
    r = addMultiple(r, stretched(omega, -1), t);
    const whole = monitor.step(x, r, iteration++);
    if (whole.ending) return whole.ending;
    r = whole.fresh ?? r;
    if (half.fresh || whole.fresh) restart(copy(r));
    else {
      const next = dot(shadow, r);
      const beta = times(over(next, rho), over(alpha, omega));
      p = addMultiple(copy(r), beta, addMultiple(p, stretched(omega, -1), v));
      rho = next;
    }
  }
  return 'limit';
};
