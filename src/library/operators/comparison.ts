import { compare, type Outcomes } from '../../core/array/arithmetic';
import { broadcastComplex } from '../../core/array/broadcast';
import { dense } from '../../core/array/dense';
import { type Builtin, builtin, ENTRYWISE_OF_TWO } from '../../language/builtin';
import { entrywise } from './operands';

function comparison(name: string, symbol: string, meaning: string, outcomes: Outcomes): Builtin {
  const [less, equal, greater] = outcomes;
  const ordered = less !== greater;
  return builtin({
    forms: [`mask = A ${symbol} B`, `mask = ${name}(A, B)`],
    summary: `True where A ${meaning} B, entry by entry.${ordered ? ' Complex numbers compare by their real parts.' : ''}`,
    example: `[1 2 3] ${symbol} 2`,
    seeAlso: ['isequal', 'find'],
    nature: ENTRYWISE_OF_TWO,
    call: (args) =>
      entrywise(
        args,
        symbol,
        (a, b, shape) => {
          if (ordered || (!a.im && !b.im)) return compare(a, b, shape, outcomes);
          return dense(
            shape,
            broadcastComplex(a, b, shape, (p, q, r, s) => ({ re: p === r && q === s ? equal : less, im: 0 })).re,
          );
        },
        'logical',
      ),
  });
}

export const eq = comparison('eq', '==', 'equals', [0, 1, 0, 0]);
export const ne = comparison('ne', '~=', 'differs from', [1, 0, 1, 1]);
export const lt = comparison('lt', '<', 'is less than', [1, 0, 0, 0]);
export const le = comparison('le', '<=', 'is at most', [1, 1, 0, 0]);
export const gt = comparison('gt', '>', 'is greater than', [0, 0, 1, 0]);
export const ge = comparison('ge', '>=', 'is at least', [0, 1, 1, 0]);
