import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applied } from '../../../src/core/exact/elimination';
import { build, rowsOf } from '../../../src/core/exact/matrix';
import { cooked } from '../../../src/core/exact/retrace/recipe';
import { retrace } from '../../../src/core/exact/retrace/step';
import { Surd } from '../../../src/core/exact/surd';
import { failure, lastCell } from '../../support/run';

async function told(chain: string, before = '') {
  const { outputs } = await lastCell(`${before}\nk = checkwork(${chain})`);
  return outputs.map((output) => output.exhibit?.text ?? output.text).join('\n');
}

const A = '[1 2 1; 2 5 0; 3 7 2]';

test.each([
  [
    `${A}, [1 2 1; 0 1 -2; 0 1 -1], [1 2 1; 0 1 -2; 0 0 1]`,
    0,
    /Every step is right.*R₂ ← R₂ − 2R₁, R₃ ← R₃ − 3R₁\. Right/s,
  ],
  [`${A}, [1 2 1; 0 1 -2; 0 0 1]`, 0, /R₃ ← R₃ − 3R₁ − R₂′|R₃ ← R₃ − R₁ − R₂/],
  [
    `${A}, [1 2 1; 0 1 -2; 3 7 2], [1 2 1; 0 1 -2; 0 1 5]`,
    2,
    /row 3, column 3 you have 5, but it should be .* = -1\. That is a slip of sign/,
  ],
  ['[0 2 4; 3 1 5], [3 1 5; 0 1 2]', 0, /R₁ ← \(1\/2\)R₁, then R₁ ↔ R₂/],
  [
    '[1 2 5; 3 4 6], [1 2 5; 0 -2 6], [1 2 5; 0 1 -3]',
    1,
    /later steps are right, given that slip.*last column was forgotten/s,
  ],
  ['[1 2 5; 3 4 6], [1 2 8; 0 -2 -9]', 1, /row 1, column 3 you have 8, but it should be 5\. .*miscopy/],
  ['[1 2 5; 3 4 6], [1 2 5; 0 -2 9]', 1, /Its sign is wrong/],
  ['[1 2 5 1; 3 4 6 1], [1 2 5 1; 0 10 21 4]', 1, /slip of sign.*2 more entries/],
  ['[2 4 6 8; 1 0 0 1], [1 2 3 8; 1 0 0 1], [1 2 3 8; 0 -2 -3 7]', 1, /more to mend in step 2/],
  ['[1 2 5; 3 4 6], [1 2 5; 9 1 77]', 1, /No row operations lead to this matrix/],
  ['[1 2 5; 3 4 6], [-2 -2 -1; 2 2 1]', 1, /an equation is lost/],
  ['[3 11 2; 7 3 17; 8 1 29], eye(3)', 0, /No slip found\. No simple operations explain step 1/],
  ['[1 2; 3 4], [1 2; 0 -3]', 0, /If you meant only R₂ ← R₂ − 3R₁, row 2, column 2 should be -2/],
  ['[3 1 2; 1 5 7], [1 0.333 0.667; 1 5 7]', 1, /should be .*1\/3\. It has been rounded/],
  ['[1 2; 2 4], [1 2]', 0, /R₂ ← R₂ − 2R₁\. Right/],
  [`${A}, ${A}`, 0, /^Change the last matrix/],
  [A, 0, /Add the matrix/],
])('checkwork(%s) gives %i', async (chain, step, words) => {
  const text = await told(chain);
  expect(text).toMatch(words);
  expect(text).toMatch(new RegExp(`k = ${step}\\s*$`));
});

test('dividing by a parameter is right only where it is not zero', async () => {
  expect(await told('[1 t 1; 0 t-1 2], [1 t 1; 0 1 2/(t-1)]', 'syms t')).toMatch(
    /Right\. This holds only where t - 1 ≠ 0/,
  );
});

test('matrices of different widths are refused', async () => {
  expect(await failure('checkwork([1 2; 3 4], [1 2 3; 4 5 6])')).toMatch(/keep a matrix's size/);
});

const factor = fc
  .constantFrom([1], [-1], [2], [-2], [3], [-3], [4], [1, 2n], [-1, 3n])
  .map((parts) => Surd.of(...parts));
const problem = fc.tuple(fc.integer({ min: 2, max: 4 }), fc.integer({ min: 0, max: 2 })).chain(([rows, extra]) => {
  const row = fc.nat(rows - 1);
  const operation = fc
    .record({ kind: fc.constantFrom('swap', 'scale', 'add', 'add'), target: row, source: row, factor })
    .filter(({ target, source }) => target !== source);
  const count = rows * (rows + extra);
  return fc.record({
    start: fc
      .array(fc.integer({ min: -6, max: 6 }), { minLength: count, maxLength: count })
      .map((entries) => build(rows, rows + extra, (i, j) => Surd.of(entries[i + j * rows]))),
    operations: fc.array(operation, { minLength: 1, maxLength: 3 }),
    place: fc.nat(count - 1),
    change: fc.constantFrom(-7, -2, -1, 1, 3, 10),
  });
});

test('a valid step is never accused', () => {
  const property = fc.property(problem, ({ start, operations }) => {
    expect(retrace(start, operations.reduce(applied, start)).verdict).toMatch(/right|unexplained/);
  });
  fc.assert(property, { seed: 18, numRuns: 400 });
});

test('one changed entry is found, unless simple operations explain it too', () => {
  const verdicts = [];
  const property = fc.property(problem, ({ start, operations, place, change }) => {
    const { shape, entries } = applied(start, operations[0]);
    const after = { shape, entries: entries.with(place, entries[place].plus(Surd.of(change))) };
    const { verdict, rows, keepsSolutions } = retrace(start, after);
    verdicts.push(verdict);
    if (!keepsSolutions) expect(verdict).toMatch(/slip|unreachable|lossy/);
    if (verdict !== 'right') return;
    for (const { place, recipe } of rows) expect(cooked(recipe)).toEqual(rowsOf(after)[place]);
  });
  fc.assert(property, { seed: 18, numRuns: 400 });
  // Where two readings fit equally well, it says that it cannot tell.
  expect(verdicts.filter((verdict) => verdict === 'unexplained').length).toBeLessThanOrEqual(4);
});
