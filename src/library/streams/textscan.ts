import { dense } from '../../core/array/dense';
import { checkpoint } from '../../core/interrupt';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { cellArray, numeric, scalar } from '../../language/values/construct';
import { className, type Value } from '../../language/values/value';
import { charMatrix, textCells, textsAt } from '../text/lines';
import { unescaped } from '../text/printf';
import { characterSet, plainText, type ScannedText } from '../text/scan';
import { type Conversion, escaped, FieldReader, type Layout } from './field-reader';
import { textOfFile } from './file-text';
import { advance, fileAt } from './open-files';

type Field = number | string;

const SPECIFIER = /%(\*?)(\d*)(?:\.(\d+))?(\[\^?\]?[^\]]*\]|[duf](?:8|16|32|64)?|[^%])|(?:%%|[^%\s])+/g;

function numberClass(letters: string): string {
  if (letters === 'f32') return 'single';
  if (!/^[du](8|16|32)?$/.test(letters)) return 'double';
  return `${letters[0] === 'u' ? 'u' : ''}int${letters.slice(1) || 32}`;
}

function conversionsOf(args: Args, format: string, layout: Layout): Conversion[] {
  return Array.from(format.matchAll(SPECIFIER)).flatMap(([written, skip, digits, decimals, letters]): Conversion[] => {
    const common = { written, isKept: skip === '', width: Number(digits) || Infinity, className: 'char' };
    if (letters === undefined) {
      // A delimiter is taken with the field before it.
      const literal = written.replaceAll('%%', '%');
      const own = layout.delimiters.reduce(
        (rest, one) => (rest.startsWith(one) ? rest.slice(one.length) : rest),
        literal,
      );
      return own ? [{ ...common, kind: 'literal', pattern: new RegExp(escaped(own), 'y') }] : [];
    }
    if (letters[0] === '[') return [{ ...common, kind: 'set', pattern: characterSet(letters, '*') }];
    if (letters === 's' || letters === 'q') return [{ ...common, kind: letters }];
    if (letters === 'c') return [{ ...common, kind: 'c', width: Number(digits) || 1 }];
    if (!/^[dufn]/.test(letters)) throw args.error(`has no conversion ${written}.`, 'Use %f, %d, %s, %q, %c or %[…].');
    const fraction = decimals === undefined ? '\\d*' : `\\d{0,${decimals}}`;
    const pattern = new RegExp(`[+-]?(?:(?:\\d+\\.?${fraction}|\\.\\d+)(?:[ed][+-]?\\d+)?|inf|nan)`, 'iy');
    return [{ ...common, kind: 'number', pattern, className: numberClass(letters) }];
  });
}

function layoutOf(args: Args, { encode }: ScannedText): Layout {
  const words = (at: number): string[] => textsAt(args, at).map((word) => encode(unescaped(word)));
  const characters = (at: number): string[] =>
    args.isText(at) ? [...unescaped(args.text(at))].map(encode) : words(at);
  args.takeOption('EndOfLine', (at) => args.choice(at, ['\\n', '\\r', '\\r\\n', '\n', '\r', '\r\n']));
  return {
    delimiters: args.takeOption('Delimiter', characters)?.filter(Boolean) ?? [],
    blanks: args.takeOption('Whitespace', words)?.join('') ?? ' \b\t',
    mergesDelimiters: Boolean(args.takeOption('MultipleDelimsAsOne', (at) => args.number(at))),
    comment: args.takeOption('CommentStyle', words) ?? [],
    placeholders: args.takeOption('TreatAsEmpty', words)?.filter(Boolean) ?? [],
    emptyValue: args.takeOption('EmptyValue', (at) => args.number(at)) ?? NaN,
  };
}

/** Fills a column for each conversion, and gives the conversion that the text did not fit, if there is one. */
function readRecords(
  reader: FieldReader,
  conversions: Conversion[],
  columns: Field[][],
  most: number,
): Conversion | undefined {
  for (let count = 0; count < most; count++) {
    if ((count & 1023) === 0) checkpoint();
    reader.startRecord();
    const start = reader.at;
    if (reader.isDone) break;
    for (const [k, conversion] of conversions.entries()) {
      const field = reader.read(conversion);
      if (field === undefined) return conversion;
      if (conversion.isKept) columns[k].push(field);
    }
    reader.endRecord();
    if (reader.at === start) return conversions[0];
  }
  return undefined;
}

function columnValue(args: Args, { kind, className: name }: Conversion, fields: Field[], asStrings: boolean): Value {
  const shape = [fields.length, 1];
  if (kind === 'c') return charMatrix(fields as string[]);
  if (kind === 'number')
    return args.session.call(name, [numeric(dense(shape, Float64Array.from(fields as number[])))])[0];
  const cells = textCells(shape, fields as string[]);
  return asStrings ? args.session.call('string', [cells])[0] : cells;
}

/** Neighbouring columns of one class as one array. */
function collected(args: Args, columns: readonly Value[]): Value[] {
  const groups: Value[][] = [];
  for (const [k, column] of columns.entries()) {
    if (k > 0 && className(column) === className(columns[k - 1])) groups[groups.length - 1].push(column);
    else groups.push([column]);
  }
  return groups.map((group) => args.session.call('horzcat', group)[0]);
}

export const textscan = builtin({
  forms: [
    'C = textscan(f, format)',
    'C = textscan(text, format, n)',
    "[C, position] = textscan(…, 'Delimiter', ',', 'HeaderLines', 1)",
  ],
  summary:
    'Reads columns from a file or a text, one cell for each of %f, %d, %s, %q, %c and %[…]. Also takes CollectOutput, CommentStyle, EmptyValue, TreatAsEmpty and MultipleDelimsAsOne.',
  example: "C = textscan('a,1.5 b,2', '%c %f', 'Delimiter', ',');\nC{2}",
  seeAlso: ['fscanf', 'readmatrix', 'fopen'],
  call(args) {
    const { session } = args;
    const file = args.isText(0) ? undefined : fileAt(args, 'reading');
    const source = file ? textOfFile(session, file) : plainText(args.text(0));
    const layout = layoutOf(args, source);
    const headerLines = args.takeOption('HeaderLines', (at) => args.integer(at, 0)) ?? 0;
    const collects = args.takeOption('CollectOutput', (at) => args.number(at));
    const isLenient = args.takeOption('ReturnOnError', (at) => args.number(at)) !== 0;
    const asStrings = args.takeOption('TextType', (at) => args.choice(at, ['char', 'string'])) === 'string';
    const format = args.has(1) ? source.encode(unescaped(args.text(1))) : '';
    const repeats = args.count > 2 && !args.isText(2) ? args.number(2) : -1;
    args.finish();

    const reader = new FieldReader(source, layout);
    for (let k = 0; k < headerLines && !reader.isDone; k++) reader.skipLine();
    const conversions = conversionsOf(args, format.trim() || '%f'.repeat(reader.countFields() || 1), layout);
    const columns = conversions.map((): Field[] => []);
    const misfit =
      conversions.length > 0 && readRecords(reader, conversions, columns, repeats < 0 ? Infinity : repeats);
    const rest = source.content.slice(reader.at, reader.at + 40).trim();
    if (misfit && rest) {
      const line = source.content.slice(0, reader.at + source.content.slice(reader.at).search(/\S/)).split('\n').length;
      const complaint = `stopped on line ${line}, where "${source.decode(rest.split(/[\r\n]/)[0])}" does not fit ${misfit.written}.`;
      if (!isLenient) throw args.error(complaint);
      session.note(`textscan ${complaint}`);
    }
    const height = Math.max(0, ...columns.map(({ length }) => length));
    const values = conversions.flatMap((conversion, k) => {
      while (collects && columns[k].length < height)
        columns[k].push(conversion.kind === 'number' ? layout.emptyValue : '');
      return conversion.isKept ? [columnValue(args, conversion, columns[k], asStrings)] : [];
    });
    if (file) advance(session, file, reader.at, reader.isDone);
    const results = collects ? collected(args, values) : values;
    return [cellArray([1, results.length], results), scalar(reader.at)];
  },
});
