import { holds, refuses } from '../../support/claims';

holds(
  "regress gives the published fit of Anscombe's first set",
  `x = [10 8 13 9 11 14 6 4 12 7 5]'; y = [8.04 6.95 7.58 8.81 8.33 9.96 7.24 4.26 10.84 4.82 5.68]'; X = [x.^0 x];
   [b, bint, r, rint, stats] = regress([y; NaN], [X; 1 1]);
   near(b, [3.0001; 0.5001], 1e-4); near(bint, [0.4557 5.5444; 0.2334 0.7668], 1e-4); near(r(1:11), y - X * b, 1e-13);
   near(stats ./ [0.6665 17.99 0.00217 1.5292], ones(1, 4), 1e-3); assert(isnan(r(12)));
   [~, ~, ~, ~, without] = regress(y(2:11), X(2:11, :)); leverage = X(1, :) / (X' * X) * X(1, :)';
   near(diff(rint(1, :)) / 2, 2.262157 * sqrt(without(4) * (1 - leverage)), 1e-6);`,
);

holds(
  'regress drops a dependent column, and says so',
  'X = [1 1 2; 1 2 3; 1 4 5; 1 5 6]; b = regress([3; 5; 9; 11], X); assert(nnz(b) == 2); near(X * b, [3; 5; 9; 11], 1e-14);',
  /dependent \(rank 2 of 3\)/,
);

holds(
  'randsample draws different items, or by weights',
  `assert(isequal(sort(randsample(6, 6)), (1:6)')); assert(isequal(sort(randsample('cab', 3)), 'abc'));
   counts = accumarray(randsample(4, 20000, true, [1 0 3 4]), 1); near(counts / 20000, [1; 0; 3; 4] / 8, 0.03); assert(counts(2) == 0);`,
);

holds(
  'normrnd and unifrnd scale the streams of randn and rand',
  'rng(2); x = [normrnd([1 2], 3); unifrnd(5, 9, 1, 2)]; rng(2); near(x, [[1 2] + 3 * randn(1, 2); 5 + 4 * rand(1, 2)], 0);',
);

refuses([
  ['regress([1 1; 1 2], [1; 2])', /the matrix second/],
  ['randsample(3, 4)', /4 different items from 3/],
]);
