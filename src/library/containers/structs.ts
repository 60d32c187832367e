import { dense } from '../../core/array/dense';
import { elementCount, isBlank, SCALAR_SHAPE, sameShape, sizeAlong } from '../../core/array/shape';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { assign } from '../../language/indexing/assign';
import { readSelector } from '../../language/indexing/read';
import type { Selector } from '../../language/indexing/subscripts';
import { didYouMean } from '../../language/suggest';
import { newItems } from '../../language/values/concatenate';
import { cellArray, EMPTY, numeric, scalar, structArray, truth } from '../../language/values/construct';
import { asChars, isText, textOf } from '../../language/values/convert';
import { box } from '../../language/values/operand';
import { share } from '../../language/values/sharing';
import type { Value } from '../../language/values/value';
import { textCells, textsAt } from '../text/lines';
import { structAt } from './contents';

function fieldName(args: Args, name: string): string {
  if (/^[A-Za-z]\w*$/.test(name)) return name;
  throw args.error(
    `cannot use '${name}' as a field name.`,
    'A name starts with a letter, and goes on with letters, digits or _.',
  );
}

export const struct = builtin({
  forms: ["s = struct('name', value, …)", "s = struct('name', {value1, value2}, …)", 's = struct([])'],
  summary:
    'A struct with the named fields. Values in a cell array make a struct array; to store a cell array write {{…}}.',
  example: "s = struct('rows', 3, 'name', 'A')",
  seeAlso: ['fieldnames', 'isfield', 'cell'],
  anyClass: true,
  call(args) {
    if (args.count === 1 && args.peek(0).kind === 'struct') return [args.raw(0)];
    if (args.count === 1 && isBlank(args.raw(0).shape)) return [structArray([0, 0], new Map())];
    if (args.count % 2 === 1) throw args.error('needs a value after each field name.');
    const values = args.rest().filter((_, k) => k % 2 === 1);
    const lists = values.filter((value) => value.kind === 'cell' && value.items.length !== 1);
    const shape = lists[0]?.shape ?? SCALAR_SHAPE;
    if (lists.some((list) => !sameShape(list.shape, shape)))
      throw args.error(
        'needs its cell arrays to have one size.',
        'To store a cell array in a field, wrap it once more: {{1, 2}}.',
      );
    const spread = (value: Value): Value[] =>
      newItems(shape, values.length).map((_, k) =>
        value.kind === 'cell' ? value.items[k % value.items.length] : value,
      );
    return [structArray(shape, new Map(values.map((value, k) => [fieldName(args, args.text(2 * k)), spread(value)])))];
  },
});

export const fieldnames = builtin({
  forms: ['names = fieldnames(s)'],
  summary: "The names of a struct's fields, as a column of cells.",
  example: "fieldnames(struct('x', 1, 'y', 2))",
  seeAlso: ['isfield', 'struct2cell'],
  call(args) {
    const { fields } = structAt(args, 0);
    return [textCells([fields.size, 1], [...fields.keys()])];
  },
});

export const numfields = builtin({
  forms: ['n = numfields(s)'],
  summary: 'How many fields a struct has.',
  example: "numfields(struct('x', 1, 'y', 2))",
  seeAlso: ['fieldnames'],
  call: (args) => [scalar(structAt(args, 0).fields.size)],
});

export const isfield = builtin({
  forms: ['tf = isfield(s, name)', 'tf = isfield(s, names)'],
  summary: 'True if a value is a struct with a field of that name.',
  example: "isfield(struct('x', 1), {'x', 'y'})",
  seeAlso: ['fieldnames', 'rmfield'],
  lazy: true,
  call(args) {
    const [source, names] = [args.raw(0), asChars(args.raw(1))];
    const has = (name: Value): boolean => source.kind === 'struct' && isText(name) && source.fields.has(textOf(name));
    if (names.kind !== 'cell') return [truth(has(names))];
    return [
      numeric(
        dense(
          names.shape,
          Float64Array.from(names.items, (name) => Number(has(name))),
        ),
        'logical',
      ),
    ];
  },
});

export const rmfield = builtin({
  forms: ['t = rmfield(s, name)', 't = rmfield(s, names)'],
  summary: 'A struct without the named fields.',
  example: "rmfield(struct('x', 1, 'y', 2), 'x')",
  seeAlso: ['isfield', 'fieldnames'],
  call(args) {
    const { shape, fields } = structAt(args, 0);
    const names = textsAt(args, 1);
    const absent = names.find((name) => !fields.has(name));
    if (absent !== undefined)
      throw args.error(
        `cannot remove ${absent}: ${args.name(0)} has no such field.`,
        didYouMean(absent, fields.keys()),
      );
    const kept = new Map(fields);
    for (const name of names) kept.delete(name);
    return [structArray(shape, kept)];
  },
});

export const orderfields = builtin({
  forms: ['t = orderfields(s)'],
  summary: 'A struct with its fields in alphabetical order.',
  example: "orderfields(struct('y', 2, 'x', 1))",
  seeAlso: ['fieldnames'],
  call(args) {
    const { shape, fields } = structAt(args, 0);
    return [structArray(shape, new Map(Array.from(fields).sort(([a], [b]) => (a < b ? -1 : 1))))];
  },
});

/** A name picks a field, and a cell array of indices picks entries. */
function selectorAt(args: Args, position: number): Selector {
  const value = args.value(position);
  if (value.kind === 'cell') return { type: 'paren', indices: value.items };
  return { type: 'field', name: fieldName(args, args.text(position)) };
}

export const getfield = builtin({
  forms: ['value = getfield(s, name, …)', 'value = getfield(s, {k}, name, {i, j})'],
  summary: 'The value of a field, as s.(name) gives it. Further names go into nested structs, and cells hold indices.',
  example: "getfield(struct('x', 1), 'x')",
  seeAlso: ['setfield', 'fieldnames'],
  call(args) {
    args.peek(1);
    const open = (value: Value, _: Value, k: number): Value => {
      const selector: Selector = args.isText(k + 1)
        ? { type: 'field', name: args.text(k + 1) }
        : selectorAt(args, k + 1);
      const [first] = readSelector(value, selector, k > 0 && args.isText(k) ? args.text(k) : args.name(0));
      if (first === undefined) throw args.error('cannot read a field of an empty struct array.');
      return box(first);
    };
    return [args.rest(1).reduce(open, structAt(args, 0))];
  },
});

export const setfield = builtin({
  forms: ['t = setfield(s, name, value)', 't = setfield(s, name, …, {i, j}, value)'],
  summary:
    'A struct with one field set, as after s.(name) = value. Further names go into nested structs, and cells hold indices.',
  example: "setfield(struct('x', 1), 'y', 2)",
  seeAlso: ['getfield', 'rmfield'],
  anyClass: true,
  call(args) {
    args.peek(2);
    const target = share(args.has(0) ? structAt(args, 0) : EMPTY);
    const selectors = Array.from({ length: args.count - 2 }, (_, k) => selectorAt(args, k + 1));
    return [share(assign(target, selectors, share(args.value(args.count - 1)), args.name(0), args.session.warn))];
  },
});

export const struct2cell = builtin({
  forms: ['c = struct2cell(s)'],
  summary: "A struct's values as a cell array with one row for each field.",
  example: "struct2cell(struct('x', 1, 'y', 'two'))",
  seeAlso: ['cell2struct', 'fieldnames'],
  call(args) {
    const { shape, fields } = structAt(args, 0);
    const lists = [...fields.values()];
    return [
      cellArray(
        [lists.length, ...shape],
        newItems(shape).flatMap((_, k) => lists.map((list) => list[k])),
      ),
    ];
  },
});

export const cell2struct = builtin({
  forms: ['s = cell2struct(c, names)', 's = cell2struct(c, names, dim)'],
  summary: 'A struct array whose fields are the rows of a cell array, or its columns if dim is 2.',
  example: "cell2struct({1; 'two'}, {'x'; 'y'})",
  seeAlso: ['struct2cell', 'struct'],
  anyClass: true,
  call(args) {
    const source = args.value(0);
    if (source.kind !== 'cell') throw args.mismatch(0, 'a cell array');
    const names = textsAt(args, 1);
    const dimension = args.count > 2 ? args.dimension(2) : 0;
    const count = sizeAlong(source.shape, dimension);
    if (names.length !== count)
      throw args.error(
        `needs ${counted(count, 'name')} for ${args.describe(0)} along dimension ${dimension + 1}, but was given ${names.length}.`,
      );
    const inner = elementCount(source.shape.slice(0, dimension));
    const slice = (n: number): Value[] =>
      Array.from(
        { length: source.items.length / count },
        (_, k) => source.items[(k % inner) + inner * (n + count * Math.floor(k / inner))],
      );
    const shape = source.shape.filter((_, d) => d !== dimension);
    return [structArray(shape, new Map(names.map((name, n) => [fieldName(args, name), slice(n)])))];
  },
});
