import * as errorFunction from '../../core/special/erf';
import * as gammaFunction from '../../core/special/gamma';
import { binary, NOT_NEGATIVE, unary } from './mechanism';

export const gamma = unary(
  'gamma',
  'The gamma function: gamma(n + 1) is n factorial.',
  '[0.5 5]',
  { real: gammaFunction.gamma },
  ['gammaln', 'factorial'],
);
export const gammaln = unary(
  'gammaln',
  'Logarithm of the gamma function, also where gamma overflows.',
  '1000',
  { real: gammaFunction.logGamma, domain: NOT_NEGATIVE },
  ['gamma'],
);

export const beta = binary(
  {
    forms: ['B = beta(Z, W)'],
    summary: 'The beta function, gamma(Z) .* gamma(W) ./ gamma(Z + W).',
    example: 'beta(2, 3)',
    seeAlso: ['gamma'],
  },
  {
    real: (z, w) => Math.exp(gammaFunction.logGamma(z) + gammaFunction.logGamma(w) - gammaFunction.logGamma(z + w)),
    domain: { allows: (z, w) => !(z < 0 || w < 0), needs: NOT_NEGATIVE.needs },
  },
);

export const erf = unary('erf', 'The error function.', '[0 1 2]', { real: errorFunction.erf }, ['erfc', 'erfinv']);
export const erfc = unary('erfc', '1 - erf(X), accurate also for large X.', '[0 1 10]', { real: errorFunction.erfc }, [
  'erf',
  'erfcinv',
]);
export const erfinv = unary('erfinv', 'Inverse of the error function.', '0.95', { real: errorFunction.inverseErf }, [
  'erf',
]);
export const erfcinv = unary('erfcinv', 'Inverse of erfc.', '1e-20', { real: errorFunction.inverseErfc }, ['erfc']);
