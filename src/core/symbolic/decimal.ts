import type { Scalar } from '../exact/field';
import { bitLength } from '../exact/integer';
import { floorOf, signOf } from '../exact/order';
import { absolute } from '../exact/square-root';
import { ONE, Surd } from '../exact/surd';
import { digitsOf } from './digits';
import type { Written } from './written';

/** Of a positive number: its rounded digits, and the power of ten of the first. */
function significant(x: Surd, count: number): { digits: string; exponent: number } {
  const scaledAt = (exponent: number): Surd => x.times(Surd.of(10).power(BigInt(count - 1 - exponent)));
  const top = x.terms.reduce((most, term) => Math.max(most, bitLength(term.coefficient)), 0);
  let exponent = Math.floor((top - bitLength(x.denominator)) * Math.log10(2));
  for (;;) {
    const { whole } = floorOf(scaledAt(exponent));
    const length = whole === 0n ? 0 : `${whole}`.length;
    if (length === count) break;
    exponent += length - count;
  }
  const digits = `${floorOf(scaledAt(exponent).plus(ONE.over(2n))).whole}`;
  return { digits: digits.replace(/0+$/, ''), exponent: exponent + digits.length - count };
}

function unsignedText(x: Surd, count: number): Written {
  const { digits, exponent } = significant(absolute(x), count);
  if (exponent < -6 || exponent >= Math.max(count, 6)) {
    const mantissa = `${digits[0]}.${digits.slice(1) || '0'}`;
    return { text: `${mantissa}e${exponent}`, tex: `${mantissa} \\cdot 10^{${exponent}}` };
  }
  const padded = exponent < 0 ? '0'.repeat(-exponent) + digits : digits.padEnd(exponent + 1, '0');
  const point = Math.max(exponent, 0) + 1;
  const text = `${padded.slice(0, point)}.${padded.slice(point) || '0'}`;
  return { text, tex: text };
}

/** A constant, rounded to `count` significant digits. */
export function decimalText(x: Scalar, count: number): Written {
  const near = digitsOf(x, Math.ceil(count * Math.log2(10)) + 30);
  const parts = [near.real(), near.imaginary()].map((part, k) => {
    if (part.isZero) return { text: '', tex: '' };
    const follows = k === 1 && !near.real().isZero;
    const sign = signOf(part) < 0 ? (follows ? ' - ' : '-') : follows ? ' + ' : '';
    const { text, tex } = unsignedText(part, count);
    return { text: sign + text + (k ? 'i' : ''), tex: sign + tex + (k ? '\\,i' : '') };
  });
  return { text: parts[0].text + parts[1].text || '0', tex: parts[0].tex + parts[1].tex || '0' };
}
