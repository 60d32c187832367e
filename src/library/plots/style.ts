// Line specs such as 'r--o', and the name-value pairs that follow them.
import type { Args } from '../../language/args';
import { COLOR_LETTERS, namedColor } from './colors';
import type { Layer, Style } from './model';
import type { Marker, Paint } from './picture';
import { withLayerOptions } from './properties/layer';
import { MARKER_WORDS, STYLE } from './properties/style';
import { isProperty, withOptions } from './properties/table';

const SPEC_PART = new RegExp(
  `${[...Object.values(COLOR_LETTERS), ...MARKER_WORDS].join('|')}|--|-\\.|[-:rgbcmykwo+*.x_|sd^v><ph]`,
  'g',
);

/** Undefined if the text is not a line spec. */
export function parseSpec(spec: string): Style | undefined {
  // Octave names a series for the legend between semicolons.
  const [, before, name, after] = /^([^;]*);([^;]*);([^;]*)$/.exec(spec) ?? [];
  const rest = name !== undefined && parseSpec(before + after);
  if (rest) return { ...rest, name, keyed: true };
  const parts = spec.replaceAll(' ', '').match(SPEC_PART) ?? [];
  if (parts.join('') !== spec.replaceAll(' ', '')) return undefined;
  const style: { color?: Paint; dash?: Style['dash']; marker?: Marker } = {};
  for (const part of parts) {
    const color = namedColor(part);
    const dash = (['-', '--', ':', '-.'] as const).find((candidate) => candidate === part);
    const key = color ? 'color' : dash ? 'dash' : 'marker';
    if (key in style) return undefined;
    Object.assign(style, { [key]: color ?? dash ?? part[0] });
  }
  return style.marker && !style.dash ? { ...style, dash: 'none' } : style;
}

/** The line spec at `position`, if there is one. */
export function readSpec(args: Args, position: number): Style | undefined {
  if (!args.isText(position) || isProperty(args, position, STYLE)) return undefined;
  const word = args.text(position);
  const spec = parseSpec(word);
  if (spec || word.length > 4 || /^[A-Z][a-z]{3}$/.test(word)) return spec;
  throw args.error(
    `cannot read the line spec '${word}'.`,
    "Combine a colour (r g b c m y k w), a line (- -- : -.) and a marker (o + * . x s d ^ v > < p h), as in 'r--o'.",
  );
}

/** Name-value pairs from `position` to the end. */
export function readStyle(args: Args, position: number): Style {
  return withOptions<Style>({}, STYLE, args, position);
}

/** New layers of one kind, after an optional line spec and then name-value pairs. */
export function withSpecAndOptions(layers: readonly Layer[], args: Args, position: number): Layer[] {
  const spec = readSpec(args, position);
  const styled = layers.map((layer) => ({ ...layer, style: { ...layer.style, ...spec } }));
  return withLayerOptions(styled, args, position + (spec ? 1 : 0));
}
