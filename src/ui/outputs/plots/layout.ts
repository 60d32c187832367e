// Shares a figure's room among its panels, and each panel's among its frame, labels, legend and colorbar.
import type { Caption, LegendEntry, Panel, Picture, Region } from '../../../library/plots/picture';
import { captionHeight, captionWidth, widestTick, wrapped } from './lettering';
import { type Box, spanOf } from './projection';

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
  /** The labels under the frame are too long to stand side by side. */
  readonly slanted: boolean;
  /** From the frame to the far side of the tick labels on its left, and below it. */
  readonly tickRoom: { readonly left: number; readonly below: number };
  /** The corner opposite the figure's origin of all that the panel draws. */
  readonly reach: { readonly right: number; readonly bottom: number };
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

function ratioOf({ aspect, view, x, y }: Panel): number | undefined {
  if (view || aspect === 'auto') return undefined;
  return aspect === 'square' ? 1 : Math.max(1e-3, Math.min(1e3, spanOf(x) / spanOf(y)));
}

/** A lone panel keeps to the top left of its cell, so that the figure can be cropped to it. */
function layOutPanel(panel: Panel, cell: Box, alone: boolean): PanelLayout {
  const { x, y, z, fontSize, view, visible, colorbar } = panel;
  const label = (caption: Caption | undefined): number =>
    caption && visible ? captionHeight(caption, labelSize(panel)) + 4 : 0;
  const ticks = (scale: Panel['x']): number => (visible ? Math.min(LONGEST_TICK, widestTick(scale, fontSize)) : 0);
  const named = x.ticks.some(({ text }) => /[^\d.−×⁰¹²³⁴-⁹⁻]/.test(text));
  const slanted = named && x.ticks.length * (ticks(x) + GAP) > cell.width - ticks(y) - (colorbar ? 90 : 30);
  // Room for three digits at least, so that the frame stands still while a slider changes the ticks.
  const tickRoom = {
    left: visible ? Math.max(2.2 * fontSize, ticks(view ? z : y)) + GAP : 2,
    below: visible ? GAP + fontSize + (slanted ? 0.7 * ticks(x) : view ? 4 : 0) : 2,
  };
  const side = legendSide(panel, cell.width);
  const barRoom = colorbar
    ? 34 + Math.max(2 * fontSize, widestTick(colorbar.scale, fontSize)) + label(colorbar.scale.label)
    : 0;
  const flatLeft = tickRoom.left + label(view ? z.label : y.label) + 2;
  const legend = flowed(
    panel,
    side === 'north' || side === 'south' ? cell.width - flatLeft : 0,
    side === 'inside' ? GAP : 0,
  );
  const legendRoom = (at: string, size: number): number => (side === at ? size + GAP : 0);
  const title = panel.title && wrapped(panel.title, titleSize(panel), cell.width - 2 * GAP);
  const titleRoom = title ? captionHeight(title, titleSize(panel)) + 2 : 0;

  const left = flatLeft + legendRoom('west', legend.width);
  const right =
    Math.max(barRoom, visible ? Math.max(14, slanted ? 0 : ticks(x) / 2) : 2) +
    (view ? 12 : 0) +
    legendRoom('east', legend.width + GAP);
  const top = GAP + titleRoom + (side === 'north' ? legend.height + 2 : 0);
  const bottom = tickRoom.below + label(view ? (x.label ?? y.label) : x.label) + 4 + legendRoom('south', legend.height);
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
    north: [Math.min(0, cell.left + cell.width - box.left - legend.width), -legend.height - 5],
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
    slanted,
    tickRoom,
    title: title && { caption: title, x: titleX, y: box.top - top + 2 },
    legend: side
      ? { ...legend, left: box.left + legendLeft, top: box.top + legendTop, inside: side === 'inside' }
      : undefined,
    colorbar: colorbar && { left: box.left + width + (view ? 26 : 14), top: box.top, width: 12, height },
    reach: {
      right: Math.max(box.left + width + right, titleX + halfTitle, box.left + legendLeft + legend.width),
      bottom: Math.max(box.top + height + bottom, box.top + legendTop + legend.height + 2),
    },
  };
}

/** The panels' own regions, unless that leaves them too narrow to read: then fewer stand side by side. */
function regionsOf(panels: readonly Panel[], width: number): Region[] {
  const least = panels.some(({ visible }) => visible) ? 190 : 80;
  if (panels.every(({ region }) => region.width === 1 || region.width * width >= least))
    return panels.map(({ region }) => region);
  const columns = Math.max(1, Math.floor(width / least));
  const rows = Math.ceil(panels.length / columns);
  const inOrder = panels.toSorted((a, b) => a.region.top - b.region.top || a.region.left - b.region.left);
  return panels.map((panel) => {
    const k = inOrder.indexOf(panel);
    return { left: (k % columns) / columns, top: Math.floor(k / columns) / rows, width: 1 / columns, height: 1 / rows };
  });
}

export function layOutFigure({ title: heading, panels }: Picture, room: number): FigureLayout {
  const alone = panels.length === 1;
  const width = Math.min(room, alone ? 700 : 900);
  const regions = regionsOf(panels, width);
  const narrowest = width * Math.min(...regions.map((region) => region.width));
  const rows = 1 / Math.min(...regions.map((region) => region.height));
  const tall = panels.some(({ view, aspect }) => view || aspect !== 'auto');
  const least = panels.some(({ visible }) => visible) ? (rows > 1 ? 210 : 270) : 90;
  const rowHeight = Math.max(least, Math.min(narrowest * (tall ? 1.05 : 0.7), rows > 1 ? 260 : tall ? 450 : 390));
  const title = heading && wrapped(heading, FIGURE_TITLE_SIZE, width - 2 * GAP);
  const top = title ? captionHeight(title, FIGURE_TITLE_SIZE) + GAP : 0;
  const layouts = panels.map((panel, k) => {
    const [region, height] = [regions[k], rows * rowHeight];
    const cell = {
      left: region.left * width,
      top: top + region.top * height,
      width: region.width * width,
      height: region.height * height,
    };
    return layOutPanel(panel, cell, alone);
  });
  return {
    width: alone && !title ? Math.min(width, Math.ceil(layouts[0].reach.right)) : width,
    height: Math.ceil(Math.max(...layouts.map(({ reach }) => reach.bottom))),
    title,
    panels: layouts,
  };
}
