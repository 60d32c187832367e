// A notebook's code as a list of statements, each with the mark at the end of its line: `% your answer` or `% hidden`.
import type { Notebook } from '../../formats/notebook/model';
import { tokenize } from '../../language/syntax/lexer';
import { parse } from '../../language/syntax/parser';
import { ParseError, type Span } from '../../language/syntax/span';
import type { AnyNode, Program } from '../../language/syntax/tree';
import { assignedNames, descendants } from '../../language/syntax/walk';
import { cellInputs } from '../cell-inputs';
import type { CellInput } from '../runner';

export type Mark = 'answer' | 'hidden';

export const MARKED_LINE = /[%#]\s*(your answer\b.*|hidden\b.*)$/im;

/** One that stands outside all blocks, or a function's definition. */
export interface Statement extends Span {
  readonly cell: CellInput;
  readonly code: string;
  readonly sets: readonly string[];
  readonly isFunction: boolean;
  readonly mark?: Mark;
}

export interface MarkedLine extends Span {
  readonly mark: Mark;
  /** The line is a comment with a mark after it, such as a solution that was commented out. */
  readonly isNote: boolean;
  /** Where its comment starts. */
  readonly comment: number;
}

export function markedLines(source: string): MarkedLine[] {
  return tokenize(source).flatMap(({ kind, start, end }) => {
    const text = source.slice(start, end);
    // What follows the three dots of a continued line is a comment too.
    const found = kind === 'comment' && !text.trimEnd().includes('\n') ? MARKED_LINE.exec(text) : null;
    if (!found) return [];
    const line = source.lastIndexOf('\n', start) + 1;
    const standsAlone = source.slice(line, start).trim() === '';
    const isNote = standsAlone && /[^%#\s]/.test(text.slice(0, found.index));
    // A comment of its own may well begin with these words.
    if (standsAlone && !isNote && !/^[%#]+\s*(your answer|hidden)\s*$/i.test(text)) return [];
    const mark = isNote || /^hidden/i.test(found[1]) ? 'hidden' : 'answer';
    return { mark, isNote, start: line, end: start + text.trimEnd().length, comment: start };
  });
}

const SIMPLE = ['expression', 'assign', 'assignMany'];
const BLOCKS = ['if', 'for', 'while', 'switch', 'try', 'function'];

/** A simple statement is marked by any of its lines, and a block by its first or last. */
export function isMarkedBy(node: Span & { readonly type: string }, line: Span): boolean {
  const holds = (offset: number): boolean => line.start <= offset && offset <= line.end;
  if (BLOCKS.includes(node.type)) return holds(node.start) || holds(node.end - 1);
  return SIMPLE.includes(node.type) && node.start <= line.end && node.end > line.start;
}

/** Every statement at any depth, and every function. */
export function partsOf({ body, functions }: Program): (AnyNode | Program['functions'][number])[] {
  return [...descendants(body), ...functions.flatMap((definition) => [definition, ...descendants(definition.body)])];
}

/** Throws a ParseError. */
export function statementsOf(cell: CellInput): Statement[] {
  const { body, functions } = parse(cell.source);
  const lines = markedLines(cell.source).filter(({ isNote }) => !isNote);
  // A function can be called from anywhere in its cell, so it goes first.
  return [...functions, ...body].map((node) => {
    const isFunction = node.type === 'function';
    const sets = isFunction ? [] : [...assignedNames([node])];
    const line = lines.find((each) => isMarkedBy(node, each) && (each.mark === 'hidden' || sets.length > 0));
    const { start, end } = node;
    return { cell, start, end, code: cell.source.slice(start, end), sets, isFunction, mark: line?.mark };
  });
}

/** The longest stretch of lines that is tried as one statement, in a cell that does not parse. */
const LONGEST_SALVAGE = 30;

function tryStatements(cell: CellInput): Statement[] | undefined {
  try {
    return statementsOf(cell);
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

/** Of a cell with a syntax error, this keeps the stretches of lines that do parse. */
export function readableStatements(notebook: Notebook): Statement[] {
  return cellInputs(notebook).flatMap((cell) => {
    const whole = tryStatements(cell);
    if (whole) return whole;
    const [lines, found] = [cell.source.split('\n'), [] as Statement[]];
    for (let from = 0; from < lines.length; from++) {
      for (let to = from + 1; to <= Math.min(lines.length, from + LONGEST_SALVAGE); to++) {
        const part = lines[to - 1].includes('...')
          ? undefined
          : tryStatements({ ...cell, source: lines.slice(from, to).join('\n') });
        if (!part) continue;
        found.push(...part);
        from = to - 1;
        break;
      }
    }
    return found;
  });
}
