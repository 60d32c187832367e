// The facts and marks that several pictures have.
import type { Span } from '../../core/geometry/span';
import { added, scaled, type Vector } from '../../core/geometry/vector';
import { directionText, numberText, pointText } from '../../core/geometry/wording';
import { COLORS, type Item, type Mark, type Named, type View } from './model';
import { grouped } from './names';

export const lengthOf = (vector: Vector): number => Math.hypot(...vector);
export const placeOf = ({ length }: Vector): string => (length === 2 ? 'the plane' : 'space');
export const originOf = (vector: Vector): Vector => vector.map(() => 0);

/** What follows from the given vectors is kept in sight up to this many times their size. */
const FARTHEST_RESULT = 5;

export function viewOf(items: readonly Item[], given: readonly Vector[], results: readonly Vector[] = []): View {
  const limit = FARTHEST_RESULT * (Math.max(...given.map(lengthOf)) || Infinity);
  const frame = [...given, ...results.filter((point) => lengthOf(point) <= limit)];
  return { dimension: given[0].length === 2 ? 2 : 3, items, frame };
}

/** As in 2u − v. An empty name makes a plain number. */
export function sumText(weights: Vector, names: readonly string[]): string {
  const terms = weights.flatMap((weight, k) => {
    const [size, name] = [numberText(Math.abs(weight)), grouped(names[k])];
    const term = size === '1' && name ? name : size + (/e/.test(size) || /^\d/.test(name) ? '·' : '') + name;
    return weight === 0 ? [] : `${weight < 0 ? '−' : '+'} ${term}`;
  });
  return terms.join(' ').replace(/^\+ |(?<=^−) /, '') || '0';
}

export const namesOf = (vectors: readonly Named[]): string[] => vectors.map(({ name }) => name);

export function vectorItem({ name, at, color }: Named, remark?: string): Item {
  return {
    title: name,
    value: pointText(at),
    remark: lengthOf(at) === 0 ? 'the zero vector' : remark,
    color,
    marks: [{ is: 'arrow', to: at, label: name }],
  };
}

/** A column that adds no direction says how it is made from those that do. */
export function columnItems(columns: readonly Named[], span: Span): Item[] {
  const recipe = ({ at }: Named): string => `= ${sumText(span.approach(at).weights, namesOf(columns))}`;
  return columns.map((column, j) => vectorItem(column, span.pivots.includes(j) ? undefined : recipe(column)));
}

export function flatText(basis: readonly Vector[], normal: Vector): string | undefined {
  if (basis.length === 1) return `along ${directionText(basis[0])}`;
  return basis.length === 2 && basis[0].length === 3 ? `normal to ${directionText(normal)}` : undefined;
}

export function spanItem(columns: readonly Named[], { basis, normals, pivots }: Span): Item {
  const [{ at }] = columns;
  const fillsPlane = basis.length === 2 && at.length === 2;
  const label = `span{${columns.length > 3 ? `${columns[0].name}, …` : namesOf(columns).join(', ')}}`;
  const kind = pivots.length === columns.length ? 'independent' : 'dependent';
  const lattice: Mark[] = fillsPlane ? [{ is: 'lattice', basis: pivots.map((j) => columns[j].at) }] : [];
  return {
    title: 'Span',
    value: fillsPlane ? 'the whole plane' : ['only the origin', 'a line', 'a plane', 'all of space'][basis.length],
    remark: [flatText(basis, normals[0]) ?? [], `rank ${basis.length}, ${kind}`].flat().join('; '),
    color: COLORS.span,
    marks: [{ is: 'flat', through: originOf(at), basis, label }, ...lattice],
  };
}

/** The multiples of the vectors laid tip to tail, and the tips that they pass. */
export function walk(vectors: readonly Named[], weights: Vector): { marks: Mark[]; stops: Vector[] } {
  const stops = [originOf(vectors[0].at)];
  const marks = vectors.flatMap(({ name, at, color }, k): Mark[] => {
    const from = stops[stops.length - 1];
    if (lengthOf(scaled(at, weights[k])) === 0) return [];
    const to = added(from, at, weights[k]);
    const isDrawn = stops.length === 1 && numberText(weights[k]) === '1';
    stops.push(to);
    return isDrawn ? [] : [{ is: 'arrow', from, to, color, faint: true, label: sumText([weights[k]], [name]) }];
  });
  return { marks, stops };
}

/** The corner at `nearest` between the span and the way to the target. */
export function rightAngle({ basis }: Span, nearest: Vector, miss: Vector): Mark[] {
  const along = lengthOf(nearest) > 0 ? scaled(nearest, -1) : basis[0];
  return along && lengthOf(miss) > 0 ? [{ is: 'right angle', at: nearest, sides: [along, miss] }] : [];
}
