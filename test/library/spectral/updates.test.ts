import { describe } from 'vitest';
import { holds, refuses } from '../../support/claims';

describe.each([
  ['real', 'draw = @randn;'],
  ['complex', 'draw = @(m, n) randn(m, n) + 1i * randn(m, n);'],
])('of %s matrices', (_, draw) => {
  holds(
    'cholupdate gives the factor that chol does, up and down',
    `${draw} for n = [1 2 7]
       B = draw(n, n); A = B' * B + eye(n); x = draw(n, 1); R = cholupdate(chol(A), x);
       near(R, chol(A + x * x'), 1e-13); near(cholupdate(R, x, '-'), chol(A), 1e-13);
       [S, p] = cholupdate(R, 100 * x, '-'); assert(p == 1 && isequal(S, R));
     end`,
  );

  holds(
    'the updates of QR factor the changed matrix',
    `${draw} for sizes = [2 2; 6 4; 3 5; 4 1]'
       m = sizes(1); n = sizes(2); A = draw(m, n); u = draw(m, 1); v = draw(n, 1); [Q, R] = qr(A); F = cell(5, 3);
       [F{1, 1:2}] = qrupdate(Q, R, u, v); F{1, 3} = A + u * v';
       [F{2, 1:2}] = qrinsert(Q, R, 2, u); F{2, 3} = [A(:, 1) u A(:, 2:n)];
       [F{3, 1:2}] = qrinsert(Q, R, 2, v.', 'row'); F{3, 3} = [A(1, :); v.'; A(2:m, :)];
       [F{4, 1:2}] = qrdelete(Q, R, 1); F{4, 3} = A(:, 2:n);
       [F{5, 1:2}] = qrdelete(Q, R, 2, 'row'); F{5, 3} = A([1 3:m], :);
       for k = 1:5, [Q, R, B] = F{k, :}; near(Q * R, B, 1e-14); near(Q' * Q, eye(rows(B)), 1e-14); assert(istriu(R)); end
     end`,
  );

  holds(
    'ordschur brings the chosen eigenvalues first, and keeps the matrix',
    `${draw} A = draw(12, 12); [U, T] = schur(A); e = ordeig(T); near(sort(abs(e)), sort(abs(eig(A))), 1e-12);
     [V, S] = ordschur(U, T, 'lhp'); near(V * S * V', A, 1e-13); near(V' * V, eye(12), 1e-13);
     near(ordeig(S), [e(real(e) < 0); e(real(e) >= 0)], 1e-12); assert(isreal(S) == isreal(A));
     [V, S] = ordschur(U, T, round(abs(e))); assert(issorted(-round(abs(ordeig(S))))); near(V * S * V', A, 1e-13);`,
  );

  holds(
    'gsvd factors both matrices at any shape, even where one is far smaller',
    `${draw} for sizes = [5 4 3; 3 3 3; 2 5 4; 5 2 4; 2 2 3; 2 1 5; 1 1 1]', for scale = [1 1e-9 1e9]
       A = draw(sizes(1), sizes(3)); B = scale * draw(sizes(2), sizes(3)); [U, V, X, C, S] = gsvd(A, B);
       near([U * C * X'; V * S * X'], [A; B], 1e-14); near(C' * C + S' * S, eye(columns(C)), 1e-14);
       near(U' * U, eye(rows(A)), 1e-14); near(V' * V, eye(rows(B)), 1e-14); assert(issorted(gsvd(A, B)));
       [U, V, X, C, S] = gsvd(A, B, 0); near([U * C * X'; V * S * X'], [A; B], 1e-14);
     end, end
     A = draw(5, 3); B = draw(3, 3); near(gsvd(A, B), flip(svd(A / B)), 1e-12);`,
  );

  holds(
    'funm agrees with expm, also on clustered and defective eigenvalues',
    `${draw} P = draw(6, 6);
     for A = {P, P * (diag([1 3 1.01 3 1 -2]) + triu(ones(6), 1)) / P, gallery('jordbloc', 4, 0)}
       A = A{1}; F = funm(A, @(x, k) 2^k * exp(2 * x)); near(F, expm(2 * A), 1e-10);
       near(funm(A, @cos) + 1i * funm(A, @sin), expm(1i * A), 1e-10); near(funm(A, @cosh) + funm(A, @sinh), expm(A), 1e-10);
     end
     near(funm(P, @(x) x^3 + 1), P^3 + eye(6), 1e-12); assert(isreal(funm(P, @cos)) == isreal(P));`,
  );

  holds(
    'minres solves an indefinite system with the residuals of gmres',
    `${draw} B = draw(30, 30); A = B + B'; b = draw(30, 1);
     [x, flag, ~, ~, history] = minres(A, b, 1e-12, 200); assert(flag == 0); near(x, A \\ b, 1e-9);
     [~, ~, ~, ~, best] = gmres(A, b, [], 1e-12, 30); near(history(1:10), best(1:10), 1e-10);
     [x, flag] = minres(@(v) A * v, b, 1e-12, 300, diag(1:30)); assert(flag == 0); near(x, A \\ b, 1e-9);`,
  );

  holds(
    'bicg and cgs solve a system that is not symmetric, in as many steps as it has unknowns',
    `${draw} A = draw(8, 8) + 6 * eye(8); b = draw(8, 1);
     for solver = {@bicg, @cgs}, for M = {[], triu(A)}
       [x, flag] = solver{1}(A, b, 1e-9, 8, M{1}); assert(flag == 0); near(x, A \\ b, 1e-8);
     end, end`,
  );
});

refuses([
  ["cholupdate(eye(2), [2; 0], '-')", /not positive definite/],
  ['[Q, R] = qr(ones(3, 2), 0); qrupdate(Q, R, [1; 1; 1], [1; 1])', /square Q/],
  ['ordschur(eye(3), magic(3), [1 0 0])', /Schur form/],
  ['funm([1 1; 0 1], @tan)', /needs the derivatives/],
  ['minres([1 2; 3 4], [1; 1])', /not symmetric/],
]);
