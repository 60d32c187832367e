// The words around a grid: what the value is, and what is selected in it.
import { fieldCode } from '../../../formats/literals';
import type { CellWindow } from '../../../language/display/sheet';
import type { GridView, ValueView } from '../../../worker/values/view';
import type { Place } from './selection';

export function sizeText(shape: readonly number[]): string {
  return shape.map((size) => size.toLocaleString('en-US')).join('×');
}

/** `3×3 complex`. What is plain to see is left out: that a number is 1×1, or that numbers are doubles. */
export function kindText({ shape, className, traits, sheet }: ValueView): string {
  const size = shape.every((length) => length === 1) && sheet?.content !== 'table' ? [] : [sizeText(shape)];
  const plain = className === 'double' || traits.includes('exact');
  if (!sheet && !traits.includes('exact')) return '';
  return [
    ...size,
    ...traits.filter((trait) => size.length > 0 || trait !== 'complex'),
    ...(plain ? [] : [className]),
  ].join(' ');
}

/** The one-based subscripts beyond the second that a zero-based page stands for. */
export function pageSubscripts(shape: readonly number[], page: number): number[] {
  let rest = page;
  return shape.slice(2).map((size) => {
    const subscript = (rest % size) + 1;
    rest = Math.floor(rest / size);
    return subscript;
  });
}

export function pageAt(shape: readonly number[], subscripts: readonly number[]): number {
  return subscripts.reduceRight((page, subscript, d) => page * shape[d + 2] + subscript - 1, 0);
}

/** The code that gives one cell of a grid: `A(2,3)`, `c{1,2}`, `s(4).name`. `window` holds that cell. */
export function entryName(view: GridView, name: string, { row, column }: Place, window: CellWindow): string {
  const { content, rows, columns, pages } = view.sheet;
  const subscripts = [row + 1, content === 'lines' ? ':' : column + 1, ...pageSubscripts(view.shape, window.page)];
  if (content === 'items') return `${name}{${subscripts.join(',')}}`;
  if (content === 'table' && window.columnLabels)
    return `${fieldCode(name, window.columnLabels[column - window.column])}(${row + 1})`;
  if (content !== 'fields')
    return content === 'numbers' && rows * columns * pages === 1 ? name : `${name}(${subscripts.join(',')})`;
  if (window.columnLabels) return `${name}(${row + 1}).${window.columnLabels[column - window.column]}`;
  return `${name}.${window.rowLabels?.[row - window.row]}`;
}
