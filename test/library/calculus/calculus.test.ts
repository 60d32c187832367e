import { expect, test } from 'vitest';
import { evaluate, failure, lastCell } from '../../support/run';

const number = async (code) => (await evaluate(code)).re[0];
const warnings = async (code) => (await lastCell(code)).warnings.join('\n');

test.each([
  ['fzero(@(x) x^2 - 2, [0 2])', Math.SQRT2, 1e-15],
  ['fzero(@sin, 3)', Math.PI, 1e-15],
  ['fzero(@(x) x^3, [-1 2])', 0, 1e-100],
  ['fzero(@(x) log(x) - 3, 1)', Math.exp(3), 1e-14],
  ['fzero(@(x, c) x - c, 0, [], 7)', 7, 1e-15],
  ['fminbnd(@(x) x^3 - 2*x - 5, 0, 2)', Math.sqrt(2 / 3), 1e-4],
  ["fminbnd(@cos, 3, 4, optimset('TolX', 1e-9))", Math.PI, 1e-7],
  ['norm(fminsearch(@(p) 100 * (p(2) - p(1)^2)^2 + (1 - p(1))^2, [-1.2 1]) - 1)', 0, 1e-4],
  ['prod(fsolve(@(p) [p(1)^2 + p(2)^2 - 4; p(1) * p(2) - 1], [2; 0]))', 1, 1e-10],
  ['integral(@(x) x.^12, -1, 2)', 8193 / 13, 1e-11],
  ['integral(@sin, pi, 0)', -2, 1e-14],
  ['integral(@(x) exp(-x.^2), -Inf, Inf)', Math.sqrt(Math.PI), 1e-10],
  ['integral(@(x) 1 ./ (1 + x.^2), 0, Inf)', Math.PI / 2, 1e-10],
  ['integral(@exp, -Inf, 0)', 1, 1e-9],
  ['integral(@log, 0, 1)', -1, 1e-6],
  ['integral(@(x) 1 ./ sqrt(1 - x.^2), -1, 1)', Math.PI, 1e-9],
  ["integral(@(x) abs(x - 0.3), 0, 1, 'Waypoints', 0.3)", 0.29, 1e-14],
  ["integral(@(x) sin(200 * x), 0, 10, 'RelTol', 1e-10)", (1 - Math.cos(2000)) / 200, 1e-11],
  ['imag(integral(@(x) exp(1i * x), 0, pi))', 2, 1e-14],
  ["norm(integral(@(x) [x x^2; 1 1i], 0, 1, 'ArrayValued', true) - [1/2 1/3; 1 1i])", 0, 1e-14],
  ['quad(@sqrt, 0, 4)', 16 / 3, 1e-6],
  ['integral2(@(x, y) x .* y, 0, 1, 0, @(x) 1 - x)', 1 / 24, 1e-12],
])('%s agrees with the closed form', async (code, exact, tolerance) => {
  expect(Math.abs((await number(code)) - exact)).toBeLessThanOrEqual(tolerance);
});

test('fzero converges faster than bisection', async () => {
  expect(await number('[~, ~, ~, out] = fzero(@(x) cos(x) - x, [0 1]); out.funcCount')).toBeLessThan(12);
});

test.each(['ode45', 'ode23', 'ode23s'])('%s follows a rotation, between its steps and backward too', async (solver) => {
  const setup = "f = @(t, y) [y(2); -y(1)]; o = odeset('RelTol', 1e-7, 'AbsTol', 1e-9);";
  for (const check of [
    `[t, y] = ${solver}(f, [0 3], [0 1], o); norm(y - [sin(t) cos(t)], Inf) + abs(t(end) - 3)`,
    `[t, y] = ${solver}(f, 0:-0.1:-3, [0; 1], o); norm(y(:, 1) - sin(0:-0.1:-3)', Inf)`,
    `s = ${solver}(f, [0 -3], [0; 1], o); t = [-0.123 -2.9]; norm(deval(s, t) - [sin(t); cos(t)])`,
    `[t, y] = ${solver}(@(t, y) 1i * y * (1 + t), [0 1], 1, o); norm(y - exp(1i * (t + t.^2 / 2)), Inf)`,
  ])
    expect(await number(setup + check)).toBeLessThan(solver === 'ode23s' ? 1e-4 : 3e-6);
});

test('ode23s takes long steps on a stiff problem', async () => {
  const code = '[t, y] = ode23s(@(t, y) -1e6 * (y - cos(t)), [0 1], 0); [numel(t), y(end)]';
  const [steps, last] = (await evaluate(code)).re;
  expect(steps).toBeLessThan(1000);
  expect(last).toBeCloseTo(Math.cos(1), 3);
});

test('an event stops a falling ball on the ground', async () => {
  const code = `o = odeset('Events', @(t, y) deal(y(1), 1, -1));
    [t, y, te] = ode45(@(t, y) [y(2); -10], [0 30], [0; 20], o); [t(end), te, y(end, 2)]`;
  const { re } = await evaluate(code);
  for (const [k, exact] of [4, 4, -20].entries()) expect(re[k]).toBeCloseTo(exact, 10);
});

test.each([
  ['fzero(@(x) x^2 + 1, 0)', /no change of sign/],
  ['fzero(@(x) exp(-x), 0)', /no change of sign/],
  ['fzero(@tan, [1 2])', /pole/],
  ['fminsearch(@(x) x, 1)', /did not converge/],
  ['fsolve(@(x) x^2 + 1, 1)', /no solution/],
  ['integral(@(x) 1 ./ x, 0, 1)', /in doubt/],
  ['integral(@(x) 1 ./ x, 1, Inf)', /in doubt/],
  ['[t, y] = ode45(@(t, y) y^2, [0 2], 1);', /stopped at t = (1|0\.999)/],
])('%s warns', async (code, message) => {
  expect(await warnings(code)).toMatch(message);
});

test.each([
  ['fzero(@(x) x^2 + 1, [0 1])', /change of sign, but f\(0\) = 1 and f\(1\) = 2/],
  ['integral(@(x) 1, 0, 1)', /one value for each point/],
  ['[t, y] = ode45(@(t, y) y(1), [0 1], [1 2]);', /2 derivatives/],
  ["odeset('Mass', 1)", /no option 'Mass'/],
])('%s is refused', async (code, message) => {
  expect(await failure(code)).toMatch(message);
});
