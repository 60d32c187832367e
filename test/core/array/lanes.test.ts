import { expect, test } from 'vitest';
import { reshaped } from '../../../src/core/array/dense';
import { mapLanes } from '../../../src/core/array/lanes';
import { flipped } from '../../../src/core/array/move';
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
