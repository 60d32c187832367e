import { expect, test } from 'vitest';
import { evaluate } from '../support/run';

test("X' * X keeps the headings of X on both sides", async () => {
  const files = { 'x.csv': `a,b\n${'1,2\n'.repeat(100)}` };
  expect((await evaluate("X = readmatrix('x.csv'); G = X' * X; G('a', 'b')", files)).re).toEqual([200]);
});

test.each(["0.001 * X' * v", "X' * 3 * v", "X' / 7 * v", "-X' * v", "(1 / 9) * X' * [v, -v]", "2 * (X + 1)' * v"])(
  '%s agrees with scaling the matrix first',
  async (product) => {
    const [, factor, vector] = /(.*) \* (.*)/.exec(product);
    const source = `X = rand(300, 20); v = rand(300, 1); F = ${factor}; norm(${product} - F * ${vector}) / norm(F * ${vector})`;
    expect((await evaluate(source)).re[0]).toBeLessThan(1e-14);
  },
);

test('a multiple of a matrix is formed first where its product alone would overflow or vanish', async () => {
  const source = (size, scale) => `X = ${size} * ones(64); y = ${scale} * X * X(:, 1); log10(y(1) / 64)`;
  expect((await evaluate(source('1e160', '1e-20'))).re[0]).toBeCloseTo(300, 10);
  expect((await evaluate(source('1e-163', '1e26'))).re[0]).toBeCloseTo(-300, 10);
});
