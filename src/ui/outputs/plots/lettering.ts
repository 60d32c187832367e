// The room that text takes. It is estimated, so that a layout is the same before the fonts arrive and in a saved file.
import type { Caption, Scale } from '../../../library/plots/picture';

export const LINE_HEIGHT = 1.25;
export const SCRIPT_SIZE = 0.75;

export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const letter of text) {
    if (/[ .,:;'|!ijlI]/.test(letter)) width += 0.29;
    else if (/[-()frt⁰¹²³⁴-⁹⁻]/.test(letter)) width += 0.42;
    else if (/[mwMW%\u2e80-\uffff]/.test(letter)) width += 0.95;
    else width += /[a-z]/.test(letter) ? 0.58 : /[A-Z]/.test(letter) ? 0.7 : 0.63;
  }
  return width * size;
}

export function captionWidth({ text, size }: Caption, usualSize: number): number {
  const widths = text.map((line) =>
    line.reduce((sum, run) => sum + textWidth(run.text, run.shift ? SCRIPT_SIZE : 1), 0),
  );
  return Math.max(0, ...widths) * (size ?? usualSize);
}

export function captionHeight(caption: Caption | undefined, usualSize: number): number {
  return caption ? caption.text.length * LINE_HEIGHT * (caption.size ?? usualSize) : 0;
}

/** Breaks the caption's lines at spaces so that they fit. */
export function wrapped(caption: Caption, usualSize: number, room: number): Caption {
  if (captionWidth(caption, usualSize) <= room) return caption;
  const text = caption.text.flatMap((line) => {
    const lines: (typeof line)[number][][] = [[]];
    for (const { text: run, ...font } of line) {
      for (const word of run.split(/(?= )/)) {
        const last = lines[lines.length - 1];
        const fits = captionWidth({ ...caption, text: [[...last, { text: word, ...font }]] }, usualSize) <= room;
        if (fits || !word.startsWith(' ')) last.push({ text: word, ...font });
        else lines.push([{ text: word.slice(1), ...font }]);
      }
    }
    return lines;
  });
  return { ...caption, text };
}

export function widestTick({ ticks }: Pick<Scale, 'ticks'>, size: number): number {
  return ticks.reduce((widest, { text }) => Math.max(widest, textWidth(text, size)), 0);
}

/** The distance between ticks at which their texts, side by side, stay apart. */
export function tickPitch({ ticks }: Scale, size: number): number {
  return (
    8 + ticks.reduce((most, { text }, k) => Math.max(most, textWidth(text + (ticks[k + 1]?.text ?? text), size) / 2), 0)
  );
}

/** Every tick, or every second or third, so that each label has `room` along an axis of this length. */
export function thinned({ ticks }: Scale, length: number, room: number): Scale['ticks'] {
  const stride = Math.max(1, Math.ceil((ticks.length * room) / (length + room / 2)));
  const zero = Math.max(
    0,
    ticks.findIndex(({ at }) => at === 0),
  );
  return ticks.filter((_, k) => (k - zero) % stride === 0);
}
