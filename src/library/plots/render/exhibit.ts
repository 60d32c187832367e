// Turns a figure into the picture that the page draws, and answers the page's requests for more.
import { extentOf } from '../../../core/statistics/extent';
import type { Exhibit } from '../../../language/session';
import { plainText, shownCaption } from '../captions';
import { type Axes, type Figure, type Raster, withRuler } from '../model';
import type { EntryRequest, Picture, ZoomRequest } from '../picture';
import { warnOfOmissions } from './omissions';
import { panelOf } from './panel';
import { shownLimits } from './scales';

/** Linked axes all take the limits that one of them was given, or else room for the data of all. */
function linked({ axes: all, links = [] }: Figure): readonly Axes[] {
  let result = all;
  for (const { ids, directions } of links) {
    for (const direction of (['x', 'y', 'z'] as const).filter((letter) => directions.includes(letter))) {
      const members = result.filter(({ id }) => ids.includes(id));
      const limited = members.filter(({ look }) => look[direction]?.limits).slice(-1);
      const limits = extentOf((limited.length > 0 ? limited : members).map((axes) => shownLimits(axes, direction)));
      result = result.map((axes) => (members.includes(axes) ? withRuler(axes, direction, { limits }) : axes));
    }
  }
  return result;
}

export function figureExhibit(
  figure: Figure,
  warn: (message: string) => void,
  files?: readonly string[],
): Exhibit<Picture> {
  const rasters: Raster[] = [];
  const all = linked(figure).toSorted((a, b) => Number(a.overlay ?? false) - Number(b.overlay ?? false));
  for (const axes of all) warnOfOmissions(axes, warn);
  const panels = all.map((axes) => panelOf(axes, figure, rasters));
  const title = shownCaption(figure.title);
  return {
    kind: 'figure',
    text: [
      ...(title ? [plainText(title)] : []),
      ...panels.map(({ description }) => description),
      ...(files ? [`To be saved as ${files.join(', ')}, which only the page can draw.`] : []),
    ].join('\n'),
    data: { title, panels, size: figure.size, files },
    respond(message) {
      const request = message as EntryRequest | ZoomRequest;
      if ('panel' in request)
        return panelOf(all.find(({ id }) => id === request.panel) as Axes, figure, rasters, request.limits);
      const { source, row, column } = request;
      const { shape, re } = rasters[source].array;
      return Array.from({ length: shape[2] ?? 1 }, (_, channel) => re[row + shape[0] * (column + shape[1] * channel)]);
    },
  };
}
