// Which of its two cases a system of too low a rank is in: no solution, or many.
import type { Dense } from '../../core/array/dense';
import { multiply } from '../../core/linalg/multiply';
import { entrywiseNorm } from '../../core/linalg/norms';
import type { Args } from '../../language/args';
import { numeric } from '../../language/values/construct';
import { textOf } from '../../language/values/convert';
import type { Numeric } from '../../language/values/value';
import { subject } from './diagnosis';

const MOST_UNKNOWNS_SPELT = 8;
/** Relative residuals. Between the two, rounding leaves the case open. */
const RESIDUAL = { solved: 1e-14, unsolved: 1e-9 };

function relativeResidual(a: Dense, x: Dense, b: Dense): number {
  const { re, im } = multiply(a, x);
  const gaps = re.map((value, k) => Math.hypot(value - b.re[k], (im?.[k] ?? 0) - (b.im?.[k] ?? 0)));
  const gap = entrywiseNorm({ shape: b.shape, re: gaps });
  return gap === 0 ? 0 : gap / (entrywiseNorm(a) * entrywiseNorm(x) + entrywiseNorm(b));
}

const isSmallWhole = ({ re, im, shape }: Dense): boolean =>
  !im && Math.max(...shape) <= MOST_UNKNOWNS_SPELT && re.every((x) => Number.isInteger(x) && Math.abs(x) <= 1000);

/** The directions in which a solution may move, written out for a small matrix of whole numbers. */
function directions(args: Args, a: Dense, count: number): string {
  const { call } = args.session;
  const [basis] = isSmallWhole(a) ? call('null', call('sym', [numeric(a)], 1), 1) : [];
  const name = subject(args, 0) === 'The matrix' ? 'A' : args.name(0);
  const code = basis?.shape[1] === count ? textOf(call('char', [basis], 1)[0] as Numeric) : `null(${name})`;
  return count === 1 ? `any multiple of ${code}` : `any combination of the columns of ${code}`;
}

/** For `x`, the least-squares solution of least norm of a x = b. Undefined where the case cannot be told. */
export function singularOutcome(args: Args, a: Dense, b: Dense, x: Dense, rank: number): string | undefined {
  if (rank === Math.min(...a.shape) || b.shape[1] !== 1) return undefined;
  const residual = relativeResidual(a, x, b);
  const system = isSmallWhole(a) ? 'The system' : 'To that precision, the system';
  if (residual > RESIDUAL.unsolved)
    return `${system} has no solution: this is only the least-squares solution of least norm.`;
  if (!(residual <= RESIDUAL.solved)) return undefined;
  const others = directions(args, a, a.shape[1] - rank);
  return `${system} has infinitely many solutions: this one, of least norm, plus ${others}.`;
}
