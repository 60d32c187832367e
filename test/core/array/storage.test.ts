import { expect, test } from 'vitest';
import { dense, zeros } from '../../../src/core/array/dense';
import { allocateOwnable, disown, isOwned, lengthened, own, sharesStorage } from '../../../src/core/array/storage';

test('an array is owned until any view of it is given away', () => {
  const array = dense([4, 1], allocateOwnable(4));
  own(array);
  expect([isOwned(array), isOwned(zeros([4, 1]))]).toEqual([true, false]);
  disown(dense([2, 1], array.re.subarray(2)));
  expect(isOwned(array)).toBe(false);
});

test('appending keeps the entries, adds zeros and seldom moves', () => {
  let [part, moves] = [allocateOwnable(0), 0];
  for (let count = 1; count <= 10_000; count++) {
    const longer = lengthened(part, count);
    moves += Number(!sharesStorage(longer, part));
    longer[count - 1] += count;
    part = longer;
  }
  expect(part.every((x, k) => x === k + 1)).toBe(true);
  expect(moves).toBeLessThan(20);
});
