// Handles, and the axes that a call works on.
import { columnOf } from '../../core/array/dense';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { numeric, scalar } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { seriesColor } from './colors';
import { type Axes, type Direction, type Layer, type Look, type Ruler, withLook, withRuler } from './model';
import { type OpenFigures, openFiguresOf } from './open-figures';

/** A figure, axes in it (unless `axes` is 0), or a layer in them (unless `layer` is 0). */
export interface Address {
  readonly figure: number;
  readonly axes: number;
  readonly layer: number;
}

/** These stand for the axes' colorbar and legend in place of a layer. */
export const COLORBAR = 2 ** 20 - 1;
export const LEGEND = COLORBAR - 1;
export const MAX_FIGURE = 9999;
const MAX_LAYERS = 20_000;
/** The lowest bit of every handle but a figure's, which keeps everyday numbers from being taken for one. */
const TAG = 2 ** -37;

function handleOf({ figure, axes, layer }: Address): number {
  return axes === 0 ? figure : figure + axes * 2 ** -16 + layer * 2 ** -36 + TAG;
}

export function addressOf(handle: number): Address | undefined {
  const figure = Math.floor(handle);
  if (!(figure >= 1 && figure <= MAX_FIGURE)) return undefined;
  if (handle === figure) return { figure, axes: 0, layer: 0 };
  const code = (handle - figure - TAG) * 2 ** 36;
  const address = { figure, axes: Math.floor(code / 2 ** 20), layer: code % 2 ** 20 };
  return Number.isInteger(code) && address.axes >= 1 ? address : undefined;
}

export function axesAt(args: Args, address: Address): Axes {
  const figures = openFiguresOf(args.session);
  const axes =
    figures.numbers.includes(address.figure) &&
    figures.figure(address.figure).axes.find(({ id }) => id === address.axes);
  if (!axes) throw args.error('was given a handle to something that has since been closed or drawn over.');
  return axes;
}

/** The axes named by a call's first argument, or else the current ones. */
export class Target {
  /** The position of the first argument after the handle. */
  readonly first: number;
  readonly figures: OpenFigures;
  readonly address: Address | undefined;

  constructor(private readonly args: Args) {
    this.figures = openFiguresOf(args.session);
    const value = args.count > 0 ? args.peek(0) : undefined;
    const address = value?.kind === 'double' && value.re.length === 1 ? addressOf(value.re[0]) : undefined;
    const named = address?.axes && address.axes < 1000 && (address.layer === 0 || address.layer === COLORBAR);
    this.address = named ? address : undefined;
    this.first = named ? 1 : 0;
    if (named) args.raw(0);
  }

  get axes(): Axes {
    return this.address ? axesAt(this.args, this.address) : this.figures.axes;
  }

  get figure(): number {
    return this.address?.figure ?? this.figures.number;
  }

  handle(layer = 0): number {
    return handleOf({ figure: this.figure, axes: this.axes.id, layer });
  }

  /** The handle of the axes or of a part of them, if any result is wanted. */
  result(wanted: number, layer = 0): Value[] {
    return wanted > 0 ? [scalar(this.handle(layer))] : [];
  }

  store(axes: Axes): void {
    this.figures.storeAxes(this.figure, axes);
  }

  restyle(change: Look): void {
    this.store(withLook(this.axes, change));
  }

  rule(direction: Direction, change: Ruler): void {
    this.store(withRuler(this.axes, direction, change));
  }

  /** Starts a plot with this look, unless the axes are held. Gives the layers' handles if any result is wanted. */
  draw(layers: readonly Layer[], look: Look, wanted: number): Value[] {
    this.args.finish();
    if (!this.address) this.figures.begin();
    const old = this.axes;
    this.store(old.held ? joined(old, look) : { ...old, layers: [], colorsUsed: 0, look });
    return this.add(layers, wanted);
  }

  /** Adds to what is there, held or not. */
  add(layers: readonly Layer[], wanted: number): Value[] {
    const axes = this.axes;
    if (axes.layers.length + layers.length > MAX_LAYERS) throw tooManySeries(this.args);
    let { made, colorsUsed } = axes;
    const placed = layers.map((layer) => {
      const color = layer.style.color ?? (layer.selfColored ? 'mapped' : seriesColor(colorsUsed++));
      made = (made % (LEGEND - 1)) + 1;
      return { ...layer, id: made, style: { ...layer.style, color } };
    });
    this.store({ ...axes, made, colorsUsed, layers: axes.layers.concat(placed) });
    return wanted > 0 ? [numeric(columnOf(placed.map(({ id }) => this.handle(id))))] : [];
  }
}

function tooManySeries(args: Args): Error {
  return args.error(
    `can draw up to ${counted(MAX_LAYERS, 'series', 'series')} in one plot.`,
    'Each column is a series: transpose the matrix, or join the lines into one with NaN between them.',
  );
}

/** Refuses, before they are made, more series than axes can hold. */
export function checkSeriesCount(args: Args, count: number): void {
  if (count > MAX_LAYERS) throw tooManySeries(args);
}

/** Held axes keep their look. They take from a new plot only what they have not settled themselves. */
function joined(axes: Axes, look: Look): Axes {
  const old = axes.look;
  if (axes.layers.length > 0) return { ...axes, look: { ...old, view: old.view ?? look.view } };
  const rulers = { x: { ...look.x, ...old.x }, y: { ...look.y, ...old.y }, z: { ...look.z, ...old.z } };
  return { ...axes, look: { ...look, ...old, ...rulers } };
}
