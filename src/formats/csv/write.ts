import type { Dense } from '../../core/array/dense';
import type { Bytes } from '../bytes';
import { type Headings, headingRow } from '../matrix';
import { encodeLines } from '../text/lines';
import { spellComplex, spellReal } from '../text/spell-number';
import { readSpelledNumber } from '../text/spelled-number';

export interface CsvStyle {
  /** A comma unless given, or a semicolon beside decimal commas. */
  readonly delimiter?: string;
  readonly decimalSeparator?: '.' | ',';
  /** Spells a real number, if not in the shortest digits that read back exactly. */
  readonly spell?: (x: number) => string;
  /** Leaves out all that stands above the data, for adding to a file. */
  readonly rowsOnly?: boolean;
  /** Blank rows above the data and blank columns before it. */
  readonly margin?: { readonly rows: number; readonly columns: number };
}

/** The `Delimiter` option that stands for a delimiter. */
export function delimiterOption(delimiter: string): string {
  return { '\t': 'tab', ' ': 'space', '': 'none' }[delimiter] ?? delimiter;
}

/** A spreadsheet takes text that starts like a formula as one, unless an apostrophe comes first. */
export function inertText(text: string): string {
  return /^'*(\s*[=+\-@]|[\t\r])/.test(text) ? `'${text}` : text;
}

/** Quotes cannot tell the label `1,5` from a number that needs them for its comma, so it gets an apostrophe too. */
export function guarded(label: string): string {
  const bare = label.replace(/^'+/, '');
  const isNumber = bare.includes(',') && (readSpelledNumber(bare, ',') ?? readSpelledNumber(bare, '.'));
  return isNumber ? `'${label}` : inertText(label);
}

/** The label that was written as this text. */
export function withoutGuard(text: string): string {
  return text.startsWith("'") && guarded(text.slice(1)) === text ? text.slice(1) : text;
}

export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** Only a plain word goes bare: quotes tell a heading such as `2024` or `NA` from data. */
export function labelField(label: string, delimiter: string): string {
  const plain = /^\p{L}[\p{L}\p{N}_.]*$/u.test(label) && !label.includes(delimiter);
  return plain && !/^(na|nan|nani|inf\w*|null|none|true|false|missing)$/i.test(label) ? label : quoted(guarded(label));
}

/** `texts` are those of the rows. */
export function topLines(
  headings: Headings | undefined,
  columns: number,
  delimiter: string,
  comma: boolean,
  texts: readonly string[] = [],
): string[] {
  const names = headingRow(headings, columns);
  const lines = names ? [names.map((name) => labelField(name, delimiter)).join(delimiter)] : [];
  // A lone column of decimal commas would look like two columns.
  if (comma && columns === 1 && !headings?.rows && delimiter !== ',') lines.unshift(`sep=${delimiter}`);
  // Excel needs the byte-order mark to see UTF-8.
  if (
    lines.length > 0 &&
    [headings?.rows, names, texts].some((list) => list?.some((label) => /\P{ASCII}/u.test(label)))
  )
    lines[0] = `\ufeff${lines[0]}`;
  return lines;
}

function* csvLines(matrix: Dense, headings: Headings | undefined, style: CsvStyle): Generator<string> {
  const { re, im, shape } = matrix;
  const rows = shape[0];
  const columns = shape.slice(1).reduce((count, size) => count * size);
  const comma = style.decimalSeparator === ',';
  const delimiter = style.delimiter ?? (comma ? ';' : ',');
  const { spell } = style;
  const entry = (at: number): string => {
    if (!spell) return im ? spellComplex(re[at], im[at]) : spellReal(re[at]);
    return im ? `${spell(re[at])}${im[at] < 0 ? '-' : '+'}${spell(Math.abs(im[at])).trim()}i` : spell(re[at]);
  };
  if (!style.rowsOnly) yield* topLines(headings, columns, delimiter, comma);
  const margin = style.margin ?? { rows: 0, columns: 0 };
  for (let i = 0; i < margin.rows; i++) yield delimiter.repeat(Math.max(margin.columns + columns - 1, 0));
  for (let i = 0; i < rows && columns > 0; i++) {
    let line = headings?.rows ? labelField(headings.rows[i], delimiter) + delimiter : delimiter.repeat(margin.columns);
    for (let j = 0, at = i; j < columns; j++, at += rows) {
      let field = entry(at);
      if (comma) field = field.replaceAll('.', ',');
      if (comma && delimiter === ',' && field.includes(',')) field = quoted(field);
      line += j === 0 ? field : delimiter + field;
    }
    yield line;
  }
}

/** Pages of an array of more than two dimensions stand side by side, as in MATLAB. */
export function writeCsv(matrix: Dense, headings: Headings | undefined, style: CsvStyle = {}): Bytes {
  return encodeLines(csvLines(matrix, headings, style));
}
