import { expect, test } from '@playwright/test';
import { audit } from './support/audit';
import { cell, openCode, output } from './support/notebook';

test('a chain is entered as grids, and its slip is marked until it is mended', async ({ page }) => {
  await openCode(page, 'A = [1 2 5; 3 4 6];', 'checkwork(A)');
  await page.getByRole('button', { name: 'Add the next matrix' }).click();
  const grid = cell(page, 2).getByRole('grid').getByRole('textbox');
  await expect(grid.nth(5)).toHaveValue('6');
  await grid.nth(3).fill('0');
  await grid.nth(4).fill('-2');
  await expect(output(page, 3)).toContainText('The last column was forgotten');
  await expect(output(page, 3).getByTitle('Wrong')).toHaveText('6');
  await audit(page, 'a slip');
  await grid.nth(5).fill('-9');
  await expect(output(page, 3)).toContainText('This step is right.');
});
