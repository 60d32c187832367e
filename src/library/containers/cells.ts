import { checkedItems, checkedNewItems, isBlank, sizeAlong, toShape } from '../../core/array/shape';
import { stepping } from '../../core/array/subscript';
import { checkpoint } from '../../core/interrupt';
import { counted } from '../../core/user-error';
import { builtin } from '../../language/builtin';
import { select } from '../../language/indexing/read';
import { newItems } from '../../language/values/concatenate';
import { cellArray, EMPTY, scalar } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { elementAt } from './contents';

export const cell = builtin({
  forms: ['c = cell(n)', 'c = cell(m, n, …)', 'c = cell(size(A))'],
  summary: 'A cell array with [] in every cell. A cell holds a value of any class and size.',
  example: "c = cell(1, 3);\nc{2} = 'text'",
  seeAlso: ['num2cell', 'cellfun', 'struct'],
  call(args) {
    const shape = args.count === 0 ? [0, 0] : args.shape(0);
    return [cellArray(shape, newItems(shape))];
  },
});

/** Cuts an array into a cell array of blocks, whose sizes along dimension `d` are `sizes[d]`. */
function blocks(source: Value, sizes: readonly (readonly number[])[]): Value {
  const shape = sizes.map((along) => along.length);
  const length = checkedNewItems(shape);
  const subscripts = sizes.map((along) => {
    let start = 0;
    return along.map((size) => {
      start += size;
      return stepping(start - size, size);
    });
  });
  const items = Array.from({ length }, (_, k) => {
    if ((k & 1023) === 0) checkpoint();
    let rest = k;
    const picked = subscripts.map((along) => {
      const subscript = along[rest % along.length];
      rest = Math.floor(rest / along.length);
      return subscript;
    });
    return select(source, picked, toShape(picked.map(({ count }) => count)));
  });
  return cellArray(shape, items);
}

export const num2cell = builtin({
  forms: ['c = num2cell(A)', 'c = num2cell(A, dims)'],
  summary: 'Puts each entry in a cell of its own. The listed dimensions stay whole: 1 gives the columns.',
  example: 'num2cell([1 2; 3 4], 1)',
  seeAlso: ['mat2cell', 'cell2mat'],
  anyClass: true,
  call(args) {
    const source = args.value(0);
    const { shape } = source;
    if (args.count < 2)
      return [
        cellArray(
          shape,
          Array.from({ length: checkedNewItems(shape) }, (_, k) => elementAt(source, k)),
        ),
      ];
    const whole = args.real(1).re;
    if (whole.some((d) => !Number.isInteger(d) || d < 1))
      throw args.mismatch(1, 'dimensions that are whole and positive');
    checkedItems(shape.map((size, d) => (whole.includes(d + 1) ? 1 : size)));
    return [
      blocks(
        source,
        shape.map((size, d) => (whole.includes(d + 1) ? [size] : new Array<number>(size).fill(1))),
      ),
    ];
  },
});

export const mat2cell = builtin({
  forms: ['c = mat2cell(A, rowSizes)', 'c = mat2cell(A, rowSizes, columnSizes, …)'],
  summary: 'Partitions a matrix into blocks of the given heights and widths.',
  example: 'mat2cell(magic(4), [1 3], [2 2])',
  seeAlso: ['cell2mat', 'num2cell'],
  anyClass: true,
  call(args) {
    const source = args.value(0);
    args.peek(1);
    const sizes = Array.from({ length: Math.max(source.shape.length, args.count - 1) }, (_, d) => {
      const size = sizeAlong(source.shape, d);
      if (d + 1 >= args.count) return [size];
      const along = Array.from(args.vector(d + 1).re);
      if (along.some((n) => !Number.isInteger(n) || n < 0)) throw args.mismatch(d + 1, 'whole block sizes');
      const total = along.reduce((sum, n) => sum + n, 0);
      if (total === size) return along;
      const noun = ['row', 'column'][d] ?? 'page';
      throw args.error(
        `was given block sizes that add up to ${total}, but ${args.describe(0)} has ${counted(size, noun)}.`,
      );
    });
    return [blocks(source, sizes)];
  },
});

export const cell2mat = builtin({
  forms: ['A = cell2mat(c)'],
  summary: 'Joins the blocks in a cell array into one matrix.',
  example: 'cell2mat({eye(2), [5; 6]; [7 8], 9})',
  seeAlso: ['mat2cell', 'num2cell', 'cat'],
  call(args) {
    const source = args.value(0);
    if (source.kind !== 'cell') throw args.mismatch(0, 'a cell array');
    if (source.items.length === 0) return [EMPTY];
    const used = source.items.filter(({ shape }) => !isBlank(shape));
    if (used.some(({ kind }) => kind === 'cell' || (kind === 'char') !== (used[0].kind === 'char')))
      throw args.error(`needs only numbers, only text or only structs in the cells of ${args.name(0)}.`);
    const joined = (d: number, parts: Value[]): Value => args.session.call('cat', [scalar(d + 1), ...parts])[0];
    // Rows are joined first, so that each may be cut in its own places.
    const [rows, columns, ...pages] = source.shape;
    let parts = Array.from({ length: source.items.length / columns }, (_, k) => {
      const first = (k % rows) + Math.floor(k / rows) * rows * columns;
      return joined(
        1,
        Array.from({ length: columns }, (_, j) => source.items[first + j * rows]),
      );
    });
    for (const [k, size] of [rows, ...pages].entries()) {
      const all = parts;
      parts = Array.from({ length: all.length / size }, (_, n) =>
        joined(k === 0 ? 0 : k + 1, all.slice(n * size, (n + 1) * size)),
      );
    }
    return parts;
  },
});

export const celldisp = builtin({
  forms: ['celldisp(c)'],
  summary: 'Shows what each cell of a cell array holds.',
  example: 'c = {eye(2), 1:3};\ncelldisp(c)',
  seeAlso: ['disp', 'cell'],
  call(args) {
    const source = args.value(0);
    if (source.kind !== 'cell') throw args.mismatch(0, 'a cell array');
    const name = /^\w+$/.test(args.name(0)) ? args.name(0) : 'ans';
    for (const [k, item] of source.items.entries()) args.session.display(item, `${name}{${k + 1}}`);
    return [];
  },
});

export const deal = builtin({
  forms: ['[a, b, …] = deal(x, y, …)', '[a, b, …] = deal(x)'],
  summary: 'Hands its arguments to its results in order, or one argument to them all.',
  example: 'a = 1; b = 2;\n[a, b] = deal(b, a)',
  seeAlso: ['cell', 'struct'],
  lazy: true,
  call(args, wanted) {
    const count = Math.max(wanted, 1);
    if (args.count <= 1) return new Array<Value>(count).fill(args.raw(0));
    if (args.count === count) return args.rest();
    throw args.error(`needs one argument for each result, but has ${args.count} for ${counted(count, 'result')}.`);
  },
});
