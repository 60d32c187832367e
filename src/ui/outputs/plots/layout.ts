// Shares a figure's room among its panels, and each panel's among its frame, labels, legend and colorbar.
import type { Caption, LegendEntry, Panel, Picture, Region, Scale } from '../../../library/plots/picture';
import { captionHeight, captionWidth, tickPitch, widestTick, wrapped } from './lettering';
import { type Box, fractionAlong, sidesOf } from './projection';

export interface LegendLayout extends Box {
  readonly inside: boolean;
  /** From the legend's corner to the middle of each entry's left edge. */
  readonly entries: readonly (LegendEntry & { readonly x: number; readonly y: number })[];
}

export interface PanelLayout {
  readonly panel: Panel;
  /** The frame of a flat panel, or the room for the cube. */
  readonly box: Box;
  readonly title?: { readonly caption: Caption; readonly x: number; readonly y: number };
  readonly legend?: LegendLayout;
  readonly colorbar?: Box;
  /** The degrees by which the texts along x are turned: as the code asks, or because they are too long to stand side by side. */
  readonly slant: number;
  /** From the axis to the far side of the texts at its ticks. */
  readonly tickRoom: Readonly<Record<'x' | 'y' | 'right', number>>;
  /** The bounds of all that the panel draws. */
  readonly reach: Readonly<Record<'left' | 'top' | 'right' | 'bottom', number>>;
}

interface FigureLayout {
  readonly width: number;
  readonly height: number;
  readonly title?: Caption;
  readonly panels: readonly PanelLayout[];
}

export const FIGURE_TITLE_SIZE = 16;
export const SWATCH_WIDTH = 28;
/** Tick labels longer than this many pixels are cut short. */
export const LONGEST_TICK = 130;
const GAP = 8;

export const titleSize = ({ fontSize }: Panel): number => fontSize + 2;
export const labelSize = ({ fontSize }: Panel): number => fontSize + 1;

/** Sets the entries in rows no wider than `room`. */
function flowed(
  { legend, fontSize }: Panel,
  room: number,
  padding: number,
): Omit<LegendLayout, 'left' | 'top' | 'inside'> {
  let [x, top, rowHeight, width] = [0, 0, 0, 0];
  const entries = (legend?.entries ?? []).map((entry) => {
    const length = SWATCH_WIDTH + captionWidth(entry.caption, fontSize);
    const height = captionHeight(entry.caption, fontSize) + 3;
    if (x > 0 && x + length > room) [x, top, rowHeight] = [0, top + rowHeight, 0];
    const placed = { ...entry, x: x + padding, y: top + height / 2 + padding / 2 };
    [width, rowHeight] = [Math.max(width, x + length), Math.max(rowHeight, height)];
    x += length + 2 * GAP;
    return placed;
  });
  return { entries, width: width + 2 * padding, height: top + rowHeight + padding };
}

/** A legend that is not told where to go stands above the frame, where it hides no data and never jumps. */
function legendSide({ legend }: Panel, width: number): string | undefined {
  if (!legend) return undefined;
  const { location } = legend;
  if (location.startsWith('best')) return 'north';
  if (!location.endsWith('outside')) return 'inside';
  return (width >= 480 && location.match(/east|west/)?.[0]) || (location.startsWith('south') ? 'south' : 'north');
}

function ratioOf(panel: Panel): number | undefined {
  const [across, up] = sidesOf(panel);
  return panel.view || panel.aspect === 'auto' ? undefined : Math.max(1e-3, Math.min(1e3, across / up));
}

/** Where an axis crosses the `other`, as a fraction of that. */
export function crossing({ location }: Scale, other: Scale): number {
  if (location !== 'origin') return location === 'opposite' ? 1 : 0;
  return other.log ? 0 : Math.max(0, Math.min(1, fractionAlong(other)(0)));
}

/** A placed panel's cell is its frame. A lone one keeps to the top left of its cell, so that the figure can be cropped to it. */
function layOutPanel(panel: Panel, given: Box, alone: boolean): PanelLayout {
  const { x, y, z, fontSize, view, visible, colorbar, placed } = panel;
  const label = (caption: Caption | undefined): number =>
    caption && visible ? captionHeight(caption, labelSize(panel)) + 4 : 0;
  const ticks = (scale: Scale): number => (visible ? Math.min(LONGEST_TICK, widestTick(scale, fontSize)) : 0);
  const named = x.ticks.some(({ text }) => /[^\d.−×⁰¹²³⁴-⁹⁻]/.test(text));
  const across = given.width - (placed ? 0 : ticks(y) + (colorbar ? 90 : 30));
  const crowded = named && x.ticks.length * tickPitch(x, fontSize) > across;
  const slant = view ? 0 : (x.angle ?? (crowded ? 40 : 0));
  // Room for three digits at least, so that the frame stands still while a slider changes the ticks.
  const beside = (scale: Scale): number => (visible ? Math.max(2.2 * fontSize, ticks(scale)) + GAP : 2);
  const tickRoom = {
    x: visible ? GAP + fontSize + (view ? 4 : Math.abs(Math.sin((slant * Math.PI) / 180)) * ticks(x)) : 2,
    y: beside(view ? z : y),
    right: panel.right ? beside(panel.right) : 0,
  };
  const [onTop, onRight] = [!view && crossing(x, y) === 1, !view && !panel.right && crossing(y, x) === 1];
  const xRoom = tickRoom.x + label(view ? (x.label ?? y.label) : x.label) + 4;
  const yRoom = tickRoom.y + label(view ? z.label : y.label) + 2;
  const outside = onRight ? yRoom : tickRoom.right + label(panel.right?.label);
  const side = legendSide(panel, given.width);
  const barRoom = colorbar
    ? 34 + Math.max(2 * fontSize, widestTick(colorbar.scale, fontSize)) + label(colorbar.scale.label)
    : 0;
  const overhang = visible ? Math.max(14, slant ? 0 : ticks(x) / 2) : 2;
  const flatLeft = Math.max(overhang, onRight ? 0 : yRoom);
  const legend = flowed(
    panel,
    side === 'north' || side === 'south' ? given.width - (placed ? 0 : flatLeft) : 0,
    side === 'inside' ? GAP : 0,
  );
  const legendRoom = (at: string, size: number): number => (side === at ? size + GAP : 0);
  const title = panel.title && wrapped(panel.title, titleSize(panel), given.width + (placed ? 40 : -2 * GAP));
  const titleRoom = title ? captionHeight(title, titleSize(panel)) + 2 : 0;

  const left = flatLeft + legendRoom('west', legend.width);
  const right = Math.max(outside + barRoom, overhang) + (view ? 12 : 0) + legendRoom('east', legend.width + GAP);
  const over = onTop ? xRoom : 0;
  const top = GAP + titleRoom + over + (side === 'north' ? legend.height + 2 : 0);
  const bottom = (onTop ? GAP : xRoom) + legendRoom('south', legend.height);
  const cell = placed
    ? {
        left: given.left - left,
        top: given.top - top,
        width: given.width + left + right,
        height: given.height + top + bottom,
      }
    : given;
  const [roomAcross, roomDown] = [Math.max(20, cell.width - left - right), Math.max(20, cell.height - top - bottom)];
  const ratio = ratioOf(panel);
  const width = Math.min(roomAcross, roomDown * (view ? 1.45 : (ratio ?? Infinity)));
  const height = ratio ? width / ratio : Math.min(roomDown, view ? width : Infinity);
  const centred = (spare: number): number => (alone ? 0 : spare / 2);
  const box = {
    left: cell.left + left + centred(roomAcross - width),
    top: cell.top + top + centred(roomDown - height),
    width,
    height,
  };

  const location = panel.legend?.location ?? '';
  const within = (low: string, high: string, spare: number): number =>
    location.includes(low) ? GAP : location.includes(high) ? spare - GAP : spare / 2;
  const corners: Record<string, number[]> = {
    inside: [within('west', 'east', width - legend.width), within('north', 'south', height - legend.height)],
    north: [Math.min(0, cell.left + cell.width - box.left - legend.width), -legend.height - 5 - over],
    south: [0, height + bottom - legend.height - 4],
    east: [width + right - legend.width, 0],
    west: [-left, 0],
  };
  const [legendLeft, legendTop] = corners[side ?? 'north'];
  const halfTitle = title ? captionWidth(title, titleSize(panel)) * 0.53 : 0;
  const titleX = Math.max(cell.left + halfTitle, Math.min(cell.left + cell.width - halfTitle, box.left + width / 2));
  return {
    panel,
    box,
    slant,
    tickRoom,
    title: title && { caption: title, x: titleX, y: box.top - top + 2 },
    legend: side
      ? { ...legend, left: box.left + legendLeft, top: box.top + legendTop, inside: side === 'inside' }
      : undefined,
    colorbar: colorbar && { left: box.left + width + outside + (view ? 26 : 14), top: box.top, width: 12, height },
    reach: {
      left: box.left - left,
      top: box.top - top,
      right: Math.max(box.left + width + right, titleX + halfTitle, box.left + legendLeft + legend.width),
      bottom: Math.max(box.top + height + bottom, box.top + legendTop + legend.height + 2),
    },
  };
}

/** The panels' own regions, unless that leaves them too narrow to read: then fewer stand side by side. */
function regionsOf(panels: readonly Panel[], width: number): Region[] {
  const least = panels.some(({ visible }) => visible) ? 190 : 80;
  if (
    panels.some(({ placed }) => placed) ||
    panels.every(({ region }) => region.width === 1 || region.width * width >= least)
  )
    return panels.map(({ region }) => region);
  const columns = Math.max(1, Math.floor(width / least));
  const rows = Math.ceil(panels.length / columns);
  const inOrder = panels.toSorted((a, b) => a.region.top - b.region.top || a.region.left - b.region.left);
  return panels.map((panel) => {
    const k = inOrder.indexOf(panel);
    return { left: (k % columns) / columns, top: Math.floor(k / columns) / rows, width: 1 / columns, height: 1 / rows };
  });
}

/** The height of all the panels together, where the code leaves it open. */
function naturalHeight(panels: readonly Panel[], regions: readonly Region[], width: number): number {
  const narrowest = width * Math.min(...regions.map((region) => region.width));
  const rows = 1 / Math.min(...regions.map((region) => region.height));
  const tall = panels.some(({ view, aspect }) => view || aspect !== 'auto');
  const least = panels.some(({ visible }) => visible) ? (rows > 1 ? 210 : 270) : 90;
  return rows * Math.max(least, Math.min(narrowest * (tall ? 1.05 : 0.7), rows > 1 ? 260 : tall ? 450 : 390));
}

export function layOutFigure({ title: heading, panels, size }: Picture, room: number): FigureLayout {
  const alone = panels.length === 1;
  const placed = panels.some((panel) => panel.placed);
  const width = Math.min(room, size ? Math.max(420, Math.min(900, size[0])) : alone || placed ? 700 : 900);
  const regions = regionsOf(panels, width);
  const reflowed = regions.some((region, k) => region !== panels[k].region);
  // Placed axes keep the proportions of the figure that they were placed in.
  const shape = size ? Math.max(0.25, Math.min(2, size[1] / size[0])) : placed ? 0.75 : undefined;
  const height = shape && !reflowed ? Math.max(220, shape * width) : naturalHeight(panels, regions, width);
  const title = heading && wrapped(heading, FIGURE_TITLE_SIZE, width - 2 * GAP);
  const top = title ? captionHeight(title, FIGURE_TITLE_SIZE) + GAP : 0;
  const within = (area: Box): PanelLayout[] =>
    panels.map((panel, k) => {
      const region = regions[k];
      const cell = {
        left: area.left + region.left * area.width,
        top: area.top + region.top * area.height,
        width: region.width * area.width,
        height: region.height * area.height,
      };
      return layOutPanel(panel, cell, alone && !panel.placed);
    });
  let layouts = within({ left: 0, top, width, height });
  if (placed) {
    // Labels stand outside a placed frame, and the figure makes room for those that would stick out of it.
    const beyond = (excess: (reach: PanelLayout['reach']) => number): number =>
      Math.max(0, ...layouts.map(({ reach }) => excess(reach)));
    const [left, right] = [beyond((reach) => -reach.left), beyond((reach) => reach.right - width)];
    const highest = Math.min(...layouts.map(({ reach }) => reach.top));
    layouts = within({
      left: 1.2 * left,
      top: 2 * top - highest,
      width: Math.max(100, width - 1.2 * (left + right)),
      height,
    });
  }
  return {
    width: alone && !title ? Math.min(width, Math.ceil(layouts[0].reach.right)) : width,
    height: Math.ceil(Math.max(...layouts.map(({ reach }) => reach.bottom))),
    title,
    panels: layouts,
  };
}
