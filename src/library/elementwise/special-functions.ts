import { dense, tabulate } from '../../core/array/dense';
import { toShape } from '../../core/array/shape';
import { checkpoint } from '../../core/interrupt';
import * as classical from '../../core/special/classical';
import * as errorFunction from '../../core/special/erf';
import * as gammaFunction from '../../core/special/gamma';
import { builtin } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import { applyBinary, applyUnary, binary, NOT_NEGATIVE, unary } from './mechanism';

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
export const erfcx = unary(
  'erfcx',
  'exp(X.^2) .* erfc(X), also where those overflow and underflow.',
  '[0 1 100]',
  { real: errorFunction.scaledErfc },
  ['erfc'],
);
export const erfinv = unary('erfinv', 'Inverse of the error function.', '0.95', { real: errorFunction.inverseErf }, [
  'erf',
]);
export const erfcinv = unary('erfcinv', 'Inverse of erfc.', '1e-20', { real: errorFunction.inverseErfc }, ['erfc']);

export const psi = builtin({
  forms: ['Y = psi(X)', 'Y = psi(k, X)'],
  summary: 'The digamma function, which is the slope of gammaln, or its derivative of order k.',
  example: '-psi(1)',
  seeAlso: ['gammaln'],
  call(args) {
    if (args.count < 2) return [applyUnary(args, { real: (x) => classical.polygamma(0, x), domain: NOT_NEGATIVE })];
    const real = (k: number, x: number): number =>
      Number.isInteger(k) && k >= 0 && k <= 100 ? classical.polygamma(k, x) : NaN;
    const domain = {
      allows: (k: number, x: number) => Number.isNaN(k + x),
      needs: 'a whole order up to 100, and no negative number',
    };
    return [applyBinary(args, { real, domain })];
  },
});

export const expint = unary(
  'expint',
  'The exponential integral of exp(-t) / t from X to infinity.',
  '[0.5 1 10]',
  {
    real: (x) => (x >= 0 ? classical.exponentialIntegral(x, 0).re : NaN),
    complex: classical.exponentialIntegral,
    widens: true,
  },
  ['gammainc'],
);

export const ellipke = builtin({
  forms: ['[K, E] = ellipke(M)'],
  summary: 'The complete elliptic integrals of the first and second kind, for the parameter M = k^2.',
  example: '[K, E] = ellipke(0.5)',
  seeAlso: ['integral'],
  call(args) {
    const domain = { allows: Number.isNaN, needs: 'finite numbers of at most 1' };
    return [0, 1].map((kind) => applyUnary(args, { real: (m) => classical.completeElliptic(m)[kind], domain }));
  },
});

export const legendre = builtin({
  forms: ['P = legendre(n, X)', "P = legendre(n, X, 'sch')", "P = legendre(n, X, 'norm')"],
  summary:
    'The Legendre functions of degree n, with a row for each order from 0 to n. The first row is the Legendre polynomial.',
  example: 'legendre(2, [0 0.5 1])',
  seeAlso: ['polyval'],
  call(args) {
    const [n, { shape, re }] = [args.integer(0, 0), args.real(1)];
    if (n > 1000 || re.some((x) => Math.abs(x) > 1))
      throw args.error('needs a degree up to 1000, and points from -1 to 1.');
    const scaling = args.count > 2 ? args.choice(2, ['unnorm', 'sch', 'norm']) : 'unnorm';
    const factors = [scaling === 'norm' ? Math.sqrt(n + 0.5) : 1];
    for (let m = 1; m <= n; m++)
      factors.push(
        scaling === 'unnorm'
          ? -factors[m - 1] * Math.sqrt((n + m) * (n - m + 1))
          : scaling === 'sch'
            ? Math.SQRT2
            : factors[0],
      );
    const values = tabulate(n + 1, re.length, (m, k) => {
      if (m === 0) checkpoint();
      return factors[m] * classical.scaledLegendre(n, m, re[k]) + 0;
    });
    const isList = shape.length === 2 && shape.includes(1);
    return [numeric(isList ? values : dense(n === 0 ? shape : toShape([n + 1, ...shape]), values.re))];
  },
});
