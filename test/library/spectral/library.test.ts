import { expect, test } from 'vitest';
import { failure, lastCell } from '../../support/run';

/** Code that sets `r`, what `r` should be, and how close relative to its largest entry. */
const KNOWN: [string, string, number?][] = [
  // Closed forms and published values.
  ['r = eig(toeplitz([2 -1 zeros(1, 98)]))', "2 - 2 * cos((1:100)' * pi / 101)"],
  ['r = eig(rosser)', '[-10*sqrt(10405); 0; 510-100*sqrt(26); 1000; 1000; 510+100*sqrt(26); 1020; 10*sqrt(10405)]'],
  ['e = eig(wilkinson(21)); r = e(20:21)', '[10.746194182903322; 10.746194182903393]'],
  ['r = sort(eig(diag(1:7, 1) + diag(7:-1:1, -1)))', "(-7:2:7)'"],
  ['r = eig(circshift(eye(100), 1)) .^ 100', 'ones(100, 1)', 1e-12],
  ['r = svd(hadamard(8))', 'sqrt(8) * ones(8, 1)'],
  ['r = [svd(1e200 * [3 0; 4 5]) / 1e200, svd(1e-200 * [3 0; 4 5]) * 1e200]', 'sqrt([45 45; 5 5])'],
  ['r = [norm(1e-200 * [3 4i]) * 1e200, norm(1e200 * [3 4], 3) / 1e200]', '[5, 91^(1/3)]'],
  ['r = [cond(1e308 * [1 0; 0 0.5]), rank(1e308 * ones(3)), rank(1e-320 * eye(2))]', '[2 1 2]'],
  ['r = expm([-49 24; -64 31])', '[1 3; 2 4] * diag(exp([-1 -17])) * [-2 1.5; 1 -0.5]', 1e-13],
  ['r = expm([1 1e8; 0 -1])', '[exp(1), 1e8 * sinh(1); 0, exp(-1)]'],
  ['r = logm(pascal(6, 1) * diag((-1) .^ (0:5)))', 'diag(1:5, -1)', 1e-12],
  ['r = [1 1; 1 0] ^ 70', '[308061521170129 190392490709135; 190392490709135 117669030460994]', 0],
  ['r = [4 1; 0 4] ^ 1.5', '[8 3; 0 8]'],
  ['r = 2 ^ [1 1; 0 1]', '[2, 2 * log(2); 0 2]'],
  ['r = sort(roots(poly(1:10)))', "(1:10)'", 1e-9],
  ['r = sort(roots([1 -1e8 1])) .* [1e8; 1e-8]', '[1; 1]'],
  ['r = poly(magic(4))', '[1 -34 -80 2720 0]', 0],
  ['r = polyvalm(poly(magic(3)), magic(3))', 'zeros(3)', 0],
  ['r = subspace([1; 0], [1; 1e-12]) * 1e12', '1'],
  ['r = condeig([1 100; 0 2])', 'sqrt(10001) * [1; 1]'],
  ['r = sort(imag(polyeig(4, 0, 1)))', '[-2; 2]'],
  ['r = 1 ./ eig([1 2; 3 4], [1 0; 0 0]); r = sort(r)', '[-2; 0]'],
  ['r = rref([.1 .2 .3; .4 .5 .6; .7 .8 .9])', '[1 0 -1; 0 1 2; 0 0 0]'],
  ['[~, r] = rref([1:6; 27:32; 15:20; 31:36; 45:50] / 7)', '[1 2]'],
  ["r = null([1 2 3; 4 5 6], 'r')", '[1; -2; 1]', 0],
  [
    'r = [dot([1i 2], [3 4]), cross([1 2 3], [4 5 6]), trace(magic(4)), vecnorm([3 5; 4 12])]',
    '[8-3i -3 6 -3 34 5 13]',
  ],
  ['r = [planerot([3; 4]), givens(3, 4)]', '[3 4 3 4; -4 3 -4 3] / 5'],
  [
    'r = [size(pinv(zeros(0, 2))), size(null(eye(2))), size(svd(zeros(0, 3))), norm([]), rank([])]',
    '[2 0 2 0 0 1 0 0]',
  ],
  // Rounding splits this double eigenvalue, -1, across the branch cut.
  ['r = sqrtm([5 9; -4 -7])', '1i * (eye(2) - [6 9; -4 -6] / 2)', 1e-13],
  ['r = ([1 2; 3 6] / 7) ^ (1/3)', '[1 2; 3 6] / 7'],
  // Entries too far apart for one scale.
  ['r = max(abs(eig([0 -1e271 -1e-146 0; 0 -1e123 0 0; -1e171 -1e-99 0 1e289; 1e64 1e271 1e13 -1e-106])))', '1e151'],
  // Signs and order as Octave 7.3 prints them.
  ['[r, ~] = eig([1 2; 3 4])', '[-0.8246 -0.4160; 0.5658 -0.9094]', 1e-4],
  ['[r, ~] = eig([2 -1 0; -1 2 -1; 0 -1 2])', '[-0.5 -0.7071 0.5; -0.7071 0 -0.7071; -0.5 0.7071 0.5]', 1e-4],
  ['[U, ~, V] = svd([1 2; 3 4]); r = [U V]', '[-0.4046 -0.9145 -0.5760 0.8174; -0.9145 0.4046 -0.8174 -0.5760]', 1e-4],
  // Call forms.
  ["[~, r] = eig([2 1; 1 2], 'vector')", '[1; 3]'],
  ["r = eig([2 1; 1 2], 'matrix')", '[1 0; 0 3]'],
  ["r = sort(eig([2 -1; -1 2], 2 * eye(2), 'qz'))", '[0.5; 1.5]'],
  ["[~, a] = svd(ones(2, 3), 0); [~, b] = svd(ones(2, 3), 'econ'); r = [size(a) size(b)]", '[2 3 2 2]'],
  ['A = [1 100 1e4; .01 1 100; 1e-4 .01 1]; [T, B] = balance(A); r = T * B - A * T', 'zeros(3)', 0],
];

test.each(KNOWN.map(([code, value, limit]) => [code, value, limit ?? 1e-14]))('%s', async (code, value, limit) => {
  const { variables, warnings } = await lastCell(
    `${code}; x = ${value}; miss = abs(r(:) - x(:)) / max([abs(x(:)); 1]);`,
  );
  expect([variables.r.size, warnings]).toEqual([variables.x.size, []]);
  for (const miss of variables.miss.re) expect(miss).toBeLessThanOrEqual(limit as number);
});

test.each([
  ['logm([1 2 -2; -1 0 1; -2 0 2])', /singular/],
  ['logm([5 9; -4 -7])', /negative eigenvalue/],
  ['sqrtm([0 1; 0 0])', /no square root/],
  ['[0 1; 0 0] ^ (1/3)', /may not exist/],
  ['[2 -2; 2 -2] ^ (1/3)', /may not exist/],
  ['[1 2; 2 4] ^ -1', /singular/],
  ['sylvester([1 2; 0 3], -3, [1; 1])', /share an eigenvalue/],
  ['eig([1 0; 1 0], [2 0; 1 0])', /singular for every/],
])('%s warns', async (code, message) => {
  expect((await lastCell(code)).warnings.join()).toMatch(message);
});

test('a defective matrix gets a note, and a diagonalizable one with the same eigenvalues does not', async () => {
  const notes = async (code: string) => JSON.stringify((await lastCell(`${code};`)).outputs);
  expect(await notes('A = [2 0 0; -1 -1 9; 0 -1 5]; eig(A)')).toMatch(/A is defective.*near 2 /);
  expect(await notes('[V, D] = eig([1 1; 0 1])')).toMatch(/defective/);
  expect(await notes('[V, D] = eig([4 1 1; 0 3 0; 0 0 3])')).not.toMatch(/defective/);
});

test('NaN and Inf give an error that says where they are, or NaN', async () => {
  for (const name of ['eig', 'svd', 'schur', 'hess', 'balance', 'pinv', 'rank', 'null', 'orth', 'rref', 'poly']) {
    expect(await failure(`A = [1 NaN; 2 3]; ${name}(A)`)).toMatch(/A has NaN in row 1, column 2/);
    expect(await failure(`A = [1 2; -Inf 3]; ${name}(A)`)).toMatch(/A has Inf in row 2, column 1/);
  }
  for (const call of ['expm(A)', 'logm(A)', 'sqrtm(A)', 'A ^ 0.3', '2 ^ A', 'norm(A)', 'cond(A)']) {
    const { variables } = await lastCell(`A = [1 NaN; Inf 3]; r = ${call};`);
    expect(new Set(variables.r.re), call).toEqual(new Set(['NaN']));
  }
});

test.each([
  ['A = ones(2, 3); eig(A)', /square matrix, but A is a 2×3/],
  ['A = ones(2, 3); A ^ 2', /write A \.\^ 2/],
  ["eig(eye(2), 'fast')", /no option 'fast'/],
  ['eig(eye(2), eye(3))', /same size/],
  ['svd(magic(3), 2)', /svds/],
  ['norm(magic(3), 3)', /1, 2, Inf or 'fro'/],
  ['cross([1 2], [3 4])', /add a zero/],
  ['dot([1 2], [1 2 3])', /same length/],
  ['rank(eye(2), -1)', /at least 0/],
])('%s is refused', async (code, message) => {
  expect(await failure(code)).toMatch(message);
});
