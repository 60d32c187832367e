import { isBlank, isVector } from '../../core/array/shape';
import { characteristicPolynomial, fromRoots, polynomialAt } from '../../core/linalg/functions/polynomial';
import { polynomialRoots } from '../../core/linalg/functions/roots';
import { counted } from '../../core/user-error';
import { builtin } from '../../language/builtin';
import { EMPTY, numeric } from '../../language/values/construct';
import { finite } from './inputs';

export const poly = builtin({
  forms: ['p = poly(A)', 'p = poly(r)'],
  summary:
    'Coefficients of the characteristic polynomial det(xI - A), or of the polynomial with roots r, highest power first.',
  example: 'poly([2 1; 1 2])',
  seeAlso: ['roots', 'eig', 'charpoly', 'polyvalm'],
  call(args) {
    const a = args.matrix(0);
    if (isVector(a.shape) || a.re.length === 0) return [numeric(fromRoots(a))];
    if (a.shape[0] !== a.shape[1]) throw args.mismatch(0, 'a square matrix or a vector of roots');
    return [numeric(characteristicPolynomial(finite(args, 0, a)))];
  },
});

export const roots = builtin({
  forms: ['r = roots(p)'],
  summary: 'All roots, real and complex, of the polynomial with coefficients p, highest power first.',
  example: 'roots([1 -3 2])',
  seeAlso: ['poly', 'polyval', 'eig'],
  call(args) {
    const p = finite(args, 0, args.vector(0));
    if (isBlank(p.shape)) return [EMPTY];
    const { roots: found, tooLarge } = polynomialRoots(p);
    if (tooLarge > 0)
      args.session.warn(
        `roots leaves out ${counted(tooLarge, 'root')} too large to compute with: the limit is about 1e307.`,
      );
    return [numeric(found)];
  },
});

export const polyvalm = builtin({
  forms: ['Y = polyvalm(p, A)'],
  summary: 'A polynomial evaluated at a square matrix, with matrix powers and the identity for the constant term.',
  example: 'A = [2 1; 1 2];\npolyvalm(poly(A), A)',
  seeAlso: ['polyval', 'poly', 'mpower'],
  call: (args) => [numeric(polynomialAt(args.vector(0), args.squareMatrix(1)))],
});
