// Tells headings that are numbers, such as years and wavelengths, from a first row of data.
import { isNumber, Kind } from './rows';
import { filled, type SampleRow } from './sample';
import type { Survey } from './survey';

/** A likely row is taken as headings and a possible one as data. The user is told of both. */
export type Verdict = 'certain' | 'likely' | 'possible';

/** More rows below add little to the comparison. */
const COMPARED_ROWS = 50;

const isYear = (number: number): boolean => Number.isInteger(number) && number >= 1700 && number <= 2200;
const share = <T>(items: readonly T[], test: (item: T) => boolean): number => items.filter(test).length / items.length;
const stepsOf = (numbers: readonly number[]): number[] => numbers.slice(1).map((number, k) => number - numbers[k]);

function isOrdered(numbers: readonly number[]): boolean {
  const steps = stepsOf(numbers);
  return steps.length > 0 && (steps.every((step) => step > 0) || steps.every((step) => step < 0));
}

function isEven(numbers: readonly number[]): boolean {
  const steps = stepsOf(numbers);
  return isOrdered(numbers) && steps.every((step) => Math.abs(step / steps[0] - 1) < 1e-6);
}

/** Whether a field is whole above fractions, or lies far outside the values below it. */
function standsApart(row: SampleRow, field: number, below: readonly SampleRow[]): boolean {
  const others = below.filter(({ kinds }) => isNumber(kinds[field]));
  if (others.length === 0) return true;
  const isFraction = (each: SampleRow): boolean => /[.,]\d/.test(each.texts[field]);
  if (!isFraction(row) && share(others, isFraction) > 0.8) return true;
  const values = others.map((each) => each.values[field]);
  const [low, high, value] = [Math.min(...values), Math.max(...values), row.values[field]];
  const gap = Math.max(low - value, value - high);
  return gap > 3 * (high - low) && gap > 0.75 * Math.max(Math.abs(value), Math.abs(low), Math.abs(high));
}

/** How the numbers of a row differ in kind from the columns under them. */
class Contrast {
  readonly count: number;
  readonly whole: boolean;
  readonly ordered: boolean;
  /** They are different years, and what stands below them is not. */
  readonly years: boolean;
  readonly apart: boolean;
  /** They are in order, or in even steps, and the rows below are not. */
  readonly aloneInOrder: boolean;
  /** So long a run in order is no chance. */
  readonly isRun: boolean;
  readonly numbers: readonly number[];

  constructor(row: SampleRow, fields: readonly number[], below: readonly SampleRow[]) {
    const numbersOf = (each: SampleRow): number[] =>
      fields.filter((k) => isNumber(each.kinds[k])).map((k) => each.values[k]);
    const [numbers, others] = [numbersOf(row), below.map(numbersOf)];
    this.numbers = numbers;
    this.count = numbers.length;
    this.whole = fields.every((k) => /^\d+$/.test(row.texts[k]));
    this.ordered = isOrdered(numbers);
    this.years =
      this.whole && numbers.every(isYear) && new Set(numbers).size === this.count && share(others.flat(), isYear) < 0.5;
    this.apart = share(fields, (k) => standsApart(row, k, below)) >= 0.8;
    const even = this.count > 2 && isEven(numbers);
    this.aloneInOrder = this.ordered && share(others, even ? isEven : isOrdered) < 0.5;
    this.isRun = this.aloneInOrder && this.count >= (even ? 4 : 8);
  }

  get isPlain(): boolean {
    return (this.years && this.count > 1) || this.isRun || (this.ordered && this.apart && this.count > 2);
  }
}

/** For a row whose first field is empty, above a column that has no gap. */
function besideCorner(contrast: Contrast, labels: readonly SampleRow[], corner: number): Verdict | undefined {
  const { numbers, ordered } = contrast;
  const index = labels.map(({ values }) => values[corner]);
  const fromZero = numbers.every((number, k) => number === k) && index[0] === 0;
  const square = numbers.length > 1 && numbers.every((number, k) => k >= COMPARED_ROWS || number === index[k]);
  if (contrast.isPlain || fromZero || square || labels.every(({ kinds }) => kinds[corner] === Kind.text))
    return 'certain';
  return ordered && isOrdered(index) ? 'likely' : undefined;
}

function verdictOn(row: SampleRow, survey: Survey): Verdict | undefined {
  const below = survey
    .below(row)
    .filter(({ hasNumber }) => hasNumber)
    .slice(0, COMPARED_ROWS);
  const fields = [...row.kinds.keys()].filter((k) => isNumber(row.kinds[k]) && survey.numeric[k]);
  if (below.length === 0 || fields.length === 0) return undefined;
  const contrast = new Contrast(row, fields, below);
  const { count, years, apart, whole, ordered, isPlain } = contrast;
  const corner = row.kinds.findIndex((_, k) => below.some(({ kinds }) => kinds[k] > Kind.blank));
  const hasCorner = row.kinds[corner] === Kind.blank && below.every(({ kinds }) => kinds[corner] > Kind.blank);
  const cornered = hasCorner ? besideCorner(contrast, below, corner) : undefined;
  if (survey.census(row).words.length > 0) {
    if (cornered || isPlain) return 'certain';
    return years || (contrast.aloneInOrder && (count > 2 || apart)) ? 'likely' : apart ? 'possible' : undefined;
  }
  if (cornered) return cornered;
  if (row.kinds.includes(Kind.text)) {
    // A word in a column of text may as well be the label of a row.
    if ((years && count > 1) || (contrast.isRun && apart && count >= 8)) return 'certain';
    if (isPlain || (apart && (years || (ordered && whole && below.length > 1)))) return 'likely';
    return apart && whole && count > 1 && below.length > 1 ? 'possible' : undefined;
  }
  // Programs keep an axis in the first row of a matrix, so numbers alone are never taken for headings.
  const counts = whole && count > 1 && contrast.numbers.every((number, k) => number === k) && apart;
  return counts || (years && count > 1) || (isPlain && apart && (whole || count > 5) && below.length > 1)
    ? 'possible'
    : undefined;
}

/** The first full row with numbers, if it may hold headings and no row of words above it does. */
export function numberedHeading(survey: Survey): { row: SampleRow; verdict: Verdict } | undefined {
  const { rows, width } = survey;
  const isFull = (row: SampleRow): boolean => 2 * filled(row) >= width && survey.spans(row);
  const index = rows.findIndex((row) => row.hasNumber && isFull(row));
  if (index < 0) return undefined;
  const [before, row] = [rows[index - 1], rows[index]];
  const isSetApart = before && before.line + 1 < row.line && filled(before) < filled(row);
  const isHeaded =
    before &&
    !isSetApart &&
    isFull(before) &&
    new Set(survey.census(before).words).size > Math.max(survey.census(row).numbers / 2, 0);
  const verdict = isHeaded && (filled(before) > 1 || width === 1) ? undefined : verdictOn(row, survey);
  return verdict && { row, verdict };
}
