import { describe, expect, test } from 'vitest';
import { hasSteps } from '../../../src/library/steps/offer';
import { evaluate, failure, lastCell } from '../../support/run';

const textOf = async (code: string) => String.fromCodePoint(...((await evaluate(code)).re as number[]));
const SETUP = 'A = sym([1 2; 3 4]); v = sym([3 1/2 -2]);';

test.each([
  ['A / 3 + 0.5', '[5/6, 7/6; 3/2, 11/6]'],
  ['[1 2] ./ A', '[1, 1; 1/3, 1/2]'],
  ['A .^ -1', '[1, 1/2; 1/3, 1/4]'],
  ['A ^ -2', '[11/2, -5/2; -15/4, 7/4]'],
  ['2 ^ sym(70)', '1180591620717411303424'],
  ['sym(8) ^ 0.5', '2*sqrt(2)'],
  ['[1 1] / A', '[-1/2, 1/2]'],
  ["(A * 1i)'", '[-1i, -3i; -2i, -4i]'],
  ["(A * 1i).'", '[1i, 3i; 2i, 4i]'],
  ['[A, [0.1; 5]; v]', '[1, 2, 1/10; 3, 4, 5; 3, 1/2, -2]'],
  ['[[], A(end, :)]', '[3, 4]'],
  ['A(A > 2)', '[3; 4]'],
  ['v([3 3 1])', '[-2, -2, 3]'],
  ['sym(0):1/3:1', '[0, 1/3, 2/3, 1]'],
  ['linspace(sym(0), 1, 4)', '[0, 1/3, 2/3, 1]'],
  ['hilb(sym(2))', '[1, 1/2; 1/2, 1/3]'],
  ['vander(v)', '[9, 3, 1; 1/4, 1/2, 1; 4, -2, 1]'],
  ['kron(A, [1 0.5])', '[1, 1/2, 2, 1; 3, 3/2, 4, 2]'],
  ['diag(v)', '[3, 0, 0; 0, 1/2, 0; 0, 0, -2]'],
  ['triu(A)', '[1, 2; 0, 4]'],
  ['blkdiag(sym(2), 0.5)', '[2, 0; 0, 1/2]'],
  ['toeplitz(v)', '[3, 1/2, -2; 1/2, 3, 1/2; -2, 1/2, 3]'],
  ['reshape(A, 1, [])', '[1, 3, 2, 4]'],
  ['repmat(v(2), 1, 2)', '[1/2, 1/2]'],
  ['fliplr(v)', '[-2, 1/2, 3]'],
  ['eye(2) * A - eye(2)', '[0, 2; 3, 3]'],
  ["[sum(A), sum(A, 2)', sum(A, 'all'), prod(v), sum(sym([]))]", '[4, 6, 3, 7, 10, -3, 0]'],
  ['[cumsum(v), diff(v)]', '[3, 7/2, 3/2, -5/2, -5/2]'],
  ['[mean(v), median(v), var(v), std(v)]', '[1/2, 1/2, 25/4, 5/2]'],
  ['[max(v), min(v, 0), max(v(2), -Inf)]', '[3, 0, 0, -2, 1/2]'],
  ["sort(v, 'descend')", '[3, 1/2, -2]'],
  ['unique([v v])', '[-2, 1/2, 3]'],
  [
    '[floor(-v); ceil(v); round(-v); fix(-v); abs(v); sign(v)]',
    '[-3, -1, 2; 3, 1, -2; -3, -1, 2; -3, 0, 2; 3, 1/2, 2; 1, 1, -1]',
  ],
  ['[mod(v, 3), rem(v, 3), gcd(sym(12), 18), lcm(sym(4), 6)]', '[0, 1/2, 1, 0, 1/2, -2, 6, 12]'],
  ['[factorial(sym(25)), nchoosek(sym(100), 50)]', '[15511210043330985984000000, 100891344545564193334812497256]'],
  ['[dot(v, [1; 2; 3]), cross(v, [1 0 0]), trace(A), dot(sym(1i), 1i)]', '[-2, 0, -2, -1/2, 5, 1]'],
  [
    "[norm(v), norm(v, 1), norm(A, Inf), norm(A, 'fro'), norm(sym([3 0; 4 5]))]",
    '[sqrt(53)/2, 11/2, 7, sqrt(30), 3*sqrt(5)]',
  ],
  ['cond(A, 1)', '21'],
  ['roots(sym([0 1 0 -2 0]))', '[-sqrt(2); 0; sqrt(2)]'],
  ['polyvalm(charpoly(A), A)', '[0, 0; 0, 0]'],
  ['[polyval(v, 2), conv(v, [1 1]), polyder(v), poly(v(1:2))]', '[11, 3, 7/2, -3/2, -2, 6, 1/2, 1, -7/2, 3/2]'],
  ['polyfit(sym(1:3), [1 2 2], 1)', '[1/2, 2/3]'],
  ['simplify(1 / (1 + sqrt(sym(2))))', '-1 + sqrt(2)'],
  ["sym('[1 -2 3 - 4; 1/3, sqrt(8), 1 + 2i]')", '[1, -2, -1; 1/3, 2*sqrt(2), 1 + 2i]'],
  ['sym(char(A / 7 - sqrt(v(1)))) + sqrt(v(1))', '[1/7, 2/7; 3/7, 4/7]'],
  ['v(A(1, :))', '[3, 1/2]'],
  ['A + speye(2) + (A > 3)', '[2, 2; 3, 6]'],
  ["sum(diag(1:40) \\ sym(1:40)')", '40'],
  ['adjoint(A)', '[4, -2; -3, 1]'],
  ['colspace(sym([2 0; 3 4; 0 5]))', '[1, 0; 0, 1; -15/8, 5/4]'],
  ['lu(A)', '[1, 2; 3, -2]'],
  ["chol(sym([2 1; 1 2]), 'lower')", '[sqrt(2), 0; sqrt(2)/2, sqrt(6)/2]'],
  ['eig(sym([cosd(30) -0.5 0; 0.5 cosd(30) 0; 0 0 1]))', '[(sqrt(3) - 1i)/2; (sqrt(3) + 1i)/2; 1]'],
  ['eig(sym([1 0 1; 1 1 0; 0 1 1]) * (1 + 1i) - (1 + 1i) * [0 0 1; 1 0 0; 0 1 0])', '[1 + 1i; 1 + 1i; 1 + 1i]'],
  ["sym('1e30') + sym('-2/3')", '2999999999999999999999999999998/3'],
  ["sym(0.1, 'f')", '3602879701896397/36028797018963968'],
  ['rowadd([1 2; 3 4], 1, 2, sym(1)/3)', '[2, 10/3; 3, 4]'],
])('%s is %s', async (code, expected) => {
  const { warnings } = await lastCell(`${SETUP} ${code};`);
  expect([await textOf(`${SETUP} char(${code})`), warnings]).toEqual([expected, []]);
});

test.each([
  ['A(3, 3) = 0.5;', '[1, 2, 0; 3, 4, 0; 0, 0, 1/2]'],
  ['A(:, 1) = [];', '[2; 4]'],
  ['A([1 2], :) = A([2 1], :);', '[3, 4; 1, 2]'],
  ['B = A; B(1) = 9;', '[1, 2; 3, 4]'],
  ['A = zeros(1, 2); A(2) = v(2);', '[0, 1/2]'],
  ['A = []; for x = v, A(end + 1) = 1 / x; end', '[1/3, 2, -1/2]'],
  ['clear A; A(2) = v(2);', '[0, 1/2]'],
  ['if det(A), A = -A(1); end', '-1'],
  ['if sym(10)^-400, A = A(2); end', '3'],
  ["[L, D] = ldl(sym([2 -1 0; -1 2 -1; 0 -1 2])); A = [diag(L, -1); diag(D)]';", '[-1/2, -2/3, 2, 3/2, 4/3]'],
  ["[L, D] = ldl(sym([0 0 0; 0 1 2i; 0 -2i 1])); A = L * D * L';", '[0, 0, 0; 0, 1, 2i; 0, -2i, 1]'],
  ['while A(1) < 3 && A(4), A = A + 1/2; end', '[3, 4; 5, 6]'],
  ['A = arrayfun(@(x) x / 2, v, "UniformOutput", false); A = [A{:}];', '[3/2, 1/4, -1]'],
])('after %s A is %s', async (code, expected) => {
  expect(await textOf(`${SETUP} ${code}\nchar(A)`)).toBe(expected);
});

test.each([
  'sym(1)/3 == 1/3',
  'sqrt(sym(2)) + sqrt(sym(3)) < sqrt(sym(10))',
  'sym(10)^30 + 1 ~= sym(10)^30',
  'A(1) < Inf && A(1) ~= NaN',
  "~isequal(A, A') && ~isequal(A, NaN(2)) && isequal(A, [1 2; 3 4], A) && isequal({A}, {A + 0})",
  "strcmp(class(A), 'sym') && isa(A, 'sym') && isequal(size(v), [1 3]) && numel(A) == 4 && ~isempty(A)",
  "issymmetric(A + A') && istriu(triu(A)) && isreal(A) && ~isreal(A * 1i) && nnz(A - 1) == 3",
  'isequal(rowswap(rowscale(rowadd([1 2; 3 4], 2, 1, -3), 1, 2), 1, 2), [0 -2; 2 4])',
  "isa(charpoly([1 2; 3 4]), 'double') && isequal(jordan([3 1; -1 1]), [2 1; 0 2])",
  "strcmp(sprintf('%s %d %.2f %d', v(2), sym(2)^70, v(2), 7), '1/2 1180591620717411303424 0.50 7')",
  "strcmp(latex(v(2)), '\\frac{1}{2}')",
])('%s', async (condition) => {
  expect(await evaluate(`${SETUP} ${condition}`)).toMatchObject({ class: 'logical', re: [1] });
});

test.each('any all find sort sortrows issorted mode cummin cummax'.split(' '))(
  '%s takes an exact number as its dimension or count',
  async (name) => {
    const call = (matrix: string, two: string) => `double(${name}(${matrix}([4 1 0; 0 3 -2; 0 0 0]), ${two}))`;
    const expected = await evaluate(call('', '2'));
    expect(await evaluate(call('', 'sym(2)'))).toEqual(expected);
    expect(await evaluate(call('sym', 'sym(2)'))).toEqual(expected);
  },
);

test.each([
  ['logm(A)', /logm.*exact[\s\S]*double/],
  ['atan(v)', /atan.*exact[\s\S]*double/],
  ['eig(sym([0 1 0; 0 0 1; 2 0 0]))', /degree 3[\s\S]*eig\(double/],
  ['sqrt(1 + sqrt(sym(2)))', /root inside a root[\s\S]*double/],
  ['A ^ 0.5', /whole number[\s\S]*double/],
  ["sym('x') ^ (1/3)", /power 1\/3/],
  ['v(1 + sym(10)^-20)', /index of v must be a whole number/],
  ['ldl(sym([0 1; 1 0]))', /zero pivot[\s\S]*double/],
  ['polyfit(sym([1 1 2]), 1:3, 2)', /3 different values/],
  ["sym('[1 2; 3]')", /differ in length/],
  ['steps(@mtimes, 2, A)', /only scales/],
  ['A / 0', /Division by zero/],
  ['sym(NaN)', /NaN has no exact value/],
  ["sym('x +')", /Cannot read/],
  ['A(1) = log(2)', /rounded/],
  ['A * v', /A \(2×2\) by v \(1×3\)/],
  ['A + v', /A \(2×2\) with v \(1×3\)/],
  ['A \\ v', /same number of rows/],
  ['det(v)', /square matrix/],
  ['sym(1i) < 1', /complex/],
  ['cat(3, A, A)', /two dimensions/],
  ['sym(zeros(2000))', /million entries/],
  ['A ^ 1e9', /100,000 digits/],
  ["['x = ' A(1)]", /char\(x\)/],
  ['rowscale(A, 1, 0)', /by 0/],
  ['rowadd(A, 1, 1, 2)', /two different rows/],
  ['rowswap(A, 1, 3)', /A has only 2 rows/],
  ['steps(@schur, A)', /no worked solution for @schur[\s\S]*@rref/],
  ['steps(A)', /function first/],
  ['steps(@inv, v)', /square/],
  ['steps(@rref, eye(11))', /1 to 10 rows/],
  ['steps(@rref, A, 3)', /no use for argument 3/],
  ['X = steps(@inv, [1 2; 2 4]);', /no result/],
  ['practice(A, v)', /same number of rows/],
  ["check('hint', true)", /condition first/],
])('%s is refused', async (code, message) => {
  expect(await failure(`${SETUP} ${code}`)).toMatch(message);
});

test.each([
  ['sym(log(2))', /no simple fraction/],
  ['sym(0.1 + 0.2)', /3\/10.*rounding/],
  ['sym(1) * 3^40', /past 2\^53/],
  ['[V, D] = eig(sym([1 1; 0 1]))', /not diagonalizable/],
])('%s warns', async (code, message) => {
  expect((await lastCell(`${code};`)).warnings).toEqual([expect.stringMatching(message)]);
});

test('an underdetermined system shows its general solution, and gives the same solution as doubles do', async () => {
  const { output, variables } = await lastCell('x = double(sym([1 2]) \\ 5);');
  expect(output).toMatch(/x₂ is free[\s\S]*\[ 5 \] \+ x₂ \[ -2 \]/);
  expect(variables.x.re).toEqual([1, 2]);
});

describe('steps', () => {
  test.each([
    ['rref', 'R, p', 'M'],
    ['inv', 'R', 'M'],
    ['det', 'R', 'M'],
    ['mldivide', 'R', 'M(1:2, :), [1; 2]'],
    ['lu', 'L, U, P', 'M'],
    ['qr', 'Q, R', 'M(:, 1:2), 0'],
    ['eig', 'V, D', 'M'],
    ['null', 'R', 'M(1:2, :)'],
    ['mtimes', 'R', 'M, M'],
  ])('@%s returns what the function does', async (name, results, given) => {
    const code = `M = sym([0 1 0; 2 1 0; 1 1 3]); [${results}] = steps(@${name}, ${given}); worked = {${results}};
      [${results}] = ${name}(${given}); isequal(worked, {${results}})`;
    expect((await evaluate(code)).re).toEqual([1]);
  });

  test('prints each step in words and notation', async () => {
    const { output } = await lastCell('steps(@inv, [0 1; 1 3])');
    expect(output).toMatch(/Swap rows 1 and 2.*R₁ ↔ R₂[\s\S]*Subtract 3 times row 2 from row 1.*R₁ ← R₁ − 3R₂/);
    expect(output).toContain('[ 1  0  |  -3  1 ]');
  });

  test('goes on to least squares where backslash does', async () => {
    expect(await textOf('char(steps(@mldivide, [1; 1], [1; 2]))')).toBe('3/2');
  });

  test.each([
    ['inv([1 2; 3 4])', true],
    ['x = sym([1 2; 3 4]) \\ [1; 0.1]', true],
    ["A = [1 2; 3 4]; A' * A", true],
    ['inv(rand(2))', false],
    ['inv(eye(11))', false],
    ['2 * [1 2]', false],
    ['eig([1 2; 3 4], eye(2))', false],
  ])('%s offers steps: %s', async (code, offered) => {
    const [{ origin }] = (await lastCell(code)).outputs.filter((output) => output.kind === 'value');
    expect(origin !== undefined && hasSteps(origin.name, origin.values)).toBe(offered);
  });
});

test.each([
  ['[1 1] == 1', true],
  ['sym(1)/2', true],
  ['[1 0]', false],
  ['[] == 1', false],
  ['NaN', false],
])('check(%s) passes: %s, and the cell runs on', async (condition, passed) => {
  const { output, error, variables } = await lastCell(`ok = check(${condition}, 'Look again.');`);
  expect([error, variables.ok.re]).toEqual([null, [Number(passed)]]);
  expect(output).toMatch(passed ? /Check passed/ : /Check failed.*Look again\./);
});
