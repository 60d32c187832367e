// Turns a figure into the picture that the page draws.
import { checkpoint } from '../../../core/interrupt';
import type { Exhibit } from '../../../language/session';
import { fontPixels, plainText } from '../captions';
import { colorLookup, hexColor } from '../colors';
import type { Axes, Colormap, Figure, Raster, Ruler, Sketch } from '../model';
import { namedColormap } from '../palettes';
import type { EntryRequest, Interval, Mark, Panel, Picture, Probe, Scale } from '../picture';
import { describeAxes } from './description';
import { imageMark } from './image';
import { legendNames, legendOf } from './legend';
import { limitsOf, sketchesOf } from './limits';
import { warnOfOmissions } from './omissions';
import { dotSample, lineSample, type PointPicker, picked, pointPicker, probeSample } from './reduce';
import { labelled, linearTicks, logTicks } from './ticks';

type Frame = Record<'x' | 'y' | 'z', Scale>;

export function scaleOf(ruler: Ruler = {}, limits: Interval, count: number): Scale {
  const { log = false, reversed = false, label, tickLabels } = ruler;
  const automatic = (): Scale['ticks'] => (log ? logTicks(limits, count) : linearTicks(limits, count, ruler.whole));
  const slack = log ? 0 : 1e-9 * (limits[1] - limits[0]);
  const ticks = (ruler.ticks ? labelled(ruler.ticks) : automatic())
    .map(({ at, text }, k) => ({ at, text: tickLabels ? (tickLabels[k] ?? '') : text }))
    .filter(({ at }) => at >= limits[0] - slack && at <= limits[1] + slack);
  return { limits, log, reversed, label, ticks };
}

function reducedMark(
  sketch: Exclude<Sketch, Raster | { type: 'probe' }>,
  frame: Frame,
  colorOf: (value: number) => number,
  pickedPoints: PointPicker,
): Mark {
  switch (sketch.type) {
    case 'path': {
      const paint = (given: string): string =>
        given === 'mapped' ? hexColor(Math.max(0, colorOf(sketch.level ?? 0))) : given;
      const sample = sketch.arrows ? undefined : lineSample(sketch, frame, sketch.fill !== 'none');
      return { ...sketch, ...pickedPoints(sketch, sample), stroke: paint(sketch.stroke), fill: paint(sketch.fill) };
    }
    case 'dots': {
      const { values, colors, radii, ...dots } = sketch;
      const sample = dotSample(sketch, frame, sketch.radius);
      const mapped = values ? picked(values, sample).map(colorOf) : colors && picked(colors, sample);
      return { ...dots, ...pickedPoints(sketch, sample), radii: radii && picked(radii, sample), colors: mapped };
    }
    case 'surface': {
      const { values, ...surface } = sketch;
      return { ...surface, colors: values.map(colorOf) };
    }
    default:
      return sketch;
  }
}

function reducedProbe(
  probe: Sketch & { type: 'probe' },
  frame: Frame,
  name: string | undefined,
  pickedPoints: PointPicker,
): Probe {
  const sample = probeSample(probe, frame, probe.joined);
  const fields = probe.fields?.map((field) => ({ name: field.name, values: picked(field.values, sample) }));
  return { ...pickedPoints(probe, sample), name, names: probe.names, fields };
}

/** Adds the panel's images to `rasters`, where requests for their entries find them. */
function panelOf(axes: Axes, figure: Figure, rasters: Raster[], warn: (message: string) => void): Panel {
  const { id, region, look, layers } = axes;
  const byLayer = sketchesOf(axes);
  const sketches = byLayer.flat();
  warnOfOmissions(axes, byLayer, warn);
  const limits = limitsOf(axes, sketches);
  const count = (share: number): number => (look.view || share < 0.4 ? 4 : share < 1 ? 5 : 7);
  const frame: Frame = {
    x: scaleOf(look.x, limits.x, count(region.width)),
    y: scaleOf(look.y, limits.y, look.aspect === 'equal' ? count(region.width) : Math.min(6, count(region.height))),
    z: scaleOf(look.z, limits.z, 4),
  };
  const colormap = shownColormap(figure, axes, sketches);
  const colorOf = colorLookup(colormap, limits.color);
  const names = legendNames(axes);
  const picker = pointPicker();
  const marks: Mark[] = [];
  const probes: Probe[] = [];
  layers.forEach((layer, k) => {
    checkpoint();
    const name = names.get(layer);
    for (const sketch of byLayer[k]) {
      if (sketch.type === 'probe') probes.push(reducedProbe(sketch, frame, name && plainText(name), picker));
      else if (sketch.type !== 'raster') marks.push(reducedMark(sketch, frame, colorOf, picker));
      else
        marks.push(
          imageMark(
            sketch,
            rasters.push(sketch) - 1,
            limits,
            Math.sqrt(Math.min(region.width, region.height)),
            colorOf,
          ),
        );
    }
  });
  const colorbar = look.colorbar
    ? { scale: scaleOf(look.color, limits.color, 5), colors: colormap.map(hexColor) }
    : undefined;
  return {
    id,
    region,
    description: describeAxes(axes, names, sketches),
    title: look.title,
    ...frame,
    view: look.view?.[0] === 0 && look.view[1] === 90 ? undefined : look.view,
    aspect: look.aspect ?? 'auto',
    grid: look.grid ?? look.view !== undefined,
    box: look.box ?? true,
    visible: !look.hidden,
    fontSize: fontPixels(look.fontSize ?? 10),
    marks,
    probes,
    legend: legendOf(axes, names, byLayer),
    colorbar,
  };
}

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

export function figureExhibit(figure: Figure, warn: (message: string) => void): Exhibit<Picture> {
  const rasters: Raster[] = [];
  const panels = figure.axes.map((axes) => panelOf(axes, figure, rasters, warn));
  const heading = figure.title ? [plainText(figure.title)] : [];
  return {
    kind: 'figure',
    text: [...heading, ...panels.map(({ description }) => description)].join('\n'),
    data: { title: figure.title, panels },
    respond(request) {
      const { source, row, column } = request as EntryRequest;
      const { shape, re } = rasters[source].array;
      return Array.from({ length: shape[2] ?? 1 }, (_, channel) => re[row + shape[0] * (column + shape[1] * channel)]);
    },
  };
}
