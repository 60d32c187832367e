import { isAllFinite } from '../../core/array/dense';
import { type DenseOrSparse, isSparse, storedOf } from '../../core/iterative/matrix';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { numeric } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import type { Decomposition, Factorization } from '../solve/decomposition';
import { isStoredSparsely, Sparse, sparseArgument } from '../sparse/value';
import { finite, finiteMatrix } from '../spectral/inputs';

/** A finite matrix, which stays sparse if it is sparse or diagonal. */
export function storedMatrix(args: Args, position: number): DenseOrSparse {
  if (!isStoredSparsely(args.peek(position))) return finiteMatrix(args, position);
  const a = sparseArgument(args, position);
  if (isAllFinite(a.values)) return a;
  throw args.error(`cannot work with NaN or Inf, but ${args.name(position)} holds some.`);
}

export function matrixValue(a: DenseOrSparse): Value {
  return isSparse(a) ? new Sparse(a) : numeric(a);
}

/** Refuses a matrix that has been read, if it is complex or has a negative entry. */
export function nonnegative<T extends DenseOrSparse>(args: Args, position: number, a: T): T {
  const { re, im } = storedOf(a);
  const negative = re.find((x) => x < 0);
  if (!im && negative === undefined) return a;
  throw args.error(
    `needs real numbers of zero or more, but ${args.name(position)} ${im ? 'is complex' : `holds ${negative}`}.`,
  );
}

/** One finite weight of zero or more for each of `count` things. */
export function weightsAt(args: Args, position: number, count: number, thing: string): Float64Array {
  const { re } = nonnegative(args, position, finite(args, position, args.numeric(position)));
  if (re.length === count) return re;
  throw args.error(
    `needs a weight for each of the ${counted(count, thing)}, but ${args.name(position)} has ${re.length}.`,
  );
}

/** Factors a matrix as `decomposition` does. It gives no warning: look at `rcond` and `rank`. */
export function factorizationOf({ session }: Args, a: DenseOrSparse): Factorization {
  return (session.call('decomposition', [matrixValue(a)], 1)[0] as Decomposition).factorization;
}
