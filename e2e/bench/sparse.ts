// Sparse solvers against native Octave, which runs CHOLMOD, UMFPACK and SuiteSparseQR.
import type { Bench, Section } from './harness/bench';
import { TURNS, timeRowspace, type Workload } from './harness/compare';
import { figure, table, verdict } from './harness/table';
import { readTime, timingScript } from './harness/timing';

const line = (n: number): string =>
  `n = ${n}; e = ones(n, 1); I = speye(n); T = spdiags([-e 2*e -e], -1:1, n, n); D = spdiags([-e e], 0:1, n - 1, n);`;
const POISSON = `${line(300)} A = kron(I, T) + kron(T, I);`;

function system(name: string, matrix: string, target?: number): Workload {
  return {
    name,
    setup: `${matrix} b = sin((1:size(A, 1))');`,
    work: 'x = A \\ b;',
    error: "norm(A' * (A * x - b)) / norm(A' * b)",
    target,
  };
}

export const tridiagonal = (n: number): Workload =>
  system(`tridiagonal, ${figure(n)} rows`, `e = ones(${n}, 1); A = spdiags([-e 4*e -2*e], -1:1, ${n}, ${n});`);

const SYSTEMS: Workload[] = [
  system('Poisson, 300×300 grid', POISSON, 0.25),
  system('Poisson, 25×25×25 grid', `${line(25)} A = kron(I, kron(I, T) + kron(T, I)) + kron(T, speye(n^2));`),
  system('convection and diffusion, 300×300 grid', `${POISSON} A = A + kron(I, spdiags([-e e] / 3, [-1 1], n, n));`),
  system('indefinite Helmholtz, 300×300 grid', `${POISSON} A = A - speye(n^2) / 2;`),
  system('least squares, gradient of a 150×150 grid', `${line(150)} A = [kron(I, D); kron(D, I)]; A(:, 1) = [];`),
  system(
    'saddle point, 100×100 grid',
    `${line(100)} G = [kron(I, D); kron(D, I)]; G(:, 1) = []; A = [speye(size(G, 1)) G; G' sparse(n^2 - 1, n^2 - 1)];`,
  ),
  tridiagonal(1_000_000),
];

/** The peer's figure, the ratio to it, and the target; blank without Octave. */
function against(ours: number, theirs: number | undefined, shown: (x: number) => string, target?: number): string[] {
  if (theirs === undefined) return ['', '', ''];
  return [shown(theirs), `**${figure(theirs / ours)}**`, verdict(theirs / ours, target)];
}

const inOctave = async (bench: Bench, code: string): Promise<string | undefined> =>
  bench.includes('Octave') ? bench.inOctave(code) : undefined;

async function timeSystem(bench: Bench, workload: Workload): Promise<string[]> {
  let ours = Infinity;
  let theirs: number | undefined;
  for (let turn = 0; turn < (workload.target ? TURNS : 1); turn++) {
    ours = Math.min(ours, await timeRowspace(bench, workload));
    const output = await inOctave(bench, timingScript(workload));
    if (output !== undefined) theirs = Math.min(theirs ?? Infinity, readTime(output));
  }
  return [workload.name, figure(ours), ...against(ours, theirs, figure, workload.target)];
}

const solving: Section = {
  title: 'Sparse systems',
  rows: SYSTEMS.map(({ name }) => name),
  async run(bench, names) {
    const rows: string[][] = [];
    for (const workload of SYSTEMS) if (names.includes(workload.name)) rows.push(await timeSystem(bench, workload));
    return table(['milliseconds for `A \\ b`', 'Rowspace', 'Octave', 'ratio', 'target'], rows);
  },
};

function readCount(output: string): number {
  const found = /(\d+) nonzeros;/.exec(output);
  if (!found) throw new Error(output.trim());
  return Number(found[1]);
}

const fill: Section = {
  title: 'Sparse fill',
  async run(bench) {
    const report = "fprintf('%d nonzeros;', nnz(R));";
    // The factor that backslash itself uses.
    const ours = readCount(await bench.inNotebook(`${POISSON} F = decomposition(A); R = F.R; ${report}`));
    const output = await inOctave(bench, `${POISSON} p = amd(A); R = chol(A(p, p)); ${report}`);
    const whole = (count: number): string => count.toLocaleString('en-US');
    const row = [whole(ours), ...against(ours, output === undefined ? undefined : readCount(output), whole, 0.77)];
    return table(
      ['nonzeros in the factor', 'Rowspace', "Octave's `amd`", 'ratio', 'target'],
      [['Poisson, 300×300 grid', ...row]],
    );
  },
};

export const sections: Section[] = [solving, fill];
