// Cutting texts into parts, and putting parts together.
import {
  around,
  checkedItems,
  elementCount,
  firstNonSingleton,
  type Shape,
  sizeAlong,
  withSize,
} from '../../core/array/shape';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { type Builtin, builtin } from '../../language/builtin';
import { asGiven } from '../../language/text-arguments';
import { anyOf, likeFirst, patternsAt, stringsAt, withEach } from './arguments';
import { holdsText, type Strings, stringsOf } from './value';

/** The parts of each text along a new dimension: the first after the array's own, unless one is given. */
function spread(args: Args, source: Strings, cut: (text: string) => string[], given?: number): Strings {
  const lists = source.texts().map((text) => (text === undefined ? undefined : cut(text)));
  const lead = lists.findIndex(Boolean);
  const length = lists[lead]?.length ?? 1;
  const misfit = lists.findIndex((list) => list && list.length !== length);
  if (misfit >= 0) {
    throw args.error(
      `needs as many parts in each text, but text ${lead + 1} has ${length} and text ${misfit + 1} has ${lists[misfit]?.length}.`,
      'extractBefore and extractAfter take one part from each.',
    );
  }
  const dimension = given ?? source.shape.findLastIndex((size) => size !== 1) + 1;
  const sizes = Array.from({ length: Math.max(source.shape.length, dimension) }, (_, d) => sizeAlong(source.shape, d));
  const shape: Shape = sizes.toSpliced(dimension, sizes[dimension] === 1 ? 1 : 0, length);
  const { inner } = around(shape, dimension);
  const texts = Array.from({ length: checkedItems(shape) }, (_, k) => {
    const [part, outer] = [Math.floor(k / inner) % length, Math.floor(k / inner / length)];
    return lists[(k % inner) + outer * inner]?.[part];
  });
  return stringsOf(texts, shape);
}

export const split = builtin({
  forms: ['parts = split(s)', 'parts = split(s, delimiter)', 'parts = split(s, delimiter, dim)'],
  summary:
    'Cuts texts at blanks or at a delimiter. One text gives a column, and a column gives a row of parts for each.',
  example: "split(string({'2024-03'; '2025-11'}), '-')",
  seeAlso: ['join', 'splitlines', 'strsplit'],
  call(args) {
    const delimiter = args.count > 1 ? anyOf(patternsAt(args, 1)) : /\s+/;
    const dimension = args.count > 2 ? args.dimension(2) : undefined;
    return [
      likeFirst(
        args,
        spread(args, stringsAt(args, 0), (text) => text.split(delimiter), dimension),
        true,
      ),
    ];
  },
});

export const splitlines = builtin({
  forms: ['lines = splitlines(s)'],
  summary: 'Cuts a text at its line ends.',
  example: "splitlines(['one' newline 'two'])",
  seeAlso: ['split', 'newline'],
  call: (args) => [
    likeFirst(
      args,
      spread(args, stringsAt(args, 0), (text) => text.split(/\r\n?|\n/)),
      true,
    ),
  ],
});

export const join = builtin({
  forms: [
    's = join(parts)',
    's = join(parts, delimiter)',
    's = join(…, dim)',
    'T = join(A, B)',
    "T = join(A, B, 'Keys', names)",
  ],
  summary:
    'Joins texts along their last dimension, with a blank or a delimiter between. For tables, adds to each row of A the one row of B with the same key.',
  example: "join(string({'a', 'b'; 'c', 'd'}), '-')",
  seeAlso: ['split', 'strjoin', 'innerjoin'],
  call(args) {
    const source = stringsAt(args, 0);
    const delimited = args.count > 1 && holdsText(asGiven(args.peek(1)));
    const at = delimited ? 2 : 1;
    const last = Math.max(
      source.shape.findLastIndex((size) => size !== 1),
      firstNonSingleton(source.shape),
    );
    const dimension = args.count > at ? args.dimension(at) : last;
    const { inner, length } = around(source.shape, dimension);
    const between = delimited ? stringsAt(args, 1).texts() : [' '];
    if (between.length !== 1 && between.length !== length - 1)
      throw args.error(`needs one delimiter, or one for each of the ${counted(Math.max(length - 1, 0), 'gap')}.`);
    const shape = withSize(source.shape, dimension, 1);
    const texts = Array.from({ length: checkedItems(shape) }, (_, k) => {
      const start = (k % inner) + Math.floor(k / inner) * inner * length;
      const parts = Array.from({ length }, (_, p) => source.textAt(start + p * inner));
      if (length === 0 || parts.includes(undefined)) return undefined;
      return parts.map((part, p) => (p === 0 ? part : `${between[(p - 1) % between.length] ?? ''}${part}`)).join('');
    });
    return [likeFirst(args, stringsOf(texts, shape))];
  },
});

/** Where a mark lies in a text, looking from `from` on; undefined if it is not there. */
type Finder = (text: string, at: number, from?: number) => { start: number; end: number } | undefined;

/** A mark is a text to find, or the position of a character. There is one for all texts, or one for each. */
function markAt(args: Args, position: number): { shape: Shape; find: Finder; numbered: boolean } {
  if (holdsText(asGiven(args.peek(position)))) {
    const marks = stringsAt(args, position);
    const find: Finder = (text, at, from = 0) => {
      const mark = marks.textAt(at % marks.count);
      const start = mark === undefined ? -1 : text.indexOf(mark, from);
      return start < 0 ? undefined : { start, end: start + (mark?.length ?? 0) };
    };
    return { shape: marks.shape, find, numbered: false };
  }
  const { shape, re } = args.real(position);
  const find: Finder = (text, at) => {
    const [place, characters] = [re[at % re.length], Array.from(text)];
    if (!Number.isInteger(place) || place < 0 || place > characters.length + 1)
      throw args.error(
        `was given position ${place}, but '${text.slice(0, 40)}' has ${counted(characters.length, 'character')}.`,
      );
    const [start, end] = [Math.max(place - 1, 0), place].map((count) => characters.slice(0, count).join('').length);
    return { start, end };
  };
  return { shape, find, numbered: true };
}

function extraction(name: string, side: string, part: (text: string, start: number, end: number) => string): Builtin {
  return builtin({
    forms: [`t = ${name}(s, mark)`, `t = ${name}(s, position)`],
    summary: `What comes ${side} the first occurrence of a mark in each text. Without the mark it is missing.`,
    example: `${name}(string({'120/80'; '135/90'}), '/')`,
    seeAlso: ['extractBetween', 'split'],
    call(args) {
      const { shape, find } = markAt(args, 1);
      const parts = withEach(args, stringsAt(args, 0), shape, (text, at) => {
        const place = find(text, at);
        return place && part(text, place.start, place.end);
      });
      return [likeFirst(args, parts)];
    },
  });
}

export const extractBefore = extraction('extractBefore', 'before', (text, start) => text.slice(0, start));
export const extractAfter = extraction('extractAfter', 'after', (text, _, end) => text.slice(end));

export const extractBetween = builtin({
  forms: [
    't = extractBetween(s, opening, closing)',
    't = extractBetween(s, from, to)',
    "t = extractBetween(…, 'Boundaries', 'inclusive')",
  ],
  summary: 'What stands between two marks, each time that they occur, or from one position to another.',
  example: "extractBetween('mass (g), length (mm)', '(', ')')",
  seeAlso: ['extractBefore', 'extractAfter', 'regexp'],
  call(args) {
    const boundaries = args.takeOption('Boundaries', (at) => args.choice(at, ['inclusive', 'exclusive']));
    const [source, opening, closing] = [stringsAt(args, 0), markAt(args, 1), markAt(args, 2)];
    const keeps = ({ numbered }: typeof opening): boolean => (boundaries ? boundaries === 'inclusive' : numbered);
    const parts = (text: string, at: number): string[] => {
      const found: string[] = [];
      for (let from = 0; ; ) {
        const open = opening.find(text, at, from);
        const close = open && closing.find(text, at, open.end);
        if (!open || !close) return found;
        found.push(text.slice(keeps(opening) ? open.start : open.end, keeps(closing) ? close.end : close.start));
        if (opening.numbered || closing.numbered || close.end <= from) return found;
        from = close.end;
      }
    };
    const shapes = [opening.shape, closing.shape].filter((shape) => elementCount(shape) !== 1);
    if (shapes.some((shape) => elementCount(shape) !== source.count))
      throw args.error('needs one mark, or one for each text.');
    const result =
      shapes.length > 0
        ? withEach(args, source, shapes[0], (text, at) => parts(text, at)[0])
        : spread(args, source, (text) => parts(text, 0));
    return [likeFirst(args, result, true)];
  },
});

function insertion(name: string, side: 'start' | 'end'): Builtin {
  return builtin({
    forms: [`t = ${name}(s, mark, new)`, `t = ${name}(s, position, new)`],
    summary: `Puts a text ${side === 'start' ? 'before' : 'after'} each occurrence of a mark, or at a position.`,
    example: `${name}('2024-03', '-', ' ')`,
    seeAlso: ['replace', 'append'],
    call(args) {
      const [{ shape, find, numbered }, added] = [markAt(args, 1), args.text(2)];
      const inserted = (text: string, at: number): string => {
        let [result, done] = ['', 0];
        for (let place = find(text, at); place; ) {
          result += text.slice(done, place[side]) + added;
          done = place[side];
          place = numbered || place.end === place.start ? undefined : find(text, at, place.end);
        }
        return result + text.slice(done);
      };
      return [likeFirst(args, withEach(args, stringsAt(args, 0), shape, inserted))];
    },
  });
}

export const insertBefore = insertion('insertBefore', 'start');
export const insertAfter = insertion('insertAfter', 'end');
