// What the code around the caret means, from its tokens alone, since it rarely parses while it is being typed.
import { type Token, tokenize } from '../../../language/syntax/lexer';
import type { HelpEntry } from '../../../worker/protocol';
import { isOperator } from './highlight';

/** The name of a variable or function at an offset, which may be at either end of it. */
export function nameAt(source: string, offset: number): Token | undefined {
  const tokens = tokenize(source);
  return tokens.find(
    ({ kind, start, end }, at) =>
      kind === 'name' && start <= offset && offset <= end && !isOperator(tokens[at - 1], '.'),
  );
}

/** False inside text, a comment, a number or a field name, where offering names would get in the way. */
export function expectsName(source: string, offset: number): boolean {
  const tokens = tokenize(source.slice(0, offset)).slice(0, -1);
  const [before, last] = [tokens.at(-2), tokens.at(-1)];
  if (!last) return true;
  if (last.kind === 'word') return before?.text === 'help';
  if (last.end < offset || last.text === '\n') return true;
  if (last.kind === 'operator') return last.text !== '.';
  if (before?.kind === 'number' && !last.spaceBefore) return false;
  return (last.kind === 'name' || last.kind === 'keyword') && !isOperator(before, '.');
}

/** The names that a cell uses, but for the one being typed at `offset`. */
export function namesIn(source: string, offset: number): string[] {
  const others = tokenize(source).filter(({ kind, start, end }) => kind === 'name' && (offset < start || offset > end));
  return [...new Set(others.map(({ text }) => text))];
}

interface OpenCall {
  readonly name: string;
  /** The zero-based argument that the caret is in. */
  readonly argument: number;
}

/** The calls whose brackets are open at an offset, innermost first. */
export function openCalls(source: string, offset: number): OpenCall[] {
  const tokens = tokenize(source.slice(0, offset));
  const open: { name?: string; argument: number }[] = [];
  tokens.forEach(({ kind, text }, at) => {
    if (kind !== 'operator') return;
    const called = text === '(' && tokens[at - 1]?.kind === 'name' && !isOperator(tokens[at - 2], '.');
    if ('([{'.includes(text)) open.unshift({ name: called ? tokens[at - 1].text : undefined, argument: 0 });
    else if (')]}'.includes(text)) open.shift();
    else if (text === ',' && open[0]) open[0].argument++;
  });
  return open.flatMap(({ name, argument }) => (name ? { name, argument } : []));
}

/** Where each parameter stands in a call form such as `[Q, R] = qr(A, 'econ')`. */
export function parameterSpans(form: string, name: string): [start: number, end: number][] {
  const opening = form.indexOf(`${name}(`);
  if (opening < 0) return [];
  const spans: [number, number][] = [];
  let [start, depth] = [opening + name.length + 1, 0];
  for (const { 0: mark, index } of form.matchAll(/(?<=[(, ])'[^']*'|[()[\]{},]/g)) {
    if (index < start || mark.length > 1) continue;
    if ('([{'.includes(mark)) depth++;
    else if (depth > 0) depth -= mark === ',' ? 0 : 1;
    else {
      if (index > start) spans.push([form[start] === ' ' ? start + 1 : start, index]);
      if (mark !== ',') break;
      start = index + 1;
    }
  }
  return spans;
}

/** Help for the functions that a cell defines: the heading of each, and the comment under it. */
export function definedFunctions(source: string): HelpEntry[] {
  if (!source.includes('function')) return [];
  const tokens = tokenize(source);
  return tokens.flatMap((token, at) => {
    if (token.kind !== 'keyword' || token.text !== 'function') return [];
    const rest = tokens.slice(at + 1, at + 200);
    const stop = rest.findIndex(
      ({ kind, text }) => kind === 'newline' || kind === 'eof' || text === ';' || text === ')',
    );
    const heading = rest
      .slice(0, stop < 0 ? undefined : stop + 1)
      .filter(({ kind }) => kind === 'name' || kind === 'operator');
    const name = heading[heading.findIndex((part) => isOperator(part, '=')) + 1];
    if (name?.kind !== 'name') return [];
    const comment = rest.slice(stop + 1).find(({ kind }) => kind !== 'newline');
    const summary = comment?.kind === 'comment' ? comment.text.replace(/^[%#]+\s*/, '') : 'Defined in this notebook.';
    const form = source.slice(heading[0].start, heading[heading.length - 1].end).replace(/\s+/g, ' ');
    return [{ name: name.text, section: 'This notebook', forms: [form], summary, example: '' }];
  });
}
