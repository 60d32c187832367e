import { describe, expect, test } from 'vitest';
import { failure, run } from '../../support/run';
import { holds, script } from './script';

const OPERANDS = `m = randi(7) - (trial < 4); n = randi(7) - (trial == 3); kind = kinds(randi(numel(kinds)));
  a = sample(m, n, kind); b = sample(m, n, kinds(randi(numel(kinds)))); F = sample(m, n, kind);
  row = sample(1, n, 1); column = sample(m, 1, 1); G = sample(n, 3, kind); s = randi(5) - 3;
  I = ceil(m * rand(1, randi(5) * (m > 0))); J = ceil(n * rand(1, randi(5) * (n > 0)));
  K = ceil(m * n * rand(2, randi(4) * (m * n > 0)));`;

/** `steps` sets r from A and B, which are full the first time and sparse the second. */
function agreement(steps, staysSparse, kinds) {
  return script(
    `kinds = ${kinds};
for trial = 1:20
  ${OPERANDS}
  A = a; B = b; S = @(x) x; ${steps}; expected = r;
  A = sparse(a); B = sparse(b); S = @sparse; ${steps};
  agree(r, expected);
  assert(issparse(r) == ${staysSparse} || numel(a) <= 1 || isempty(r), 'the result is stored the other way');
  assert(nnz(r) == nnz(full(r)), 'a zero is stored');
  assert(isequaln(full(A0), a), 'the argument changed');
end`.replaceAll('S = @sparse;', 'S = @sparse; A0 = A;'),
  );
}

const lines = (text) => text.split(/\s*(?:\n|¦)\s*/).filter(Boolean);
const ANY = '1:4';
const FINITE = '1:3';

const SPARSE_RESULTS = [
  [
    ANY,
    `A + B ¦ A - B ¦ A .* B ¦ A .* F ¦ F .* A ¦ A .* row ¦ S(column) .* A ¦ A ./ column ¦ A ./ B ¦ s ./ A ¦ A / s ¦ s * A
     A + S(row) ¦ S(column) - S(row) ¦ A .^ 2 ¦ A .^ s ¦ -A ¦ +A ¦ A' ¦ A.' ¦ abs(A) ¦ real(A) ¦ imag(A) ¦ conj(A) ¦ sqrt(A)
     cos(A) ¦ exp(A) ¦ round(A / 3) ¦ isnan(A) ¦ isfinite(A) ¦ double(A) ¦ A == B ¦ A ~= B ¦ A < s ¦ A >= F ¦ row > A
     A(:) ¦ A(I, J) ¦ A(:, J) ¦ A(I, :) ¦ A(K) ¦ A(B ~= 0) ¦ A(end:-1:1, 1:2:end) ¦ A(2:end, :) ¦ A(1:2:end) ¦ A(:, :, 1)
     [A, B] ¦ [A; F; row] ¦ [A, []; B] ¦ cat(2, column, A) ¦ blkdiag(A, F, B) ¦ repmat(A, 2, 3) ¦ reshape(A, n, m)
     repelem(A, 2, 3) ¦ repelem(A, mod(1:m, 3), 2)
     triu(A, s) ¦ tril(A, s) ¦ diag(A, s) ¦ diag(S(row), s) ¦ flipud(A) ¦ fliplr(A) ¦ flip(A) ¦ rot90(A, s)
     circshift(A, [s 1]) ¦ circshift(A, s) ¦ permute(A, [2 1]) ¦ sum(A) ¦ sum(A, 2) ¦ sum(A, 'all') ¦ sum(A, 3)
     sum(A, 'omitnan') ¦ mean(A) ¦ mean(A, 2, 'omitnan') ¦ any(A) ¦ all(A, 2) ¦ max(A) ¦ min(A, [], 2)
     max(A, [], 'all') ¦ max(A, [], 1, 'includenan') ¦ max(A, B) ¦ min(A, s) ¦ cumsum(A) ¦ cumsum(A, 2) ¦ sort(A)`,
  ],
  [
    FINITE,
    `A * B' ¦ A' * B ¦ (A * A')^2 ¦ kron(A, B) ¦ kron(F, A) ¦ A & B ¦ A | F ¦ xor(A, B) ¦ ~A ¦ prod(A) ¦ sumsq(A, 2)
     diff(A) ¦ diff(A, 2, 2) ¦ dot(A, B) ¦ var(A) ¦ std(A, 1, 2) ¦ var(A, [], 'all') ¦ mod(real(A), 3) ¦ logical(real(A))`,
  ],
];

const FULL_RESULTS = `A + F ¦ F - A ¦ A + s ¦ A * G ¦ F' * A ¦ nnz(A) ¦ nonzeros(A) ¦ find(A) ¦ find(A, 2, 'last') ¦ trace(A * A')
  norm(A, 1) ¦ norm(A, Inf) ¦ norm(A, 'fro') ¦ norm(A) ¦ norm(A(:), 3) ¦ vecnorm(A) ¦ vecnorm(A, 1, 2) ¦ isreal(A) ¦ isequal(A, B)
  isequal(A, a) ¦ issymmetric(A.' * A) ¦ ishermitian(A) ¦ isdiag(A) ¦ istriu(A) ¦ istril(A) ¦ bandwidth(A, 'upper')
  det(A * A' / 9) ¦ F(B ~= 0)`;

const ASSIGNMENTS = `A(I, J) = s ¦ A(I, J) = b(I, J) ¦ A(I, :) = B(I, :) ¦ A(:, J) = 0 ¦ A(K) = B(K) ¦ A(B ~= 0) = s ¦ A(:) = B
  A(m + 2, n + 1) = 1 ¦ A(:, end + 1) = column ¦ A(I, :) = [] ¦ A(:, J) = [] ¦ A(K) = [] ¦ A(I, J) = A(I, J) + B(I, J)
  for k = K(:)', A(k) = A(k) + b(k); end ¦ A(1, 1) = 1; old = A; A(1, 1) = 0; A(2, 2) = 1; old(2, 1) = 1; A = [old(:); A(:)]
  A = repmat(A, 12, 12); A(repmat(I, 1, 40), repmat(J, 1, 40)) = b(flip(repmat(I, 1, 40)), repmat(J, 1, 40))
  A = repmat(A, 12, 12); A(end:-1:1) = repmat(B, 12, 12) ¦ A = repmat(A, 12, 12); A(:, :) = s`;

describe('a sparse operation agrees with its full form', () => {
  for (const [kinds, expressions] of SPARSE_RESULTS) {
    test.each(lines(expressions))('%s is sparse', (expression) => agreement(`r = ${expression}`, true, kinds));
  }
  test.each(lines(FULL_RESULTS))('%s is full', (expression) => agreement(`r = ${expression}`, false, FINITE));
  test.each(lines(ASSIGNMENTS))('%s', (statement) =>
    Promise.all(['1:2', '3'].map((kinds) => agreement(`${statement}; r = A`, true, kinds))),
  );
  test.each([
    '[~, r] = max(A)',
    '[~, r] = min(A, [], 2)',
    "[~, r] = max(A, [], 2, 'linear')",
    '[i, j, v] = find(A); r = [i, j, v]',
  ])('%s', (statement) => agreement(statement, false, ANY));
});

describe('building', () => {
  test('triplets at one place add up, as in accumarray', () =>
    holds(`for count = [0 5 400]
      i = randi(9, count, 1); j = randi(4, count, 1); v = randi(5, count, 1) - 3;
      agree(sparse(i, j, v, 9, 4), accumarray([i j], v, [9 4]));
    end`));

  test('spdiags cuts diagonals as MATLAB documents, and takes them out again', () =>
    holds(`B = reshape(1:9, 3, 3);
    agree(spdiags(B, -1:1, 3, 3), [4 8 0; 1 5 9; 0 2 6]);
    agree(spdiags(B, -1:1, 4, 3), [4 8 0; 1 5 9; 0 2 6; 0 0 3]);
    agree(spdiags(B, -1:1, 3, 4), [4 7 0 0; 2 5 8 0; 0 3 6 9]);
    agree(spdiags([-1 2 -1], -1:1, 3, 3), toeplitz([2 -1 0]));
    agree(spdiags([7; 8; 9], 0, sparse(ones(3))), ones(3) + diag(6:8));
    for shape = [5 5; 7 3; 3 7]'
      A = scattered(shape(1), shape(2), 2, true); [B, d] = spdiags(A);
      assert(isequal(spdiags(B, d, shape(1), shape(2)), A));
    end`));

  test('random matrices have the density, pattern and symmetry asked for', () =>
    holds(`assert(nnz(sprand(300, 200, 0.01)) == 600 && nnz(sprandn(20, 20, 0.9)) == 360);
    v = nonzeros(sprandn(1e5, 1e5, 1e-6)); assert(abs(mean(v)) < 0.05 && abs(std(v) - 1) < 0.05);
    S = sprand(9, 9, 0.3); assert(isequal(spones(sprandn(S)), spones(S)) && issymmetric(sprandsym(40, 0.1)));`));
});

describe('size', () => {
  test('work on a million rows and columns follows the nonzeros', () =>
    holds(`n = 1e6; S = sparse([1 n 7], [1 n 9], [2 -3 5], n, n);
    assert(sum(S(:)) == 4 && max(abs(S(:))) == 5 && S(n * n) == -3 && isequal(find(S < 0), n * n));
    assert(isequal(reshape(S(:), n, n), S) && nnz(S * S' + S) == 4 && nnz([S; S]) == 6);
    S(S > 0) = 1; S(3, :) = []; assert(isequal(nonzeros(S), [1; 1; -3]) && S(6, 9) == 1);`));

  test('a long loop of assignments, past many merges of its edits, gives what triplets give', () =>
    holds(`n = 6000; S = sparse(n, n); i = randi(n, n, 1); j = randi(20, n, 1);
    for k = 1:n, S(i(k), j(k)) = S(i(k), j(k)) + k; end
    assert(isequal(S, sparse(i, j, 1:n, n, n)));`));

  test('long rows and columns are read and written among pending edits, and copies stay as they were', () =>
    holds(`F = sample(1100, 40, 2);
    for turn = 1:2
      S = sparse(F);
      for k = 1:60
        i = randi(rows(F)); J = randi(columns(F) + 1, 1, 2); v = sample(rows(F), 2, 1);
        if turn == 2, i = randi(rows(F) + 1, 2, 1); J = randi(columns(F)); v = sample(2, columns(F), 1); end
        old = S; before = F; F(i, J) = k; S(i, J) = k;
        if turn == 1, F(:, J) = v; S(:, J) = v; F(:, J(1)) = 0; S(:, J(1)) = 0; agree(S(:, J), F(:, J)); agree(old(:, 3), before(:, 3));
        else, F(i, :) = v; S(i, :) = sparse(v); agree(S([i; 3], end:-1:1), F([i; 3], end:-1:1)); end
      end
      assert(isequal(S, F) && isequal(old, before));
      F = F.';
    end`));

  test.each([
    ['svd(S)', /svd has no sparse form.*80 GB.*\n.*svds/],
    ['S + 1', /fills in every zero/],
    ['cos(S)', /does not keep zeros zero.*\n.*spfun/],
    ['S == 0', /== does not keep zeros zero/],
    ['S / 0', /does not keep zeros zero/],
    ['sort(S)', /sort has no sparse form/],
    ['kron(S, S)', /too large/],
    ['S(:, :) = 1', /too large/],
    ['inv(S + circshift(S, 1) / 2 + circshift(S, -1) / 2 + S / 1e6)', /inverse of a sparse matrix/],
    ['S(1, 1, 2) = 1', /two dimensions/],
    ['sparse([0 1], [1 1], 1)', /Indices start at 1/],
    ['sparse(3, 1, 1, 2, 2)', /row index 3, but the matrix has 2 rows/],
    ['sprand(3, 3, 2)', /density from 0 to 1/],
  ])('%s is refused with its reason', async (code, message) => {
    expect(await failure(`S = speye(1e5); ${code};`)).toMatch(message);
  });
});

test('it prints as a list of its nonzeros, and shows their pattern', async () => {
  const [{ output, outputs }] = (await run('S = sparse([1 3], [1 2], [4 -0.5], 3, 2)\nZ = sparse(2, 2)')).cells;
  expect(output).toMatch(/3×2 sparse double matrix \(2 nonzeros\)\n\n +\(1,1\) +4\n +\(3,2\) +-0.5\n/);
  expect(output).toContain('All zero sparse: 2×2');
  const { cells, count } = outputs[0].value.exhibit().data;
  expect([Array.from(cells, Math.sign), count]).toEqual([[1, 0, 0, 0, 0, 1], '2 nonzeros']);
});
