import { normalized } from '../../core/geometry/small-matrix';
import { cleaned } from '../../core/geometry/span';
import { added, dot } from '../../core/geometry/vector';
import { numberText, pointText } from '../../core/geometry/wording';
import { builtin } from '../../language/builtin';
import { lengthOf, namesOf, originOf, placeOf, vectorItem, viewOf, walk } from './items';
import { COLORS, type Item, type Mark, type Named } from './model';
import { grouped, subscript } from './names';
import { MOST_VECTORS, Operands } from './operands';

function angleItem([u, v]: readonly Named[]): Item {
  const item = { title: 'Angle', color: COLORS.quiet, marks: [] };
  if (lengthOf(u.at) === 0 || lengthOf(v.at) === 0) return { ...item, value: 'none', remark: 'zero has no direction' };
  const [a, b] = [normalized(u.at), normalized(v.at)];
  const [apart, together, cosine] = cleaned([lengthOf(added(a, b, -1)), lengthOf(added(a, b)), dot(a, b)], 1);
  const product = `${grouped(u.name)} · ${grouped(v.name)} = ${numberText(cosine && dot(u.at, v.at))}`;
  const kind = cosine === 0 ? ', perpendicular' : apart === 0 || together === 0 ? ', parallel' : '';
  return {
    ...item,
    value: `${numberText((Math.atan2(apart, together) * 360) / Math.PI)}°`,
    remark: product + kind,
    marks: cosine === 0 ? [{ is: 'right angle', at: originOf(a), sides: [u.at, v.at] }] : [],
  };
}

export const plotvectors = builtin({
  forms: ['plotvectors(u, v, …)', 'plotvectors(A)', "plotvectors(…, 'sum')"],
  summary: 'Draws vectors, or the columns of a matrix, as arrows in the plane or in space, and their sum if asked.',
  example: "u = [2; 1]; v = [-1; 1];\nplotvectors(u, v, 'sum')",
  seeAlso: ['drag', 'plotspan', 'quiver'],
  call(args) {
    const sums = args.takeFlag('sum');
    const operands = new Operands(args);
    const vectors: Named[] = [];
    for (let position = 0; position < Math.max(1, args.count); position++) {
      if (position > 0 && args.isText(position)) args.choice(position, ['sum']);
      const more = operands.vectors(position, args.count > 1 ? `V${subscript(vectors.length + 1)}` : 'V');
      vectors.push(...more);
      operands.expectLength(position, more[0].at.length, 0, vectors[0].at.length);
    }
    if (vectors.length > MOST_VECTORS)
      throw args.error(`draws up to ${MOST_VECTORS} vectors, but was given ${vectors.length}.`);
    const tips = vectors.map(({ at }) => at);
    const items = vectors.map((vector) => vectorItem(vector, `length ${numberText(lengthOf(vector.at))}`));
    if (vectors.length === 2) items.push(angleItem(vectors));
    if (sums) {
      const { marks, stops } = walk(
        vectors,
        vectors.map(() => 1),
      );
      const to = cleaned(stops[stops.length - 1], Math.max(...tips.map(lengthOf)));
      const title = vectors.length === 2 || vectors.length === 3 ? namesOf(vectors).join(' + ') : 'sum';
      const side: Mark[] =
        tips.length === 2 ? [{ is: 'path', points: [tips[1], to], dashed: true, color: vectors[0].color }] : [];
      items.push({
        title,
        value: pointText(to),
        remark: lengthOf(to) === 0 ? 'the zero vector' : `length ${numberText(lengthOf(to))}`,
        color: COLORS.result,
        marks: [...marks, ...side, { is: 'arrow', to, label: title }],
      });
      tips.push(...stops);
    }
    return operands.show(`Vectors in ${placeOf(tips[0])}.`, [viewOf(items, tips)]);
  },
});
