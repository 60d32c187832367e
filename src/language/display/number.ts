// One number as text. In every format, only a true zero reads as zero and only a whole number reads as whole, except
// that `rat` rounds to a fraction, which `isApproximateFraction` tells.
import type { DisplayFormat } from './format';

/** `full` is the shortest text that reads back as the same double. Singles have their own long and hex styles. */
export type NumberStyle = DisplayFormat | 'full' | 'single' | 'singleE' | 'singleHex';

const FRACTION_TOLERANCE = 1e-6;
const LARGEST_DENOMINATOR = 1e7;

/** Two exponent digits, as C and MATLAB print them. */
function withWideExponent(text: string): string {
  return text.replace(/e([+-])(\d)$/, 'e$10$2');
}

function scientific(x: number, decimals: number): string {
  return withWideExponent(x.toExponential(decimals));
}

function engineering(x: number, decimalsFor: (leading: number) => number): string {
  const leadingFor = (exponent: number): number => (((exponent % 3) + 3) % 3) + 1;
  const unrounded = leadingFor(Number(x.toExponential(20).split('e')[1]));
  const [mantissa, rounded] = x.toExponential(unrounded - 1 + decimalsFor(unrounded)).split('e');
  const exponent = Number(rounded);
  const leading = leadingFor(exponent);
  const decimals = decimalsFor(leading);
  // Where rounding carried, the digits are 1 and zeros, of which there may now be room for more or fewer.
  const length = Number(x < 0) + leading + decimals;
  const digits = mantissa.replace('.', '').padEnd(length, '0').slice(0, length);
  const power = exponent - leading + 1;
  const suffix = `e${power < 0 ? '-' : '+'}${String(Math.abs(power)).padStart(2, '0')}`;
  return `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}${suffix}`;
}

function general(x: number, digits: number): string {
  const exponent = Number(x.toExponential(digits - 1).split('e')[1]);
  const text = exponent < -5 || exponent >= digits - 1 ? scientific(x, digits - 1) : x.toPrecision(digits);
  return Number(text) === x ? withoutTrailingZeros(text) : text;
}

function withoutTrailingZeros(text: string): string {
  return text.includes('.') ? text.replace(/\.?0*(e|$)/, '$1') : text;
}

/** The first convergent of the continued fraction that is close to `x`, if it has a readable size. */
function nearbyFraction(x: number): { numerator: number; denominator: number } | undefined {
  const size = Math.abs(x);
  let [numerator, denominator, lastNumerator, lastDenominator] = [1, 0, 0, 1];
  let close: { numerator: number; denominator: number } | undefined;
  for (let rest = size; Number.isFinite(rest); rest = 1 / (rest - Math.floor(rest))) {
    const term = Math.floor(rest);
    [numerator, lastNumerator] = [term * numerator + lastNumerator, numerator];
    [denominator, lastDenominator] = [term * denominator + lastDenominator, denominator];
    if (denominator > LARGEST_DENOMINATOR || numerator > Number.MAX_SAFE_INTEGER) break;
    const error = Math.abs(numerator / denominator - size);
    const fraction = { numerator: Math.sign(x) * numerator, denominator };
    // A small fraction that fits to rounding error is no coincidence, so it beats an earlier one that is merely close.
    if (error <= 1e-14 * size && numerator * denominator < 1e11) return fraction;
    if (error <= FRACTION_TOLERANCE * size) close ??= fraction;
  }
  return close;
}

/** True if the `rat` text of `x` stands for a different double. */
export function isApproximateFraction(x: number): boolean {
  if (!Number.isFinite(x)) return false;
  const [numerator, denominator = 1] = numberText(x, 'rat').split('/').map(Number);
  return numerator / denominator !== x;
}

function hexadecimal(x: number): string {
  return new BigUint64Array(Float64Array.of(x).buffer)[0].toString(16).padStart(16, '0');
}

function short(x: number, padded: boolean): string {
  const size = Math.abs(x);
  const fixed = x.toFixed(4);
  if (size < 1e9 && Number(fixed) === x) return padded ? fixed : withoutTrailingZeros(fixed);
  return size >= 1e-3 && size < 1e5 ? fixed : trimmedIfExact(scientific(x, 4), x, padded);
}

function long(x: number, padded: boolean): string {
  const size = Math.abs(x);
  if (size < 1e-3 || size >= 1e9) return padded || !isBrief(x) ? scientific(x, 15) : numberText(x, 'full');
  if (!padded && isBrief(x)) return String(x);
  return x.toFixed(size < 100 ? 15 : 15 - Math.floor(Math.log10(size)));
}

/** True for a number such as 0.1, which is the nearest double to a decimal of few digits. */
function isBrief(x: number): boolean {
  return Number(x.toPrecision(12)) === x;
}

function trimmedIfExact(text: string, x: number, padded: boolean): string {
  return !padded && Number(text) === x ? withoutTrailingZeros(text) : text;
}

/** With `padded`, exact decimals keep their trailing zeros, so that a block of plain text lines up. */
export function numberText(x: number, style: NumberStyle, padded = false): string {
  if (style === 'hex') return hexadecimal(x);
  if (style === 'singleHex') return new Uint32Array(Float32Array.of(x).buffer)[0].toString(16).padStart(8, '0');
  if (Number.isNaN(x)) return 'NaN';
  if (style === '+') return x > 0 ? '+' : x < 0 ? '-' : '0';
  if (!Number.isFinite(x)) return x > 0 ? 'Inf' : '-Inf';
  if (x === 0) return '0';
  const plain = Number.isInteger(x) && Math.abs(x) <= 2 ** 53 && !padded;
  switch (style) {
    case 'full':
      return withWideExponent(String(x));
    case 'short':
      return plain ? String(x) : short(x, padded);
    case 'long':
      return plain ? String(x) : long(x, padded);
    case 'single':
      return plain ? String(x) : Math.abs(x) >= 0.1 && Math.abs(x) < 100 ? x.toFixed(7) : scientific(x, 7);
    case 'singleE':
      return scientific(x, 7);
    case 'shortE':
    case 'longE':
      return scientific(x, style === 'shortE' ? 4 : 15);
    case 'shortG':
    case 'longG':
      return plain ? String(x) : general(x, style === 'shortG' ? 5 : 15);
    case 'shortEng':
      return engineering(x, () => 4);
    case 'longEng':
      return engineering(x, (leading) => 15 - leading);
    case 'bank':
      return Math.abs(x) < 0.005 || Math.abs(x) >= 1e21 ? scientific(x, 2) : x.toFixed(2);
    case 'rat': {
      const fraction = nearbyFraction(x);
      if (!fraction) return numberText(x, 'short');
      return fraction.denominator === 1 ? String(fraction.numerator) : `${fraction.numerator}/${fraction.denominator}`;
    }
  }
}

/** `+ 2i`. A fraction goes in brackets, since 1/2i would read as 1/(2i). */
export function imaginaryText(im: number, style: NumberStyle, padded = false): string {
  if (style === 'hex' || style === 'singleHex' || style === '+') return `+ (${numberText(im, style)})i`;
  const size = numberText(Math.abs(im), style, padded);
  return `${im < 0 ? '-' : '+'} ${size.includes('/') ? `(${size})` : size}i`;
}

export function entryText(re: number, im: number | undefined, style: NumberStyle): string {
  return im === undefined ? numberText(re, style) : `${numberText(re, style)} ${imaginaryText(im, style)}`;
}
