import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  applied,
  determinant,
  identity,
  resized,
  singular,
  spectrum,
  transposed,
} from '../../../../src/core/geometry/small-matrix';
import { added, dot } from '../../../../src/core/geometry/vector';
import { Camera, clearView, ordinary } from '../../../../src/ui/outputs/scene/camera';
import { factsOf } from '../../../../src/ui/outputs/transform/facts';
import { drawScene } from '../../../../src/ui/outputs/transform/layers';
import { partWay, playedTo } from '../../../../src/ui/outputs/transform/motion';
import { aimed, anchorsOf, imageOf, neededReach, signedSize } from '../../../../src/ui/outputs/transform/situation';
import { exhibits } from '../../../library/plots/figures';

const entry = fc.integer({ min: -4, max: 4 });
const square = (n) => fc.array(fc.array(entry, { minLength: n, maxLength: n }), { minLength: n, maxLength: n });
const check = (property) => fc.assert(property, { seed: 1, numRuns: 300 });
const distance = (a, b, factor = 1) => Math.hypot(...added(a, b, -factor));

function situationOf(rows, homogeneous = false) {
  const dimension = rows.length - Number(homogeneous);
  const matrix = resized(transposed(rows), dimension + 1);
  return { name: 'A', dimension, homogeneous, matrix, strokes: [], points: [], test: [1, 1, 1].slice(0, dimension) };
}

const told = (rows) =>
  Object.fromEntries(factsOf(situationOf(rows)).map(({ layer, value, remark }) => [layer, `${value} ${remark}`]));

describe('algebra', () => {
  test('singular vectors are orthonormal, and A v = σ u', () => {
    check(
      fc.property(fc.oneof(square(2), square(3)), (matrix) => {
        const parts = singular(matrix);
        for (const [k, { value, left, right }] of parts.entries()) {
          expect(distance(applied(matrix, right), left, value)).toBeLessThan(1e-13);
          for (const other of parts.slice(0, k)) {
            expect(Math.abs(dot(right, other.right)) + value * Math.abs(dot(left, other.left))).toBeLessThan(1e-13);
          }
        }
        expect(parts.at(-1).value === 0).toBe(determinant(matrix) === 0);
      }),
    );
  });

  test('A v = λ v for every line that is drawn', () => {
    check(
      fc.property(square(2), (matrix) => {
        for (const { value, vector } of spectrum(matrix).pairs ?? []) {
          expect(Math.hypot(...vector)).toBeCloseTo(1);
          expect(distance(applied(matrix, vector), vector, value)).toBeLessThan(1e-13);
        }
      }),
    );
  });

  test('textbook matrices are told as the textbook does', () => {
    expect(
      told([
        [2, 1],
        [1, 2],
      ]),
    ).toMatchObject({ eigen: 'λ = 3, 1 along (1, 1) and (1, −1)', test: 'v = (1, 1) Av = (3, 3) = 3 v' });
    expect(
      told([
        [1, 1],
        [0, 1],
      ]).eigen,
    ).toBe('λ = 1 repeated, along (1, 0) only');
    expect(
      told([
        [0, -2],
        [2, 0],
      ]).eigen,
    ).toBe('λ = ±2i none is real');
    expect(
      told([
        [0, 1],
        [1, 0],
      ]).area,
    ).toBe('det = −1 orientation reversed');
    expect(
      told([
        [0.1, 0.2, 0.3],
        [0.4, 0.5, 0.6],
        [0.7, 0.8, 0.9],
      ]),
    ).toMatchObject({
      area: 'det = 0 flattened',
      null: 'nullity 1 the line along (1, −2, 1)',
    });
  });

  test('perspective makes a trapezium of the square and a frustum of the cube', () => {
    expect(
      signedSize(
        situationOf(
          [
            [1, 0, 0],
            [0, 1, 0],
            [0, 1, 1],
          ],
          true,
        ),
      ),
    ).toBeCloseTo((0.5 * (1 + 0.5)) / 2);
    expect(
      signedSize(
        situationOf(
          [
            [1, 0, 0, 0],
            [0, 1, 0, 0],
            [0, 0, 1, 0],
            [0, 0, 1, 1],
          ],
          true,
        ),
      ),
    ).toBeCloseTo((0.5 * (1 + 0.5 + 0.25)) / 3);
    expect(
      signedSize(
        situationOf(
          [
            [1, 0, 0],
            [0, 1, 0],
            [0, -2, 1],
          ],
          true,
        ),
      ),
    ).toBeUndefined();
  });

  test('a dragged anchor lands where it was put, with perspective too', () => {
    const situation = situationOf(
      [
        [1, 2, 3],
        [0, 1, -1],
        [0.2, 0.1, 2],
      ],
      true,
    );
    for (const [k, anchor] of anchorsOf(situation).entries()) {
      const moved = { ...situation, matrix: aimed(situation, k, [0.5, -4]) };
      expect(distance(ordinary(imageOf(moved, anchor)), [0.5, -4])).toBeLessThan(1e-10);
    }
  });
});

describe('motion', () => {
  test('starts at the identity, ends at the matrix, and flattens only what must be', () => {
    check(
      fc.property(fc.oneof(square(2), square(3)), (linear) => {
        const matrix = resized(linear, linear.length + 1);
        expect(distance(partWay(matrix, 0).flat(), identity(matrix.length).flat())).toBeLessThan(1e-12);
        expect(distance(partWay(matrix, 1 - 1e-9).flat(), matrix.flat())).toBeLessThan(1e-6);
        if (determinant(linear) <= 0) return;
        for (const fraction of [0.2, 0.5, 0.8]) expect(determinant(partWay(matrix, fraction))).toBeGreaterThan(0);
      }),
    );
  });

  test('a product stops at the products of its last factors', () => {
    check(
      fc.property(square(2), square(2), square(2), (a, b, c) => {
        const factors = [a, b, c].map((columns, k) => ({ name: 'ABC'[k], columns }));
        const goal = { ...situationOf(identity(2)), factors };
        const [first, second] = [1 / 3, 2 / 3].map((fraction) => playedTo(goal, fraction));
        expect([first.name, second.name]).toEqual(['C', 'BC']);
        expect(distance(imageOf(first, [1, 2]), [...applied(c, [1, 2]), 1])).toBeLessThan(1e-10);
        expect(distance(imageOf(second, [1, 2]), [...applied(b, applied(c, [1, 2])), 1])).toBeLessThan(1e-10);
      }),
    );
  });

  test('half of a half turn is a quarter turn', () => {
    const [column] = partWay(
      resized(
        [
          [-1, 0],
          [0, -1],
        ],
        3,
      ),
      0.5,
    );
    expect(distance(column, [0, 1, 0])).toBeLessThan(1e-12);
  });
});

test('any matrix, however flat, large or small, gives paths of finite numbers', () => {
  const sizes = fc.oneof(square(2), square(3), square(4));
  fc.assert(
    fc.property(sizes, fc.constantFrom(0, 1e-200, 1e-3, 1, 1e3, 1e200), fc.boolean(), (rows, scale, flag) => {
      const homogeneous = rows.length === 4 || (rows.length === 3 && flag);
      const situation = situationOf(
        rows.map((row) => row.map((value) => value * scale)),
        homogeneous,
      );
      const reach = neededReach(situation, 1.5);
      const camera = new Camera({ width: 600, height: 400 }, reach, situation.dimension === 3 ? [118, 22] : undefined);
      const layers = new Set(factsOf(situation).map(({ layer }) => layer));
      for (const fraction of [0.5, 1]) {
        const drawing = drawScene(situation, fraction, camera, layers);
        expect(JSON.stringify([drawing.paths, drawing.labels()])).not.toMatch(/NaN|Infinity|null[,\]}]/);
      }
    }),
    { seed: 1, numRuns: 120 },
  );
});

test('the first view of a singular matrix does not look along its null space', () => {
  const camera = new Camera(
    { width: 2, height: 2 },
    1,
    clearView([
      [1, 4, 7],
      [2, 5, 8],
      [3, 6, 9],
    ]),
  );
  expect(distance(camera.at([1, -2, 1]), camera.at([0, 0, 0]))).toBeGreaterThan(Math.sqrt(6) / 2);
});

test('a path that closes is a shape, and other columns are points', async () => {
  const [shape, cloud] = await exhibits('transform(eye(2), [0 1 1 0; 0 0 1 0]), transform(eye(2), [0 1 1; 0 0 1])');
  expect([shape.data.strokes.length, shape.data.points.length]).toEqual([1, 0]);
  expect(cloud.data.points).toEqual([
    [0, 0],
    [1, 0],
    [1, 1],
  ]);
});
