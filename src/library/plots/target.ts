// The axes that a call works on.
import { columnOf, rowOf } from '../../core/array/dense';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { numeric, scalar } from '../../language/values/construct';
import type { Numeric, Value } from '../../language/values/value';
import { drawnMatrix, readPlotted } from './arguments';
import { seriesColor } from './colors';
import { type Address, addressOf, handleOf, LAST_LAYER, PARTS } from './handles';
import {
  type Axes,
  COORDINATES,
  type Coordinate,
  type Direction,
  isOnActiveSide,
  type Layer,
  type Look,
  onSide,
  type PlacedLayer,
  type Ruler,
  withLook,
  withRuler,
} from './model';
import { type OpenFigures, openFiguresOf } from './open-figures';

const MAX_LAYERS = 20_000;
const DASHES = ['-', '--', ':', '-.'] as const;

export function goneError(args: Args): Error {
  return args.error('was given a handle to something that has since been closed or drawn over.');
}

/** The axes that a handle names or lies in, as they are stored; undefined if they are gone. */
export function findAxes(figures: OpenFigures, address: Address): Axes | undefined {
  if (!figures.numbers.includes(address.figure)) return undefined;
  return figures.figure(address.figure).axes.find(({ id }) => id === address.axes);
}

/** The address in an argument that is one handle of axes or of a colorbar. */
function axesAddress(value: Value): Address | undefined {
  const address = value.kind === 'double' && value.re.length === 1 ? addressOf(value.re[0]) : undefined;
  return address?.axes && (address.layer === 0 || address.layer === PARTS.colorbar) ? address : undefined;
}

/** The axes named by a call's first argument, or else the current ones. */
export class Target {
  /** The position of the first argument after the handle. */
  readonly first: number;
  readonly figures: OpenFigures;
  readonly address: Address | undefined;
  /** What the arguments read so far have made of each axis. */
  private readonly meanings: Partial<Record<Coordinate, Ruler['meaning']>> = {};

  /** With `adds`, what is drawn joins what is there, held or not. `address` names the axes where the call does not. */
  constructor(
    readonly args: Args,
    private readonly adds = false,
    address?: Address,
  ) {
    this.figures = openFiguresOf(args.session);
    const leading = args.count > 0 ? axesAddress(args.peek(0)) : undefined;
    this.first = leading ? 1 : 0;
    if (leading) args.raw(0);
    this.address = address ?? leading ?? this.takeParent();
  }

  /** Takes `'Parent', axes` out of the arguments. */
  private takeParent(): Address | undefined {
    const { args } = this;
    for (let at = 1; at < args.count; at++) {
      const address = args.isText(at - 1) && axesAddress(args.peek(at));
      if (address) return args.takeOption('Parent', () => address) ?? address;
    }
    return undefined;
  }

  private get stored(): Axes {
    const axes = this.address ? findAxes(this.figures, this.address) : this.figures.axes;
    if (!axes) throw goneError(this.args);
    return axes;
  }

  get axes(): Axes {
    return onSide(this.stored, this.address?.side);
  }

  get figure(): number {
    return this.address?.figure ?? this.figures.number;
  }

  handle(layer = 0): number {
    const { id, look } = this.axes;
    return handleOf({
      figure: this.figure,
      axes: id,
      layer,
      side: layer === PARTS.ylabel ? look.twin?.side : undefined,
    });
  }

  /** The handle of the axes or of a part of them, if any result is wanted. */
  result(wanted: number, layer = 0): Value[] {
    return wanted > 0 ? [scalar(this.handle(layer))] : [];
  }

  store(axes: Axes): void {
    this.figures.storeAxes(this.figure, this.address?.side ? onSide(axes, this.stored.look.twin?.side) : axes);
  }

  restyle(change: Look): void {
    this.store(withLook(this.axes, change));
  }

  rule(direction: Direction, change: Ruler): void {
    this.store(withRuler(this.axes, direction, change));
  }

  /** An argument as places along one axis. Dates, durations and categories make the axis one of theirs. */
  places(position: number, direction: Coordinate): Numeric {
    const { args } = this;
    if (!this.adds && !this.address) this.figures.begin();
    const { held, look, layers } = this.axes;
    const continued = this.adds || held || (look.twin && direction === 'x');
    const meaning = this.meanings[direction] ?? (continued ? look[direction]?.meaning : undefined);
    const plotted = readPlotted(args, position, meaning);
    const shown =
      meaning?.kind ?? (continued && layers.some(({ points }) => points.x.length > 0) ? 'numbers' : undefined);
    const given = plotted?.scale.kind ?? 'numbers';
    // Categories stand at 1, 2, …, so numbers may go among them.
    if (
      shown &&
      shown !== given &&
      shown !== 'categories' &&
      given !== 'categories' &&
      !(look.twin && direction === 'y')
    ) {
      throw args.error(
        `cannot put ${given} (${args.name(position)}) on the ${direction} axis, which shows ${shown}.`,
        'Start a new plot with figure, or with hold off.',
      );
    }
    if (plotted) this.meanings[direction] = plotted.scale;
    return plotted?.numbers ?? drawnMatrix(args, position);
  }

  meaningOf(direction: Coordinate): Ruler['meaning'] {
    return this.meanings[direction];
  }

  /** Starts a plot with this look, unless the axes are held. Gives the layers' handles if any result is wanted. */
  draw(layers: readonly Layer[], look: Look, wanted: number): Value[] {
    this.args.finish();
    if (this.adds) return this.add(layers, wanted);
    if (!this.address) this.figures.begin();
    const old = this.axes;
    const figure = this.figures.figure(this.figure);
    const others = figure.axes.filter(({ within }) => within !== old.id);
    if (others.length < figure.axes.length) this.figures.store(this.figure, { ...figure, axes: others });
    this.store(old.held ? joined(old, look) : cleared(old, look));
    return this.add(layers, wanted);
  }

  private add(layers: readonly Layer[], wanted: number): Value[] {
    for (const direction of COORDINATES) {
      const meaning = this.meanings[direction];
      if (meaning) this.rule(direction, { meaning });
    }
    const axes = this.axes;
    if (axes.layers.length + layers.length > MAX_LAYERS) throw tooManySeries(this.args);
    let { made, colorsUsed } = axes;
    const colors = axes.colorOrder ?? this.figures.figure(this.figure).colorOrder;
    const side = axes.look.twin?.side;
    let beside = side
      ? axes.layers.filter((layer) => isOnActiveSide(axes, layer) && layer.order !== undefined).length
      : 0;
    const placed = layers.map((layer): PlacedLayer => {
      made = (made % LAST_LAYER) + 1;
      const { style } = layer;
      if (style.color ?? layer.selfColored)
        return { ...layer, id: made, side, style: { ...style, color: style.color ?? 'mapped' } };
      // Each of two y axes has one colour, and tells its lines apart by their dashes.
      const order = side ? Number(side === 'right') : colorsUsed++;
      const dash = style.dash ?? (side && layer.movable ? DASHES[beside++ % DASHES.length] : undefined);
      const color = colors?.[order % colors.length] ?? seriesColor(order);
      return { ...layer, id: made, side, order, style: { ...style, dash, color } };
    });
    this.store({ ...axes, made, colorsUsed, layers: axes.layers.concat(placed) });
    // MATLAB gives the handles of bars and areas as a row, and all others as a column.
    const laidOut = /^(bar|area)$/.test(layers[0]?.type ?? '') ? rowOf : columnOf;
    return wanted > 0 ? [numeric(laidOut(placed.map(({ id }) => this.handle(id))))] : [];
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

/** Axes that are not held, ready for a new plot. Of two y axes only the active one starts afresh. */
function cleared(axes: Axes, look: Look): Axes {
  const emptied = { ...axes, layers: axes.layers.filter((layer) => !isOnActiveSide(axes, layer)), colorsUsed: 0 };
  if (axes.keepsLook) return joined(emptied, look);
  if (!axes.look.twin) return { ...emptied, look };
  return withLook(emptied, { x: { ...look.x, ...axes.look.x }, y: { ...look.y, color: axes.look.y?.color } });
}

/** Held axes keep their look. They take from a new plot only what they have not settled themselves. */
function joined(axes: Axes, look: Look): Axes {
  const old = axes.look;
  if (axes.layers.length > 0)
    return {
      ...axes,
      look: {
        ...old,
        view: old.view ?? look.view,
        polar: old.polar ?? look.polar,
        indexed: old.indexed ?? look.indexed,
      },
    };
  const rulers = { x: { ...look.x, ...old.x }, y: { ...look.y, ...old.y }, z: { ...look.z, ...old.z } };
  return { ...axes, look: { ...look, ...old, ...rulers } };
}
