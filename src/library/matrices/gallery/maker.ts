import { type Dense, tabulate } from '../../../core/array/dense';
import type { Args } from '../../../language/args';
import { numeric } from '../../../language/values/construct';
import type { Value } from '../../../language/values/value';

/** Makes one matrix of the gallery, from the arguments after its name. */
export type Maker = (args: Args) => Value[];

/** The numbers from the third argument on, each with its usual value where it is left out. */
export const parametersAt = (args: Args, usual: readonly number[]): number[] =>
  usual.map((value, k) => (args.has(2 + k) ? args.number(2 + k) : value));

/** The parameter at `position` that picks one of a matrix's variants; the first is the usual one. */
export function variantAt(args: Args, position: number, variants: readonly number[]): number {
  const variant = args.has(position) ? args.number(position) : variants[0];
  if (variants.includes(variant)) return variant;
  throw args.error(`has the variants ${variants.join(', ')} of this matrix, but not ${variant}.`);
}

/** An order n, or [rows columns]. */
export function sizesAt(args: Args): [rows: number, columns: number] {
  const { re } = args.real(1);
  if (re.length === 2 && re.every((size) => Number.isInteger(size) && size >= 0)) return [re[0], re[1]];
  return [args.integer(1, 0), args.integer(1, 0)];
}

/** A matrix from a formula in the one-based row and column. */
export const matrixOf = (rows: number, columns: number, entry: (i: number, j: number) => number): Value[] => [
  numeric(tabulate(rows, columns, (i, j) => entry(i + 1, j + 1))),
];

/** A square matrix from a formula in the row, the column, its order, and parameters that have usual values. */
export function byFormula(
  entry: (i: number, j: number, n: number, ...parameters: number[]) => number,
  ...usual: number[]
): Maker {
  return (args) => {
    const [n, parameters] = [args.integer(1, 0), parametersAt(args, usual)];
    return matrixOf(n, n, (i, j) => entry(i, j, n, ...parameters));
  };
}

/** A square matrix with a formula for each of its variants, by their numbers. */
export function byVariant(usual: number, formulas: Record<number, (i: number, j: number, n: number) => number>): Maker {
  return (args) =>
    byFormula(formulas[variantAt(args, 2, [...new Set([usual, ...Object.keys(formulas).map(Number)])])])(args);
}

/** A vector, where one number n stands for 1:n. */
export function pointsAt(args: Args, position: number): Dense {
  const points = args.vector(position);
  return points.re.length === 1 ? tabulate(args.integer(position, 0), 1, (i) => i + 1) : points;
}

export const realPointsAt = (args: Args, position: number): Float64Array =>
  args.real(position) && pointsAt(args, position).re;
