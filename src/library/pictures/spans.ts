import { Span } from '../../core/geometry/span';
import { numberText, pointText } from '../../core/geometry/wording';
import { builtin } from '../../language/builtin';
import {
  columnItems,
  lengthOf,
  namesOf,
  placeOf,
  rightAngle,
  spanItem,
  sumText,
  vectorItem,
  viewOf,
  walk,
} from './items';
import { COLORS, type Item, type Mark, type Named, type View } from './model';
import { Operands } from './operands';

/** The columns and their span; with a target, the combination that reaches it or comes nearest. */
export function spanView(columns: readonly Named[], target?: Named): View {
  const tips = columns.map(({ at }) => at);
  const span = new Span(tips);
  const items = [...columnItems(columns, span), spanItem(columns, span)];
  if (!target) return viewOf(items, tips);
  const { weights, nearest, miss, reached } = span.approach(target.at);
  const { marks, stops } = walk(columns, weights);
  const combination = sumText(weights, namesOf(columns));
  const ways = span.pivots.length < columns.length ? 'one way of infinitely many' : 'the only way';
  const gap: Mark[] = [
    { is: 'path', points: [nearest, target.at], dashed: true, label: numberText(lengthOf(miss)) },
    { is: 'dot', at: nearest },
    ...rightAngle(span, nearest, miss),
  ];
  const outcome: Item = reached
    ? { title: 'In the span', value: `${target.name} = ${combination}`, remark: ways, color: COLORS.result, marks }
    : {
        title: 'Not in the span',
        value: `misses by ${numberText(lengthOf(miss))}`,
        remark: `nearest is ${combination} = ${pointText(nearest)}`,
        color: COLORS.miss,
        marks: [...marks, ...gap],
      };
  return viewOf([...items, vectorItem(target), outcome], [...tips, target.at], stops);
}

export const plotspan = builtin({
  forms: ['plotspan(A)', 'plotspan(A, b)'],
  summary: 'Draws the line or plane that the columns span, and the combination that reaches b or how far it misses.',
  example: 'u = [2; 1]; v = [-1; 1];\nplotspan([u v], [1; 2.75])',
  seeAlso: ['plotprojection', 'plotsystem', 'drag', 'rank'],
  call(args) {
    const operands = new Operands(args);
    const columns = operands.vectors(0, 'A');
    const [{ at }] = columns;
    const target = args.count > 1 ? operands.target(1, 0, at.length) : undefined;
    return operands.show(`The span of ${namesOf(columns).join(', ')} in ${placeOf(at)}.`, [spanView(columns, target)]);
  },
});

export const plotprojection = builtin({
  forms: ['plotprojection(b, A)'],
  summary:
    'Draws the projection of b onto the span of the columns of A, the residual, and the right angle between them.',
  example: 'b = [1; 2; 3];\nA = [2 0; 0 2; 0 1];\nplotprojection(b, A)',
  seeAlso: ['plotspan', 'drag', 'mldivide'],
  call(args) {
    const operands = new Operands(args);
    const columns = operands.vectors(1, 'A');
    const tips = columns.map(({ at }) => at);
    const target = operands.target(0, 1, tips[0].length);
    const span = new Span(tips);
    const { weights, nearest, miss, reached } = span.approach(target.at);
    const taken = namesOf([...columns, target]);
    const label = (letter: string, word: string): string => (taken.includes(letter) ? word : letter);
    const [p, e] = [label('p', 'proj'), label('e', 'residual')];
    const isAcross = !reached && lengthOf(nearest) === 0 && span.basis.length > 0;
    const projection: Item = {
      title: 'Projection',
      value: `${p} = ${pointText(nearest)}`,
      remark: isAcross ? `${target.name} is perpendicular to the span` : `= ${sumText(weights, namesOf(columns))}`,
      color: COLORS.result,
      marks: [{ is: 'arrow', to: nearest, label: p }],
    };
    const residual: Item = {
      title: 'Residual',
      value: `${e} = ${pointText(miss)}`,
      remark: reached
        ? `${target.name} is in the span`
        : `length ${numberText(lengthOf(miss))}, perpendicular to the span`,
      color: COLORS.miss,
      marks: reached
        ? []
        : [{ is: 'arrow', from: nearest, to: target.at, label: e }, ...rightAngle(span, nearest, miss)],
    };
    const items = [...columnItems(columns, span), spanItem(columns, span), vectorItem(target), projection, residual];
    return operands.show(`The projection of ${target.name} onto the span of ${namesOf(columns).join(', ')}.`, [
      viewOf(items, [...tips, target.at, nearest]),
    ]);
  },
});
