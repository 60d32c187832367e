// Finds the data under the pointer, or next along for the arrow keys, and puts it in words.

import { added, dot, type Vector } from '../../../core/geometry/vector';
import { spelled } from '../../../core/geometry/wording';
import type { EntryRequest, ImageMark, Panel, Probe, Scale } from '../../../library/plots/picture';
import { cubePlaces, fractionAlong, isInCube, onScreen, valueAt } from './projection';
import type { Scene } from './useBitmap';

/** A point of a series, or an entry of an image. */
export type Spot =
  { readonly series: number; readonly index: number } | { readonly image: ImageMark; readonly entry: EntryRequest };

interface Reading {
  readonly point: Vector;
  readonly heading?: string;
  readonly values: readonly (readonly [name: string, value: string])[];
}

const DIGITS = 6;

const imagesOf = ({ marks }: Panel): ImageMark[] => marks.filter((mark) => mark.type === 'image');

function entrySpot(image: ImageMark, row: number, column: number): Spot | undefined {
  const { id, rows, columns } = image.source;
  return row >= 0 && row < rows && column >= 0 && column < columns
    ? { image, entry: { source: id, row, column } }
    : undefined;
}

function entryAt({ panel, projection: { box } }: Scene, image: ImageMark, [left, top]: Vector): Spot | undefined {
  const { x, y, rows, columns } = image.source;
  const across = (valueAt(panel.x, (left - box.left) / box.width) - x[0]) / (x[1] - x[0]);
  const down = (valueAt(panel.y, 1 - (top - box.top) / box.height) - y[0]) / (y[1] - y[0]);
  return entrySpot(image, Math.floor(down * rows), Math.floor(across * columns));
}

export function spotNear(scene: Scene, pointer: Vector): Spot | undefined {
  const { panel, projection } = scene;
  const entry = panel.view
    ? undefined
    : imagesOf(panel)
        .map((image) => entryAt(scene, image, pointer))
        .findLast(Boolean);
  let [best, found] = [entry ? 10 : panel.view ? 24 : 200, entry];
  const [alongX, alongY, alongZ] = [panel.x, panel.y, panel.z].map(fractionAlong);
  const { origin, across, down } = projection;
  const [left, top] = added(origin, pointer, -1);
  // This runs over up to a million points at each move of the pointer, so it makes no vectors of far ones.
  panel.probes.forEach(({ x, y, z }, series) => {
    for (let index = 0; index < x.length; index++) {
      const u = alongX(x[index]);
      const v = across[1] === 0 ? 0 : alongY(y[index]);
      const right = left + across[0] * u + across[1] * v;
      if (!(Math.abs(right) <= best)) continue;
      const place = [u, alongY(y[index]), panel.view ? alongZ(z ? z[index] : 0) : 0];
      const square = right * right + (top + dot(down, place)) ** 2;
      if (square <= best * best && isInCube(place)) [best, found] = [Math.sqrt(square), { series, index }];
    }
  });
  return found;
}

/** The first point in view from `index` on, in the direction `step`. */
function visibleFrom(panel: Panel, series: number, index: number, step: number): Spot | undefined {
  const probe = panel.probes[series];
  if (!probe) return undefined;
  const placeOf = cubePlaces(panel, probe);
  for (let k = Math.max(0, Math.min(index, probe.x.length - 1)); k >= 0 && k < probe.x.length; k += step) {
    if (isInCube(placeOf(k))) return { series, index: k };
  }
  return undefined;
}

/** Left and right go along a series, and up and down change it. In an image they go from entry to entry. */
export function spotBeside(scene: Scene, from: Spot | undefined, [right, down]: Vector): Spot | undefined {
  const { panel, projection } = scene;
  if (!from) {
    const [image] = imagesOf(panel);
    const corner = [projection.box.left + 0.01, projection.box.top + 0.01];
    return visibleFrom(panel, 0, 0, 1) ?? (image && (entryAt(scene, image, corner) ?? entrySpot(image, 0, 0)));
  }
  if ('image' in from) {
    const { row, column } = from.entry;
    return (
      entrySpot(from.image, row + (panel.y.reversed ? down : -down), column + (panel.x.reversed ? -right : right)) ??
      from
    );
  }
  return visibleFrom(panel, from.series + Math.sign(down), from.index + right, Math.sign(right) || 1) ?? from;
}

function pointReading({ panel, projection }: Scene, probe: Probe, index: number): Reading {
  const coordinates = (['x', 'y', 'z'] as const).flatMap((direction, k) => {
    const label = panel[direction].label?.text[0].map(({ text }) => text).join('');
    const name = probe.names?.[k] ?? label ?? direction;
    const values = probe[direction];
    return name && values ? [{ name, values: probe.spelled?.[k] ?? values }] : [];
  });
  const { name, rows } = probe;
  const row = rows && (rows.names?.[index] || `Row ${rows.numbers?.[index] ?? index + 1}`);
  const told = (value: number | string): string => (typeof value === 'string' ? value : spelled(value, DIGITS));
  return {
    point: onScreen(projection, cubePlaces(panel, probe)(index)),
    heading: [row, name].filter(Boolean).join(' · '),
    values: [...coordinates, ...(probe.fields ?? [])].map(({ name, values }) => [name, told(values[index])]),
  };
}

/** `channels` is an image's entry, once the worker has sent it. */
export function readingOf(scene: Scene, spot: Spot, channels: readonly number[] = []): Reading {
  const { panel, projection } = scene;
  if ('series' in spot) return pointReading(scene, panel.probes[spot.series], spot.index);
  const { x, y, rows, columns } = spot.image.source;
  const { row, column } = spot.entry;
  const middle = (scale: Scale, [start, end]: Vector, fraction: number): number =>
    fractionAlong(scale)(start + fraction * (end - start));
  const names = channels.length === 3 ? ['red', 'green', 'blue'] : ['value'];
  return {
    point: onScreen(projection, [
      middle(panel.x, x, (column + 0.5) / columns),
      middle(panel.y, y, (row + 0.5) / rows),
      0,
    ]),
    heading: `Row ${row + 1}, column ${column + 1}`,
    values: channels.map((value, k) => [names[k], spelled(value, DIGITS)]),
  };
}
