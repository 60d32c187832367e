// Whether marking takes time in proportion to the size of the class.
import type { Page } from '@playwright/test';
import { zipSync } from 'fflate';
import { downloaded, dropFile, openCode, output } from '../support/notebook';
import type { Section } from './harness/bench';
import { figure, table } from './harness/table';

const QUESTIONS = [
  ['rref(A)', "'EchelonFormOf', A"],
  ['orth(A)', "'BasisOf', A"],
  ['null(A)', "'BasisOf', null(A)"],
  ["orth(A')", "'OrthonormalBasisOf', A'"],
  ['pinv(A) * A(:, 1)', "'Solves', A, A(:, 1)"],
  ['rank(A)', "'Equals', 2"],
  ['inv(sym(M))', "'Equals', inv(M)"],
  ['det(M)', "'Equals', 6"],
  ['null(M - eye(3))', "'EigenvectorOf', M"],
  ['[null(M - eye(3)), null(M - 2 * eye(3)), null(M - 3 * eye(3))]', "'Diagonalizes', M"],
];

/** The first `wrong` questions are answered with a 1. */
function notebook(student: number, wrong = 0): string {
  const given = `id = ${student};  % your answer
A = randproblem(3, 4, 'Rank', 2, 'Seed', id);
M = randproblem(3, 'Eigenvalues', 1:3, 'Seed', id);`;
  const answers = QUESTIONS.map(
    ([answer, relation], k) => `q${k} = ${k < wrong ? 1 : answer};  % your answer\ncheck(q${k}, ${relation})`,
  );
  return [given, ...answers].join('\n%%\n');
}

async function seconds(page: Page, size: number): Promise<number> {
  await openCode(page, notebook(0));
  await output(page, 11).getByText('Right.').waitFor();
  await page.waitForTimeout(1000);
  const files = Array.from({ length: size }, (_, k) => [`${k}.m`, Buffer.from(notebook(k + 1, k % 5))]);
  const archive = zipSync(Object.fromEntries(files));
  const start = performance.now();
  await dropFile(page, 'class.zip', archive);
  await page.waitForFunction(() => document.querySelector('.marks-hardest'), null, { polling: 50, timeout: 300_000 });
  const taken = (performance.now() - start) / 1000;
  const csv = String((await downloaded(page.getByRole('button', { name: 'Download CSV' }))).bytes);
  const totals = csv
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => Number(line.split(',')[11]));
  if (totals.length !== size || totals.some((total, k) => total !== 10 - (k % 5)))
    throw new Error('The marks are wrong.');
  return taken;
}

export const sections: Section[] = [
  {
    title: 'Marking',
    async run(bench) {
      const [few, many] = [
        await bench.withPage((page) => seconds(page, 30)),
        await bench.withPage((page) => seconds(page, 300)),
      ];
      return table(
        ['ten checks each', '30 submissions', '300 submissions', 'speed against the first'],
        [['in the page', `${figure(few)} s`, `${figure(many)} s`, figure((10 * few) / many)]],
      );
    },
  },
];
