import { rowOf } from '../../../core/array/dense';
import type { Args } from '../../../language/args';
import { builtin } from '../../../language/builtin';
import { numeric, scalar } from '../../../language/values/construct';
import { realArray } from '../arguments';
import { type Axes, type PlacedLayer, withLook } from '../model';
import { openFiguresOf } from '../open-figures';
import type { Points } from '../picture';
import { AXES_OPTIONS, FIGURE_OPTIONS, LEGEND_OPTIONS, shownLimits, shownTicks } from '../properties';
import { type OptionReader, readOptions, STYLE_OPTIONS } from '../style';
import { type Address, addressOf, axesAt, COLORBAR, LEGEND, Target } from '../target';

function readAddresses(args: Args): Address[] {
  return Array.from(realArray(args, 0).re, (handle) => {
    const address = addressOf(handle);
    if (!address) throw args.mismatch(0, 'a handle from gca, gcf or a plot');
    return address;
  });
}

function layerAt(args: Args, axes: Axes, address: Address): PlacedLayer {
  const layer = axes.layers.find(({ id }) => id === address.layer);
  if (!layer) throw args.error('was given the handle of a series that has since been drawn over.');
  return layer;
}

function changedLayer(args: Args, layer: PlacedLayer): PlacedLayer {
  const data =
    (direction: keyof Points): OptionReader<Partial<Points>> =>
    (_, at) => ({ [direction]: realArray(args, at).re });
  const options: Record<string, OptionReader<object>> = layer.movable
    ? { ...STYLE_OPTIONS, XData: data('x'), YData: data('y'), ZData: data('z') }
    : STYLE_OPTIONS;
  const { x, y, z, ...style } = Object.assign({ ...layer.points }, ...readOptions(args, 1, options)) as Points;
  if (x.length !== y.length || (z && z.length !== x.length)) {
    throw args.error(
      'needs XData, YData and ZData of the same length.',
      "To change the length, set them in one call: set(h, 'XData', x, 'YData', y).",
    );
  }
  return { ...layer, points: { x, y, z }, style: { ...layer.style, ...style } };
}

function changedAxes(args: Args, axes: Axes, address: Address): Axes {
  if (address.layer === LEGEND)
    return withLook(axes, { legend: Object.assign({}, axes.look.legend, ...readOptions(args, 1, LEGEND_OPTIONS)) });
  if (address.layer === 0 || address.layer === COLORBAR) {
    const options = address.layer === 0 ? AXES_OPTIONS : { Limits: AXES_OPTIONS.CLim };
    return readOptions(args, 1, options).reduce((changed, change) => change(changed), axes);
  }
  const layer = changedLayer(args, layerAt(args, axes, address));
  return { ...axes, layers: axes.layers.map((other) => (other.id === layer.id ? layer : other)) };
}

export const gca = builtin({
  forms: ['axes = gca'],
  summary: 'The handle of the current axes, for set and get.',
  example: "plot(1:100)\nset(gca, 'YScale', 'log')",
  seeAlso: ['set', 'gcf'],
  call: (args) => new Target(args).result(1),
});

export const gcf = builtin({
  forms: ['n = gcf'],
  summary: 'The number of the current figure.',
  example: 'figure(3)\ngcf',
  seeAlso: ['figure', 'gca'],
  call: (args) => [scalar(openFiguresOf(args.session).number)],
});

export const set = builtin({
  forms: ["set(h, 'Name', value, …)", "set(gca, 'XTick', 1:5)"],
  summary: 'Changes options of a series, a legend or axes after they were drawn.',
  example: "h = plot([1 4 9]);\nset(h, 'LineWidth', 3, 'Color', 'r')",
  seeAlso: ['get', 'gca', 'plot'],
  call(args) {
    if (realArray(args, 0).re.join() === '0') {
      args.rest(1);
      args.session.note('Defaults made with set(0, …) have no effect here: the page styles figures itself.');
      return [];
    }
    for (const address of readAddresses(args)) {
      if (address.axes === 0) readOptions(args, 1, FIGURE_OPTIONS);
      else openFiguresOf(args.session).storeAxes(address.figure, changedAxes(args, axesAt(args, address), address));
    }
    return [];
  },
});

export const get = builtin({
  forms: ["limits = get(gca, 'XLim')", "y = get(h, 'YData')"],
  summary: 'Tells the limits or ticks of axes, or the data of a series.',
  example: "plot([1 4 9])\nget(gca, 'XLim')",
  seeAlso: ['set', 'xlim'],
  call(args) {
    const [address, ...others] = readAddresses(args);
    if (!address?.axes || others.length > 0) throw args.mismatch(0, 'one handle, of axes or of a series');
    const axes = axesAt(args, address);
    const name = args.choice(
      1,
      address.layer ? ['XData', 'YData', 'ZData'] : ['XLim', 'YLim', 'ZLim', 'CLim', 'XTick', 'YTick', 'ZTick'],
    );
    if (name === 'CLim') return [numeric(rowOf(shownLimits(axes, 'color')))];
    const direction = name[0].toLowerCase() as keyof Points;
    if (address.layer) return [numeric(rowOf(layerAt(args, axes, address).points[direction] ?? []))];
    return [numeric(rowOf((name.endsWith('Lim') ? shownLimits : shownTicks)(axes, direction)))];
  },
});
