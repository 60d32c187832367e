// Row operations in words and symbols.

import type { Move, Observer, RowOperation } from '../../core/exact/elimination';
import type { Scalar } from '../../core/exact/field';
import { at, type ExactMatrix, rowsOf } from '../../core/exact/matrix';
import { ONE } from '../../core/exact/surd';
import type { CaseMove } from '../../core/symbolic/case-elimination';
import { denominatorOf, hasUnknowns } from '../../core/symbolic/expression';
import type { Passage } from '../exact/passage';
import {
  combination,
  type Formula,
  grouped,
  indexed,
  looksNegative,
  type MatrixPicture,
  math,
  picture,
  type Sentence,
  say,
} from '../exact/typeset';

export function operationWords(operation: RowOperation): Sentence {
  const target = operation.target + 1;
  if (operation.kind === 'swap') {
    const rows = [target, operation.source + 1].sort((a, b) => a - b);
    return say`Swap rows ${rows[0]} and ${rows[1]}`;
  }
  const { factor } = operation;
  if (operation.kind === 'scale') {
    const divisor = ONE.dividedBy(factor);
    const [below, above] = [factor, divisor].map(denominatorOf);
    const divides = hasUnknowns(below) ? !hasUnknowns(above) : !below.isOne && above.isOne;
    return divides ? say`Divide row ${target} by ${divisor}` : say`Multiply row ${target} by ${factor}`;
  }
  const size = looksNegative(factor) ? factor.negated() : factor;
  const source = say`${size.isOne ? '' : say`${grouped(size)} times `}row ${operation.source + 1}`;
  return looksNegative(factor) ? say`Subtract ${source} from row ${target}` : say`Add ${source} to row ${target}`;
}

export function operationNotation(operation: RowOperation): Formula {
  const target = indexed('R', operation.target);
  if (operation.kind === 'scale') return math`${target} ← ${combination([[operation.factor, target]])}`;
  const source = indexed('R', operation.source);
  if (operation.kind === 'swap') return math`${target} ↔ ${source}`;
  return math`${target} ← ${combination([
    [ONE, target],
    [operation.factor, source],
  ])}`;
}

/** Why elimination makes this move in `before`. It continues the move's sentence. */
export function purpose({ operation, aim, pivot: [row, column] }: CaseMove, before: ExactMatrix): string {
  if (aim === 'safe') return 'to get a pivot that cannot be zero';
  if (aim === 'lower') return `to get a simpler entry in column ${column + 1} without dividing by a parameter`;
  if (operation.kind === 'scale') return 'to make its pivot 1';
  if (operation.kind === 'add')
    return `to get a zero ${operation.target > row ? 'below' : 'above'} the pivot in column ${column + 1}`;
  return at(before, row, column).isZero
    ? `to get a nonzero pivot in column ${column + 1}`
    : 'to get a pivot that avoids fractions';
}

/** The column of each row's first nonzero entry, or -1 for a row of zeros. */
export function leadingColumns(a: ExactMatrix): number[] {
  return rowsOf(a).map((row) => row.findIndex((x) => !x.isZero));
}

/** An echelon matrix with its pivots marked: those before the `bar`, if it has one. */
export function withPivots(a: ExactMatrix, bar?: number): MatrixPicture {
  const leading = leadingColumns(a);
  return { ...picture(a, (i, j) => (leading[i] === j && j < (bar ?? Infinity) ? 'pivot' : undefined)), bar };
}

/** Writes down the moves of one elimination as they are made. */
export class Transcript {
  readonly steps: Passage[] = [];
  readonly moves: Move[] = [];

  /** `current` starts as the matrix that will be eliminated, and follows it. */
  constructor(
    public current: ExactMatrix,
    readonly bar?: number,
  ) {}

  readonly observer: Observer = (move, tableau) => this.record(move, tableau.matrix());

  /** What the moves divided by. */
  get divisors(): Scalar[] {
    return this.moves.flatMap(({ operation }) => ('factor' in operation ? denominatorOf(operation.factor) : []));
  }

  record(move: CaseMove, after: ExactMatrix): void {
    const before = this.current;
    const [row, column] = move.pivot;
    const marked = picture(after, (i, j) => {
      if (i === row && j === column && move.aim !== 'lower') return 'pivot';
      return at(before, i, j).equals(at(after, i, j)) ? undefined : 'changed';
    });
    this.steps.push({
      words: say`${operationWords(move.operation)} ${purpose(move, before)}.`,
      notation: operationNotation(move.operation),
      lines: [[{ ...marked, bar: this.bar }]],
    });
    this.moves.push(move);
    this.current = after;
  }
}
