import { type SmallMatrix, transposed } from '../../core/geometry/small-matrix';
import { columnsOf, Span } from '../../core/geometry/span';
import { scaled, type Vector } from '../../core/geometry/vector';
import { numberText, pointText } from '../../core/geometry/wording';
import { counted } from '../../core/user-error';
import { builtin } from '../../language/builtin';
import { lengthOf, sumText, viewOf } from './items';
import { COLORS, type Item, type Mark, type View } from './model';
import { drawable, Operands } from './operands';
import { spanView } from './spans';

const ROW_COLORS = [COLORS.span, COLORS.gold, COLORS.miss, COLORS.path];

interface Solutions {
  /** With every free unknown at zero. */
  readonly through: Vector;
  readonly directions: readonly Vector[];
}

function solutionsOf(rows: SmallMatrix, sides: Vector): Solutions | undefined {
  const span = new Span(transposed(rows));
  const { weights, reached } = span.approach(sides);
  return reached ? { through: weights, directions: span.specialSolutions() } : undefined;
}

function flatOf({ through, directions }: Solutions): Mark & { is: 'flat' } {
  return { is: 'flat', through, basis: directions.length > 0 ? new Span(directions).basis : [] };
}

function nearestOf({ through, directions }: Solutions): Vector {
  return directions.length > 0 ? new Span(directions).approach(through).miss : through;
}

function rowItem(rows: SmallMatrix, sides: Vector, i: number): Item {
  const row = rows[i];
  const value = `${sumText(row, ['x', 'y', 'z'])} = ${numberText(sides[i])}`;
  const item = { title: `Row ${i + 1}`, value, color: ROW_COLORS[i % ROW_COLORS.length] };
  if (lengthOf(row) === 0) return { ...item, remark: sides[i] === 0 ? 'true everywhere' : 'never true', marks: [] };
  const marks: Mark[] = [
    { is: 'flat', through: footOf(row, sides[i]), basis: new Span([row]).normals, label: `row ${i + 1}` },
  ];
  let remark: string | undefined;
  for (const [k, other] of rows.slice(0, i).entries()) {
    if (lengthOf(other) === 0) continue;
    const shared = solutionsOf([other, row], [sides[k], sides[i]]);
    if (!shared) remark ??= `parallel to row ${k + 1}`;
    else if (shared.directions.length === row.length - 1)
      remark ??= `the same ${row.length === 2 ? 'line' : 'plane'} as row ${k + 1}`;
    else if (row.length === 3) marks.push({ ...flatOf(shared), color: COLORS.quiet, faint: true });
  }
  return { ...item, remark, marks };
}

/** The point of an equation's line or plane that is nearest to the origin. */
const footOf = (row: Vector, side: number): Vector => scaled(row, side && side / lengthOf(row) / lengthOf(row));

function solutionItem(solutions: Solutions | undefined): Item {
  const item = { title: 'Solution', color: COLORS.result };
  if (!solutions) return { ...item, value: 'none', remark: 'no point is on every row', marks: [] };
  const { through, directions } = solutions;
  const point = pointText(through);
  if (directions.length === 0)
    return { ...item, value: point, remark: 'the only one', marks: [{ ...flatOf(solutions), label: point }] };
  const free = directions.map((direction, k) => ` + ${'tsr'[k]} ${pointText(direction)}`).join('');
  const value = directions.length === through.length ? 'every point' : directions.length === 1 ? 'a line' : 'a plane';
  return { ...item, value, remark: point + free, marks: [{ ...flatOf(solutions), label: 'solutions' }] };
}

function rowView(rows: SmallMatrix, sides: Vector): View {
  const solutions = solutionsOf(rows, sides);
  const all = [...rows.map((_, i) => rowItem(rows, sides, i)), solutionItem(solutions)];
  // Planes are drawn round a point that they share, so that they are seen to meet.
  const shared = solutions && rows[0].length === 3 && { through: nearestOf(solutions), centred: true };
  const items = all.map((item) => ({ ...item, marks: item.marks.map((mark) => ({ ...mark, ...shared })) }));
  const feet = rows.map((row, i) => footOf(row, lengthOf(row) && sides[i]));
  // Room is left round the crossing, so that the lines are seen to go on.
  const crossing =
    solutions?.directions.length === 0 ? [solutions.through, scaled(solutions.through, shared ? 1.7 : 1.3)] : [];
  return viewOf(items, [...feet, ...feet.map((foot) => scaled(foot, 1.4))], crossing);
}

export const plotsystem = builtin({
  forms: ['plotsystem(A, b)'],
  summary: 'Draws A x = b twice: as lines or planes that meet in the solutions, and as columns that combine into b.',
  example: 'A = [2 -1; 1 1];\nb = [1; 5];\nplotsystem(A, b)',
  seeAlso: ['plotspan', 'mldivide', 'rref'],
  call(args) {
    const operands = new Operands(args);
    const matrix = columnsOf(drawable(args, 0));
    const [equations, unknowns] = [matrix[0].length, matrix.length];
    const [hasRows, hasColumns] = [unknowns, equations].map((count) => count === 2 || count === 3);
    if (!hasRows && !hasColumns)
      throw args.mismatch(0, '2 or 3 unknowns, or 2 or 3 equations', 'A picture has room for two or three dimensions.');
    const columns = operands.vectors(0, 'A', matrix);
    const target = operands.target(1, 0, equations);
    if (!hasRows) args.session.note(`The row picture needs 2 or 3 unknowns, and this system has ${unknowns}.`);
    if (!hasColumns) args.session.note(`The column picture needs 2 or 3 equations, and this system has ${equations}.`);
    return operands.show(`A system of ${counted(equations, 'equation')} in ${counted(unknowns, 'unknown')}.`, [
      ...(hasRows ? [{ ...rowView(transposed(matrix), target.at), title: 'Row picture' }] : []),
      ...(hasColumns ? [{ ...spanView(columns, target), title: 'Column picture' }] : []),
    ]);
  },
});
