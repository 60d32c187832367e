import { expect, type Locator, test } from '@playwright/test';
import { cell, entries, openCode, output, rerun } from './support/notebook';

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true });

  test('a student gets the steps of a system, an inverse and eigenvalues without typing code', async ({ page }) => {
    const workOut = async (within: Locator, exercise: string): Promise<void> => {
      await within.getByRole('button', { name: 'Work out' }).tap();
      await page.getByRole('menuitem', { name: exercise }).tap();
    };
    await page.goto('/');
    await page.getByRole('button', { name: 'Add equations' }).tap();
    await page.getByRole('textbox', { name: 'Equations' }).fill('x + 2y = 8\n3x - y = 3');
    await page.getByRole('button', { name: 'Add cell' }).tap();
    await expect(output(page, 4).getByRole('grid').first().getByRole('gridcell')).toHaveText([
      '1',
      '2',
      '8',
      '3',
      /1$/,
      '3',
    ]);
    await expect(output(page, 4).getByRole('button', { name: 'Step through' })).toBeVisible();
    await expect(output(page, 4).locator('.exact-scalar')).toHaveText([/^2/, /^3/]);

    await page.getByRole('button', { name: 'Add matrix' }).tap();
    await cell(page, 5).getByRole('button', { name: 'Remove the last row' }).tap();
    await cell(page, 5).getByRole('button', { name: 'Remove the last column' }).tap();
    for (const [k, entry] of ['2', '1', '1', '1'].entries()) {
      await cell(page, 5).getByRole('grid').getByRole('textbox').nth(k).tap();
      await page.keyboard.insertText(entry);
    }
    await workOut(cell(page, 5), 'Inverse');
    await expect(output(page, 6).getByRole('grid').last().getByRole('gridcell')).toHaveText([
      '1',
      /^[-−]1$/,
      /^[-−]1$/,
      '2',
    ]);
    await workOut(cell(page, 5), 'Eigenvalues');
    await expect(cell(page, 6)).toContainText('steps(@eig, B)');
    await expect(output(page, 6)).toContainText('characteristic');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });
});

test('errors mend themselves, and a rounded result becomes exact', async ({ page }) => {
  await openCode(page, 'd = determinant(S / 10)', 'S = [1 2 3; 4 5 6; 7 8 9];');
  await output(page, 1).getByRole('button', { name: 'Move this cell below S' }).click();
  await output(page, 2).getByRole('button', { name: 'Write det(S / 10)' }).click();
  await output(page, 2).getByRole('button', { name: 'Exact' }).click();
  await expect(output(page, 2).locator('.exact-scalar')).toHaveText(/^0/);

  await rerun(page, 2, '2x + 3y = 5\nx - y = 0');
  await cell(page, 2).getByRole('button', { name: 'Solve for x, y' }).click();
  await expect(entries(page, 2).first()).toHaveText('2');
});
