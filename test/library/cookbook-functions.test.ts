import { describe, expect, test } from 'vitest';
import { sheetOf, windowOf } from '../../src/worker/values/sheet';
import { holds, refuses } from '../support/claims';
import { run } from '../support/run';

describe('truthtable', () => {
  holds(
    'counts in binary',
    "assert(isequal(truthtable(4), dec2bin(0:15) == '1')); assert(isequal(size(truthtable(0)), [1 0]))",
  );
  holds(
    'a table too large to store is indexed in every way',
    `held = {truthtable(40)}; T = held{1}; rows = [1, 2^33 + 5, 2^40];
    assert(isequal(size(T), [2^40 40]) && islogical(T) && numel(T) == 40 * 2^40)
    assert(isequal(T(rows, :) * 2 .^ (39:-1:0)', rows' - 1))
    assert(T(end) && ~T(2^40 + 1) && T(end, 1) && isequal(T(2, [40 39], 1), [true false]))`,
  );
  holds(
    'a lazy table acts as an array',
    'T = truthtable(13); assert(all(sum(T) == 2^12)); T(1, 1) = true; assert(nnz(T) == 13 * 2^12 + 1)',
  );
  test('its grid reads the last rows', async () => {
    const { value } = (await run('T = truthtable(30)')).cells[0].outputs[0];
    const cells = windowOf(sheetOf(value), { page: 0, row: 2 ** 30 - 2, column: 28, rows: 5, columns: 5 }, 'short');
    expect(cells.texts).toEqual(['1', '1', '0', '1']);
  });
});

holds(
  'outer applies any function to each pair',
  `near(outer(1:3, [2; 5]), (1:3)' * [2 5], 0)
  near(outer([1 4], [2 3], @(x, y) max([x y])), [2 3; 4 4], 0)
  near(outer([1 -4], [1 4], @(x, y) sqrt(x * y)), [1 2; 2i 4i], 0)
  assert(islogical(outer(1:2, 1:2, @(x, y) x == y)) && isequal(outer(1:2, 1:2, @lt), [0 1; 0 0]))
  assert(isequal(size(outer([], 1:3, @(x, y) x)), [0 3]))`,
);

holds(
  'resize keeps entries in place',
  `near(resize([1 2; 3 4], [3 1]), [1; 3; 0], 0), near(resize([1 2; 3 4], 1, 3), [1 2 0], 0)
  near(resize([1 2; 3 4], 3), [1 2; 3 4; 0 0], 0), near(resize(1:2, 2, 'Dimension', 1, 'FillValue', 1i), [1 2; 1i 1i], 0)
  near(resize(1:3, 6, 'Side', 'both'), [0 1 2 3 0 0], 0), near(resize(1:3, 2, 'Side', 'leading'), [2 3], 0)
  near(resize(1:3, 7, 'Pattern', 'flip'), [1 2 3 3 2 1 1], 0), near(resize(1:3, 7, 'Pattern', 'reflect'), [1 2 3 2 1 2 3], 0)
  near(resize(1:3, 5, 'Pattern', 'circular', 'Side', 'leading'), [2 3 1 2 3], 0)
  assert(isequal(resize({1}, [1 2]), {1, []}) && islogical(resize(true, [2 2 2])))
  S = resize(speye(1e5), [2e5 9e4]); assert(issparse(S) && nnz(S) == 9e4 && isequal(size(S), [2e5 9e4]))`,
);

holds(
  'makehgtform agrees with the exponential of a cross product',
  `u = [1 2 2] / 3; K = [0 -u(3) u(2); u(3) 0 -u(1); -u(2) u(1) 0];
  near(makehgtform('axisrotate', [1 2 2], 0.7), blkdiag(expm(0.7 * K), 1), 1e-14)
  near(makehgtform('yrotate', pi/2) * [0; 0; 1; 0], [1; 0; 0; 0], 1e-15)
  near(makehgtform('translate', 1, 2, 3, 'scale', [2 3 4]) * ones(4, 1), [3; 5; 7; 1], 0)`,
);

refuses([
  ['sum(truthtable(30))', /1,073,741,824 rows.*too large/],
  ['truthtable(48)', /at most 47/],
  ['outer(eye(2), 1:2)', /two vectors/],
  ['outer(1:2, 1:2, @(x, y) [x y])', /one number for each pair/],
  ['resize(1:3, -1)', /whole numbers/],
  ["resize(1:3, 4, 'Filler', 1)", /no option 'Filler'/],
  ["makehgtform('translate', [1 2])", /three distances/],
  ["makehgtform('axisrotate', [0 0 0], 1)", /no direction/],
]);
