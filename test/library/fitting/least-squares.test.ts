import { describe } from 'vitest';
import { holds, refuses } from '../../support/claims';

describe('lscov', () => {
  holds(
    'weights and covariances give what the normal equations give',
    `for z = [0 1i]
      A = randn(9, 3) + z * randn(9, 3); b = randn(9, 1); w = rand(9, 1) + 0.1; G = randn(9) + z * randn(9);
      for given = {w, diag(1 ./ w), G * G' + eye(9)}
        V = full(given{1}); if isvector(V), V = full(diag(1 ./ w)); end
        [x, stdx, mse, S] = lscov(A, b, given{1});
        N = inv(A' * (V \\ A)); r = b - A * x;
        near(x, N * A' * (V \\ b), 1e-12), near(mse, r' * (V \\ r) / 6, 1e-12)
        near(S, N * mse, 1e-12), near(stdx, sqrt(diag(N) * mse), 1e-12)
      end
    end`,
  );
  holds(
    'a variance of zero makes its equation exact',
    'x = lscov([1 0; 1 1; 1 2], [1; 3; 2], full(diag([0 1 1]))); near(x, [1; 0.8], 1e-14)',
  );
  holds(
    'a sparse matrix stays sparse',
    'n = 5000; x = lscov([speye(n); speye(n)], [ones(n, 1); zeros(n, 1)], [3 * ones(n, 1); ones(n, 1)]); near(x, 0.75 * ones(n, 1), 1e-13)',
  );
  holds('dependent columns warn', 'near(lscov(ones(3, 2), [1; 2; 3], [1 1 1]), [1; 1], 1e-14)', /rank deficient/);
});

describe('lsqnonneg', () => {
  holds(
    'meets the optimality conditions at any shape, rank and scaling',
    `for trial = 1:60
      m = randi(25); n = randi(25); C = randn(m, n); d = randn(m, 1);
      if mod(trial, 3) == 0, C = [C, C(:, 1), zeros(m, 1)]; end
      if mod(trial, 4) == 0, C = C .* 10 .^ (6 * randn(1, size(C, 2))); end
      [x, resnorm, r, flag, ~, lambda] = lsqnonneg(C, d);
      slope = C' * (d - C * x) ./ max(vecnorm(C, 2, 1)', 1e-300);
      assert(flag == 1 && all(x >= 0) && all(slope < 1e-10) && all(abs(slope(x > 0)) < 1e-10))
      near(lambda, C' * r, 1e-12), near(resnorm, r' * r, 1e-12)
    end`,
  );
  holds(
    'a first guess changes nothing',
    'C = rand(8, 5); d = rand(8, 1); near(lsqnonneg(C, d, ones(5, 1)), lsqnonneg(C, d), 1e-12)',
  );
  holds('running out warns', "lsqnonneg(eye(3), [1; 2; 3], optimset('MaxIter', 1));", /did not converge/);
});

describe('lsqnonlin', () => {
  // The problems and minima of Moré, Garbow and Hillstrom, "Testing unconstrained optimization software" (1981).
  holds('Rosenbrock', 'near(lsqnonlin(@(x) [10 * (x(2) - x(1)^2), 1 - x(1)], [-1.2 1]), [1 1], 1e-12)');
  holds(
    'Powell, badly scaled',
    'x = lsqnonlin(@(x) [1e4 * x(1) * x(2) - 1; exp(-x(1)) + exp(-x(2)) - 1.0001], [0; 1]); near(x ./ [1.098e-5; 9.106], [1; 1], 1e-3)',
  );
  holds(
    'Brown, badly scaled',
    'x = lsqnonlin(@(x) [x(1) - 1e6; x(2) - 2e-6; x(1) * x(2) - 2], [1; 1]); near(x ./ [1e6; 2e-6], [1; 1], 1e-10)',
  );
  holds(
    'Powell, whose Jacobian is singular at the answer',
    '[x, ~, ~, flag] = lsqnonlin(@(x) [x(1) + 10 * x(2); sqrt(5) * (x(3) - x(4)); (x(2) - 2 * x(3))^2; sqrt(10) * (x(1) - x(4))^2], [3; -1; 0; 1]); assert(flag > 0 && norm(x) < 1e-6)',
    /do not determine/,
  );
  holds(
    'Meyer',
    `t = 45 + 5 * (1:16); y = [34780 28610 23650 19630 16370 13720 11540 9744 8261 7030 6005 5147 4427 3820 3307 2872];
    [~, least] = lsqcurvefit(@(x, t) x(1) * exp(x(2) ./ (t + x(3))), [0.02 4000 250], t, y); near(least, 87.9458, 1e-6)`,
  );
  holds(
    'Brown and Dennis, with a large residual',
    't = (1:20) / 5; [~, least] = lsqnonlin(@(x) (x(1) + t * x(2) - exp(t)).^2 + (x(3) + x(4) * sin(t) - cos(t)).^2, [25 5 -5 -1]); near(least, 85822.2, 1e-6)',
  );
  holds(
    'weights, a Jacobian and bounds agree with the linear solvers',
    `A = randn(12, 4); b = randn(12, 1); w = rand(12, 1); f = @(x) A * x - b; x0 = zeros(4, 1);
    near(lsqnonlin(f, x0, 'Weights', w), lscov(A, b, w), 1e-9)
    near(lsqnonlin(f, x0, 'Weights', w, 'Jacobian', @(x) A), lscov(A, b, w), 1e-12)
    function [r, J] = both(x, A, b), r = A * x - b; J = A; end
    near(lsqnonlin(@(x) both(x, A, b), x0, [], [], optimoptions('lsqnonlin', 'SpecifyObjectiveGradient', true)), A \\ b, 1e-12)
    for trial = 1:20
      A = randn(12, 6) + 2; b = randn(12, 1) + 5;
      [x, ~, r, ~, ~, lambda] = lsqnonlin(@(x) A * x - b, 3 * rand(6, 1), zeros(6, 1));
      near(x, lsqnonneg(A, b), 1e-7), assert(norm(lambda.lower - 2 * A' * r) < 1e-5)
    end`,
  );
  holds(
    'never steps outside the bounds',
    'function r = inside(x), assert(x >= 1 && x <= 2); r = x - 5; end\nassert(lsqnonlin(@inside, 0, 1, 2) == 2)',
  );
  holds('steps back from where the function is complex', 'near(lsqnonlin(@(x) log(x) + 5, 10), exp(-5), 1e-10)');
  holds(
    'fits real parameters to complex data',
    'w = 1:5; near(lsqnonlin(@(p) p(1) ./ (1 + 1i * p(2) * w) - 3 ./ (1 + 0.5i * w), [1 1]), [3 0.5], 1e-10)',
  );
  holds(
    'a parameter far from zero with a narrow effect',
    't = 1e9 + (-20:20); near(lsqcurvefit(@(p, t) exp(-((t - p) / 8).^2), 1e9 + 4, t, exp(-((t - 1e9) / 8).^2)) - 1e9, 0, 1e-5)',
  );
  holds(
    'a parameter whose best value is zero',
    "t = (-3:3)'; y = 5 + t.^2; near(lsqnonlin(@(p) p(1) + p(2) * t - y, [1; 1]), [9; 0], 1e-8)",
  );
  holds(
    'running out warns',
    "lsqnonlin(@(x) [10 * (x(2) - x(1)^2), 1 - x(1)], [-1.2 1], 'MaxIter', 2);",
    /did not converge/,
  );
  holds(
    'a poor start ends at the answer or says that it did not',
    `t = (0:9)'; y = 2.5 * exp(-0.3 * t);
    for start = [1 1; 0 0; 10 -5; -1 2; 100 0.5; 1 3; 1 5]'
      [p, ~, ~, flag] = lsqnonlin(@(p) p(1) * exp(p(2) * t) - y, start);
      if flag > 0 || start(2) < 3, near(p, [2.5; -0.3], 1e-9), end
    end`,
  );
  holds('a wrong Jacobian warns', "lsqnonlin(@(x) x - 3, 1, 'Jacobian', @(x) -1);", /Jacobian/);
  holds('a spare parameter warns', 'lsqnonlin(@(p) p(1) * p(2) * (1:4) - [2 4 7 8], [1 3]);', /do not determine/);
  holds('a start on a plateau warns', 'lsqnonlin(@(p) exp(-p * (1:3)) - 0.5, 1e4);', /do not determine/);
});

refuses([
  ['lscov(ones(3, 1), ones(3, 1), [1 -1 1])', /zero or more/],
  ['lscov(ones(3, 1), ones(3, 1), [1 1])', /each of the 3 rows/],
  ['lscov(ones(2, 1), [1; 2], [1 2; 2 1])', /negative eigenvalue/],
  ['lscov(ones(2, 1), [1; 2], zeros(2))', /must hold exactly/],
  ['lsqnonneg([1 NaN], 1)', /NaN/],
  ['lsqnonneg(1i, 1)', /real/],
  ['lsqnonlin(@(x) 1 / x, 0)', /cannot start/],
  ['lsqnonlin(@(x) x, 1, 2, 1)', /no room/],
  ["lsqnonlin(@(x) x, 1, 'Tol', 1)", /no option 'Tol'/],
  ["lsqnonlin(@(x) [x; x], 1, 'Jacobian', @(x) 1)", /2×1 Jacobian/],
  ["lsqcurvefit(@(p, x) p * x', 1, 1:3, 1:3)", /size of/],
]);
