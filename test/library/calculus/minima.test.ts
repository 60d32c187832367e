import { holds, refuses } from '../../support/claims';

holds(
  "fminunc finds the floor of Rosenbrock's valley from near and far, and its curvature",
  `f = @(p) 100 * (p(2) - p(1)^2)^2 + (1 - p(1))^2;
   for start = [-1.2 1; 30 -40; 1 1]', near(fminunc(f, start), [1; 1], 1e-6); end
   [~, ~, flag, ~, ~, H] = fminunc(f, [0 0]); assert(flag == 1); near(H, [802 -400; -400 200], 1e-4);`,
);

holds(
  'fminunc takes a gradient, and minima of any scale',
  `A = gallery('lehmer', 20); b = randn(20, 1);
   near(fminunc(@(x) deal(x' * A * x / 2 - b' * x, A * x - b), 0 * b, optimset('GradObj', 'on')), A \\ b, 1e-6);
   near(fminunc(@(x) 1e-12 * (x - 3)^2, 0), 3, 1e-6); near(fminunc(@(x) 1e9 + (x - 5e4)^2, 0), 5e4, 1e-6);
   near(fminunc(@(x) x - log(x), 9), 1, 1e-6);`,
);

holds('fminunc warns of a function without a floor', 'fminunc(@(x) x(1) + x(2)^2, [0 1]);', /did not converge/);
holds(
  'fminunc warns of a wrong gradient',
  "fminunc(@(x) deal(x^2, -2 * x), 1, optimset('GradObj', 'on'));",
  /check it/,
);

holds(
  'linprog meets the conditions of Karush, Kuhn and Tucker, which prove an optimum',
  `for trial = 1:60
     n = randi(8); A = randi([-3 3], randi(9), n) .* 10 .^ randi([-2 2], 1, n); E = randi([-2 2], randi(3) - 1, n); E = [E; 2 * E];
     inside = randi([-2 2], n, 1); b = A * inside + randi([0 1], rows(A), 1); e = E * inside;
     low = inside - randi([0 3], n, 1); high = inside + randi([0 3], n, 1); f = -A' * rand(rows(A), 1);
     if trial > 30, low(rand(n, 1) < 0.5) = -Inf; high(rand(n, 1) < 0.5) = Inf; else, f = randn(n, 1); end
     [x, value, flag, ~, l] = linprog(f, A, b, E, e, low, high); assert(flag == 1);
     assert(all([A * x - b; abs(E * x - e); low - x; x - high] < 1e-8)); assert(all([l.ineqlin; l.lower; l.upper] >= 0));
     assert(norm(f + A' * l.ineqlin + E' * l.eqlin - l.lower + l.upper) < 1e-8); assert(abs(l.ineqlin' * (A * x - b)) < 1e-7);
     assert(abs(value - f' * x) < 1e-9);
   end`,
);

holds(
  "linprog does not cycle on Beale's example, and tells the two ways to have no optimum",
  `[~, value] = linprog([-0.75 150 -0.02 6], [0.25 -60 -0.04 9; 0.5 -90 -0.02 3; 0 0 1 0], [0 0 1], [], [], zeros(4, 1));
   near(value, -0.05, 1e-14);
   [x, ~, flag] = linprog([1 1], [1 1; -1 -1], [1; -1.000001]); assert(isempty(x) && flag == -2);
   [x, ~, flag] = linprog([1 1], [1 -1], 1); assert(isempty(x) && flag == -3);
   near(linprog([1 -1], [], [], [], [], [0 0], [2 3]), [0; 3], 0); near(linprog([-1e9 -1e-3], eye(2), [1 1], [], [], [0 0]), [1; 1], 0);`,
);

holds('linprog warns if its flag is not taken', 'linprog(1, [1; -1], [0; -1]);', /no point meets/);

refuses([['linprog([1 1], [1 2 3], 1)', /2 columns/]]);
