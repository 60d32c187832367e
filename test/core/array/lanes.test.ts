import { expect, test } from 'vitest';
import { dense, reshaped } from '../../../src/core/array/dense';
import { mapLanes, reduceLanes } from '../../../src/core/array/lanes';
import { flipped } from '../../../src/core/array/move';
import { extremePosition, extremePositions } from '../../../src/core/array/order';
import { runningSums } from '../../../src/core/array/sum';
import { randomMatrix } from '../../support/matrices';

test.each([
  [37, 70, 2],
  [70, 3, 65],
  [1, 64, 1],
  [2, 3, 4],
])('each lane of %i×%i×%i returns to its own place', (...shape) => {
  const a = reshaped(randomMatrix(shape[0] * shape[1] * shape[2], 1, true), shape);
  for (const dimension of [0, 1, 2]) {
    const reversed = mapLanes(a, dimension, shape[dimension], true, (lane, target) => {
      target.re.set(lane.re.toReversed());
      target.im.set(lane.im.toReversed());
    });
    expect(reversed).toEqual(flipped(a, dimension));
  }
});

test.each([0, 1, 2])('work in the order of memory along dimension %i agrees with work lane by lane', (dimension) => {
  const entries = randomMatrix(9 * 3 * 10, 1).re;
  const a = dense(
    [9, 3, 10],
    entries.map((x) => (x > 0.3 ? NaN : x < -0.7 ? -Infinity : Math.round(4 * x))),
  );
  for (const sign of [1, -1]) {
    const expected = reduceLanes(a, dimension, (lane) => extremePosition(lane, sign) + 1);
    expect(extremePositions(a, dimension, sign)).toEqual(expected);
  }
  const totals = mapLanes(dense(a.shape, entries), dimension, a.shape[dimension], false, (lane, { re }) => {
    for (let k = 0; k < re.length; k++) re[k] = (re[k - 1] ?? 0) + lane.re[k];
  });
  expect(runningSums(dense(a.shape, entries), dimension)).toEqual(totals);
});
