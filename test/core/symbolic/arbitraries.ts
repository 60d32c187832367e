import fc from 'fast-check';
import { build, mapped } from '../../../src/core/exact/matrix';
import { parseMatrix, parseScalar } from '../../../src/core/exact/parse';
import { unknown } from '../../../src/core/symbolic/expression';
import { substituted } from '../../../src/core/symbolic/substitute';
import { vocabulary } from '../../../src/core/symbolic/vocabulary';

/** t is real, and every other name may be complex. */
const NAMES = vocabulary((name) => (name === 'i' ? undefined : unknown(name, name === 't' ? { real: true } : {})), '');

export const expression = (text: string) => parseScalar(text, NAMES);
export const matrixFrom = (text: string) => parseMatrix(text, NAMES);

export const valueAt = (x, point: Record<string, string>) =>
  substituted(x, ({ name }) => (name in point ? expression(point[name]) : undefined));
export const matrixAt = (a, point) => mapped(a, (x) => valueAt(x, point));

/** Matrices of up to 3×4 whose entries are drawn from these texts, so that pivots vanish often and at small numbers. */
export const matricesOf = (entries: readonly string[]) =>
  fc
    .tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 2, max: 4 }))
    .chain(([m, n]) =>
      fc
        .array(fc.constantFrom(...entries), { minLength: m * n, maxLength: m * n })
        .map((texts) => build(m, n, (i, j) => expression(texts[i * n + j]))),
    );

export const ONE_PARAMETER = '0,0,1,1,-1,2,k,k,k-1,k+1,2-k,2*k,k^2,k^2-1,k^2-2,1/k'.split(',');
export const TWO_PARAMETERS = '0,0,1,1,-1,2,a,b,a-1,b+1,a-b,a+b'.split(',');

const SMALL = ['-2', '-1', '0', '1', '2', '1/2'];
export const POINTS_OF_ONE = [...SMALL, '3', 'sqrt(2)', '-sqrt(2)', 'i'].map((k) => ({ k }));
export const POINTS_OF_TWO = SMALL.flatMap((a) => SMALL.slice(1, 5).map((b) => ({ a, b })));
