import { zeros } from '../../core/array/dense';
import { checkedNewItems, elementCount, type Shape } from '../../core/array/shape';
import type { Args } from '../../language/args';
import { cellArray, numeric, text } from '../../language/values/construct';
import { asChars, describeValue, isText, oneAsChars, textOf } from '../../language/values/convert';
import type { CellArray, Numeric, Value } from '../../language/values/value';

/** A char row that is 1×0 when empty, as the result of an operation on a row is. */
export function textRow(content: string): Numeric {
  return content === '' ? numeric(zeros([1, 0]), 'char') : text(content);
}

/** The rows of a char array, trailing blanks included. */
export function linesOf({ shape, re }: Numeric): string[] {
  const rows = shape[0];
  const row = new Float64Array(elementCount(shape.slice(1)));
  return Array.from({ length: rows }, (_, i) => textOf({ re: row.map((_, j) => re[i + j * rows]) }));
}

/** A char matrix of these rows, padded on the right with blanks. */
export function charMatrix(lines: readonly string[]): Numeric {
  const rows = lines.map((line) => text(line).re);
  const result = zeros([rows.length, rows.reduce((widest, row) => Math.max(widest, row.length), 0)]);
  result.re.fill(32);
  for (let i = 0; i < rows.length; i++)
    for (let j = 0; j < rows[i].length; j++) result.re[i + j * rows.length] = rows[i][j];
  return numeric(result, 'char');
}

export function textCells(shape: Shape, contents: readonly string[]): CellArray {
  checkedNewItems(shape);
  return cellArray(shape, contents.map(text));
}

/** The texts in an argument that is one text or a cell array of them. */
export function textsAt(args: Args, position: number): string[] {
  const value = asChars(args.raw(position));
  if (isText(value)) return [textOf(value)];
  if (value.kind !== 'cell') throw args.mismatch(position, 'text or a cell array of texts');
  return value.items.map(oneAsChars).map((item, k) => {
    if (isText(item)) return textOf(item);
    throw args.error(
      `needs text in every cell, but cell ${k + 1} of ${args.name(position)} holds ${describeValue(item)}.`,
    );
  });
}

/** Applies `f` to a text, or to each text of a cell array, giving a cell array of the results. */
export function mapTexts(args: Args, position: number, f: (content: string) => Value): Value {
  const results = textsAt(args, position).map((content) => f(content));
  const source = args.peek(position);
  return source.kind === 'cell' ? cellArray(source.shape, results) : results[0];
}
