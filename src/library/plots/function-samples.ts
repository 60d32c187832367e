import type { Args } from '../../language/args';
import { scalar } from '../../language/values/construct';
import { describeValue, toNumeric } from '../../language/values/convert';
import type { FunctionHandle } from '../../language/values/value';
import type { Interval, Points } from './picture';

const EVEN_SAMPLES = 401;
const MAX_HALVINGS = 5;

/**
 * Samples y = f(x), or a curve (f(t), g(t)), more closely where it bends, and breaks the line at a jump or a pole.
 * `heights` is given where poles would flatten the rest of the picture.
 */
export function sampleFunction(
  args: Args,
  functions: readonly FunctionHandle[],
  [low, high]: Interval,
): { points: Points; heights?: Interval } {
  const valueAt = (handle: FunctionHandle, t: number): number => {
    const value = toNumeric(args.session.invoke(handle, [scalar(t)], 1)[0], args.functionName);
    if (value.re.length !== 1)
      throw args.error(`needs one number for each x, but ${handle.text} gave ${describeValue(value)}.`);
    return value.im ? NaN : value.re[0];
  };
  const height = (t: number): number => valueAt(functions[functions.length - 1], t);
  const even = Array.from({ length: EVEN_SAMPLES }, (_, k) => low + ((high - low) * k) / (EVEN_SAMPLES - 1));
  const heights = even.map(height);
  const sorted = heights.filter(Number.isFinite).sort((a, b) => a - b);
  const [bottom, top] = [0.05, 0.95].map((share) => sorted[Math.floor(share * sorted.length)]);
  const span = top - bottom || (sorted.at(-1) ?? 0) - sorted[0];
  const samples: Interval[] = [[low, heights[0]]];
  let broken = heights.some((value) => Math.abs(value) === Infinity);

  const refine = (from: Interval, to: Interval, depth: number): void => {
    const t = (from[0] + to[0]) / 2;
    const middle: Interval = [t, height(t)];
    const bend = Math.abs(middle[1] - (from[1] + to[1]) / 2);
    if (bend > span / 1000 && depth < MAX_HALVINGS) {
      refine(from, middle, depth + 1);
      refine(middle, to, depth + 1);
      return;
    }
    const rise = Math.abs(to[1] - from[1]);
    const jumps = rise > span / 10 && bend > 0.45 * rise && rise > Math.abs(from[1] - (samples.at(-2)?.[1] ?? from[1]));
    if (jumps) samples.push([t, NaN]);
    broken ||= jumps;
    samples.push(to);
  };
  for (let k = 1; k < EVEN_SAMPLES; k++) refine([even[k - 1], heights[k - 1]], [even[k], heights[k]], 0);

  const x = Float64Array.from(samples, ([t]) => (functions.length > 1 ? valueAt(functions[0], t) : t));
  const y = Float64Array.from(samples, ([, value]) => value);
  const clipped = (sign: number, end: number): number =>
    y.some((value) => sign * (value - end) > 10 * span) ? end + (sign * span) / 2 : sign * Infinity;
  return { points: { x, y }, heights: broken && span > 0 ? [clipped(-1, bottom), clipped(1, top)] : undefined };
}
