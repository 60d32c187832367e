import type { Family } from '../../../language/builtin';
import { diff, gradient, hessian, int, jacobian, taylor } from './calculus';
import { comparisons, equationOverloads, movingEquations } from './comparing';
import * as declaring from './declaring';
import { functionPlots } from './plotting';
import { coeffs, factor, poly2sym, sym2poly } from './polynomials';
import * as rewriting from './rewriting';
import * as solving from './solving';
import * as substituting from './substituting';

export const symbols: Family = {
  sections: {
    Symbols: {
      ...declaring,
      ...substituting,
      ...rewriting,
      ...solving,
      coeffs,
      sym2poly,
      poly2sym,
      jacobian,
      hessian,
      taylor,
      int,
    },
  },
  derivedOverloads: {
    equations: (nature) => (nature.is === 'moving' ? movingEquations(nature.from, nature.to) : undefined),
  },
  overloads: {
    exact: { ...comparisons, diff, gradient, factor, ...functionPlots },
    equations: { ...equationOverloads, diff, factor, ...functionPlots },
  },
};
