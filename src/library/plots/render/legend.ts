import { caption, headingLabel, shownCaption } from '../captions';
import { seriesColor } from '../colors';
import type { Axes, Label, PlacedLayer, Sketch } from '../model';
import type { Caption, LegendEntry, Paint, Panel } from '../picture';

const MAX_ENTRIES = 24;

function nameOf({ style, heading }: PlacedLayer): Label | undefined {
  return style.name === undefined ? headingLabel(heading) : { texts: [style.name] };
}

/** What the legend calls each layer that it lists, in its order. */
export function legendNames({ layers, look }: Axes): Map<PlacedLayer, Caption> {
  const { texts: names, ids, literal, fontSize, bold, italic, color } = look.legend ?? {};
  const listed = ids
    ? ids.flatMap((id) => layers.filter((layer) => layer.id === id))
    : layers.filter((layer) => !layer.style.unlisted && !layer.style.hidden);
  const named = listed.slice(0, names?.length).flatMap((layer, k): [PlacedLayer, Caption][] => {
    const label = names ? { texts: [names[k]] } : (nameOf(layer) ?? (look.legend && { texts: [`data${k + 1}`] }));
    return label?.texts[0] ? [[layer, caption({ literal, fontSize, bold, italic, color, ...label })]] : [];
  });
  return new Map(named);
}

function entryOf(name: Caption, sketches: readonly Sketch[]): LegendEntry {
  const plain = (paint: Paint): Paint => (paint === 'mapped' ? seriesColor(0) : paint);
  const dots = sketches.find((sketch) => sketch.type === 'dots');
  const line = sketches.find((sketch) => sketch.type === 'path' || sketch.type === 'rule' || sketch.type === 'surface');
  const look = line && { width: 1, dash: '-' as const, fill: 'none', opacity: 1, ...line };
  return {
    caption: name,
    dot: dots && {
      marker: dots.marker,
      radius: Math.min(5, dots.radius),
      stroke: plain(dots.stroke),
      fill: plain(dots.fill),
    },
    path: look && {
      stroke: plain(look.stroke),
      fill: plain(look.fill),
      width: look.width,
      dash: look.dash,
      opacity: look.opacity,
    },
  };
}

/** Columns with different headings get a legend without being asked. */
export function legendOf(axes: Axes, names: Map<PlacedLayer, Caption>, sketches: readonly Sketch[][]): Panel['legend'] {
  const { legend } = axes.look;
  const headings = new Set(axes.layers.map(({ heading }) => heading).filter(Boolean));
  if (legend ? legend.hidden || names.size === 0 : headings.size < 2 && !axes.layers.some(({ style }) => style.keyed))
    return undefined;
  const entries = [...names]
    .slice(0, MAX_ENTRIES)
    .map(([layer, name]) => entryOf(name, sketches[axes.layers.indexOf(layer)]));
  if (names.size > MAX_ENTRIES) entries.push({ caption: caption({ texts: [`and ${names.size - MAX_ENTRIES} more`] }) });
  const title = shownCaption(legend?.title);
  if (title) entries.unshift({ caption: { bold: true, ...title } });
  return { location: legend?.location ?? 'best', entries };
}
