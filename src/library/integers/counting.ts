import { type Dense, zeros } from '../../core/array/dense';
import { entriesAt } from '../../core/array/move';
import { elementCount, indices } from '../../core/array/shape';
import * as gamma from '../../core/special/gamma';
import { binomial } from '../../core/special/integers';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { scalar } from '../../language/values/construct';
import { rearranged } from '../../language/values/rearrange';
import type { Value } from '../../language/values/value';
import { unary } from '../elementwise/mechanism';

export const factorial = unary(
  'factorial',
  'The product 1 * 2 * … * n of each entry n.',
  '0:5',
  {
    real: (n) => (Number.isInteger(n) && n >= 0 ? gamma.factorial(n) : n === Infinity ? n : NaN),
    domain: { allows: () => false, needs: 'whole numbers that are not negative' },
  },
  ['gamma', 'nchoosek', 'prod'],
);

/** One row of the first argument's entries for each state of `row`, which lists positions and which `advance` steps on. */
function listing(args: Args, count: number, row: number[], advance: () => void): Value[] {
  const positions: Dense = zeros([count, row.length]);
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < row.length; j++) positions.re[i + j * count] = row[j];
    if (i + 1 < count) advance();
  }
  return [rearranged(args.value(0), args.functionName, (entries) => entriesAt(entries, positions.re, positions.shape))];
}

export const nchoosek = builtin({
  forms: ['c = nchoosek(n, k)', 'C = nchoosek(v, k)'],
  summary: 'The number of ways to choose k of n things; for a vector, every such choice as a row.',
  example: 'nchoosek(1:4, 2)',
  seeAlso: ['perms', 'factorial'],
  anyClass: true,
  call(args) {
    const k = args.integer(1, 0);
    const { shape, kind } = args.peek(0);
    const size = elementCount(shape);
    if (size === 1 && kind !== 'cell' && kind !== 'char') {
      const n = args.integer(0, 0);
      if (k > n) throw args.error(`cannot choose ${k} things from ${n}.`);
      const count = binomial(n, k);
      if (count > 2 ** 53) args.session.warn('nchoosek: the result is beyond 2^53, so its last digits may be rounded.');
      return [scalar(count)];
    }
    if (size > 0 && !shape.includes(size)) throw args.mismatch(0, 'a number or a vector');
    if (k > size) return [rearranged(args.value(0), 'nchoosek', () => zeros([0, k]))];
    const row = indices(k);
    return listing(args, binomial(size, k), row, () => {
      const moved = row.findLastIndex((position, j) => position < size - k + j);
      row[moved]++;
      for (let j = moved + 1; j < k; j++) row[j] = row[j - 1] + 1;
    });
  },
});

export const perms = builtin({
  forms: ['P = perms(v)'],
  summary: 'Every order of the entries of a vector, one in each row, starting with the reverse order.',
  example: 'perms(1:3)',
  seeAlso: ['randperm', 'nchoosek'],
  anyClass: true,
  call(args) {
    const size = elementCount(args.peek(0).shape);
    if (size > 10)
      throw args.error(
        `of ${size} entries is too large: the limit is 250 million elements.`,
        'randperm gives one order at random.',
      );
    const row = Array.from({ length: size }, (_, j) => size - 1 - j);
    return listing(args, gamma.factorial(size), row, () => {
      let [pivot, next] = [size - 2, size - 1];
      while (row[pivot] < row[pivot + 1]) pivot--;
      while (row[next] > row[pivot]) next--;
      [row[pivot], row[next]] = [row[next], row[pivot]];
      for (let i = pivot + 1, j = size - 1; i < j; i++, j--) [row[i], row[j]] = [row[j], row[i]];
    });
  },
});
