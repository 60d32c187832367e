// x^y as exp(y log x), with the logarithm carried in two doubles. It is within 0.52 units in the last place, so a power
// that a double holds comes out exactly. Engines' own routines are several times slower, and differ from each other.

/** The tables are worked out in whole numbers, with this many bits after the point. */
const BITS = 100n;
const ONE = 1n << BITS;
/** Both tables take 128 steps to a unit. */
const STEPS = 128;

/** For z near i/128: a short number near 1/z, and minus its logarithm in two parts. */
const logarithms = new Float64Array(3 * 193);
/** 2^(j/128) in two parts. */
const roots = new Float64Array(2 * STEPS);
/** 2^(k - 1023). */
const powersOfTwo = new Float64Array(2047);

/** log(p/q), by the series of atanh. */
function fixedLog(p: bigint, q: bigint): bigint {
  let sum = 0n;
  for (let term = (ONE * (p - q)) / (p + q), k = 1n; term !== 0n; k += 2n) {
    sum += term / k;
    term = (term * (p - q) ** 2n) / (p + q) ** 2n;
  }
  return 2n * sum;
}

/** Stores a number as a part with `bits` bits after the point, and the rest. */
function storeParts(table: Float64Array, at: number, value: bigint, bits: bigint): void {
  const high = (value >> (BITS - bits)) << (BITS - bits);
  table[at] = Number(high) / Number(ONE);
  table[at + 1] = Number(value - high) / Number(ONE);
}

function fillTables(): void {
  for (let i = 96; i <= 192; i++) {
    const reciprocal = Math.round((512 * STEPS) / i);
    logarithms[3 * i] = reciprocal / 512;
    storeParts(logarithms, 3 * i + 1, fixedLog(512n, BigInt(reciprocal)), 40n);
  }
  const step = fixedLog(2n, 1n) / BigInt(STEPS);
  let factor = 0n;
  for (let term = ONE, k = 1n; term !== 0n; term = (term * step) / ONE / k++) factor += term;
  for (let j = 0, root = ONE; j < STEPS; j++, root = (root * factor) >> BITS) storeParts(roots, 2 * j, root, 52n);
  powersOfTwo[1023] = 1;
  for (let k = 1; k <= 1023; k++) {
    powersOfTwo[1023 + k] = 2 * powersOfTwo[1022 + k];
    powersOfTwo[1023 - k] = powersOfTwo[1024 - k] / 2;
  }
}

/** Holds x and y, and then the result: passed as arguments, they would be boxed. */
const registers = new Float64Array(2);
const words = new Int32Array(registers.buffer);

function raise(): void {
  // A bundler makes variables of a module's constants, and an engine folds only these.
  // Multiplying by this splits a double into two halves, whose products are exact.
  const SPLITTER = 2 ** 27 + 1;
  // The first 35 bits of log 2, whose multiples are exact, and the rest.
  const LN2_HIGH = 0.6931471805437468;
  const LN2_LOW = 1.619851018665656e-11;
  if (roots[0] === 0) fillTables();
  const x = registers[0];
  const y = registers[1];
  // x = 2^k z with z from 0.75 to 1.5, and z = (1 + r) / c with r small and found exactly.
  const k = ((words[1] + 0x80000) >> 20) - 1023;
  const z = x * powersOfTwo[1023 - k];
  const at = 3 * ((z * 128 + 0.5) | 0);
  const zHigh = z + 2 ** 32 - 2 ** 32;
  const rHigh = zHigh * logarithms[at] - 1;
  const rLow = (z - zHigh) * logarithms[at];
  const r = rHigh + rLow;
  // log x = k log 2 - log c + r - r²/2 + …, and `tail` gathers what the sums of the large terms round away.
  const coarse = k * LN2_HIGH + logarithms[at + 1];
  const linear = coarse + r;
  const square = -0.5 * rHigh * rHigh;
  const high = linear + square;
  const r2 = r * r;
  const series = r2 * r * (1 / 3 - r / 4 + r2 * (1 / 5 - r * (1 / 6) + r2 * (1 / 7 - r / 8 + r2 * (1 / 9))));
  const rounding = coarse - linear + r + (rHigh - r + rLow) + (linear - high + square);
  const tail = k * LN2_LOW + logarithms[at + 2] + rounding - 0.5 * rLow * (r + rHigh) + series;
  const log = high + tail;
  const logHigh = SPLITTER * log - (SPLITTER * log - log);
  const yHigh = SPLITTER * y - (SPLITTER * y - y);
  const exponent = yHigh * logHigh;
  if (!(Math.abs(exponent) < 700)) {
    registers[0] = x ** y;
    return;
  }
  // y log x = n log(2)/128 + s.
  const n = Math.floor(exponent * (128 / Math.LN2) + 0.5) | 0;
  const rest = (y - yHigh) * logHigh + y * (log - logHigh + (high - log + tail));
  const s = exponent - n * (LN2_HIGH / 128) - n * (LN2_LOW / 128) + rest;
  const s2 = s * s;
  const growth = s + s2 * (0.5 + s * (1 / 6) + s2 * (1 / 24 + s * (1 / 120) + s2 * (1 / 720)));
  const j = 2 * (n & 127);
  registers[0] = (roots[j] + (roots[j + 1] + roots[j] * growth)) * powersOfTwo[1023 + (n >> 7)];
}

/** `x ** y`. */
export function generalPower(x: number, y: number): number {
  if (!(x > 1e-300 && x < 1e300)) return x ** y;
  registers[0] = x;
  registers[1] = y;
  raise();
  return registers[0];
}
