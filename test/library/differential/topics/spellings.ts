// Older names, Octave's own, and the older forms of the solvers.
import { each, lines } from '../cases';

const GAPS = '[1 NaN 3; 4 5 NaN; 2 2 8]';
const rounded = (code: string): string => `round(1e5 * ${code})`;

export const cases = [
  ...each`isstr(${"'a' 1 {'a'}"})`,
  ...each`flipdim([1 2; 3 4], ${'1 2'})`,
  ...each`vec(${['[1 2; 3 4]', '[]', 'ones(2, 1, 2)']})`,
  ...each`${'toupper tolower'}(${"'aB' {'aB','c'}"})`,
  ...each`strvcat(${["'a', '', 'bcd'", "{'ab', '', 'c'}", "''", "['a'; 'b'], 'cd'"]})`,
  ...each`findstr(${["'a', 'banana'", "'banana', 'an'"]})`,
  ...each`strmatch('ma', ${["{'max', 'ma', 'am'}", "char('max', 'ma', 'am')"]}${['', ", 'exact'"]})`,
  ...each`isempty(nargchk(1, 2, ${'0 1 2 3'}))`,
  ...each`evalc('polyout(${['[1 0 -2.5]', "[-3 1/3], ''x''", '7']})')`,
  ...['sum', 'mean', 'median', 'std', 'var', 'min', 'max'].map(
    (name) => [`nan${name}(${GAPS})`, `cellfun(@(c) ${name}(c(~isnan(c))), num2cell(${GAPS}, 1))`] as const,
  ),
  ...lines`
    nanmean([1 NaN 3; 4 5 NaN], 2) ==> [2; 4.5]
    cholinv([2 1; 1 2])
    [1 2;, 3 4]
    f = @(x) ((max(x))); [a, b] = f([1 5 2]); r = [a b];
    nargin('nothing_here')`,
  "function y = f(a, b), y = 1; end\nfunction g(a, varargin), end\nr = [nargin('f') nargin(@f) nargin('g')];",
  ...[
    'quad(@(x) x^2 / (1 + x), 0, 1)',
    'quadv(@(x) [x, x^2], 0, 2)',
    'quadl(@(x, a) a * x.^3, 0, 1, 1e-9, [], 3)',
    'quadcc(@(x) exp(-x), 0, Inf)',
    'dblquad(@(x, y) y * sin(x) + x * cos(y), pi, 2 * pi, 0, pi, 1e-9)',
    'triplequad(@(x, y, z) x + y^2 * z, 0, 1, 0, 2, 1, 4)',
    'quad2d(@(x, y) x .* y, 0, 1, 0, @(x) 1 - x)',
    'integral3(@(x, y, z) x .* y.^2 + z, 0, 1, 0, @(x) x, 0, @(x, y) x + y)',
    'lsode(@(y, t) [y(2); t - y(1)], [1; 0], 0:0.5:2)',
    'lsode(@(y, t) -y, 1, [0 1])',
    'lsode(@(y, t) -1e6 * (y - cos(t)), 0, [0 0.5 1])',
  ].map(rounded),
  [
    "function d = f(t, y, flag, k), d = -k * y; end\n[~, y] = ode45('f', [0 1], 1, [], 2); r = round(100 * y(end));",
    'round(100 * exp(-2))',
  ] as const,
];
