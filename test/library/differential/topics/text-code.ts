import { type Case, lines } from '../cases';

const evaluation = lines`
  r = 0; eval('r = 3 * 2;');
  x = 2; r = eval('x + 1');
  [a, b] = eval('size(ones(2, 3))'); r = [a b];
  for k = 1:3, eval(sprintf('x%d = k^2;', k)); end; r = [x1 x2 x3];
  r = 0; for k = 1:500, r = r + 1; eval('r = r + k;'); end
  r = 0; eval('error(''no'')', 'r = lasterr;');
  r = eval('nothing_here', '7');
  r = 0; eval('1 +', 'r = 5;');
  eval('4;'); r = ans;
  eval('if true, r = 1; else, r = 2; end');
  r = 0; eval(['a = 1;'; 'r = 2;']); ==> 2
  r = eval('eval(''3'')');
  x = 1; eval('clear x'); r = exist('x');
  r = eval('1 +');
  r = evalc('fprintf(''%d,'', 1:3)');
  r = evalc('x = 1;'); r = [numel(r) x];
  r = evalc('disp(''a''); t = evalc(''disp(1)''); disp(''b'')');
  str2num('[1 2; 3 4]')
  str2num('1 2 3')
  str2num('pi/2, 1e3')
  str2num(['1 2'; '3 4'])
  [x, ok] = str2num('1 +* 2'); r = {x, ok};
  hidden = 3; r = str2num('hidden');
  f = str2func('@(x, y) x .* y + 1'); r = f(2, 1:3);
  f = str2func('@sin'); r = f(1); ==> sin(1)
  f = inline('x.^2 + 1'); r = f(1:3);
  f = inline('b - a*pi'); r = f(1, 2); ==> 2 - pi
  f = inline('t - y', 'y', 't'); r = f(1, 5);
  f = inline('x + P1', 1); r = f(1, 5);
  f = inline('3'); r = f(1);
  f = vectorize(inline('x^2/2')); r = f(1:3);
  argnames(inline('sin(t) * a + 1e-3'))
  formula(inline('x^2'))
  char(inline('x + 1'))
  vectorize('x^2*y./z')
  feval(inline('2*x'), 4)
  round(1e6 * fzero('x^2 - 2', [0 2])) ==> round(1e6 * sqrt(2))
  round(1e6 * quad('x.^2', 0, 1))
  [isvarname('a1'), isvarname('1a'), isvarname('for'), isvarname(3)]
`;

const workspaces: Case[] = [
  "function put_two(), assignin('caller', 'z', 2); end\nput_two(); r = z;",
  "function y = peek_z(), y = evalin('caller', 'z + 1'); end\nz = 4; r = peek_z();",
  "function y = spoil(v), evalin('caller', 'z(1) = 9;'); y = v; end\nz = [1 2]; z(2) = 3; y = spoil(z); r = [y z];",
  "function y = local_eval(x), eval('y = 2 * x;'); end\nr = local_eval(4);",
];

const octaveSyntax: Case[] = [
  ...lines`
    a = b = 3; r = [a b];
    r = (x = 4) + x;
    x = 1; r = (x += 2) * 2;
    v = [1 2]; v(1) = 5; r = v + (v(1) = 0);
    k = 0; r = []; while (k += 1) < 4, r(end+1) = k; end
    if (n = numel([1 2])) > 1, r = n; end
    r = numel(x = [1 2 3]) + x(2);
    global first_given = 4; r = first_given;
  `,
  'function n = from_ten(), persistent k = 10; k++; n = k; end\nfrom_ten(); r = from_ten();',
  ...["'two words'", "a 'b c' d", "x'y z'", '../data/x.mat', "'it''s'", 'f(1, 2) b', '"a b"'].map(
    (words) => `function c = words_of(varargin), c = varargin; end\nwords_of ${words};\nr = ans;`,
  ),
];

const shortOptions = lines`
  sort([1 3 2], 'desc') ==> [3 2 1]
  sum([1 NaN 2], 'omitn') ==> 3
  cumsum([1 2 3], 'rev') ==> [6 5 3]
  unique([3 1 3], 'sta') ==> [3 1]
  cellfun(@(x) x, {1, 'a'}, 'Unif', 0) ==> {1, 'a'}
  interp1([1 2], [3 5], 1.2, 'near') ==> 3
  strsplit('a,,b', ',', 'Collapse', false) ==> strsplit('a,,b', ',', 'CollapseDelimiters', false)
  strsplit('aCb', 'C')
  regexp('a1', '\d', 'mat', 'on') ==> '1'
  chol([4 2; 2 3], 'low') ==> chol([4 2; 2 3], 'lower')
  validatestring('ch', {'lu', 'chol'})
  validatestring('c', {'cg', 'chol'})
  validateattributes(eye(2), {'numeric'}, {'square', '>=', 0}); r = 1;
  validateattributes([1 -2], {'numeric'}, {'positive'}); r = 1;
  validateattributes('a', {'numeric'}, {}); r = 1;
`;

const containers = lines`
  ['', {'x', 'y'}]
  s.a.b = 1; t = setfield(s, 'a', 'b', 7); r = {s, t};
  s.v = [1 2 3]; t = setfield(s, 'v', {2}, 7); r = {s, t};
  s.v = [1 2 3]; r = getfield(s, 'v', {2:3});
  setfield([], 'a', 'b', 1)
  cellfun('isclass', {1, 'a'}, 'double')
`;

export const cases = [...evaluation, ...workspaces, ...octaveSyntax, ...shortOptions, ...containers];
