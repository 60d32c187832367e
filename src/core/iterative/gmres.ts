// Saad and Schultz's method. It is preconditioned on the right, so what it minimizes is the true residual.
import type { Complex } from '../array/complex';
import { minus, over, plus, real, size, stretched, times, ZERO } from '../array/complex-values';
import { type Dense, zeros } from '../array/dense';
import { checkedCount } from '../array/shape';
import { checkpoint } from '../interrupt';
import { type ComplexRotation, complexGivens } from '../linalg/eigen/plane';
import { entrywiseNorm } from '../linalg/norms';
import type { Method, Monitor } from './monitor';
import { addMultiple, divide, dot } from './vector';

function rotate(entries: Complex[], k: number, { c, s, sIm }: ComplexRotation): void {
  const [x, y] = [entries[k], entries[k + 1]];
  entries[k] = plus(stretched(x, c), times({ re: s, im: sIm }, y));
  entries[k + 1] = minus(stretched(y, c), times({ re: s, im: -sIm }, x));
}

/** The combination of `basis` whose coefficients solve the triangular system with these columns. */
function combined(basis: readonly Dense[], columns: readonly Complex[][], right: Complex[]): Dense {
  let sum = zeros(basis[0].shape);
  for (let j = columns.length - 1; j >= 0; j--) {
    const coefficient = over(right[j], columns[j][j]);
    for (let i = 0; i < j; i++) right[i] = minus(right[i], times(coefficient, columns[j][i]));
    sum = addMultiple(sum, coefficient, basis[j]);
  }
  return sum;
}

/** Up to `most` Arnoldi steps from the residual `r`, which it overwrites. Gives the best correction they allow. */
function cycle(monitor: Monitor, r: Dense, most: number): { correction: Dense; steps: number } {
  const right = [real(entrywiseNorm(r))];
  const basis = [divide(r, right[0].re)];
  const columns: Complex[][] = [];
  const rotations: ComplexRotation[] = [];
  for (let k = 0, reach = 0; k < most; k++) {
    checkpoint();
    checkedCount([r.re.length, k + 2]);
    let w = monitor.system.a(monitor.precondition(basis[k]));
    reach = Math.max(reach, entrywiseNorm(w));
    const column = basis.map((v) => {
      const overlap = dot(v, w);
      w = addMultiple(w, stretched(overlap, -1), v);
      return overlap;
    });
    const rest = entrywiseNorm(w);
    column.push(real(rest));
    for (let i = 0; i < k; i++) rotate(column, i, rotations[i]);
    rotations.push(complexGivens(column[k].re, column[k].im, rest, 0));
    rotate(column, k, rotations[k]);
    // The matrix is singular on this space, so the new direction adds nothing.
    if (!(size(column[k]) > Number.EPSILON * reach)) break;
    columns.push(column);
    right.push(ZERO);
    rotate(right, k, rotations[k]);
    const estimate = Math.hypot(right[k + 1].re, right[k + 1].im);
    monitor.history.push(estimate);
    if (estimate <= monitor.trigger || rest <= Number.EPSILON * reach) break;
    basis.push(divide(w, rest));
  }
  return { correction: monitor.precondition(combined(basis, columns, right)), steps: columns.length };
}

/** Starts again after every `restart` steps. The system's `maxIterations` counts all steps. */
export function minimalResiduals(restart: number): Method {
  return (monitor, x, r) => {
    const { history, system } = monitor;
    for (let done = 0; done < system.maxIterations; ) {
      const before = history[done];
      const most = Math.min(restart - (done % restart), system.maxIterations - done);
      const { correction, steps } = cycle(monitor, r, most);
      x = addMultiple(x, real(1), correction);
      r = monitor.residualOf(x);
      const after = entrywiseNorm(r);
      if (!Number.isFinite(after)) return 'breakdown';
      done += steps;
      history[done] = after;
      monitor.keep(x, after, done);
      if (after <= monitor.goal) return 'converged';
      const idle = steps === restart && after >= before * (1 - Number.EPSILON);
      if (steps === 0 || idle || (steps < most && monitor.isStuck(after))) return 'stagnation';
    }
    return 'limit';
  };
}
