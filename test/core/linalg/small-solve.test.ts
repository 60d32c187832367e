import { expect, test } from 'vitest';
import { solve } from '../../../src/core/linalg/solve';
import { randomMatrix } from '../../support/matrices';

test('a small system gets the solution, method and condition that LU by name gives', () => {
  for (let n = 2; n <= 13; n++) {
    const [a, b] = [randomMatrix(n, n), randomMatrix(n, 1)];
    const named = solve(a, b, { type: 'lu' });
    expect(solve(a, b)).toEqual({ ...named, rcond: expect.closeTo(named.rcond, 12) });
  }
});
