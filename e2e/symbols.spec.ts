import { expect, test } from '@playwright/test';
import { audit } from './support/audit';
import { cell, entries, openCode, output, saved } from './support/notebook';

test('a letter typed in a matrix cell becomes a parameter, and the steps end in a table of cases', async ({ page }) => {
  await openCode(
    page,
    'b = [1; 2];',
    '%matrix {"name":"A","entries":[["1","k"],["k","4"]]}\nA = [1, k\n  k, 4];',
    'steps(@mldivide, A, b)',
  );
  await page.getByRole('button', { name: 'Make k a parameter' }).click();
  await expect(cell(page, 2)).toContainText('syms k real');
  const cases = output(page, 4).getByRole('table', { name: 'Cases' });
  await expect(cases.getByRole('rowheader')).toHaveText([/^k = -2/, /^k = 2/, 'otherwise']);
  await expect(cases).toContainText(/no solution.*infinitely many solutions.*one solution/);
  await audit(page, 'cases', '.case-table');
});

test('practice asks about zero, and keeps the cases through a reload', async ({ page }) => {
  await openCode(page, 'syms k\npractice([k - 1, 0], 0)');
  const board = output(page, 1);
  await board.getByLabel('Multiplier').fill('1/(k - 1)');
  await page.keyboard.press('Enter');
  await expect(board.getByRole('alert')).toContainText('Can that be zero?');
  await board.getByRole('button', { name: /Suppose k ≠ 1/ }).click();
  await expect(entries(page, 1)).toHaveText(['1', '0', '0']);
  await saved(page);
  await page.reload();
  await board.getByRole('button', { name: /Next case: k = 1/ }).click();
  await expect(board.getByRole('status')).toBeFocused();
  await expect(board.getByRole('rowheader')).toHaveText([/^k ≠ 1/, /^k = 1/]);
});
