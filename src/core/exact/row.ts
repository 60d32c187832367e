// Fraction-free vectors. Reducing a fraction costs far more than multiplying, so it is done once a row, not once an entry.
import type { Scalar } from './field';
import { gcd, lcm } from './integer';
import { areNumbers, Surd, ZERO } from './surd';

/**
 * Entry k is `numerators[k] / denominator`. Among plain numbers no numerator has a denominator of its own. A row with
 * expressions keeps its entries as they are, over 1.
 */
export interface Row {
  readonly numerators: readonly Scalar[];
  readonly denominator: bigint;
}

export function toRow(entries: readonly Scalar[]): Row {
  let denominator = 1n;
  if (!areNumbers(entries)) return { numerators: entries, denominator };
  for (const entry of entries) if (denominator % entry.denominator) denominator = lcm(denominator, entry.denominator);
  return { numerators: denominator === 1n ? entries : entries.map((x) => x.cleared(denominator)), denominator };
}

export function rowEntries({ numerators, denominator }: Row): Scalar[] {
  return numerators.map((x) => x.over(denominator));
}

function inLowestTerms(numerators: readonly Surd[], denominator: bigint): Row {
  let common = denominator;
  for (let k = 0; k < numerators.length && common !== 1n; k++) {
    for (const { coefficient } of numerators[k].terms) if (coefficient % common) common = gcd(common, coefficient);
  }
  if (common === 1n) return { numerators, denominator };
  return { numerators: numerators.map((x) => x.shrunk(common)), denominator: denominator / common };
}

export function scaledRow(row: Row, factor: Scalar): Row {
  if (!(factor instanceof Surd && areNumbers(row.numerators)))
    return toRow(rowEntries(row).map((x) => x.times(factor)));
  const top = factor.cleared(factor.denominator);
  return inLowestTerms(
    row.numerators.map((x) => x.times(top)),
    row.denominator * factor.denominator,
  );
}

/** `target + factor × source`. */
export function combinedRow(target: Row, factor: Scalar, source: Row): Row {
  const [multiple, added] = [factor.over(source.denominator), source.numerators];
  if (!(multiple instanceof Surd && areNumbers(target.numerators) && areNumbers(added)))
    return toRow(rowEntries(target).map((x, k) => x.plus(added[k].times(multiple))));
  const denominator = lcm(target.denominator, multiple.denominator);
  const [p, q] = [Surd.of(denominator / target.denominator), multiple.cleared(denominator)];
  return inLowestTerms(
    target.numerators.map((x, k) => x.times(p).plus(added[k].times(q))),
    denominator,
  );
}

/** The sum of `a[k] × b[k]` over the entries of `a`, with no conjugate. */
export function rowProduct(a: Row, b: Row): Scalar {
  let [whole, rest]: [bigint, Scalar] = [0n, ZERO];
  for (let k = 0; k < a.numerators.length; k++) {
    const x = a.numerators[k];
    const y = b.numerators[k];
    if (x instanceof Surd && y instanceof Surd && x.isInteger && y.isInteger) whole += x.whole * y.whole;
    else rest = rest.plus(x.times(y));
  }
  return rest.plus(Surd.of(whole)).over(a.denominator * b.denominator);
}
