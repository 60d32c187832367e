import { dense, tabulate } from '../../../core/array/dense';
import { counted } from '../../../core/user-error';
import { Args } from '../../../language/args';
import { type Builtin, builtin } from '../../../language/builtin';
import { numeric, text } from '../../../language/values/construct';
import { toNumeric } from '../../../language/values/convert';
import type { Numeric } from '../../../language/values/value';
import { countData, drawnMatrix, readMatching, realArray } from '../arguments';
import { INK, readColor, seriesColor } from '../colors';
import { meshLayer, meshSketches } from '../layers/patch';
import { isOneColor } from '../layers/scatter';
import { polygonLayer, rectangleLayer } from '../layers/shapes';
import { MESH } from '../layers/surface';
import type { Layer, Style } from '../model';
import { withLayerOptions } from '../properties/layer';
import { readSeries, type Series } from '../series';
import { NO_POINTS, repeated, SPACE_VIEW } from '../sketches';
import { parseSpec, withSpecAndOptions } from '../style';
import { Target } from '../target';

function checkedMesh(args: Args, layer: Layer): Layer {
  if (meshSketches(layer.data ?? {}, { color: INK })) return layer;
  throw args.error(
    'needs faces that list row numbers of the vertices, and one colour for all, for each face or for each vertex.',
  );
}

function sideBySide(columns: readonly Float64Array[]): Numeric {
  return numeric(tabulate(columns[0].length, columns.length, (i, j) => columns[j][i]));
}

/** Polygons that take their colours from the colormap, or from the pages of an array of red, green and blue. */
function mappedPolygons(args: Args, series: readonly Series[], position: number): Layer {
  const { shape, re } = realArray(args, position);
  const sides = series[0]?.points.x.length ?? 0;
  const dimensions = series[0]?.points.z ? (['x', 'y', 'z'] as const) : (['x', 'y'] as const);
  const Vertices = numeric(
    tabulate(
      sides * series.length,
      dimensions.length,
      (i, j) => series[Math.floor(i / sides)].points[dimensions[j]]?.[i % sides] ?? 0,
    ),
  );
  const Faces = numeric(tabulate(series.length, sides, (i, j) => i * sides + j + 1));
  const channels = shape[2] === 3 ? 3 : 1;
  const FaceVertexCData = numeric(dense([re.length / channels, channels], re));
  const layer = meshLayer({ Vertices, Faces, FaceVertexCData }, {});
  if (meshSketches(layer.data ?? {}, { color: INK })) return layer;
  throw args.mismatch(
    position,
    `one colour, or a value for each of ${counted(series.length, 'polygon')} or for each corner`,
  );
}

function readPolygons(target: Target, dimensions: 2 | 3): Layer[] {
  const { args } = target;
  const layers: Layer[] = [];
  let position = target.first;
  do {
    const series = readSeries(target, position, dimensions);
    position += dimensions;
    if (args.isText(position) || isOneColor(realArray(args, position))) {
      const spec = args.isText(position) ? parseSpec(args.text(position)) : undefined;
      const style = spec?.color ? spec : { color: readColor(args, position) };
      for (const { points } of series) layers.push(polygonLayer(points, style));
    } else layers.push(mappedPolygons(args, series, position));
  } while (countData(args, ++position) > 0);
  return layers.flatMap((layer) => withLayerOptions([layer], args, position));
}

export const fill = builtin({
  forms: ['fill(x, y, color)', "fill(…, 'FaceAlpha', 0.3)"],
  summary: 'Draws a filled polygon with the given corners.',
  example: "fill([0 2 3 1], [0 0 2 2], 'b', 'FaceAlpha', 0.3)\naxis equal",
  seeAlso: ['patch', 'area'],
  call(args, wanted) {
    const target = new Target(args);
    return target.draw(readPolygons(target, 2), {}, wanted);
  },
});

export const fill3 = builtin({
  forms: ['fill3(x, y, z, color)', "fill3(…, 'FaceAlpha', 0.3)"],
  summary: 'Draws a filled polygon in space, such as a piece of a plane.',
  example: "fill3([1 0 0], [0 1 0], [0 0 1], 'b', 'FaceAlpha', 0.5)",
  seeAlso: ['fill', 'surf', 'quiver3'],
  call(args, wanted) {
    const target = new Target(args);
    return target.draw(readPolygons(target, 3), { view: SPACE_VIEW }, wanted);
  },
});

/** A patch that is given by name-value pairs alone, or by a struct with its faces and vertices. */
function describedPatch({ args, first }: Target): Layer {
  const given = first < args.count ? args.peek(first) : undefined;
  if (given?.kind === 'struct') {
    const pairs = [...given.fields].flatMap(([name, [value]]) => (value ? [text(name), value] : []));
    args.raw(first);
    const fromFields = withLayerOptions([meshLayer({}, {})], new Args(args.functionName, pairs, [], args.session), 0);
    return checkedMesh(args, withLayerOptions(fromFields, args, first + 1)[0]);
  }
  const names = Array.from({ length: args.count - first }, (_, k) =>
    k % 2 === 0 && args.isText(first + k) ? args.text(first + k) : '',
  );
  if (names.some((name) => /^xdata$/i.test(name)))
    return withLayerOptions([polygonLayer(NO_POINTS, { color: INK })], args, first)[0];
  return checkedMesh(args, withLayerOptions([meshLayer({}, {})], args, first)[0]);
}

export const patch = builtin({
  forms: ['patch(x, y, color)', 'patch(x, y, z, color)', "patch('Faces', F, 'Vertices', V, 'FaceColor', 'r')"],
  summary:
    'As fill, but adds to the plot whether or not it is held. Each row of F lists the corners of a face, as rows of V.',
  example: "plot(0:3)\npatch([1 2 2], [1 1 2], 'y')",
  seeAlso: ['fill', 'trisurf', 'rectangle'],
  call(args, wanted) {
    const target = new Target(args, true);
    const given = countData(args, target.first);
    if (given < 2) return target.draw([describedPatch(target)], {}, wanted);
    // After x, y and a colour come pairs, so an even count has a z too.
    return target.draw(readPolygons(target, given > 2 && (args.count - target.first) % 2 === 0 ? 3 : 2), {}, wanted);
  },
});

export const rectangle = builtin({
  forms: ["rectangle('Position', [x y width height])", "rectangle(…, 'Curvature', [1 1], 'FaceColor', 'r')"],
  summary: 'Adds a rectangle to the plot. Curvature rounds its corners, and [1 1] makes it an ellipse.',
  example:
    "rectangle('Position', [0 0 2 1])\nrectangle('Position', [0 0 2 1], 'Curvature', [1 1], 'FaceColor', 'y')\naxis equal",
  seeAlso: ['patch', 'line'],
  call(args, wanted) {
    const target = new Target(args, true);
    return target.draw(withLayerOptions([rectangleLayer()], args, target.first), {}, wanted);
  },
});

function trianglePlot(style: Style): Builtin['call'] {
  return (args, wanted) => {
    const target = new Target(args);
    const { first } = target;
    const given = countData(args, first);
    const Faces = drawnMatrix(args, first);
    const columns = readMatching(args, first + 1, given > 3 ? 3 : 2).map(({ re }) => re);
    const values = given > 4 ? realArray(args, first + 4).re : columns[2];
    const data = { Faces, Vertices: sideBySide(columns), ...(values && { FaceVertexCData: sideBySide([values]) }) };
    const [layer] = withSpecAndOptions(
      [meshLayer(data, values ? style : { face: 'none', lineWidth: 0.4 })],
      args,
      first + Math.min(given, 5),
    );
    const edge = layer.style.edge ?? (values ? undefined : (layer.style.color ?? seriesColor(0)));
    const edged = { ...layer, style: { ...layer.style, edge } };
    return target.draw([checkedMesh(args, edged)], { view: values && SPACE_VIEW }, wanted);
  };
}

const TRIANGLES = '[1 2 5; 2 3 5; 3 4 5; 4 1 5], [0 2 2 0 1], [0 0 2 2 1]';

export const trisurf = builtin({
  forms: ['trisurf(T, x, y, z)', 'trisurf(T, x, y, z, c)'],
  summary: 'Draws a surface of triangles. Each row of T lists the three points at the corners of one.',
  example: `trisurf(${TRIANGLES}, [0 0 1 1 2])`,
  seeAlso: ['trimesh', 'triplot', 'patch'],
  call: trianglePlot({}),
});

export const trimesh = builtin({
  forms: ['trimesh(T, x, y, z)', 'trimesh(T, x, y)'],
  summary: 'As trisurf, drawn as a net of coloured lines.',
  example: `trimesh(${TRIANGLES}, [0 0 1 1 2])`,
  seeAlso: ['trisurf'],
  call: trianglePlot(MESH),
});

export const triplot = builtin({
  forms: ['triplot(T, x, y)', "triplot(…, 'r')"],
  summary: 'Draws the edges of triangles in the plane.',
  example: `triplot(${TRIANGLES})`,
  seeAlso: ['trimesh', 'gplot'],
  call: trianglePlot({}),
});

export const gplot = builtin({
  forms: ['gplot(A, xy)', "gplot(A, xy, 'r-o')", '[x, y] = gplot(A, xy)'],
  summary: 'Draws a graph: node i stands at row i of xy, and is joined to node j where A(i, j) is not zero.',
  example: "gplot([0 1 1 0; 1 0 1 0; 1 1 0 1; 0 0 1 0], [0 0; 2 0; 1 1; 1 2], '-o')",
  seeAlso: ['spy', 'triplot'],
  call(args, wanted) {
    const [from, to] = args.session.call('find', [args.raw(0)], 2).map((found) => toNumeric(found, 'gplot').re);
    const { shape, re } = drawnMatrix(args, 1);
    if (shape[1] < 2 || shape[0] < Math.max(...args.peek(0).shape))
      throw args.mismatch(1, 'a row of x and y for each node');
    const lines = [0, shape[0]].map((offset) =>
      sideBySide([repeated(from.length, (k) => [re[offset + from[k] - 1], re[offset + to[k] - 1], NaN])]),
    );
    return wanted > 0 ? lines : args.session.call('plot', [...lines, ...args.rest(2)], 0);
  },
});
