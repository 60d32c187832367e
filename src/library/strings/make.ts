import { checkedCount, checkedItems } from '../../core/array/shape';
import { stepping } from '../../core/array/subscript';
import { builtin } from '../../language/builtin';
import { select } from '../../language/indexing/read';
import { QUOTES } from '../../language/runtime/quotes';
import { text, truth } from '../../language/values/construct';
import { asChars, toDoubles } from '../../language/values/convert';
import { isEncoded } from '../../language/values/encoded';
import type { Value } from '../../language/values/value';
import { Timed } from '../encoded/timed';
import { conversionCount, formatText } from '../text/printf';
import { likeFirst } from './arguments';
import { holdsText, Strings, stringsOf, toStrings } from './value';

export const string = builtin({
  forms: ['s = string(A)', 's = string(dates, format)'],
  summary: 'Makes strings, in which a whole text is one entry, from characters, numbers, categories or dates.',
  example: "names = string({'North', 'South'}) + ' ' + (1:2)",
  seeAlso: ['quotes', 'char', 'strlength', 'split'],
  anyClass: true,
  call(args) {
    const value = args.value(0);
    return [toStrings(value instanceof Timed && args.count > 1 ? value.withFormat(args.text(1)) : value)];
  },
});

export const strings = builtin({
  forms: ['s = strings(m, n)'],
  summary: 'An array of empty strings.',
  example: "s = strings(1, 3);\ns(2) = 'middle'",
  seeAlso: ['string', 'cell'],
  call(args) {
    const shape = args.shape(0);
    return [new Strings(shape, new Int32Array(checkedCount(shape)), [''])];
  },
});

export const quotes = builtin({
  forms: ['quotes string', 'quotes char', 'kind = quotes'],
  summary: 'Sets what text in double quotes is from here on: a string, as in MATLAB, or a char array, as in Octave.',
  example: 'quotes string\n"x = " + 3',
  seeAlso: ['string', 'format'],
  call(args) {
    if (args.count === 0) return [text(args.session.get(QUOTES))];
    args.session.set(QUOTES, args.choice(0, ['string', 'char']));
    return [];
  },
});

export const isStringScalar = builtin({
  forms: ['tf = isStringScalar(A)'],
  summary: 'True for a single string.',
  example: "isStringScalar(string('one'))",
  seeAlso: ['isstring', 'ischar'],
  lazy: true,
  call(args) {
    const value = args.raw(0);
    return [truth(value instanceof Strings && value.count === 1)];
  },
});

export const convertStringsToChars = builtin({
  forms: ['[A, B, …] = convertStringsToChars(A, B, …)'],
  summary: 'Turns a string into a char row and a string array into a cell array. Other values stay as they are.',
  example: "convertStringsToChars(string('one'))",
  seeAlso: ['convertCharsToStrings', 'char', 'cellstr'],
  anyClass: true,
  call: (args) => args.rest().map(asChars),
});

export const convertCharsToStrings = builtin({
  forms: ['[A, B, …] = convertCharsToStrings(A, B, …)'],
  summary: 'Turns char rows and cell arrays of them into strings. Other values stay as they are.',
  example: "convertCharsToStrings({'one', 'two'})",
  seeAlso: ['convertStringsToChars', 'string'],
  anyClass: true,
  call: (args) => args.rest().map((value) => (holdsText(value) ? toStrings(value) : value)),
});

export const compose = builtin({
  forms: ['s = compose(format, A, …)'],
  summary:
    'As sprintf, but gives one text for each row of the data, and another column each time the format is used up.',
  example: "compose('%d cups at %.2f', [12; 9], [2.5; 3])",
  seeAlso: ['sprintf', 'string'],
  anyClass: true,
  call(args) {
    const format = args.text(0);
    const arrays = args
      .rest(1)
      .map((value) => (holdsText(value) ? toStrings(value) : isEncoded(value) ? value : toDoubles(value, 'compose')));
    const height = arrays.find(({ shape }) => shape[0] !== 1)?.shape[0] ?? 1;
    if (arrays.some(({ shape }) => shape.length > 2 || (shape[0] !== 1 && shape[0] !== height)))
      throw args.error('needs matrices with the same number of rows, or with one row.');
    const places = arrays.flatMap((array) => Array.from({ length: array.shape[1] }, (_, j) => ({ array, j })));
    const each = Math.max(conversionCount(format), 1);
    const shape = [height, Math.max(Math.ceil(places.length / each), 1)];
    const texts = Array.from({ length: checkedItems(shape) }, (_, k) => {
      const [row, first] = [k % height, Math.floor(k / height) * each];
      const items = places
        .slice(first, first + each)
        .map(({ array, j }): Value => select(array, [stepping(row % array.shape[0], 1), stepping(j, 1)]));
      return formatText(format, items);
    });
    return [likeFirst(args, stringsOf(texts, shape), true)];
  },
});
