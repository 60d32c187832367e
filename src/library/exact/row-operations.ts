// Written with the language's own operators, so the result is exact whenever the matrix or the factor is.

import { type Dense, mapParts } from '../../core/array/dense';
import { elementCount } from '../../core/array/shape';
import { eachPole, eachZero } from '../../core/symbolic/exceptions';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { toNumeric } from '../../language/values/convert';
import { rearranged } from '../../language/values/rearrange';
import type { Numeric, Value } from '../../language/values/value';
import { warnOfExceptions } from './exceptions';
import { Exact, exactValue } from './value';

function matrixArgument(args: Args): Exact | Numeric {
  return args.peek(0) instanceof Exact ? (args.raw(0) as Exact) : args.matrix(0);
}

function rowArgument(args: Args, position: number): number {
  const [row, [height]] = [args.integer(position, 1), args.peek(0).shape];
  if (row > height) throw args.error(`was given row ${row}, but ${args.name(0)} has only ${counted(height, 'row')}.`);
  return row - 1;
}

function factorArgument(args: Args, position: number): Value {
  if (elementCount(args.peek(position).shape) !== 1) throw args.mismatch(position, 'a single number as the factor');
  return args.peek(position) instanceof Exact ? args.raw(position) : args.numeric(position);
}

/** A matrix of `count` rows, of which row k is row `source(k)` of `a`. */
function rowsFrom(a: Value, count: number, source: (row: number) => number): Value {
  const [height, width] = a.shape;
  const pick = (part: Float64Array): Float64Array =>
    Float64Array.from({ length: count * width }, (_, k) => part[source(k % count) + height * Math.floor(k / count)]);
  return rearranged(a, 'A row operation', (array: Dense) => mapParts(array, [count, width], pick));
}

function withRow(args: Args, a: Value, target: number, row: Value): Value[] {
  const [height] = a.shape;
  return [rowsFrom(args.session.call('vertcat', [a, row], 1)[0], height, (k) => (k === target ? height : k))];
}

function multipleOfRow(args: Args, a: Value, row: number, factor: Value): Value {
  return args.session.call('times', [factor, rowsFrom(a, 1, () => row)], 1)[0];
}

export const rowswap = builtin({
  forms: ['B = rowswap(A, i, j)'],
  summary: 'Swaps rows i and j.',
  example: 'rowswap([0 1; 2 3], 1, 2)',
  seeAlso: ['rowscale', 'rowadd', 'practice'],
  call(args) {
    const [a, i, j] = [matrixArgument(args), rowArgument(args, 1), rowArgument(args, 2)];
    return [rowsFrom(a, a.shape[0], (k) => (k === i ? j : k === j ? i : k))];
  },
});

export const rowscale = builtin({
  forms: ['B = rowscale(A, i, c)'],
  summary: 'Multiplies row i by c, which must not be zero.',
  example: 'rowscale(sym([3 4; 1 2]), 1, 1/3)',
  seeAlso: ['rowswap', 'rowadd', 'practice'],
  call(args) {
    const [a, row, factor] = [matrixArgument(args), rowArgument(args, 1), factorArgument(args, 2)];
    if (toNumeric(args.session.call('nnz', [factor], 1)[0], 'rowscale').re[0] === 0) {
      throw args.error('cannot multiply a row by 0: that loses an equation, and no row operation brings it back.');
    }
    if (factor instanceof Exact) {
      const { entries } = exactValue(args, factor);
      warnOfExceptions(
        args,
        'This row operation',
        [...eachZero(entries), ...eachPole(entries)],
        a instanceof Exact ? exactValue(args, a).entries : [],
      );
    }
    return withRow(args, a, row, multipleOfRow(args, a, row, factor));
  },
});

export const rowadd = builtin({
  forms: ['B = rowadd(A, i, j, c)'],
  summary: 'Adds c times row j to row i.',
  example: 'rowadd([1 2; 3 4], 2, 1, -3)',
  seeAlso: ['rowswap', 'rowscale', 'practice'],
  call(args) {
    const [a, target, source] = [matrixArgument(args), rowArgument(args, 1), rowArgument(args, 2)];
    if (target === source)
      throw args.error('needs two different rows.', 'To multiply a row by a number, use rowscale.');
    const multiple = multipleOfRow(args, a, source, factorArgument(args, 3));
    return withRow(args, a, target, args.session.call('plus', [rowsFrom(a, 1, () => target), multiple], 1)[0]);
  },
});
