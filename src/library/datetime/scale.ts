import type { Scale } from '../../language/values/scale';
import type { Numeric, Value } from '../../language/values/value';
import { DAY, HOUR, MINUTE, momentOf, partsOf, SECOND, startOfDay, YEAR } from './calendar';
import { dateText, exactFormat, tokensOf } from './format';

/** The steps between ticks that a clock suggests, up to half a day. */
export const CLOCK_STEPS = [
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500],
  ...[SECOND, MINUTE].flatMap((unit) => [1, 2, 5, 10, 15, 30].map((count) => count * unit)),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
];

/** The least of 1, 2, 5, 10, 20, … that is at least `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** `origin` plus the multiples of `step`, from `low` to `high`. */
export function multiples(low: number, high: number, step: number, origin = 0): number[] {
  const first = Math.ceil((low - origin) / step);
  const count = Math.floor((high - origin) / step) - first + 1;
  return Array.from({ length: count > 0 && count < Infinity ? count : 0 }, (_, k) => origin + (first + k) * step + 0);
}

const written = (moment: number, format: string): string => dateText(moment, tokensOf(format));

/** Labels in the brief format, but in the full one at the start and wherever the larger unit changes. */
function labelled(values: number[], brief: string, full: string, larger: (moment: number) => number) {
  const labels = values.map((x, k) => written(x, k > 0 && larger(x) === larger(values[k - 1]) ? brief : full));
  return { values, labels };
}

const yearOf = (moment: number): number => partsOf(moment).year;
const FIRST_MONDAY = 4 * DAY;

function dateTicks(low: number, high: number, most: number): ReturnType<Scale['ticks']> {
  const least = (high - low) / Math.max(most - 1, 1);
  const clock = CLOCK_STEPS.find((step) => step >= least);
  if (clock) {
    const time = clock < SECOND ? 'HH:mm:ss.SSS' : clock < MINUTE ? 'HH:mm:ss' : 'HH:mm';
    return labelled(multiples(low, high, clock), time, `d MMM ${time}`, startOfDay);
  }
  const days = [1, 2, 7, 14].find((count) => count * DAY >= least);
  if (days) return labelled(multiples(low, high, days * DAY, FIRST_MONDAY), 'd MMM', 'd MMM yyyy', yearOf);
  const step = [1, 2, 3, 6].find((count) => (count * YEAR) / 12 >= least) ?? 12 * roundStep(Math.max(least / YEAR, 1));
  const [from, to] = [low, high].map(partsOf).map(({ year, month }) => 12 * year + month - 1);
  const values = multiples(from, to, step)
    .map((months) => momentOf(Math.floor(months / 12), (((months % 12) + 12) % 12) + 1, 1))
    .filter((moment) => moment >= low);
  return step < 12 ? labelled(values, 'MMM', 'MMM yyyy', yearOf) : labelled(values, 'yyyy', 'yyyy', yearOf);
}

export function dateScale(valuesAt: (numbers: Numeric) => Value): Scale {
  return {
    kind: 'dates',
    ticks: dateTicks,
    label: (x) => written(Math.round(x), exactFormat(Float64Array.of(Math.round(x)))),
    valuesAt,
  };
}
