// The box and whiskers of one sample.
import { quantileOf } from '../../../core/statistics/moments';
import type { Layer } from '../model';
import type { Paint, Points } from '../picture';
import { picked } from '../render/reduce';
import { dotsOf, NO_POINTS, pathOf, pointsOf, polygonOf } from '../sketches';

interface Box {
  readonly name: string;
  readonly at: number;
  /** How far the whiskers may reach, in box lengths. */
  readonly whisker: number;
  readonly lying: boolean;
  readonly color: Paint;
}

const HALF_WIDTH = 0.25;

/** The box, and the values beyond its whiskers if there are any. `rowsOf` names those by their positions in `values`. */
export function boxLayers(
  values: Float64Array,
  { name, at, whisker, lying, color }: Box,
  rowsOf: (positions: number[]) => Layer['rows'],
): Layer[] {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  if (sorted.length === 0) return [];
  const [lower, median, upper] = [0.25, 0.5, 0.75].map((fraction) => quantileOf(sorted, fraction));
  const reach = whisker === Infinity ? Infinity : whisker * (upper - lower);
  const low = Math.min(lower, sorted.find((value) => value >= lower - reach) ?? lower);
  const high = Math.max(upper, sorted.findLast((value) => value <= upper + reach) ?? upper);
  const turned = ({ x, y }: Points): Points => (lying ? { x: y, y: x } : { x, y });
  const drawn = (...runs: number[][][]): Points => turned(pointsOf(runs.flatMap((run) => [...run, [NaN, NaN]])));
  const level = (height: number, half: number): number[][] => [-half, half].map((offset) => [at + offset, height]);
  const upright = (from: number, to: number): number[][] => [from, to].map((height) => [at, height]);
  const along = lying ? 'x' : 'y';
  const summary = Object.entries({
    'upper whisker': high,
    'third quartile': upper,
    median,
    'first quartile': lower,
    'lower whisker': low,
  });
  const fields = [
    ...summary.map(([what, value]) => ({ name: what, values: Float64Array.of(value), along }) as const),
    { name: 'count', values: Float64Array.of(sorted.length) },
  ];
  const box: Layer = {
    noun: `box "${name}" with median ${Number(median.toPrecision(4))}`,
    points: NO_POINTS,
    style: { color, unlisted: true },
    sketch: (_, style) => [
      polygonOf(
        drawn([...level(lower, HALF_WIDTH), ...level(upper, HALF_WIDTH).reverse()]),
        { lineWidth: 0.7, ...style },
        style.color,
        0.2,
      ),
      pathOf(
        drawn(upright(low, lower), upright(upper, high), level(low, HALF_WIDTH / 2), level(high, HALF_WIDTH / 2)),
        { lineWidth: 0.7, ...style },
      ),
      pathOf(drawn(level(median, HALF_WIDTH)), { lineWidth: 2, ...style }),
      { type: 'probe', ...turned(pointsOf([[at, median]])), name, names: ['', ''], fields },
    ],
  };
  const positions: number[] = [];
  values.forEach((value, k) => {
    if (value < low || value > high) positions.push(k);
  });
  const beyond = picked(values, positions);
  const outliers: Layer = {
    noun: 'outliers',
    points: turned({ x: beyond.map(() => at), y: beyond }),
    style: { color, marker: 'o', markerSize: 5, unlisted: true },
    rows: rowsOf(positions),
    sketch: (points, style) => [
      ...dotsOf(points, style),
      { type: 'probe', ...points, name, names: lying ? [undefined, ''] : [''] },
    ],
  };
  return positions.length > 0 ? [box, outliers] : [box];
}
