// Numbers, points and directions as they are written in and beside a picture.
import type { Vector } from './vector';

/** A number as it is read off a picture. */
export function spelled(value: number, digits: number): string {
  if (!Number.isFinite(value)) return String(value).replace('Infinity', 'Inf').replace('-', '−');
  const rounded = Number.isInteger(value) && Math.abs(value) < 1e12 ? value : Number(value.toPrecision(digits));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e12);
  return (plain ? String(rounded) : rounded.toExponential()).replace(/^-/, '−');
}

const DIGITS = 4;
export const numberText = (value: number): string => spelled(value, DIGITS);

/** What rounding leaves of a zero beside ordinary numbers, such as cos(pi/2), is written as zero. */
export function entryTexts(entries: Vector): string[] {
  const ordinarySize = entries.some((entry) => Math.abs(entry) > 1e-3);
  return entries.map((entry) => numberText(ordinarySize && Math.abs(entry) < 2e-15 ? 0 : entry));
}

export function pointText(point: Vector): string {
  return point.every(Number.isFinite) ? `(${entryTexts(point).join(', ')})` : 'at infinity';
}

/** Scaled so that its least entry is 1 if that makes all of them whole, as a textbook would give it. */
export function directionText(vector: Vector): string {
  const least = Math.min(...vector.map(Math.abs).filter((entry) => entry > 1e-12));
  const sign = Math.sign(vector.find((entry) => Math.abs(entry) > 1e-12) ?? 1);
  const multiples = [1, 2, 3, 4, 5].map((factor) => vector.map((entry) => (sign * factor * entry) / least));
  const whole = multiples.find((all) =>
    all.every((entry) => Math.abs(entry - Math.round(entry)) < 1e-9 && Math.abs(entry) < 100),
  );
  return pointText(whole?.map(Math.round) ?? vector.map((entry) => sign * entry));
}

/** Single letters stand side by side, as in PDP⁻¹. */
export function productName(factors: readonly { readonly name: string }[]): string {
  const names = factors.map(({ name }) => name);
  return names.join(names.every((name) => /^\w\W*$/.test(name)) ? '' : '·');
}
