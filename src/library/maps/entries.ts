import { dense } from '../../core/array/dense';
import { checkedItems, elementCount, type Shape } from '../../core/array/shape';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { readParen } from '../../language/indexing/read';
import { cellArray, numeric, scalar, text, truth } from '../../language/values/construct';
import { asChars, isText, oneAsChars, settled } from '../../language/values/convert';
import { box } from '../../language/values/operand';
import { share } from '../../language/values/sharing';
import { className, type Value } from '../../language/values/value';
import { toStrings } from '../strings/value';
import { Dictionary, gathered } from './dictionary';
import { asKey, type Key, Keyed } from './keyed';
import { SharedMap } from './map';

const NUMBER_TYPES = ['double', 'single', 'int8', 'int16', 'int32', 'int64', 'uint8', 'uint16', 'uint32', 'uint64'];

const keyValue = (key: Key): Value => (typeof key === 'string' ? text(key) : scalar(key));

function keyedAt(args: Args): Keyed {
  const value = args.raw(0);
  if (value instanceof Keyed) return value;
  throw args.mismatch(
    0,
    'a containers.Map or a dictionary',
    value.kind === 'struct' ? 'For a struct, use fieldnames and isfield.' : undefined,
  );
}

function dictionaryAt(args: Args): Dictionary {
  const value = args.raw(0);
  if (value instanceof Dictionary) return value;
  throw args.mismatch(0, 'a dictionary');
}

/** The items of a cell array, or the entries of any other array, where a text counts as one. */
function listed(given: Value): { items: readonly Value[]; shape: Shape } {
  const value = asChars(settled(given));
  if (value.kind === 'cell') return value;
  if (isText(value) || value.kind === 'function') return { items: [value], shape: [1, 1] };
  const entry = (_: unknown, k: number): Value => box(readParen(value, [k + 1], 'the array'));
  return { items: Array.from({ length: checkedItems(value.shape) }, entry), shape: value.shape };
}

function filledMap(args: Args): SharedMap {
  const isUniform = args.takeOption('UniformValues', (at) => args.number(at)) !== 0;
  const [keys, given] = [listed(args.raw(0)).items, args.value(1)];
  const isOne = keys.length === 1 && (given.kind !== 'cell' || given.items.length !== 1);
  const values = (isOne ? [given] : listed(given).items).map(share);
  if (values.length !== keys.length)
    throw args.error(
      `needs one value for each key, but has ${counted(keys.length, 'key')} and ${counted(values.length, 'value')}.`,
    );
  const first = values.length > 0 ? className(values[0]) : 'any';
  const isPlain = (value: Value): boolean =>
    className(value) === first &&
    (isText(value) || (elementCount(value.shape) === 1 && [...NUMBER_TYPES, 'logical'].includes(first)));
  const keyType = keys.length === 0 || isText(oneAsChars(keys[0])) ? 'char' : 'double';
  const empty = new SharedMap(keyType, isUniform && values.every(isPlain) ? first : 'any');
  return empty.like(new Map(keys.map((key, k) => [empty.checked(key, 'this Map'), values[k]])));
}

const containersMap = builtin({
  forms: [
    'm = containers.Map',
    'm = containers.Map(keys, values)',
    "m = containers.Map('KeyType', 'double', 'ValueType', 'any')",
  ],
  summary:
    'Values of any class under keys that are text or numbers: m(key) reads and sets one. All copies are the same map.',
  example: "m = containers.Map({'b', 'a'}, [2 1]);\nm('c') = 3",
  seeAlso: ['dictionary', 'keys', 'values', 'isKey', 'remove'],
  anyClass: true,
  call(args) {
    const namesOption = (at: number): boolean =>
      args.isText(at) && /^(KeyType|ValueType|UniformValues)$/i.test(args.text(at));
    if (args.count > 0 && !namesOption(0)) return [filledMap(args)];
    let [keyType, valueType] = ['char', 'any'];
    for (let at = 0; at < args.count; at += 2) {
      const option = args.choice(at, ['KeyType', 'ValueType', 'UniformValues']);
      if (option === 'KeyType') keyType = args.choice(at + 1, ['char', ...NUMBER_TYPES]);
      else if (option === 'ValueType') valueType = args.choice(at + 1, ['any', 'char', 'logical', ...NUMBER_TYPES]);
      else args.number(at + 1);
    }
    return [new SharedMap(keyType, valueType)];
  },
});

export { containersMap as 'containers.Map' };

export const dictionary = builtin({
  forms: ['d = dictionary', 'd = dictionary(keys, values)', 'd = dictionary(key1, value1, key2, value2, …)'],
  summary:
    'Values of one class under keys that are text or numbers. d(keys) reads and sets several at once, and d(key) = [] removes one.',
  example: 'd = dictionary([2 3 5], [4 9 25]);\nd([5 2])',
  seeAlso: ['containers.Map', 'keys', 'values', 'isKey', 'lookup'],
  anyClass: true,
  call(args) {
    let result = new Dictionary(undefined, undefined);
    for (let at = 0; at < args.count; at += 2)
      result = result.with(args.value(at), args.value(at + 1), 'the dictionary');
    return [result];
  },
});

export const configureDictionary = builtin({
  forms: ['d = configureDictionary(keyClass, valueClass)'],
  summary: 'An empty dictionary for keys and values of the named classes.',
  example: "configureDictionary('string', 'double')",
  seeAlso: ['dictionary'],
  call: (args) => [
    new Dictionary(
      !NUMBER_TYPES.includes(args.choice(0, ['string', 'char', ...NUMBER_TYPES])),
      args.text(1).replace(/^char$/, 'string'),
    ),
  ],
});

/** A Map lists in a row of cells, and a dictionary in a column of the items' own class. */
function listing(args: Args, items: readonly Value[]): Value[] {
  if (args.peek(0) instanceof SharedMap) return [cellArray([1, items.length], items)];
  const column = [items.length, 1];
  if (args.takeFlag('cell')) return [cellArray(column, items)];
  return [items.length === 1 && isText(items[0]) ? toStrings(items[0]) : gathered(items, column)];
}

export const keys = builtin({
  forms: ['k = keys(m)'],
  summary: "A Map's keys in order, as a row of cells; or a dictionary's as they came, in a column.",
  example: "keys(containers.Map({'b', 'a'}, [2 1]))",
  seeAlso: ['values', 'isKey'],
  call: (args) => listing(args, keyedAt(args).keys().map(keyValue)),
});

export const values = builtin({
  forms: ['v = values(m)', 'v = values(m, keys)'],
  summary: 'The values of a Map or a dictionary in the order of its keys, or those of a Map under the given keys.',
  example: "values(containers.Map({'b', 'a'}, [2 1]))",
  seeAlso: ['keys', 'isKey'],
  call(args) {
    const [map, name] = [keyedAt(args), args.name(0)];
    if (args.count === 1 || map instanceof Dictionary)
      return listing(
        args,
        map.keys().map((key) => map.at(key, name)),
      );
    const { items, shape } = listed(args.raw(1));
    return [
      cellArray(
        shape,
        items.map((item) => map.at(map.checked(item, name), name)),
      ),
    ];
  },
});

export const entries = builtin({
  forms: ['T = entries(d)'],
  summary: 'A dictionary as a table, with the variables Key and Value.',
  example: 'entries(dictionary([2 3], [4 9]))',
  seeAlso: ['keys', 'values'],
  call(args) {
    const columns = ['keys', 'values'].flatMap((name) => args.session.call(name, [dictionaryAt(args)]));
    return args.session.call('table', [
      ...columns,
      text('VariableNames'),
      cellArray([1, 2], ['Key', 'Value'].map(text)),
    ]);
  },
});

export const isKey = builtin({
  forms: ['tf = isKey(m, key)', 'tf = isKey(m, keys)'],
  summary: 'True for each key that a Map or a dictionary has.',
  example: "isKey(containers.Map('a', 1), {'a', 'b'})",
  seeAlso: ['keys', 'remove'],
  call(args) {
    const [known, { items, shape }] = [keyedAt(args).entries(), listed(args.raw(1))];
    const found = Float64Array.from(items, (item) => Number(known.has(asKey(item) as Key)));
    return [numeric(dense(shape, found), 'logical')];
  },
});

export const remove = builtin({
  forms: ['remove(m, keys)', 'd = remove(d, keys)'],
  summary: 'Takes keys out of a Map, or gives a dictionary without them.',
  example: "m = containers.Map({'b', 'a'}, [2 1]);\nremove(m, 'a')",
  seeAlso: ['isKey', 'insert'],
  call(args) {
    const [map, name] = [keyedAt(args), args.name(0)];
    if (!(map instanceof SharedMap)) return [dictionaryAt(args).without(args.raw(1), name)];
    const removed = listed(args.raw(1)).items.map((item) => map.checked(item, name));
    for (const key of removed) map.at(key, name);
    args.finish();
    for (const key of removed) map.writable().delete(key);
    return [map];
  },
});

export const insert = builtin({
  forms: ['d = insert(d, keys, values)'],
  summary: 'A dictionary with these entries added or replaced.',
  example: 'insert(dictionary(1, 10), 2, 20)',
  seeAlso: ['dictionary', 'remove'],
  anyClass: true,
  call: (args) => [dictionaryAt(args).with(args.value(1), args.value(2), args.name(0))],
});

export const lookup = builtin({
  forms: ['v = lookup(d, keys)', "v = lookup(d, keys, 'FallbackValue', value)"],
  summary: "A dictionary's values under the keys, with a fallback for keys that it lacks.",
  example: "lookup(dictionary(1, 10), [1 2], 'FallbackValue', 0)",
  seeAlso: ['dictionary', 'isKey'],
  anyClass: true,
  call(args) {
    const fallback = args.count > 2 ? args.takeOption('FallbackValue', (at) => args.value(at)) : undefined;
    return [dictionaryAt(args).lookUp(args.value(1), args.name(0), fallback)];
  },
});

export const numEntries = builtin({
  forms: ['n = numEntries(d)'],
  summary: 'How many keys a dictionary has.',
  example: 'numEntries(dictionary(1:3, 0))',
  seeAlso: ['dictionary', 'keys'],
  call: (args) => [scalar(keyedAt(args).entries().size)],
});

export const isConfigured = builtin({
  forms: ['tf = isConfigured(d)'],
  summary: 'True once a dictionary knows the classes of its keys and values.',
  example: 'isConfigured(dictionary)',
  seeAlso: ['dictionary', 'configureDictionary'],
  call: (args) => [truth(dictionaryAt(args).valueClass !== undefined)],
});
