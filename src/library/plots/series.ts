// Splits the x, y and z arguments of a plot into series.

import { counting } from '../../core/array/build';
import { isVector } from '../../core/array/shape';
import type { Args } from '../../language/args';
import { asGiven } from '../../language/text-arguments';
import { numeric } from '../../language/values/construct';
import type { Numeric } from '../../language/values/value';
import { columnName, headingOf, numberArray } from './arguments';
import { headingLabel } from './captions';
import { COORDINATES, type Coordinate, type Label, type Layer, type Look } from './model';
import type { Points } from './picture';
import { checkSeriesCount, type Target } from './target';

export interface Series {
  readonly points: Points;
  /** Of x, y and z. */
  readonly headings: readonly (string | undefined)[];
  readonly rows?: Layer['rows'];
}

interface Strand {
  readonly values: Float64Array;
  readonly heading: string | undefined;
}

/** The columns of a matrix that are `length` long, or else its rows; a vector is one strand. */
function strandsOf(args: Args, array: Numeric, length: number): Strand[] | undefined {
  const { re, labels } = array;
  const [rows, columns] = array.shape;
  if (re.length === length && (isVector(array.shape) || length === 0))
    return [{ values: re, heading: headingOf(array) }];
  if (rows !== length && columns !== length) return undefined;
  checkSeriesCount(args, re.length / Math.max(length, 1));
  if (rows === length) {
    return Array.from({ length: columns }, (_, j) => ({
      values: re.subarray(j * rows, (j + 1) * rows),
      heading: labels?.columns?.[j],
    }));
  }
  return Array.from({ length: rows }, (_, i) => ({
    values: Float64Array.from({ length }, (_, j) => re[i + j * rows]),
    heading: labels?.rows?.[i],
  }));
}

function lengthOf(array: Numeric): number {
  return isVector(array.shape) || array.re.length === 0 ? array.re.length : array.shape[0];
}

/** Columns are data, whose points are known by their rows. */
export function rowsOf(arrays: readonly Numeric[], length: number): Layer['rows'] {
  const columns = arrays.filter(({ shape }) => shape[0] === length && length > 1);
  const named = columns.some(({ labels }) => labels) || (arrays.length > 1 && columns.length === arrays.length);
  return named ? { names: columns.find(({ labels }) => labels?.rows)?.labels?.rows } : undefined;
}

/** From y alone (against 1, 2, …, or complex in the plane), from x and y, or from x, y and z. */
export function readSeries(
  target: Target,
  position: number,
  count: number,
  directions: readonly Coordinate[] = COORDINATES,
): Series[] {
  const { args } = target;
  if (count === 1) {
    const given = asGiven(args.peek(position));
    const mayBeComplex = given.shape.length === 2 && !(given.kind === 'special' && given.plotted);
    const numbers = mayBeComplex ? numberArray(args, position) : undefined;
    const array = numbers?.im ? numbers : target.places(position, directions[1]);
    const length = lengthOf(array);
    const strands = strandsOf(args, array, length) ?? [];
    if (!array.im) {
      const [x, rows] = [counting(length), rowsOf([array], length)];
      return strands.map(({ values, heading }) => ({ points: { x, y: values }, headings: [undefined, heading], rows }));
    }
    const { im } = array;
    return strands.map(({ values }, j) => ({
      points: { x: values, y: im.subarray(j * length, (j + 1) * length) },
      headings: ['Real part', 'Imaginary part'],
    }));
  }
  const arrays = Array.from({ length: count }, (_, k) => {
    const array = target.places(position + k, directions[k]);
    // Only numbers carry their heading with them.
    const name = target.meaningOf(directions[k]) && array.shape[1] === 1 && columnName(args, position + k);
    return name ? numeric(array, array.kind, { columns: [name] }) : array;
  });
  // One number against several makes a series of each, as in plot(0, [1 2 3], 'o').
  const length = lengthOf(
    arrays.find(({ re }) => count === 2 && re.length === 1) ?? arrays.find(({ shape }) => isVector(shape)) ?? arrays[0],
  );
  const split = arrays.map((array) => strandsOf(args, array, length));
  const most = Math.max(...split.map((strands) => strands?.length ?? 0));
  const odd = split.findIndex((strands) => !strands || (strands.length !== 1 && strands.length !== most));
  if (odd >= 0) {
    const [first, second] = [position, position + Math.max(odd, 1)].map((at) => args.describe(at));
    throw args.error(
      `cannot pair ${first} with ${second}.`,
      'Vectors need the same length; a matrix needs that many rows or columns.',
    );
  }
  const rows = rowsOf(arrays, length);
  return Array.from({ length: most }, (_, j) => {
    const [x, y, z] = split.map((strands) => strands?.[j] ?? strands?.[0]) as Strand[];
    // What has x's own heading was computed from x, as a fitted line is, and is not that column.
    const [height, depth] = [y, z].map((strand) => (strand?.heading === x.heading ? undefined : strand?.heading));
    return { points: { x: x.values, y: y.values, z: z?.values }, headings: [x.heading, height, depth], rows };
  });
}

/** Labels each axis with the heading that all the series share. */
export function labelledLook(series: readonly Pick<Series, 'headings'>[], look: Look = {}): Look {
  const label = (k: number): Label | undefined => {
    const shared = series[0]?.headings[k];
    return series.every(({ headings }) => headings[k] === shared) ? headingLabel(shared) : undefined;
  };
  return {
    ...look,
    x: { label: label(0), ...look.x },
    y: { label: label(1), ...look.y },
    z: { label: label(2), ...look.z },
  };
}
