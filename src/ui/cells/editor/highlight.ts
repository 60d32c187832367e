import { type Token, tokenize } from '../../../language/syntax/lexer';
import type { Span } from '../../../language/syntax/span';
import type { CellFailure } from '../../../worker/protocol';

export interface Highlight extends Span {
  readonly className: string;
}

/** A longer cell is pasted data, which colours would only slow down. */
export const LONGEST_ANALYSED = 50_000;

export function isOperator(token: Token | undefined, text: string): boolean {
  return token?.kind === 'operator' && token.text === text;
}

function colourOf(tokens: readonly Token[], at: number, isVariable: (name: string) => boolean): string | undefined {
  const { kind, text } = tokens[at];
  if (kind === 'word') return 'string';
  if (kind === 'number' || kind === 'string' || kind === 'keyword') return kind;
  if (kind === 'comment') return text.startsWith('%%') ? 'section' : 'comment';
  if (kind !== 'name' || isOperator(tokens[at - 1], '.') || isVariable(text)) return undefined;
  const called = isOperator(tokens[at + 1], '(') || tokens[at + 1].kind === 'word' || isOperator(tokens[at - 1], '@');
  return called ? 'function' : undefined;
}

/** The coloured stretches of any text, in order. `variables` tells `A(1)`, which indexes, from a call. */
export function highlights(source: string, variables: ReadonlySet<string>): Highlight[] {
  if (source.length > LONGEST_ANALYSED) return [];
  const tokens = tokenize(source);
  const assigned = new Set(tokens.filter((_, at) => isOperator(tokens[at + 1], '=')).map(({ text }) => text));
  const isVariable = (name: string): boolean => variables.has(name) || assigned.has(name);
  return tokens.flatMap(({ start, end }, at) => {
    const colour = colourOf(tokens, at, isVariable);
    return colour ? [{ start, end, className: `code-${colour}` }] : [];
  });
}

/** A span that has something to underline: one that holds only space moves to the last character before it. */
export function underlinable(source: string, { start, end }: Span): Span {
  if (source.slice(start, end).trim()) return { start, end };
  const last = source.slice(0, start).trimEnd().length;
  return { start: Math.max(0, last - 1), end: last };
}

export function failureSpan(source: string, failure: CellFailure): Span {
  const starts = [0, ...Array.from(source.matchAll(/\r\n|\r|\n/g), (match) => match.index + match[0].length)];
  const offset = (line: number, column: number): number =>
    Math.min(source.length, (starts[line - 1] ?? source.length) + column - 1);
  return underlinable(source, {
    start: offset(failure.line, failure.column),
    end: offset(failure.endLine, failure.endColumn),
  });
}
