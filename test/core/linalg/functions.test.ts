import { expect, test } from 'vitest';
import { type Dense, identity } from '../../../src/core/array/dense';
import { combination } from '../../../src/core/linalg/eigen/arrange';
import { exponential } from '../../../src/core/linalg/functions/exponential';
import {
  fractionalPower,
  logarithm,
  solveSylvester,
  squareRoot,
} from '../../../src/core/linalg/functions/schur-methods';
import { randomMatrix, samples, scaled } from '../../support/matrices';
import { difference, errorRatio, oneNorm, product, scaledResidual } from '../../support/residuals';
import { expectSmall } from './ratios';

const CASES = [...samples([0, 1, 2, 3, 8, 17, 33])];

/** Each family at norm 1, where these functions are well conditioned once it is shifted off the origin. */
const TAME = CASES.filter(({ family }) => !family.startsWith('near')).map(({ name, a }) => {
  return { name, a: scaled(a, 1 / (oneNorm(a) || 1)) };
});

function shifted(a: Dense): Dense {
  return combination([1, a], [2, identity(a.shape[0])]);
}

/** Accurate for a norm up to 1. */
function taylorExponential(a: Dense): Dense {
  const one = identity(a.shape[0]);
  let sum = one;
  for (let k = 20; k > 0; k--) sum = combination([1, one], [1 / k, product(a, sum)]);
  return sum;
}

test('expm agrees with the Taylor series at each degree of approximant, and with its eighth power beyond', () => {
  for (const { name, a } of TAME) {
    for (const norm of a.shape[0] > 8 ? [1] : [0.01, 0.2, 0.9, 1]) {
      const small = scaled(a, norm);
      expectSmall('expm error', scaledResidual(taylorExponential(small), exponential(small)), name);
    }
    // The exponential's condition number is at least the norm, so that much of the error is the problem's own.
    const power = product(...(new Array(8).fill(taylorExponential(a)) as [Dense]));
    expectSmall('expm error', scaledResidual(power, exponential(scaled(a, 8))) / 8, name);
  }
});

test('sqrtm squares to the matrix, at any scale', () => {
  for (const { name, a } of CASES) {
    const { result, singular } = squareRoot(a);
    expect(singular, name).toBe(false);
    const error = difference(product(result, result), a);
    expectSmall('sqrtm residual', errorRatio(error, a.shape[0], oneNorm(result) ** 2), name);
  }
});

test('logm and cube roots are undone by expm and cubing, and are real for a real matrix', () => {
  for (const { name, a: given } of TAME) {
    const a = shifted(given);
    const [log, root] = [logarithm(a).result, fractionalPower(a, { re: 1 / 3, im: 0 }).result];
    expectSmall('logm residual', scaledResidual(a, exponential(log)), name);
    expectSmall('cube root residual', scaledResidual(a, product(root, root, root)), name);
    if (!a.im) expect([log.im, root.im], name).toEqual([undefined, undefined]);
  }
});

test('sylvester solves A X + X B = C', () => {
  for (const { name, a } of TAME) {
    const n = a.shape[0];
    const [b, c] = [shifted(scaled(randomMatrix(5, 5), 0.1)), randomMatrix(n, 5)];
    const { result: x, singular } = solveSylvester(a, b, c);
    const error = difference(combination([1, product(a, x)], [1, product(x, b)]), c);
    expectSmall('sylvester residual', errorRatio(error, Math.max(n, 5), (oneNorm(a) + oneNorm(b)) * oneNorm(x)), name);
    expect(singular, name).toBe(false);
  }
});
