// Which fields or column names fit at the caret.
import { type Token, tokenize } from '../../../language/syntax/lexer';
import type { Span } from '../../../language/syntax/span';
import type { VariableSummary } from '../../../worker/protocol';
import { isOperator } from './highlight';

interface FieldOffer extends Span {
  readonly name: string;
  /** What replaces the span. */
  readonly code: string;
}

/** The names in `s.a(2).b`, if the tokens end with such a chain. */
function pathOf(tokens: readonly Token[]): string[] {
  let [at, depth] = [tokens.length - 1, 0];
  for (; at >= 0 && (depth > 0 || isOperator(tokens[at], ')')); at--)
    depth += Number(isOperator(tokens[at], ')')) - Number(isOperator(tokens[at], '('));
  if (tokens[at]?.kind !== 'name') return [];
  return [...(isOperator(tokens[at - 1], '.') ? pathOf(tokens.slice(0, at - 1)) : []), tokens[at].text];
}

const quoted = (name: string, mark: string): string =>
  (mark === '"' ? name.replaceAll('\\', '\\\\') : name).replaceAll(mark, mark + mark);

/** The names inside the brackets that are still open, or just before them: `T` in `T(:, ` and in `sortrows(T, `. */
function namesInOpenCall(tokens: readonly Token[]): string[] {
  const open: number[] = [];
  tokens.forEach(({ kind, text }, at) => {
    if (kind === 'operator' && '([{'.includes(text)) open.push(at);
    else if (kind === 'operator' && ')]}'.includes(text)) open.pop();
  });
  const inside = open.length > 0 ? tokens.slice(Math.max(0, open[0] - 1)) : [];
  return inside.filter(({ kind }) => kind === 'name').map(({ text }) => text);
}

/** After `s.`, the fields of `s`. In quotes within brackets, those of the variables there. */
export function fieldOffers(source: string, offset: number, variables: readonly VariableSummary[]): FieldOffer[] {
  const before = source.slice(0, offset);
  const fieldsOf = (name: string): VariableSummary['fields'] =>
    variables.findLast((each) => each.name === name)?.fields;

  // With a mark added, text that is being typed is a whole token, and so is the empty name after a dot.
  for (const mark of ["'", '"']) {
    const tokens = tokenize(before + mark).slice(0, -1);
    const last = tokens.at(-1);
    if (last?.kind !== 'string' || source[last.start] !== mark || last.start >= offset) continue;
    const closing = source[offset] === mark ? '' : mark;
    const names = new Set(
      namesInOpenCall(tokens)
        .flatMap((name) => fieldsOf(name) ?? [])
        .map(({ name }) => name),
    );
    return Array.from(names, (name) => ({
      name,
      code: quoted(name, mark) + closing,
      start: last.start + 1,
      end: offset,
    }));
  }
  const tokens = tokenize(`${before}x`).slice(0, -1);
  const last = tokens.at(-1);
  if (last?.kind !== 'name' || !isOperator(tokens.at(-2), '.')) return [];
  const [root, ...path] = pathOf(tokens.slice(0, -2));
  const fields = path.reduce((outer, name) => outer?.find((field) => field.name === name)?.fields, fieldsOf(root));
  return (fields ?? []).map(({ name }) => ({
    name,
    code: /^[A-Za-z]\w*$/.test(name) ? name : `('${quoted(name, "'")}')`,
    start: last.start,
    end: offset,
  }));
}
