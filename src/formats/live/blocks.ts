// What the two forms of a MATLAB live script have in common.
import type { Notebook } from '../notebook/model';
import { readScript } from '../notebook/script';
import type { Fields } from '../notebook/stored-cell';

/** `text` is a paragraph of Markdown, and an `item` one that follows its like with no blank line: a row, or a point. */
export type Block =
  | { readonly kind: 'code' | 'text' | 'item'; readonly source: string }
  | { readonly kind: 'section'; readonly source?: undefined };

const ASSIGNED_NUMBER = /^([A-Za-z]\w*\s*=\s*)(-?[\d.]+(?:e[-+]?\d+)?)(\s*(?:;\s*)?(?:%.*)?)$/i;

/** A line that sets a variable from a live slider, with ours in its place. Any other line stays as it is. */
export function withSlider(line: string, { low, high, step }: Fields): string {
  const [, before, start, after] = ASSIGNED_NUMBER.exec(line) ?? [];
  if (typeof low !== 'number' || typeof high !== 'number' || typeof step !== 'number') return line;
  const fits = Number(start) >= low && Number(start) <= high && step > 0 && step <= high - low;
  return fits ? `${before}slider(${low}, ${high}, ${start}, ${step})${after}` : line;
}

/** Markdown for a picture, whose title gives the width to show it at. */
export function picture(description: string, address: string, width: unknown): string {
  if (!/^data:image\/(png|jpeg|gif);base64,[\w+/=]+$/.test(address)) return '';
  const title = Number(width) > 0 ? ` "${Math.round(Number(width))}px"` : '';
  return `![${description.replace(/[[\]\\\s]+/g, ' ').trim()}](${address}${title})`;
}

/** Invisible. A dollar sign that touches a letter would not open or close an equation. */
export const JOINER = '\u2060';

export function inlineEquation(tex: string, before: string, after: string): string {
  const flat = tex
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/(?<!\\)((?:\\\\)*)\\$/, '$1');
  return flat && `${/\w$/.test(before) ? JOINER : ''}$${flat}$${/^[\w$]/.test(after) ? JOINER : ''}`;
}

/**
 * The blocks are written as a script and read back, so that text in the middle of a loop or a function, where no cell
 * can end, stays there as a comment.
 */
export function liveNotebook(blocks: readonly Block[], title: string): Notebook {
  const lines: string[] = [];
  let last: Block['kind'] | undefined;
  let hasCode = false;
  for (const { kind, source } of blocks) {
    if (kind === 'section') lines.push('');
    else if (source.trim() === '' && (kind !== 'code' || last !== 'code')) continue;
    else if (kind === 'code') {
      if (!hasCode) lines.push('%%', 'quotes string % as in MATLAB, "text" is a string');
      if (last !== 'code') lines.push('%%');
      lines.push(source);
      hasCode = true;
    } else {
      if (last === 'text' || (last === 'item' && kind === 'text')) lines.push('%>');
      lines.push(source.replace(/^/gm, '%> '));
    }
    last = kind;
  }
  return readScript(lines.join('\n'), title);
}
