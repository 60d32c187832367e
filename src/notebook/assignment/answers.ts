// Works out a student's answers. The code that runs is the handout's, with the student's own statements in their places.
// It sees no solution and nothing hidden, and only the values of the answer variables come out of it.

import type { Attachment } from '../../formats/notebook/model';
import type { Library } from '../../language/builtin';
import { EMPTY } from '../../language/values/construct';
import { isText, textOf } from '../../language/values/convert';
import type { Value } from '../../language/values/value';
import { isBlank } from '../../library/assignments/judge';
import { type CellInput, Runner } from '../runner';
import { MEGABYTES_TO_MARK } from './class';
import { freshAnswers } from './handout';
import type { Statement } from './statements';

/** One answer that the handout asks for. A variable may be asked for more than once. */
export interface Slot {
  readonly name: string;
  /** The position of its line among the handout's statements. */
  readonly position: number;
}

export interface Answer {
  readonly value: Value;
  /** The message that its line failed with. */
  readonly error?: string;
}

export function slotsOf(statements: readonly Statement[]): Slot[] {
  return statements.flatMap((_, position) => freshAnswers(statements, position).map((name) => ({ name, position })));
}

const spelling = ({ code }: Statement): string => code.replace(/\s+/g, '').replace(/[;,]$/, '');

/** The student's line for each slot: the marked ones in order, or without the marks, the first in each cell to set it. */
function linesFor(slots: readonly Slot[], own: readonly Statement[]): Map<Slot, Statement> {
  const lines = new Map<Slot, Statement>();
  for (const name of new Set(slots.map((slot) => slot.name))) {
    const wanted = slots.filter((slot) => slot.name === name);
    const marked = own.filter((_, at) => freshAnswers(own, at).includes(name));
    const setting = own.filter(({ sets }) => sets.includes(name));
    const firsts = setting.filter(({ cell }, at) => setting[at - 1]?.cell.id !== cell.id);
    const found = marked.length >= wanted.length ? marked : firsts.slice(-wanted.length);
    found.slice(0, wanted.length).forEach((line, at) => void lines.set(wanted[at], line));
  }
  return lines;
}

/** A statement to run, or the place where a slot's variable is read. */
type Step = Statement | Slot;

/** Merges the two lists of statements, keeping the order of each. */
function merged(handout: readonly Statement[], student: readonly Statement[], slots: readonly Slot[]): Step[] {
  const isGiven = (statement: Statement): boolean => statement.mark !== 'answer' && !statement.isFunction;
  const [given, present] = [new Set(handout.filter(isGiven).map(spelling)), new Set(student.map(spelling))];
  const isMissing = (statement: Statement): boolean => isGiven(statement) && !present.has(spelling(statement));
  const lines = linesFor(
    slots,
    student.filter((statement) => statement.mark === 'answer' || !given.has(spelling(statement))),
  );
  // Where a given line is gone, the student's next line to set its variable is a changed copy of it.
  const changed = new Set(handout.filter(isMissing).flatMap(({ sets }) => sets));
  for (const { name } of slots) changed.delete(name);

  const steps: Step[] = [...handout, ...student].filter(({ isFunction }) => isFunction);
  let [next, open] = [0, [] as Slot[]];
  const readOpenSlots = (): void => {
    steps.push(...open);
    open = [];
  };
  const runHandoutTo = (end: number): void => {
    const due = handout.slice(next, end).filter(isGiven);
    if (due.length > 0) readOpenSlots();
    steps.push(...due);
    next = Math.max(next, end);
  };
  student.forEach((statement, at) => {
    if (statement.cell.id !== student[at - 1]?.cell.id) readOpenSlots();
    if (statement.isFunction || /^clear(vars)?\b/.test(statement.code)) return;
    const answered = slots.filter((slot) => lines.get(slot) === statement);
    if (answered.length > 0) {
      // 1. An answer comes after all that is given above it. The lines under it may still add to it.
      if (open.some(({ name }) => statement.sets.includes(name))) readOpenSlots();
      runHandoutTo(Math.max(...answered.map(({ position }) => position)) + 1);
      open.push(...answered);
    } else {
      // 2. A copy of a given line is the teacher's line. The search ends at the next answer that is still to come.
      const limit = slots.find((slot) => slot.position >= next && student.indexOf(lines.get(slot) as Statement) > at);
      const ahead = handout.slice(next, limit?.position);
      const copied = ahead.findIndex((other) => isGiven(other) && spelling(other) === spelling(statement));
      if (copied >= 0) {
        runHandoutTo(next + copied + 1);
        return;
      }
      // 3. The student's own work may need given lines that were deleted.
      const gap = ahead.findIndex((other) => !isMissing(other) && !other.isFunction);
      if (open.length === 0) runHandoutTo(next + (gap < 0 ? ahead.length : gap));
      if (statement.sets.filter((name) => changed.delete(name)).length > 0) return;
    }
    steps.push(statement);
  });
  readOpenSlots();
  return steps;
}

const FAULT = 'marking_fault';

/** Each statement is a cell that cannot fail, so that an error costs that statement alone. */
function cellFor(step: Step, id: string): CellInput {
  if (!('code' in step)) return { id, source: '' };
  const source = step.isFunction ? step.code : `try\n${step.code};\ncatch ${FAULT}\nend`;
  return { id, source, controls: step.cell.controls };
}

export async function answersOf(
  handout: readonly Statement[],
  student: readonly Statement[],
  attachments: readonly Attachment[],
  library: Library,
): Promise<Answer[]> {
  const slots = slotsOf(handout);
  const steps = merged(handout, student, slots);
  // Like an error, a stray quit costs only its own statement.
  const find: Library['find'] = (name) => (name === 'quit' || name === 'exit' ? undefined : library.find(name));
  const runner = new Runner({ library: { ...library, find }, memoryBudget: 1e6 * MEGABYTES_TO_MARK });
  await runner.update(
    steps.map((step, at) => cellFor(step, String(at))),
    attachments,
  );
  const valueAbove = (name: string, at?: number): Value | undefined =>
    runner.variablesAbove(at?.toString()).find((variable) => variable.name === name)?.value;
  return slots.map((slot) => {
    const at = steps.indexOf(slot);
    const line = steps.findLastIndex((step, k) => k < at && 'code' in step && step.sets.includes(slot.name));
    const fault = runner.resultOf(String(line))?.writes.get(`variable ${FAULT}`) as Value | undefined;
    const message = fault?.kind === 'struct' ? fault.fields.get('message')?.[0] : undefined;
    if (message && isText(message)) return { value: EMPTY, error: textOf(message).split('\n')[0] };
    const value = (at >= 0 && valueAbove(slot.name, at)) || EMPTY;
    // Some leave the line as it is, and answer in a cell below.
    const isOnly = slots.every((other) => other === slot || other.name !== slot.name);
    return { value: (at >= 0 && isBlank(value) && isOnly && valueAbove(slot.name)) || value };
  });
}
