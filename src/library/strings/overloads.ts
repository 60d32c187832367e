// The functions that are written for characters, given strings.
import { dense } from '../../core/array/dense';
import type { Args } from '../../language/args';
import { forEachName, type Overload } from '../../language/builtin';
import { cellArray, numeric, text } from '../../language/values/construct';
import { asChars, isText, oneAsChars, textOf, toNumeric } from '../../language/values/convert';
import { isEncoded } from '../../language/values/encoded';
import type { Value } from '../../language/values/value';
import { compare, comparisons, shared } from '../encoded/overloads';
import { takeNumbers } from '../encoded/storage';
import { textCells } from '../text/lines';
import { appended } from './arguments';
import { holdsText, Strings, toStrings } from './value';

const withChars = (args: Args, wanted: number): Value[] =>
  args.session.call(args.functionName, args.rest().map(asChars), Math.max(wanted, 1));

/** A result with strings wherever it has text. */
function stringified(value: Value): Value {
  if (holdsText(value)) return toStrings(value);
  return value.kind === 'cell' ? cellArray(value.shape, value.items.map(stringified)) : value;
}

/** For a function of each text by itself: it is called once, on the different texts. `ifMissing` is for results that are numbers. */
function onDictionary(ifMissing = NaN): Overload {
  return (args, wanted) => {
    const source = args.raw(0);
    if (!(source instanceof Strings)) return undefined;
    const { shape, codes, dictionary } = source;
    const values = [textCells([dictionary.length, 1], dictionary), ...args.rest(1)];
    return args.session.call(args.functionName, values, Math.max(wanted, 1)).map((result) => {
      if (result.kind === 'cell')
        return new Strings(
          shape,
          codes,
          result.items.map((item) => textOf(toNumeric(item, 'Text'))),
        );
      const { re, im, kind } = toNumeric(result, 'Text');
      return numeric(dense(shape, takeNumbers(re, codes, ifMissing), im && takeNumbers(im, codes, 0)), kind);
    });
  };
}

/** Comparing a column with one text is the usual filter, and needs no sorting. */
const equality: Overload = (args, wanted) => {
  const [a, b] = [args.raw(0), args.raw(1)];
  const [many, one] = a instanceof Strings && a.count !== 1 ? [a, b] : [b, a];
  if (!(many instanceof Strings) || !isText(oneAsChars(one))) return compare(args, wanted);
  const [sought, differs] = [toStrings(one).textAt(0), args.functionName === 'ne'];
  return [many.test((each) => (each === sought) !== differs, differs)];
};

const sameText: Overload = (args, wanted) =>
  isText(oneAsChars(args.peek(1))) ? onDictionary(0)(args, wanted) : undefined;

const plus: Overload = (args) => {
  args.peek(1);
  const values = args.rest();
  return [appended(args, values.map(toStrings))];
};

export const overloads: Record<string, Overload> = {
  ...shared,
  ...comparisons,
  ...forEachName('eq ne', equality),
  ...forEachName('upper lower strtrim deblank strrep regexprep strtok str2double', onDictionary()),
  ...forEachName('contains startsWith endsWith', onDictionary(0)),
  ...forEachName('strcmp strcmpi strncmp strncmpi', sameText),
  ...forEachName('strjoin strsplit sprintf regexp regexpi fileparts', (args, wanted) => {
    const [first, ...others] = args.rest();
    if (!(first instanceof Strings)) return undefined;
    const chars = args.functionName === 'strjoin' ? first.cells() : first.asChars();
    return args.session.call(args.functionName, [chars, ...others], Math.max(wanted, 1)).map(stringified);
  }),
  ...forEachName('char num2str isspace isletter isdigit isupper islower', withChars),
  fullfile: (args, wanted) => withChars(args, wanted).map(stringified),
  plus,
  strcat: (args) => (args.rest().every(holdsText) ? [appended(args, args.rest().map(toStrings))] : undefined),
  cellstr: (args) => (isEncoded(args.raw(0)) ? [toStrings(args.raw(0)).cells()] : undefined),
  double: (args) => args.session.call('str2double', [args.raw(0)]),
  mat2str(args) {
    const source = args.raw(0);
    if (!(source instanceof Strings) || source.shape.length > 2) return undefined;
    const [height, width] = source.shape;
    const entry = (at: number): string =>
      source.textAt(at)?.replaceAll('"', '""').replace(/^.*$/s, '"$&"') ?? 'missing';
    const rows = Array.from({ length: height }, (_, i) =>
      Array.from({ length: width }, (_, j) => entry(i + j * height)).join(' '),
    );
    return [text(source.count === 1 ? rows[0] : `[${rows.join(';')}]`)];
  },
};
