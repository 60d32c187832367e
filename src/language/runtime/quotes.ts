import type { Session, Setting } from '../session';
import type { Expression, MatrixLiteral } from '../syntax/tree';
import { textOf } from '../values/convert';
import type { Operand } from '../values/operand';
import { share } from '../values/sharing';
import { PRECEDENCE } from '../values/special';
import type { Value } from '../values/value';

/** What text in double quotes makes. The `quotes` command sets it. */
export const QUOTES: Setting<'char' | 'string'> = { key: 'quotes', initial: 'char' };

/** The texts that `["a", "b"]` has run together, where MATLAB would have made a list of two strings. */
const runTogether = new WeakSet<Float64Array>();

/** Pieces of a sentence or a format have blanks or signs at their seams; names and values seldom do. */
export function looksLikeList({ cell, rows }: MatrixLiteral): boolean {
  const isItem = (part: Expression): boolean =>
    part.type === 'string' && part.verbatim !== undefined && /^[^\s%](.*[^\s,:;])?$/.test(part.value);
  return !cell && rows.length === 1 && rows[0].length > 1 && rows[0].every(isItem);
}

/** For the value of a literal that looks like a list. */
export function noteList(value: Operand): Operand {
  if (typeof value === 'object' && value.kind === 'char') runTogether.add(share(value).re);
  return value;
}

const MAKERS = new Set(['string', 'categorical', 'datetime', 'duration', 'table', 'array2table', 'cell2table']);

/** Among strings, categories and tables, such a text was meant as a list, and would silently match nothing. */
export function explainList(name: string, values: readonly Value[], session: Session): void {
  for (const value of values) {
    if (value.kind !== 'char' || !runTogether.has(value.re)) continue;
    if (!MAKERS.has(name) && !values.some((other) => other.kind === 'special' && other.precedence >= PRECEDENCE.object))
      return;
    session.warn(`Texts in double quotes have run together as '${textOf(value)}'.\n${LIST_HINT}`, TO_STRINGS);
  }
}

export const TO_STRINGS = { start: 0, was: '', code: 'quotes string\n' };

export const LIST_HINT = `For a list write {'a', 'b'}, or put the line quotes string above to make ["a", "b"] one.`;
