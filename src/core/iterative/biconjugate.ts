// The two methods that bicgstab improves on. Neither makes the residual fall steadily.
import type { Complex } from '../array/complex';
import { over, real, size, stretched } from '../array/complex-values';
import { copy, type Dense } from '../array/dense';
import type { Operator } from './matrix';
import type { Method } from './monitor';
import { addMultiple, dot } from './vector';

const conjugated = ({ re, im }: Complex): Complex => ({ re, im: -im });

/** Fletcher's method. `adjoint` applies A' and the inverse of M'. */
export function biconjugateGradients(adjoint: { a: Operator; precondition?: Operator }): Method {
  return (monitor, x, r) => {
    const { a, maxIterations } = monitor.system;
    let shadow = copy(r);
    let last: { p: Dense; shadowP: Dense; rho: Complex } | undefined;
    for (let iteration = 1; iteration <= maxIterations; iteration++) {
      let [p, shadowP] = [monitor.precondition(r), monitor.precondition(shadow, adjoint.precondition)];
      const rho = dot(shadow, p);
      if (last) {
        const beta = over(rho, last.rho);
        [p, shadowP] = [addMultiple(p, beta, last.p), addMultiple(shadowP, conjugated(beta), last.shadowP)];
      }
      const q = a(p);
      const alpha = over(rho, dot(shadowP, q));
      if (!(size(alpha) > 0 && size(alpha) < Infinity)) return 'breakdown';
      x = addMultiple(x, alpha, p);
      r = addMultiple(r, stretched(alpha, -1), q);
      shadow = addMultiple(shadow, stretched(conjugated(alpha), -1), adjoint.a(shadowP));
      last = { p, shadowP, rho };
      const { ending, fresh } = monitor.step(x, r, iteration);
      if (ending) return ending;
      if (fresh) [r, shadow, last] = [fresh, copy(fresh), undefined];
    }
    return 'limit';
  };
}

/** Sonneveld's method, which squares Fletcher's polynomial and so needs no adjoint. */
export const conjugateGradientsSquared: Method = (monitor, x, r) => {
  const { a, maxIterations } = monitor.system;
  let shadow = copy(r);
  let last: { p: Dense; q: Dense; rho: Complex } | undefined;
  for (let iteration = 1; iteration <= maxIterations; iteration++) {
    const rho = dot(shadow, r);
    let [u, p] = [copy(r), copy(r)];
    if (last) {
      const beta = over(rho, last.rho);
      u = addMultiple(u, beta, last.q);
      p = addMultiple(copy(u), beta, addMultiple(last.q, beta, last.p));
    }
    const v = a(monitor.precondition(p));
    const alpha = over(rho, dot(shadow, v));
    if (!(size(alpha) > 0 && size(alpha) < Infinity)) return 'breakdown';
    const q = addMultiple(copy(u), stretched(alpha, -1), v);
    const direction = monitor.precondition(addMultiple(u, real(1), q));
    x = addMultiple(x, alpha, direction);
    r = addMultiple(r, stretched(alpha, -1), a(direction));
    last = { p, q, rho };
    const { ending, fresh } = monitor.step(x, r, iteration);
    if (ending) return ending;
    if (fresh) [r, shadow, last] = [fresh, copy(fresh), undefined];
  }
  return 'limit';
};
