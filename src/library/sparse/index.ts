import type { Family, Nature, Overload } from '../../language/builtin';
import { arrangement } from './arrangement';
import { full, issparse, nzmax, spalloc, sparse, spconvert, spdiags, speye, spfun, spones } from './build';
import { decompositions } from './decomposition';
import { entrywiseOverload, sums } from './entrywise';
import { factorizations } from './factorizations';
import { norms } from './norms';
import * as orders from './orders';
import { allAreNumbers, firstIsSparse, onlyIf, throughFull } from './overloading';
import { products } from './products';
import { queries } from './queries';
import * as random from './random';
import { ofNonzeros, reductions } from './reductions';
import { solving } from './solving';

function derived(nature: Nature): Overload {
  if (nature.is === 'entrywise') return entrywiseOverload(nature.operands);
  if (nature.is === 'reduction') return onlyIf(firstIsSparse, nature.countsZeros ? throughFull : ofNonzeros);
  return onlyIf(nature.to === 1 ? firstIsSparse : allAreNumbers, throughFull);
}

export const family: Family = {
  sections: {
    'Sparse matrices': { sparse, full, issparse, speye, spdiags, spalloc, spconvert, nzmax, spones, spfun, ...random },
    'Sparse orderings': orders,
  },
  derivedOverloads: { sparse: derived },
  overloads: {
    sparse: {
      ...arrangement,
      ...sums,
      ...products,
      ...queries,
      ...reductions,
      ...norms,
      ...solving,
      ...factorizations,
      ...decompositions,
    },
  },
};
