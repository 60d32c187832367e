// Curves of constant height, flat or in space, and the bands between them.
import { dense, rowOf } from '../../../core/array/dense';
import { checkpoint } from '../../../core/interrupt';
import { extentOf } from '../../../core/statistics/extent';
import { counted } from '../../../core/user-error';
import type { Args } from '../../../language/args';
import { EMPTY, numeric } from '../../../language/values/construct';
import type { Numeric } from '../../../language/values/value';
import { realArray } from '../arguments';
import { caption } from '../captions';
import { contourLines, type Grid } from '../contours';
import type { Data, Layer, Sketch, Style } from '../model';
import type { Points } from '../picture';
import { rowValue } from '../properties/codecs';
import type { Table } from '../properties/table';
import { gridOf } from '../read-grid';
import { picked } from '../render/reduce';
import { multiples, niceStep } from '../render/ticks';
import { NO_POINTS, pathOf } from '../sketches';

const MAX_LEVELS = 500;
const MOST_NODES = 400;

/** Flat lines, flat bands, lines each at its own height, or lines on the floor under a surface. */
export type ContourForm = 'lines' | 'filled' | 'raised' | 'floor';

/** Levels as the code listed them, in order. */
function readLevelList(args: Args, position: number): Numeric {
  const { re } = realArray(args, position);
  if (re.length > MAX_LEVELS) throw args.error(`draws up to ${MAX_LEVELS} levels, but was asked for ${re.length}.`);
  return numeric(rowOf([...new Set(re.filter(Number.isFinite).sort())]));
}

/** A count of evenly spaced levels, or the levels themselves. */
export function readLevels(args: Args, position: number, heights: Numeric): Numeric {
  if (realArray(args, position).re.length !== 1) return readLevelList(args, position);
  const count = args.integer(position, 1);
  if (count > MAX_LEVELS) throw args.error(`draws up to ${MAX_LEVELS} levels, but was asked for ${count}.`);
  const [low, high] = extentOf([heights.re]);
  return numeric(rowOf(Array.from({ length: count }, (_, k) => low + ((high - low) * (k + 1)) / (count + 1))));
}

/** The levels that were chosen, or else round ones. */
function levelsOf({ LevelList, ZData }: Data): number[] {
  if (LevelList.re.length > 0) return Array.from(LevelList.re);
  const [low, high] = extentOf([ZData.re]);
  return low < high ? multiples([low, high], niceStep([low, high], 10)) : [];
}

function piecesOf({ x }: Points): [number, number][] {
  const pieces: [number, number][] = [];
  let start = 0;
  x.forEach((value, k) => {
    if (!Number.isNaN(value)) return;
    pieces.push([start, k]);
    start = k + 1;
  });
  return pieces;
}

function traced(grid: Grid, level: number, closed = false): Points {
  checkpoint();
  return contourLines(grid, level, closed);
}

/** MATLAB's contour matrix: for each curve, its level and length, then its points. */
export function contourMatrix({ data = {} }: Pick<Layer, 'data'>): Numeric {
  const grid = gridOf(data, MOST_NODES);
  const entries = levelsOf(data).flatMap((level) => {
    const curve = grid ? traced(grid, level) : NO_POINTS;
    return piecesOf(curve).flatMap(([start, end]) => [
      level,
      end - start,
      ...Array.from(curve.x.subarray(start, end)).flatMap((x, n) => [x, curve.y[start + n]]),
    ]);
  });
  return numeric(dense([2, entries.length / 2], Float64Array.from(entries)));
}

function levelLabel(curve: Points, level: number, index: number): Sketch {
  const spots = piecesOf(curve)
    .filter(([start, end]) => end - start > 12)
    .map(([start, end]) => Math.floor(start + (end - start) * ((0.3 + 0.17 * index) % 1)));
  const captions = spots.map(() => caption({ texts: [String(Number(level.toPrecision(4)))], fontSize: 8 }));
  const [x, y, z] = [picked(curve.x, spots), picked(curve.y, spots), curve.z && picked(curve.z, spots)];
  return { type: 'text', x, y, z, captions, anchor: 'middle', baseline: 'middle', rotation: 0 };
}

const OWN: Table<Layer> = {
  LevelList: {
    get: ({ data = {} }) => rowValue(levelsOf(data)),
    set: (layer, args, at) => ({ ...layer, data: { ...layer.data, LevelList: readLevelList(args, at) } }),
  },
  LevelStep: {
    get: ({ data = {} }) => rowValue([(levelsOf(data)[1] ?? NaN) - levelsOf(data)[0] || 0]),
    set(layer, args, at) {
      const [step, range] = [args.number(at), extentOf([layer.data?.ZData.re ?? []])];
      if (!(step > 0 && (range[1] - range[0]) / step <= MAX_LEVELS))
        throw args.error(`needs a LevelStep that gives up to ${MAX_LEVELS} levels, but was given ${step}.`);
      return { ...layer, data: { ...layer.data, LevelList: numeric(rowOf(multiples(range, step))) } };
    },
  },
  ContourMatrix: { get: contourMatrix },
};

/** `data` has XData, YData, ZData and perhaps LevelList. With `fromLevels`, what lies below the first is not filled. */
export function contourLayer(given: Data, form: ContourForm, style: Style, fromLevels = false): Layer {
  const data = { LevelList: EMPTY, ...given };
  return {
    noun: `contour map with ${counted(levelsOf(data).length, 'level')}`,
    type: 'contour',
    points: NO_POINTS,
    data,
    own: OWN,
    style,
    selfColored: true,
    sketch(_, look, current) {
      const grid = gridOf(current, MOST_NODES);
      if (!grid) return undefined;
      const levels = levelsOf(current);
      const [lowest] = extentOf([grid.z]);
      const filled = form === 'filled';
      const curves = levels.map((level): Points => {
        const { x, y } = traced(grid, level);
        return { x, y, z: form === 'lines' || filled ? undefined : x.map(() => (form === 'floor' ? lowest : level)) };
      });
      const floors = filled ? (fromLevels ? levels : [lowest, ...levels]) : [];
      const color = look.edge ?? (filled && look.color === 'mapped' ? '#00000055' : look.color);
      const probe: Sketch =
        form === 'raised'
          ? { type: 'probe', x: grid.x, y: grid.y, z: grid.z }
          : { type: 'probe', x: grid.x, y: grid.y, fields: [{ name: 'z', values: grid.z }] };
      return [
        ...floors.map((level) => ({ ...pathOf(traced(grid, level, true), { color: 'none' }), fill: 'mapped', level })),
        ...curves.map((curve, k) => ({
          ...pathOf(curve, { lineWidth: filled ? 0.1 : 0.9, ...look, color }),
          level: levels[k],
        })),
        ...(look.labelled ? curves.map((curve, k) => levelLabel(curve, levels[k], k)) : []),
        ...(form === 'floor' ? [] : [probe]),
      ];
    },
  };
}
