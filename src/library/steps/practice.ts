// The arithmetic and the advice behind `practice`. The student's operations are a control, saved with the notebook.

import { indices } from '../../core/array/shape';
import { type Move, type RowOperation, rowReduce, Tableau } from '../../core/exact/elimination';
import { at, type ExactMatrix } from '../../core/exact/matrix';
import { parseScalar } from '../../core/exact/parse';
import { scalarText } from '../../core/symbolic/notation';
import { vocabulary } from '../../core/symbolic/vocabulary';
import { UserError } from '../../core/user-error';
import type { ControlId } from '../../formats/notebook/controls';
import type { Control, Exhibit } from '../../language/session';
import { type Formula, lineText, type MatrixPicture, picture, type Sentence, say } from '../exact/typeset';
import { leadingColumns, operationNotation, operationWords, purpose } from './moves';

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
  /** The operation that led here. */
  readonly last?: { readonly words: Sentence; readonly notation: Formula };
  /** Absent once the form is reduced. */
  readonly hint?: Hint;
}

function toOperation({ kind, target, source, factor }: Choice): RowOperation {
  if (kind !== 'scale' && target === source) throw new UserError('Choose two different rows.');
  if (kind === 'swap') return { kind, target, source };
  if (!factor.trim()) throw new UserError('Type a number, such as -3 or 1/2.');
  const value = parseScalar(
    factor,
    vocabulary(() => undefined, 'Type a number, such as -3 or 1/2.'),
  );
  if (!value.isZero) return { kind, target, source, factor: value };
  throw new UserError(
    kind === 'scale'
      ? 'Multiplying a row by 0 would lose an equation. Choose another number.'
      : 'Adding 0 times a row changes nothing.',
  );
}

function hintFor(move: Move, a: ExactMatrix): Hint {
  const { operation, pivot } = move;
  const { kind, target } = operation;
  const goals = {
    swap: `Change the order of the rows ${purpose(move, a)}.`,
    scale: `The pivot in row ${target + 1} should be 1.`,
    add: `Use the pivot in row ${pivot[0] + 1} to get a zero in row ${target + 1}, column ${pivot[1] + 1}.`,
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

function positionOf(
  a: ExactMatrix,
  bar: number | undefined,
  { before = a, operation: last }: { readonly before?: ExactMatrix; readonly operation?: RowOperation } = {},
): Position {
  const moves: Move[] = [];
  const { pivots } = rowReduce(a, (move) => moves.push(move));
  const leading = leadingColumns(a);
  const settled = settledRows(leading);
  const echelon = indices(leading.length).every((i) => i < settled || leading[i] < 0);
  const matrix = picture(a, (i, j) => {
    if (i < settled && leading[i] === j) return 'pivot';
    return at(a, i, j).equals(at(before, i, j)) ? undefined : 'changed';
  });
  return {
    matrix: { ...matrix, bar },
    form: moves.length === 0 ? 'reduced' : echelon ? 'echelon' : 'unreduced',
    conclusion: conclusion(pivots, bar),
    last: last && { words: operationWords(last), notation: operationNotation(last) },
    hint: moves[0] && hintFor(moves[0], a),
  };
}

interface Turn {
  readonly choice: Choice;
  readonly position: Position;
}

export interface PracticeData {
  readonly control: ControlId;
  /** The matrix as text. The operations are saved with it, since they mean nothing for another. */
  readonly problem: string;
  readonly start: Position;
  readonly turns: readonly Turn[];
  /** Why the choice after those cannot be carried out. */
  readonly fault?: string;
}

const MOST_TURNS = 200;

function isChoice(value: unknown, rows: number): value is Choice {
  const { kind, target, source, factor } = Object(value);
  const isRow = (row: number): boolean => Number.isInteger(row) && row >= 0 && row < rows;
  return ['swap', 'scale', 'add'].includes(kind) && isRow(target) && isRow(source) && typeof factor === 'string';
}

function replay(a: ExactMatrix, bar: number | undefined, choices: unknown): Pick<PracticeData, 'turns' | 'fault'> {
  const turns: Turn[] = [];
  let matrix = a;
  for (const choice of Array.isArray(choices) ? choices : []) {
    if (!isChoice(choice, a.shape[0])) break;
    if (turns.length === MOST_TURNS) return { turns, fault: `That is more than ${MOST_TURNS} operations. Start over.` };
    try {
      const [operation, tableau] = [toOperation(choice), new Tableau(matrix)];
      tableau.apply(operation);
      turns.push({ choice, position: positionOf(tableau.matrix(), bar, { before: matrix, operation }) });
      matrix = tableau.matrix();
    } catch (error) {
      if (error instanceof UserError) return { turns, fault: error.message };
      throw error;
    }
  }
  return { turns };
}

export function practiceExhibit(
  { id, value }: Pick<Control, 'id' | 'value'>,
  a: ExactMatrix,
  bar?: number,
): Exhibit<PracticeData> {
  const start = positionOf(a, bar);
  const lines = lineText([start.matrix]);
  const problem = lines.join(';').replace(/\s+/g, ' ');
  const kept = Object(value);
  return {
    kind: 'practice',
    text: ['Practice: bring this matrix to reduced row echelon form.', '', ...lines.map((line) => `    ${line}`)].join(
      '\n',
    ),
    data: { control: id, problem, start, ...replay(a, bar, kept.problem === problem && kept.choices) },
  };
}
