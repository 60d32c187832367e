import { rowOf, tabulate } from '../../core/array/dense';
import { MAX_ITEMS } from '../../core/array/shape';
import { checkpoint } from '../../core/interrupt';
import type { Args } from '../../language/args';
import { type Builtin, builtin } from '../../language/builtin';
import { cellArray, EMPTY, numeric, scalar, structArray, text } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { mapTexts, textCells, textRow, textsAt } from './lines';
import { unescaped } from './printf';

const OUTPUTS = ['start', 'end', 'tokenExtents', 'match', 'tokens', 'names', 'split'] as const;
const MODES = ['once', 'ignorecase', 'matchcase', 'lineanchors', 'dotexceptnewline', 'emptymatch'] as const;
type Word = (typeof OUTPUTS)[number] | (typeof MODES)[number];
type Span = readonly [from: number, to: number];

/** Where MATLAB's patterns are spelt differently from JavaScript's. */
const SPELLINGS: Readonly<Record<string, string>> = {
  '\\<': '\\b(?=\\w)',
  '\\>': '\\b(?<=\\w)',
  '[:alpha:]': 'A-Za-z',
  '[:digit:]': '0-9',
  '[:alnum:]': 'A-Za-z0-9',
  '[:upper:]': 'A-Z',
  '[:lower:]': 'a-z',
  '[:space:]': '\\s',
};

function wordsFrom(args: Args, position: number, choices: readonly Word[]): Word[] {
  return args.rest(position).map((_, k) => args.choice(position + k, choices));
}

/** The function that finds the pattern's matches in a text. */
function matcher(args: Args, pattern: string, words: readonly Word[]): (content: string) => RegExpExecArray[] {
  const source = pattern.replace(/^\(\?i\)/, '').replace(/\\.|\[:\w+:\]/g, (piece) => SPELLINGS[piece] ?? piece);
  const anyCase = pattern.startsWith('(?i)') || words.findLast((word) => word.endsWith('case')) === 'ignorecase';
  const flags = `dg${anyCase ? 'i' : ''}${words.includes('lineanchors') ? 'm' : ''}${words.includes('dotexceptnewline') ? '' : 's'}`;
  let expression: RegExp;
  try {
    expression = new RegExp(source, flags);
  } catch {
    throw args.error(
      `cannot read the pattern '${pattern}'.`,
      'To match one of ( ) [ ] * + ? itself, put \\ before it.',
    );
  }
  return (content) => {
    const matches: RegExpExecArray[] = [];
    for (const match of content.matchAll(expression)) {
      if (match[0] === '' && !words.includes('emptymatch')) continue;
      if (words.includes('once')) return [match];
      if (matches.push(match) > MAX_ITEMS) throw args.error('found too many matches: the limit is 10 million.');
      if (matches.length % 4096 === 0) checkpoint();
    }
    return matches;
  };
}

/** Where the tokens of a match lie: its outermost groups that took part, or else the whole match. */
function tokenSpans(match: RegExpExecArray): Span[] {
  const [whole, ...groups] = match.indices as (Span | undefined)[];
  if (groups.length === 0) return [whole as Span];
  const spans: Span[] = [];
  for (const group of groups) {
    const before = spans.at(-1);
    if (group && !(before && group[0] < before[1])) spans.push(group);
  }
  return spans;
}

function output(word: Word, content: string, matches: RegExpExecArray[], once: boolean, pattern: string): Value {
  const astral = /[\ud800-\udbff]/.test(content);
  const place = (index: number): number => (astral ? Array.from(content.slice(0, index)).length : index);
  const row = (texts: string[]): Value => textCells([1, texts.length], texts);
  const each = (none: Value, item: (match: RegExpExecArray) => Value): Value => {
    if (once) return matches.length > 0 ? item(matches[0]) : none;
    return cellArray([matches.length > 0 ? 1 : 0, matches.length], matches.map(item));
  };
  if (word === 'start' || word === 'end') {
    const places = matches.map(({ index, 0: whole }) =>
      word === 'start' ? place(index) + 1 : place(index + whole.length),
    );
    return places.length === 0 ? EMPTY : once ? scalar(places[0]) : numeric(rowOf(places));
  }
  if (word === 'match') return each(text(''), ([whole]) => text(whole));
  if (word === 'tokens')
    return each(cellArray([0, 0], []), (match) => row(tokenSpans(match).map((span) => content.slice(...span))));
  if (word === 'tokenExtents') {
    return each(EMPTY, (match) => {
      const spans = tokenSpans(match);
      return numeric(tabulate(spans.length, 2, (i, j) => place(spans[i][j]) + 1 - j));
    });
  }
  if (word === 'names') {
    const names = Array.from(pattern.matchAll(/\(\?<(\w+)>/g), ([, name]) => name);
    const fields = names.map((name) => [name, matches.map(({ groups }) => text(groups?.[name] ?? ''))] as const);
    return structArray([matches.length > 0 ? 1 : 0, matches.length], new Map(fields));
  }
  const starts = [0, ...matches.map(({ index, 0: whole }) => index + whole.length)];
  return row(starts.map((from, k) => content.slice(from, matches[k]?.index)));
}

function finder(name: string, summary: string, usual: readonly Word[]): Builtin {
  return builtin({
    forms: [
      `k = ${name}(s, pattern)`,
      `[a, b, …] = ${name}(s, pattern, 'match', 'tokens', …)`,
      `a = ${name}(…, 'once')`,
    ],
    summary,
    example: `${name}('x1 = 25, x2 = 7', '\\d+', 'match')`,
    seeAlso: ['regexprep', 'strfind', 'strsplit'],
    call(args, wanted) {
      const words = [...usual, ...wordsFrom(args, 2, [...OUTPUTS, ...MODES])];
      const pattern = args.text(1);
      const find = matcher(args, pattern, words);
      const order = new Set([...words.filter((word) => OUTPUTS.some((known) => known === word)), ...OUTPUTS]);
      return Array.from(order)
        .slice(0, Math.max(wanted, 1))
        .map((word) =>
          mapTexts(args, 0, (content) => output(word, content, find(content), words.includes('once'), pattern)),
        );
    },
  });
}

export const regexp = finder(
  'regexp',
  "Finds a regular expression in text. Ask for 'start', 'end', 'match', 'tokens', 'names' or 'split'.",
  [],
);
export const regexpi = finder('regexpi', 'As regexp, ignoring case.', ['ignorecase']);

function substituted(replacement: string, match: RegExpExecArray): string {
  return replacement.replace(/\$(\d)|\$<(\w+)>|\\[$\\]|\\\w+/g, (piece, number, name) => {
    if (number || name) return (number ? match[number] : match.groups?.[name]) ?? '';
    return piece === '\\$' ? '$' : unescaped(piece);
  });
}

export const regexprep = builtin({
  forms: ['t = regexprep(s, pattern, replacement)', "t = regexprep(…, 'once', 'ignorecase')"],
  summary: 'Replaces what a regular expression matches. $1 in the replacement stands for the first bracketed part.',
  example: "regexprep('a_12 + b_3', '_(\\d+)', '($1)')",
  seeAlso: ['regexp', 'strrep'],
  call(args) {
    const words = wordsFrom(args, 3, MODES);
    const finders = textsAt(args, 1).map((pattern) => matcher(args, pattern, words));
    const replacements = textsAt(args, 2);
    if (replacements.length !== 1 && replacements.length !== finders.length)
      throw args.error(`needs one replacement, or one for each of the ${finders.length} patterns.`);
    if (replacements.some((replacement) => /(?<!\\)\$\{/.test(replacement)))
      throw args.error('does not run code inside a replacement.', 'For a dollar sign write \\$.');
    const step = (content: string, find: (content: string) => RegExpExecArray[], k: number): string => {
      let [result, done] = ['', 0];
      for (const match of find(content)) {
        result += content.slice(done, match.index) + substituted(replacements[k % replacements.length], match);
        done = match.index + match[0].length;
      }
      return result + content.slice(done);
    };
    return [mapTexts(args, 0, (content) => (content ? textRow : text)(finders.reduce(step, content)))];
  },
});
