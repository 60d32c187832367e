// A teacher's notebook, ready to be handed out and to mark submissions. Marking runs the teacher's own statements with
// the student's answers in place of the solutions, so nothing else that a student writes can touch a check.

import { UserError } from '../../core/user-error';
import type { Attachment, Notebook } from '../../formats/notebook/model';
import { readNotebook } from '../../formats/notebook/read';
import { holdsNotebook, isWebPage } from '../../formats/notebook/web-page';
import { type Builtin, builtin, type Library } from '../../language/builtin';
import { previewText } from '../../language/display/preview';
import { toUserError } from '../../language/runtime/run-error';
import { EMPTY } from '../../language/values/construct';
import { asChars, isText, textOf, toNumeric } from '../../language/values/convert';
import { className, type Value } from '../../language/values/value';
import type { CheckData } from '../../library/assignments/check';
import { isBlank } from '../../library/assignments/judge';
import { cellInputs } from '../cell-inputs';
import { withFilesRead } from '../files-read';
import type { CellResult } from '../run-cell';
import { Runner, type RunnerOptions } from '../runner';
import { type Answer, answersOf, type Slot, slotsOf } from './answers';
import { MEGABYTES_TO_MARK } from './class';
import { handoutOf } from './handout';
import { type CheckHeading, type CheckMark, FIXED_HEADINGS, type MarkScheme, type Marks, unmarked } from './marks';
import { readableStatements, type Statement } from './statements';

const checksIn = ({ outputs }: CellResult): CheckData[] =>
  outputs.flatMap((output) =>
    output.kind === 'exhibit' && output.exhibit.kind === 'check' ? (output.exhibit.data as CheckData) : [],
  );

const callsCheck = ({ code, isFunction }: Statement): boolean => !isFunction && /\bcheck\s*\(/.test(code);

/** A function would carry the student's code into the teacher's run. */
function holdsCode(value: Value): boolean {
  if (value.kind === 'cell') return value.items.some(holdsCode);
  if (value.kind === 'struct') return [...value.fields.values()].flat().some(holdsCode);
  return (
    ['function_handle', 'inline', 'containers.Map', 'dictionary', 'table'].includes(className(value)) &&
    !isPlainTable(value)
  );
}

function isPlainTable(value: Value): boolean {
  return value.kind === 'special' && value.variables?.().columns.some(holdsCode) === false;
}

/** Runs each statement as a cell of its own, and gives their results. */
async function runEach(
  statements: readonly Statement[],
  sourceOf: (statement: Statement, position: number) => string,
  attachments: readonly Attachment[],
  options: RunnerOptions,
): Promise<CellResult[]> {
  const cells = statements.map((statement, at) => ({ id: String(at), source: sourceOf(statement, at) }));
  const runner = new Runner(options);
  await runner.update(cells, attachments);
  return cells.map(({ id }) => runner.resultOf(id) as CellResult);
}

const silent = ({ code, isFunction }: Statement): string => (isFunction ? code : `${code};`);

export class Assignment {
  private readonly slots: readonly Slot[];
  private readonly identities: readonly Slot[];
  private given: readonly Statement[] = [];

  private constructor(
    private readonly notebook: Notebook,
    private readonly statements: readonly Statement[],
    /** Of the run with the teacher's solutions. */
    private readonly reference: readonly CellResult[],
    private readonly attachments: readonly Attachment[],
    private readonly library: Library,
  ) {
    this.slots = slotsOf(statements);
    const code = statements.map((statement) => statement.code).join('\n');
    const checks = statements
      .filter(callsCheck)
      .map((statement) => statement.code)
      .join('\n');
    this.identities = this.slots.filter((slot) => {
      const seeds = new RegExp(`(['"]Seed['"]\\s*,|\\brng\\s*\\()[^)\\n]*\\b${slot.name}\\b`, 'i').test(code);
      const solution = this.solutionOf(slot);
      return seeds || (solution && isText(asChars(solution)) && !new RegExp(`\\b${slot.name}\\b`).test(checks));
    });
  }

  /** Runs the notebook once. Files that `options` finds for it become attachments. */
  static async of(notebook: Notebook, options: RunnerOptions): Promise<Assignment> {
    // This refuses what cannot be read, before any code runs.
    const handout = handoutOf(notebook, []);
    const statements = readableStatements(notebook);
    if (slotsOf(statements).length === 0)
      throw new UserError(
        `${notebook.title} has no answers in it.`,
        'End each line that holds a solution with % your answer.',
      );
    const reference = await runEach(statements, silent, notebook.attachments, options);
    const attachments = withFilesRead(notebook.attachments, reference);
    const assignment = new Assignment(notebook, statements, reference, attachments, options.library);
    assignment.given = readableStatements(handout);
    return assignment;
  }

  private solutionOf({ name, position }: Slot): Value | undefined {
    const { status, writes } = this.reference[position];
    return status === 'done' ? (writes.get(`variable ${name}`) as Value | undefined) : undefined;
  }

  private place({ cell }: Statement): string {
    return `Cell ${cellInputs(this.notebook).findIndex(({ id }) => id === cell.id) + 1}`;
  }

  /** All but those that only hidden lines read, and function files that only the solutions call. */
  private async studentFiles(): Promise<Attachment[]> {
    const kept = this.attachments.map(async (file) => {
      const readers = this.statements.filter((_, at) => this.reference[at].reads.get(`file ${file.name}`));
      const isCode = /\.(m|ipynb)$/i.test(file.name);
      if (isCode && /%\s*your answer|%\s*hidden/i.test(await file.content.text())) return [];
      const isSecret = readers.length > 0 && readers.every(({ mark }) => mark === 'hidden' || (isCode && mark));
      return isSecret ? [] : [file];
    });
    return (await Promise.all(kept)).flat();
  }

  /** What is wrong with the teacher's own run. */
  private faults(): string[] {
    const fromAnswers = new Set<string>();
    return this.statements.flatMap((statement, at) => {
      const { error, reads, writes } = this.reference[at];
      const followsAnswer = statement.mark === 'answer' || [...reads.keys()].some((key) => fromAnswers.has(key));
      for (const key of writes.keys()) fromAnswers[followsAnswer ? 'add' : 'delete'](key);
      if (error) return `${this.place(statement)} fails: ${error.message.split('\n')[0]}`;
      const checks = checksIn(this.reference[at]);
      const failed = checks.find(({ verdict }) => verdict !== 'right');
      if (failed)
        return `${this.place(statement)}: your own solution does not pass its check. ${failed.feedback}`.trim();
      return checks.length > 0 && !followsAnswer
        ? `${this.place(statement)} has a check that depends on no line marked % your answer, so everyone gets its points.`
        : [];
    });
  }

  async handout(): Promise<{ readonly notebook: Notebook; readonly notes: readonly string[] }> {
    const telling = this.statements.filter(
      (each) => !each.mark && callsCheck(each) && /['"]Equals['"]/i.test(each.code),
    );
    const notes = [...new Set(telling.map((each) => this.place(each)))].map(
      (place) =>
        `${place} has an 'Equals' check, whose right side students can read. End its line with % hidden to keep it back.`,
    );
    const texts = this.slots.filter((slot) => isText(asChars(this.solutionOf(slot) ?? EMPTY))).map(({ name }) => name);
    return {
      notebook: handoutOf(this.notebook, await this.studentFiles(), texts),
      notes: [...this.faults(), ...notes],
    };
  }

  /** Throws if the notebook cannot mark. */
  scheme(): MarkScheme {
    const broken = this.statements.find(
      (each, at) => (callsCheck(each) || each.mark === 'answer') && this.reference[at].status !== 'done',
    );
    if (broken) throw new UserError(`${this.place(broken)} has to run before a class can be marked.`, this.faults()[0]);
    const coded = this.slots.find((slot) => holdsCode(this.solutionOf(slot) as Value));
    if (coded)
      throw new UserError(
        `The answer ${coded.name} holds a function or a map, which cannot be marked.`,
        'Ask for its values, or for a sym formula.',
      );
    const identities = this.identities.map(({ name }) => name);
    const taken = new Set([...FIXED_HEADINGS, ...identities]);
    const checks = this.reference
      .flatMap(checksIn)
      .map(({ name, subject, isCondition, points = 1 }, at): CheckHeading => {
        const wanted = name?.trim() || (!isCondition && subject) || `check ${at + 1}`;
        let unique = wanted;
        for (let count = 2; taken.has(unique); count++) unique = `${wanted} (${count})`;
        taken.add(unique);
        return { name: unique, points };
      });
    if (checks.length === 0)
      throw new UserError(
        `${this.notebook.title} has no checks, so there is nothing to mark.`,
        "Add one such as check(x, 'Solves', A, b).",
      );
    return { checks, identities, notes: this.faults() };
  }

  async mark(file: string, bytes: Uint8Array): Promise<Marks> {
    if (!/\.(m|ipynb|mlx)$/i.test(file) && !(isWebPage(file) && holdsNotebook(bytes)))
      return unmarked('unrelated', 'This is not a notebook.');
    let submission: Notebook;
    try {
      submission = readNotebook(bytes, file);
    } catch (error) {
      return unmarked('damaged', toUserError(error).message.split('\n')[0]);
    }
    const student = readableStatements(submission);
    const unrelated = unmarked('unrelated', 'This is not the assignment: it has none of its answers.');
    if (!student.some(({ sets }) => this.slots.some(({ name }) => sets.includes(name)))) {
      const isNoise = submission.cells.some((cell) => cell.kind === 'code' && /[\0\ufffd]/.test(cell.source));
      return isNoise ? unmarked('damaged', 'This file does not hold text.') : unrelated;
    }
    const files = new Map([...submission.attachments, ...(await this.studentFiles())].map((each) => [each.name, each]));
    const answers = (await answersOf(this.given, student, [...files.values()], this.library)).map(
      (answer): Answer =>
        holdsCode(answer.value) ? { value: EMPTY, error: 'An answer cannot hold a function or a map.' } : answer,
    );
    const checks = await this.judge(answers);
    const isCopy = student.some(({ mark, code }) => mark === 'answer' || this.given.some((each) => each.code === code));
    if (!isCopy && !checks.some(({ verdict }) => verdict === 'right'))
      return { ...unrelated, reason: 'This does not look like the assignment.' };
    const identities = this.identities.map((slot) => {
      const value = asChars(answers[this.slots.indexOf(slot)].value);
      return isText(value) || isBlank(value)
        ? textOf(toNumeric(value, 'A name')).slice(0, 200)
        : previewText(value, 'full');
    });
    return { status: 'marked', checks, identities };
  }

  /** Runs the teacher's statements on these answers. */
  private async judge(answers: readonly Answer[]): Promise<CheckMark[]> {
    const { slots, statements, library } = this;
    const submitted: Builtin = builtin({
      forms: [],
      summary: '',
      example: '',
      call: (args) => [answers[args.integer(0)].value],
    });
    const find: Library['find'] = (name) => (name === 'submitted_answer' ? submitted : library.find(name));
    const sourceOf = (statement: Statement, at: number): string =>
      statement.mark === 'answer'
        ? slots.map(({ name, position }, k) => (position === at ? `${name} = submitted_answer(${k});` : '')).join('')
        : silent(statement);
    const results = await runEach(statements, sourceOf, this.attachments, {
      library: { ...library, find },
      memoryBudget: 1e6 * MEGABYTES_TO_MARK,
    });

    // A condition can hold of [] by accident, as `norm(x - 3) < 1e-9` does. So follow what depends on a missing answer.
    const missing = new Map<string, Answer>();
    return results.flatMap((result, at) => {
      const causes = [...result.reads.keys()].flatMap((key) => missing.get(key) ?? []);
      const cause: Answer | undefined = causes.find(({ error }) => error) ?? causes[0];
      for (const key of result.writes.keys()) {
        if (cause && key.startsWith('variable ')) missing.set(key, cause);
        else missing.delete(key);
      }
      slots.forEach((slot, k) => {
        const isMissing =
          isBlank(answers[k].value) && !isBlank(this.solutionOf(slot) as Value) && !this.identities.includes(slot);
        if (slot.position === at && isMissing) missing.set(`variable ${slot.name}`, answers[k]);
      });
      const found = checksIn(result);
      return checksIn(this.reference[at]).map((_, k): CheckMark => {
        const data: CheckData | undefined = found[k];
        const isMissing = cause && (!data || data.isCondition || data.verdict === 'unanswered');
        if (isMissing && cause.error) return { verdict: 'wrong', feedback: `The answer's line fails: ${cause.error}` };
        if (isMissing || data?.verdict === 'unanswered') return { verdict: 'unanswered', feedback: '' };
        if (data) return { verdict: data.verdict, feedback: data.verdict === 'wrong' ? data.feedback : '' };
        return {
          verdict: 'wrong',
          feedback: `This could not be checked. ${result.error?.message.split('\n')[0] ?? ''}`.trim(),
        };
      });
    });
  }
}
