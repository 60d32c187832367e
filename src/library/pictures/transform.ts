import { isAllFinite } from '../../core/array/dense';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { isText, textOf } from '../../language/values/convert';
import type { Numeric } from '../../language/values/value';
import { realArray } from '../plots/arguments';
import { SHAPES, type Stroke } from './shapes';

export type Layer = 'grid' | 'area' | 'eigen' | 'ellipse' | 'column' | 'null' | 'test';

export interface TransformData {
  readonly name: string;
  /** Of the space that it acts on. */
  readonly dimension: 2 | 3;
  readonly homogeneous: boolean;
  /** Column by column. */
  readonly columns: Stroke;
  readonly strokes: readonly Stroke[];
  readonly points: Stroke;
  /** Those that start switched on, if the code chose them. */
  readonly layers?: readonly Layer[];
}

const MAX_POINTS = 5000;

function columnsOf({ shape: [rows, columns], re }: Numeric): number[][] {
  return Array.from({ length: columns }, (_, j) => Array.from(re.subarray(j * rows, (j + 1) * rows)));
}

function rowsOf(columns: Stroke): number[][] {
  return (columns[0] ?? []).map((_, i) => columns.map((column) => column[i]));
}

/** The second argument: a shape's name, loose points, or paths that close or that NaN separates. */
function readSubject(args: Args, dimension: 2 | 3, homogeneous: boolean): Pick<TransformData, 'strokes' | 'points'> {
  if (!args.has(1)) return { strokes: [], points: [] };
  if (args.isText(1)) {
    return { strokes: SHAPES[dimension][args.choice(1, Object.keys(SHAPES[dimension]))](), points: [] };
  }
  const given = realArray(args, 1);
  const fits = (size: number): boolean => size === dimension || (homogeneous && size === dimension + 1);
  const [height, width] = given.shape;
  if (given.shape.length > 2 || !(fits(height) || fits(width))) {
    throw args.mismatch(1, `points as the columns of a matrix with ${dimension} rows`);
  }
  const count = fits(height) ? width : height;
  if (count > MAX_POINTS) {
    throw args.error(
      `moves up to ${counted(MAX_POINTS, 'point')}, but ${args.name(1)} has ${counted(count, 'point')}.`,
      'For more, multiply them yourself and use scatter.',
    );
  }
  const points = (fits(height) ? columnsOf(given) : rowsOf(columnsOf(given))).map((point) =>
    point.slice(0, dimension).map((coordinate) => coordinate / (point[dimension] ?? 1)),
  );
  const strokes: number[][][] = [[]];
  for (const point of points) {
    if (point.every(Number.isFinite)) strokes[strokes.length - 1].push(point);
    else strokes.push([]);
  }
  const closed = count > 3 && points[0].every((coordinate, k) => Math.abs(coordinate - points[count - 1][k]) < 1e-9);
  if (strokes.length === 1 && !closed) return { strokes: [], points };
  return {
    strokes: strokes.filter((stroke) => stroke.length > 1),
    points: strokes.filter((stroke) => stroke.length === 1).flat(),
  };
}

function readLayers(args: Args, position: number, offered: readonly Layer[]): Layer[] {
  const given = args.value(position);
  return (given.kind === 'cell' ? given.items : [given]).map((item) => {
    const layer = offered.find((name) => isText(item) && textOf(item).toLowerCase() === name);
    if (layer) return layer;
    const fault = isText(item) ? `has no layer '${textOf(item)}' here.` : "needs names after 'Layers'.";
    throw args.error(fault, `Choose from {${offered.map((name) => `'${name}'`).join(', ')}}.`);
  });
}

export const transform = builtin({
  forms: [
    'transform(A)',
    'transform(A, points)',
    "transform(A, 'house')",
    "transform(H, …, 'homogeneous')",
    "transform(…, 'Layers', {'grid', 'area'})",
  ],
  summary:
    'Shows what a 2×2 or 3×3 matrix does to the plane or to space. Points are columns; a path that closes is a shape.',
  example: "transform([2 1; 1 2], 'house')",
  seeAlso: ['slider', 'eig', 'svd', 'det'],
  call(args) {
    const homogeneous = args.takeFlag('homogeneous') !== undefined;
    const { shape } = args.peek(0);
    const dimension = shape[0] - (homogeneous ? 1 : 0);
    if (shape.length > 2 || shape[0] !== shape[1] || (dimension !== 2 && dimension !== 3)) {
      if (homogeneous) throw args.mismatch(0, 'a 3×3 or 4×4 homogeneous matrix');
      const hint = shape.join() === '4,4' ? "If it is a homogeneous matrix, add the option 'homogeneous'." : undefined;
      throw args.mismatch(0, 'a 2×2 or 3×3 matrix', hint);
    }
    const matrix = realArray(args, 0);
    if (!isAllFinite(matrix)) throw args.error(`needs finite entries, but ${args.name(0)} holds NaN or Inf.`);
    const spaces: Layer[] = homogeneous ? [] : dimension === 2 ? ['eigen'] : ['column', 'null'];
    const layers = args.takeOption('Layers', (at) =>
      readLayers(args, at, ['grid', 'area', ...spaces, 'ellipse', 'test']),
    );
    const subject = readSubject(args, dimension, homogeneous);
    const name = /^[A-Za-z]\w{0,11}$/.test(args.name(0)) ? args.name(0) : 'A';
    const columns = columnsOf(matrix);
    const data: TransformData = { name, dimension, homogeneous, columns, layers, ...subject };

    const entries = rowsOf(columns).map((row) => row.map((entry) => Number(entry.toPrecision(5))).join(' '));
    const kind = homogeneous ? 'Homogeneous transformation' : 'Transformation';
    const text = `${kind} of ${dimension === 2 ? 'the plane' : 'space'} by ${name} = [${entries.join('; ')}].`;
    args.session.show({ kind: 'transform', text, data });
    return [];
  },
});
