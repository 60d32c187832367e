import { rowOf, single, zeros } from '../../core/array/dense';
import { elementCount, isVector } from '../../core/array/shape';
import { checkpoint } from '../../core/interrupt';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { namedHandle, numeric } from '../../language/values/construct';
import { describeValue, toNumeric } from '../../language/values/convert';
import type { FunctionHandle, Numeric, Value } from '../../language/values/value';

/** One call of these on a column and a row gives the whole table. Any other function may not work entry by entry. */
const BROADCASTING = 'plus minus times rdivide ldivide power eq ne lt le gt ge and or xor min max mod rem hypot atan2';

function entriesOf({ re, im, kind }: Numeric): Numeric[] {
  return Array.from(re, (x, k) => numeric(single(x, im?.[k]), kind));
}

function pairByPair(args: Args, f: FunctionHandle): Numeric {
  const table = zeros([elementCount(args.peek(0).shape), elementCount(args.peek(1).shape)]);
  const [left, right] = [entriesOf(args.numeric(0)), entriesOf(args.numeric(1))];
  let imaginary: Float64Array | undefined;
  let logical = table.re.length > 0;
  let at = 0;
  for (const y of right) {
    checkpoint();
    for (const x of left) {
      const entry = toNumeric(args.session.invoke(f, [x, y], 1)[0], 'The table that outer makes');
      if (entry.re.length !== 1) {
        throw args.error(`needs one number for each pair, but ${f.text} gave ${describeValue(entry)}.`);
      }
      logical &&= entry.kind === 'logical';
      if (entry.im) {
        imaginary ??= new Float64Array(table.re.length);
        imaginary[at] = entry.im[0];
      }
      table.re[at++] = entry.re[0];
    }
  }
  return numeric({ ...table, im: imaginary }, logical ? 'logical' : 'double');
}

export const outer = builtin({
  forms: ['T = outer(x, y)', 'T = outer(x, y, f)'],
  summary: 'The table of f(x(i), y(j)) for all pairs of entries of two vectors. Without f it holds their products.',
  example: 'outer(1:4, 1:4)\nouter(1:3, 1:3, @(i, j) 1 / (i + j - 1))',
  seeAlso: ['kron', 'bsxfun', 'meshgrid'],
  call(args) {
    const [rows, columns] = [0, 1].map((position) => {
      const { shape } = args.peek(position);
      if (!isVector(shape) && elementCount(shape) > 0) throw args.mismatch(position, 'two vectors');
      return elementCount(shape);
    });
    const { session } = args;
    const f = args.has(2) ? args.handle(2) : namedHandle('times');
    const builtIn = f.name !== undefined && session.scope.findFunction(f.name) === 'library';
    if (!builtIn || !BROADCASTING.split(' ').includes(f.name)) return [pairByPair(args, f)];
    const shaped = (position: number, shape: number[]): Value =>
      session.call('reshape', [args.value(position), numeric(rowOf(shape))], 1)[0];
    return session.call(f.name, [shaped(0, [rows, 1]), shaped(1, [1, columns])], 1);
  },
});
