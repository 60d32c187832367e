// Grids of heights, as surfaces and contours are given them.
import { counting } from '../../core/array/build';
import { checkedCount, isVector, type Shape, sameShape } from '../../core/array/shape';
import type { Args } from '../../language/args';
import { EMPTY } from '../../language/values/construct';
import type { Numeric } from '../../language/values/value';
import { drawnMatrix } from './arguments';
import type { Grid } from './contours';
import type { Data } from './model';
import { blocksOf, cuts, picked } from './render/reduce';

/** Whether the array gives a coordinate for each node, or one for each column (`across`) or row. */
function fits({ shape, re }: Numeric, [rows, columns]: Shape, across: boolean): boolean {
  return sameShape(shape, [rows, columns]) || (isVector(shape) && re.length === (across ? columns : rows));
}

/** A coordinate at every node, from an array that fits, or from an empty one, which stands for 1, 2, …. */
export function nodesOf(given: Numeric, [rows, columns]: Shape, across: boolean): Float64Array {
  if (sameShape(given.shape, [rows, columns])) return given.re;
  const along = given.re.length > 0 ? given.re : counting(across ? columns : rows);
  const nodes = new Float64Array(checkedCount([rows, columns]));
  for (let j = 0; j < columns; j++) for (let i = 0; i < rows; i++) nodes[i + j * rows] = along[across ? j : i];
  return nodes;
}

/** The x and y of the grid that the argument `over` lies on, as vectors or matrices at `position` and the next. */
export function readCoordinates(args: Args, position: number | undefined, over: number): [Numeric, Numeric] {
  const { shape } = args.peek(over);
  const read = (at: number, across: boolean): Numeric => {
    const given = drawnMatrix(args, at);
    if (fits(given, shape, across)) return given;
    throw args.error(
      `cannot match ${args.describe(at)} with ${args.describe(over)}.`,
      `Give a matrix of the same size, or a vector with one entry for each ${across ? `column (${shape[1]})` : `row (${shape[0]})`}.`,
    );
  };
  return position === undefined ? [EMPTY, EMPTY] : [read(position, true), read(position + 1, false)];
}

/** Reads Z, or X, Y and Z. */
export function readGridData(args: Args, position: number, located: boolean): Data {
  const at = position + (located ? 2 : 0);
  const ZData = drawnMatrix(args, at);
  if (ZData.shape[0] < 2 || ZData.shape[1] < 2)
    throw args.mismatch(at, 'a matrix of heights, at least 2×2', 'Make the grid with [X, Y] = meshgrid(x, y).');
  const [XData, YData] = readCoordinates(args, located ? position : undefined, at);
  return { XData, YData, ZData };
}

/**
 * A grid with more than `most` nodes on a side keeps the most extreme node of each block, and `sample` lists those.
 * Undefined if the sizes do not agree.
 */
export function gridOf({ XData, YData, ZData }: Data, most: number): (Grid & { sample?: Uint32Array }) | undefined {
  const { shape, re: z } = ZData;
  const [rows, columns] = shape;
  const agree = [XData, YData].every((given, k) => given.re.length === 0 || fits(given, shape, k === 0));
  if (!agree || shape.length > 2 || z.length === 0) return undefined;
  const [x, y] = [nodesOf(XData, shape, true), nodesOf(YData, shape, false)];
  if (rows <= most && columns <= most) return { x, y, z, rows, columns };
  const [down, across] = [cuts(0, rows, most), cuts(0, columns, most)];
  const sample = blocksOf(z, rows, down, across).outliers;
  return {
    x: picked(x, sample),
    y: picked(y, sample),
    z: picked(z, sample),
    rows: down.length - 1,
    columns: across.length - 1,
    sample,
  };
}
