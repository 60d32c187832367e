// Matrices for exercises: small whole numbers, with a reduced form, an inverse or eigenvectors that are whole too.
// Marking makes a student's matrix again from its seed, so a change to any draw here would change marks.
import type { Twister } from './twister';

/** Row by row. */
export type Rows = number[][];

export interface Wishes {
  readonly rows: number;
  readonly columns: number;
  readonly rank?: number;
  readonly determinant?: number;
  /** The real eigenvalues, and each complex pair once, with its imaginary part positive. */
  readonly eigenvalues?: readonly { readonly re: number; readonly im: number }[];
  readonly symmetric?: boolean;
}

const TRIES = 4000;
/** The largest entry that is pleasant to work with by hand. */
const PLEASANT = 9;

const table = (m: number, n: number, entry: (i: number, j: number) => number): Rows =>
  Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
const dot = (u: readonly number[], v: readonly number[]): number => u.reduce((sum, x, k) => sum + x * v[k], 0);
const transposed = (a: Rows): Rows => table(a[0].length, a.length, (i, j) => a[j][i]);
const diagonal = (entries: readonly number[]): Rows =>
  table(entries.length, entries.length, (i, j) => (i === j ? entries[i] : 0));
const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

function product(a: Rows, b: Rows): Rows {
  const columns = transposed(b);
  return a.map((row) => columns.map((column) => dot(row, column)));
}

class Draws {
  constructor(private readonly generator: Twister) {}

  below(count: number): number {
    return Math.floor(this.generator.uniform() * count);
  }

  oneOf(...choices: number[]): number {
    return choices[this.below(choices.length)];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.map(() => left.splice(this.below(left.length), 1)[0]);
  }

  /** Ones on the diagonal and small numbers below it. */
  lower(m: number, n: number): Rows {
    return table(m, n, (i, j) => (i === j ? 1 : i < j ? 0 : this.oneOf(-2, -1, -1, 0, 1, 1, 2, m < 4 ? 3 : 0)));
  }

  /** A reduced echelon form without zero rows, whose first column is a pivot column. */
  reduced(rank: number, n: number): Rows {
    const later = this.shuffled(Array.from({ length: n - 1 }, (_, j) => j + 1)).slice(0, rank - 1);
    const pivots = [0, ...later.sort((a, b) => a - b)];
    return table(rank, n, (i, j) =>
      pivots.includes(j) || j < pivots[i] ? Number(j === pivots[i]) : this.oneOf(-3, -2, -1, -1, 1, 1, 2, 3),
    );
  }

  /** Whole vectors at right angles, by Gram-Schmidt without fractions. Undefined if the draw is dependent or large. */
  orthogonal(n: number): Rows | undefined {
    const basis: Rows = [];
    while (basis.length < n) {
      let vector = Array.from({ length: n }, () => this.oneOf(-1, -1, 0, 0, 1, 1, n < 4 ? 2 : 0));
      for (const earlier of basis) {
        const [along, length] = [dot(vector, earlier), dot(earlier, earlier)];
        vector = vector.map((x, k) => length * x - along * earlier[k]);
        const common = vector.reduce(gcd, 0) || 1;
        vector = vector.map((x) => x / common);
      }
      if (vector.every((x) => x === 0) || vector.some((x) => Math.abs(x) > PLEASANT)) return undefined;
      basis.push(vector);
    }
    return basis;
  }
}

function ofRank(draws: Draws, { rows, columns, symmetric }: Wishes, rank: number): Rows {
  if (rank === 0) return table(rows, columns, () => 0);
  const echelon = product(transposed(draws.lower(rank, rank)), draws.reduced(rank, columns));
  if (!symmetric) return product(draws.lower(rows, rank), echelon);
  return product(transposed(echelon), product(diagonal(echelon.map(() => draws.oneOf(1, 1, -1, 2))), echelon));
}

/** L D U, with the determinant's prime factors dealt out along D. */
function ofDeterminant(draws: Draws, { rows: n, symmetric }: Wishes, determinant: number): Rows {
  const pivots = Array.from({ length: n }, (_, k) => (k === 0 ? 1 : draws.oneOf(1, 1, -1)));
  pivots[n - 1] *= pivots.reduce((sign, x) => sign * x, Math.sign(determinant));
  for (let left = Math.abs(determinant), factor = 2; left > 1; ) {
    if (left % factor === 0) {
      pivots[draws.below(n)] *= factor;
      left /= factor;
    } else factor = factor * factor > left ? left : factor + 1;
  }
  const lower = draws.lower(n, n);
  const a = product(product(lower, diagonal(pivots)), transposed(symmetric ? lower : draws.lower(n, n)));
  if (n !== 2) return a;
  // There would be too few of this size for a class. One more row and column operation keeps the determinant.
  const mixer = [
    [1, draws.oneOf(-1, 0, 1, 1, 2)],
    [0, 1],
  ];
  return product(product(mixer, a), transposed(mixer));
}

/** A block diagonal matrix, hidden by row operations that are each undone on the columns. */
function ofEigenvalues(draws: Draws, eigenvalues: NonNullable<Wishes['eigenvalues']>, n: number): Rows {
  const a = table(n, n, () => 0);
  let at = 0;
  for (const { re, im } of draws.shuffled(eigenvalues)) {
    a[at][at++] = re;
    if (im) [a[at - 1][at], a[at][at - 1], a[at][at++]] = [-im, im, re];
  }
  // With one eigenvalue, only a multiple of the identity could be diagonalized.
  if (n > 1 && eigenvalues.every(({ re, im }) => re === a[0][0] && !im)) a[0][1] = 1;
  // Without this, a 2×2 matrix would have only multiples of the gap between its eigenvalues off its diagonal.
  else if (n === 2 && eigenvalues.length === 2) a[0][1] = draws.oneOf(-3, -2, -1, 0, 1, 2, 3);
  for (let step = n > 1 ? n + 1 + draws.below(2 * n) : 0; step > 0; step--) {
    const i = draws.below(n);
    const [j, multiple] = [(i + 1 + draws.below(n - 1)) % n, draws.oneOf(-1, 1, -1, 1, 2, -2)];
    a[i] = a[i].map((x, k) => x + multiple * a[j][k]);
    for (const row of a) row[j] -= multiple * row[i];
  }
  return a;
}

/** The sum of λ v v' / v'v over an orthogonal basis, if that is whole. Without eigenvalues, they are chosen to make it so. */
function symmetricByEigenvalues(draws: Draws, { rows: n, eigenvalues }: Wishes): Rows | undefined {
  const basis = draws.orthogonal(n);
  if (!basis) return undefined;
  const [given, shift] = [eigenvalues && draws.shuffled(eigenvalues), draws.oneOf(-2, -1, 1, 2, 3)];
  const weights = basis.map((v, k) =>
    given ? given[k].re / dot(v, v) : shift / dot(v, v) + draws.oneOf(-1, 0, 1, 1, 2),
  );
  const a = product(transposed(basis), product(diagonal(weights), basis));
  const whole = a.map((row) => row.map(Math.round));
  return a.every((row, i) => row.every((x, j) => Math.abs(x - whole[i][j]) < 1e-9)) ? whole : undefined;
}

function candidate(draws: Draws, wishes: Wishes): Rows | undefined {
  const { rows, columns, rank, determinant, eigenvalues, symmetric } = wishes;
  if (rank !== undefined || determinant === 0) return ofRank(draws, wishes, rank ?? rows - 1);
  if (determinant !== undefined) return ofDeterminant(draws, wishes, determinant);
  if (symmetric) return symmetricByEigenvalues(draws, wishes);
  if (eigenvalues) return ofEigenvalues(draws, eigenvalues, rows);
  return ofRank(draws, wishes, Math.min(rows, columns));
}

/** Zero for a matrix that is pleasant and gives nothing away. Infinite for one that is no exercise at all. */
function dullness(a: Rows): number {
  const entries = a.flat();
  const isClear = (side: number): boolean => a.every((row, i) => row.every((x, j) => x === 0 || side * (j - i) <= 0));
  if (a.length > 1 && a[0].length > 1 && (isClear(1) || isClear(-1)) && entries.some(Boolean)) return Infinity;
  const zeros = entries.filter((x) => x === 0).length;
  const blankLines = [...a, ...transposed(a)].filter((line) => !line.some(Boolean)).length;
  const repeats = a.length - new Set(a.map(String)).size;
  const excess = Math.max(0, ...entries.map((x) => Math.abs(x) - PLEASANT));
  return (
    Math.max(0, zeros - Math.floor(entries.length / 5)) +
    10 * blankLines +
    2 * repeats +
    excess * Math.max(1, excess / 4)
  );
}

/** The first pleasant matrix that is drawn, or else the best. Undefined if none was found that grants the wishes. */
export function problemMatrix(generator: Twister, wishes: Wishes): Rows | undefined {
  const draws = new Draws(generator);
  let [best, least]: [Rows | undefined, number] = [undefined, Infinity];
  for (let tries = 0; tries < TRIES && least > 0; tries++) {
    const a = candidate(draws, wishes);
    const score = a ? dullness(a) : Infinity;
    if (score < least) [best, least] = [a, score];
  }
  return best;
}
