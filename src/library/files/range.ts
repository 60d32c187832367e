// A block of a table, named as in a spreadsheet.
import type { TableOptions } from '../../formats/table/options';
import type { Args } from '../../language/args';

/** One-based; undefined where the range leaves it open. */
type Corners = readonly [top?: number, first?: number, bottom?: number, last?: number];

function columnNumber(letters: string): number | undefined {
  return letters ? [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) : undefined;
}

function spelledCorners(spelled: string): Corners | undefined {
  const parts = /^([A-Z]{0,3})(\d*)(?:(?::|\.\.)([A-Z]{0,3})(\d*))?$/.exec(spelled.replaceAll('$', '').toUpperCase());
  if (!parts) return undefined;
  const [, first, top, last = '', bottom = ''] = parts;
  if (!top && !(first && last)) return undefined;
  return [top ? Number(top) : undefined, columnNumber(first), bottom ? Number(bottom) : undefined, columnNumber(last)];
}

function numberedCorners(numbers: Float64Array): Corners | undefined {
  return [1, 2, 4].includes(numbers.length) ? [numbers[0], numbers[1], numbers[2], numbers[3]] : undefined;
}

/** From 'B2:D9', 'B2', 'B:D', '2:9', a first row, `[row column]` or `[top first bottom last]`. */
export function cornersAt(args: Args, position: number): Corners {
  const corners = args.isText(position) ? spelledCorners(args.text(position)) : numberedCorners(args.real(position).re);
  const [top = 1, first = 1, bottom = Infinity, last = Infinity] = corners ?? [0];
  const whole = [top, first, bottom, last].every((place) => place >= 1 && place === Math.floor(place));
  if (corners && whole && top + first < Infinity && top <= bottom && first <= last) return corners;
  throw args.error(
    `cannot read ${args.name(position)} as a range.`,
    "Go from top left to bottom right, as in 'B2:D9', or give a first cell 'B2', columns 'B:D' or rows '2:9'.",
  );
}

export function rangeOptions(args: Args, position: number): TableOptions {
  const [top, first, bottom, last = Infinity] = cornersAt(args, position);
  return {
    ...(top && { headerLines: top - 1 }),
    ...(first && { fields: { first: first - 1, last: last - 1 } }),
    lastLine: bottom,
  };
}
