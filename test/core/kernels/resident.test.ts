import { expect, test } from 'vitest';
import { discardMachine } from '../../../src/core/kernels/module';
import { forgetHeap, heap, makeResident, residentAt, withScratch } from '../../../src/core/kernels/scratch';
import { multiply } from '../../../src/core/linalg/multiply';
import { solve } from '../../../src/core/linalg/solve';
import { randomMatrix } from '../../support/matrices';
import { evaluate, run } from '../../support/run';

const bytes = ({ re, im }) => Buffer.concat((im ? [re, im] : [re]).map((part) => Buffer.from(part.buffer)));

test.each([
  [101, 1, 103],
  [1, 101, 103],
  [400, 1, 302],
  [1, 400, 302],
  [7, 1, 1],
  [300, 30, 513],
  [30, 300, 513],
  [2049, 3, 257],
  [3, 2049, 257],
])('a %i×%i product, %i deep, has the same bits with resident factors', (m, n, k) => {
  for (const form of [0, 1, 2, 3, 4, 5, 6, 7]) {
    const [adjointLeft, adjointRight, complex] = [1, 2, 4].map((bit) => (form & bit) !== 0);
    const a = adjointLeft ? randomMatrix(k, m) : randomMatrix(m, k);
    const b = adjointRight ? randomMatrix(n, k, complex) : randomMatrix(k, n, complex);
    const copied = bytes(multiply(a, b, { adjointLeft, adjointRight }));
    makeResident(a.re);
    makeResident(b.re);
    expect(residentAt(b.re)).toBeDefined();
    expect(bytes(multiply(a, b, { adjointLeft, adjointRight })).equals(copied)).toBe(true);
  }
});

test('other work leaves a resident copy alone', () => {
  const [a, x] = [randomMatrix(200, 200), randomMatrix(200, 1)];
  const expected = multiply(a, x);
  makeResident(a.re);
  solve(a, randomMatrix(200, 900));
  expect(multiply(a, x)).toEqual(expected);
});

test('resident copies take bounded room, and end with their memory', () => {
  discardMachine();
  forgetHeap();
  const arrays = Array.from({ length: 20 }, () => new Float64Array(1e6));
  arrays.forEach(makeResident);
  expect(heap().byteLength).toBeLessThan(1e8);
  expect(residentAt(arrays[0])).toBeUndefined();
  expect(residentAt(arrays[19])).toBeDefined();
  discardMachine();
  forgetHeap();
  expect(residentAt(arrays[19])).toBeUndefined();
  withScratch(() => makeResident(arrays[0]));
  expect(residentAt(arrays[0])).toBeUndefined();
});

test.each(['A = ones(100)', 'A = ones(100); A(1) = 1'])('a loop of products makes %s resident', async (setup) => {
  const { cells } = await run(`${setup}; x = ones(100, 1); for k = 1:64, y = A * x; end, A`);
  expect(residentAt(cells[0].outputs[0].value.re)).toBeDefined();
});

test.each([
  ['A', 'A(1, 1) = A(1, 1) + 1'],
  ['A', 'A(1, :) = A(1, :) + [1 zeros(1, 99)]'],
  ['A', 'A = A + E'],
  ['A', 'A += E'],
  ['s.A', 's.A(1) += 1'],
  ['c{1}', 'c{1}(1) += 1'],
  ['reshape(v, 100, 100)', 'v(1) += 1'],
  ['G', 'G(1) += 1'],
])('a product with %s follows %s', async (factor, change) => {
  const { re } = await evaluate(`
    global G
    A = zeros(100); G = A; s.A = A; c = {A}; v = A(:); E = A; E(1) = 1; x = ones(100, 1); wrong = 0; changes = 0;
    for k = 1:1500
      if mod(k, 150) < 3, ${change}; changes = changes + 1; end
      wrong = wrong + (sum(${factor} * x) ~= changes) + (sum(x' * ${factor}) ~= changes);
    end
    [wrong, changes]`);
  expect(re).toEqual([0, 30]);
});
