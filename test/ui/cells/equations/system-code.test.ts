import { expect, test } from 'vitest';
import { readEquations } from '../../../../src/ui/cells/equations/read';
import { systemCode, systemIn } from '../../../../src/ui/cells/equations/system-code';
import { freshNames } from '../../../../src/ui/outputs/grid/explore/source';
import { lastCell } from '../../../support/run';

function codeFor(text) {
  const { system, unknowns } = systemIn(text);
  return systemCode(system, unknowns, freshNames(system.letters));
}

test.each([
  ['2x + 3y = 5\nx - y = 0', 'x y', '[2 3 5; 1 -1 0]'],
  ['2x+3y=5, x−y=0.', 'x y', '[2 3 5; 1 -1 0]'],
  ['y = 2x + 1 and 3(x - 1) = y/2', 'x y', '[-2 1 1; 3 -1/2 3]'],
  ['(1) x1 - 2x2 = 0\n(2) 2x₂ - 8x_10 = 8', 'x1 x2 x10', '[1 -2 0 0; 0 2 -8 8]'],
  ['x + ½y = 1.5   (1)\n√2x - 1/3y = 2   (2)', 'x y', '[1 1/2 3/2; sqrt(2) -1/3 2]'],
  ['a + b = 3; a - 2e+3b = 1', 'a b e', '[1 1 0 3; 1 3 -2 1]'],
  ['I1 + I2 = I3\n4I1 + 2I3 = 8', 'I1 I2 I3', '[1 1 -1 0; 4 0 2 8]'],
  ['w + x = 1\nx - z = 2', 'w x z', '[1 1 0 1; 0 1 -1 2]'],
  ['x + ky = 1\nkx + y = h', 'x y', '[1 k 1; k 1 h]'],
  ['x + y = 2\nx + (a^2 - 3)y = a', 'x y', '[1 1 2; 1 a^2-3 a]'],
  ['x + λy = b1\n-x = b2', 'x y', '[1 lambda b1; -1 0 b2]'],
  ['x + y = 1\nx + y = 2', 'x y', '[1 1 1; 1 1 2]'],
  ['3x = 6', 'x', '[3 6]'],
  [
    '$$\\begin{cases} 2x_1 + \\frac{1}{2}x_{2} &= 5 \\\\[2pt] x_1 - x_2 &= 0 \\end{cases}$$',
    'x1 x2',
    '[2 1/2 5; 1 -1 0]',
  ],
  [
    '\\left\\{\\begin{array}{rcrcr} x & + & 2y & = & 3 \\\\ & - & y & = & 1 \\\\ \\end{array}\\right.',
    'x y',
    '[1 2 3; 0 -1 1]',
  ],
  ['\\systeme{x + y = 3, 2\\,x - y = 0}', 'x y', '[1 1 3; 2 -1 0]'],
])('%s is a system in %s', async (text, unknowns, augmented) => {
  expect(systemIn(text).unknowns.join(' ')).toBe(unknowns);
  const { variables } = await lastCell(`${codeFor(text)}\nsame = double(isequal(augmented, sym(${augmented})));`);
  expect(variables.same.re).toEqual([1]);
});

test('the unknowns are left holding the solution', async () => {
  const { variables } = await lastCell(`${codeFor('x + 2y = 8\n3x - y = 3')}\nboth = double([x y]);`);
  expect(variables.both.re).toEqual([2, 3]);
});

test.each([
  'x = 5\ny = 2*x',
  'y = 2x + 1',
  'A*x = b',
  'C = 2A + B',
  'x^2 + y = 1',
  'xy = 1\nx + y = 2',
  'total + 1 = 3',
  'x + y',
])('%s is not offered as one', (text) => expect(systemIn(text)).toBeUndefined());

test.each([
  ['x + y = 1\nx - y', /x - y.* has none/],
  ['1,5x + y = 2', /decimals with a point/],
  ['x + = 2', /not understood/],
  ['x + 1 1/2 y = 2', /not understood/],
  ["x + disp('a') = 2", /not understood/],
])('%s is refused with its cause', (text, message) => {
  expect(() => readEquations(text)).toThrow(message);
});
