// Finding a value in a grid, most of which is not on the page.
import type { Sheet } from '../../../language/display/sheet';
import { isText, textOf } from '../../../language/values/convert';
import { type Encoded, isEncoded } from '../../../language/values/encoded';
import { isNumeric, type Value } from '../../../language/values/value';
import { columnAt, DAY } from './columns';

export interface Search {
  readonly text: string;
  readonly page: number;
  /** Where it starts, counting cells along the rows from zero. It goes round the end. */
  readonly from: number;
  readonly backwards: boolean;
}

export interface Found {
  readonly count: number;
  /** The first match from where the search starts, and its one-based place among all the matches. */
  readonly match?: { readonly row: number; readonly column: number; readonly ordinal: number };
}

type Test = (row: number) => boolean;

const ROWS_AT_ONCE = 4096;

/** A number matches all that round to it at the decimals that it has, so what a cell shows finds that cell. */
function numberTest(entries: Float64Array, text: string): Test | undefined {
  if (text === 'nan') return (row) => Number.isNaN(entries[row]);
  const spelled = text.replace('−', '-').replace(/inf$/, 'Infinity');
  const sought = Number(spelled);
  if (Number.isNaN(sought)) return undefined;
  const [, decimals = '', exponent = '0'] = /\.(\d+)(?:e(.+))?$/.exec(spelled) ?? [];
  const slack = decimals ? 0.5 * 10 ** (Number(exponent) - decimals.length) : 0;
  return (row) => entries[row] === sought || Math.abs(entries[row] - sought) <= slack;
}

/** Each different value is read once. Without a colon in the text, so is each day, and its times are not searched. */
function encodedTest(column: Encoded, text: string): Test {
  const keys = column.keys();
  const byDay = column.meaning === 'date' && !text.includes(':');
  const known = new Map<number, boolean>();
  const holds = (shown = column.missingText): boolean =>
    (byDay ? shown.replace(/[ T]?\d+:[\d:.]+/, '') : shown).toLowerCase().includes(text);
  return (row) => {
    const key = byDay ? Math.floor(keys[row] / DAY) : keys[row];
    let matches = known.get(key);
    if (matches === undefined) {
      matches = holds(column.textAt(row)) || (column.meaning === 'date' && holds(column.exactTextAt(row)));
      known.set(key, matches);
    }
    return matches;
  };
}

/** For any sheet: by the text that its cells show. Rows must be asked for in order. */
function shownTest(sheet: Sheet, page: number, column: number, text: string): Test {
  let texts: readonly string[] = [];
  return (row) => {
    if (row % ROWS_AT_ONCE === 0) {
      const rows = Math.min(ROWS_AT_ONCE, sheet.rows - row);
      texts = sheet.cells({ page, row, column, rows, columns: 1 }, 'short').texts;
    }
    const item = sheet.item?.(row, column, page);
    return (item && isText(item) ? textOf(item) : texts[row % ROWS_AT_ONCE]).toLowerCase().includes(text);
  };
}

function columnTest(value: Value, sheet: Sheet, page: number, j: number, text: string): Test | undefined {
  const [column, type] = columnAt(value, sheet, page, j) ?? [];
  if (column && isEncoded(column)) return encodedTest(column, text);
  if (column && isNumeric(column) && !column.im)
    return type === 'logical' ? (row) => String(column.re[row] !== 0) === text : numberTest(column.re, text);
  const { re, im } =
    sheet.content === 'numbers' ? sheet.cells({ page, row: 0, column: j, rows: 1, columns: 1 }, 'short') : {};
  if (!re || im) return shownTest(sheet, page, j, text);
  const entries = sheet.cells({ page, row: 0, column: j, rows: sheet.rows, columns: 1 }, 'short').re;
  return entries && numberTest(entries, text);
}

/** A heading counts as part of the first cell under it, and a row's name as part of the first cell beside it. */
export function find(value: Value, sheet: Sheet, { text: typed, page, from, backwards }: Search): Found {
  const text = typed.trim().toLowerCase();
  if (!text) return { count: 0 };
  const { rows, columns, labels } = sheet;
  const names = (label = ''): boolean => label.toLowerCase().includes(text);
  // The cells before `split` are those up to the start when going backwards, and those short of it otherwise.
  const split = from + Number(backwards);
  let [count, before, first, last, lastBefore, firstAfter] = [0, 0, Infinity, -1, -1, Infinity];
  for (let j = 0; j < columns; j++) {
    const test = columnTest(value, sheet, page, j, text);
    const [rowNames, headed] = [j === 0 ? labels?.rows : undefined, names(labels?.columns?.[j])];
    for (let row = 0; row < (test || rowNames ? rows : 1); row++) {
      if (!test?.(row) && !(row === 0 && headed) && !(rowNames && names(rowNames[row]))) continue;
      const cell = row * columns + j;
      count++;
      first = Math.min(first, cell);
      last = Math.max(last, cell);
      if (cell >= split) firstAfter = Math.min(firstAfter, cell);
      else {
        before++;
        lastBefore = Math.max(lastBefore, cell);
      }
    }
  }
  if (count === 0) return { count };
  const earlier = before > 0 ? [lastBefore, before] : [last, count];
  const later = before < count ? [firstAfter, before + 1] : [first, 1];
  const [cell, ordinal] = backwards ? earlier : later;
  return { count, match: { row: Math.floor(cell / columns), column: cell % columns, ordinal } };
}
