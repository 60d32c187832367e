// Overloads that sum a matrix up in a number, and those for polynomials.

import { singularValues, unsolved } from '../../core/exact/eigen';
import type { Scalar } from '../../core/exact/field';
import { BeyondExact } from '../../core/exact/limits';
import {
  asColumn,
  build,
  columnsOf,
  conjugateTransposed,
  diagonalOf,
  type ExactMatrix,
  innerProduct,
  mapped,
  product,
  rowsOf,
  sameEntries,
  shifted,
  sumOf,
  transposed,
  type Vector,
} from '../../core/exact/matrix';
import { characteristicPolynomial, deflated, polynomialProduct } from '../../core/exact/polynomial';
import { repeated } from '../../core/exact/polynomial-roots';
import { determinant, inverse, pseudoinverse } from '../../core/exact/solve';
import { ONE, Surd, ZERO } from '../../core/exact/surd';
import { eachZero, rankDrops } from '../../core/symbolic/exceptions';
import { scalarText } from '../../core/symbolic/notation';
import { lengthFrom } from '../../core/symbolic/radical';
import { compareConstants } from '../../core/symbolic/sign';
import { rootsOf } from '../../core/symbolic/univariate';
import type { Args } from '../../language/args';
import type { Overload } from '../../language/builtin';
import { scalar, truth } from '../../language/values/construct';
import { absoluteValue } from './entrywise';
import { warnOfExceptions } from './exceptions';
import { inFloatingPoint } from './factorizations';
import { Exact, exactArgument, exactRow, exactScalar, squareArgument, vectorArgument } from './value';

type NormKind = number | 'fro';

function normKind(args: Args): NormKind {
  if (!args.has(1)) return 2;
  if (args.isText(1)) return args.choice(1, ['fro', 'inf']) === 'fro' ? 'fro' : Infinity;
  const kind = args.number(1);
  if (kind === 1 || kind === 2 || kind === Infinity) return kind;
  throw new BeyondExact(`The exact norms are 1, 2, Inf and 'fro', and not ${kind}.`);
}

function normOf(given: ExactMatrix, kind: NormKind, hint: string): Scalar {
  const vector = Math.min(...given.shape) <= 1;
  const a = vector ? asColumn(given.entries) : given;
  if (kind === 'fro' || (kind === 2 && vector)) return lengthFrom(innerProduct(a.entries, a.entries));
  if (kind === 2) return singularValues(a, hint, 'largest')[0];
  const sums = (kind === 1 ? columnsOf(a) : rowsOf(a)).map((line) => sumOf(line.map(absoluteValue)));
  return sums.slice(1).reduce((most, sum) => (compareConstants(sum, most) > 0 ? sum : most), sums[0] ?? ZERO);
}

function symmetry(flip: (a: ExactMatrix) => ExactMatrix): Overload {
  return (args) => {
    const skew = args.takeFlag('skew', 'nonskew') === 'skew';
    const a = exactArgument(args, 0);
    return [truth(sameEntries(flip(a), skew ? mapped(a, (x) => x.negated()) : a))];
  };
}

function row(entries: Vector): Exact[] {
  return [exactRow(entries)];
}

export const measures: Record<string, Overload> = {
  det: (args) => [exactScalar(determinant(squareArgument(args, 0)))],
  trace: (args) => [exactScalar(sumOf(diagonalOf(squareArgument(args, 0))))],
  norm: (args) => [exactScalar(normOf(exactArgument(args, 0), normKind(args), inFloatingPoint(args)))],
  cond(args) {
    const [a, kind] = [squareArgument(args, 0), normKind(args)];
    const inverted = inverse(a);
    const size = (matrix: ExactMatrix): Scalar => normOf(matrix, kind, inFloatingPoint(args));
    return [inverted ? exactScalar(size(a).times(size(inverted))) : scalar(Infinity)];
  },
  issymmetric: symmetry(transposed),
  ishermitian: symmetry(conjugateTransposed),
  poly(args) {
    const a = exactArgument(args, 0);
    if (Math.min(...a.shape) > 1) return row(characteristicPolynomial(squareArgument(args, 0)));
    return row(a.entries.reduce<Vector>((result, root) => polynomialProduct(result, [ONE, root.negated()]), [ONE]));
  },
  roots(args) {
    const { entries } = vectorArgument(args, 0);
    const lead = entries.findIndex((c) => !c.isZero);
    const { roots, rest } = rootsOf(lead < 0 ? [ONE] : entries.slice(lead));
    if (rest.length > 1) throw unsolved('The polynomial', rest, inFloatingPoint(args));
    if (lead >= 0) warnOfExceptions(args, 'This list of roots', eachZero([entries[lead]]), entries);
    return [new Exact(asColumn(repeated(roots)))];
  },
  polyfit(args, wanted) {
    const [x, y] = [vectorArgument(args, 0).entries, vectorArgument(args, 1).entries];
    const degree = args.integer(2, 0);
    if (wanted > 1) throw args.error('gives only the coefficients for exact points.', 'Convert with double(…) first.');
    if (x.length !== y.length) throw args.mismatch(1, `as many entries as ${args.name(0)}`);
    if (new Set(x.map((point) => scalarText(point))).size <= degree)
      throw args.error(
        `needs ${degree + 1} different values of ${args.name(0)} to settle a polynomial of degree ${degree}.`,
      );
    const powers = build(x.length, degree + 1, (i, j) => x[i].power(BigInt(degree - j)));
    warnOfExceptions(args, 'This polynomial', rankDrops(powers), [...x, ...y]);
    return row(product(pseudoinverse(powers), asColumn(y)).entries);
  },
  polyval(args) {
    const { entries } = vectorArgument(args, 0);
    return [new Exact(mapped(exactArgument(args, 1), (x) => deflated(entries, x).value))];
  },
  polyvalm(args) {
    const a = squareArgument(args, 1);
    const horner = (sum: ExactMatrix, c: Scalar): ExactMatrix => shifted(product(sum, a), c.negated());
    return [
      new Exact(
        vectorArgument(args, 0).entries.reduce(
          horner,
          mapped(a, () => ZERO),
        ),
      ),
    ];
  },
  polyder(args) {
    const { entries } = vectorArgument(args, 0);
    return row(
      entries.length < 2 ? [ZERO] : entries.slice(0, -1).map((c, k) => c.times(Surd.of(entries.length - 1 - k))),
    );
  },
  conv(args) {
    const [a, b] = [vectorArgument(args, 0), vectorArgument(args, 1)];
    const entries = polynomialProduct(a.entries, b.entries);
    return (a.entries.length > b.entries.length ? a : b).shape[0] > 1 ? [new Exact(asColumn(entries))] : row(entries);
  },
};
