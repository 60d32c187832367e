import { tabulate } from '../../core/array/dense';
import type { Args } from '../../language/args';
import { numeric, scalar } from '../../language/values/construct';
import { describeValue, toNumeric } from '../../language/values/convert';
import type { FunctionHandle, Numeric } from '../../language/values/value';
import type { Data } from './model';
import type { Interval, Points } from './picture';

const EVEN_SAMPLES = 401;
const MAX_HALVINGS = 5;

function resultAt(args: Args, handle: FunctionHandle, place: readonly number[]): Numeric {
  return toNumeric(
    args.session.invoke(
      handle,
      place.map((at) => scalar(at)),
      1,
    )[0],
    args.functionName,
  );
}

/** How many numbers the function gives at `x`. */
export function widthOf(args: Args, handle: FunctionHandle, x: number): number {
  return resultAt(args, handle, [x]).re.length;
}

/** One of the `width` numbers that the function gives; NaN where that is complex. */
function valueAt(
  args: Args,
  handle: FunctionHandle,
  place: readonly number[],
  [part, width]: Interval = [0, 1],
): number {
  const value = resultAt(args, handle, place);
  if (value.re.length === width) return value.im?.[part] ? NaN : value.re[part];
  const needed = `${width > 1 ? 'equally many numbers' : 'one number'} for each ${place.length > 1 ? 'x and y' : 'x'}`;
  throw args.error(`needs ${needed}, but ${handle.text} gave ${describeValue(value)}.`);
}

/** How many arguments a function takes. A library function is taken to want `usual`. */
export function arityOf({ session }: Args, handle: FunctionHandle, usual: number): number {
  if (handle.name !== undefined && session.scope.findFunction(handle.name) !== 'user') return usual;
  const [count] = toNumeric(session.call('nargin', [handle])[0], 'nargin').re;
  return count < 0 ? usual : count;
}

/** Samples z = f(x, y), or a surface with a function for each coordinate, at `count` places each way. */
export function sampleGrid(
  args: Args,
  functions: readonly FunctionHandle[],
  [across, up]: readonly Interval[],
  count: number,
): Data {
  const along = ([low, high]: Interval, k: number): number => low + ((high - low) * k) / (count - 1);
  const sampled = functions.map((handle) => {
    // A function of one argument is one of x, unless it calls that y.
    const [from, to] = arityOf(args, handle, 2) !== 1 ? [0, 2] : handle.text.startsWith('@(y)') ? [1, 2] : [0, 1];
    return numeric(
      tabulate(count, count, (i, j) => valueAt(args, handle, [along(across, j), along(up, i)].slice(from, to))),
    );
  });
  const steps = [across, up].map((interval) => numeric(tabulate(1, count, (_, k) => along(interval, k))));
  const [XData, YData, ZData] = [...steps, ...sampled].slice(-3);
  return { XData, YData, ZData };
}

/**
 * Samples y = f(x), or a curve with a function for each coordinate, more closely where it bends, and breaks the line at a jump or a pole.
 * `heights` is given where poles would flatten the rest of the picture. `component` picks one of so many results.
 */
export function sampleFunction(
  args: Args,
  functions: readonly FunctionHandle[],
  [low, high]: Interval,
  component?: Interval,
): { points: Points; heights?: Interval } {
  const height = (t: number): number => valueAt(args, functions[functions.length - 1], [t], component);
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

  const y = Float64Array.from(samples, ([, value]) => value);
  const others = functions
    .slice(0, -1)
    .map((handle) => Float64Array.from(samples, ([t]) => valueAt(args, handle, [t])));
  const points =
    others.length > 1
      ? { x: others[0], y: others[1], z: y }
      : { x: others[0] ?? Float64Array.from(samples, ([t]) => t), y };
  const clipped = (sign: number, end: number): number =>
    y.some((value) => sign * (value - end) > 10 * span) ? end + (sign * span) / 2 : sign * Infinity;
  return { points, heights: broken && span > 0 ? [clipped(-1, bottom), clipped(1, top)] : undefined };
}
