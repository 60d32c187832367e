import { add, compare, type Outcomes } from '../../core/array/arithmetic';
import { type Dense, dense, single } from '../../core/array/dense';
import { UserError } from '../../core/user-error';
import { builtin, ENTRYWISE_OF_ONE, ENTRYWISE_OF_SEVERAL, type Implementation } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import type { Numeric } from '../../language/values/value';
import { entrywise, folded, operand } from './operands';

function truthValues(a: Numeric, symbol: string): Dense {
  if (a.kind === 'logical') return a;
  if (a.re.includes(NaN) || a.im?.includes(NaN))
    throw new UserError(`${symbol} needs true or false, and NaN is neither.`, 'Test for it with isnan.');
  return dense(
    a.shape,
    a.re.map((x, k) => Number(x !== 0 || (a.im !== undefined && a.im[k] !== 0))),
  );
}

/** `outcomes` are for none, one and both of the sides being true. */
function connective(symbol: string, outcomes: Outcomes): Implementation {
  return (args) =>
    folded(
      args,
      entrywise(
        args,
        symbol,
        (a, b, shape) =>
          compare(add(truthValues(a, symbol), truthValues(b, symbol), shape), single(1), shape, outcomes),
        'logical',
      ),
    );
}

export const and = builtin({
  forms: ['mask = A & B', 'mask = and(A, B)'],
  summary: 'True where both are nonzero, entry by entry.',
  example: 'x = 1:6;\nx > 2 & x < 5',
  seeAlso: ['or', 'all'],
  nature: ENTRYWISE_OF_SEVERAL,
  call: connective('&', [0, 0, 1, 0]),
});

export const or = builtin({
  forms: ['mask = A | B', 'mask = or(A, B)'],
  summary: 'True where either is nonzero, entry by entry.',
  example: 'x = 1:6;\nx < 2 | x > 5',
  seeAlso: ['and', 'any'],
  nature: ENTRYWISE_OF_SEVERAL,
  call: connective('|', [0, 1, 1, 0]),
});

export const xor = builtin({
  forms: ['mask = xor(A, B)'],
  summary: 'True where exactly one of the two is nonzero.',
  example: 'xor([1 1 0 0], [1 0 1 0])',
  seeAlso: ['or', 'bitxor'],
  nature: ENTRYWISE_OF_SEVERAL,
  call: connective('xor', [0, 1, 0, 0]),
});

export const not = builtin({
  forms: ['mask = ~A', 'mask = not(A)'],
  summary: 'True where A is zero.',
  example: '~[1 0 2]',
  seeAlso: ['and', 'or'],
  nature: ENTRYWISE_OF_ONE,
  call(args) {
    const a = operand(args, 0, '~');
    return [numeric(compare(truthValues(a, '~'), single(0), a.shape, [0, 1, 0, 0]), 'logical', a.labels)];
  },
});
