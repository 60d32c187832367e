import { isAllFinite } from '../../core/array/dense';
import { product, type SmallMatrix, transposed } from '../../core/geometry/small-matrix';
import { cleaned, columnsOf, denseOf } from '../../core/geometry/span';
import { productName } from '../../core/geometry/wording';
import { counted } from '../../core/user-error';
import { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import { isText, textOf } from '../../language/values/convert';
import { realArray } from '../plots/arguments';
import { dragged } from './matrix-control';
import type { MatrixControl, SceneData } from './model';
import { grouped, labelOf, subscript, writtenAt } from './names';
import { Operands } from './operands';
import { SHAPES, type Stroke } from './shapes';

export type Layer = 'grid' | 'area' | 'eigen' | 'ellipse' | 'column' | 'null' | 'test';

export interface Factor {
  readonly name: string;
  readonly columns: SmallMatrix;
}

export type TransformData = Transformation & SceneData;

export interface Transformation {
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
  /** Of a product that is played one factor at a time, from the left as written. */
  readonly factors?: readonly Factor[];
  /** Set where the code uses the result. */
  readonly control?: MatrixControl;
}

const MAX_POINTS = 5000;
const MOST_FACTORS = 8;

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
  const points = (fits(height) ? columnsOf(given) : transposed(columnsOf(given))).map((point) =>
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

function readMatrix(args: Args, homogeneous: boolean): SmallMatrix {
  const { shape } = args.peek(0);
  const dimension = shape[0] - (homogeneous ? 1 : 0);
  if (shape.length > 2 || shape[0] !== shape[1] || (dimension !== 2 && dimension !== 3)) {
    if (homogeneous) throw args.mismatch(0, 'a 3×3 or 4×4 homogeneous matrix');
    const hint = shape.join() === '4,4' ? "If it is a homogeneous matrix, add the option 'homogeneous'." : undefined;
    throw args.mismatch(0, 'a 2×2 or 3×3 matrix', hint);
  }
  const matrix = realArray(args, 0);
  if (!isAllFinite(matrix)) throw args.error(`needs finite entries, but ${args.name(0)} holds NaN or Inf.`);
  return columnsOf(matrix);
}

function readFactors(args: Args, homogeneous: boolean): Factor[] | undefined {
  const given = args.value(0);
  if (given.kind !== 'cell') return undefined;
  if (given.items.length === 0 || given.items.length > MOST_FACTORS)
    throw args.mismatch(0, `from 1 to ${MOST_FACTORS} factors`);
  const { items } = writtenAt(args, 0);
  const factors = given.items.map((item, k) => {
    const code = items.length === given.items.length ? items[k] : undefined;
    const name = labelOf(code?.replace(/^inv\((\w+)\)$|^(\w+) *\^ *(-1|\(-1\))$/, '$1$2⁻¹')) ?? `F${subscript(k + 1)}`;
    const factor = new Args(args.functionName, [item], [labelOf(code) ?? `factor ${k + 1}`], args.session);
    return { name: /^\w+['⁻¹₁-₈]*$/.test(name) ? name : grouped(name), columns: readMatrix(factor, homogeneous) };
  });
  const odd = factors.find(({ columns }) => columns.length !== factors[0].columns.length);
  if (odd) throw args.error(`needs factors of one size, but ${factors[0].name} and ${odd.name} differ.`);
  return factors;
}

/** Entries that cancel to within rounding are zero, as they are in the matrix that the factors came from. */
function productOf(args: Args, factors: readonly Factor[]): SmallMatrix {
  const all = factors.map(({ columns }) => columns);
  const bounds = all.map((columns): SmallMatrix => columns.map((column) => column.map(Math.abs))).reduce(product);
  if (!bounds.flat().every(Number.isFinite)) throw args.error('cannot draw a product that overflows.');
  return all.reduce(product).map((column, j) => column.map((entry, i) => cleaned([entry], bounds[j][i])[0]));
}

export const transform = builtin({
  forms: [
    'transform(A)',
    'A = transform(A0)',
    'transform({A, B, …})',
    'transform(A, points)',
    "transform(A, 'house')",
    "transform(H, …, 'homogeneous')",
    "transform(…, 'Layers', {'grid', 'area'})",
  ],
  summary:
    'Shows what a 2×2 or 3×3 matrix does to the plane or to space. Its result is the matrix as dragged. A cell array is a product, played one factor at a time. Points are columns; a path that closes is a shape.',
  example: "transform([2 1; 1 2], 'house')",
  seeAlso: ['drag', 'slider', 'eig', 'svd', 'det'],
  call(args, wanted) {
    const homogeneous = args.takeFlag('homogeneous') !== undefined;
    const operands = new Operands(args);
    const factors = readFactors(args, homogeneous);
    const start = factors ? productOf(args, factors) : readMatrix(args, homogeneous);
    const dimension = start.length - Number(homogeneous) === 2 ? 2 : 3;
    const spaces: Layer[] = homogeneous ? [] : dimension === 2 ? ['eigen'] : ['column', 'null'];
    const layers = args.takeOption('Layers', (at) =>
      readLayers(args, at, ['grid', 'area', ...spaces, 'ellipse', 'test']),
    );
    const subject = readSubject(args, dimension, homogeneous);
    const drag = wanted > 0 && !factors ? dragged(args, start, () => args.name(0)) : undefined;
    const columns = drag?.control.columns ?? start;
    if (!drag && !homogeneous) operands.draws(0, factors?.flatMap((factor) => factor.columns) ?? columns);
    if (subject.points.length > 0) operands.draws(1, subject.points);

    const written = drag?.control.name ?? args.name(0);
    const name = factors ? productName(factors) : /^[A-Za-z]\w{0,11}$/.test(written) ? written : 'A';
    const entries = transposed(columns).map((row) => row.map((entry) => Number(entry.toPrecision(5))).join(' '));
    const kind = homogeneous ? 'Homogeneous transformation' : 'Transformation';
    const order = factors
      ? ` Its factors act in the order ${factors
          .map((factor) => factor.name)
          .toReversed()
          .join(', ')}.`
      : '';
    operands.show(
      `${kind} of ${dimension === 2 ? 'the plane' : 'space'} by ${name} = [${entries.join('; ')}].${order}`,
      [{ dimension, items: [], frame: [] }],
      { name, dimension, homogeneous, columns, layers, factors, control: drag?.control, ...subject },
    );
    return wanted > 0 ? [drag?.value ?? numeric(denseOf(columns))] : [];
  },
});
