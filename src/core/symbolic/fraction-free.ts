// Elimination and determinants for matrices of expressions, where the steps are not wanted. Rows are cleared of their
// denominators, and every entry then stays a minor of that matrix, so no gcd is needed until the end.
import { indices } from '../array/shape';
import type { Reduction } from '../exact/elimination';
import type { Scalar } from '../exact/field';
import { build, type ExactMatrix, rowsOf, type Vector } from '../exact/matrix';
import { ONE } from '../exact/surd';
import { checkpoint } from '../interrupt';
import { atomsOf } from './atom';
import { Expression, fractionOf } from './expression';
import { gcd } from './gcd';
import { related } from './normal-form';
import { add, divide, multiply, negate, type Polynomial, subtract, termCount } from './polynomial';

type Rows = Polynomial[][];

/** Expansion by minors does 2^n products, but of one entry at a time, which wins once the minors are long. */
const MOST_EXPANDED = 12;
const FEW_ATOMS = 2;

/** A row times the least common multiple of its denominators. */
export function cleared(entries: Vector): { row: Polynomial[]; scale: Polynomial } {
  const fractions = entries.map(fractionOf);
  const scale = fractions.reduce<Polynomial>(
    (lcm, { denominator }) => multiply(lcm, divide(denominator, gcd(lcm, denominator))),
    1n,
  );
  return { row: fractions.map(({ numerator, denominator }) => multiply(numerator, divide(scale, denominator))), scale };
}

/** The atoms are independent to the divisions, which must be exact, but not to the question of zero. */
function vanishes(p: Polynomial): boolean {
  return p === 0n || related({ numerator: p, denominator: 1n }).numerator === 0n;
}

interface Elimination {
  readonly pivots: number[];
  /** Where each row came from. */
  readonly order: number[];
  /** The last pivot: the minor of the pivots' rows and columns. */
  readonly minor: Polynomial;
  readonly swaps: number;
}

/** Bareiss's method on the first `width` columns. Overwrites `rows` with an echelon form. */
function eliminate(rows: Rows, width: number): Elimination {
  const [pivots, order]: number[][] = [[], indices(rows.length)];
  let [minor, swaps]: [Polynomial, number] = [1n, 0];
  for (let column = 0; column < width && pivots.length < rows.length; column++) {
    const top = pivots.length;
    const weight = (i: number): number => (typeof rows[i][column] === 'bigint' ? 0 : termCount(rows[i][column]));
    const source = indices(rows.length)
      .slice(top)
      .sort((i, j) => weight(i) - weight(j))
      .find((i) => !vanishes(rows[i][column]));
    if (source === undefined) continue;
    if (source !== top) swaps++;
    [rows[top], rows[source], order[top], order[source]] = [rows[source], rows[top], order[source], order[top]];
    const pivot = rows[top][column];
    pivots.push(column);
    for (let i = top + 1; i < rows.length; i++) {
      checkpoint();
      const factor = negate(rows[i][column]);
      rows[i] = rows[i].map((x, j) => {
        if (pivots.includes(j)) return 0n;
        return divide(add(multiply(pivot, x), multiply(factor, rows[top][j])), minor);
      });
    }
    minor = pivot;
  }
  return { pivots, order, minor, swaps };
}

/** Reduces the first `width` columns. Below the pivots, the other columns are right up to a factor for each row. */
export function reduceExpressions(a: ExactMatrix, width = a.shape[1]): Reduction {
  const rows = rowsOf(a).map((row) => cleared(row).row);
  const { pivots, minor } = eliminate(rows, width);
  // Back substitution. By Cramer's rule each entry of the reduced form is a polynomial over the minor.
  for (let i = pivots.length - 2; i >= 0; i--) {
    checkpoint();
    const row = rows[i];
    rows[i] = row.map((x, j) => {
      if (pivots.includes(j)) return j === pivots[i] ? minor : 0n;
      let sum = multiply(minor, x);
      for (let k = i + 1; k < pivots.length; k++) sum = subtract(sum, multiply(row[pivots[k]], rows[k][j]));
      return divide(sum, row[pivots[i]]);
    });
  }
  const entry = (i: number, j: number): Scalar => (j === pivots[i] ? ONE : Expression.of(rows[i][j], minor));
  return { reduced: build(a.shape[0], a.shape[1], entry), pivots, minor };
}

/** The pivot columns, and some rows that are independent in them. */
export function pivotsOfExpressions(a: ExactMatrix): { columns: number[]; rows: number[] } {
  const { pivots, order } = eliminate(
    rowsOf(a).map((row) => cleared(row).row),
    a.shape[1],
  );
  return { columns: pivots, rows: order.slice(0, pivots.length) };
}

/** The minors that have all the rows, by the set of their columns as bits. */
function minorsOf(rows: Rows): Map<number, Polynomial> {
  let minors = new Map<number, Polynomial>([[0, 1n]]);
  for (const row of rows.toReversed()) {
    const next = new Map<number, Polynomial>();
    for (const [columns, minor] of minors) {
      checkpoint();
      let odd = false;
      row.forEach((x, j) => {
        const wider = columns | (1 << j);
        if (wider === columns) odd = !odd;
        else if (x !== 0n) next.set(wider, add(next.get(wider) ?? 0n, multiply(odd ? negate(x) : x, minor)));
      });
    }
    minors = next;
  }
  return minors;
}

function suitsMinors(rows: Rows): boolean {
  return rows.length <= 4 || (rows.length <= MOST_EXPANDED && atomsOf(...rows.flat()).length > FEW_ATOMS);
}

export function determinantOfExpressions(a: ExactMatrix): Scalar {
  const lines = rowsOf(a).map(cleared);
  const [rows, scale] = [lines.map(({ row }) => row), lines.map((line) => line.scale).reduce(multiply)];
  if (suitsMinors(rows)) return Expression.of(minorsOf(rows).get((1 << rows.length) - 1) ?? 0n, scale);
  const { pivots, minor, swaps } = eliminate(rows, rows.length);
  return Expression.of(pivots.length < rows.length ? 0n : swaps % 2 ? negate(minor) : minor, scale);
}

/** The adjugate by cofactors; undefined where elimination is quicker. */
export function adjugateByMinors(a: ExactMatrix): ExactMatrix | undefined {
  const lines = rowsOf(a).map(cleared);
  const rows = lines.map(({ row }) => row);
  if (!suitsMinors(rows)) return undefined;
  const all = (1 << rows.length) - 1;
  const minors = rows.map((_, j) => minorsOf(rows.toSpliced(j, 1)));
  const scales = rows.map((_, j) =>
    lines.toSpliced(j, 1).reduce<Polynomial>((product, { scale }) => multiply(product, scale), 1n),
  );
  return build(rows.length, rows.length, (i, j) => {
    const minor = minors[j].get(all ^ (1 << i)) ?? 0n;
    return Expression.of((i + j) % 2 ? negate(minor) : minor, scales[j]);
  });
}
