import { expect, test } from 'vitest';
import { type Dense, dense, filled, reshaped } from '../../../src/core/array/dense';
import { mapLanes } from '../../../src/core/array/lanes';
import { fourier } from '../../../src/core/signal/fourier';
import { randomMatrix } from '../../support/matrices';

/** Frequency k of a lane by the defining sum. */
function term({ re, im }: Dense, k: number, sign: number): [number, number] {
  const n = re.length;
  let [x, y] = [0, 0];
  for (let j = 0; j < n; j++) {
    const angle = (sign * 2 * Math.PI * ((j * k) % n)) / n;
    x += re[j] * Math.cos(angle) - (im?.[j] ?? 0) * Math.sin(angle);
    y += re[j] * Math.sin(angle) + (im?.[j] ?? 0) * Math.cos(angle);
  }
  return sign > 0 ? [x / n, y / n] : [x, y];
}

function byDefinition(a: Dense, dimensions: number[], inverse: boolean): Dense {
  return dimensions.reduce(
    (array, d) =>
      mapLanes(array, d, array.shape[d], true, (lane, { re, im }) => {
        for (let k = 0; k < re.length; k++) [re[k], im[k]] = term(lane, k, inverse ? 1 : -1);
      }),
    a,
  );
}

function distance(a: Dense, b: Dense): number {
  return a.re.reduce((most, x, k) => Math.max(most, Math.hypot(x - b.re[k], (a.im?.[k] ?? 0) - (b.im?.[k] ?? 0))), 0);
}

test('every short length gives the defining sums, real or complex, either way', () => {
  for (let n = 1; n <= 140; n++) {
    for (const [complex, inverse] of [
      [false, false],
      [true, false],
      [n % 4 < 2, true],
    ]) {
      const a = randomMatrix(n, 1, complex);
      expect(distance(fourier(a, [0], inverse), byDefinition(a, [0], inverse)), `${n}`).toBeLessThan(1e-13);
    }
  }
});

test('so does every choice of dimensions', () => {
  for (const shape of [
    [6, 9, 4],
    [5, 4, 3],
    [1, 10, 7],
    [67, 2, 2],
    [2, 67, 2],
  ]) {
    for (const dimensions of [[0], [1], [2], [0, 1], [0, 2], [0, 1, 2]]) {
      for (const [complex, inverse] of [
        [false, false],
        [true, true],
        [false, true],
      ]) {
        const a = reshaped(randomMatrix(shape[0] * shape[1] * shape[2], 1, complex), shape);
        const found = fourier(a, dimensions, inverse);
        expect(distance(found, byDefinition(a, dimensions, inverse)), `${shape} along ${dimensions}`).toBeLessThan(
          1e-12,
        );
        const back = fourier(found, dimensions, !inverse);
        expect(distance(back, a)).toBeLessThan(1e-14);
        expect(back.im !== undefined).toBe(complex);
      }
    }
  }
});

test.each([2049, 4100, 8192, 10_007, 20_014, 30_030, 59 * 61])('so do lanes of length %i, down or across', (n) => {
  for (const complex of [false, true]) {
    const across = randomMatrix(3, n, complex);
    const lane = (part?: Float64Array) => part?.filter((_, k) => k % 3 === 2);
    const last = dense([n, 1], lane(across.re), lane(across.im));
    const [alone, together] = [fourier(last, [0], false), fourier(across, [1], false)];
    expect(distance(alone, dense([n, 1], lane(together.re), lane(together.im)))).toBe(0);
    for (const k of [0, 1, 1025, n >> 2, n >> 1, n - 7]) {
      const [re, im] = term(last, k, -1);
      expect(Math.hypot(alone.re[k] - re, alone.im[k] - im)).toBeLessThan(1e-11);
    }
    expect(distance(fourier(alone, [0], true), last)).toBeLessThan(1e-14);
  }
});

test('a constant has exactly one frequency', () => {
  for (const n of [2, 3, 5, 12, 100, 6000]) {
    const { re, im } = fourier(filled([n, 1], 1), [0], false);
    expect([re[0], re.filter((x) => x !== 0).length, im]).toEqual([n, 1, undefined]);
  }
});

test('a NaN stays in its own column', () => {
  const a = randomMatrix(8, 3);
  a.re[9] = NaN;
  const spoiled = Array.from(fourier(a, [0], false).re, Number.isNaN);
  expect([spoiled.indexOf(true), spoiled.lastIndexOf(true)]).toEqual([8, 15]);
});
