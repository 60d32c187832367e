import { mapParts, reshaped } from '../../core/array/dense';
import { gather, selectionShape } from '../../core/array/select';
import { checkedCount, checkedItems, elementCount, type Shape } from '../../core/array/shape';
import type { Subscript } from '../../core/array/subscript';
import { unsetEntries } from '../../core/array/temporaries';
import { UserError } from '../../core/user-error';
import { didYouMean } from '../suggest';
import { newItems } from '../values/concatenate';
import { cellArray, numeric, structArray, text } from '../values/construct';
import { describeValue } from '../values/convert';
import { selectedLabels } from '../values/labels';
import type { Operand } from '../values/operand';
import { share } from '../values/sharing';
import { isNumeric, type Value } from '../values/value';
import { COLON, checkBounds, type Selector, toSubscripts } from './subscripts';

/** The entries at subscripts that are known to be in bounds. */
export function select(
  value: Value,
  subscripts: readonly Subscript[],
  shape: Shape = selectionShape(value.shape, subscripts),
): Value {
  if (isNumeric(value)) {
    const entries =
      subscripts.length === 1 && subscripts[0].all
        ? reshaped(value, shape)
        : mapParts(value, shape, (part) => gather(part, value.shape, subscripts, unsetEntries(checkedCount(shape))));
    return numeric(entries, value.kind, entries.re.length === 1 ? undefined : selectedLabels(value, subscripts, shape));
  }
  if (value.kind === 'special') {
    return value.index?.(subscripts, shape) ?? select(value.expand('Indexing'), subscripts, shape);
  }
  if (value.kind === 'function') return value;
  const pick = (items: readonly Value[]): Value[] => gather(items, value.shape, subscripts, newItems(shape)).map(share);
  if (value.kind === 'cell') return cellArray(shape, pick(value.items));
  checkedItems(shape, value.fields.size);
  return structArray(shape, new Map(Array.from(value.fields, ([field, items]) => [field, pick(items)])));
}

function checkedSubscripts(value: Value, indices: readonly Operand[], name: string): Subscript[] {
  const subscripts = toSubscripts(value, indices, name);
  checkBounds(value.shape, subscripts, indices, name);
  return subscripts;
}

/** The storage offset of `value(indices)` where they are plain whole numbers in bounds, or else -1. */
export function scalarOffset({ shape }: Value, indices: readonly Operand[]): number {
  const count = indices.length;
  if (count !== 1 && count !== shape.length) return -1;
  let offset = 0;
  for (let d = count - 1; d >= 0; d--) {
    const index = indices[d];
    const size = count === 1 ? elementCount(shape) : shape[d];
    if (typeof index !== 'number' || !(index >= 1 && index <= size) || Math.floor(index) !== index) return -1;
    offset = offset * size + index - 1;
  }
  return offset;
}

/** `value(indices)`. */
export function readParen(value: Value, indices: readonly Operand[], name: string): Operand {
  if (indices.length === 0) return value;
  if ((value.kind === 'double' || value.kind === 'logical') && !value.im) {
    const offset = scalarOffset(value, indices);
    if (offset >= 0) return value.kind === 'double' ? value.re[offset] : value.re[offset] !== 0;
  }
  const own = value.kind === 'special' ? value.readParen?.(indices, name) : undefined;
  return own ?? select(value, checkedSubscripts(value, indices, name));
}

export function notACell(value: Value, name: string): UserError {
  return new UserError(
    `Curly brackets open a cell array, but ${name} is ${describeValue(value)}.`,
    `Use round brackets: ${name}(…).`,
  );
}

function readBrace(value: Value, indices: readonly Operand[], name: string): readonly Value[] {
  const own = value.kind === 'special' && value.readBrace?.(indices, name);
  if (own) return own;
  if (value.kind !== 'cell') throw notACell(value, name);
  if (indices.length === 0) return value.items;
  const subscripts = checkedSubscripts(value, indices, name);
  return gather(value.items, value.shape, subscripts, newItems(selectionShape(value.shape, subscripts)));
}

const NUMPY_ATTRIBUTES: ReadonlyMap<string, string> = new Map([
  ['T', "#'"],
  ['shape', 'size(#)'],
  ['size', 'numel(#)'],
  ['dot', '# * B'],
]);

export function readField(value: Value, field: string, name: string): readonly Operand[] {
  if (value.kind === 'struct') {
    const items = value.fields.get(field);
    if (items) return items;
    const names = [...value.fields.keys()];
    const all = names.length > 0 ? `Its fields are ${names.join(', ')}.` : undefined;
    throw new UserError(`${name} has no field named ${field}.`, didYouMean(field, names) ?? all);
  }
  if (isNumeric(value) && value.labels?.columns) return [readParen(value, [COLON, text(field)], name)];
  const property = value.kind === 'special' ? value.readField?.(field, name) : undefined;
  if (property) return [property];
  const hint = NUMPY_ATTRIBUTES.get(field)?.replace('#', name);
  throw new UserError(
    `${name} is ${describeValue(value)}, and has no field or column named ${field}.`,
    hint && `Write ${hint}.`,
  );
}

/** What one step gives: one value, or any number for `c{…}` and for a field of a struct array. */
export function readSelector(value: Value, selector: Selector, name: string): readonly Operand[] {
  if (selector.type === 'field') return readField(value, selector.name, name);
  return selector.type === 'paren'
    ? [readParen(value, selector.indices, name)]
    : readBrace(value, selector.indices, name);
}
