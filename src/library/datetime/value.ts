import { dense } from '../../core/array/dense';
import type { Shape } from '../../core/array/shape';
import { UserError } from '../../core/user-error';
import { type Assignment, assign } from '../../language/indexing/assign';
import { numeric, text } from '../../language/values/construct';
import { describeValue, toNumeric } from '../../language/values/convert';
import { checkScale, type Plotted, type Scale } from '../../language/values/scale';
import type { Numeric, Value } from '../../language/values/value';
import { isAllMissing } from '../encoded/missing';
import { Timed } from '../encoded/timed';
import { holdsText, toStrings } from '../strings/value';
import { momentOf, type Parts, partsOf } from './calendar';
import { dateText, defaultFormat, exactFormat, type Token, tokensOf } from './format';
import { readerFor, spellsNoDate, unreadableDate } from './parse';
import { dateScale } from './scale';

const PROPERTIES: ReadonlyMap<string, keyof Parts> = new Map([
  ['Year', 'year'],
  ['Month', 'month'],
  ['Day', 'day'],
  ['Hour', 'hour'],
  ['Minute', 'minute'],
  ['Second', 'second'],
]);

export const noTimeZones = (): UserError =>
  new UserError(
    'Dates have no time zone here, so that a notebook gives the same results anywhere.',
    'To move to another zone, add its difference: t + hours(2).',
  );

const SCALE: Scale = dateScale(({ shape, re }) => new Datetime(shape, re));

/** An array of moments, as milliseconds since 1970 in no time zone. */
export class Datetime extends Timed {
  readonly type = 'datetime';
  readonly className = 'datetime';
  readonly meaning = 'date';
  readonly missingText = 'NaT';
  readonly numbersHint = 'days(t - t(1)) counts the days from the first date, and year(t) or month(t) gives a part.';
  private shown: Token[] | undefined;
  private exact: Token[] | undefined;

  /** Without a format, the time shows if any entry has one. */
  constructor(
    shape: Shape,
    milliseconds: Float64Array,
    readonly givenFormat?: string,
  ) {
    super(shape, milliseconds);
  }

  get format(): string {
    return this.givenFormat ?? defaultFormat(this.milliseconds);
  }

  textAt(offset: number): string | undefined {
    this.shown ??= tokensOf(this.format);
    return Number.isNaN(this.milliseconds[offset]) ? undefined : dateText(this.milliseconds[offset], this.shown);
  }

  override exactTextAt(offset: number): string | undefined {
    this.exact ??= tokensOf(exactFormat(this.milliseconds));
    return Number.isNaN(this.milliseconds[offset]) ? undefined : dateText(this.milliseconds[offset], this.exact);
  }

  override saved(): Record<string, Value> {
    return { milliseconds: this.numbers, format: text(this.givenFormat ?? 'default') };
  }

  withKeys(keys: Float64Array, shape: Shape): Datetime {
    return new Datetime(shape, keys, this.givenFormat);
  }

  withFormat(format: string): Datetime {
    if (format === 'default') return new Datetime(this.shape, this.milliseconds);
    const chosen = format === 'defaultdate' ? 'dd-MMM-yyyy' : format;
    tokensOf(chosen);
    return new Datetime(this.shape, this.milliseconds, chosen);
  }

  convert(value: Value): Datetime {
    if (value instanceof Datetime) return value;
    if (!holdsText(value) && !isAllMissing(value)) {
      throw new UserError(
        `A date is needed here, not ${describeValue(value)}.`,
        'Make one with datetime(2024, 3, 1), or take a number from the dates with year(t).',
      );
    }
    const strings = toStrings(value);
    const read = readerFor(strings.dictionary, (example) => {
      throw new UserError(`In '${example}' either the day or the month could come first.`, "Write it as '2024-03-01'.");
    });
    const { re } = strings.numbers((entry) => {
      const moment = read(entry);
      if (Number.isNaN(moment) && !spellsNoDate(entry)) throw unreadableDate(entry);
      return moment;
    });
    return this.withKeys(re, strings.shape);
  }

  /** A number for each date, and NaN for each that is missing or infinite. */
  numbersBy(f: (moment: number) => number): Numeric {
    const re = this.milliseconds.map((moment) => (Number.isFinite(moment) ? f(moment) : NaN));
    return numeric(dense(this.shape, re));
  }

  override readField(field: string): Value | undefined {
    const part = PROPERTIES.get(field);
    if (part) return this.numbersBy((moment) => partsOf(moment)[part]);
    return field === 'TimeZone' ? text('') : super.readField(field);
  }

  override write(assignment: Assignment): Value | undefined {
    const { selectors, source, name, warn } = assignment;
    const field = selectors[0].type === 'field' ? selectors[0].name : '';
    if (field === 'TimeZone') throw noTimeZones();
    const part = PROPERTIES.get(field);
    if (!part) return super.write(assignment);
    const place = `${name}.${field}`;
    const { re } = toNumeric(assign(this.readField(field) as Value, selectors.slice(1), source, place, warn), place);
    if ((re.length !== 1 && re.length !== this.count) || (part !== 'second' && re.some((x) => Math.abs(x % 1) > 0)))
      throw new UserError(`${place} needs one whole number, or one for each date.`);
    const moments = this.milliseconds.map((moment, k) => {
      const parts: Record<keyof Parts, number> = partsOf(moment);
      parts[part] = re[k % re.length];
      const { year, month, day, hour, minute, second } = parts;
      return momentOf(year, month, day, hour, minute, second);
    });
    return this.withKeys(moments, this.shape);
  }

  plotted(scale?: Scale): Plotted {
    checkScale(scale, 'dates');
    return { numbers: this.numbers, scale: SCALE };
  }
}
