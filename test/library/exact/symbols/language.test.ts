import { expect, test } from 'vitest';
import { evaluate, failure, lastCell } from '../../../support/run';

const SYMS = 'syms a b k n x y; syms t real;';

test.each([
  ['isequal(sym2poly(det([k 1 1; 1 k 1; 1 1 k])), [1 0 -3 2])'],
  ["isequal(char(sym('a', [2 2])), '[a1_1, a1_2; a2_1, a2_2]') && isa(a == b, 'sym') && islogical(sym(1) == 1)"],
  ["isequal(latex(sym('theta1')^2 / 2), '\\frac{\\theta _{1}^{2}}{2}')"],
  ["isequal(char(vpa(x/3 + pi, 5)), '0.33333*x + 3.1416')"],
  ["isequal(char(collect((x + a) * (x - 1), x)), 'x^2 + (a - 1)*x - a')"],
  ["isequal(char(expand(sin(2*t))), '2*cos(t)*sin(t)')"],
  ["isequal(char(simplify(2*sin(t)*cos(t))), 'sin(2*t)') && all(string([a + 1, b]) == {'a + 1', 'b'})"],
  ["f = x^2 + 1; x = 3; r = eval(f); isa(r, 'double') && r == 10"],
  ['f = @(x, y) x^2 * y; isequal([sym(f), diff(f, x), int(f, y)], [x^2*y, 2*x*y, x^2*y^2/2])'],
  ['g = inline(diff(x^3)); g(2) == 12'],
  ['[p, q] = numden(1/x + 1/y); isequal([p q], [x + y, x*y])'],
  ['isequal(poly2sym([1 0 -2], y), y^2 - 2) && isequal(symvar(y*a + 1), [a y])'],
  ['[A, c] = equationsToMatrix([x + k*y == 1, y == 2*x], [x y]); isequal([A c], [1 k 1; -2 1 0])'],
  ['S = solve([x + y == 1, 2*x + 2*y == 2], [x y]); isequal([S.x S.y], [1 - y, y])'],
  ['isempty(solve(x / (x - 1) == 1 / (x - 1))) && isempty(solve(t^2 + 1))'],
  ['isequal(isAlways([t^2 + 1 > 0, abs(t) == t, sqrt(x^2) == x]), [true false false])'],
  ['f = matlabFunction([x^2 / y, 2^(1/sym(3))]); norm(f(3, 2) - [4.5, 2^(1/3)]) < 1e-15'],
  ['syms m integer; assumeAlso(m > 0); isequal(int(x * sin(m*x), x, -pi, pi), -2 * pi * (-1)^m / m)'],
  ['isequal(svd([t 0; 0 0]), [abs(t); 0]) && isequal(norm([t^2 + 1, 0; 0, 1]), t^2 + 1)'],
])('%s', async (code) => {
  expect((await evaluate(`${SYMS} ${code}`)).re).toEqual([1]);
});

test.each([
  ['rank([1 k; k 4])', /rank 2 holds except where k = -2 or k = 2\./],
  ['rref([1 3 1; 2 k 3])', /except where k = 6\./],
  ['inv([a b; 1 1])', /except where a = b\./],
  ['null([k 1])', /except where k = 0\./],
  ['[k 1; 1 k] \\ [1; 1]', /except where k = -1 or k = 1\./],
  ['solve(a*x == b, x)', /except where a = 0\./],
  ['rank([a b])', /except where (a = 0 and b = 0|b = 0 and a = 0)\./],
  ['[V, D] = eig([k 1; 0 2])', /except where k = 2\./],
  ['int(exp(k*x), x)', /except where k = 0\./],
  ['rowscale([1 k], 1, k - 1)', /except where k = 1\./],
  ['svd([t 0; 0 1])', /may not be in descending order/],
  ['sym([0 1; 0 0])^n', /whole number of at least 2/],
])('%s names what it leaves out', async (code, warning) => {
  expect((await lastCell(`${SYMS} ${code};`)).warnings.join()).toMatch(warning);
});

test.each([
  'rank([t 1; -1 t])',
  'A = [1 k; k 4]; assume(k > 2); inv(A)',
  'rank([k, k + 1])',
  'inv([cos(t) -sin(t); sin(t) cos(t)])',
])('%s holds for all values, and does not warn', async (code) =>
  expect((await lastCell(`${SYMS} ${code};`)).warnings).toEqual([]),
);

test.each([
  ['double(k + 1)', /k is an unknown.*subs/],
  ['int(exp(x^2))', /int cannot integrate exp\(x\^2\)/],
  ['solve(sin(x) == 0)', /no polynomial in x/],
  ['solve(x^3 == 2)', /degree 3/],
  ['solve(x*y == 1, x == y)', /only in linear equations/],
  ['atan(x)', /atan does not work with unknowns/],
  ['syms f(x)', /not symbolic functions/],
  ['subs(1 / (k - 1), k, 1)', /no value at k = 1/],
  ['if k > 0, end', /depends on k/],
  ['norm([t 0; 0 1])', /largest depends on the unknowns/],
  ['fplot(x * y)', /one unknown/],
  ['rank(cos(sym(pi) / 5) - (1 + sqrt(sym(5))) / 4)', /Cannot tell whether/],
  ['(x + 1)^1e9', /limit of 5,000/],
  ['(a + b + k + x + y)^200', /limit of/],
  ['factor(x^1000 - 1)', /degree 200/],
])('%s is refused by name', async (code, message) => {
  expect(await failure(`${SYMS} ${code}`)).toMatch(message);
});

test('fplot draws a curve for each expression', async () => {
  const { outputs } = await lastCell(`${SYMS} fplot([x^2, 2*x], [0, sym(3)])`);
  expect(outputs[0].exhibit.text).toMatch(/"x\^2".*"2\*x".*x from 0 to 3; y from 0 to 9/);
});
