// A matrix as a picture.
import { type Shape, shapeText } from '../../../core/array/shape';
import { extentOf } from '../../../core/statistics/extent';
import { EMPTY } from '../../../language/values/construct';
import type { Numeric } from '../../../language/values/value';
import type { Data, Layer, Raster } from '../model';
import type { Interval } from '../picture';
import { NO_POINTS } from '../sketches';

/** Whether an array of this shape has entries, in one channel or three. */
export function isPicture(shape: Shape): boolean {
  return shape.length <= 3 && (shape[2] ?? 3) === 3 && !shape.includes(0);
}

/** Doubles do not say whether they run to 1 or to 255. An approximation may overshoot 1, but not by this much. */
export function whiteOf({ re }: Numeric): number {
  return extentOf([re])[1] > 4 ? 255 : 1;
}

/** The outer edges of `count` pixels whose first and last centres are the ends of the array. */
function edgesOf({ re }: Numeric, count: number): Interval {
  const first = re[0] ?? 1;
  const last = re.length > 1 && re[re.length - 1] !== first ? re[re.length - 1] : first + count - 1;
  const half = (last - first) / (count - 1) / 2;
  return count > 1 ? [first - half, last + half] : [first - 0.5, first + 0.5];
}

/** `data` has CData, and XData and YData unless the pixels stand at 1, 2, …. */
export function imageLayer(data: Data, options: Partial<Raster> = {}): Layer {
  return {
    noun: `${shapeText(data.CData.shape)} image`,
    type: 'image',
    points: NO_POINTS,
    data: { XData: EMPTY, YData: EMPTY, ...data },
    style: { unlisted: true },
    selfColored: true,
    sketch(_, __, { XData, YData, CData: array }) {
      const [rows, columns, channels] = array.shape;
      const [x, y] = [edgesOf(XData, columns), edgesOf(YData, rows)];
      if (!isPicture(array.shape) || ![...x, ...y].every(Number.isFinite)) return undefined;
      return [
        { type: 'raster', array, x, y, photograph: channels === 3, white: channels ? whiteOf(array) : 1, ...options },
      ];
    },
  };
}
