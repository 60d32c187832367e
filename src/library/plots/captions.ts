import { superscript } from '../../language/display/superscript';
import type { Label } from './model';
import type { Caption } from './picture';
import { typeset } from './tex';

/** Font sizes are given in points, and MATLAB's usual 10 is the page's usual 12 pixels. */
export function fontPixels(points: number): number {
  return 2 + points;
}

const MAX_LINES = 12;
const MAX_LINE_LENGTH = 500;

export function caption({ texts, literal, italic, color, fontSize, bold }: Label): Caption {
  const lines = texts
    .flatMap((text) => text.split(literal ? '\n' : /\n|\\newline ?/))
    .slice(0, MAX_LINES)
    .map((line) => line.slice(0, MAX_LINE_LENGTH));
  return {
    text: lines.map((line) => (literal ? [{ text: line, shift: 0, italic }] : typeset(line, italic))),
    color,
    size: fontSize && fontPixels(fontSize),
    bold,
  };
}

/** Undefined for a label that takes no room. */
export function shownCaption(label: Label | undefined): Caption | undefined {
  return label && !label.hidden && label.texts.some(Boolean) ? caption(label) : undefined;
}

/** A column's heading, shown as it is: bill_length has no subscript. */
export function headingLabel(heading: string | undefined): Label | undefined {
  return heading ? { texts: [heading], literal: true } : undefined;
}

export function plainText({ text }: Caption): string {
  const mark = (shift: number, before = 0): string => (shift === before ? '' : shift > 0 ? '^' : shift < 0 ? '_' : '');
  return text.map((line) => line.map((run, k) => mark(run.shift, line[k - 1]?.shift) + run.text).join('')).join(' ');
}

/** A tick's label as plain text. It is read as TeX only if it has commands or braces, so a_b stays a_b. */
export function tickText(label: string): string {
  if (!/[\\{$]|\d\^/.test(label)) return label;
  return plainText(caption({ texts: [label] })).replace(/\^([-−]?\d+)/g, (_, power) =>
    superscript(Number(power.replace('−', '-'))),
  );
}
