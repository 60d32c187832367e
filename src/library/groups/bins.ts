// Numbers, dates and durations as categories: the bins that they fall in.
import { dense } from '../../core/array/dense';
import { edgesOfCount } from '../../core/statistics/bin-edges';
import { extentOf } from '../../core/statistics/extent';
import { UserError } from '../../core/user-error';
import { numeric } from '../../language/values/construct';
import { describeValue, isText, oneAsChars, textOf } from '../../language/values/convert';
import { isEncoded } from '../../language/values/encoded';
import type { Value } from '../../language/values/value';
import { categoricalOf } from '../categorical/make';
import { Categorical } from '../categorical/value';
import { DAY_NAMES, dayOfYear, MONTH_NAMES, partsOf, startOf, type Unit, weekdayOf } from '../datetime/calendar';
import { Datetime } from '../datetime/value';
import { commonKeys } from '../encoded/keys';
import { keysAsCodes } from '../encoded/storage';
import { binsOf } from '../reduce/bins';
import { keysOf, levelNames } from './grouping';

/** `[0, 5)`, `[5, 10]`. */
export function intervalNames(edges: Value): string[] {
  const ends = levelNames(edges);
  return ends.slice(1).map((end, k) => `[${ends[k]}, ${end}${k === ends.length - 2 ? ']' : ')'}`);
}

function betweenEdges(column: Value, given: Value): Categorical {
  const common = isEncoded(column) ? commonKeys([column, given]) : undefined;
  const [keys, limits] = (common?.keys ?? [column, given]).map((value) => keysOf(value, 'Sorting into bins'));
  let edges = limits;
  if (!common && limits.length === 1 && Number.isInteger(limits[0]) && limits[0] >= 1 && limits[0] <= 65_536) {
    const finite = keys.filter(Number.isFinite);
    const [low, high] = finite.length > 0 ? extentOf([finite]) : [0, 1];
    edges = edgesOfCount(low, high, limits[0]);
  }
  if (edges.length < 2 || !edges.every((edge, k) => k === 0 || edge > edges[k - 1]))
    throw new UserError('Bins need at least two edges in rising order, or for numbers their count.');
  const list = numeric(dense([edges.length, 1], edges));
  const names = intervalNames(common ? common.decode(list) : list);
  return new Categorical(
    column.shape,
    keysAsCodes(binsOf(dense(column.shape, keys), edges, names.length).re, names.length),
    names,
    true,
  );
}

/** How each period is named. A week goes by its first day. */
const PERIODS: Readonly<Record<Unit, string>> = {
  second: 'dd-MMM-yyyy HH:mm:ss',
  minute: 'dd-MMM-yyyy HH:mm',
  hour: 'dd-MMM-yyyy HH:mm',
  day: 'dd-MMM-yyyy',
  week: 'dd-MMM-yyyy',
  month: 'MMM-yyyy',
  quarter: 'QQQ yyyy',
  year: 'yyyy',
};

const numbers = (from: number, to: number): string[] =>
  Array.from({ length: to - from + 1 }, (_, k) => String(from + k));

/** What comes round again: the names, and each moment's one-based place among them. */
const CYCLES: Readonly<Record<string, readonly [names: readonly string[], place: (moment: number) => number]>> = {
  minuteofhour: [numbers(0, 59), (moment) => partsOf(moment).minute + 1],
  hourofday: [numbers(0, 23), (moment) => partsOf(moment).hour + 1],
  dayofweek: [numbers(1, 7), weekdayOf],
  dayname: [DAY_NAMES, weekdayOf],
  dayofmonth: [numbers(1, 31), (moment) => partsOf(moment).day],
  dayofyear: [numbers(1, 366), dayOfYear],
  monthofyear: [numbers(1, 12), (moment) => partsOf(moment).month],
  monthname: [MONTH_NAMES, (moment) => partsOf(moment).month],
  quarterofyear: [numbers(1, 4), (moment) => Math.ceil(partsOf(moment).month / 3)],
};

export const BIN_WORDS: readonly string[] = ['none', ...Object.keys(PERIODS), ...Object.keys(CYCLES)];

function inCalendar(dates: Datetime, word: string): Categorical {
  if (Object.hasOwn(CYCLES, word)) {
    const [names, place] = CYCLES[word];
    return new Categorical(dates.shape, keysAsCodes(dates.numbersBy(place).re, names.length), names, true);
  }
  const unit = word as Unit;
  const { shape, codes, categories } = categoricalOf(
    new Datetime(dates.shape, dates.numbersBy((moment) => startOf(moment, unit)).re, PERIODS[unit]),
  );
  return new Categorical(shape, codes, categories, true);
}

/** A variable in bins, under its new name. `bins` is their edges, their count, or one of `BIN_WORDS`. */
export function binned(name: string, column: Value, bins: Value): [string, Value] {
  const chars = oneAsChars(bins);
  if (!isText(chars)) return [`disc_${name}`, betweenEdges(column, bins)];
  const word = textOf(chars).toLowerCase();
  if (word === 'none') return [name, column];
  if (!BIN_WORDS.includes(word))
    throw new UserError(`There are no bins named '${word}'.`, `Choose from ${BIN_WORDS.join(', ')}.`);
  if (column instanceof Datetime) return [`${word}_${name}`, inCalendar(column, word)];
  throw new UserError(
    `Grouping by ${word} needs dates, but ${name} is ${describeValue(column)}.`,
    "Give 'none' for a variable that is not to be binned.",
  );
}
