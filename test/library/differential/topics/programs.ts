import { lines } from '../cases';

const statements = lines`
  [~, ~, r] = size(ones(2, 3, 4));
  [r] = max([1 5 2]);
  [a b] = max([1 5 2]); r = [a b];
  1 + 1; r = ans;
  x = 5; 2; x; r = ans;
  max([1 9]); ans * 2; r = ans;
  f = @(varargin) numel(varargin); r = [f(), f(1), f(1, 2)];
  f = @() 42; r = f() + 1;
  f = @(x) @(y) x + y; g = f(1); r = g(2);
  f = @(x) @(y) x + y; r = f(1)(2);
  f = @(x) size(x); [a, b] = f(ones(2, 3)); r = [a b];
  f = @(~, y) y; r = f(1, 2);
  f = @(x) x'; r = f([1 2]);
  f = @(x) [x' x']; r = f([1 2]);
  f = @(v) v(end); r = f(1:4);
  v = 1:5; f = @(k) v(end - k); v = 0; r = f(1);
  f = @plus; r = feval(f, 1, 2) + feval('minus', 5, 1);
  f = @(g, n) g(g, n); fact = @(g, n) prod(1:n); r = f(fact, 4);
  f = str2func('cos'); r = f(0);
  r = func2str(@sin);
  r = magic(4)(2, :);
  r = [1 2 3](2);
  r = {1, 2}{2};
  r = 'abc'(2);
  r = size(ones(2, 3))(end);
  r = 0; for k = [], r = 1; end
  for k = 1:3, end; r = k;
  r = []; for k = 1:3, r(end+1) = k; k = 10; end
  n = 3; r = 0; for k = 1:n, n = 10; r = r + 1; end
  r = ''; for c = 'abc', r = [c r]; end
  r = 0; for (k = 1:3) r = r + k; end
  r = 0; for k = (1:3)', r = r + sum(k) * 10 + 1; end
  r = 0; for k = reshape(1:8, 2, 2, 2), r = r * 10 + k(1); end
  r = 0; for k = [1i 2], r = r + k; end
  r = 0; for k = 10:-3:1, r = r * 100 + k; end
  r = 0; for i = 1:3, for j = 1:3, if j == 2, break; end; r = r + 1; end; end
  r = 0; do r++; until r >= 3
  r = 0; while r < 3 r = r + 1; end
  r = 0; if (1) r = 1; end
  r = 0; if 'a', r = 1; end
  r = 0; if '', r = 1; else r = 2; end
  r = 0; if 1i, r = 1; end
  r = 0; if zeros(2), r = 1; elseif ones(2), r = 2; end
  r = 0; if r == 0 disp(1); r = 4; end
  r = 0; if 1 | error('x'), r = 1; end
  r = 0; v = []; if isempty(v) | v(1) > 0, r = 1; end
  switch 2, case 1, r = 1; case {2, 3}, r = 2; end
  switch 'a', case 97, r = 1; otherwise, r = 2; end ==> r = 2;
  r = 0; switch [], case [], r = 1; end
  r = 0; for k = 1:4, switch k, case 2, continue; case 4, break; end; r = r + k; end
  switch true, case 1, r = 1; otherwise, r = 2; end
  try, error('plain'); catch e, r = e.message; end
  try, error('a:b', 'x %d', 1); catch, r = lasterr; end
  try, x = [1 2 3]; x(7); r = 0; catch, r = 1; end
  r = 1; try, nothing_here; end
  try, try, error('a:b', 'in'); catch e, rethrow(e); end; catch f, r = [f.identifier f.message]; end
  try, error(struct('message', 'm', 'identifier', 'a:b')); catch e, r = [e.identifier e.message]; end
  try, throw(MException('a:b', 'v %d', 3)); catch e, r = e.message; end ==> r = 'v 3';
  try, error('50% done'); catch e, r = e.message(1:2); end
  try, error('x %s\n', 'y'); catch e, r = e.message(1:3); end
  try, assert(false, 'bad %d', 2); catch e, r = e.message; end
  try, error('a:b', 'm'); catch ME, r = class(ME); end ==> r = 'MException';
  r = 0; for k = 1:3, try, if k == 2, error('x'); end; r = r + k; catch, continue; end; end
  x = 1; clear x; r = exist('x');
  x = 1; y = 2; clear x y; r = exist('x') + exist('y');
  pi = 3; clear pi; r = pi;
  i = 2; r = 3i + i;
  e = 2; r = 1e1 + e;
  r = "a\tb"; r = double(r);
  r = ['it''s' "q\"q"];
  r = '%not a comment'; % a comment's quote
  r = [1 2 3]; r = r'; r = r';
  a.b = [1 2]; r = a.b';
  c = {[1 2]}; r = c{1}';
  r = 3'; r = r'';
  r = isempty('') + isempty("") + numel(' ');
  r = size('');
  x.y = 1; x.y += 2; r = x.y;
  r = 1; r(2, 2, 2) = 5;
  r = cellfun(@(x) x * 2, {1, 2, 3});
  [a, b] = cellfun(@size, {1, [1 2]}); r = [a b];
`;

const scripts = [
  `function varargout = f1(n)
  for k = 1:nargout, varargout{k} = k * n; end
end
[a, b, c] = f1(2); r = [a b c];`,
  `function [first, varargout] = f2(varargin)
  first = nargin; varargout = varargin;
end
[a, b, c] = f2(7, 8); r = [a b c];`,
  `function y = f3()
  y = nargout;
end
f3(); a = ans; r = [a, f3(), f3];`,
  `function bump()
  global g
  g = g + 1;
end
global g
g = 1; bump(); bump; r = g; clear -global g`,
  `function n = counter()
  persistent c
  if isempty(c), c = 0; end
  c = c + 1; n = c;
end
counter(); counter(); r = counter();`,
  `function k = firstneg(v)
  for k = 1:numel(v)
    if v(k) < 0, return; end
  end
  k = 0;
end
r = [firstneg([1 -1 2]), firstneg(1:500), firstneg([1:400 -1])];`,
  `function y = opt(a, b)
  if ~exist('b', 'var'), b = 5; end
  y = a + b;
end
r = [opt(1) opt(1, 1)];`,
  `function y = sq(x), y = x.^2; end
f = @sq; r = [f(3), arrayfun(@sq, 1:3), feval('sq', 4), cellfun('isempty', {[], 1})];`,
  `function [a, b] = two()
  a = 1; if nargout > 1, b = 2; end
end
[~, q] = two(); r = [two() q];`,
  `r = max(1, ... first
  2) + ...
  3;`,
  `r = [1, 2, ...
     3; 4 ...
     5 6];`,
  `r = [1 ...
-2];`,
  `r = [
  % heading
  1 2

  3 4 ; % tail
];`,
  `r = 1;
%{
%{
r = 2;
%}
r = 3;
%}`,
  [
    `r = 1; %{
r = 2;
%}`,
    '2',
  ],
  `try
  error('Rowspace:x', 'boom');
catch err
  r = err.message;
end`,
  `e = 5;
try
  error('boom');
catch
  e;
  r = e;
end`,
  `c = {'a', 1
     'b', 2};
r = size(c);`,
  `A = [2 1 -1; -3 -1 2; -2 1 2]; b = [8; -11; -3]; n = length(b); Ab = [A b];
for k = 1:n-1
  [~, p] = max(abs(Ab(k:n, k))); p = p + k - 1;
  Ab([k p], :) = Ab([p k], :);
  for i = k+1:n
    m = Ab(i, k) / Ab(k, k);
    Ab(i, k:end) = Ab(i, k:end) - m * Ab(k, k:end);
  end
end
x = zeros(n, 1);
for i = n:-1:1
  x(i) = (Ab(i, end) - Ab(i, i+1:n) * x(i+1:n)) / Ab(i, i);
end
r = x;`,
  `function y = chk(a, b)
  narginchk(1, 2); y = nargin;
end
r = chk(1);`,
  `r = [nargin(@(a, b) 1), nargin(@(varargin) 1)];`,
  `r = 0;
unwind_protect
  r = 1;
unwind_protect_cleanup
  r = r + 1;
end_unwind_protect`,
  `x = 3; r = x(end)'';`,
  `r = func2str(@(x) x + 1); r(r == ' ') = [];`,
  [
    `r = later(2);
function y = later(x)
  y = x * 2;
end`,
    '4',
  ],
];

export const cases = [...statements, ...scripts];
