// The span of a few short vectors, and the point of it that is nearest to another.
import { type Dense, tabulate } from '../array/dense';
import { svd } from '../linalg/svd/svd';
import { applied, normalized, type SmallMatrix } from './small-matrix';
import { added, dot, scaled, type Vector } from './vector';

const ROUNDOFF = 32 * Number.EPSILON;
/** A weight's error grows with the condition number, but no more than this many times is taken for noise. */
const MOST_NOISE = 1000;

export const denseOf = (columns: SmallMatrix): Dense =>
  tabulate(columns[0].length, columns.length, (i, j) => columns[j][i]);

export function columnsOf({ shape: [rows, columns], re }: Dense): number[][] {
  return Array.from({ length: columns }, (_, j) => Array.from(re.subarray(j * rows, (j + 1) * rows)));
}

/** Without the entries that are only the rounding errors of numbers of this size. */
export function cleaned(vector: Vector, size = Math.hypot(...vector)): Vector {
  return vector.map((entry) => (Math.abs(entry) <= ROUNDOFF * size ? 0 : entry));
}

/** An orthonormal basis of what the matrix shrinks to `tolerance` or less. */
export function nullBasis(matrix: SmallMatrix, tolerance: number): Vector[] {
  const { values, v } = svd(denseOf(matrix));
  return columnsOf(v).filter((_, k) => !(values[k] > tolerance));
}

export interface Approach {
  /** Of the columns. Those that add no direction have weight zero. */
  readonly weights: Vector;
  readonly nearest: Vector;
  /** From `nearest` to the target. It is exactly zero for a target in the span. */
  readonly miss: Vector;
  readonly reached: boolean;
}

export class Span {
  /** The positions of the columns that are no combination of earlier ones, by the tolerance of `rank`. */
  readonly pivots: number[] = [];
  /** Orthonormal. */
  readonly basis: Vector[] = [];
  /** An orthonormal basis of what is perpendicular to it. */
  readonly normals: Vector[];
  /** The singular values and right singular vectors of the pivot columns, scaled to length 1. */
  private readonly stretches: number[];
  private readonly sources: Vector[];

  constructor(private readonly columns: SmallMatrix) {
    const height = columns[0].length;
    const tolerance = Math.max(height, columns.length) * Number.EPSILON * svd(denseOf(columns)).values[0];
    const chosen = (): SmallMatrix => this.pivots.map((j) => columns[j]);
    for (const [j, column] of columns.entries())
      if (svd(denseOf([...chosen(), column])).values[this.pivots.length] > tolerance) this.pivots.push(j);
    const rank = this.pivots.length;
    const { u, values, v } = svd(denseOf(rank > 0 ? chosen().map(normalized) : columns));
    this.basis = columnsOf(u).slice(0, rank);
    this.normals = columnsOf(u).slice(rank);
    this.stretches = Array.from(values);
    this.sources = columnsOf(v);
  }

  approach(target: Vector): Approach {
    const size = Math.hypot(...target);
    const parts = cleaned(
      this.basis.map((direction) => dot(direction, target)),
      size,
    );
    // The columns were scaled to length 1, so these are the lengths of the terms.
    const terms = parts.reduce<Vector>(
      (sum, part, k) => added(sum, this.sources[k], part / this.stretches[k]),
      this.pivots.map(() => 0),
    );
    const condition = Math.min(MOST_NOISE, this.stretches[0] / this.stretches[this.stretches.length - 1] || 1);
    const kept = cleaned(terms, condition * Math.max(size, Math.hypot(...terms)));
    const weights = this.columns.map((column, j) =>
      this.pivots.includes(j) ? kept[this.pivots.indexOf(j)] / Math.hypot(...column) : 0,
    );
    const across = this.normals.reduce((sum, normal) => added(sum, normal, dot(normal, target)), scaled(target, 0));
    const reached = Math.hypot(...across) <= ROUNDOFF * (size + Math.hypot(...terms));
    const miss = reached ? target.map(() => 0) : cleaned(across, size);
    return { weights, miss, reached, nearest: reached ? target : cleaned(applied(this.columns, weights), size) };
  }

  /** A solution of A x = 0 for each column that is no pivot, with 1 in that column's place. */
  specialSolutions(): Vector[] {
    return this.columns.flatMap((column, j) =>
      this.pivots.includes(j) ? [] : [scaled(this.approach(column).weights, -1).with(j, 1)],
    );
  }
}
