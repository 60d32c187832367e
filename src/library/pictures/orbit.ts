import { type Eigenspace, eigenspaces } from '../../core/geometry/eigenspaces';
import { applied, type SmallMatrix } from '../../core/geometry/small-matrix';
import { cleaned, Span } from '../../core/geometry/span';
import { cross, type Vector } from '../../core/geometry/vector';
import { numberText, pointText } from '../../core/geometry/wording';
import { builtin } from '../../language/builtin';
import { flatText, lengthOf, namesOf, originOf, vectorItem, viewOf } from './items';
import { COLORS, type Item, type Mark, type Named } from './model';
import { enclosed, grouped } from './names';
import { Operands } from './operands';

const [USUAL_STEPS, MOST_STEPS] = [12, 200];
const NAMED_STEPS = 3;
const EIGEN_COLORS = [COLORS.result, COLORS.span, COLORS.gold];

const superscript = (power: number): string =>
  power === 1 ? '' : String(power).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[+digit]);

function eigenItem({ real, imaginary, multiplicity, basis }: Eigenspace, order: number): Item {
  const size = Math.hypot(real, imaginary);
  const trend = Math.abs(size - 1) < 1e-12 ? 0 : Math.sign(size - 1);
  const where = flatText(basis, basis.length === 2 ? cross(basis[0], basis[1]) : []);
  const flat = { is: 'flat', through: originOf(basis[0]), basis, dashed: true } as const;
  const color = EIGEN_COLORS[order];
  if (imaginary > 0) {
    const angle = `${numberText((Math.atan2(imaginary, real) * 180) / Math.PI)}°`;
    const course = ['spirals in', 'goes round', 'spirals out'][trend + 1];
    return {
      title: 'Eigenvalues',
      value: `λ = ${real === 0 ? '±' : `${numberText(real)} ± `}${numberText(imaginary)}i`,
      remark: `${course}: |λ| = ${numberText(size)}, angle ${angle}${where ? `; in the plane ${where}` : ''}`,
      color,
      marks: where ? [{ ...flat, label: 'plane of turning' }] : [],
    };
  }
  const label = `λ = ${numberText(real)}`;
  const change = real === 0 ? 'vanishes' : ['shrinks', real < 0 ? 'keeps its length' : 'stays', 'grows'][trend + 1];
  const repeat = multiplicity > basis.length ? `; repeated, but short of an eigenvector` : '';
  const remark = `${where ?? 'every direction'}: ${real < 0 ? 'flips and ' : ''}${change}${repeat}`;
  return { title: 'Eigenspace', value: label, remark, color, marks: where ? [{ ...flat, label }] : [] };
}

/** It ends early where the numbers become too large to draw. */
function orbitOf(matrix: SmallMatrix, start: Vector, steps: number): Vector[] {
  const points = [start];
  while (points.length <= steps && lengthOf(points[points.length - 1]) < 1e150) {
    const last = points[points.length - 1];
    const next = applied(matrix, last);
    const bounds = applied(
      matrix.map((column) => column.map(Math.abs)),
      last.map(Math.abs),
    );
    points.push(next.map((entry, i) => cleaned([entry], bounds[i])[0]));
  }
  return points;
}

function orbitItem(matrixName: string, { name, color }: Named, points: readonly Vector[], isAlone: boolean): Item {
  const nameOf = (power: number): string =>
    `${matrixName}${superscript(power)}${name.length > 2 ? ' ' : ''}${grouped(name)}`;
  const marks = points.slice(1).flatMap((to, k): Mark[] => [
    { is: 'arrow', from: points[k], to, faint: true },
    { is: 'dot', at: to, label: isAlone && k < NAMED_STEPS ? nameOf(k + 1) : undefined },
  ]);
  const last = points.length - 1;
  const staysOnLine = new Span([points[0]]).approach(points[1]).reached;
  const remark =
    lengthOf(points[0]) === 0 ? 'zero stays at zero' : staysOnLine ? `${name} is an eigenvector` : undefined;
  return { title: nameOf(last), value: pointText(points[last]), remark, color: isAlone ? COLORS.path : color, marks };
}

export const plotorbit = builtin({
  forms: ['plotorbit(A, x0)', 'plotorbit(A, x0, steps)'],
  summary:
    'Draws x0, A*x0, A^2*x0, … with the eigenspaces of A. Each column of x0 starts an orbit, of 12 steps or as many as given.',
  example: 'A = [0.9 0.3; 0.1 0.7];\nplotorbit(A, [-1; 3])',
  seeAlso: ['eig', 'transform', 'drag'],
  call(args) {
    const operands = new Operands(args);
    const matrix = operands.square(0);
    const starts = operands.vectors(1, 'X');
    operands.expectLength(1, starts[0].at.length, 0, matrix.length);
    const steps = args.has(2) ? args.integer(2, 1) : USUAL_STEPS;
    if (steps > MOST_STEPS) throw args.error(`draws up to ${MOST_STEPS} steps, but was asked for ${steps}.`);
    const name = enclosed(operands.nameAt(0, 'A'));
    const orbits = starts.map(({ at }) => orbitOf(matrix, at, steps));
    const items = [
      ...starts.flatMap((start, k) => [vectorItem(start), orbitItem(name, start, orbits[k], starts.length === 1)]),
      ...eigenspaces(matrix).map(eigenItem),
    ];
    const given = orbits.flatMap((points) => points.slice(0, 2));
    return operands.show(`The orbit of ${namesOf(starts).join(', ')} under ${name}.`, [
      viewOf(items, given, orbits.flat()),
    ]);
  },
});
