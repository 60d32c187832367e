// Finds the object that a handle names, with its table of properties and its relatives.
import { columnOf } from '../../../core/array/dense';
import type { Args } from '../../../language/args';
import { numeric, scalar, text } from '../../../language/values/construct';
import type { Value } from '../../../language/values/value';
import { readTexts } from '../arguments';
import { INK } from '../colors';
import { type Address, addressOf, handleOf, PARTS, ROOT } from '../handles';
import {
  type Axes,
  BLANK,
  type Direction,
  type Figure,
  type Keeper,
  type Label,
  type Layer,
  newAxes,
  onSide,
  type Side,
  type Style,
  WHOLE,
  withLayer,
  withLook,
  withRuler,
} from '../model';
import type { OpenFigures } from '../open-figures';
import { findAxes } from '../target';
import { AXES, COLORBAR, LEGEND } from './axes';
import { FIGURE, ROOT_PROPERTIES } from './figure';
import { layerProperties } from './layer';
import { RULERS } from './rulers';
import { STYLE } from './style';
import { type Property, propertyNamed, readPropertyName, type Table, unhonoured, withOptions } from './table';

export interface GraphicsObject {
  readonly type: string;
  readonly children: readonly number[];
  entries(): [string, Value][];
  /** Whether it has a property of this whole name, in any case. */
  has(name: string): boolean;
  /** The property that the argument names. */
  get(args: Args, position: number): Value;
  /** Applies the name-value pairs from `position` on. */
  set(args: Args, position: number): void;
  remove(): void;
}

interface Description<T> {
  readonly type: string;
  readonly value: T;
  readonly table: Table<T>;
  /** Properties that hold other handles. */
  readonly relatives?: Table<T>;
  readonly parent?: number;
  readonly children?: readonly number[];
  store(value: T): void;
  remove?(): void;
}

const handles = <T>(...list: number[]): Property<T> => ({ get: () => numeric(columnOf(list)) });

function objectOf<T>({
  type,
  value,
  table: own,
  relatives,
  parent,
  children = [],
  store,
  remove,
}: Description<T>): GraphicsObject {
  // Made only on demand: asking whether a handle is alive, or deleting it, needs no properties.
  const table = (): Table<T> => ({
    ...own,
    ...relatives,
    Type: { get: () => text(type) },
    Parent: parent === undefined ? handles() : handles(parent),
    Children: own.Children ?? { get: () => numeric(columnOf(children)) },
  });
  const owner = type === 'axes' ? type : type === 'root' ? 'the root' : `${/^[aeiou]/.test(type) ? 'an' : 'a'} ${type}`;
  return {
    type,
    children,
    entries: () => Object.entries(table()).map(([name, { get }]) => [name, get(value)]),
    has: (word) => propertyNamed(word, table())?.length === word.length,
    get(args, position) {
      const all = table();
      return all[readPropertyName(args, position, all, owner)].get(value);
    },
    set: (args, position) => store(withOptions(value, table(), args, position, owner)),
    remove: () => remove?.(),
  };
}

/** The page sets a label where it has room. */
export const LABEL: Table<Style> = {
  ...STYLE,
  ...unhonoured(
    'Position=0,0,0 Extent=0,0,0,0 Units=data Rotation=0 HorizontalAlignment=center VerticalAlignment=bottom',
  ),
};

export interface LabelPlace {
  pick(axes: Axes): Label | undefined;
  put(axes: Axes, label: Label | undefined): Axes;
}

const onRuler = (direction: Direction): LabelPlace => ({
  pick: ({ look }) => look[direction]?.label,
  put: (axes, label) => withRuler(axes, direction, { label }),
});

export const LABEL_PLACES: ReadonlyMap<number, LabelPlace> = new Map<number, LabelPlace>([
  [PARTS.title, { pick: ({ look }) => look.title, put: (axes, title) => withLook(axes, { title }) }],
  [PARTS.subtitle, { pick: ({ look }) => look.subtitle, put: (axes, subtitle) => withLook(axes, { subtitle }) }],
  [PARTS.xlabel, onRuler('x')],
  [PARTS.ylabel, onRuler('y')],
  [PARTS.zlabel, onRuler('z')],
  [PARTS.colorlabel, onRuler('color')],
  [
    PARTS.legendtitle,
    {
      pick: ({ look }) => look.legend?.title,
      put: (axes, title) => withLook(axes, { legend: { ...axes.look.legend, title } }),
    },
  ],
]);

const RULER_PARTS: ReadonlyMap<number, readonly [Direction, label: number]> = new Map([
  [PARTS.xaxis, ['x', PARTS.xlabel]],
  [PARTS.yaxis, ['y', PARTS.ylabel]],
  [PARTS.zaxis, ['z', PARTS.zlabel]],
]);

function labelObject(
  label: Label | undefined,
  parent: number,
  store: (label: Label | undefined) => void,
): GraphicsObject {
  return objectOf<Style>({
    type: 'text',
    value: label ?? {},
    table: LABEL,
    parent,
    store: (style) => store({ texts: [], ...style }),
    remove: () => store(undefined),
  });
}

function defaultsOf<T>(kind: string, table: Table<T>, fresh: T): Table<Keeper> {
  return Object.fromEntries(
    Object.entries(table).map(([name, { get }]) => [`Default${kind}${name}`, { get: () => get(fresh), inert: true }]),
  );
}

/** Setting a default is noted as having no effect, as for any name that starts with Default. */
const ROOT_TABLE = {
  ...ROOT_PROPERTIES,
  ...defaultsOf('Axes', AXES, newAxes(1, WHOLE)),
  ...defaultsOf('Figure', FIGURE, BLANK),
  ...defaultsOf('Line', STYLE, {}),
  ...defaultsOf('Text', STYLE, {}),
};

function rootObject(figures: OpenFigures): GraphicsObject {
  const open = figures.numbers.toReversed();
  const current: Property<Keeper> = {
    ...handles(...open.slice(0, 1)),
    set(root, args, at) {
      const number = args.integer(at, 1);
      if (!open.includes(number)) throw args.mismatch(at, 'the number of an open figure');
      figures.select(number);
      return root;
    },
  };
  return objectOf<Keeper>({
    type: 'root',
    value: {},
    table: ROOT_TABLE,
    relatives: { CurrentFigure: current },
    children: open,
    store: () => undefined,
  });
}

function figureObject(figures: OpenFigures, { figure: number, layer }: Address): GraphicsObject {
  const figure = figures.figure(number);
  if (layer === PARTS.title)
    return labelObject(figure.title, number, (title) => figures.store(number, { ...figure, title }));
  const handleFor = (axes: number, part = 0): number => handleOf({ figure: number, axes, layer: part });
  const children = figure.axes.flatMap(({ id, look, overlay }) =>
    overlay
      ? []
      : [
          handleFor(id),
          ...(look.legend ? [handleFor(id, PARTS.legend)] : []),
          ...(look.colorbar ? [handleFor(id, PARTS.colorbar)] : []),
        ],
  );
  const current = figure.axes.filter(({ id }) => id === figure.current).map(({ id }) => handleFor(id));
  return objectOf<Figure>({
    type: 'figure',
    value: figure,
    table: {
      ...FIGURE,
      Number: { get: () => scalar(number) },
      Title: handles(handleFor(0, PARTS.title)),
      CurrentAxes: {
        ...handles(...current),
        set(old, args, at) {
          const address = addressOf(args.number(at));
          if (address?.figure !== number || !findAxes(figures, address)) throw args.mismatch(at, 'axes of this figure');
          return { ...old, current: address.axes };
        },
      },
    },
    parent: ROOT,
    children: children.reverse(),
    store: (changed) => figures.store(number, changed),
    remove: () => figures.close([number]),
  });
}

/** The object that lies in `stored`: the axes themselves, one of their parts or a layer. */
function axesObject(figures: OpenFigures, address: Address, stored: Axes): GraphicsObject | undefined {
  const axes = onSide(stored, address.side);
  const store = (changed: Axes): void => figures.storeAxes(address.figure, onSide(changed, stored.look.twin?.side));
  const part = (layer: number, side?: Side): number => handleOf({ ...address, layer, side });
  const side = axes.look.twin?.side;
  /** A label's handle. Text may be assigned to it too, as to the XLabel of a heatmap. */
  const label = (layer: number): Property<Axes> => ({
    ...handles(part(layer, layer === PARTS.ylabel ? side : undefined)),
    set: (old, args, at) =>
      args.raw(at).kind === 'double'
        ? old
        : (LABEL_PLACES.get(layer) as LabelPlace).put(old, { texts: readTexts(args, at) }),
  });
  const inAxes = { value: axes, parent: part(0), store };

  const place = LABEL_PLACES.get(address.layer);
  if (place) return labelObject(place.pick(axes), part(0), (changed) => store(place.put(axes, changed)));
  const ruler = RULER_PARTS.get(address.layer);
  if (ruler) return objectOf({ ...inAxes, type: 'ruler', table: { ...RULERS[ruler[0]], Label: label(ruler[1]) } });
  if (address.layer === PARTS.legend) {
    const table = { ...LEGEND, Title: label(PARTS.legendtitle) };
    return (
      axes.look.legend &&
      objectOf({ ...inAxes, type: 'legend', table, remove: () => store(withLook(axes, { legend: undefined })) })
    );
  }
  if (address.layer === PARTS.colorbar) {
    const names = ['Label', 'Title', 'XLabel', 'YLabel'].map((name) => [name, label(PARTS.colorlabel)]);
    const table = { ...COLORBAR, ...Object.fromEntries(names) };
    if (axes.look.colorbar === undefined) return undefined;
    return objectOf({
      ...inAxes,
      type: 'colorbar',
      table,
      remove: () => store(withLook(axes, { colorbar: undefined })),
    });
  }
  if (address.layer > 0) {
    const layer = axes.layers.find(({ id }) => id === address.layer);
    return (
      layer &&
      objectOf<Layer>({
        type: layer.type ?? 'line',
        value: layer,
        table: layerProperties(layer),
        // h.Annotation.LegendInformation.IconDisplayStyle comes back to the layer itself.
        relatives: { Annotation: handles(part(layer.id)), LegendInformation: handles(part(layer.id)) },
        parent: part(0),
        store: (changed) =>
          store(
            withLayer(axes, { ...layer, ...changed, style: { ...changed.style, color: changed.style.color ?? INK } }),
          ),
        remove: () => store({ ...axes, layers: axes.layers.filter((other) => other !== layer) }),
      })
    );
  }
  const children = axes.layers.map(({ id }) => part(id)).reverse();
  return objectOf<Axes>({
    ...inAxes,
    type: 'axes',
    parent: address.figure,
    children,
    table: {
      ...AXES,
      Title: label(PARTS.title),
      Subtitle: label(PARTS.subtitle),
      XLabel: label(PARTS.xlabel),
      YLabel: label(PARTS.ylabel),
      ZLabel: label(PARTS.zlabel),
      XAxis: handles(part(PARTS.xaxis)),
      YAxis:
        side && !address.side
          ? handles(part(PARTS.yaxis, 'left'), part(PARTS.yaxis, 'right'))
          : handles(part(PARTS.yaxis, side)),
      ZAxis: handles(part(PARTS.zaxis)),
      XRuler: handles(part(PARTS.xaxis)),
      YRuler: handles(part(PARTS.yaxis, side)),
      Legend: axes.look.legend ? handles(part(PARTS.legend)) : handles(),
      Children: {
        get: () => numeric(columnOf(children)),
        set(old, args, at) {
          const order = Array.from(args.real(at).re, (handle) => children.indexOf(handle));
          if (order.length !== children.length || new Set([-1, ...order]).size <= order.length)
            throw args.mismatch(at, 'the same children in another order');
          return { ...old, layers: order.map((k) => old.layers[order.length - 1 - k]).reverse() };
        },
      },
    },
    remove() {
      const figure = figures.figure(address.figure);
      const others = figure.axes.filter(({ id }) => id !== axes.id);
      const current =
        figure.current === axes.id ? (others.findLast(({ overlay }) => !overlay)?.id ?? 0) : figure.current;
      figures.store(address.figure, { ...figure, axes: others, current });
    },
  });
}

/** Undefined if the number is no handle, or its object is gone. */
export function objectAt(figures: OpenFigures, handle: number): GraphicsObject | undefined {
  if (handle === ROOT) return rootObject(figures);
  const address = addressOf(handle);
  if (!address || !figures.numbers.includes(address.figure)) return undefined;
  if (address.axes === 0) return figureObject(figures, address);
  const axes = findAxes(figures, address);
  return axes && axesObject(figures, address, axes);
}
