// The Schur form of a matrix, with its eigenvalues in a wanted order.
import type { Complex } from '../array/complex';
import { minus, real } from '../array/complex-values';
import { type Dense, tabulate } from '../array/dense';
import { pickColumns } from '../array/move';
import { indices } from '../array/shape';
import { checkpoint } from '../interrupt';
import { type Block, fromBlock } from '../kernels/block';
import { entryOf, setEntry } from '../kernels/entries';
import { withScratch } from '../kernels/scratch';
import { diagonalMatrix } from '../linalg/eigen/arrange';
import { paddedBlock, rotateColumns, rotateRows, sizeAt } from '../linalg/eigen/blocks';
import { hermitianPart, tridiagonalEigen } from '../linalg/eigen/hermitian';
import { complexGivens, givens, type Rotation } from '../linalg/eigen/plane';
import { pairValues } from '../linalg/eigen/qr-iteration';
import { type Similarity, schur } from '../linalg/eigen/schur';
import { solve } from '../linalg/solve';

/** Higher is more wanted. */
export type Score = (value: Complex) => number;

export interface OrderedSchur extends Similarity {
  /** Along the diagonal: one eigenvalue each, or a conjugate pair where a real matrix has a 2×2 block. */
  readonly groups: readonly (readonly Complex[])[];
}

/** Exchanges the diagonal block of order p at row `at` with the one of order q after it. False if they are too alike. */
function exchange(t: Block, u: Block, at: number, p: number, q: number): boolean {
  const turn = (k: number, rotation: Rotation): void => {
    rotateRows(t, k, k + 1, rotation, at);
    rotateColumns(t, k, k + 1, rotation, 0, at + p + q);
    rotateColumns(u, k, k + 1, rotation);
  };
  if (p + q === 2) {
    const [corner, gap] = [entryOf(t, at, at + 1), minus(entryOf(t, at + 1, at + 1), entryOf(t, at, at))];
    turn(at, t.im ? complexGivens(corner.re, corner.im, gap.re, gap.im) : givens(corner.re, gap.re));
  } else {
    // Bai and Demmel: with T11 X - X T22 = T12, the columns of [-X; I] span what belongs to the second block.
    const local = (i: number, j: number): number => entryOf(t, at + i, at + j).re;
    const system = tabulate(p * q, p * q, (row, column) => {
      const [i, j, k, l] = [row % p, Math.floor(row / p), column % p, Math.floor(column / p)];
      return (j === l ? local(i, k) : 0) - (i === k ? local(p + l, p + j) : 0);
    });
    const { x, rank } = solve(
      system,
      tabulate(p * q, 1, (row) => local(row % p, p + Math.floor(row / p))),
    );
    if (rank !== undefined) return false;
    const span = indices(q).map((j) => indices(p + q).map((i) => (i < p ? -x.re[i + j * p] : Number(i - p === j))));
    for (let j = 0; j < q; j++) {
      for (let i = p + q - 2; i >= j; i--) {
        const { c, s } = givens(span[j][i], span[j][i + 1]);
        for (const w of span) [w[i], w[i + 1]] = [c * w[i] + s * w[i + 1], c * w[i + 1] - s * w[i]];
        turn(at + i, { c, s });
      }
    }
  }
  for (let j = 0; j < q; j++) for (let i = q; i < p + q; i++) setEntry(t, at + i, at + j, 0);
  return true;
}

function groupsOf(t: Block): Complex[][] {
  const groups: Complex[][] = [];
  for (let k = 0; k < t.rows; k += groups[groups.length - 1].length) {
    const paired = k + 1 < t.rows && sizeAt(t, k + 1, k) > 0;
    const first = entryOf(t, k, k);
    groups.push(
      paired ? [...pairValues(first, entryOf(t, k, k + 1), entryOf(t, k + 1, k), entryOf(t, k + 1, k + 1))] : [first],
    );
  }
  return groups;
}

/** By falling score; a pair goes where its better half does. A `hermitian` matrix is overwritten. */
export function orderedSchur(a: Dense, hermitian: boolean, score: Score): OrderedSchur {
  if (hermitian) {
    const { values, vectors } = tridiagonalEigen(hermitianPart(a));
    const order = indices(values.length).sort((i, j) => score(real(values[j])) - score(real(values[i])));
    const t = diagonalMatrix(tabulate(order.length, 1, (k) => values[order[k]]));
    return { u: pickColumns(vectors, order), t, groups: order.map((k) => [real(values[k])]) };
  }
  return reorderedSchur(schur(a), (group) => Math.max(...group.map(score)));
}

/** The eigenvalues of a Schur form, down its diagonal. */
export function schurValues(t: Dense): Complex[] {
  return t.re.length === 0 ? [] : withScratch(() => groupsOf(paddedBlock(t)).flat());
}

/** Sorts the blocks of a Schur form by falling rank, keeping the order of equals. `row` is where a block starts. */
export function reorderedSchur(
  form: Similarity,
  rank: (group: readonly Complex[], row: number) => number,
): OrderedSchur & { readonly isSorted: boolean } {
  return withScratch(() => {
    const [t, u] = [form.t, form.u].map((factor) => paddedBlock(factor, Boolean(form.t.im ?? form.u.im)));
    const groups = groupsOf(t);
    const ranks: number[] = [];
    let isSorted = true;
    for (let next = 0, end = 0; next < groups.length; next++) {
      checkpoint();
      const moving = groups[next];
      ranks.push(rank(moving, end));
      for (let g = next, at = end; g > 0 && ranks[g] > ranks[g - 1]; g--) {
        at -= groups[g - 1].length;
        if (!exchange(t, u, at, groups[g - 1].length, moving.length)) {
          isSorted = false;
          break;
        }
        [groups[g - 1], groups[g], ranks[g - 1], ranks[g]] = [moving, groups[g - 1], ranks[g], ranks[g - 1]];
      }
      end += moving.length;
    }
    return { t: fromBlock(t), u: fromBlock(u), groups, isSorted };
  });
}
