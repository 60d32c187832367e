import { counting } from '../../../core/array/build';
import { dense, filled, tabulate } from '../../../core/array/dense';
import { shapeText } from '../../../core/array/shape';
import { counted } from '../../../core/user-error';
import { type Builtin, builtin } from '../../../language/builtin';
import { numeric } from '../../../language/values/construct';
import { toNumeric } from '../../../language/values/convert';
import { countData, drawnMatrix, entryCount, readMatching, realArray } from '../arguments';
import { smallestGap } from '../bar-sketch';
import { contourLayer } from '../layers/contour';
import { columnsLayer, MAX_COLUMNS, waterfallLayer } from '../layers/standing';
import { colorsFit, curtained, lighted, MESH, surfaceLayer } from '../layers/surface';
import type { Data, Layer, Look } from '../model';
import { readView } from '../properties/axes';
import { withLayerOptions } from '../properties/layer';
import { readGridData } from '../read-grid';
import { SPACE_VIEW } from '../sketches';
import { withSpecAndOptions } from '../style';
import { checkSeriesCount, Target } from '../target';

/** Reads Z or X, Y and Z, and perhaps C. */
function readSurface({ args, first }: Target): { data: Data; next: number } {
  const count = Math.max(1, Math.min(4, countData(args, first)));
  const data = readGridData(args, first, count > 2);
  const next = first + count;
  if (count % 2 === 1) return { data, next };
  const CData = realArray(args, next - 1);
  if (!colorsFit(CData, data.ZData))
    throw args.mismatch(next - 1, `${shapeText(data.ZData.shape)} colour values, one for each height`);
  return { data: { ...data, CData }, next };
}

/** The call's options go to the first of the layers. */
function surfacePlot(
  layersOf: (data: Data) => Layer[],
  look: Look = { view: SPACE_VIEW },
  adds = false,
): Builtin['call'] {
  return (args, wanted) => {
    const target = new Target(args, adds);
    const { data, next } = readSurface(target);
    const [main, ...others] = layersOf(data);
    return target.draw([...withLayerOptions([main], args, next), ...others], look, wanted);
  };
}

export const surf = builtin({
  forms: ['surf(Z)', 'surf(X, Y, Z)', 'surf(X, Y, Z, C)', "surf(…, 'FaceAlpha', 0.5)"],
  summary: 'Draws a surface, coloured by its height or by C. Drag the picture to turn it.',
  example: '[X, Y] = meshgrid(-2:0.2:2);\nsurf(X, Y, X.^2 - Y.^2)',
  seeAlso: ['mesh', 'contour', 'view', 'shading', 'colormap'],
  call: surfacePlot((data) => [surfaceLayer(data, {})]),
});

export const mesh = builtin({
  forms: ['mesh(Z)', 'mesh(X, Y, Z)', 'mesh(X, Y, Z, C)'],
  summary: 'As surf, drawn as a net of coloured lines.',
  example: 'mesh(peaks(40))',
  seeAlso: ['surf'],
  call: surfacePlot((data) => [surfaceLayer(data, MESH)]),
});

export const surface = builtin({
  forms: ['surface(Z)', 'surface(X, Y, Z, C)'],
  summary: 'As surf, but adds to the plot whether or not it is held, and leaves the view as it is.',
  example: 'surface(peaks(20))\nview(3)',
  seeAlso: ['surf', 'pcolor'],
  call: surfacePlot((data) => [surfaceLayer(data, {})], {}, true),
});

export const surfc = builtin({
  forms: ['surfc(Z)', 'surfc(X, Y, Z)'],
  summary: 'As surf, with contours on the floor.',
  example: 'surfc(peaks(30))',
  seeAlso: ['surf', 'meshc', 'contour3'],
  call: surfacePlot((data) => [surfaceLayer(data, {}), contourLayer(data, 'floor', {})]),
});

export const meshc = builtin({
  forms: ['meshc(Z)', 'meshc(X, Y, Z)'],
  summary: 'As mesh, with contours on the floor.',
  example: 'meshc(peaks(30))',
  seeAlso: ['mesh', 'surfc'],
  call: surfacePlot((data) => [surfaceLayer(data, MESH), contourLayer(data, 'floor', {})]),
});

export const meshz = builtin({
  forms: ['meshz(Z)', 'meshz(X, Y, Z)'],
  summary: 'As mesh, with a curtain round it that reaches the floor.',
  example: 'meshz(peaks(30))',
  seeAlso: ['mesh', 'waterfall'],
  call: surfacePlot((data) => [surfaceLayer(curtained(data), MESH)]),
});

export const waterfall = builtin({
  forms: ['waterfall(Z)', 'waterfall(X, Y, Z)', 'waterfall(X, Y, Z, C)'],
  summary: 'Draws each row of Z as a curve in space, which hides what lies behind and below it.',
  example: 'waterfall(peaks(30))',
  seeAlso: ['mesh', 'plot3'],
  call: surfacePlot((data) => [waterfallLayer(data)]),
});

export const surfl = builtin({
  forms: ['surfl(Z)', 'surfl(X, Y, Z)', 'surfl(…, [azimuth elevation])'],
  summary: 'As surf, coloured by how brightly a light falls on each face.',
  example: 'surfl(peaks(50))\nshading interp\ncolormap copper',
  seeAlso: ['surf', 'shading'],
  call(args, wanted) {
    args.takeFlag('light', 'cdata');
    const target = new Target(args);
    const { first } = target;
    const given = countData(args, first);
    const located = given > 2 && entryCount(args, first + 2) > 4;
    const data = readGridData(args, first, located || given === 3);
    let next = first + (located || given === 3 ? 3 : 1);
    const light = next < first + given ? readView(args, next++) : ([SPACE_VIEW[0] + 45, SPACE_VIEW[1]] as const);
    const layer = surfaceLayer({ ...data, CData: lighted(data, light) }, {});
    return target.draw(withLayerOptions([layer], args, next), { view: SPACE_VIEW, color: { limits: [0, 1] } }, wanted);
  },
});

export const pcolor = builtin({
  forms: ['pcolor(C)', 'pcolor(X, Y, C)'],
  summary:
    "Colours the cells between the nodes of a grid, each by C at its first corner. C's last row and column go unused.",
  example: 'pcolor(peaks(20))\ncolorbar',
  seeAlso: ['imagesc', 'surf', 'shading'],
  call(args, wanted) {
    const target = new Target(args);
    const located = countData(args, target.first) > 2;
    const { ZData: CData, ...place } = readGridData(args, target.first, located);
    const layer = surfaceLayer({ ...place, CData, ZData: numeric(filled(CData.shape, 0)) }, {});
    const named = { ...layer, noun: `${shapeText(CData.shape)} grid of colours` };
    return target.draw(withLayerOptions([named], args, target.first + (located ? 3 : 1)), { tight: true }, wanted);
  },
});

export const bar3 = builtin({
  forms: ['bar3(Z)', 'bar3(y, Z)', 'bar3(…, width)'],
  summary: 'Draws a bar in space for each entry of a matrix, with a colour for each column.',
  example: 'bar3(magic(5))',
  seeAlso: ['bar', 'stem3', 'imagesc'],
  call(args, wanted) {
    args.takeFlag('detached');
    const target = new Target(args);
    const { first } = target;
    const given = countData(args, first);
    let position = first + (given > 1 && entryCount(args, first + 1) > 1 ? 1 : 0);
    const { shape, re } = drawnMatrix(args, position);
    const [rows, columns] = shape[0] === 1 ? [shape[1], 1] : shape;
    if (re.length > MAX_COLUMNS)
      throw args.error(
        `draws up to ${counted(MAX_COLUMNS, 'bar')}, but was given ${re.length}.`,
        'Use imagesc or surf.',
      );
    checkSeriesCount(args, columns);
    const y = position > first ? realArray(args, first).re : counting(rows);
    if (y.length !== rows) throw args.mismatch(first, `a place for each of the ${counted(rows, 'row')}`);
    const width = ++position < first + given ? args.number(position++) : 0.8;
    const half = [width / 2, (width * smallestGap(y)) / 2] as const;
    const layers = Array.from({ length: columns }, (_, j) =>
      columnsLayer({ x: y.map(() => j + 1), y, z: re.subarray(j * rows, (j + 1) * rows) }, half),
    );
    const look: Look = {
      view: SPACE_VIEW,
      x: { whole: true },
      y: { whole: y.every(Number.isInteger), reversed: true },
    };
    return target.draw(withSpecAndOptions(layers, args, position), look, wanted);
  },
});

export const peaks = builtin({
  forms: ['Z = peaks(n)', 'Z = peaks(X, Y)', '[X, Y, Z] = peaks(n)'],
  summary: 'A sample surface with three hills and three hollows, on an n×n grid (49 unless told) from -3 to 3.',
  example: 'surf(peaks(30))',
  seeAlso: ['surf', 'contour'],
  call(args, wanted) {
    const size = args.count === 1 ? args.integer(0, 2) : 49;
    const along = (k: number): number => -3 + (6 * k) / (size - 1);
    const [xs, ys] =
      args.count > 1
        ? readMatching(args, 0, 2)
        : [tabulate(size, size, (_, j) => along(j)), tabulate(size, size, along)];
    const heights = xs.re.map((x, k) => {
      const y = ys.re[k];
      const bump = (across: number, up: number): number => Math.exp(-(across ** 2) - up ** 2);
      return 3 * (1 - x) ** 2 * bump(x, y + 1) - 10 * (x / 5 - x ** 3 - y ** 5) * bump(x, y) - bump(x + 1, y) / 3;
    });
    const z = numeric(dense(xs.shape, heights));
    return wanted > 1 ? [numeric(xs), numeric(ys), z] : [z];
  },
});

export const sphere = builtin({
  forms: ['[X, Y, Z] = sphere(n)', 'sphere'],
  summary: 'Points of the unit sphere for surf, with n faces (20 unless told) each way. Without results it draws them.',
  example: '[X, Y, Z] = sphere(24);\nsurf(2*X, Y, Z)\naxis equal',
  seeAlso: ['surf'],
  call(args, wanted) {
    const faces = args.has(0) ? args.integer(0, 1) : 20;
    const latitude = (i: number): number => Math.PI * (i / faces - 0.5);
    const longitude = (j: number): number => Math.PI * ((2 * j) / faces - 1);
    const coordinates = [
      (i: number, j: number): number => Math.cos(latitude(i)) * Math.cos(longitude(j)),
      (i: number, j: number): number => Math.cos(latitude(i)) * Math.sin(longitude(j)),
      (i: number): number => Math.sin(latitude(i)),
    ].map((entry) => numeric(tabulate(faces + 1, faces + 1, entry)));
    return wanted > 0 ? coordinates : args.session.call('surf', coordinates, 0);
  },
});

export const ellipsoid = builtin({
  forms: ['[X, Y, Z] = ellipsoid(xc, yc, zc, xr, yr, zr, n)'],
  summary: 'As sphere, for the ellipsoid with the given centre and semi-axes.',
  example: 'ellipsoid(0, 0, 0, 3, 2, 1)\naxis equal',
  seeAlso: ['sphere', 'cylinder'],
  call(args, wanted) {
    const unit = args.session.call('sphere', args.has(6) ? [args.raw(6)] : [], 3);
    const coordinates = unit.map((value, d) => {
      const [centre, radius, { shape, re }] = [args.number(d), args.number(d + 3), toNumeric(value, 'ellipsoid')];
      return numeric(
        dense(
          shape,
          re.map((part) => centre + radius * part),
        ),
      );
    });
    return wanted > 0 ? coordinates : args.session.call('surf', coordinates, 0);
  },
});

export const cylinder = builtin({
  forms: ['[X, Y, Z] = cylinder(r, n)', 'cylinder'],
  summary:
    'Points for surf of a tube from z = 0 to 1, with the radii r along it and n faces (20 unless told) round it.',
  example: 'cylinder(2 + cos(0:0.3:6))',
  seeAlso: ['sphere', 'surf'],
  call(args, wanted) {
    const given = args.has(0) ? Array.from(args.real(0).re) : [1];
    const radii = given.length === 1 ? [given[0], given[0]] : given;
    const faces = args.has(1) ? args.integer(1, 1) : 20;
    const coordinates = [
      (i: number, j: number): number => radii[i] * Math.cos((2 * Math.PI * j) / faces),
      (i: number, j: number): number => radii[i] * Math.sin((2 * Math.PI * j) / faces),
      (i: number): number => i / (radii.length - 1),
    ].map((entry) => numeric(tabulate(radii.length, faces + 1, entry)));
    return wanted > 0 ? coordinates : args.session.call('surf', coordinates, 0);
  },
});
