import { add, divideEntries, multiplyEntries, negate, raiseEntries, subtract } from '../../core/array/arithmetic';
import type { Dense } from '../../core/array/dense';
import { elementCount } from '../../core/array/shape';
import { adjoint, transpose as transposeDense } from '../../core/array/transpose';
import { UserError } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin, ENTRYWISE_OF_ONE, ENTRYWISE_OF_SEVERAL, ENTRYWISE_OF_TWO, MOVES_FIRST } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import { transposedLabels } from '../../language/values/labels';
import { productOf } from '../../language/values/product';
import { rearranged } from '../../language/values/rearrange';
import { isNumeric, type Value } from '../../language/values/value';
import { entrywise, folded, operand } from './operands';
import { checkProduct } from './product-shape';

export const plus = builtin({
  forms: ['C = A + B', 'C = plus(A, B)'],
  summary: 'Adds entry by entry. A size of 1 stretches to match the other side.',
  example: '[1 2; 3 4] + [10 20]',
  seeAlso: ['minus', 'sum'],
  nature: ENTRYWISE_OF_SEVERAL,
  call: (args) => folded(args, entrywise(args, '+', add)),
});

export const minus = builtin({
  forms: ['C = A - B', 'C = minus(A, B)'],
  summary: 'Subtracts entry by entry. A size of 1 stretches to match the other side.',
  example: '[1 2; 3 4] - [1; 3]',
  seeAlso: ['plus', 'diff'],
  nature: ENTRYWISE_OF_TWO,
  call: (args) => entrywise(args, '-', subtract),
});

export const times = builtin({
  forms: ['C = A .* B', 'C = times(A, B)'],
  summary: 'Multiplies entry by entry.',
  example: '[1 2 3] .* [4 5 6]',
  seeAlso: ['mtimes', 'prod'],
  nature: ENTRYWISE_OF_SEVERAL,
  call: (args) => folded(args, entrywise(args, '.*', multiplyEntries)),
});

export const rdivide = builtin({
  forms: ['C = A ./ B', 'C = rdivide(A, B)'],
  summary: 'Divides each entry of A by the matching entry of B.',
  example: '1 ./ [2 4 8]',
  seeAlso: ['ldivide', 'mrdivide'],
  nature: ENTRYWISE_OF_TWO,
  call: (args) => entrywise(args, './', divideEntries),
});

export const ldivide = builtin({
  forms: ['C = A .\\ B', 'C = ldivide(A, B)'],
  summary: 'Divides each entry of B by the matching entry of A.',
  example: '[2 4] .\\ [1 1]',
  seeAlso: ['rdivide', 'mldivide'],
  nature: ENTRYWISE_OF_TWO,
  call: (args) => entrywise(args, '.\\', (a, b, shape) => divideEntries(b, a, shape)),
});

export const power = builtin({
  forms: ['C = A .^ B', 'C = power(A, B)'],
  summary: 'Raises each entry to a power. A negative number to a fractional power is complex.',
  example: '(1:5) .^ 2',
  seeAlso: ['mpower', 'nthroot'],
  nature: ENTRYWISE_OF_TWO,
  call: (args) => entrywise(args, '.^', raiseEntries),
});

export const mtimes = builtin({
  forms: ['C = A * B', 'C = mtimes(A, B)'],
  summary: 'The matrix product: entry (i, j) is row i of A times column j of B.',
  example: '[1 2; 3 4] * [5; 6]',
  seeAlso: ['times', 'mldivide', 'kron'],
  call(args) {
    if ([0, 1].some((side) => elementCount(args.peek(side).shape) === 1))
      return folded(args, entrywise(args, '*', multiplyEntries));
    const [a, b] = [operand(args, 0, '*'), operand(args, 1, '*')];
    checkProduct(args);
    return folded(args, [productOf(a, b)]);
  },
});

export const uminus = builtin({
  forms: ['B = -A', 'B = uminus(A)'],
  summary: 'Changes the sign of every entry.',
  example: '-[1 -2 3]',
  seeAlso: ['minus', 'sign'],
  nature: ENTRYWISE_OF_ONE,
  call(args) {
    const a = operand(args, 0, '-');
    return [numeric(negate(a), 'double', a.labels)];
  },
});

export const uplus = builtin({
  forms: ['B = +A', 'B = uplus(A)'],
  summary: 'Gives A as numbers: logical values and text become doubles.',
  example: '+[true false]',
  seeAlso: ['double'],
  nature: ENTRYWISE_OF_ONE,
  call(args) {
    const a = operand(args, 0, '+');
    return [numeric(a, 'double', a.labels)];
  },
});

function transposed(args: Args, operation: (a: Dense) => Dense): Value[] {
  const value = args.value(0);
  if (value.shape.length > 2)
    throw new UserError(
      `Cannot transpose ${args.describe(0)}: it has more than two dimensions.`,
      'Use permute or pagetranspose.',
    );
  return [
    isNumeric(value)
      ? numeric(operation(value), value.kind, transposedLabels(value.labels))
      : rearranged(value, 'A transpose', operation),
  ];
}

export const transpose = builtin({
  forms: ["B = A.'", 'B = transpose(A)'],
  summary: 'Swaps rows and columns, without conjugating complex entries.',
  example: "[1 2i; 3 4].'",
  seeAlso: ['ctranspose', 'permute'],
  nature: MOVES_FIRST,
  call: (args) => transposed(args, transposeDense),
});

export const ctranspose = builtin({
  forms: ["B = A'", 'B = ctranspose(A)'],
  summary: 'Swaps rows and columns, and conjugates complex entries.',
  example: "[1 2 3; 4 5 6]'",
  seeAlso: ['transpose', 'conj'],
  anyClass: true,
  call: (args) => transposed(args, adjoint),
});
