// Paints marks that are too many for SVG into a bitmap, away from the page's thread.
import { expose } from 'comlink';
import { added, type Vector } from '../../../core/geometry/vector';
import type { ImageMark, Paint, Panel } from '../../../library/plots/picture';
import { dashPattern, type Ink, pathData } from './ink';
import { imagePlaces, paintMarks } from './marks';
import { type Box, onScreen, type Projection } from './projection';

export interface PaintJob {
  readonly panel: Panel;
  readonly projection: Projection;
  /** The part of the figure that the bitmap covers. */
  readonly area: Box;
  /** Bitmap pixels to a figure pixel. */
  readonly density: number;
  /** The theme's value for each paint that is a CSS variable. */
  readonly palette: Readonly<Record<Paint, string>>;
}

type Context = OffscreenCanvasRenderingContext2D;

/** The time to stroke a path grows faster than its length. */
const LONGEST_STROKE = 200;

function canvasOf(width: number, height: number): Context {
  // A canvas kept in memory needs no graphics card, and is quicker to encode.
  return new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true }) as Context;
}

function canvasInk(context: Context, palette: PaintJob['palette']): Ink {
  let lines: { points: readonly Vector[]; closed?: boolean }[] = [];
  const trace = (points: readonly Vector[], from: number, end: number): void => {
    context.moveTo(points[from][0], points[from][1]);
    for (let k = from + 1; k < end; k++) context.lineTo(points[k][0], points[k][1]);
  };
  const current = { fill: '', stroke: '', dash: '' };
  context.lineJoin = context.lineCap = 'round';
  return {
    line(points, closed) {
      if (points.length > 0) lines.push({ points, closed });
    },
    circle([x, y], radius) {
      context.arc(x, y, radius, 0, 2 * Math.PI);
    },
    finish(finish) {
      const { fill, stroke, width, dash = '-', opacity = 1 } = finish;
      if (fill !== current.fill) context.fillStyle = palette[fill] ?? fill;
      if (stroke !== current.stroke) context.strokeStyle = palette[stroke] ?? stroke;
      if (dash !== '-' || current.dash !== '-') context.setLineDash(dashPattern(finish));
      Object.assign(current, { fill, stroke, dash });
      context.lineWidth = width;
      for (const { points, closed } of lines) {
        if (!closed) continue;
        trace(points, 0, points.length);
        context.closePath();
      }
      context.globalAlpha = opacity;
      if (fill !== 'none') context.fill('evenodd');
      context.globalAlpha = 1;
      if (stroke !== 'none') context.stroke();
      for (const { points, closed } of stroke === 'none' ? [] : lines) {
        for (let from = 0; !closed && from < points.length - 1; from += LONGEST_STROKE) {
          context.beginPath();
          trace(points, from, Math.min(points.length, from + LONGEST_STROKE + 1));
          context.stroke();
        }
      }
      context.beginPath();
      lines = [];
    },
  };
}

function paintImage(context: Context, { panel, projection, density }: PaintJob, mark: ImageMark): void {
  const source = canvasOf(mark.width, mark.height);
  source.putImageData(new ImageData(mark.pixels, mark.width), 0, 0);
  const at = (place: Vector): Vector => onScreen(projection, place);
  const placeOf = imagePlaces(panel, mark);
  const corner = at(placeOf(0, 0));
  const [across, down] = [placeOf(0, 1), placeOf(1, 0)].map((place) => added(at(place), corner, -1));
  context.save();
  context.clip(
    new Path2D(
      pathData(
        [
          [0, 0, 0],
          [1, 0, 0],
          [1, 1, 0],
          [0, 1, 0],
        ].map(at),
      ),
    ),
  );
  context.imageSmoothingEnabled = Math.max(Math.hypot(...across), Math.hypot(...down)) * density < 2;
  context.transform(across[0], across[1], down[0], down[1], corner[0], corner[1]);
  context.drawImage(source.canvas, 0, 0);
  context.restore();
}

export function paint(job: PaintJob): Promise<Blob> {
  const { panel, projection, area, density, palette } = job;
  const context = canvasOf(Math.ceil(area.width * density), Math.ceil(area.height * density));
  context.scale(context.canvas.width / area.width, context.canvas.height / area.height);
  context.translate(-area.left, -area.top);
  paintMarks(panel, projection, canvasInk(context, palette), (mark) => paintImage(context, job, mark));
  return context.canvas.convertToBlob();
}

expose(paint);
