// The properties of one series: its style, and the data that it is drawn from.
import { counting } from '../../../core/array/build';
import { sameEntries } from '../../../core/array/dense';
import type { Args } from '../../../language/args';
import { realArray } from '../arguments';
import { COORDINATES, type Layer, type Style } from '../model';
import type { Points } from '../picture';
import { pointsOf } from '../sketches';
import { rowValue } from './codecs';
import { STYLE } from './style';
import { type Property, type Table, within, withOptions } from './table';

export const STYLED = within<Layer, Style>(
  STYLE,
  ({ style }) => style,
  (layer, style) => ({ ...layer, style, order: style.color === layer.style.color ? layer.order : undefined }),
);

/** The lengths may differ for a while, as they do between `h.XData = x` and `h.YData = y`. */
function coordinate(direction: keyof Points, movable: boolean | undefined): Property<Layer> {
  const set: Property<Layer>['set'] = (layer, args, at) => {
    const { re } = realArray(args, at);
    const { x, y } = layer.points;
    const counted =
      direction === 'y' && x.length === y.length && re.length !== y.length && sameEntries(x, counting(x.length));
    const values = direction === 'z' && re.length === 0 ? undefined : re;
    return {
      ...layer,
      rows: undefined,
      points: { ...layer.points, x: counted ? counting(re.length) : x, [direction]: values },
    };
  };
  return { get: ({ points }) => rowValue(points[direction] ?? []), set: movable ? set : undefined };
}

function datum(name: string): Property<Layer> {
  return {
    get: ({ data }) => data?.[name] ?? rowValue([]),
    set: (layer, args, at) => ({ ...layer, data: { ...layer.data, [name]: realArray(args, at) } }),
  };
}

const TEXT_PLACE: Table<Layer> = {
  Position: {
    get: ({ points: { x, y, z } }) => rowValue([x[0], y[0], z?.[0] ?? 0]),
    set(layer, args, at) {
      const { re } = realArray(args, at);
      if (re.length !== 2 && re.length !== 3) throw args.mismatch(at, 'a place, [x y] or [x y z]');
      return { ...layer, points: pointsOf([Array.from(re)]) };
    },
  },
  // Text has no size until the page sets it.
  Extent: { get: ({ points: { x, y } }) => rowValue([x[0], y[0], 0, 0]) },
};

/** By what decides a layer's properties, so that a loop of plots does not build the same table again and again. */
const tables = new Map<string, Table<Layer>>();

export function layerProperties({ movable, polar, type, data = {}, own }: Layer): Table<Layer> {
  const key = [movable, polar, type, ...Object.keys(data)].join();
  const [x, y, z] = COORDINATES.map((direction) => coordinate(direction, movable));
  const table = tables.get(key) ?? {
    ...STYLED,
    ...(type === 'text' ? TEXT_PLACE : polar ? { ThetaData: x, RData: y } : { XData: x, YData: y, ZData: z }),
    ...Object.fromEntries(Object.keys(data).map((name) => [name, datum(name)])),
  };
  tables.set(key, table);
  return own ? { ...table, ...own } : table;
}

/** New layers of one kind, after the name-value pairs from `position` to the end. */
export function withLayerOptions(layers: readonly Layer[], args: Args, position: number): Layer[] {
  if (position >= args.count) return [...layers];
  if (layers.length === 0) withOptions({}, STYLE, args, position);
  const table = layers.length > 0 ? layerProperties(layers[0]) : {};
  return layers.map((layer) => withOptions(layer, table, args, position));
}
