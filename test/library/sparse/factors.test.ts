import { describe, expect, test } from 'vitest';
import { failure, run } from '../../support/run';
import { holds, script } from './script';

/** Runs `body` on real and complex matrices A of these shapes, from nearly empty to nearly full. */
function forEachMatrix(shapes, body) {
  return holds(`for shape = ${shapes}', for perColumn = [0.7 3 25], for isComplex = [false true]
  m = shape(1); n = shape(2); A = scattered(m, n, perColumn, isComplex);
${body}
end, end, end`);
}

const SQUARE = '[0 0; 1 1; 2 2; 9 9; 40 40; 150 150]';
const ANY_SHAPE = '[0 3; 3 0; 1 1; 1 6; 6 1; 12 12; 45 20; 20 45; 110 110; 160 70]';
const LAPLACIAN = (side) =>
  `e = ones(${side}, 1); T = spdiags([-e 2*e -e], -1:1, ${side}, ${side}); I = speye(${side});`;

describe('factors meet the residual bound of 30', () => {
  test('Cholesky', () =>
    forEachMatrix(
      SQUARE,
      `A = A' * A + speye(n); A = (A + A') / 2;
      R = chol(A); assert(issparse(R) && istriu(R) && residual(R' * R - A, A) < 30);
      L = chol(tril(A), 'lower'); assert(istril(L) && residual(L * L' - A, A) < 30);
      [R, p, P] = chol(A); assert(p == 0 && issparse(P) && istriu(R) && residual(R' * R - P' * A * P, A) < 30);
      [L, p, s] = chol(A, 'lower', 'vector'); assert(residual(L * L' - A(s, s), A) < 30);`,
    ));

  test('Cholesky stops at the same pivot as the full one, with the rows before it complete', () =>
    forEachMatrix(
      '[2 2; 9 9; 90 90]',
      `A = A' * A + speye(n); A = (A + A') / 2; k = randi(n); A(k, k) = 0;
      [R, p] = chol(A); [~, q] = chol(full(A)); assert(p == q && isequal(size(R), [p - 1, n]));
      assert(residual(R(:, 1:p-1)' * R - A(1:p-1, :), A) < 30);`,
    ));

  test('LU at any shape and rank', () =>
    forEachMatrix(
      ANY_SHAPE,
      `[L, U, P] = lu(A); assert(issparse(L) && istril(L) && istriu(U) && residual(L * U - P * A, A) < 30);
      assert(all(abs(nonzeros(L)) <= 1 + 4 * eps));
      [L, U] = lu(A); assert(residual(L * U - A, A) < 30);
      [L, U, P, Q] = lu(A); assert(istril(L) && istriu(U) && residual(L * U - P * A * Q, A) < 30);
      [L, U, p, q, D] = lu(A, 0.5, 'vector'); B = D \\ A; assert(residual(L * U - B(p, q), B) < 30);`,
    ));

  test('LU with a symmetric pattern, whether or not the diagonal can hold the pivots', () =>
    forEachMatrix(
      SQUARE,
      `for weight = [1e-9 1 8]
        B = A + sprandn(A') + weight * speye(n);
        [L, U, P, Q] = lu(B); assert(istril(L) && istriu(U) && residual(L * U - P * B * Q, B) < 30);
      end`,
    ));

  test('QR at any shape and rank', () =>
    forEachMatrix(
      ANY_SHAPE,
      `[Q, R] = qr(A); I = speye(m); assert(issparse(R) && istriu(R) && isequal(size(R), [m n]));
      assert(residual(Q * R - A, A) < 30 && residual(Q' * Q - I, I) < 30 && isequal(qr(A), R));
      B = randn(m, 2); [C, S] = qr(A, B); assert(isequal(R, S) && residual(Q * C - B, B) < 30);
      B = scattered(m, 4, 2, true); [C, S] = qr(A, B); assert(issparse(C) && residual(Q * C - B, B) < 30);
      [Q, R, P] = qr(A, 'econ'); assert(columns(Q) == min(m, n) && istriu(R) && residual(Q * R - A * P, A) < 30);
      [Q, R, p] = qr(A, 0); assert(residual(Q * R - A(:, p), A) < 30);`,
    ));

  test('QR of a matrix with too many rows for one front', () =>
    holds(`A = sprandn(70000, 20, 0.1); A(:, 1) = 1; b = randn(70000, 1);
    [c, R] = qr(A, b, 0); agree(R \\ c, full(A) \\ b);`));
});

describe('backslash', () => {
  const STRUCTURES = [
    ['spdiags(rand(n, 1) + 1, 0, n, n)', 'division by the diagonal'],
    ['tril(A) + 9 * speye(n)', 'sparse triangular substitution'],
    ['triu(A) + 9 * speye(n); B = B(randperm(n), randperm(n))', 'sparse triangular substitution'],
    ['spdiags(randn(n, 4) + [0 0 2 0], -2:1, n, n)', 'banded LU factorization'],
    ["A' * A + speye(n); B = B + B'", 'sparse Cholesky factorization'],
    ["A + A' + 0.1 * speye(n)", 'sparse LU factorization'],
    ['A + 3 * circshift(speye(n), 7)', 'sparse LU factorization'],
  ];

  test.each(STRUCTURES)('B = %s goes by %s', async (matrix, method) => {
    const { cells } = await run(`n = 60; A = sprandn(n, n, 0.06); B = ${matrix}; B \\ ones(n, 1)`);
    expect(cells[0].outputs[0].origin.method).toBe(method);
    await holds(`n = 60; for isComplex = [false true]
      A = scattered(n, n, 4, isComplex); B = ${matrix}; b = randn(n, 2) + 1i * randn(n, 2);
      solves = @(M, x, b) residual(M * x - b, M) / norm(x, 1) < 30;
      x = B \\ b; assert(~issparse(x) && solves(B, x, b) && solves(B', (b' / B)', b));
      for width = [3 30], S = scattered(n, width, 2, false); X = B \\ S; assert(issparse(X) && solves(B, X, S)); end
      F = decomposition(B); assert(solves(B, F \\ b, b) && solves(B', F' \\ b, b));
      X = inv(B); assert(issparse(X) && solves(B, X, speye(n)));
      assert(abs(det(B) / det(full(B)) - 1) < 1e-9);
      ratio = condest(B) / cond(full(B), 1); assert(ratio > 0.2 && ratio < 1.001);
    end`);
  });

  test('refinement makes up for the small pivots of an indefinite matrix', () =>
    holds(`${LAPLACIAN(30)} b = randn(900, 1);
    for shift = [0.5, 3, 4 - 1e-3, 4 - 1e-6, 4 - 1e-9]
      A = kron(I, T) + kron(T, I) - shift * speye(900);
      x = A \\ b; assert(norm(A * x - b, 1) < 4 * eps * norm(A, 1) * norm(x, 1));
    end`));

  test('a decomposition gives factors that satisfy its equation', () =>
    holds(`A = scattered(30, 30, 4, true) + speye(30);
    F = decomposition(A); assert(residual(F.P * (F.D \\ A) * F.Q - F.L * F.U, F.U) < 30);
    B = A' * A; F = decomposition(triu(B), 'chol', 'upper'); assert(residual(F.P' * B * F.P - F.R' * F.R, B) < 30);
    B = A(:, 1:9); F = decomposition(B); assert(issparse(F.R) && residual(B * F.P - F.Q * F.R, B) < 30);`));

  test('at any shape and rank it gives the least-norm solution that pinv does, and warns of lost rank', async () => {
    const { warnings } =
      await script(`for shape = ${ANY_SHAPE}', for perColumn = [0.7 3 25], for isComplex = [false true]
      A = scattered(shape(1), shape(2), perColumn, isComplex); A = [A, A(:, 1:min(end, 2))]; b = randn(rows(A), 2);
      x = pinv(full(A)) * b; assert(norm(A \\ b - x) <= 1e-7 * norm(x));
      c = randn(columns(A), 1); x = pinv(full(A')) * c; assert(norm(decomposition(A)' \\ c - x) <= 1e-7 * norm(x));
    end, end, end`);
    expect(warnings.join()).toMatch(/rank deficient/);
  });

  test('large least-squares and least-norm problems meet their optimality conditions', () =>
    holds(`n = 700; A = [scattered(2 * n, n, 3, true); speye(n)]; b = randn(3 * n, 1); c = randn(n, 1);
    x = A \\ b; assert(norm(A' * (A * x - b)) < 1e-11 && norm(decomposition(A, 'qr') \\ b - x) < 1e-11);
    y = A' \\ c; assert(norm(A' * y - c) < 1e-11 && norm(A * (A \\ y) - y) < 1e-11);`));

  test('a singular Laplacian warns, and gives the solution without a constant part', async () => {
    const { warnings } = await script(`${LAPLACIAN(34)} T([1 end]) = 1; A = kron(I, T) + kron(T, I);
    b = randn(34^2, 1); x = A \\ b; assert(abs(sum(x)) < 1e-8 && norm(A * x - (b - mean(b))) < 1e-9);`);
    expect(warnings).toEqual([expect.stringMatching(/A is singular.*rank 1155 of 1156/)]);
  });

  test.each([
    ['sparse(hilb(13)) \\ ones(13, 1);', /singular/],
    ['sparse([1 NaN; 2 3]) \\ [1; 2];', /NaN or Inf/],
    ['agree(sparse([1e-30 2e-30; 3 4]) \\ [5e-30; 11], [1; 2]);', /badly scaled/],
    ['agree(inv(sparse([1 2; 2 4])), Inf(2));', /singular/],
    ['chol(sparse([4 1; 2 3]));', /not symmetric/],
  ])('%s warns', async (code, warning) => {
    expect((await script(code)).warnings.join()).toMatch(warning);
  });

  test('chol refuses an indefinite matrix', async () => {
    expect(await failure('chol(sparse([1 2; 2 1]))')).toMatch(/pivot 2/);
  });

  test('the 2-norm of a large Laplacian is its known largest eigenvalue', () =>
    holds(`${LAPLACIAN(30)} A = kron(I, T) + kron(T, I); exact = 4 + 4 * cos(pi / 31);
    agree(norm(A), exact); assert(abs(normest(1i * A) / exact - 1) < 1e-6);`));
});

describe('orders', () => {
  test('each is a permutation, for any pattern', () =>
    forEachMatrix(
      SQUARE,
      `if n > 100, A(:, 5) = 1; A(7, :) = 1; end
      for f = {@amd, @colamd, @symamd, @symrcm, @colperm}, agree(sort(f{1}(A)), 1:n); end`,
    ));

  test('they cut the fill and the band of a shuffled grid', () =>
    holds(`${LAPLACIAN(40)} A = kron(I, T) + kron(T, I); natural = nnz(chol(A)); naturalQr = nnz(qr(A));
    s = randperm(1600); A = A(s, s);
    p = amd(A); assert(nnz(chol(A(p, p))) < 0.4 * natural);
    assert(nnz(qr(A(:, colamd(A)))) < 0.7 * naturalQr);
    p = symrcm(A); assert(bandwidth(A(p, p)) <= 41);`));

  test('the structural rank is the rank with random values, and the tree is read off the factor', () =>
    forEachMatrix(
      '[5 5; 30 18; 18 30]',
      `assert(sprank(A) == rank(full(A)));
      p = dmperm(A); j = find(p); assert(all(A(p(j) + m * (j - 1))) && numel(unique(p(j))) == numel(j));
      G = spones(A)' * spones(A); G = 99 * n * speye(n) - G; [found, parent] = max(tril(chol(G)', -1) ~= 0);
      agree(etree(G), full(found) .* parent); agree(etree(A, 'col'), etree(G));`,
    ));
});
