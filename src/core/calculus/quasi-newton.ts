// The BFGS method for a minimum of a smooth function.
import { identity } from '../array/dense';

export interface Smooth {
  /** NaN where it is not defined. */
  value(x: Float64Array): number;
  /** At a point whose value was the last to be asked for. */
  gradient(x: Float64Array, y: number): Float64Array;
}

export interface Point {
  readonly x: Float64Array;
  readonly y: number;
  readonly gradient: Float64Array;
}

/** 'stuck' means that no step goes down although the gradient is far from zero. */
export type Arrival = 'minimum' | 'stopped' | 'stuck' | 'unbounded';

const BOTTOMLESS = -1e20;

const dot = (a: Float64Array, b: Float64Array): number => a.reduce((total, entry, k) => total + entry * b[k], 0);

const largestSize = (a: Float64Array): number => a.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);

/** A point along `direction` that meets Wolfe's conditions, by doubling and halving; failing that, any lower one. */
function lineSearch(f: Smooth, from: Point, direction: Float64Array): Point | undefined {
  const slope = dot(from.gradient, direction);
  let [low, high, step] = [0, Infinity, 1];
  let lower: Point | undefined;
  for (let attempt = 0; attempt < 80 && slope < 0; attempt++) {
    const x = from.x.map((entry, k) => entry + step * direction[k]);
    if (x.every((entry, k) => entry === from.x[k])) break;
    const y = f.value(x);
    if (y < from.y && y <= from.y + 1e-4 * step * slope) {
      lower = { x, y, gradient: f.gradient(x, y) };
      if (y < BOTTOMLESS || !(dot(lower.gradient, direction) < 0.9 * slope)) break;
      low = step;
    } else high = step;
    step = high === Infinity ? 2 * step : (low + high) / 2;
  }
  return lower;
}

/** Overwrites the inverse Hessian `h` so that it takes the `change` of the gradient to the `step`. */
function update(h: Float64Array, step: Float64Array, change: Float64Array, curvature: number): void {
  const n = step.length;
  const image = step.map((_, j) => dot(h.subarray(j * n, (j + 1) * n), change));
  const weight = (1 + dot(change, image) / curvature) / curvature;
  for (let j = 0; j < n; j++)
    for (let i = 0; i < n; i++)
      h[i + j * n] += weight * step[i] * step[j] - (image[i] * step[j] + step[i] * image[j]) / curvature;
}

export function smoothMinimum(
  f: Smooth,
  start: Point,
  tolerances: { readonly gradient: number; readonly step: number },
  proceed: (point: Point) => boolean,
): Point & { readonly arrival: Arrival } {
  const n = start.x.length;
  const steepest = largestSize(start.gradient);
  let here = start;
  let h: Float64Array | undefined;
  for (;;) {
    const { gradient } = here;
    const size = largestSize(gradient);
    if (here.y < BOTTOMLESS) return { ...here, arrival: 'unbounded' };
    if (size <= tolerances.gradient * Math.min(1, steepest)) return { ...here, arrival: 'minimum' };
    if (!proceed(here)) return { ...here, arrival: 'stopped' };
    const next = lineSearch(
      f,
      here,
      gradient.map((entry, j) => (h ? -dot(h.subarray(j * n, (j + 1) * n), gradient) : -entry / size)),
    );
    if (!next && !h) {
      // Near a minimum, rounding hides a descent of the order of the gradient's square.
      const isFlat = size <= 1e-5 * Math.max(steepest, Math.abs(here.y) / Math.max(1, largestSize(here.x)), 1e-3);
      return { ...here, arrival: isFlat ? 'minimum' : 'stuck' };
    }
    if (!next) {
      h = undefined;
      continue;
    }
    const [step, change] = [
      next.x.map((entry, k) => entry - here.x[k]),
      next.gradient.map((entry, k) => entry - gradient[k]),
    ];
    here = next;
    if (largestSize(step) < tolerances.step * (1 + largestSize(here.x))) return { ...here, arrival: 'minimum' };
    const curvature = dot(step, change);
    if (!(curvature > 0)) continue;
    h ??= identity(n).re.map((entry) => (entry * curvature) / dot(change, change));
    update(h, step, change, curvature);
  }
}
