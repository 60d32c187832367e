import { isAllFinite } from '../../core/array/dense';
import { diagonalOf } from '../../core/array/move';
import { sameShape } from '../../core/array/shape';
import { bandwidths } from '../../core/linalg/structure';
import type { Args } from '../../language/args';
import type { Numeric } from '../../language/values/value';

/** Refuses NaN and Inf in an argument that has been read, and says where the first one is. */
export function finite(args: Args, position: number, a: Numeric): Numeric {
  if (isAllFinite(a)) return a;
  const at = a.re.findIndex((x, k) => !Number.isFinite(x) || !Number.isFinite(a.im?.[k] ?? 0));
  const missing = Number.isNaN(a.re[at]) || Number.isNaN(a.im?.[at]);
  const place = `row ${(at % a.shape[0]) + 1}, column ${Math.floor(at / a.shape[0]) + 1}`;
  throw args.error(
    `cannot work with NaN or Inf, but ${args.name(position)} has ${missing ? 'NaN' : 'Inf'} in ${place}.`,
    missing ? 'If it stands for missing data, try rmmissing or fillmissing first.' : undefined,
  );
}

export function finiteMatrix(args: Args, position: number): Numeric {
  return finite(args, position, args.matrix(position));
}

export function finiteSquare(args: Args, position: number): Numeric {
  return finite(args, position, args.squareMatrix(position));
}

/** A finite square matrix with the size of the first argument. */
export function matchingSquare(args: Args, position: number): Numeric {
  const a = finiteSquare(args, position);
  if (sameShape(a.shape, args.peek(0).shape)) return a;
  throw args.error(
    `needs matrices of the same size, but was given ${args.describe(0)} and ${args.describe(position)}.`,
  );
}

/** An optional tolerance, which is the last argument. */
export function tolerance(args: Args, position: number): number | undefined {
  const value = args.has(position) ? args.number(position) : undefined;
  if (value !== undefined && !(value >= 0))
    throw args.error(`needs a tolerance of at least 0, but was given ${value}.`);
  args.finish();
  return value;
}

/** Refuses an argument that has been read, unless it is triangular, or real with 2×2 blocks on its diagonal. */
export function checkedSchur(args: Args, position: number, t: Numeric): Numeric {
  const below = diagonalOf(t, -1).re;
  if (bandwidths(t).lower <= (t.im ? 0 : 1) && !below.some((x, k) => k > 0 && x !== 0 && below[k - 1] !== 0)) return t;
  throw args.error(
    `needs a real Schur form or a triangular matrix, but ${args.name(position)} is not one.`,
    'Get it from [U, T] = schur(A).',
  );
}
