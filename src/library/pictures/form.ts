// A quadratic form is drawn in its principal axes, where it is a sum of squares.
import { type SmallMatrix, transposed } from '../../core/geometry/small-matrix';
import { cleaned, columnsOf, denseOf } from '../../core/geometry/span';
import { added, scaled, type Vector } from '../../core/geometry/vector';
import { directionText, numberText } from '../../core/geometry/wording';
import { hermitianEigen } from '../../core/linalg/eigen/hermitian';
import { builtin } from '../../language/builtin';
import { lengthOf, originOf, sumText, viewOf } from './items';
import { COLORS, type Item, type Mark, type View } from './model';
import { enclosed } from './names';
import { Operands } from './operands';

interface Axis {
  readonly value: number;
  readonly direction: Vector;
}

/** The multiples of the first level at which curves are drawn. They are evenly spaced along each axis. */
const LEVELS = [1, 4, 9, 16];
const SIGNS = [1, -1];

const samples = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, k) => from + ((to - from) * k) / count);
const circle = (a: Vector, b: Vector, count: number): Vector[] =>
  samples(0, 2 * Math.PI, count).map((angle) => added(scaled(a, Math.cos(angle)), b, Math.sin(angle)));
const branch = (a: Vector, b: Vector, end: number, count: number): Vector[] =>
  samples(-end, end, count).map((t) => added(scaled(a, Math.cosh(t)), b, Math.sinh(t)));

/** The half axes of the set where the form equals `level`: those that reach it, the others, and the flat directions. */
function halfAxes(axes: readonly Axis[], level: number): Vector[][] {
  return [1, -1, 0].map((sign) =>
    axes
      .filter(({ value }) => Math.sign(value) * Math.sign(level) === sign)
      .map(({ value, direction }) => scaled(direction, value ? Math.sqrt(Math.abs(level / value)) : 1)),
  );
}

function levelCurves(axes: readonly Axis[], level: number): Mark[] {
  const [[a, b], [across], [flat]] = halfAxes(axes, level);
  if (!a) return [];
  if (b) return [{ is: 'path', points: circle(a, b, 96) }];
  return SIGNS.map((sign) =>
    flat
      ? { is: 'flat', through: scaled(a, sign), basis: [flat] }
      : { is: 'path', points: branch(scaled(a, sign), across, 5, 100) },
  );
}

/** Its name, and its sheets as rows of points. One without end is cut off at about `extent` from the origin. */
function levelSurface(axes: readonly Axis[], level: number, extent: number): [string, Vector[][][]] {
  const [[a, b, c], [u, v], [flat, other]] = halfAxes(axes, level);
  const ring = (first: Vector, second: Vector, radius: number, centre: Vector): Vector[] =>
    circle(first, second, 36).map((point) => added(centre, point, radius));
  const swept = (curve: Vector[]): Vector[][] =>
    samples(-extent, extent, 8).map((t) => curve.map((point) => added(point, flat, 0.7 * t)));
  const end = u ? Math.asinh(extent / Math.max(...[a, b, u, v].filter(Boolean).map(lengthOf))) : 0;
  const sides = SIGNS.map((sign) => scaled(a, sign));
  if (c) return ['an ellipsoid', [samples(0, Math.PI, 12).map((t) => ring(a, b, Math.sin(t), scaled(c, Math.cos(t))))]];
  if (b && u)
    return [
      'a hyperboloid of one sheet',
      [samples(-end, end, 12).map((t) => ring(a, b, Math.cosh(t), scaled(u, Math.sinh(t))))],
    ];
  if (b) return ['an elliptic cylinder', [swept(circle(a, b, 36))]];
  const bowl = (side: Vector): Vector[][] =>
    samples(0, end, 6).map((t) => ring(u, v, Math.sinh(t), scaled(side, Math.cosh(t))));
  if (v) return ['a hyperboloid of two sheets', sides.map(bowl)];
  if (u) return ['a hyperbolic cylinder', sides.map((side) => swept(branch(side, u, end, 18)))];
  const line = (side: Vector): Vector[] => samples(-extent, extent, 18).map((t) => added(side, other, 0.7 * t));
  return ['two parallel planes', sides.map((side) => swept(line(side)))];
}

function axisItems(axes: readonly Axis[], lifted = false): Item[] {
  return axes.map(({ value, direction }, k) => {
    const label = `λ = ${numberText(value)}`;
    const along = lifted ? [...direction, 0] : direction;
    const isShared = axes.some((other, j) => j !== k && cleaned([other.value - value], Math.abs(value))[0] === 0);
    return {
      title: `Principal axis ${k + 1}`,
      value: label,
      remark: `along ${directionText(direction)}${isShared ? ', one choice of many' : ''}`,
      color: COLORS.result,
      marks: [{ is: 'flat', through: originOf(along), basis: [along], dashed: true, label }],
    };
  });
}

const largestOf = (axes: readonly Axis[]): number => Math.max(...axes.map(({ value }) => Math.abs(value)));

/** 1, unless that would make the curves far smaller or larger than the usual view. */
function firstLevel(axes: readonly Axis[]): number {
  const largest = largestOf(axes) || 1;
  return largest > 0.05 && largest < 50 ? 1 : 10 ** Math.round(Math.log10(largest));
}

function curvesView(axes: readonly Axis[]): View {
  const first = firstLevel(axes);
  const items = SIGNS.flatMap((sign): Item[] => {
    const [[a, b], [across]] = halfAxes(axes, sign * first);
    if (!a) return [];
    const levels = LEVELS.map((multiple) => sign * multiple * first);
    const marks = levels.flatMap((level, k) =>
      levelCurves(axes, level).map((mark, side) => ({
        ...mark,
        faint: k > 0,
        label: side ? undefined : numberText(level),
      })),
    );
    const value = b ? 'ellipses' : across ? 'hyperbolas' : 'parallel lines';
    const remark = `at ${levels.map(numberText).join(', ')}`;
    return [
      {
        title: sign > 0 ? 'Above zero' : 'Below zero',
        value,
        remark,
        color: sign > 0 ? COLORS.path : COLORS.miss,
        marks,
      },
    ];
  });
  const [[a], [b]] = halfAxes(axes, first);
  if (a && b) {
    const lines = SIGNS.map((sign) => added(a, b, sign));
    items.push({
      title: 'Zero',
      value: 'two lines',
      remark: `along ${lines.map(directionText).join(' and ')}`,
      color: COLORS.quiet,
      marks: lines.map((line) => ({
        is: 'flat',
        through: [0, 0],
        basis: [scaled(line, 1 / lengthOf(line))],
        faint: true,
      })),
    });
  }
  const ends = halfAxes(axes, first).slice(0, 2).flat();
  const nearest = 2.2 * Math.sqrt(first / (largestOf(axes) || 1));
  return viewOf(
    [...items, ...axisItems(axes)],
    [[0, nearest]],
    ends.map((end) => scaled(end, 1.5)),
  );
}

function surfaceView(axes: readonly Axis[]): View {
  const level = firstLevel(axes) * (axes[0].value > 0 ? 1 : -1);
  const nearest = Math.sqrt(Math.abs(level) / (largestOf(axes) || 1));
  const ends = halfAxes(axes, level).slice(0, 2).flat();
  if (ends.length === 0) return viewOf(axisItems(axes), [[0, 0, 0]]);
  const extent = 1.5 * Math.min(3 * nearest, Math.max(...ends.map(lengthOf)));
  const [value, sheets] = levelSurface(axes, level, extent);
  const marks = sheets.map((rows): Mark => ({ is: 'surface', rows }));
  const item = { title: `Level ${numberText(level)}`, value, color: level > 0 ? COLORS.path : COLORS.miss, marks };
  const outermost = sheets.flat(2).reduce((far, point) => (lengthOf(point) > lengthOf(far) ? point : far));
  return viewOf([item, ...axisItems(axes)], [[0, 0, extent / 1.5]], [outermost]);
}

/** The graph over a disc, whose size makes it about as high as it is wide. */
function graphView(axes: readonly Axis[]): View {
  const [a, b] = axes;
  const largest = largestOf(axes) || 1;
  const radius = 1.3 / (largest < 0.01 ? largest : Math.max(largest, 0.5));
  const rows = samples(0, radius, 10).map((r) =>
    circle([r, 0], [0, r], 48).map(([u, v]) => [
      ...added(scaled(a.direction, u), b.direction, v),
      a.value * u * u + b.value * v * v,
    ]),
  );
  const signs = Math.sign(a.value) * Math.sign(b.value);
  const [open, shut] = signs > 0 ? ['a bowl', 'a dome'] : ['a trough', 'a ridge'];
  const value = signs < 0 ? 'a saddle' : a.value > 0 ? open : b.value < 0 ? shut : 'flat';
  const item: Item = { title: 'Graph', value, color: COLORS.path, marks: [{ is: 'surface', rows }] };
  return viewOf(
    [item, ...axisItems(axes, true)],
    rows[rows.length - 1].map((point) => scaled(point, 0.85)),
  );
}

function formItem(name: string, symmetric: SmallMatrix, axes: readonly Axis[]): Item {
  const places = symmetric.flatMap((column, j) => column.slice(j).map((_, k) => [j, j + k]));
  const terms = places.map(([i, j]) => (i === j ? `${'xyz'[i]}²` : 'xyz'[i] + 'xyz'[j]));
  const weights = places.map(([i, j]) => symmetric[j][i] * (i === j ? 1 : 2));
  const [high, low] = [axes[0].value, axes[axes.length - 1].value];
  const definite = `${high > 0 ? 'positive' : 'negative'} ${high === 0 || low === 0 ? 'semi' : ''}definite`;
  const remark = high > 0 && low < 0 ? 'indefinite' : high === 0 && low === 0 ? 'zero everywhere' : definite;
  return { title: `xᵀ${name}x`, value: sumText(weights, terms), remark, color: COLORS.given, marks: [] };
}

export const plotform = builtin({
  forms: ['plotform(A)', "plotform(A, 'surface')"],
  summary:
    "Draws the quadratic form x'*A*x with its principal axes: level curves or the graph for a 2×2 matrix, a level surface for a 3×3 one.",
  example: 'A = [2 1; 1 2];\nplotform(A)',
  seeAlso: ['eig', 'chol', 'plotorbit'],
  call(args) {
    const asGraph = args.takeFlag('surface');
    const operands = new Operands(args);
    const matrix = operands.square(0);
    const name = enclosed(operands.nameAt(0, 'A'));
    const symmetric = transposed(matrix).map((row, j) => matrix[j].map((entry, i) => (entry + row[i]) / 2));
    const { values, vectors } = hermitianEigen(denseOf(symmetric));
    const axes = cleaned(Array.from(values))
      .map((value, k) => ({ value, direction: columnsOf(vectors)[k] }))
      .sort((a, b) => b.value - a.value);
    const view = matrix.length === 3 ? surfaceView(axes) : asGraph ? graphView(axes) : curvesView(axes);
    const items = [formItem(name, symmetric, axes), ...view.items];
    if (lengthOf(cleaned(added(matrix.flat(), symmetric.flat(), -1), lengthOf(matrix.flat()))) > 0)
      items.push({
        title: 'Not symmetric',
        remark: `the axes are those of (${name} + ${name}ᵀ)/2, which has the same form`,
        color: COLORS.quiet,
        marks: [],
      });
    return operands.show(`The quadratic form of ${name}.`, [{ ...view, items }]);
  },
});
