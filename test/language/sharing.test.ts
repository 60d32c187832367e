import { expect, test } from 'vitest';
import { evaluate } from '../support/run';

// `a` is written in place twice, so that only a copy on write can keep the second holder's value.
test.each([
  ['b = a;', 'b'],
  ["b = a';", 'b'],
  ['b = a(:);', 'b'],
  ['b = reshape(a, 3, 1);', 'b'],
  ['b = +a;', 'b'],
  ['b = [a];', 'b'],
  ['b = double(a);', 'b'],
  ['b = real(a);', 'b'],
  ['b = imag(complex(0, a));', 'b'],
  ['c = {a};', 'c{1}'],
  ['c = {}; c{2} = a;', 'c{2}'],
  ['s.a = a;', 's.a'],
  ["s = struct('a', a);", 's.a'],
  ['f = @() a;', 'f()'],
  ['f = @(x) x; b = f(a);', 'b'],
  ['f = @(varargin) varargin; c = f(a);', 'c{1}'],
  ['[b, c] = deal(a, a);', 'c'],
  ["c = cellfun(@(x) x, {a}, 'UniformOutput', false);", 'c{1}'],
  ['D = diag(a);', 'diag(D)'],
  ['S = sparse(a);', 'full(S)'],
  ['a + 0; a; b = ans;', 'b'],
  ['global g; g = a;', 'g'],
])('after %s, writing to a leaves the other holder alone', async (hold, look) => {
  const source = `a = zeros(1, 3); a(1) = 1; a(2) = 2;\n${hold}\na(1) = 9; a(3) = 9;\nheld = ${look}`;
  expect((await evaluate(source)).re).toEqual([1, 2, 0]);
});

test('a shown value stays as it was shown', async () => {
  expect((await evaluate('a = zeros(1, 2); a(1) = 1\na(2) = 2;')).re).toEqual([1, 0]);
});

test('two arrays grown from one do not share its spare room', async () => {
  expect((await evaluate('a = []; a(1) = 1; a(2) = 2; b = a; a(3) = 3; b(4) = 4; [a b]')).re).toEqual([
    1, 2, 3, 1, 2, 0, 4,
  ]);
});

test('a loop walks the values that it started with', async () => {
  expect((await evaluate('a = zeros(1, 3); a(1) = 1; s = 0; for x = a, a(3) = 5; s = s + x; end; s')).re).toEqual([1]);
});

test.each([
  ['b = a;', 'b'],
  ["b = a';", 'b'],
  ['c = {a};', 'c{1}'],
  ['f = @() a;', 'f()'],
  ['b = a; twice(a);', 'b'],
  ['twice(a); b = a + 0;', 'b'],
])('after %s, a chain that replaces a leaves the other holder alone', async (hold, look) => {
  const twice = 'function x = twice(x)\n  x = x * 2;\nend';
  const source = `a = ones(1, 5000); a = a + 1;\n${hold}\na = a + 1;\nunique(${look})\n${twice}`;
  expect((await evaluate(source)).re).toEqual([2]);
});

test.each([
  ['b = a;', 'b'],
  ["b = a';", 'b'],
  ['b = a(:, :);', 'b'],
  ['b = reshape(a + 0, 2, []);', 'b'],
  ['c = {a + 0};', 'c{1}'],
  ['c = num2cell(a + 0, 2);', 'c{1}'],
  ['s.a = abs(a);', 's.a'],
  ["s = struct('a', a * 1);", 's.a'],
  ["m = containers.Map(); m('k') = a + 0;", "m('k')"],
  ["T = table(a' + 0);", 'T{:, 1}'],
  ['D = diag(a + 0);', 'diag(D)'],
  ['S = sparse(a + 0); b = full(S); b = 0 * b;', 'full(S)'],
  ['r = linspace(2, 2, 5000); b = double(r); b = b + 1;', 'r'],
  ['f = keeper(a + 0);', 'f()'],
  ['f = keeper(a);', 'f()'],
  ['b = local(a);', 'b'],
  ['[b, c] = deal(a + 0); b = b + 1;', 'c'],
  ['z = complex(a, a); z = conj(z); z(1) = 2;', 'real(z)'],
  ['b = [a, zeros(size(evalc("a = a + 1;")))];', 'b'],
  ["b = a + eval('0 * (a = a + 1)');", 'b'],
])('after %s, recycling a and the temporaries leaves the other holder alone', async (hold, look) => {
  const functions = `function f = keeper(x)\n  function y = give()\n y = x;\n end\n  f = @give;\nend
function y = local(x)\n  t = x + 0; y = t';\nend`;
  const churn = 'a = sort(a) + 5; a = cumsum(a); t = -a; t = -t;';
  const source = `a = ones(1, 5000); a = a + 1;\n${hold}\n${churn}\nunique(${look})\n${functions}`;
  expect((await evaluate(source)).re).toEqual([2]);
});

test('the expansion of a range outlasts the call that made it', async () => {
  expect((await evaluate('r = 1:100; s = sum(r); t = -ones(1, 100); sum(r)')).re).toEqual([5050]);
});

test('matrices that gain rows from one start do not share its spare rows', async () => {
  const source = `A = zeros(0, 2); for k = 1:100, A = [A; k, -k]; end
B = A; A(end+1, :) = [1 1]; B = [B; 2 2]; A = [A; 3 3];
[A(end-2:end, 1)', B(end-1:end, 2)', size(A), size(B)]`;
  expect((await evaluate(source)).re).toEqual([100, 1, 3, -100, 2, 102, 2, 101, 2]);
});
