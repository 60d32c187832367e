// Gaussian elimination in the order that a person works. Results, worked steps and hints all come from here.

import { indices } from '../array/shape';
import { checkpoint } from '../interrupt';
import { pivotsOfExpressions, reduceExpressions } from '../symbolic/fraction-free';
import type { Polynomial } from '../symbolic/polynomial';
import type { Scalar } from './field';
import { magnitude } from './integer';
import { build, type ExactMatrix, rowsOf } from './matrix';
import { combinedRow, type Row, scaledRow, toRow } from './row';
import { areNumbers, ONE, Surd } from './surd';

/** Rows are zero-based. `add` puts `target + factor × source` in place of `target`. */
export type RowOperation =
  | { readonly kind: 'swap'; readonly target: number; readonly source: number }
  | { readonly kind: 'scale'; readonly target: number; readonly factor: Scalar }
  | { readonly kind: 'add'; readonly target: number; readonly source: number; readonly factor: Scalar };

export interface Move {
  readonly operation: RowOperation;
  /** The row and column of the pivot that it serves. */
  readonly pivot: readonly [number, number];
}

/** Told of each move just after it is made. */
export type Observer = (move: Move, tableau: Tableau) => void;

/** A matrix under row operations. */
export class Tableau {
  private readonly rows: Row[];
  readonly height: number;
  readonly width: number;

  constructor(
    a: ExactMatrix,
    private readonly observer?: Observer,
  ) {
    this.rows = rowsOf(a).map(toRow);
    [this.height, this.width] = a.shape;
  }

  at(row: number, column: number): Scalar {
    return this.rows[row].numerators[column].over(this.rows[row].denominator);
  }

  isZero(row: number, column: number): boolean {
    return this.rows[row].numerators[column].isZero;
  }

  matrix(): ExactMatrix {
    return build(this.height, this.width, (i, j) => this.at(i, j));
  }

  apply(operation: RowOperation): void {
    checkpoint();
    const { rows } = this;
    const { target } = operation;
    if (operation.kind === 'swap') [rows[target], rows[operation.source]] = [rows[operation.source], rows[target]];
    else if (operation.kind === 'scale') rows[target] = scaledRow(rows[target], operation.factor);
    else rows[target] = combinedRow(rows[target], operation.factor, rows[operation.source]);
  }

  /**
   * Brings the first `width` columns to echelon form and gives the pivot columns. With `seekOnes`, rows are also
   * swapped where a pivot of ±1 would avoid fractions.
   */
  forward(width = this.width, seekOnes = true): number[] {
    const pivots: number[] = [];
    for (let column = 0; column < width && pivots.length < this.height; column++) {
      const row = pivots.length;
      const candidates = indices(this.height).filter((i) => i >= row && !this.isZero(i, column));
      if (candidates.length === 0) continue;
      const source = (seekOnes ? this.kinderRow(candidates, column) : undefined) ?? candidates[0];
      if (source !== row) this.play({ kind: 'swap', target: row, source }, row, column);
      this.clear(row, column, indices(this.height).slice(row + 1));
      pivots.push(column);
    }
    return pivots;
  }

  /** From echelon form to reduced form, last pivot first. */
  backward(pivots: readonly number[]): void {
    for (let row = pivots.length - 1; row >= 0; row--) {
      const pivot = this.at(row, pivots[row]);
      if (!pivot.isOne) this.play({ kind: 'scale', target: row, factor: ONE.dividedBy(pivot) }, row, pivots[row]);
      this.clear(row, pivots[row], indices(row).reverse());
    }
  }

  /** Reduces the first `width` columns, but stops at echelon form if a row is then zero only in those. */
  reduce(width = this.width): Reduction {
    const pivots = this.forward(width);
    if (this.rows.slice(pivots.length).every(({ numerators }) => numerators.every((x) => x.isZero)))
      this.backward(pivots);
    return { reduced: this.matrix(), pivots };
  }

  private kinderRow(candidates: readonly number[], column: number): number | undefined {
    const unit = candidates.find((i) => {
      const { numerators, denominator } = this.rows[i];
      const entry = numerators[column];
      return entry instanceof Surd && entry.isRational && magnitude(entry.whole) === denominator * entry.denominator;
    });
    if (unit === undefined) return candidates.find((i) => this.rows[i].numerators[column] instanceof Surd);
    const first = this.at(candidates[0], column);
    return candidates.every((i) => this.at(i, column).dividedBy(first).isInteger) ? undefined : unit;
  }

  private clear(row: number, column: number, targets: readonly number[]): void {
    let scale: Scalar | undefined;
    for (const target of targets) {
      if (this.isZero(target, column)) continue;
      scale ??= ONE.negated().dividedBy(this.at(row, column));
      const { numerators, denominator } = this.rows[target];
      const factor = numerators[column].times(scale).over(denominator);
      this.play({ kind: 'add', target, source: row, factor }, row, column);
    }
  }

  private play(operation: RowOperation, row: number, column: number): void {
    this.apply(operation);
    this.observer?.({ operation, pivot: [row, column] }, this);
  }
}

export interface Reduction {
  readonly reduced: ExactMatrix;
  readonly pivots: readonly number[];
  /** Where it was found on the way: the minor of the pivots, with each row cleared of its denominators. */
  readonly minor?: Polynomial;
}

/** The matrix after one row operation. */
export function applied(a: ExactMatrix, operation: RowOperation): ExactMatrix {
  const tableau = new Tableau(a);
  tableau.apply(operation);
  return tableau.matrix();
}

/** With unknowns, this and all that rests on it is the result for most of their values. */
export function rowReduce(a: ExactMatrix, observer?: Observer): Reduction {
  if (!observer && !areNumbers(a.entries)) return reduceExpressions(a);
  return new Tableau(a, observer).reduce();
}

export function pivotColumns(a: ExactMatrix): number[] {
  return areNumbers(a.entries) ? new Tableau(a).forward() : pivotsOfExpressions(a).columns;
}
