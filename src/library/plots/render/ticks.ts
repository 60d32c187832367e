import { superscript } from '../../../language/display/superscript';
import type { Interval, Scale } from '../picture';

function power(exponent: number): string {
  return `10${superscript(exponent)}`;
}

/** 1, 2 or 5 times a power of ten, giving about `count` steps over the range. */
export function niceStep([low, high]: Interval, count: number): number {
  const rough = high / count - low / count;
  const unit = Number(`1e${Math.floor(Math.log10(rough))}`);
  const ratio = rough / unit;
  return unit * (ratio > 7.1 ? 10 : ratio > 3.2 ? 5 : ratio > 1.42 ? 2 : 1);
}

/** The multiples of `step` within the range. */
export function multiples([low, high]: Interval, step: number): number[] {
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: Number.isFinite(count) ? count : 0 }, (_, k) =>
    Number(((first + k) * step).toPrecision(15)),
  );
}

/** Ticks share one notation, and have the digits that tell them apart. */
export function labelled(values: readonly number[]): Scale['ticks'] {
  const largest = Math.max(...values.map(Math.abs));
  const scientific = largest >= 1e6 || largest < 1e-3;
  const written = (at: number, digits: number): string => {
    const rounded = Number(at.toPrecision(digits));
    if (!scientific || at === 0) return String(rounded);
    const [mantissa, exponent] = rounded.toExponential().split('e');
    return `${mantissa}×${power(Number(exponent))}`;
  };
  let digits = scientific ? 4 : Math.max(4, Math.ceil(Math.log10(largest)) + 1);
  const gap = values.length > 1 ? Math.abs(values[1] - values[0]) : largest;
  while (digits < 17 && values.some((at) => Math.abs(Number(at.toPrecision(digits)) - at) > gap / 100)) digits++;
  return values.map((at) => ({ at, text: written(at, digits).replace('-', '−') }));
}

export function linearTicks(limits: Interval, count: number, whole = false): Scale['ticks'] {
  return labelled(multiples(limits, Math.max(whole ? 1 : 0, niceStep(limits, count))));
}

export function logTicks(limits: Interval, count: number): Scale['ticks'] {
  const decades: Interval = [Math.log10(limits[0]), Math.log10(limits[1])];
  const span = decades[1] - decades[0];
  if (span < 0.7) return linearTicks(limits, count - 1);
  if (span >= 2) {
    return multiples(decades, Math.max(1, niceStep(decades, count))).map((exponent) => ({
      at: Number(`1e${exponent}`),
      text: power(exponent),
    }));
  }
  const near = multiples([decades[0] - 1, decades[1]], 1).flatMap((exponent) =>
    [1, 2, 5].map((digit) => Number(`${digit}e${exponent}`)),
  );
  return labelled(near.filter((at) => at >= limits[0] && at <= limits[1]));
}
