// A panel in words, for screen readers, the command line and notebook files.

import { extentOf } from '../../../core/statistics/extent';
import { counted } from '../../../core/user-error';
import { caption, plainText } from '../captions';
import type { Axes, PlacedLayer, Ruler, Side, Sketch } from '../model';
import type { Caption } from '../picture';

const MAX_NAMED = 6;
const POLAR_NAMES = { x: 'θ', y: 'r', z: 'z' };

function span(arrays: readonly ArrayLike<number>[], meaning?: Ruler['meaning']): string | undefined {
  const extent = extentOf(arrays);
  if (extent[0] > extent[1]) return undefined;
  const [low, high] = extent.map((value) => meaning?.label(value) ?? Number(value.toPrecision(4)));
  return low === high ? `at ${low}` : `from ${low} to ${high}`;
}

interface Measure {
  readonly direction: 'x' | 'y' | 'z';
  readonly ruler: Ruler | undefined;
  readonly side?: Side;
}

/** Of two y axes, the left one must be active. */
export function describeAxes(
  { layers, look }: Axes,
  names: Map<PlacedLayer, Caption>,
  byLayer: readonly (readonly Sketch[])[],
): string {
  const parts = layers.slice(0, MAX_NAMED).map((layer) => {
    if (layer.type === 'text') return `label "${layer.style.texts?.[0] ?? ''}"`;
    const name = names.get(layer);
    const count = layer.points.x.length;
    return `${layer.noun}${name ? ` "${plainText(name)}"` : ''}${count > 0 ? ` of ${counted(count, 'point')}` : ''}`;
  });
  if (layers.length > MAX_NAMED) parts.push(`and ${layers.length - MAX_NAMED} more`);
  const rulers = [
    { direction: 'x', ruler: look.x },
    { direction: 'y', ruler: look.y, side: look.twin?.side },
    ...(look.twin ? [{ direction: 'y', ruler: look.twin.other, side: 'right' } as const] : []),
    { direction: 'z', ruler: look.z },
  ] satisfies Measure[];
  const ranges = rulers.flatMap(({ direction, ruler, side }: Measure) => {
    const { label, log, meaning } = ruler ?? {};
    const probes = byLayer
      .filter((_, k) => !side || (layers[k].side ?? 'left') === side)
      .flat()
      .filter((sketch) => sketch.type === 'probe');
    const range = span(
      probes.map((probe) => probe[direction] ?? []),
      meaning,
    );
    return range
      ? [
          `${label ? plainText(caption(label)) : look.polar ? POLAR_NAMES[direction] : direction} ${range}${log ? ' (logarithmic)' : ''}`,
        ]
      : [];
  });
  const values = span(byLayer.flat().flatMap((sketch) => (sketch.type === 'raster' ? [sketch.array.re] : [])));
  if (values) ranges.push(`values ${values}`);
  const title = look.title ? ` "${plainText(caption(look.title))}"` : '';
  return `${look.view ? '3D plot' : look.polar ? 'Polar plot' : 'Plot'}${title}: ${[parts.join(', ') || 'empty', ...ranges].join('; ')}.`;
}
