import { generalPower } from './power';

/** One complex number. For entrywise work; matrix routines keep the two parts in separate arrays. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** Smith's division, which neither overflows nor underflows on the way. */
export function divideComplex(a: number, b: number, c: number, d: number): Complex {
  if (d === 0) return { re: a / c, im: b === 0 && c !== 0 ? 0 : b / c };
  const largest = Math.max(Math.abs(a), Math.abs(b), Math.abs(c), Math.abs(d));
  // The sums below could overflow.
  if (largest > Number.MAX_VALUE / 2 && largest < Infinity) return divideComplex(a / 2, b / 2, c / 2, d / 2);
  if (Math.abs(c) >= Math.abs(d)) {
    const ratio = Math.abs(d) === Infinity ? Math.sign(d) * Math.sign(c) : d / c;
    const scale = c + d * ratio;
    return { re: (a + b * ratio) / scale, im: (b - a * ratio) / scale };
  }
  const ratio = c / d;
  const scale = c * ratio + d;
  return { re: (a * ratio + b) / scale, im: (b * ratio - a) / scale };
}

/** The principal square root. */
export function sqrtComplex(re: number, im: number): Complex {
  if (im === 0) return re < 0 ? { re: 0, im: Math.sqrt(-re) } : { re: Math.sqrt(re), im: 0 };
  if (Math.abs(im) === Infinity) return { re: Infinity, im };
  const large = Math.max(Math.abs(re), Math.abs(im)) > 1e300;
  const root = large
    ? 2 * Math.sqrt(Math.hypot(re / 8, im / 8) + Math.abs(re / 8))
    : Math.sqrt((Math.hypot(re, im) + Math.abs(re)) / 2);
  const other = im / (2 * root);
  return re >= 0 ? { re: root, im: other } : { re: Math.abs(other), im: im < 0 ? -root : root };
}

export function expComplex(re: number, im: number): Complex {
  const size = Math.exp(re);
  return im === 0 ? { re: size, im: 0 } : { re: size * Math.cos(im), im: size * Math.sin(im) };
}

/** The principal logarithm. */
export function logComplex(re: number, im: number): Complex {
  const size = Math.hypot(re, im);
  const nearOne = size > 0.7 && size < 1.4;
  const [big, small] = Math.abs(re) > Math.abs(im) ? [re, im] : [im, re];
  return {
    re: nearOne ? Math.log1p((big - 1) * (big + 1) + small * small) / 2 : Math.log(size),
    im: Math.atan2(im === 0 ? 0 : im, re),
  };
}

/** IEEE 754's `pow`, which unlike JavaScript's gives 1 for `1 ^ NaN` and `(±1) ^ Inf`. NaN where it is complex. */
export function powerReal(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  // The general routine is many times slower than these.
  if (exponent === 3) return base * base * base;
  if (exponent === -1) return 1 / base;
  if (exponent === 0.5 && base > 0) return Math.sqrt(base);
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  if (base === -Infinity && Number.isFinite(exponent) && !Number.isInteger(exponent)) return NaN;
  // JavaScript's power of ten can be one unit off, and 10^-5 must equal 1e-5.
  if (base === 10 && Number.isInteger(exponent) && Math.abs(exponent) < 400) return Number(`1e${exponent}`);
  // A sign must not change the digits.
  if (base < 0 && Number.isInteger(exponent)) return (exponent % 2 === 0 ? 1 : -1) * generalPower(-base, exponent);
  return generalPower(base, exponent);
}

function integerPower(a: number, b: number, exponent: number): Complex {
  let [re, im, squareRe, squareIm] = [1, 0, a, b];
  for (let rest = Math.abs(exponent); rest > 0; rest >>= 1) {
    if (rest & 1) [re, im] = [re * squareRe - im * squareIm, re * squareIm + im * squareRe];
    [squareRe, squareIm] = [squareRe * squareRe - squareIm * squareIm, 2 * squareRe * squareIm];
  }
  return exponent < 0 ? divideComplex(1, 0, re, im) : { re, im };
}

/** The principal value of (a + bi) ^ (c + di). Small integer powers are multiplied out, so `i^2` is exactly -1. */
export function powerComplex(a: number, b: number, c: number, d: number): Complex {
  if (d === 0) {
    if (b === 0 && !(a < 0 && Number.isFinite(c) && !Number.isInteger(c))) return { re: powerReal(a, c), im: 0 };
    if (Number.isInteger(c) && Math.abs(c) <= 1024) return integerPower(a, b, c);
    if (c === 0.5) return sqrtComplex(a, b);
    const [size, angle] = [Math.hypot(a, b) ** c, c * Math.atan2(b === 0 ? 0 : b, a)];
    return { re: size * Math.cos(angle), im: size * Math.sin(angle) };
  }
  if (a === 0 && b === 0 && c > 0) return { re: 0, im: 0 };
  const log = logComplex(a, b);
  return expComplex(c * log.re - d * log.im, c * log.im + d * log.re);
}
