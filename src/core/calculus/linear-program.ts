// A linear program with inequalities, equations and bounds, brought to the form that the simplex method takes.
import { columnOf, type Dense, tabulate } from '../array/dense';
import { indices } from '../array/shape';
import { transpose } from '../array/transpose';
import { multiply } from '../linalg/multiply';
import { simplex, type Verdict } from './simplex';

/** The least cost' x with lower ≤ x ≤ upper, where the first `inequalities` rows of a x are ≤ b and the others = b. */
export interface LinearProgram {
  readonly cost: Float64Array;
  readonly a: Dense;
  readonly b: Float64Array;
  readonly inequalities: number;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export interface Optimum {
  readonly x: Float64Array;
  /** One for each row. With them, `cost + a' multipliers` is `pull`, which only bounds hold back. */
  readonly multipliers: Float64Array;
  readonly pull: Float64Array;
  /** The largest miss of a row, as a share of its terms. */
  readonly violation: number;
}

export function linearProgram(
  { cost, a, b, inequalities, lower, upper }: LinearProgram,
  limit: number,
): { verdict: Verdict; iterations: number; optimum?: Optimum } {
  const [m, n] = a.shape;
  if (lower.some((low, j) => low > upper[j] || low === Infinity || upper[j] === -Infinity))
    return { verdict: 'infeasible', iterations: 0 };
  // Each unknown is its value nearest to zero, plus a part that rises from there and a part that falls.
  const origin = lower.map((low, j) => Math.min(Math.max(low, 0), upper[j]));
  const parts = indices(n)
    .flatMap((j) => [
      { j, sign: 1, room: upper[j] - origin[j] },
      { j, sign: -1, room: origin[j] - lower[j] },
    ])
    .filter(({ room }) => room > 0);
  const capped = indices(parts.length).filter((k) => parts[k].room < Infinity);
  const [caps, slacks] = [capped.length, capped.length + inequalities];
  const standard = tabulate(caps + m, parts.length + slacks, (i, k) => {
    if (k >= parts.length) return Number(k - parts.length === i);
    return i < caps ? Number(capped[i] === k) : parts[k].sign * a.re[i - caps + parts[k].j * m];
  });
  const atOrigin = multiply(a, columnOf(origin)).re;
  const {
    verdict,
    iterations,
    x: amounts,
    prices,
  } = simplex(
    standard,
    Float64Array.from([...capped.map((k) => parts[k].room), ...b.map((side, i) => side - atOrigin[i])]),
    Float64Array.from([...parts.map(({ j, sign }) => sign * cost[j]), ...new Float64Array(slacks)]),
    slacks,
    limit,
  );
  if (!amounts || !prices) return { verdict, iterations };

  const x = origin.slice();
  for (const [k, { j, sign, room }] of parts.entries()) x[j] += sign * Math.min(amounts[k], room);
  const multipliers = prices.slice(caps).map((price, i) => (i < inequalities ? Math.max(0, -price) : 0 - price));
  const pull = multiply(transpose(a), columnOf(multipliers)).re.map((term, j) => term + cost[j]);
  const reach = x.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  const violation = multiply(a, columnOf(x)).re.reduce((most, side, i) => {
    const terms = x.reduce((total, _, j) => total + Math.abs(a.re[i + j * m]) * reach, Math.abs(b[i]));
    return Math.max(most, (i < inequalities ? side - b[i] : Math.abs(side - b[i])) / terms || 0);
  }, 0);
  return { verdict, iterations, optimum: { x, multipliers, pull, violation } };
}
