// What `practice` shows of one matrix: its form, what it tells, and a hint.
import { indices } from '../../core/array/shape';
import { type Move, pivotColumns, type RowOperation, rowReduce } from '../../core/exact/elimination';
import { at, type ExactMatrix } from '../../core/exact/matrix';
import type { Case } from '../../core/symbolic/case';
import { type CaseMove, nextMove } from '../../core/symbolic/case-elimination';
import { scalarText } from '../../core/symbolic/notation';
import type { CaseRow } from '../exact/passage';
import { type Formula, type MatrixPicture, picture, type Sentence, say } from '../exact/typeset';
import { eitherZero, hasParameters } from './cases';
import { leadingColumns, operationWords, purpose } from './moves';

/** A row operation as the form holds it: rows are zero-based, and the factor is as typed. */
export type Choice = {
  readonly kind: RowOperation['kind'];
  readonly target: number;
  readonly source: number;
  readonly factor: string;
};

interface Hint {
  /** What to aim for, without saying how. */
  readonly goal: string;
  readonly words: Sentence;
  readonly choice: Choice;
}

export interface Position {
  readonly matrix: MatrixPicture;
  readonly form: 'unreduced' | 'echelon' | 'reduced';
  /** What the reduced form tells: the rank, or how many solutions the system has. */
  readonly conclusion: string;
  /** Where a marked pivot may still be zero. */
  readonly doubt?: Sentence;
  /** The operation that led here. */
  readonly last?: { readonly words: Sentence; readonly notation?: Formula };
  /** The values of the parameters that are being worked on, if that is not all of them. */
  readonly within?: Sentence;
  /** The case that waits to be worked next. */
  readonly next?: Sentence;
  /** The table of the cases, once they are all done. */
  readonly cases?: readonly CaseRow[];
  /** Absent once the form is reduced. */
  readonly hint?: Hint;
}

function hintFor(move: CaseMove, a: ExactMatrix): Hint {
  const { operation, pivot, aim } = move;
  const { kind, target } = operation;
  const goals = {
    swap: `Change the order of the rows ${purpose(move, a)}.`,
    scale: `The pivot in row ${target + 1} should be 1.`,
    add: aim
      ? `Use row ${'source' in operation && operation.source + 1} to simplify row ${target + 1}, column ${pivot[1] + 1}, without dividing by a parameter.`
      : `Use the pivot in row ${pivot[0] + 1} to get a zero in row ${target + 1}, column ${pivot[1] + 1}.`,
  };
  return {
    goal: goals[kind],
    words: say`${operationWords(operation)}.`,
    choice: {
      kind,
      target,
      source: 'source' in operation ? operation.source : target,
      factor: 'factor' in operation ? scalarText(operation.factor) : '',
    },
  };
}

/** How many of the top rows already hold a pivot that has only zeros below it and to its left. */
function settledRows(leading: readonly number[]): number {
  const unsettled = leading.findIndex(
    (column, i) => column < 0 || leading.slice(i + 1).some((below) => below >= 0 && below <= column),
  );
  return unsettled < 0 ? leading.length : unsettled;
}

function conclusion(pivots: readonly number[], bar: number | undefined): string {
  if (bar === undefined) return `The rank is ${pivots.length}.`;
  if (pivots.some((column) => column >= bar)) return 'One row says 0 = 1, so the system has no solution.';
  return pivots.length === bar
    ? 'The system has one solution, to the right of the bar.'
    : 'An unknown with no pivot is free, so the system has infinitely many solutions.';
}

/** A matrix, for some values of its parameters. */
export interface Board {
  readonly matrix: ExactMatrix;
  readonly within: Case;
}

function firstMove({ matrix, within }: Board): CaseMove | undefined {
  if (hasParameters(matrix)) return nextMove(matrix, within);
  const moves: Move[] = [];
  rowReduce(matrix, (move) => moves.push(move));
  return moves[0];
}

export function positionOf(board: Board, bar: number | undefined, before = board.matrix): Position {
  const [a, move] = [board.matrix, firstMove(board)];
  const leading = leadingColumns(a);
  const settled = settledRows(leading);
  const echelon = indices(leading.length).every((i) => i < settled || leading[i] < 0);
  const matrix = picture(a, (i, j) => {
    if (i < settled && leading[i] === j) return 'pivot';
    return at(a, i, j).equals(at(before, i, j)) ? undefined : 'changed';
  });
  const { zeros } = board.within.split(
    leading.slice(0, settled).map((column, i) => at(a, i, column)),
    a.entries,
  );
  return {
    matrix: { ...matrix, bar },
    doubt: zeros.length > 0 ? say`Take care: a pivot is zero where ${eitherZero(zeros)}.` : undefined,
    form: !move ? 'reduced' : echelon ? 'echelon' : 'unreduced',
    conclusion: conclusion(pivotColumns(a), bar),
    hint: move && hintFor(move, a),
  };
}
