import { rowOf } from '../../../core/array/dense';
import { elementCount } from '../../../core/array/shape';
import { counted } from '../../../core/user-error';
import { type Builtin, builtin } from '../../../language/builtin';
import { numeric, scalar } from '../../../language/values/construct';
import { countData, readMatching } from '../arguments';
import { arrowLayer } from '../layers/arrows';
import { nodesOf, readCoordinates } from '../read-grid';
import { SPACE_VIEW } from '../sketches';
import { withSpecAndOptions } from '../style';
import { Target } from '../target';

const MAX_ARROWS = 100_000;

function arrowPlot(dimensions: 2 | 3): Builtin['call'] {
  return (args, wanted) => {
    const unscaled =
      args.count > 2 && args.isText(args.count - 1) && !args.isText(args.count - 2) && args.takeFlag('off');
    args.takeFlag('filled');
    const target = new Target(args);
    const given = countData(args, target.first);
    const located = dimensions === 3 || given >= 4;
    const first = target.first + (located ? dimensions : 0);
    const parts = readMatching(args, first, dimensions).map(({ re }) => re);
    const { length } = parts[0];
    if (length > MAX_ARROWS)
      throw args.error(
        `draws up to ${counted(MAX_ARROWS, 'arrow')}, but was given ${length}.`,
        'Take every few points, as in U(1:10:end, 1:10:end).',
      );
    const listed = located && elementCount(args.peek(target.first).shape) === length;
    const tails =
      listed || dimensions === 3
        ? readMatching(args, target.first, dimensions + 1)
            .slice(0, dimensions)
            .map(({ re }) => re)
        : readCoordinates(args, located ? target.first : undefined, first).map((along, d) =>
            nodesOf(along, args.peek(first).shape, d === 0),
          );
    let position = first + dimensions;
    const stretch = position < target.first + given ? args.number(position++) : unscaled ? 0 : 1;
    const [UData, VData, WData] = parts.map((part) => numeric(rowOf(part)));
    const data = { UData, VData, ...(WData && { WData }), AutoScaleFactor: scalar(stretch) };
    const layer = arrowLayer({ x: tails[0], y: tails[1], z: tails[2] }, data);
    return target.draw(withSpecAndOptions([layer], args, position), { view: WData && SPACE_VIEW }, wanted);
  };
}

export const quiver = builtin({
  forms: ['quiver(U, V)', 'quiver(X, Y, U, V)', 'quiver(…, scale)', "quiver(…, 'r')"],
  summary:
    'Draws the arrow (U, V) at each point, scaled so that they do not overlap. A scale of 0 keeps their lengths.',
  example: '[X, Y] = meshgrid(-2:0.4:2);\nquiver(X, Y, -Y, X)\naxis equal',
  seeAlso: ['quiver3', 'contour', 'transform'],
  call: arrowPlot(2),
});

export const quiver3 = builtin({
  forms: ['quiver3(X, Y, Z, U, V, W)', 'quiver3(…, scale)'],
  summary: 'As quiver, in space.',
  example: 'o = zeros(1, 3);\nquiver3(o, o, o, [1 0 1], [0 2 1], [0 0 2], 0)',
  seeAlso: ['quiver', 'plot3'],
  call: arrowPlot(3),
});
