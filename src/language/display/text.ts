// Values as the command line prints them.
import { elementCount, shapeText } from '../../core/array/shape';
import { isText } from '../values/convert';
import { type CellArray, className, type Numeric, type StructArray, type Value } from '../values/value';
import { hasNumberEntries, pageCount, pageName, styleFor } from './block';
import type { DisplayFormat } from './format';
import { previewText } from './preview';
import { ends, MOST_PRINTED, numberLines, rowText, scalarText, sideBySide, withGap } from './table';

export { previewText };

const MOST_ITEMS = 400;

/** A value that fits after `name = `, or else its lines. */
type Body = string | string[];

function emptyText(value: Value): string {
  const size = shapeText(value.shape);
  if (size === '0×0' && value.kind === 'double') return '[]';
  if (size === '0×0' && value.kind === 'cell') return '{}';
  return `${size} empty ${className(value)} ${value.shape.length === 2 && hasNumberEntries(value) ? 'matrix' : 'array'}`;
}

function charLines(value: Numeric, page: number, shortened: boolean): string[] {
  const longest = shortened ? 200 : undefined;
  return withGap(ends(value.shape[0], shortened, 20, 5), (row) => rowText(value, row, page, longest), '⋮');
}

function itemText(item: Value, format: DisplayFormat): string {
  const preview = previewText(item, format);
  return preview.includes('…') && !isText(item) ? `${shapeText(item.shape)} ${className(item)}` : preview;
}

function cellLines(value: CellArray, page: number, format: DisplayFormat, shortened: boolean): string[] {
  const [height, width] = value.shape;
  const rows = ends(height, shortened, 10, 5);
  const columns = ends(width, shortened, 4, 2);
  const column = (j: number): string[] =>
    withGap(rows, (i) => `{${itemText(value.items[i + height * (j + width * page)], format)}}`, '⋮');
  return sideBySide(withGap(columns, column, column(0).fill('⋯')), undefined, columns.offsets === undefined);
}

function structBody(value: StructArray, format: DisplayFormat): Body {
  const names = [...value.fields.keys()];
  const single = elementCount(value.shape) === 1;
  const title = single ? className(value) : `${shapeText(value.shape)} struct array`;
  if (names.length === 0) return `${title} with no fields`;
  const width = names.reduce((most, name) => Math.max(most, name.length), 0) + 4;
  const line = (k: number): string => {
    const first = value.fields.get(names[k])?.[0];
    return single && first ? `${names[k].padStart(width)}: ${itemText(first, format)}` : `    ${names[k]}`;
  };
  return [`  ${title} with fields:`, '', ...withGap(ends(names.length, names.length > MOST_ITEMS, 40, 5), line, '⋮')];
}

function paged(value: Value, name: string, most: number, lines: (page: number, shortened: boolean) => string[]): Body {
  const { shape } = value;
  const shortened = elementCount(shape) > most;
  const note = shortened ? ['', `  (${shapeText(shape)} ${className(value)}, shortened)`] : [];
  if (shape.length === 2) return [...lines(0, shortened), ...note];
  const page = (k: number): string[] => ['', `${name}${pageName(shape, k)} =`, '', ...lines(k, shortened)];
  return [
    ...withGap(ends(pageCount(shape), shortened, 2, 1), page, ['', '⋮'])
      .flat()
      .slice(1),
    ...note,
  ];
}

function bodyOf(value: Value, name: string | undefined, format: DisplayFormat): Body {
  const count = elementCount(value.shape);
  if (value.kind === 'function') return value.text;
  if (value.kind === 'struct') return structBody(value, format);
  if (value.kind === 'special' && value.text) {
    const lines = value.text(format).trimEnd().split('\n');
    return lines.length === 1 ? lines[0].trim() : lines;
  }
  if (value.kind === 'char' && isText(value as Value)) {
    const content = count === 0 ? '' : rowText(value, 0, 0);
    return name === undefined ? content : `'${content}'`;
  }
  if (count === 0) return emptyText(value);
  const prefix = name ?? '';
  if (value.kind === 'cell') return paged(value, prefix, MOST_ITEMS, (at, cut) => cellLines(value, at, format, cut));
  if (value.kind === 'char') return paged(value, prefix, 20 * MOST_PRINTED, (at, cut) => charLines(value, at, cut));
  const style = styleFor(value, format);
  if (count === 1) return scalarText(value, style);
  return paged(value, prefix, MOST_PRINTED, (at, cut) => numberLines(value, at, style, cut));
}

/** What an unterminated statement prints, line end included; without a name, what `disp` prints. */
export function displayText(value: Value, name: string | undefined, format: DisplayFormat): string {
  if (name === undefined && value.kind !== 'struct' && value.kind !== 'char' && elementCount(value.shape) === 0) {
    return '';
  }
  const body = bodyOf(value, name, format);
  if (typeof body === 'string') return name === undefined ? `${body}\n` : `${name} = ${body}\n`;
  if (name === undefined) return `${body.join('\n')}\n`;
  return body[0].startsWith(`${name}(:,:,`) ? `${body.join('\n')}\n\n` : `${name} =\n\n${body.join('\n')}\n\n`;
}
