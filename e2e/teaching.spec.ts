import { expect, test } from '@playwright/test';
import { audit } from './support/audit';
import { entries, openCode, output, saved } from './support/notebook';

test('a student finishes a practice, with a slip, an undo and a hint on the way', async ({ page }) => {
  await openCode(page, 'practice([1 2; 3 4], [5; 6])');
  const board = output(page, 1);
  const press = (name: string) => board.getByRole('button', { name, exact: true }).click();
  const applyTimes = async (factor: string) => {
    await board.getByLabel('Multiplier').fill(factor);
    await page.keyboard.press('Enter');
  };

  await applyTimes('3');
  await expect(entries(page, 1)).toHaveText(['1', '2', '5', '6', '10', '21']);
  await press('Undo');
  await expect(entries(page, 1).last()).toHaveText('6');
  await applyTimes('-3');
  await expect(entries(page, 1)).toHaveText(['1', '2', '5', '0', '−2', '−9']);
  await expect(board.getByRole('status')).toContainText('This is an echelon form');

  await press('Scale');
  await applyTimes('0');
  await expect(board.getByRole('alert')).toContainText('would lose an equation');
  await applyTimes('-1/2');
  await expect(entries(page, 1).last()).toHaveText('9/2');

  await saved(page);
  await page.reload();
  await expect(entries(page, 1).last()).toHaveText('9/2');

  await press('Hint');
  await expect(board.getByRole('status')).toContainText('a zero in row 1, column 2');
  await audit(page, 'practice', '.practice');
  await press('Show the move');
  await page.keyboard.press('Enter');
  await expect(entries(page, 1)).toHaveText(['1', '0', '−4', '0', '1', '9/2']);
  await expect(board.getByRole('status')).toContainText('reduced row echelon form in 3 operations');
  await expect(board.getByRole('status')).toBeFocused();
});

test('a result shows its steps, which can be walked by keyboard and copied', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openCode(page, 'X = inv(sym([0 2; 1 3]))');
  const result = output(page, 1);
  await expect(entries(page, 1)).toHaveText(['−3/2', '1', '1/2', '0']);
  await result.getByRole('button', { name: 'Show steps' }).click();
  await expect(result.getByRole('listitem')).toHaveCount(5);
  await audit(page, 'steps', '.value-output');

  await result.getByRole('button', { name: 'Step through' }).click();
  await page.keyboard.press('ArrowRight');
  const current = result.locator('[aria-current="step"]');
  await expect(current).toContainText('Swap rows 1 and 2');
  await expect(current.getByRole('gridcell')).toHaveText(['1', '3', '0', '1', '0', '2', '1', '0']);

  await result.getByRole('button', { name: 'Show all' }).click();
  await result.getByRole('button', { name: 'Copy as LaTeX' }).click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toContain('$R_{1} \\leftrightarrow  R_{2}$');
});

test('an ordinary result switches to fractions, and marks the approximate one', async ({ page }) => {
  await openCode(page, 'v = [1/3, pi]');
  await output(page, 1).getByRole('button', { name: 'Fractions' }).click();
  await expect(entries(page, 1)).toHaveText(['1/3', /^≈\s*355\/113$/]);
});

test('a picture starts with the layers that the code chose, and the others can be ticked', async ({ page }) => {
  await openCode(page, "transform([2 1; 1 2], 'Layers', 'test')");
  const ticked = output(page, 1).getByRole('checkbox', { checked: true });
  await expect(ticked).toHaveAccessibleName(/Test vector/);
  await output(page, 1).getByRole('checkbox', { name: 'Eigenvectors' }).check();
  await expect(ticked).toHaveCount(2);
});

test('a lesson opens from the gallery, and its exercise can be got right', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('button', { name: 'Lessons', exact: true }).click();
  await page.getByRole('button', { name: /^Elimination/ }).click();
  const exercise = page.getByRole('article').filter({ has: page.locator('.check') });
  await expect(exercise).toContainText('Not yet. This is not the right value. Eliminate on paper');
  await exercise.locator('.cell-editor').click({ position: { x: 5, y: 5 } });
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.press('End');
  await page.keyboard.insertText('\nc = 2;');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(exercise.locator('.check')).toHaveText('Right.');
});
