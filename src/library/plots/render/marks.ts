// Turns sketches into marks and probes: colours looked up, and large data reduced to what the frame can show.
import { hexColor } from '../colors';
import { COORDINATES, type Layer, type Look, type Raster, type Ruler, type Sketch } from '../model';
import type { Mark, Probe, Scale } from '../picture';
import { dotSample, lineSample, type PointPicker, picked, probeSample } from './reduce';

export type Frame = Record<'x' | 'y' | 'z', Scale>;

export function reducedMark(
  sketch: Exclude<Sketch, Raster | { type: 'probe' }>,
  frame: Frame,
  colorOf: (value: number) => number,
  pickedPoints: PointPicker,
): Mark {
  switch (sketch.type) {
    case 'path': {
      const { values, ...path } = sketch;
      const colors = values?.map(colorOf) ?? sketch.colors;
      const paint = (given: string): string =>
        given === 'mapped' && !colors ? hexColor(Math.max(0, colorOf(sketch.level ?? 0))) : given;
      const whole = sketch.arrows || sketch.faces || colors;
      const sample = whole ? undefined : lineSample(sketch, frame, sketch.fill !== 'none');
      return {
        ...path,
        ...pickedPoints(sketch, sample),
        colors,
        stroke: paint(sketch.stroke),
        fill: paint(sketch.fill),
      };
    }
    case 'dots': {
      const { values, colors, radii, ...dots } = sketch;
      const sample = dotSample(sketch, frame, sketch.radius);
      const mapped = values ? picked(values, sample).map(colorOf) : colors && picked(colors, sample);
      return { ...dots, ...pickedPoints(sketch, sample), radii: radii && picked(radii, sample), colors: mapped };
    }
    case 'surface': {
      const { values, colors, ...surface } = sketch;
      return { ...surface, colors: colors ?? values.map(colorOf) };
    }
    default:
      return sketch;
  }
}

/** Places on an axis of dates or categories, in words. */
function spelledOn(ruler: Ruler | undefined, places: Float64Array | undefined): string[] | undefined {
  const meaning = ruler?.meaning;
  if (!meaning || !places) return undefined;
  const known = new Map<number, string>();
  return Array.from(places, (at) => {
    const words = known.get(at) ?? (Number.isFinite(at) ? meaning.label(at) : '');
    known.set(at, words);
    return words;
  });
}

export function reducedProbe(
  probe: Sketch & { type: 'probe' },
  { rows }: Layer,
  look: Look,
  frame: Frame,
  pickedPoints: PointPicker,
): Probe {
  const sample = probeSample(probe, frame, probe.joined);
  const pickedTexts = (texts: readonly string[]): readonly string[] => sample?.map((k) => texts[k]) ?? texts;
  const fields = probe.fields?.map(({ name, values, along }) => {
    if (!(values instanceof Float64Array)) return { name, values: pickedTexts(values) };
    const numbers = picked(values, sample);
    return { name, values: spelledOn(along && look[along], numbers) ?? numbers };
  });
  const points = pickedPoints(probe, sample);
  const numbers = rows?.numbers
    ? picked(rows.numbers, sample)
    : rows && sample && Float64Array.from(sample, (k) => k + 1);
  return {
    ...points,
    names: probe.names,
    spelled: COORDINATES.map((direction, k) =>
      probe.names?.[k] === '' ? undefined : spelledOn(look[direction], points[direction]),
    ),
    fields,
    rows: rows && { numbers, names: rows.names && pickedTexts(rows.names) },
  };
}
