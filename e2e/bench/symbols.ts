// Matrices with unknowns against native SymPy, by the quickest of its methods for each.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { onPath } from '../browser/find';
import type { Bench, Section } from './harness/bench';
import { TURNS, timeRowspace, type Workload } from './harness/compare';
import { figure, table } from './harness/table';
import { readTime } from './harness/timing';

interface Task extends Workload {
  /** Python that sets the matrix A. */
  readonly matrix: string;
  /** Ways to the result in lowest terms, from A or from D, which is A as a `DomainMatrix`. */
  readonly methods: readonly string[];
}

/** Entry (i, j) is digit + slope × k. */
const digit = '(i*i*i + 5*j*j + 3*i*j*j + i)';
const slope = '(i*j*j + 2*i*i + j)';
const general = (n: number): Pick<Task, 'setup' | 'matrix'> => ({
  setup: `A = sym('a', [${n} ${n}]); P = magic(${n}) + eye(${n});`,
  matrix: `Matrix(${n}, ${n}, symbols('a:${n}:${n}'))`,
});

const TASKS: Task[] = [
  {
    name: '`det` of a 6×6 matrix of 36 unknowns',
    ...general(6),
    work: 'd = det(A);',
    error: 'abs(double(subs(d, A, P)) / det(P) - 1)',
    methods: ['D.det()', 'D.charpoly()[-1]', "A.det(method='berkowitz').expand()", "A.det(method='laplace').expand()"],
  },
  {
    name: '`inv` of a 4×4 matrix of 16 unknowns',
    ...general(4),
    work: 'X = inv(A);',
    error: 'norm(double(subs(X, A, P)) * P - eye(4))',
    methods: ['D.to_field().inv()', 'D.inv_den()', "A.inv(method='ADJ')", 'A.inv()'],
  },
  {
    name: '`rref` of an 8×9 matrix with one parameter in most entries',
    setup: `syms k; [j, i] = meshgrid(1:9, 1:8); A = mod(${digit.replaceAll('*', '.*')}, 11) + k * (mod(${slope.replaceAll('*', '.*')}, 7) - 3);`,
    matrix: `Matrix([[${digit} % 11 + Symbol('k') * (${slope} % 7 - 3) for j in range(1, 10)] for i in range(1, 9)])`,
    work: 'R = rref(A);',
    error: 'norm(double(subs(R, k, 2)) - rref(double(subs(A, k, 2))))',
    methods: ['D.to_field().rref()', 'D.rref_den()'],
  },
];

const SYMPY_SECONDS = 10;

/** The best of up to five runs, each with SymPy's cache cleared. */
const script = (matrix: string, method: string): string => `
import time
from sympy import *
from sympy.core.cache import clear_cache
from sympy.polys.matrices import DomainMatrix
A = ${matrix}
D = DomainMatrix.from_Matrix(A)
times = []
while len(times) < 5 and sum(times) < 1.5:
    clear_cache()
    start = time.perf_counter()
    ${method}
    times.append(time.perf_counter() - start)
print(f'took {1000 * min(times)} ms, error 0;')`;

/** Undefined where Python or SymPy is missing, the method is not in its version, or it takes too long. */
async function inPython(code: string): Promise<string | undefined> {
  const python = onPath(['python3', 'python.exe']);
  const limits = { timeout: 1000 * SYMPY_SECONDS, killSignal: 'SIGKILL' } as const;
  return (
    python &&
    promisify(execFile)(python, ['-c', code], limits).then(
      ({ stdout }) => stdout,
      () => undefined,
    )
  );
}

async function measure(bench: Bench, task: Task, withPeer: boolean): Promise<string[]> {
  // The warnings of special values are part of the work, but are not shown.
  const ourTime = (): Promise<number> =>
    timeRowspace(bench, { ...task, setup: `warning('off', 'all'); ${task.setup}` });
  let ours = await ourTime();
  let best = { time: Infinity, method: '' };
  for (const method of withPeer ? task.methods : []) {
    const output = await inPython(script(task.matrix, method));
    if (output && readTime(output) < best.time) best = { time: readTime(output), method };
  }
  if (!best.method) return [task.name, figure(ours), withPeer ? 'timed out' : '', '', '', ''];
  for (let turn = 1; turn < TURNS; turn++) {
    ours = Math.min(ours, await ourTime());
    const output = await inPython(script(task.matrix, best.method));
    if (output) best.time = Math.min(best.time, readTime(output));
  }
  const ratio = best.time / ours;
  return [
    task.name,
    figure(ours),
    figure(best.time),
    `\`${best.method}\``,
    `**${figure(ratio)}**`,
    ratio < 1 ? '1, missed' : '1',
  ];
}

export const sections: Section[] = [
  {
    title: 'Matrices with unknowns',
    rows: TASKS.map(({ name }) => name),
    async run(bench, names) {
      const version = bench.includes('SymPy') ? await inPython('import sympy; print(sympy.__version__)') : undefined;
      const rows: string[][] = [];
      for (const task of TASKS) if (names.includes(task.name)) rows.push(await measure(bench, task, Boolean(version)));
      return table(
        [
          'milliseconds for',
          'Rowspace',
          `SymPy ${version?.trim() ?? ''}`.trim(),
          'its quickest method',
          'ratio',
          'target',
        ],
        rows,
      );
    },
  },
];
