import { type Dense, dense, widened, zeros } from '../../core/array/dense';
import { entriesAt } from '../../core/array/move';
import { elementCount, isBlank, type Shape, shapeText } from '../../core/array/shape';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { newItems } from '../../language/values/concatenate';
import { cellArray, numeric, scalar } from '../../language/values/construct';
import { describeValue, settled, toNumeric } from '../../language/values/convert';
import { isNumeric, type Numeric, type Value } from '../../language/values/value';

/** The subscripts of `accumarray`, one list per dimension. */
function subscriptLists(args: Args): Float64Array[] {
  const given = args.value(0);
  if (given.kind === 'cell') return given.items.map((item) => toNumeric(item, 'accumarray').re);
  const { shape, re } = args.matrix(0);
  return Array.from({ length: Math.max(shape[1], 1) }, (_, d) => re.subarray(d * shape[0], (d + 1) * shape[0]));
}

function accumulatedShape(args: Args, lists: Float64Array[]): Shape {
  const needed = lists.map((list) => {
    let largest = 0;
    for (let k = 0; k < list.length; k++) {
      const index = list[k];
      if (!Number.isInteger(index) || index < 1)
        throw args.error(`needs whole subscripts from 1 up, but was given ${index}.`);
      if (index > largest) largest = index;
    }
    if (list.length !== lists[0].length) throw args.error('needs lists of subscripts that are equally long.');
    return largest;
  });
  if (!args.has(2)) return lists.length > 1 ? needed : [needed[0], isBlank(args.peek(0).shape) ? 0 : 1];
  const shape = Array.from(args.real(2).re);
  const limits = lists.length === 1 && shape.length === 2 && shape.includes(1) ? [elementCount(shape)] : shape;
  if (limits.length !== lists.length || limits.some((size, d) => !Number.isInteger(size) || size < needed[d])) {
    throw args.error(
      `needs a size of at least ${shapeText(lists.length > 1 ? needed : [needed[0], 1])}, but was given ${shapeText(shape)}.`,
    );
  }
  return shape.length === 1 ? [shape[0], 1] : shape;
}

/** Applies the function to each group of values. Its results are all numbers, or all cells. */
function applyToGroups(args: Args, shape: Shape, places: Float64Array, values: Numeric, fill: number): Value {
  const handle = args.handle(3);
  const groups = new Map<number, number[]>();
  places.forEach((place, k) => {
    if (!groups.has(place)) groups.set(place, []);
    groups.get(place)?.push(values.re.length === 1 ? 0 : k);
  });
  const results = Array.from(groups, ([place, members]): [number, Value] => {
    const group = numeric(entriesAt(values, members, [members.length, 1]), values.kind);
    const result = settled(args.session.invoke(handle, [group], 1)[0]);
    if (elementCount(result.shape) === 1 && (isNumeric(result) || result.kind === 'cell')) return [place, result];
    throw args.error(
      `needs one value for each group, but ${handle.text} gave ${describeValue(result)}.`,
      'To collect the groups write @(x) {x}.',
    );
  });
  if (results.some(([, result]) => result.kind === 'cell')) {
    const items = newItems(shape);
    for (const [place, result] of results) items[place] = result.kind === 'cell' ? result.items[0] : result;
    return cellArray(shape, items);
  }
  const { re, im } = widened(zeros(shape));
  re.fill(fill);
  for (const [place, result] of results as [number, Numeric][])
    [re[place], im[place]] = [result.re[0], result.im?.[0] ?? 0];
  const logical =
    results.length > 0 && (fill === 0 || fill === 1) && results.every(([, result]) => result.kind === 'logical');
  return numeric(dense(shape, re, im), logical ? 'logical' : 'double');
}

function sumGroups(shape: Shape, places: Float64Array, values: Dense, fill: number): Dense {
  const result = zeros(shape, Boolean(values.im));
  result.re.fill(fill);
  if (!Object.is(fill, 0)) for (const place of places) result.re[place] = 0;
  const step = values.re.length === 1 ? 0 : 1;
  for (let k = 0; k < places.length; k++) {
    result.re[places[k]] += values.re[k * step];
    if (result.im && values.im) result.im[places[k]] += values.im[k * step];
  }
  return result;
}

export const accumarray = builtin({
  forms: [
    'A = accumarray(subs, values)',
    'A = accumarray(subs, values, size)',
    'A = accumarray(subs, values, size, f, fill)',
  ],
  summary: 'Adds up the values that share a subscript, or applies f to each such group.',
  example: 'accumarray([1; 2; 1; 3], [10; 20; 30; 40])',
  seeAlso: ['unique', 'histcounts', 'sparse'],
  call(args) {
    const lists = subscriptLists(args);
    const values = args.numeric(1);
    const count = lists[0]?.length ?? 0;
    if (lists.length === 0 || (values.re.length !== 1 && values.re.length !== count)) {
      throw args.error(
        `has ${counted(count, 'row')} of subscripts but ${counted(values.re.length, 'value')}.`,
        'Subscripts go in a column, one row for each value.',
      );
    }
    const shape = accumulatedShape(args, lists);
    const fill = args.has(4) ? args.number(4) : 0;
    const sparse = args.has(5) && args.number(5) !== 0;
    if (sparse && !args.has(3) && fill === 0 && lists.length === 2) {
      const [rows, columns] = lists.map((list) => numeric(dense([count, 1], list)));
      return args.session.call('sparse', [rows, columns, values, scalar(shape[0]), scalar(shape[1])]);
    }
    const places = zeros([count, 1]).re;
    lists.forEach((list, d) => {
      const stride = elementCount(shape.slice(0, d));
      for (let k = 0; k < count; k++) places[k] += (list[k] - 1) * stride;
    });
    const result = args.has(3)
      ? applyToGroups(args, shape, places, values, fill)
      : numeric(sumGroups(shape, places, values, fill));
    return sparse ? args.session.call('sparse', [result]) : [result];
  },
});
