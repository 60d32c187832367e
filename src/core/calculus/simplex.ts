// Dantzig's simplex method on a full tableau, in two phases: the least c' x for which a x = b and x ≥ 0.
import { columnOf, type Dense, tabulate } from '../array/dense';
import { indices } from '../array/shape';
import { transpose } from '../array/transpose';
import { checkpoint } from '../interrupt';
import { solve } from '../linalg/solve';

export type Verdict = 'optimal' | 'limit' | 'infeasible' | 'unbounded';

export interface Vertex {
  readonly verdict: Verdict;
  readonly iterations: number;
  /** At the optimum: the solution, and how its cost changes with each entry of b. */
  readonly x?: Float64Array;
  readonly prices?: Float64Array;
}

/** An entry of the scaled tableau that is smaller counts as zero. */
const TINY = 1e-9;
/** A difference that keeps less than this share of its terms is what rounding left of zero. */
const CANCELLED = 1e-12;

/** Each row holds the unknowns, then one artificial unknown for each equation, then the right-hand side. */
class Tableau {
  iterations = 0;
  private readonly last: number;

  constructor(
    readonly rows: readonly Float64Array[],
    readonly basis: number[],
    private readonly unknowns: number,
    private readonly limit: number,
  ) {
    this.last = unknowns + rows.length;
  }

  private static reduce(row: Float64Array, by: Float64Array, j: number): void {
    const factor = row[j];
    for (let k = 0; factor !== 0 && k < row.length; k++) {
      const difference = row[k] - factor * by[k];
      row[k] = Math.abs(difference) < CANCELLED * Math.abs(row[k]) ? 0 : difference;
    }
  }

  pivot(i: number, j: number): void {
    checkpoint();
    const [chosen, size] = [this.rows[i], this.rows[i][j]];
    for (let k = 0; k < chosen.length; k++) chosen[k] /= size;
    for (const row of this.rows) if (row !== chosen) Tableau.reduce(row, chosen, j);
    this.basis[i] = j;
  }

  /** The row that first reaches zero as unknown j grows, or -1. */
  private leaving(j: number, byIndex: boolean): number {
    let [best, least] = [-1, Infinity];
    for (const [i, row] of this.rows.entries()) {
      if (row[j] <= TINY) continue;
      const ratio = Math.max(0, row[this.last]) / row[j];
      const winsTie = (): boolean => (byIndex ? this.basis[i] < this.basis[best] : row[j] > this.rows[best][j]);
      if (ratio < least || (ratio === least && winsTie())) [best, least] = [i, ratio];
    }
    return best;
  }

  minimize(costOf: (j: number) => number): Exclude<Verdict, 'infeasible'> {
    const reduced = Float64Array.from({ length: this.last + 1 }, (_, j) => (j < this.last ? costOf(j) : 0));
    const sizes = reduced.map(Math.abs);
    for (const [i, row] of this.rows.entries()) Tableau.reduce(reduced, row, this.basis[i]);
    for (let stalls = 0; ; this.iterations++) {
      // After many steps of no length, Bland's rule takes the first candidates, which cannot cycle.
      const byIndex = stalls > 50;
      let j = -1;
      for (let k = 0; k < this.unknowns && !(byIndex && j >= 0); k++)
        if (reduced[k] < -TINY * (sizes[k] || 1e-3) && (j < 0 || reduced[k] < reduced[j])) j = k;
      if (j < 0) return 'optimal';
      if (this.iterations >= this.limit) return 'limit';
      const i = this.leaving(j, byIndex);
      if (i < 0) return 'unbounded';
      stalls = this.rows[i][this.last] > 0 ? 0 : stalls + 1;
      this.pivot(i, j);
      Tableau.reduce(reduced, this.rows[i], j);
    }
  }
}

/** The power of two that brings the largest of these near 1. */
function scaleFor(count: number, entry: (k: number) => number): number {
  let most = 0;
  for (let k = 0; k < count; k++) most = Math.max(most, Math.abs(entry(k)));
  return most === 0 ? 1 : 2 ** -Math.round(Math.log2(most));
}

/** The last `slacks` columns of `a` are the first columns of the identity. */
export function simplex(given: Dense, b: Float64Array, c: Float64Array, slacks: number, limit: number): Vertex {
  const [m, n] = given.shape;
  const rowScales = b.map((side, i) => (side < 0 ? -1 : 1) * scaleFor(n - slacks, (j) => given.re[i + j * m]));
  const columnScales = c.map((_, j) => scaleFor(m, (i) => given.re[i + j * m] * rowScales[i]));
  const costScale = scaleFor(n, (j) => c[j] * columnScales[j]);
  const entry = (i: number, j: number): number =>
    j < n
      ? given.re[i + j * m] * rowScales[i] * columnScales[j]
      : j < n + m
        ? Number(j === n + i)
        : b[i] * rowScales[i];
  const cost = (j: number): number => (j < n ? c[j] * columnScales[j] * costScale : 0);
  const { re } = tabulate(n + m + 1, m, (j, i) => entry(i, j));
  const rows = indices(m).map((i) => re.subarray(i * (n + m + 1), (i + 1) * (n + m + 1)));
  const basis = indices(m).map((i) => (i < slacks && b[i] >= 0 ? n - slacks + i : n + i));
  const tableau = new Tableau(rows, basis, n, limit);
  const ended = (verdict: Verdict): Vertex => ({ verdict, iterations: tableau.iterations });

  // The first phase drives the artificial unknowns to zero, and then out of every equation that is not redundant.
  if (tableau.minimize((j) => Number(j >= n)) === 'limit') return ended('limit');
  for (const [i, row] of rows.entries()) {
    if (basis[i] < n) continue;
    const terms = b.reduce((total, _, k) => total + Math.abs(row[n + k] * entry(k, n + m)), 0);
    if (row[n + m] > TINY * terms) return ended('infeasible');
    row[n + m] = 0;
    const j = indices(n).reduce((best, k) => (Math.abs(row[k]) > Math.abs(row[best]) ? k : best), 0);
    if (Math.abs(row[j]) > TINY) tableau.pivot(i, j);
  }
  const verdict = tableau.minimize(cost);
  if (verdict !== 'optimal') return ended(verdict);

  // Solving with the last basis afresh sheds the rounding of the steps.
  const square = tabulate(m, m, (i, k) => entry(i, basis[k]));
  const solved = (matrix: Dense, side: number[]): Float64Array => (m > 0 ? solve(matrix, columnOf(side)).x.re : b);
  const values = solved(
    square,
    indices(m).map((i) => entry(i, n + m)),
  );
  const x = new Float64Array(n);
  for (const [k, j] of basis.entries()) if (j < n) x[j] = Math.max(0, values[k]) * columnScales[j];
  const prices = solved(transpose(square), basis.map(cost)).map((price, i) => (price * rowScales[i]) / costScale);
  return { ...ended(verdict), x, prices };
}
