import { dense, zeros } from '../../core/array/dense';
import { fillWhere, scatter } from '../../core/array/select';
import { elementCount, SCALAR_SHAPE, type Shape, shapeText } from '../../core/array/shape';
import { foldedShape, offsetAt, type Subscript } from '../../core/array/subscript';
import { counted, UserError } from '../../core/user-error';
import { checkSameFields, newItems } from '../values/concatenate';
import { cellArray, EMPTY, numeric, struct, structArray, text } from '../values/construct';
import { describeValue, settled, toNumeric } from '../values/convert';
import { fittingLabels } from '../values/labels';
import { box, type Operand } from '../values/operand';
import { isWritable } from '../values/sharing';
import { isNumeric, type Labels, type Numeric, type Value } from '../values/value';
import { asLogical, convertedFor, type Warn } from './conversion';
import { planAssignment } from './growth';
import { notACell, readParen, scalarOffset } from './read';
import { remove } from './remove';
import { writableCell, writableNumbers, writableStruct } from './storage';
import { COLON, headingsIn, type Selector, toSubscripts } from './subscripts';

/** Stands for the literal `[]` on the right of `A(…) =`, which deletes. */
export const DELETE: unique symbol = Symbol('delete');

/** `name<selectors> = source`, with at least one selector. */
export interface Assignment {
  readonly selectors: readonly Selector[];
  readonly source: Operand | typeof DELETE;
  readonly name: string;
  readonly warn: Warn;
}

/** `[]` and a variable that does not exist yet can become anything. */
function isUnformed(value: Value): boolean {
  return isNumeric(value) && value.re.length === 0;
}

/** Headings stay with their rows and columns, but a whole column that brings its own heading keeps it. */
function labelsAfter(
  target: Numeric,
  source: Numeric,
  subscripts: readonly Subscript[],
  shape: Shape,
): Labels | undefined {
  const [rows, columns] = (['rows', 'columns'] as const).map((side, d) => {
    const brought =
      subscripts.length === 2 && subscripts[1 - d].all && source.shape[d] === subscripts[d].count
        ? source.labels?.[side]
        : undefined;
    const old = target.labels?.[side];
    if (!old || (!brought && old.length === shape[d])) return old;
    const headings = Array.from({ length: shape[d] }, (_, k) => old[k] ?? '');
    for (const [k, heading] of brought?.entries() ?? []) headings[offsetAt(subscripts[d], k)] = heading;
    return headings;
  });
  return fittingLabels(shape, rows, columns);
}

function assignNumbers(target: Numeric, subscripts: readonly Subscript[], shape: Shape, source: Numeric): Numeric {
  const { re, im } = writableNumbers(target, shape, source.im !== undefined);
  scatter(re, shape, subscripts, source.re);
  if (im) scatter(im, shape, subscripts, source.im ?? new Float64Array(1));
  const labels = target.labels && labelsAfter(target, source, subscripts, shape);
  const { kind } = source;
  // Only overwriting can leave the imaginary part all zero, and looking for that takes a pass over the array.
  return source.im || re.length > target.re.length
    ? { kind, shape, re, im, labels }
    : numeric(dense(shape, re, im), kind, labels);
}

function cannotHold(target: Value, source: Value, name: string): UserError {
  const hint =
    source.kind === 'cell'
      ? 'Curly brackets take the contents out of a cell: c{1}.'
      : `A cell array holds values of any class: c{k} = ….`;
  return new UserError(`${name} is ${describeValue(target)}, so it cannot hold ${describeValue(source)}.`, hint);
}

/** Assigning to a heading that a matrix lacks adds that column: `X(:, 'total') = …`. */
function withNewHeading(target: Value, indices: readonly Operand[]): Value {
  const [heading, ...others] = (indices.length === 2 && headingsIn(indices[1])) || [];
  const columns = isNumeric(target) ? target.labels?.columns : undefined;
  if (!isNumeric(target) || !columns || heading === undefined || others.length > 0 || columns.includes(heading))
    return target;
  const wider = zeros([target.shape[0], target.shape[1] + 1], target.im !== undefined);
  wider.re.set(target.re);
  wider.im?.set(target.im ?? []);
  return numeric(wider, target.kind, { rows: target.labels?.rows, columns: [...columns, heading] });
}

function assignParen(original: Value, indices: readonly Operand[], operand: Operand, name: string, warn: Warn): Value {
  if (typeof operand !== 'object' && isNumeric(original) && !original.im) {
    const entry = Number(operand);
    const fits = original.kind === 'double' || (original.kind === 'logical' && (entry === 1 || Object.is(entry, 0)));
    const offset = fits ? scalarOffset(original, indices) : -1;
    if (offset >= 0 && isWritable(original)) {
      original.re[offset] = entry;
      return original;
    }
    const [mask] = indices;
    const isMask = typeof mask === 'object' && mask.kind === 'logical' && mask.re.length === original.re.length;
    if (fits && isMask && indices.length === 1 && mask.re.length > 1) {
      const result = writableNumbers(original, original.shape, false);
      fillWhere(result.re, mask.re, entry);
      return numeric(result, original.kind, original.labels);
    }
  }
  let target = withNewHeading(settled(original), indices);
  let source = settled(box(operand));
  if (target.kind === 'cell' && source.kind !== 'cell') source = cellArray(SCALAR_SHAPE, [source]);
  if (isUnformed(target) && source.kind === 'cell') target = cellArray(target.shape, []);
  if (isUnformed(target) && source.kind === 'struct') {
    target = structArray(target.shape, new Map(Array.from(source.fields.keys(), (field) => [field, []])));
  }
  if (target.kind === 'function' || source.kind === 'function') {
    const hint = `To define a function, write ${name} = @(x) …. To keep several, use a cell array: c{k} = ….`;
    throw new UserError('A function handle cannot be part of a matrix, and has no parts to assign to.', hint);
  }
  const { subscripts, shape } = planAssignment(target.shape, toSubscripts(target, indices, name), source.shape, name);
  if (target.kind === 'cell' && source.kind === 'cell') {
    const result = writableCell(target, shape);
    scatter(result.items, shape, subscripts, source.items);
    return result;
  }
  if (target.kind === 'struct' && source.kind === 'struct') {
    if (target.fields.size > 0) checkSameFields(target, source);
    const result = writableStruct(target, shape);
    for (const [field, items] of source.fields)
      scatter(fieldItems(result.fields, field, shape), shape, subscripts, items);
    return result;
  }
  if ([target, source].some(({ kind }) => kind === 'cell' || kind === 'struct')) throw cannotHold(target, source, name);
  if (isNumeric(target) && source.kind === 'special' && source.adopt) target = source.adopt(target) ?? target;
  if (target.kind === 'special' && target.assign)
    return target.assign(subscripts, source, shape, (entries) => asLogical(entries, name, warn));
  const array = toNumeric(target, 'Assignment');
  return assignNumbers(array, subscripts, shape, convertedFor(array, toNumeric(source, 'Assignment'), name, warn));
}

function fieldItems(fields: Map<string, Value[]>, field: string, shape: Shape): Value[] {
  const items = fields.get(field) ?? newItems(shape, fields.size + 1);
  fields.set(field, items);
  return items;
}

/** The one element that `c{…} =` or `s(…).field =` writes to, in the array as it will have grown. */
function locateElement(target: Value, indices: readonly Operand[], name: string): { shape: Shape; offset: number } {
  const { subscripts, shape } = planAssignment(target.shape, toSubscripts(target, indices, name), SCALAR_SHAPE, name);
  const count = elementCount(subscripts.map((subscript) => subscript.count));
  if (count !== 1) {
    throw new UserError(
      `The left side selects ${counted(count, 'element')} of ${name}, but there is one value.`,
      'To set several, write [left side] = deal(value).',
    );
  }
  const sizes = foldedShape(shape, subscripts.length);
  return {
    shape,
    offset: subscripts.reduceRight((offset, subscript, d) => offset * sizes[d] + offsetAt(subscript, 0), 0),
  };
}

function assignField(
  target: Value,
  indices: readonly Operand[] | undefined,
  field: string,
  update: (old: Value) => Value,
  name: string,
): Value {
  const owner = isUnformed(target) ? (indices ? structArray([0, 0], new Map()) : struct([])) : target;
  if (owner.kind !== 'struct') {
    throw new UserError(
      `${name} is ${describeValue(owner)}, so it cannot have a field named ${field}.`,
      /^[A-Z][a-z]/.test(field) && elementCount(owner.shape) === 1
        ? 'If it is a handle, what it named has been closed or drawn over, or has no such property.'
        : `To start a struct under that name, write ${name} = struct() first.`,
    );
  }
  if (!indices && elementCount(owner.shape) !== 1) {
    throw new UserError(
      `${name} is a ${shapeText(owner.shape)} struct array, so say which element is meant.`,
      `Write ${name}(k).${field} = ….`,
    );
  }
  const { shape, offset } = indices ? locateElement(owner, indices, name) : { shape: owner.shape, offset: 0 };
  // The inner assignment goes first: if it fails, nothing has changed.
  const value = update(elementAt(owner.fields.get(field), owner.shape, shape, offset));
  const result = writableStruct(owner, shape);
  fieldItems(result.fields, field, shape)[offset] = value;
  return result;
}

/** The item at a position that was found in the grown array: if the array had to grow, there is none yet. */
function elementAt(items: readonly Value[] | undefined, shape: Shape, grown: Shape, offset: number): Value {
  return items && shape === grown ? items[offset] : EMPTY;
}

/**
 * The value of a variable after `name<selectors> = source`. It reuses `target`'s storage where that is owned, and
 * changes nothing if it throws. `source` must already be shared, unless only its numbers are copied.
 */
export function assign(
  target: Value,
  selectors: readonly Selector[],
  source: Operand | typeof DELETE,
  name: string,
  warn: Warn,
): Value {
  if (selectors.length === 0) return source === DELETE ? EMPTY : box(source);
  const own = target.kind === 'special' && target.write?.({ selectors, source, name, warn });
  if (own) return own;
  const selector = selectors[0];
  if (selector.type === 'field') {
    const rest = selectors.slice(1);
    const inner = `${name}.${selector.name}`;
    if (!isNumeric(target) || !target.labels?.columns) {
      return assignField(target, undefined, selector.name, (old) => assign(old, rest, source, inner, warn), name);
    }
    const column = [COLON, text(selector.name)];
    if (rest.length > 0)
      return assignParen(
        target,
        column,
        assign(box(readParen(target, column, name)), rest, source, inner, warn),
        name,
        warn,
      );
    return source === DELETE ? remove(target, column, name) : assignParen(target, column, source, name, warn);
  }
  if (selector.indices.length === 0)
    throw new UserError(`The brackets after ${name} need an index.`, `To replace all of it, write ${name} = ….`);
  if (selector.type === 'brace') {
    const owner = isUnformed(target) ? cellArray(target.shape, []) : target;
    if (owner.kind !== 'cell') throw notACell(owner, name);
    const { shape, offset } = locateElement(owner, selector.indices, name);
    const value = assign(
      elementAt(owner.items, owner.shape, shape, offset),
      selectors.slice(1),
      source,
      `${name}{…}`,
      warn,
    );
    const result = writableCell(owner, shape);
    result.items[offset] = value;
    return result;
  }
  const next = selectors[1];
  if (!next)
    return source === DELETE
      ? remove(target, selector.indices, name)
      : assignParen(target, selector.indices, source, name, warn);
  if (next.type !== 'field')
    throw new UserError(
      'Only a field can follow round brackets on the left of =.',
      `Give all the indices at once: ${name}(i, j) = ….`,
    );
  const update = (old: Value): Value => assign(old, selectors.slice(2), source, `${name}(…).${next.name}`, warn);
  return assignField(target, selector.indices, next.name, update, name);
}
