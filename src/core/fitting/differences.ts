import { type Dense, zeros } from '../array/dense';
import { entrywiseNorm } from '../linalg/norms';

/** The residuals at a point, or undefined where they are not all finite and real. */
export type Residuals = (x: Float64Array) => Float64Array | undefined;

export interface Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** Balances the truncation and rounding errors of a second-order difference. */
const STEP = Math.cbrt(Number.EPSILON);
const RETRIES = 3;

export function lengthOf(x: Float64Array): number {
  return entrywiseNorm({ shape: [x.length, 1], re: x });
}

interface Difference {
  readonly slope: Float64Array;
  /** How far the slope changes across the step. */
  readonly bend: number;
}

/** The slope of the parabola through three points: on both sides of x if f is defined there, else on one. */
function difference(
  at: (step: number) => Float64Array | undefined,
  r: Float64Array,
  h: number,
): Difference | undefined {
  const [ahead, behind] = [at(h), at(-h)];
  const near = ahead ?? behind;
  const p = ahead ? h : -h;
  const q = ahead && behind ? -h : p / 2;
  const other = ahead && behind ? behind : near && at(q);
  if (!near || !other) return undefined;
  const [first, second] = [near.map((y, i) => (y - r[i]) / p), other.map((y, i) => (y - r[i]) / q)];
  return {
    slope: first.map((s, i) => (s * q - second[i] * p) / (q - p)),
    bend: lengthOf(first.map((s, i) => s - second[i])),
  };
}

/**
 * The Jacobian of f at x, where f(x) is r, without stepping outside the bounds. A parameter's size is only a first
 * guess at its scale, so a step grows if rounding swamps it (`noise` is the error in r) and shrinks if f bends.
 * A column is NaN if f is undefined on both sides.
 */
export function differenceJacobian(
  f: Residuals,
  x: Float64Array,
  r: Float64Array,
  bounds: Bounds,
  noise: number,
): Dense {
  const jacobian = zeros([r.length, x.length]);
  x.forEach((value, j) => {
    const [lower, upper] = [bounds.lower[j], bounds.upper[j]];
    if (lower === upper) return;
    const at = (step: number): Float64Array | undefined =>
      value + step < lower || value + step > upper ? undefined : f(x.map((y, k) => (k === j ? value + step : y)));
    const widest = Math.min((upper - lower) / 2, 1e-2 * Math.max(Math.abs(value), 1));
    let h = Math.min(STEP * (Math.abs(value) || 1), widest);
    let found: Difference | undefined;
    for (let attempt = 0, direction = 0; attempt <= RETRIES; attempt++) {
      const next = difference(at, r, value + h - value || h);
      found = next ?? found;
      const size = next ? lengthOf(next.slope) : 0;
      const bends = !next || (next.bend > 1e-2 * size && next.bend * h > 1e4 * noise);
      if (bends && direction <= 0 && h > 1e-12 * Math.abs(value)) [h, direction] = [h / 100, -1];
      else if (!bends && size * h <= 1e7 * noise && direction >= 0 && h < widest) {
        [h, direction] = [Math.min(Math.max(h * 1e3, attempt > 0 ? STEP : 0), widest), 1];
      } else break;
    }
    jacobian.re.set(found?.slope ?? r.map(() => NaN), j * r.length);
  });
  return jacobian;
}
