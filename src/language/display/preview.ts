import { elementCount, shapeText } from '../../core/array/shape';
import { stepping } from '../../core/array/subscript';
import { isText, textOf } from '../values/convert';
import { className, type Value } from '../values/value';
import { type Entries, hasNumberEntries, readBlock, styleFor } from './block';
import { entryText, type NumberStyle } from './number';

const LONGEST = 60;
const MOST_ENTRIES = 12;

function clipped(text: string): string {
  const points = Array.from(text.slice(0, 2 * LONGEST + 2));
  return points.length > LONGEST ? `${points.slice(0, LONGEST - 1).join('')}…` : text;
}

/** Joins as many parts as fit on the line, and marks where it stopped. */
function listing(parts: readonly string[], separator: string, complete: boolean): string {
  let line = '';
  for (const part of parts) {
    if (line && line.length + part.length > LONGEST) return `${line}${separator}…`;
    line += line ? separator + part : part;
  }
  return complete ? line : `${line}${separator}…`;
}

function entriesPreview(value: Entries, style: NumberStyle): string {
  const [height, width] = value.shape;
  const columns = Math.min(width, MOST_ENTRIES);
  const rows = Math.min(height, Math.max(1, Math.floor(MOST_ENTRIES / columns)));
  const { re, im } = readBlock(value, stepping(0, rows), stepping(0, columns), 0);
  const entry = (k: number): string => entryText(re[k], im?.[k], style);
  if (elementCount(value.shape) === 1) return entry(0);
  const lines = Array.from({ length: rows }, (_, i) => {
    const entries = Array.from({ length: columns }, (_, j) => entry(i + j * rows));
    return listing(entries, im ? ', ' : ' ', columns === width);
  });
  return `[${listing(lines, '; ', rows === height && value.shape.length === 2)}]`;
}

function sizeAndClass(value: Value): string {
  return `${shapeText(value.shape)} ${className(value)}`;
}

/** A value on one short line: its first entries, or else its size and class. */
export function previewText(value: Value, style: NumberStyle = 'short'): string {
  const count = elementCount(value.shape);
  if (value.kind === 'function') return clipped(value.text.replace(/\s+/g, ' '));
  if (isText(value)) return `'${clipped(textOf({ re: value.re.subarray(0, LONGEST + 1) })).replace(/\r?\n/g, '↵')}'`;
  if (count === 0) return shapeText(value.shape) === '0×0' && value.kind === 'double' ? '[]' : sizeAndClass(value);
  if (value.kind === 'struct') {
    return `${count === 1 ? className(value) : sizeAndClass(value)}(${listing([...value.fields.keys()], ', ', true)})`;
  }
  if (value.kind === 'cell') {
    if (value.shape.length > 2 || Math.min(...value.shape) > 1) return sizeAndClass(value);
    const parts = value.items
      .slice(0, MOST_ENTRIES)
      .map((item) => (item.kind === 'cell' ? `{${sizeAndClass(item)}}` : previewText(item, style)));
    return `{${listing(parts, value.shape[0] === 1 ? ', ' : '; ', count <= MOST_ENTRIES)}}`;
  }
  if (value.kind === 'special' && value.preview) return clipped(value.preview() ?? sizeAndClass(value));
  if (value.kind === 'special' && !hasNumberEntries(value as Value)) {
    const lines =
      count <= MOST_ENTRIES
        ? value
            .text?.()
            .trim()
            .split(/\s*\n\s*/)
        : undefined;
    return lines ? clipped(lines.join('; ').replace(/ +/g, ' ')) : sizeAndClass(value);
  }
  return value.kind === 'char' ? sizeAndClass(value) : entriesPreview(value, styleFor(value, style));
}
