import fs from 'node:fs';
import path from 'node:path';
import { expect } from '@playwright/test';
import { zipSync } from 'fflate';
import { audit } from './support/audit';
import { CLASS, ROWS, startsOf, TEACHER } from './support/class';
import { test } from './support/command';
import { cell, downloaded, dropFile, menuItem, openCode, output, rerun } from './support/notebook';

const HEADINGS = 'file,Solution,Determinant,total,possible,status,feedback';

test('the command hands out an assignment and marks a class', async ({ terminal }) => {
  terminal.write('week3.m', TEACHER);
  for (const [name, content] of CLASS) terminal.write(`class/${name}`, content);
  const read = (name: string) => fs.readFileSync(path.join(terminal.folder, name), 'utf8');

  expect((await terminal.run(['handout', 'week3.m', '--out', 'handout.ipynb'])).status).toBe(0);
  expect(read('handout.ipynb')).toContain('x = [];');
  expect(read('handout.ipynb')).not.toMatch(/det\(|A \\\\ b|Determinant/);
  expect((await terminal.run(['handout', 'week3.m', '--out', './week3.m'])).stderr).toMatch(/would be overwritten/);

  const { status, stdout } = await terminal.run(['mark', 'week3.m', 'class', '--out', 'marks.csv', '--timeout', '4']);
  expect([status, read('marks.csv').split('\n')[0], startsOf(read('marks.csv'))]).toEqual([0, HEADINGS, ROWS]);
  expect(stdout).toContain('Hardest: Determinant (2 of 6 right)');
});

test('a student answers a handout, and the teacher marks it with the rest of the class', async ({ page }) => {
  await page.clock.install();
  await openCode(page, TEACHER);
  await (await menuItem(page, 'Hand out and mark')).click();
  const handout = await downloaded(page.getByRole('button', { name: 'Download handout' }));
  expect(String(handout.bytes)).not.toMatch(/det\(|Determinant/);
  await audit(page, 'the assignment dialog');
  await page.getByRole('button', { name: 'See it as a student' }).click();

  await expect(output(page, 2)).toHaveText(/^Not answered\.\s*Solution · 2 points$/);
  await page.getByRole('button', { name: 'Enter x in a grid' }).click();
  await expect(output(page, 3)).toContainText('Not answered.');
  const grid = cell(page, 2).getByRole('grid').getByRole('textbox');
  await grid.nth(0).fill('1');
  await expect(output(page, 3)).toContainText('Put x back in.');
  await grid.nth(1).fill('2');
  const progress = page.getByRole('region', { name: 'Your progress' });
  await expect(progress).toContainText(/1 of 1 check right\s*Still to answer:\s*d/);
  await rerun(page, 4, 'd = 5;  % your answer');
  await expect(progress).toContainText('Every question has an answer.');
  const own = await downloaded(progress.getByRole('button', { name: 'Download to hand in' }));

  await openCode(page, TEACHER);
  await expect(progress).toBeHidden();
  await expect(output(page, 3)).toContainText('Right.');
  const files = [...CLASS.map(([name, content]) => [name, Buffer.from(content)]), ['zoe.ipynb', own.bytes]];
  await dropFile(page, 'class.zip', zipSync(Object.fromEntries(files)));
  const dialog = page.getByRole('dialog', { name: 'Marks' });
  await expect(dialog).toContainText('Marked 3 of 10 files.');
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect(dialog).toContainText('Stopped after 3 of 10 files.');
  await dialog.getByRole('button', { name: 'Mark again' }).click();
  await expect(dialog).toContainText('Marked 3 of 10 files.');
  await page.clock.fastForward(21_000);
  await expect(dialog.getByRole('list', { name: 'Hardest checks' })).toContainText('Determinant 3 of 7 right');
  await dialog.getByRole('button', { name: 'wrong.m' }).click();
  await expect(dialog).toContainText('Determinant: This is not the right value.');
  await audit(page, 'the marks');
  const csv = String((await downloaded(dialog.getByRole('button', { name: 'Download CSV' }))).bytes);
  expect([csv.split('\n')[0], startsOf(csv)]).toEqual([HEADINGS, [...ROWS, 'zoe.ipynb,2,1,3,3,marked']]);
});
