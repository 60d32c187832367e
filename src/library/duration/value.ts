import type { Shape } from '../../core/array/shape';
import { UserError } from '../../core/user-error';
import { text } from '../../language/values/construct';
import { describeValue, toNumeric } from '../../language/values/convert';
import { isEncoded } from '../../language/values/encoded';
import { checkScale, type Plotted, type Scale } from '../../language/values/scale';
import type { Value } from '../../language/values/value';
import { DAY, SECOND } from '../datetime/calendar';
import { CLOCK_STEPS, multiples, roundStep } from '../datetime/scale';
import { Timed } from '../encoded/timed';
import { holdsText, toStrings } from '../strings/value';
import { checkFormat, durationText, exactFormat, readDuration, UNITS } from './format';

function durationScale(format: string): Scale {
  const unit = UNITS.get(format)?.[0];
  return {
    kind: 'durations',
    ticks(low, high, most) {
      const least = (high - low) / Math.max(most - 1, 1);
      const clock = unit ? undefined : CLOCK_STEPS.find((step) => step >= least);
      const step = clock ?? (unit ?? DAY) * roundStep(least / (unit ?? DAY));
      const values = multiples(low, high, step);
      const style = unit ? format : !clock ? 'd' : step < SECOND ? 'hh:mm:ss.SSS' : 'hh:mm:ss';
      return { values, labels: values.map((x) => durationText(x, style)) };
    },
    label: (x) => durationText(x, format),
    valuesAt: ({ shape, re }) => new Duration(shape, re, format),
  };
}

/** An array of lengths of time, in milliseconds. */
export class Duration extends Timed {
  readonly type = 'duration';
  readonly className = 'duration';
  readonly meaning = 'duration';
  readonly missingText = 'NaN';
  readonly numbersHint = 'Say in which unit: seconds(d), minutes(d), hours(d), days(d) or years(d).';
  private exact: string | undefined;

  constructor(
    shape: Shape,
    milliseconds: Float64Array,
    readonly format = 'hh:mm:ss',
  ) {
    super(shape, milliseconds);
  }

  textAt(offset: number): string | undefined {
    return Number.isNaN(this.milliseconds[offset]) ? undefined : durationText(this.milliseconds[offset], this.format);
  }

  override exactTextAt(offset: number): string | undefined {
    this.exact ??= exactFormat(this.milliseconds);
    return Number.isNaN(this.milliseconds[offset]) ? undefined : durationText(this.milliseconds[offset], this.exact);
  }

  override saved(): Record<string, Value> {
    return { milliseconds: this.numbers, format: text(this.format) };
  }

  withKeys(keys: Float64Array, shape: Shape): Duration {
    return new Duration(shape, keys, this.format);
  }

  withFormat(format: string): Duration {
    return new Duration(this.shape, this.milliseconds, checkFormat(format));
  }

  /** A plain number counts days, as in MATLAB. */
  convert(value: Value): Duration {
    if (value instanceof Duration) return value;
    if (holdsText(value)) {
      const { re, shape } = toStrings(value).numbers((entry) => readDuration(entry));
      return this.withKeys(re, shape);
    }
    const days = isEncoded(value) ? undefined : toNumeric(value, 'A duration');
    if (!days || days.im)
      throw new UserError(
        `A duration is needed here, not ${describeValue(value)}.`,
        'Make one with hours(2) or days(7).',
      );
    return this.withKeys(
      days.re.map((count) => count * DAY),
      days.shape,
    );
  }

  plotted(scale?: Scale): Plotted {
    checkScale(scale, 'durations');
    return { numbers: this.numbers, scale: scale ?? durationScale(this.format) };
  }
}
