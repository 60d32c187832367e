// Turns axes into a panel of the picture.
import { checkpoint } from '../../../core/interrupt';
import { fontPixels, plainText, shownCaption } from '../captions';
import { backdropOf, colorLookup, hexColor, PAPER } from '../colors';
import {
  type Axes,
  type Colormap,
  type Figure,
  type Look,
  onSide,
  type Raster,
  type Ruler,
  type Sketch,
} from '../model';
import { namedColormap } from '../palettes';
import type { Caption, Interval, Limits, Mark, Panel, Probe, Scale } from '../picture';
import { carried, onLeftAxis, polarPlane, unnormalized } from './coordinates';
import { describeAxes } from './description';
import { imageMark } from './image';
import { legendNames, legendOf } from './legend';
import { limitsAlong, limitsOf } from './limits';
import { type Frame, reducedMark, reducedProbe } from './marks';
import { pointPicker } from './reduce';
import { scaleOf, sketchesOf } from './scales';

export function colormapOf(figure: Figure, axes: Axes): Colormap {
  return axes.look.colormap ?? figure.colormap ?? namedColormap('viridis');
}

/** Thin lines and dots vanish in the default's darkest colours on a dark page, and in its lightest on a light one. */
function shownColormap(figure: Figure, axes: Axes, sketches: readonly Sketch[]): Colormap {
  const colormap = colormapOf(figure, axes);
  const coversAreas = sketches.some(
    (sketch) =>
      sketch.type === 'raster' || ((sketch.type === 'surface' || sketch.type === 'path') && sketch.fill === 'mapped'),
  );
  const chosen = axes.look.colormap ?? figure.colormap;
  return chosen || coversAreas ? colormap : colormap.slice(0.22 * colormap.length, 0.92 * colormap.length);
}

function titleOf({ title, subtitle }: Look): Caption | undefined {
  const [first, second] = [shownCaption(title), shownCaption(subtitle)];
  const lines = second?.text.map((line) => line.map((run) => ({ bold: false, color: second.color, ...run }))) ?? [];
  return (first ?? second) && { ...first, text: [...(first?.text ?? []), ...lines] };
}

/** The second y axis, which follows the first when that is zoomed from `home` to `shown`. */
function rightScale(axes: Axes, byLayer: readonly Sketch[][], home: Interval, shown: Scale, count: number): Scale {
  const right = onSide(axes, 'right');
  const whole = scaleOf(right.look.y, limitsAlong(right, byLayer, 'y'), count);
  if (shown.limits === home) return whole;
  const ends = shown.limits.map(carried({ ...shown, limits: home }, whole));
  return scaleOf(right.look.y, [Math.min(...ends), Math.max(...ends)], count);
}

/** Without the ticks whose texts would run into those of a plot close beside it. */
function clearOfEnds(scale: Scale): Scale {
  const [low, high] = scale.limits;
  return { ...scale, ticks: scale.ticks.filter(({ at }) => Math.min(at - low, high - at) > 0.1 * (high - low)) };
}

/** Adds the panel's images to `rasters`, where requests for their entries find them. */
export function panelOf(given: Axes, figure: Figure, rasters: Raster[], zoom?: Limits): Panel {
  const axes = onSide(given, 'left');
  const { id, region, look, layers, placed, overlay } = axes;
  const byLayer = sketchesOf(axes);
  const sketches = byLayer.flat();
  const polar = look.polar && polarPlane(axes);
  const home = { ...limitsOf(axes, byLayer), ...(polar && { x: polar.limits, y: polar.limits }) };
  const limits = { ...home, ...zoom };
  const count = (share: number): number => (look.view || share < 0.4 ? (share < 0.22 ? 3 : 4) : share < 0.75 ? 5 : 7);
  const rows = look.aspect === 'equal' ? count(region.width) : Math.min(6, count(region.height));
  const flat = (ruler: Ruler | undefined): Ruler | undefined => (polar ? undefined : ruler);
  const across = scaleOf(flat(look.x), limits.x, count(region.width));
  const frame: Frame = {
    x: axes.within === undefined ? across : clearOfEnds(across),
    y: scaleOf(flat(look.y), limits.y, rows),
    z: scaleOf(look.z, limits.z, 4),
  };
  const right = look.twin && rightScale(axes, byLayer, home.y, frame.y, rows);
  const colormap = shownColormap(figure, axes, sketches);
  const range: Interval = look.indexed && !look.color?.limits ? [1, colormap.length + 1] : limits.color;
  const colorOf = colorLookup(colormap, range, look.color?.log && range[0] > 0);
  const names = legendNames(axes);
  const picker = pointPicker();
  const share = Math.sqrt(Math.min(1, region.width, region.height));
  const markOf = (sketch: Exclude<Sketch, { type: 'probe' }>): Mark => {
    if (sketch.type !== 'raster') return reducedMark(sketch, frame, colorOf, picker);
    if (!rasters.includes(sketch)) rasters.push(sketch);
    return imageMark(sketch, rasters.indexOf(sketch), limits, share, colorOf);
  };

  const marks = polar?.grid.flatMap((sketch) => (sketch.type === 'probe' ? [] : markOf(sketch))) ?? [];
  const probes: Probe[] = [];
  layers.forEach((layer, k) => {
    checkpoint();
    const name = names.get(layer);
    for (let sketch of byLayer[k]) {
      if (polar && (layer.polar || (look.polar?.throughout && layer.type === 'text'))) sketch = polar.place(sketch);
      if (right && layer.side === 'right')
        sketch = onLeftAxis(sketch, carried(right, frame.y), right.label ? plainText(right.label) : 'y');
      sketch = unnormalized(sketch, frame.x, frame.y);
      if (sketch.type !== 'probe') marks.push(markOf(sketch));
      else
        probes.push({
          ...reducedProbe(sketch, layer, onSide(axes, layer.side).look, frame, picker),
          name: name ? plainText(name) : sketch.name,
        });
    }
  });
  return {
    id,
    region,
    placed,
    overlay,
    zoomed: zoom && true,
    description: describeAxes(axes, names, byLayer),
    title: titleOf(look),
    ...frame,
    right,
    view: look.view?.[0] === 0 && look.view[1] === 90 ? undefined : look.view,
    aspect: polar ? 'equal' : (look.aspect ?? 'auto'),
    ratios: polar ? undefined : look.ratios,
    background: backdropOf(look.background) ?? (placed && !look.view && !polar ? PAPER : undefined),
    grid: look.grid ?? look.view !== undefined,
    box: look.box ?? true,
    visible: !look.hidden && !polar,
    fontSize: fontPixels(look.fontSize ?? 10),
    marks,
    probes,
    legend: legendOf(axes, names, byLayer),
    colorbar: look.colorbar ? { scale: scaleOf(look.color, range, 5), colors: colormap.map(hexColor) } : undefined,
  };
}
