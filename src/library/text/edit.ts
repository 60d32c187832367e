import { dense, filled } from '../../core/array/dense';
import { checkedItems, type Shape, sameShape } from '../../core/array/shape';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { cellArray, numeric, text } from '../../language/values/construct';
import type { Numeric, Value } from '../../language/values/value';
import { charMatrix, linesOf, mapTexts, textCells, textRow, textsAt } from './lines';
import { unescaped } from './printf';

/** Applies `f` to the first argument, or to each item if it is a cell array. With `strict`, all must be text. */
function mapChars(args: Args, f: (chars: Numeric) => Value, strict = true): Value[] {
  const apply = (value: Value): Value => {
    if (value.kind === 'char') return f(value);
    if (value.kind === 'cell') return cellArray(value.shape, value.items.map(apply));
    if (strict) throw args.mismatch(0, 'text or a cell array of texts');
    return value;
  };
  return [apply(args.value(0))];
}

/** A character whose other case is longer, as ß's is, stays as it is. */
function recased(args: Args, convert: (character: string) => string): Value[] {
  const point = (code: number): number => {
    const [first, second] = convert(String.fromCodePoint(code));
    return second ? code : (first.codePointAt(0) as number);
  };
  return mapChars(args, ({ shape, re }) => numeric(dense(shape, re.map(point)), 'char'), false);
}

export const upper = builtin({
  forms: ['t = upper(s)'],
  summary: 'Turns letters into capitals.',
  example: "upper('lu')",
  seeAlso: ['lower', 'strcmpi'],
  call: (args) => recased(args, (character) => character.toUpperCase()),
});

export const lower = builtin({
  forms: ['t = lower(s)'],
  summary: 'Turns capitals into small letters.',
  example: "lower('SVD')",
  seeAlso: ['upper', 'strcmpi'],
  call: (args) => recased(args, (character) => character.toLowerCase()),
});

/** Drops the blank columns at the end and, with `leading`, at the start. */
function trimmed({ shape: [rows], re }: Numeric, leading: boolean): Numeric {
  const shows = (point: number): boolean => point !== 0 && !/\s/.test(String.fromCodePoint(point));
  const last = re.findLastIndex(shows);
  if (last < 0) return text('');
  const [from, to] = [leading ? Math.floor(re.findIndex(shows) / rows) : 0, Math.floor(last / rows) + 1];
  return numeric(dense([rows, to - from], re.slice(from * rows, to * rows)), 'char');
}

export const strtrim = builtin({
  forms: ['t = strtrim(s)'],
  summary: 'Removes the blanks at both ends of a text.',
  example: "['<' strtrim('  pivot ') '>']",
  seeAlso: ['deblank', 'strsplit'],
  call: (args) => mapChars(args, (chars) => trimmed(chars, true)),
});

export const deblank = builtin({
  forms: ['t = deblank(s)'],
  summary: 'Removes the blanks at the end of a text.',
  example: "['<' deblank('  pivot ') '>']",
  seeAlso: ['strtrim'],
  call: (args) => mapChars(args, (chars) => trimmed(chars, false)),
});

export const blanks = builtin({
  forms: ['s = blanks(n)'],
  summary: 'A text of n blanks.',
  example: "['a' blanks(3) 'b']",
  seeAlso: ['repmat', 'newline'],
  call: (args) => [numeric(filled([1, args.integer(0, 0)], 32), 'char')],
});

export const newline = builtin({
  forms: ['c = newline'],
  summary: 'The character that ends a line.',
  example: "disp(['one' newline 'two'])",
  seeAlso: ['sprintf', 'blanks'],
  call: () => [text('\n')],
});

export const cellstr = builtin({
  forms: ['c = cellstr(S)'],
  summary: 'A cell array of the rows of a char matrix, without their trailing blanks.',
  example: 'cellstr(num2str([1; 20]))',
  seeAlso: ['char', 'iscellstr'],
  call(args) {
    const source = args.value(0);
    if (source.kind !== 'char') return [textCells(source.shape, textsAt(args, 0))];
    checkedItems([source.shape[0], 1]);
    const lines = source.shape[0] === 0 ? [''] : linesOf(source).map((line) => line.trimEnd());
    return [textCells([lines.length, 1], lines)];
  },
});

export const strcat = builtin({
  forms: ['s = strcat(s1, s2, …)', 'c = strcat(cells, s, …)'],
  summary: 'Joins texts end to end. Trailing blanks are dropped, except inside cells; [s1 s2] keeps them.',
  example: "strcat('x', {'1', '2', '3'})",
  seeAlso: ['strjoin', 'horzcat', 'sprintf'],
  call(args) {
    args.peek(0);
    const values = args.rest();
    const parts = values.map((value, at): { shape: Shape; texts: string[] } => {
      if (value.kind === 'cell') return { shape: value.shape, texts: textsAt(args, at) };
      if (value.shape.includes(0)) return { shape: [1, 1], texts: [''] };
      if (value.kind !== 'char') throw args.mismatch(at, 'text', 'Turn a number into text with num2str.');
      return { shape: [value.shape[0], 1], texts: linesOf(value).map((line) => line.trimEnd()) };
    });
    const lead = Math.max(
      0,
      parts.findIndex(({ texts }) => texts.length !== 1),
    );
    const { shape, texts } = parts[lead];
    const misfit = parts.findIndex((part) => part.texts.length !== 1 && !sameShape(part.shape, shape));
    if (misfit >= 0) throw args.error(`cannot pair the texts of ${args.describe(lead)} and ${args.describe(misfit)}.`);
    const joined = texts.map((_, k) => parts.map((part) => part.texts[k % part.texts.length]).join(''));
    if (values.some(({ kind }) => kind === 'cell')) return [textCells(shape, joined)];
    return [joined.length === 1 ? text(joined[0]) : charMatrix(joined)];
  },
});

export const strjoin = builtin({
  forms: ['s = strjoin(cells)', 's = strjoin(cells, delimiter)'],
  summary: 'Joins the texts of a cell array, with a blank or the delimiter between them.',
  example: "strjoin({'L', 'U', 'P'}, ', ')",
  seeAlso: ['strsplit', 'strcat'],
  call(args) {
    if (args.peek(0).kind !== 'cell') throw args.mismatch(0, 'a cell array of texts');
    const texts = textsAt(args, 0);
    const between = args.count < 2 ? [' '] : args.isText(1) ? [unescaped(args.text(1))] : textsAt(args, 1);
    if (between.length !== 1 && between.length !== texts.length - 1)
      throw args.error(
        `needs one delimiter, or one for each gap, but was given ${between.length} for ${texts.length} texts.`,
      );
    return [text(texts.map((item, k) => (k === 0 ? item : between[(k - 1) % between.length] + item)).join(''))];
  },
});

export const strsplit = builtin({
  forms: ['c = strsplit(s)', 'c = strsplit(s, delimiter)', "[c, matches] = strsplit(…, 'CollapseDelimiters', false)"],
  summary: 'Cuts a text at blanks, or at a delimiter or several. Delimiters in a row count as one unless told.',
  example: "strsplit('1,2,3', ',')",
  seeAlso: ['strjoin', 'strtok', 'regexp'],
  call(args, wanted) {
    const collapse = args.takeOption('CollapseDelimiters', (at) => args.number(at)) ?? 1;
    const choices = (args.count > 1 ? textsAt(args, 1).map(unescaped) : [...' \f\n\r\t\v'])
      .filter(Boolean)
      .sort((a, b) => b.length - a.length)
      .map((delimiter) => delimiter.replace(/[^\w]/g, '\\$&'));
    const pieces = args.text(0).split(new RegExp(`((?:${choices.join('|') || '(?!)'})${collapse ? '+' : ''})`));
    checkedItems([1, (pieces.length + 1) / 2]);
    return [0, 1].slice(0, Math.max(wanted, 1)).map((side) => {
      const texts = pieces.filter((_, k) => k % 2 === side);
      return textCells([1, texts.length], texts);
    });
  },
});

export const strtok = builtin({
  forms: ['[token, rest] = strtok(s)', '[token, rest] = strtok(s, delimiters)'],
  summary: 'The first word of a text, and what follows it.',
  example: "[token, rest] = strtok('rank of A')",
  seeAlso: ['strsplit'],
  call(args) {
    const delimiters = args.count > 1 ? args.text(1) : ' \f\n\r\t\v\0';
    const cut = (content: string): string[] => {
      let from = 0;
      while (from < content.length && delimiters.includes(content[from])) from++;
      let to = from;
      while (to < content.length && !delimiters.includes(content[to])) to++;
      return [content.slice(from, to), content.slice(to)];
    };
    return [0, 1].map((side) => mapTexts(args, 0, (content) => text(cut(content)[side])));
  },
});

export const strrep = builtin({
  forms: ['t = strrep(s, old, new)'],
  summary: 'Replaces every occurrence of one text by another. Occurrences that overlap are each replaced.',
  example: "strrep('x_1 + x_2', '_', '')",
  seeAlso: ['regexprep', 'strfind'],
  call(args) {
    const [old, replacement] = [args.text(1), args.text(2)];
    const replaced = (content: string): Value => {
      let [result, done] = ['', 0];
      for (let at = old ? content.indexOf(old) : -1; at >= 0; at = content.indexOf(old, at + 1))
        [result, done] = [result + content.slice(done, at) + replacement, at + old.length];
      return content ? textRow(result + content.slice(done)) : text('');
    };
    return [mapTexts(args, 0, replaced)];
  },
});
