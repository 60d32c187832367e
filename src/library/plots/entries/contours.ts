import { type Builtin, builtin } from '../../../language/builtin';
import { countData, entryCount, readSwitch, realArray } from '../arguments';
import { addressOf } from '../handles';
import { type ContourForm, contourLayer, contourMatrix, readLevels } from '../layers/contour';
import { withLayer } from '../model';
import { noteNoEffect } from '../properties/table';
import { readGridData } from '../read-grid';
import { SPACE_VIEW } from '../sketches';
import { withSpecAndOptions } from '../style';
import { Target } from '../target';

function contourPlot(usual: ContourForm): Builtin['call'] {
  return (args, wanted) => {
    const form = args.takeOption('Fill', (at) => readSwitch(args, at)) && usual === 'lines' ? 'filled' : usual;
    const target = new Target(args);
    const count = Math.max(1, Math.min(4, countData(args, target.first)));
    const grid = readGridData(args, target.first, count > 2);
    const last = target.first + count - 1;
    const levelled = count % 2 === 0 && args.has(last);
    const data = levelled ? { ...grid, LevelList: readLevels(args, last, grid.ZData) } : grid;
    const layers = withSpecAndOptions(
      [contourLayer(data, form, {}, levelled && entryCount(args, last) > 1)],
      args,
      last + 1,
    );
    const handles = target.draw(layers, form === 'raised' ? { view: SPACE_VIEW } : { tight: true }, wanted);
    return wanted > 0 ? [contourMatrix(layers[0]), ...handles] : [];
  };
}

export const contour = builtin({
  forms: [
    'contour(Z)',
    'contour(X, Y, Z)',
    'contour(…, count)',
    'contour(…, levels)',
    "contour(…, 'ShowText', 'on')",
    '[C, h] = contour(…)',
  ],
  summary: 'Draws the curves along which Z is constant. For a single level v, give [v v].',
  example: '[X, Y] = meshgrid(-2:0.05:2);\ncontour(X, Y, 2*X.^2 + 2*X.*Y + Y.^2)\naxis equal',
  seeAlso: ['contourf', 'surf', 'meshgrid'],
  call: contourPlot('lines'),
});

export const contourf = builtin({
  forms: ['contourf(Z)', 'contourf(X, Y, Z, levels)'],
  summary: 'As contour, with the bands between the curves filled.',
  example: 'contourf(peaks(80))\ncolorbar',
  seeAlso: ['contour', 'imagesc'],
  call: contourPlot('filled'),
});

export const contour3 = builtin({
  forms: ['contour3(Z)', 'contour3(X, Y, Z, levels)'],
  summary: 'As contour, in space, with each curve at its own height.',
  example: 'contour3(peaks(60), 20)',
  seeAlso: ['contour', 'surfc'],
  call: contourPlot('raised'),
});

export const clabel = builtin({
  forms: ['clabel(C, h)', 'clabel(C)'],
  summary: 'Writes the levels on the curves of a contour plot.',
  example: '[C, h] = contour(peaks(60));\nclabel(C, h)',
  seeAlso: ['contour'],
  call(args) {
    realArray(args, 0);
    if (args.rest(1).length > 1) noteNoEffect(args.session, "clabel's choice of levels and type");
    const target = new Target(args);
    const { axes } = target;
    const last = axes.layers.findLast(({ type }) => type === 'contour');
    const id = args.count > 1 && entryCount(args, 1) === 1 ? addressOf(args.number(1))?.layer : undefined;
    const layer = axes.layers.find((other) => other.id === id) ?? last;
    if (!layer) throw args.error('needs a contour plot to write on.');
    target.store(withLayer(axes, { ...layer, style: { ...layer.style, labelled: true } }));
    return [];
  },
});
