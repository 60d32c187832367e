// The marks of a heavy panel in an exported page, as one small picture in the light theme.
import { encode } from 'fast-png';
import { type ReactElement, use } from 'react';
import { added, type Vector } from '../../../core/geometry/vector';
import { toBase64 } from '../../../formats/bytes';
import type { ImageMark } from '../../../library/plots/picture';
import { Still } from '../../kit/still';
import { imagePlaces, paintMarks } from './marks';
import { type Colour, Pixels, pixelInk } from './pixels';
import { onScreen } from './projection';
import { areaOf, type Scene } from './useBitmap';

const DENSITY = 1.5;

/** The light theme's value of a variable is the first that the style sheet gives it. */
function colourOf(paint: string, styleSheet: string): Colour {
  if (paint.startsWith('var(')) {
    const [, value] = styleSheet.split(`${paint.slice(4, -1)}:`, 2);
    return colourOf(/^[^;}]*/.exec(value ?? '#000')?.[0].trim() ?? '', styleSheet);
  }
  const digits = paint.length < 7 ? paint.replace(/\w/g, '$&$&') : paint;
  return [1, 3, 5, 7].map((at) => Number.parseInt(digits.slice(at, at + 2) || 'ff', 16));
}

function paintImage(pixels: Pixels, { panel }: Scene, mark: ImageMark, at: (place: Vector) => Vector): void {
  const placeOf = imagePlaces(panel, mark);
  const corner = at(placeOf(0, 0));
  const [[a, c], [b, d]] = [placeOf(0, 1), placeOf(1, 0)].map((place) => added(at(place), corner, -1));
  const floor = [0, 1, 3, 2].map((k) => at([k & 1, k >> 1, 0]));
  pixels.within([floor], (x, y) => {
    const [right, down] = [x + 0.5 - corner[0], y + 0.5 - corner[1]];
    const column = Math.floor((d * right - b * down) / (a * d - b * c));
    const row = Math.floor((a * down - c * right) / (a * d - b * c));
    const start = 4 * (row * mark.width + column);
    if (column >= 0 && column < mark.width && row >= 0 && row < mark.height)
      pixels.cover(x, y, [...mark.pixels.subarray(start, start + 4)]);
  });
}

export default function StillMarks({ scene }: { readonly scene: Scene }): ReactElement {
  const styleSheet = use(Still)?.styleSheet ?? '';
  const { panel, projection } = scene;
  const { left, top, width, height } = areaOf(scene);
  const pixels = new Pixels(Math.ceil(width * DENSITY), Math.ceil(height * DENSITY));
  const place = ([x, y]: Vector): Vector => [(x - left) * DENSITY, (y - top) * DENSITY];
  const colours = new Map<string, Colour>();
  const ink = pixelInk(pixels, place, DENSITY, (paint) => {
    const colour = colours.get(paint) ?? colourOf(paint, styleSheet);
    colours.set(paint, colour);
    return colour;
  });
  paintMarks(panel, projection, ink, (mark) =>
    paintImage(pixels, scene, mark, (point) => place(onScreen(projection, point))),
  );
  const png = encode({ width: pixels.width, height: pixels.height, data: pixels.data }, { zlib: { level: 9 } });
  const size = { width: pixels.width / DENSITY, height: pixels.height / DENSITY };
  return <image href={`data:image/png;base64,${toBase64(png)}`} x={left} y={top} {...size} />;
}
