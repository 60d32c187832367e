// What the grid's summaries and menus say of the columns of a table or matrix.

import { dense } from '../../../core/array/dense';
import { counted } from '../../../core/user-error';
import type { ColumnType, Sheet } from '../../../language/display/sheet';
import { numeric } from '../../../language/values/construct';
import { isText, textOf, variablesOf } from '../../../language/values/convert';
import { type Encoded, isEncoded } from '../../../language/values/encoded';
import { isNumeric, type Value } from '../../../language/values/value';
import { type ColumnSummary, summarize } from '../summary';

/** What the code for a step needs to know of a column. */
export interface ColumnFacts {
  /** Empty if it has none, or shares it with another column. */
  readonly name: string;
  /** Its one-based place among the variables. */
  readonly position: number;
  /** 'other' for what no step can use, such as a part of a variable that is several columns wide. */
  readonly type: ColumnType;
  readonly missing: number;
  /** For texts, categories and true or false: how many different values it has. */
  readonly distinct?: number;
  /** For texts: true if they are in a cell array, which `==` does not compare. */
  readonly inCells?: boolean;
  /** Of the finite values. Dates and durations are in milliseconds. */
  readonly range?: readonly [number, number];
  /** True if all numbers are whole, or no date has a time of day. */
  readonly whole?: boolean;
}

export interface Tally {
  readonly distinct: number;
  readonly missing: number;
  /** The commonest values, with their counts. */
  readonly commonest: readonly (readonly [text: string, count: number])[];
}

export const DAY = 86_400_000;
const MOST_TALLIED = 200;
const MOST_BARS = 16;
const NAMED: readonly ColumnType[] = ['text', 'category', 'logical'];

/** A column of the sheet as an array, and what it holds. Undefined where the sheet has no such arrays. */
export function columnAt(value: Value, sheet: Sheet, page: number, j: number): [Value, ColumnType] | undefined {
  if (sheet.column && sheet.columnTypes) return [sheet.column(j, page), sheet.columnTypes[j]];
  if (!isNumeric(value) || value.kind === 'char' || value.im) return undefined;
  const start = sheet.rows * (j + sheet.columns * page);
  return [numeric(dense([sheet.rows, 1], value.re.subarray(start, start + sheet.rows))), 'number'];
}

/** A small whole number for each entry, the same for equal entries and NaN for a missing one, and how it reads. */
function numbered(column: Value): { keys: Float64Array; textOfKey(key: number): string } {
  if (isEncoded(column))
    return { keys: column.keys(), textOfKey: (key) => column.withKeys(Float64Array.of(key), [1, 1]).textAt(0) ?? '' };
  if (isNumeric(column)) return { keys: column.re, textOfKey: (key) => String(key !== 0) };
  const places = new Map<string, number>();
  const keys = Float64Array.from(column.kind === 'cell' ? column.items : [], (item) => {
    const text = isText(item) ? textOf(item) : '';
    if (text && !places.has(text)) places.set(text, places.size);
    return places.get(text) ?? NaN;
  });
  const texts = [...places.keys()];
  return { keys, textOfKey: (key) => texts[key] };
}

const tallies = new WeakMap<Value, Tally>();

/** For a column of texts, categories, or true and false. */
export function tallyOf(column: Value): Tally {
  const known = tallies.get(column);
  if (known) return known;
  const { keys, textOfKey } = numbered(column);
  let [largest, missing] = [0, 0];
  for (let k = 0; k < keys.length; k++) if (keys[k] > largest) largest = keys[k];
  const counts = new Int32Array(largest + 1);
  for (let k = 0; k < keys.length; k++) {
    if (Number.isNaN(keys[k])) missing++;
    else counts[keys[k]]++;
  }
  const used = Array.from(counts.keys()).filter((key) => counts[key] > 0);
  const commonest = used
    .sort((a, b) => counts[b] - counts[a])
    .slice(0, MOST_TALLIED)
    .map((key) => [textOfKey(key), counts[key]] as const);
  const tally = { distinct: used.length, missing, commonest };
  tallies.set(column, tally);
  return tally;
}

/** Dates go without their time of day, which does not fit over a column, unless they all fall within a day or so. */
function timeSummary(column: Encoded): ColumnSummary {
  const summary = summarize(numeric(dense([column.count, 1], column.keys())), 0, 0);
  if (!summary.texts) return summary;
  const byDay = column.meaning === 'date' && summary.max - summary.min >= 2 * DAY;
  const ends = Float64Array.of(summary.min, summary.max).map((key) => (byDay ? Math.floor(key / DAY) * DAY : key));
  const shown = column.withKeys(ends, [2, 1]);
  const end = (k: number): string => shown.textAt(k) ?? '';
  return {
    ...summary,
    texts: undefined,
    lines: [
      ['from', end(0)],
      ['to', end(1)],
    ],
  };
}

export function columnSummary(column: Value, type: ColumnType): ColumnSummary {
  if (type === 'number' && isNumeric(column)) return summarize(column, 0, 0);
  if (isEncoded(column) && !NAMED.includes(type)) return timeSummary(column);
  const blank = { min: Infinity, max: -Infinity, infinite: 0, ofSizes: false };
  if (type === 'other') return { ...blank, missing: 0, histogram: [] };
  const { distinct, missing, commonest } = tallyOf(column);
  const others = [counted(distinct - 1, 'other'), column.shape[0] - missing - commonest[0]?.[1]] as const;
  const lines = (distinct > 2 ? [commonest[0], others] : commonest).map(
    ([text, count]) => [text.slice(0, 80), count.toLocaleString('en-US')] as const,
  );
  return { ...blank, missing, histogram: commonest.slice(0, MOST_BARS).map(([, count]) => count), lines };
}

function contentFacts(column: Value, type: ColumnType): Omit<ColumnFacts, 'name' | 'position'> {
  if (NAMED.includes(type)) {
    const { distinct, missing } = tallyOf(column);
    return { type, missing, distinct, inCells: column.kind === 'cell' };
  }
  const keys = isEncoded(column) ? column.keys() : isNumeric(column) && !column.im ? column.re : undefined;
  if (!keys) return { type: 'other', missing: 0 };
  const unit = type === 'date' ? DAY : 1;
  let [min, max, missing, whole] = [Infinity, -Infinity, 0, true];
  for (let k = 0; k < keys.length; k++) {
    const key = keys[k];
    if (Number.isNaN(key)) missing++;
    if (!Number.isFinite(key)) continue;
    if (key < min) min = key;
    if (key > max) max = key;
    whole &&= Number.isInteger(key / unit);
  }
  return { type, missing, whole, range: min <= max ? [min, max] : undefined };
}

/** One for each column of the sheet. */
export function factsOf(value: Value, sheet: Sheet): ColumnFacts[] {
  const widths = variablesOf(value)?.columns.map(({ shape }) => shape[1]) ?? new Array<number>(sheet.columns).fill(1);
  const names = sheet.labels?.columns ?? [];
  const uses = new Map<string, number>();
  for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  return widths
    .flatMap((width, variable) => new Array<number>(width).fill(variable))
    .map((variable, j) => {
      const column = widths[variable] === 1 ? columnAt(value, sheet, 0, j) : undefined;
      const content = column ? contentFacts(...column) : ({ type: 'other', missing: 0 } as const);
      return { name: uses.get(names[j]) === 1 ? names[j] : '', position: variable + 1, ...content };
    });
}
