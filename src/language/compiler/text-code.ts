// Code that arrives as text while a cell runs, as in `eval`. It takes the same parser and compiler as any other.
import { UserError } from '../../core/user-error';
import type { Frame } from '../runtime/frame';
import { RunError } from '../runtime/run-error';
import type { Site, Unit } from '../runtime/unit';
import { parse } from '../syntax/parser';
import { ParseError } from '../syntax/span';
import type { Program } from '../syntax/tree';
import { assignedNames } from '../syntax/walk';
import type { EvaluateMany } from './code';
import { compileMany } from './expressions';
import { handleName, throughHandles } from './nested';
import { compileBlock } from './statements';

const LONGEST_QUOTE = 80;
const MOST_KEPT = 200;

export interface TextCode {
  /** The variables that it may set. */
  readonly assigned: ReadonlySet<string>;
  readonly run: EvaluateMany;
}

function compile(code: string, frame: Frame, givesValues: boolean): TextCode {
  const unit = frame.unit.within(code, frame.unit.file);
  let program: Program;
  try {
    program = parse(code);
  } catch (error) {
    throw error instanceof ParseError ? new RunError(error, unit.site(error.span)) : error;
  }
  if (program.functions.length > 0)
    throw new UserError('A function cannot be defined in text.', 'Define it in a cell, or write @(x) ….');
  const nested = unit.names.filter((name) => name.startsWith(handleName(''))).map((name) => name.slice(1));
  const body = throughHandles(program.body, new Set(nested));
  const assigned = assignedNames(body);
  const [first, second] = body;
  if (givesValues) {
    if (first?.type === 'expression' && !second) return { assigned, run: compileMany(first.value, unit) };
    throw new UserError(
      `The text ${quoted(code, 0)} is not one expression, so it gives no value.`,
      'To run statements, call eval on a line of its own.',
    );
  }
  const execute = compileBlock(body, unit);
  const run: EvaluateMany = (running) => {
    execute(running);
    return [];
  };
  return { assigned, run };
}

const compiled = new WeakMap<Unit, Map<string, TextCode>>();

/** The text compiled for the variables of `frame`. A loop that runs the same text again compiles it once. */
export function compileText(code: string, frame: Frame, givesValues: boolean): TextCode {
  const known = compiled.get(frame.unit) ?? new Map<string, TextCode>();
  compiled.set(frame.unit, known);
  if (known.size > MOST_KEPT) known.clear();
  const key = `${givesValues} ${code}`;
  const result = known.get(key) ?? compile(code, frame, givesValues);
  known.set(key, result);
  return result;
}

/** The line of `code` that holds a position. */
function quoted(code: string, position: number): string {
  const [line] = code.slice(code.lastIndexOf('\n', position - 1) + 1).split('\n');
  return `"${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line}"`;
}

/** Moves a failure inside the text to the call that ran it, and says what the text was. */
export function outOfText(error: unknown, code: string, call: Site): unknown {
  if (!(error instanceof RunError) || error.site.source !== code) return error;
  const trail = error.trail ?? `In the text ${quoted(code, error.site.span.start)}.`;
  return new RunError(error.fault, call, trail, error.inFile);
}
