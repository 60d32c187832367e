// Scripts as linear algebra and numerical methods courses write them. Each gathers its numbers and text in r.

export const cases = [
  String.raw`
A = [2 1 -1; -3 -1 2; -2 1 2]; b = [8; -11; -3];
n = length(b); Ab = [A b];
for k = 1:n-1
  [~, p] = max(abs(Ab(k:n, k))); p = p + k - 1;
  Ab([k p], :) = Ab([p k], :);
  for i = k+1:n
    Ab(i, k:end) = Ab(i, k:end) - Ab(i, k) / Ab(k, k) * Ab(k, k:end);
  end
end
x = zeros(n, 1);
for i = n:-1:1
  x(i) = (Ab(i, end) - Ab(i, i+1:n) * x(i+1:n)) / Ab(i, i);
end
r = {x, ['x = ' mat2str(x', 6)], sprintf('%8.4f %8.4f %8.4f | %8.4f\n', Ab')};`,
  String.raw`
function [x, history] = newton(f, df, x, tol, maxit)
  if nargin < 5, maxit = 50; end
  history = struct('x', {}, 'step', {});
  for k = 1:maxit
    step = f(x) / df(x); x = x - step;
    history(end+1) = struct('x', x, 'step', abs(step));
    if abs(step) < tol, return; end
  end
  error('newton:diverged', 'No convergence after %d steps', maxit);
end
[x, h] = newton(@(x) x^3 - 2*x - 5, @(x) 3*x^2 - 2, 2, 1e-6);
try, newton(@(x) x^2 + 1, @(x) 2*x, 0.5, 1e-6, 5); catch err, said = err.message; end
r = {x, sprintf('%2d  %.10f  %9.2e\n', [1:numel(h); h.x; h.step]), said, fzero(@(x) x^3 - 2*x - 5, [2 3])};`,
  String.raw`
n = 40; h = 1 / (n + 1); x = (1:n)' * h;
A = (2 * eye(n) - diag(ones(n-1, 1), 1) - diag(ones(n-1, 1), -1)) / h^2;
b = pi^2 * sin(pi * x);
D = diag(diag(A)); L = tril(A, -1); U = triu(A, 1);
u = zeros(n, 1); v = u;
for k = 1:30
  u = D \ (b - (L + U) * u);
  v = (D + L) \ (b - U * v);
end
rho = max(abs(eig(eye(n) - inv(D) * A)));
r = {u(20), v(20), rho, num2str(norm(A \ b - sin(pi * x), inf), '%.4e')};`,
  `
f = @(x) 1 ./ (1 + 25 * x.^2); xx = linspace(-1, 1, 201); r = {};
for nodes = {linspace(-1, 1, 9), cos((2 * (1:9) - 1) * pi / 18)}
  x = nodes{1}; c = f(x);
  for j = 2:numel(x)
    c(j:end) = (c(j:end) - c(j-1:end-1)) ./ (x(j:end) - x(1:end-j+1));
  end
  p = c(end) * ones(size(xx));
  for j = numel(x)-1:-1:1, p = p .* (xx - x(j)) + c(j); end
  r(end+1, :) = {max(abs(p - f(xx))), max(abs(spline(sort(x), f(sort(x)), xx) - f(xx))), ['n = ', int2str(numel(x))]};
end`,
  `
f = @(x) exp(-x.^2); exact = sqrt(pi) / 2 * erf(1); errors = [];
for n = 2 .^ (1:4)
  x = linspace(0, 1, n + 1); w = [1, repmat([4 2], 1, n/2 - 1), 4, 1] / (3 * n);
  errors = [errors; abs(trapz(x, f(x)) - exact), abs(dot(w, f(x)) - exact)];
end
k = 1:4; beta = k ./ sqrt(4 * k.^2 - 1);
[V, D] = eig(diag(beta, 1) + diag(beta, -1)); [t, order] = sort(diag(D));
gauss = V(1, order).^2 * f((t + 1) / 2);
r = {num2str(log2(errors(1:end-1, :) ./ errors(2:end, :)), '%6.2f'), gauss, integral(f, 0, 1)};`,
  `
f = @(t, y) [y(2); -9.81 * sin(y(1))]; h = 0.01; t = 0:h:2; Y = zeros(2, numel(t)); Y(:, 1) = [1; 0];
for k = 1:numel(t) - 1
  k1 = f(t(k), Y(:, k)); k2 = f(t(k) + h/2, Y(:, k) + h/2 * k1);
  k3 = f(t(k) + h/2, Y(:, k) + h/2 * k2); k4 = f(t(k) + h, Y(:, k) + h * k3);
  Y(:, k+1) = Y(:, k) + h/6 * (k1 + 2*k2 + 2*k3 + k4);
end
[~, Z] = ode45(f, t, [1 0], odeset('RelTol', 1e-9, 'AbsTol', 1e-11));
r = {Y(:, end), round(1e5 * Z(end, :)), find(diff(sign(Y(1, :))))};`,
  `
links = [1 2; 1 3; 2 3; 3 1; 4 3; 4 1]; n = max(links(:));
G = accumarray(fliplr(links), 1, [n n]);
M = 0.85 * bsxfun(@rdivide, G, sum(G)) + 0.15 / n;
x = ones(n, 1) / n; old = zeros(n, 1); count = 0;
while norm(x - old, 1) > 1e-8, old = x; x = M * x; count = count + 1; end
[~, order] = sort(x, 'descend'); names = {'home', 'news', 'shop', 'blog'};
r = {x, count, strjoin(cellfun(@upper, names(order), 'UniformOutput', false), ' > ')};`,
  String.raw`
t = (0:7)'; y = [1.1 1.9 4.2 8.8 16.3 25.1 35.8 49.4]';
A = t .^ (0:2); Q = zeros(size(A)); R = zeros(3);
for j = 1:3
  v = A(:, j);
  for i = 1:j-1, R(i, j) = Q(:, i)' * v; v = v - R(i, j) * Q(:, i); end
  R(j, j) = norm(v); Q(:, j) = v / R(j, j);
end
c = R \ (Q' * y); R2 = 1 - sumsq(y - A * c) / sum((y - mean(y)).^2);
best = fminbnd(@(x) polyval(flipud(c), x), -5, 5);
r = {c, fliplr(polyfit(t, y, 2)), ['R^2 = ' num2str(R2, 6)], sprintf('%.3f', best)};`,
  `
key = [3 3; 2 5]; plain = 'HELP';
coded = char(mod(key * reshape(plain - 'A', 2, []), 26) + 'A');
[~, s] = gcd(round(det(key)), 26);
undo = mod(s * round(det(key) * inv(key)), 26);
r = {coded(:)', char(reshape(mod(undo * (coded - 'A'), 26), 1, []) + 'A')};`,
  `
N = 64; t = (0:N-1) / N; x = sin(2*pi*5*t) + 0.5 * cos(2*pi*12*t);
X = fft(x); power = abs(X(1:N/2)).^2 / N; X(abs(X) < 20) = 0;
r = {find(power > 1) - 1, norm(real(ifft(X)) - sin(2*pi*5*t)) < 1e-12, dec2bin(bitxor(5, 12), 6)};`,
];
