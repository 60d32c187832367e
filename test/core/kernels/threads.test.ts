import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { columnOf } from '../../../src/core/array/dense';
import { orderOfNumbers } from '../../../src/core/array/radix';
import { Interrupted, onCheckpoint } from '../../../src/core/interrupt';
import { discardMachine } from '../../../src/core/kernels/module';
import { forgetHeap, makeResident } from '../../../src/core/kernels/scratch';
import { openPool, parallel, threadCount } from '../../../src/core/kernels/threads';
import { cholesky } from '../../../src/core/linalg/cholesky';
import { invert } from '../../../src/core/linalg/inverse';
import { ldl } from '../../../src/core/linalg/ldl';
import { multiply } from '../../../src/core/linalg/multiply';
import { qr } from '../../../src/core/linalg/qr';
import { solve } from '../../../src/core/linalg/solve';
import { convolve } from '../../../src/core/signal/convolution';
import { fourier } from '../../../src/core/signal/fourier';
import { randomMatrix } from '../../support/matrices';

const workers: Worker[] = [];

/** The bytes of results whose work is cut up differently at each thread count. */
function results(): Buffer {
  const [a, z, tall] = [randomMatrix(301, 301), randomMatrix(133, 133, true), randomMatrix(1203, 70)];
  const gram = multiply(a, a, { adjointLeft: true });
  const [kept, x] = [randomMatrix(403, 403), randomMatrix(403, 1)];
  makeResident(kept.re);
  const arrays = [
    gram,
    multiply(kept, x),
    multiply(kept, x, { adjointLeft: true }),
    multiply(z, z),
    multiply(randomMatrix(350, 600), randomMatrix(600, 30)),
    solve(randomMatrix(660, 660), randomMatrix(660, 1)).x,
    qr(randomMatrix(1700, 64), { pivoted: true, economy: true }).r,
    multiply(tall, tall, { adjointRight: true }),
    solve(a, gram).x,
    solve(tall, randomMatrix(1203, 9)).x,
    invert(z).inverse,
    cholesky(gram).upper,
    ldl(gram).lower,
    qr(a).q,
    fourier(randomMatrix(30_000, 1), [0], false),
    fourier(z, [0, 1], true),
    convolve(a, randomMatrix(5, 4), 'same'),
    columnOf(orderOfNumbers(a.re)),
    qr(z, { pivoted: true }).q,
  ];
  return Buffer.concat(arrays.flatMap(({ re, im }) => (im ? [re, im] : [re])).map((part) => Buffer.from(part.buffer)));
}

async function useThreads(count: number) {
  await Promise.all(workers.splice(0).map((worker) => worker.terminate()));
  discardMachine();
  forgetHeap();
  const script = new URL('./pool-thread.mjs', import.meta.url);
  workers.push(...openPool(count).map((workerData) => new Worker(script, { workerData })));
  await Promise.all(workers.map((worker) => once(worker, 'message')));
  await vi.waitUntil(() => threadCount() === count, { timeout: 60_000 });
}

let expected: Buffer;

beforeAll(() => {
  expected = results();
  vi.stubGlobal('crossOriginIsolated', true);
});

afterAll(async () => {
  vi.unstubAllGlobals();
  onCheckpoint(undefined);
  await useThreads(1);
});

test.each([2, 3])('%i threads on shared memory give the same bits as one', async (count) => {
  await useThreads(count);
  expect(results().equals(expected)).toBe(true);
});

test('stopping in the middle of a product leaves the pool in order', async () => {
  await useThreads(2);
  const a = randomMatrix(700, 700);
  onCheckpoint(() => {
    throw new Interrupted();
  });
  expect(() => multiply(a, a)).toThrow(Interrupted);
  onCheckpoint(undefined);
  expect(results().equals(expected)).toBe(true);
});

test('a kernel that fails is an error, on whichever thread', () => {
  const beyondMemory = 2 ** 32 - 4096;
  expect(() => parallel('exchangeRows', 64, [1, 64, 0, 0, beyondMemory, 0, 1, false])).toThrow();
  expect(results().equals(expected)).toBe(true);
});

test('helpers that never start cost nothing but speed', async () => {
  await useThreads(1);
  expect(openPool(4)).toHaveLength(3);
  expect(results().equals(expected)).toBe(true);
});
