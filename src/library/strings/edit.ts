// Changing and searching texts. Each function takes a char row, a cell array of texts or strings.
import type { Args } from '../../language/args';
import { type Builtin, builtin } from '../../language/builtin';
import { asGiven } from '../../language/text-arguments';
import type { Value } from '../../language/values/value';
import { anyOf, appended, checkLength, likeFirst, patternsAt, stringsAt } from './arguments';
import { Strings } from './value';

const edited = (args: Args, f: (text: string) => string): Value[] => [likeFirst(args, stringsAt(args, 0).map(f))];

/** Characters are counted by code point, as in a char array. */
const lengthOf = (text: string): number => text.length - (text.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0);

export const strlength = builtin({
  forms: ['n = strlength(s)'],
  summary: 'The number of characters in each text.',
  example: "strlength({'row', 'rowspace'})",
  seeAlso: ['numel', 'string'],
  call: (args) => [stringsAt(args, 0).numbers(lengthOf)],
});

export const append = builtin({
  forms: ['s = append(s1, s2, …)'],
  summary: 'Joins texts end to end, entry by entry, keeping their blanks.',
  example: "append('column ', {'a', 'b'})",
  seeAlso: ['strcat', 'join', 'plus'],
  call(args) {
    args.peek(0);
    const values = args.rest().map(asGiven);
    const result = appended(
      args,
      values.map((_, at) => stringsAt(args, at)),
    );
    if (values.some((value) => value instanceof Strings)) return [result];
    return [values.some(({ kind }) => kind === 'cell') ? result.cells() : result.asChars()];
  },
});

export const replace = builtin({
  forms: ['t = replace(s, old, new)'],
  summary: 'Replaces each occurrence of a text, or of any of several, by another or by its own partner.',
  example: "replace('a + b', {'a', 'b'}, {'x', 'y'})",
  seeAlso: ['erase', 'strrep', 'regexprep'],
  call(args) {
    const [olds, news] = [stringsAt(args, 1).texts(), stringsAt(args, 2).texts()];
    if (news.length !== 1 && news.length !== olds.length)
      throw args.error(`needs one new text, or one for each of the ${olds.length} old ones.`);
    const pattern = anyOf(patternsAt(args, 1).filter(Boolean));
    return edited(args, (text) => text.replace(pattern, (old) => news[olds.indexOf(old) % news.length] ?? ''));
  },
});

export const erase = builtin({
  forms: ['t = erase(s, pattern)'],
  summary: 'Removes each occurrence of a text, or of any of several.',
  example: "erase('$1,200', {'$', ','})",
  seeAlso: ['replace', 'strip'],
  call(args) {
    const pattern = anyOf(patternsAt(args, 1).filter(Boolean));
    return edited(args, (text) => text.replace(pattern, ''));
  },
});

function characterAt(args: Args, position: number): string | undefined {
  if (position >= args.count) return undefined;
  const character = args.text(position);
  if (lengthOf(character) === 1) return character;
  throw args.error(`needs one character, or 'left', 'right' or 'both', but was given '${character}'.`);
}

export const strip = builtin({
  forms: ['t = strip(s)', "t = strip(s, 'left')", 't = strip(…, character)'],
  summary: 'Removes blanks, or another character, from both ends of each text or from one.',
  example: "strip('00501', 'left', '0')",
  seeAlso: ['pad', 'strtrim'],
  call(args) {
    const side = args.takeFlag('left', 'right', 'both');
    const character = characterAt(args, 1);
    const stays = (each: string): boolean => (character ? each !== character : /\S/.test(each));
    return edited(args, (text) => {
      const characters = Array.from(text);
      const [first, last] = [characters.findIndex(stays), characters.findLastIndex(stays)];
      return first < 0
        ? ''
        : characters.slice(side === 'right' ? 0 : first, side === 'left' ? undefined : last + 1).join('');
    });
  },
});

export const pad = builtin({
  forms: ['t = pad(s)', 't = pad(s, n)', "t = pad(…, 'left', character)"],
  summary: 'Lengthens texts to n characters, or to the longest, with blanks on the right unless told.',
  example: "pad({'7', '42'}, 3, 'left', '0')",
  seeAlso: ['strip', 'blanks'],
  call(args) {
    const side = args.takeFlag('left', 'right', 'both');
    const sized = args.count > 1 && !args.isText(1);
    const width = sized
      ? args.integer(1, 0)
      : stringsAt(args, 0)
          .numbers(lengthOf, 0)
          .re.reduce((a, b) => Math.max(a, b), 0);
    const character = characterAt(args, sized ? 2 : 1) ?? ' ';
    checkLength(width);
    return edited(args, (text) => {
      const lacking = Math.max(width - lengthOf(text), 0);
      const before = side === 'left' ? lacking : side === 'both' ? lacking >> 1 : 0;
      return character.repeat(before) + text + character.repeat(lacking - before);
    });
  },
});

export const reverse = builtin({
  forms: ['t = reverse(s)'],
  summary: 'Each text backwards.',
  example: "reverse('stressed')",
  seeAlso: ['flip'],
  call: (args) => edited(args, (text) => Array.from(text).reverse().join('')),
});

function search(
  name: string,
  summary: string,
  sample: string,
  answer: (texts: Strings, patterns: string[], anyCase: boolean) => Value,
): Builtin {
  return builtin({
    forms: [`${name}(s, pattern)`, `${name}(s, pattern, 'IgnoreCase', true)`],
    summary,
    example: `${name}(${sample})`,
    seeAlso: ['contains', 'strfind'],
    call(args) {
      const anyCase = Boolean(args.takeOption('IgnoreCase', (at) => args.number(at)));
      return [answer(stringsAt(args, 0), patternsAt(args, 1), anyCase)];
    },
  });
}

export const count = search(
  'count',
  'How often a pattern, or any of several, occurs in each text.',
  "{'banana', 'plum'}, 'an'",
  (texts, patterns, anyCase) => {
    const pattern = anyOf(patterns, anyCase ? 'gi' : 'g');
    return texts.numbers((text) => text.match(pattern)?.length ?? 0, 0);
  },
);

export const matches = search(
  'matches',
  'True for each text that is the pattern, or one of several.',
  "{'yes', 'no', 'Y'}, {'yes', 'Y'}",
  (texts, patterns, anyCase) => {
    const key = (text: string): string => (anyCase ? text.toLowerCase() : text);
    const wanted = new Set(patterns.map(key));
    return texts.test((text) => wanted.has(key(text)));
  },
);
