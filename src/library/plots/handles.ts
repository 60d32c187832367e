// A handle is a number that spells out where its object is, so it can be stored in arrays and compared like any other.
import type { Side } from './model';

/** A figure, axes in it (unless `axes` is 0), or a layer or part of them (unless `layer` is 0). */
export interface Address {
  readonly figure: number;
  readonly axes: number;
  readonly layer: number;
  /** Of two y axes, the one that is meant, whichever is active. */
  readonly side?: Side;
}

/** Layers are numbered up to this. The numbers above it stand for the parts that any axes may have. */
export const LAST_LAYER = 2 ** 20 - 16;

export const PARTS = {
  title: LAST_LAYER + 1,
  subtitle: LAST_LAYER + 2,
  xlabel: LAST_LAYER + 3,
  ylabel: LAST_LAYER + 4,
  zlabel: LAST_LAYER + 5,
  colorlabel: LAST_LAYER + 6,
  legendtitle: LAST_LAYER + 7,
  xaxis: LAST_LAYER + 8,
  yaxis: LAST_LAYER + 9,
  zaxis: LAST_LAYER + 10,
  legend: LAST_LAYER + 14,
  colorbar: LAST_LAYER + 15,
} as const;

export const MAX_FIGURE = 9999;
export const MAX_AXES_ID = 999;
/** The root, which is the parent of all figures. */
export const ROOT = 0;
/** What `waitbar` gives. It has no properties, and code that sets some goes on. */
export const PROGRESS_BAR = -1;

const SIDES = [undefined, 'left', 'right'] as const;
/** The lowest bit of every handle but a figure's, which keeps everyday numbers from being taken for one. */
const TAG = 2 ** -37;

export function handleOf({ figure, axes, layer, side }: Address): number {
  if (axes === 0 && layer === 0) return figure;
  return figure + (axes + (MAX_AXES_ID + 1) * SIDES.indexOf(side)) * 2 ** -16 + layer * 2 ** -36 + TAG;
}

export function addressOf(handle: number): Address | undefined {
  const figure = Math.floor(handle);
  if (!(figure >= 1 && figure <= MAX_FIGURE)) return undefined;
  if (handle === figure) return { figure, axes: 0, layer: 0 };
  const code = (handle - figure - TAG) * 2 ** 36;
  const [slot, layer] = [Math.floor(code / 2 ** 20), code % 2 ** 20];
  const [axes, side] = [slot % (MAX_AXES_ID + 1), Math.floor(slot / (MAX_AXES_ID + 1))];
  const sound = Number.isInteger(code) && side < SIDES.length && (axes > 0 || layer === PARTS.title);
  return sound ? { figure, axes, layer, side: SIDES[side] } : undefined;
}
