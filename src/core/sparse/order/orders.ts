import { checkpoint } from '../../interrupt';
import { type Csc, transposeCsc } from '../csc';
import { groupedBy } from '../triplets';
import { columnLists, type Lists, symmetricGraph } from './graph';
import { minimumDegree } from './minimum-degree';
import { columnTree, eliminationTree, postordered } from './tree';

/** An order of the rows and columns of a square matrix that keeps the Cholesky factor of A + A' sparse. */
export function symmetricOrder(a: Csc): Int32Array {
  const graph = symmetricGraph(a);
  const order = minimumDegree(a.shape[1], graph);
  return postordered(order, eliminationTree(graph, order));
}

/** An order of the columns that keeps QR, and LU with any pivoting, sparse. Each row is a clique of A' A. */
export function columnOrder(a: Csc): Int32Array {
  const [[m, n], count] = [a.shape, a.rows.length];
  const [columns, rows] = [columnLists(a), transposeCsc(a)];
  const [starts, members] = [new Int32Array(n + m + 1), new Int32Array(2 * count)];
  starts.set(columns.starts);
  for (let i = 1; i <= m; i++) starts[n + i] = count + rows.starts[i];
  for (let p = 0; p < count; p++) members[p] = n + columns.members[p];
  members.set(rows.rows, count);
  const order = minimumDegree(n, { starts, members });
  return postordered(order, columnTree(a, order));
}

/** The lists from the shortest to the longest, ties in their order. */
export function byLength({ starts }: Pick<Lists, 'starts'>): Int32Array {
  const lengths = starts.subarray(1).map((end, j) => end - starts[j]);
  return groupedBy(lengths, 1 + lengths.reduce((most, length) => Math.max(most, length), 0)).members;
}

/** Reverse Cuthill-McKee: a breadth-first order from a far end of each component, which keeps the band narrow. */
export function bandOrder(a: Csc): Int32Array {
  const n = a.shape[1];
  const graph = symmetricGraph(a);
  const { starts } = graph;
  const degree = (v: number): number => starts[v + 1] - starts[v];
  const ascending = byLength(graph);
  const neighbours = new Int32Array(graph.members.length);
  const next = starts.slice();
  for (const v of ascending) for (let p = starts[v]; p < starts[v + 1]; p++) neighbours[next[graph.members[p]]++] = v;

  const [order, visits] = [new Int32Array(n), new Int32Array(n)];
  let sweeps = 0;
  /** Writes the component of `root` from `first` on. Gives its end, its depth and a low vertex of its last level. */
  const sweep = (root: number, first: number): { end: number; depth: number; far: number } => {
    visits[root] = ++sweeps;
    order[first] = root;
    let [end, depth, far] = [first + 1, 0, root];
    for (let k = first; k < end; depth++) {
      far = order[k];
      for (const levelEnd = end; k < levelEnd; k++) {
        if (degree(order[k]) < degree(far)) far = order[k];
        for (let p = starts[order[k]]; p < starts[order[k] + 1]; p++) {
          if (visits[neighbours[p]] === sweeps) continue;
          visits[neighbours[p]] = sweeps;
          order[end++] = neighbours[p];
        }
      }
    }
    return { end, depth, far };
  };
  let count = 0;
  for (const root of ascending) {
    if (visits[root]) continue;
    let [found, depth] = [sweep(root, count), 1];
    while (found.depth > depth) [found, depth] = [sweep(found.far, count), found.depth];
    count = found.end;
  }
  return order.reverse();
}

/** For each column its row in a largest set of nonzeros with no two in a line, or -1: by augmenting paths. */
export function maximumMatching(a: Csc): Int32Array {
  const { starts, members } = columnLists(a);
  const [m, n] = a.shape;
  const [rowOf, columnOf] = [new Int32Array(n).fill(-1), new Int32Array(m).fill(-1)];
  const [cameFrom, queue, seenIn] = [new Int32Array(m), new Int32Array(n), new Int32Array(m)];
  // Rows seen by a search that failed lead nowhere, so their marks stay until the matching changes.
  let search = 1;
  for (let j = 0; j < n; j++) {
    if (j % 256 === 0) checkpoint();
    queue[0] = j;
    let free = -1;
    for (let k = 0, end = 1; k < end && free < 0; k++) {
      for (let p = starts[queue[k]]; p < starts[queue[k] + 1] && free < 0; p++) {
        const i = members[p];
        if (seenIn[i] === search) continue;
        seenIn[i] = search;
        cameFrom[i] = queue[k];
        if (columnOf[i] < 0) free = i;
        else queue[end++] = columnOf[i];
      }
    }
    if (free >= 0) search++;
    while (free >= 0) {
      const column = cameFrom[free];
      columnOf[free] = column;
      [free, rowOf[column]] = [rowOf[column], free];
    }
  }
  return rowOf;
}

/** Orders that make a square matrix upper triangular with a full diagonal, if there are any. */
export function triangularOrders(a: Csc): { rowOrder: Int32Array; columnOrder: Int32Array } | undefined {
  const n = a.shape[1];
  let single = 0;
  while (single < n && a.starts[single + 1] - a.starts[single] !== 1) single++;
  if (single === n) return undefined;
  const left = a.starts.subarray(1).map((end, j) => end - a.starts[j]);
  const [rowOrder, columns, taken, byRow] = [new Int32Array(n), new Int32Array(n), new Uint8Array(n), transposeCsc(a)];
  let end = 0;
  for (let j = 0; j < n; j++) if (left[j] === 1) columns[end++] = j;
  for (let k = 0; k < end; k++) {
    if (left[columns[k]] === 0) return undefined;
    let p = a.starts[columns[k]];
    while (taken[a.rows[p]]) p++;
    const row = a.rows[p];
    rowOrder[k] = row;
    taken[row] = 1;
    for (let q = byRow.starts[row]; q < byRow.starts[row + 1]; q++)
      if (--left[byRow.rows[q]] === 1) columns[end++] = byRow.rows[q];
  }
  return end === n ? { rowOrder, columnOrder: columns } : undefined;
}
