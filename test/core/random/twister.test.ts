import { expect, test } from 'vitest';
import { seededState, Twister } from '../../../src/core/random/twister';

test('normal numbers drawn together are those drawn one by one, and leave the same state', () => {
  const [together, singly] = [new Twister(seededState(3)), new Twister(seededState(3))];
  for (const count of [0, 1, 5, 208, 3000, 2]) {
    const numbers = new Float64Array(count);
    together.fillNormal(numbers);
    expect(numbers).toEqual(numbers.map(() => singly.normal()));
    expect(together.uniform()).toBe(singly.uniform());
    expect(together.state()).toEqual(singly.state());
  }
});
