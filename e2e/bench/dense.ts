// Dense work. Each check looks at the result through a random vector, or at its first column.
import type { Section } from './harness/bench';
import { comparison, type Peer, type Workload } from './harness/compare';
import type { Kind } from './peers/problems';

const gap = (left: string, right: string): string => `norm(${left} - ${right}) / norm(${right})`;

export function product(m: number, k = m, n = m): Workload {
  return {
    name: m === k && k === n ? `\`A*B\`, n = ${n}` : `\`A*B\`, ${m}×${k} by ${k}×${n}`,
    setup: `A = rand(${m}, ${k}); B = rand(${k}, ${n}); x = rand(${n}, 1);`,
    work: 'C = A * B;',
    error: gap('C * x', "sum(A .* sum(B .* x', 2)', 2)"),
    problem: { kind: 'product', sizes: [m, k, n] },
  };
}

function solve(m: number, n = m): Workload {
  return {
    name: m === n ? `\`A\\b\`, n = ${n}` : `\`A\\b\`, least squares, ${m}×${n}`,
    setup: `A = rand(${m}, ${n}); b = rand(${m}, 1);`,
    work: 'x = A \\ b;',
    error: gap("A' * (A * x)", "A' * b"),
    problem: { kind: 'solve', sizes: [m, n] },
  };
}

const SYMMETRIC = "A = A + A';";

/** Work on one square matrix, which `prepare` may change first. */
function square(call: string, kind: Kind, n: number, error: string, prepare = ''): Workload {
  return {
    name: `\`${call}\`, n = ${n}`,
    setup: `A = rand(${n}); x = rand(${n}, 1); ${prepare}`,
    work: `${call};`,
    error,
    problem: { kind, sizes: [n] },
  };
}

const inverse = (n: number) => square('X = inv(A)', 'inverse', n, gap('A * (X * (A * x))', 'A * x'));
const cholesky = (n: number) =>
  square('R = chol(A)', 'cholesky', n, gap("R' * (R * x)", 'A * x'), `${SYMMETRIC} A = A + ${n} * eye(${n});`);
const qr = (n: number) => square('[Q,R] = qr(A)', 'qr', n, gap('Q * (triu(R) * x)', 'A * x'));
const svd = (n: number) => square('[U,S,V] = svd(A)', 'svd', n, gap("U * (S * (V' * x))", 'A * x'));

function eigen(n: number, symmetric: boolean): Workload {
  const kind = symmetric ? 'symmetricEigen' : 'generalEigen';
  const workload = square('[V,D] = eig(A)', kind, n, gap('V * (D * x)', 'A * (V * x)'), symmetric ? SYMMETRIC : '');
  return { ...workload, name: `${workload.name}, ${symmetric ? 'symmetric' : 'general'}` };
}

function complex({ name, setup, work, error }: Workload): Workload {
  return { name: `${name}, complex`, setup: `${setup} A = A + 1i * rand(size(A));`, work, error };
}

const population: Workload = {
  name: '100 × `B.*(R - I*B) + B*D - B*e`, B 700×30',
  setup: 'I = rand(700); B = rand(700, 30); R = rand(700, 30); D = rand(30); e = 0.1; b = B(:, 1);',
  work: 'for step = 1:100, G = B.*(R - I*B) + B*D - B*e; end',
  error: gap('G(:, 1)', '(b .* (R(:, 1) - I * b) + B * D(:, 1) - b * e)'),
  problem: { kind: 'population', sizes: [700, 30] },
};

const chain: Workload = {
  name: '`a.*b + 2*c - a./(b+1)`, 2000×2000',
  setup: 'a = rand(2000); b = rand(2000); c = rand(2000); x = a(:, end); y = b(:, end); z = c(:, end);',
  work: 'r = a.*b + 2*c - a./(b+1);',
  error: gap('r(:, end)', '(x .* (y - 1 ./ (y + 1)) + z + z)'),
  problem: { kind: 'chain', sizes: [2000] },
};

const scalarLoop: Workload = {
  name: '`A(i,j) = mod(A(i-1,j) + A(i,j-1), 1000)` in a double loop, 1000×1000',
  setup: 'n = 1000; A = ones(n);',
  work: 'for i = 2:n, for j = 2:n, A(i,j) = mod(A(i-1,j) + A(i,j-1), 1000); end, end',
  error: 'max(max(abs(A(2:n, 2:n) - mod(A(1:n-1, 2:n) + A(2:n, 1:n-1), 1000))))',
  without: ['RunMat'],
};

const complexProduct = complex(product(500));
const SLOW: Peer[] = ['ml-matrix', 'numbl'];

export const sections: Section[] = [
  comparison(
    'Main workloads',
    ['numpy-ts', 'ml-matrix', 'numbl', 'RunMat', 'Octave'],
    [
      { ...product(1000), target: 2 },
      {
        ...product(1000),
        name: '`A*B`, n = 1000, Rowspace on one thread',
        isolated: false,
        target: 1.6,
        without: [...SLOW, 'RunMat', 'Octave'],
      },
      { ...solve(1000), target: 2 },
      { ...cholesky(1000), target: 3 },
      { ...qr(500), target: 4 },
      { ...svd(300), target: 3.5 },
      { ...eigen(300, true), target: 2.5 },
      { ...eigen(300, false), target: 2.5 },
      { ...population, target: 2 },
      { ...chain, target: 3 },
      { ...scalarLoop, target: 1 },
    ],
  ),
  comparison(
    'Other sizes and shapes',
    ['numpy-ts', 'ml-matrix', 'numbl', 'Octave'],
    [
      ...[product, solve, cholesky, qr].flatMap((workload) =>
        [4, 32, 128].map((n) => ({ ...workload(n), target: n === 4 ? 0.5 : 1 })),
      ),
      ...[product(2000), solve(2000), cholesky(2000)].map((workload) => ({ ...workload, without: SLOW })),
      inverse(500),
      {
        ...complexProduct,
        setup: `${complexProduct.setup} B = B + 1i * rand(500);`,
        error: gap('C * x', 'A * (B * x)'),
      },
      complex(solve(500)),
      ...[
        product(1000, 1000, 1),
        product(1, 1000, 1000),
        product(100_000, 20, 20),
        product(20, 100_000, 20),
        product(1000, 8, 1000),
      ].map((workload) => ({ ...workload, target: 1 })),
      solve(20_000, 20),
    ],
  ),
];
