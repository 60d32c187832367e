import { applied, type RowOperation } from '../../core/exact/elimination';
import { type ExactMatrix, mapped } from '../../core/exact/matrix';
import { parseScalar, type Vocabulary } from '../../core/exact/parse';
import { ONE } from '../../core/exact/surd';
import { Case, type Split } from '../../core/symbolic/case';
import { whereDefined } from '../../core/symbolic/case-elimination';
import { denominatorOf, fromAtom, unknownsOf } from '../../core/symbolic/expression';
import { vocabulary } from '../../core/symbolic/vocabulary';
import { UserError } from '../../core/user-error';
import type { ControlId } from '../../formats/notebook/controls';
import type { Control, Exhibit } from '../../language/session';
import type { CaseRow } from '../exact/passage';
import { lineText, type Sentence, say } from '../exact/typeset';
import { assumedRows, caseWords, eitherZero } from './cases';
import { operationNotation, operationWords, withPivots } from './moves';

import { type Board, type Choice, type Position, positionOf } from './position';

/**
 * What the student did, as it is saved: a row operation, or going on to the next case. An operation that is not allowed
 * for all values of the parameters needs an `answer`, which is the number of the case to work first.
 */
export type Action = (Choice & { readonly answer?: number }) | { readonly kind: 'next' };

function toOperation({ kind, target, source, factor }: Choice, names: Vocabulary, within: Case): RowOperation {
  if (kind !== 'scale' && target === source) throw new UserError('Choose two different rows.');
  if (kind === 'swap') return { kind, target, source };
  if (!factor.trim()) throw new UserError('Type a number, such as -3 or 1/2.');
  const value = within.simplified(parseScalar(factor, names));
  if (!value.isZero) return { kind, target, source, factor: value };
  throw new UserError(
    kind === 'scale'
      ? 'Multiplying a row by 0 would lose an equation. Choose another number.'
      : 'Adding 0 times a row changes nothing.',
  );
}

interface Turn {
  readonly choice: Action;
  readonly position: Position;
}

/** Asked before an operation that divides, or scales a row, by what may be zero. */
interface Question {
  readonly choice: Choice;
  readonly words: Sentence;
  readonly answers: readonly Sentence[];
}

export interface PracticeData {
  readonly control: ControlId;
  /** The matrix as text. The operations are saved with it, since they mean nothing for another. */
  readonly problem: string;
  readonly start: Position;
  readonly turns: readonly Turn[];
  /** Why the choice after those cannot be carried out. */
  readonly fault?: string;
  /** What must be settled before it can. */
  readonly question?: Question;
}

const MOST_TURNS = 200;

function isAction(value: unknown, rows: number): value is Action {
  const { kind, target, source, factor } = Object(value);
  const isRow = (row: number): boolean => Number.isInteger(row) && row >= 0 && row < rows;
  const isChoice =
    ['swap', 'scale', 'add'].includes(kind) && isRow(target) && isRow(source) && typeof factor === 'string';
  return isChoice || kind === 'next';
}

/** The student's way through the cases of one matrix. */
class Attempt {
  position: Position;
  private board: Board;
  /** The next is last. */
  private readonly waiting: Board[] = [];
  private readonly finished: CaseRow[] = [];
  private readonly names: Vocabulary;

  constructor(
    a: ExactMatrix,
    private readonly bar: number | undefined,
  ) {
    const unknowns = new Map(unknownsOf(a.entries).map((unknown) => [unknown.name, fromAtom(unknown)]));
    const [name] = unknowns.keys();
    const hint = name
      ? `Type a number or an expression, such as -3, -2*${name} or 1/(${name} - 1).`
      : 'Type a number, such as -3 or 1/2.';
    this.names = vocabulary((word) => unknowns.get(word), hint);
    this.board = { matrix: a, within: whereDefined(a) };
    this.position = this.positionAfter(a);
  }

  /** Carries it out, or gives what must be answered first. */
  play(action: Action): Question | undefined {
    if (action.kind === 'next') {
      const next = this.position.form === 'reduced' && this.waiting.pop();
      if (!next) throw new UserError('Finish this case first.');
      this.finished.push(this.row(this.position));
      this.enter(next);
      return undefined;
    }
    const { matrix, within } = this.board;
    const operation = toOperation(action, this.names, within);
    const factor = 'factor' in operation ? operation.factor : ONE;
    const split = within.split([denominatorOf(factor), operation.kind === 'scale' ? factor : ONE], matrix.entries);
    const boards = [split.general, ...split.special.map((part) => part.within)].map((part) => ({
      matrix: mapped(matrix, (x) => part.simplified(x)),
      within: part,
    }));
    const chosen = boards[split.zeros.length > 0 ? Number(action.answer) : 0];
    if (!chosen) return questionFor(action, split);
    this.finished.push(...assumedRows(within, split));
    this.waiting.push(...boards.filter((board) => board !== chosen).reverse());
    if (chosen !== boards[0]) {
      this.enter(chosen);
      return undefined;
    }
    this.board = { ...chosen, matrix: mapped(applied(matrix, operation), (x) => chosen.within.simplified(x)) };
    this.position = this.positionAfter(matrix, {
      words: operationWords(operation),
      notation: operationNotation(operation),
    });
    return undefined;
  }

  private enter(board: Board): void {
    this.board = board;
    this.position = this.positionAfter(board.matrix, { words: say`Case ${caseWords(board.within)}` });
  }

  private row({ conclusion, matrix }: Position): CaseRow {
    const plain = { ...withPivots(this.board.matrix), bar: matrix.bar };
    return { when: caseWords(this.board.within), outcome: { words: [conclusion], lines: [[plain]] } };
  }

  private positionAfter(before: ExactMatrix, last?: Position['last']): Position {
    const position = positionOf(this.board, this.bar, before);
    const [within, next] = [caseWords(this.board.within), this.waiting.at(-1)];
    const isLast = position.form === 'reduced' && !next && this.finished.length > 0;
    return {
      ...position,
      last,
      within: within.length > 0 ? within : undefined,
      next: next && caseWords(next.within),
      cases: isLast ? [...this.finished, this.row(position)] : undefined,
    };
  }
}

function questionFor(choice: Choice, { zeros, special }: Split): Question {
  const danger = choice.kind === 'scale' ? 'divide or multiply a row by zero' : 'divide by zero';
  const plan =
    special.length > 0
      ? 'Which case will you work first? The others will wait.'
      : 'You can go on if you rule that out.';
  return {
    choice,
    words: say`Can that be zero? Where ${eitherZero(zeros)}, this step would ${danger}. ${plan}`,
    answers: [caseWords(new Case([], zeros)), ...special.map(({ zero }) => eitherZero([zero]))],
  };
}

function replay(attempt: Attempt, choices: unknown): Pick<PracticeData, 'turns' | 'fault' | 'question'> {
  const turns: Turn[] = [];
  for (const choice of Array.isArray(choices) ? choices : []) {
    if (!isAction(choice, attempt.position.matrix.rows.length)) break;
    if (turns.length === MOST_TURNS) return { turns, fault: `That is more than ${MOST_TURNS} operations. Start over.` };
    try {
      const question = attempt.play(choice);
      if (question) return { turns, question };
      turns.push({ choice, position: attempt.position });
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
  const attempt = new Attempt(a, bar);
  const start = attempt.position;
  const lines = lineText([start.matrix]);
  const problem = lines.join(';').replace(/\s+/g, ' ');
  const kept = Object(value);
  return {
    kind: 'practice',
    text: ['Practice: bring this matrix to reduced row echelon form.', '', ...lines.map((line) => `    ${line}`)].join(
      '\n',
    ),
    data: { control: id, problem, start, ...replay(attempt, kept.problem === problem && kept.choices) },
  };
}
