// What text cells add to Markdown besides dollar signs: LaTeX's brackets, the values of variables, and folds.
import type { MarkdownIt, StateBlock, StateCore, StateInline } from 'markdown-it';
import { FOLD_END, FOLD_START, VALUE_IN_MATH, VALUE_IN_TEXT } from '../../../formats/notebook/text-marks';

/** The TeX of each variable that the text names and the notebook has. */
export type Values = ReadonlyMap<string, string>;

const valuesIn = ({ env }: StateCore | StateInline): Values | undefined => (env as { values?: Values }).values;

function bracketedMath(state: StateInline, silent: boolean): boolean {
  const closer = { '\\(': '\\)', '\\[': '\\]' }[state.src.slice(state.pos, state.pos + 2)];
  const end = closer ? state.src.indexOf(closer, state.pos + 2) : -1;
  if (end < 0 || end + 2 > state.posMax) return false;
  if (!silent)
    state.push(closer === '\\)' ? 'math_inline' : 'math_inline_block', 'math', 0).content = state.src.slice(
      state.pos + 2,
      end,
    );
  state.pos = end + 2;
  return true;
}

const lineAt = (state: StateBlock, line: number): string =>
  state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]).trimEnd();

/** On lines of its own a formula may hold lines that Markdown would take for a list or a rule. */
function displayedMath(state: StateBlock, first: number, end: number, silent: boolean): boolean {
  if (!lineAt(state, first).startsWith('\\[')) return false;
  let last = first;
  while (last < end && !lineAt(state, last).includes('\\]')) last++;
  if (last === end || lineAt(state, last).indexOf('\\]') !== lineAt(state, last).length - 2) return false;
  if (silent) return true;
  state.push('math_block', 'math', 0).content = state
    .getLines(first, last + 1, state.blkIndent, false)
    .trim()
    .slice(2, -2);
  state.line = last + 1;
  return true;
}

function valueInText(state: StateInline, silent: boolean): boolean {
  const found =
    state.src[state.pos] === '{' &&
    new RegExp(`^${VALUE_IN_TEXT.source}`).exec(state.src.slice(state.pos, state.pos + 80));
  if (!found || !valuesIn(state)?.has(found[1])) return false;
  if (!silent) state.push('math_inline', 'math', 0).content = `\\value{${found[1]}}`;
  state.pos += found[0].length;
  return true;
}

function valuesInMath(state: StateCore): void {
  for (const token of state.tokens.flatMap((block) => block.children ?? block))
    if (token.type.startsWith('math_'))
      token.content = token.content.replace(
        VALUE_IN_MATH,
        (_, name: string) => `{${valuesIn(state)?.get(name) ?? '{?}'}}`,
      );
}

/** `<details>` and `<summary>`, as GitHub and Jupyter take them. Only their names are read, and all other HTML stays text. */
function fold(state: StateBlock, first: number, end: number, silent: boolean): boolean {
  if (!lineAt(state, first).startsWith('<details')) return false;
  let [last, depth] = [first, 0];
  for (; last < end; last++) {
    const line = lineAt(state, last);
    depth += Number(line.startsWith('<details')) - Number(line.endsWith(FOLD_END));
    if (depth === 0) break;
  }
  const whole = state.getLines(first, Math.min(last + 1, end), state.blkIndent, false).trim();
  const start = new RegExp(`^${FOLD_START.source}`).exec(whole);
  if (!start || last === end) return false;
  if (silent) return true;
  state.push('fold_open', 'details', 1);
  state.push('summary_open', 'summary', 1);
  Object.assign(state.push('inline', '', 0), { content: start[1]?.trim() || 'Details', children: [] });
  state.push('summary_close', 'summary', -1);
  const inside = whole.slice(start[0].length, -FOLD_END.length).replace(/^ +/, '');
  if (state.level < 8) state.md.block.parse(inside, state.md, state.env, state.tokens);
  state.push('fold_close', 'details', -1);
  state.line = last + 1;
  return true;
}

export function extend(markdown: MarkdownIt): void {
  const interrupts = { alt: ['paragraph', 'list', 'blockquote'] };
  markdown.block.ruler.before('lheading', 'displayed_math', displayedMath, interrupts);
  markdown.block.ruler.before('lheading', 'fold', fold, interrupts);
  markdown.inline.ruler.before('escape', 'bracketed_math', bracketedMath);
  markdown.inline.ruler.before('escape', 'value', valueInText);
  markdown.core.ruler.push('values', valuesInMath);
}
