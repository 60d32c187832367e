import type { Bytes } from '../bytes';
import type { StoredColumn, StoredTable } from '../table/model';
import { DAY, momentText, timerText } from '../text/dates';
import { encodeLines } from '../text/lines';
import { spellComplex, spellReal } from '../text/spell-number';
import { isMissing, readSpelledNumber } from '../text/spelled-number';
import { type CsvStyle, guarded, labelField, quoted, topLines } from './write';

export interface TableStyle extends Pick<CsvStyle, 'delimiter' | 'decimalSeparator' | 'rowsOnly'> {
  /** Puts every text in quotes, and not just those that need them. */
  readonly quoteTexts?: boolean;
}

/** A text goes bare if nothing can take it for anything else, whatever the delimiter is guessed to be. */
function textField(text: string, delimiter: string): string {
  const isPlain = /^\p{L}[^\p{Cc}",;|]*(?<!\s)$/u.test(text) && !text.includes(delimiter);
  const isOther = isMissing(text) || /^(?:true|false)$/i.test(text) || readSpelledNumber(text, '.') !== undefined;
  return isPlain && !isOther ? text : quoted(guarded(text));
}

/** Gives the field of a row, which is '' for a missing value. */
function speller(column: StoredColumn, delimiter: string, style: TableStyle): (row: number) => string {
  const safe = (field: string): string => (field.includes(delimiter) ? quoted(field) : field);
  switch (column.content) {
    case 'text': {
      const { codes, texts } = column;
      const fields = texts.map((text) => (style.quoteTexts ? quoted(guarded(text)) : textField(text, delimiter)));
      return (row) => (codes[row] < 0 ? '' : fields[codes[row]]);
    }
    case 'dates':
    case 'durations': {
      const { content, milliseconds } = column;
      const withTime = milliseconds.some((moment) => Math.abs(moment % DAY) > 0);
      const spell = (x: number): string => (content === 'dates' ? momentText(x, withTime) : timerText(x));
      return (row) => (Number.isNaN(milliseconds[row]) ? '' : safe(spell(milliseconds[row])));
    }
    case 'true or false':
      return (row) => String(column.re[row] !== 0);
    case 'numbers': {
      const { re, im } = column;
      const marked = (field: string): string =>
        style.decimalSeparator === ',' ? safe(field.replaceAll('.', ',')) : field;
      return (row) =>
        im?.[row] ? marked(spellComplex(re[row], im[row])) : Number.isNaN(re[row]) ? '' : marked(spellReal(re[row]));
    }
  }
}

function* tableLines({ height, columns, headings, rowNames }: StoredTable, style: TableStyle): Generator<string> {
  if (columns.length === 0) return;
  const comma = style.decimalSeparator === ',';
  const delimiter = style.delimiter ?? (comma ? ';' : ',');
  const texts = columns.flatMap((column) => (column.content === 'text' ? column.texts : []));
  const labels = headings && { columns: headings, rows: rowNames };
  if (!style.rowsOnly) yield* topLines(labels, columns.length, delimiter, comma, texts);
  const spellers = columns.map((column) => speller(column, delimiter, style));
  if (rowNames) spellers.unshift((row) => labelField(rowNames[row], delimiter));
  // Spaces leave no trace of an empty field, and a row of empty fields would be taken for no row.
  const gap = delimiter === ' ' ? '""' : '';
  const emptyRow = spellers.map(() => gap).join(delimiter);
  for (let row = 0; row < height; row++) {
    let line = spellers[0](row) || gap;
    for (let k = 1; k < spellers.length; k++) line += delimiter + (spellers[k](row) || gap);
    yield line === emptyRow && !gap ? `""${line}` : line;
  }
}

export function writeTableCsv(table: StoredTable, style: TableStyle = {}): Bytes {
  return encodeLines(tableLines(table, style));
}
