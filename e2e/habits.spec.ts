// What users bring from other notebooks.
import { expect, type Page, test } from '@playwright/test';
import { cell, entries, menuItem, openCode, output, press, typeInto } from './support/notebook';

const code = (page: Page, number: number) => cell(page, number).locator('.cell-editor');

test('names are completed, followed, renamed and replaced across cells', async ({ page }) => {
  await openCode(page, "s = struct('width', 3);", 'ss = 0;');
  await cell(page, 2).locator('.monaco-editor').waitFor();
  await typeInto(page, 2, 'y = s');
  await page.keyboard.type('.');
  await page.getByRole('option', { name: /^width/ }).waitFor();
  await press(page, 'Tab', 'ControlOrMeta+Enter');
  await expect(entries(page, 2)).toHaveText(['3']);

  await press(page, 'Home', ...Array(4).fill('ArrowRight'), 'F12');
  await expect(cell(page, 1).getByRole('textbox')).toBeFocused();
  await press(page, 'F2');
  await page.getByRole('textbox', { name: 'New name' }).fill('y');
  await expect(page.getByText('Cell 2 already uses the name y.')).toBeVisible();
  await page.getByRole('textbox', { name: 'New name' }).fill('box');
  await press(page, 'Enter');
  await expect(code(page, 2)).toContainText('y = box.width');
  await expect(page.getByRole('table', { name: 'Variables' })).toContainText('box');

  await press(page, 'ControlOrMeta+F');
  await page.getByRole('textbox', { name: 'Find' }).fill('WIDTH');
  await page.getByRole('textbox', { name: 'Replace with' }).fill('w');
  await expect(page.getByText('2 matches in 2 cells')).toBeVisible();
  await page.getByRole('button', { name: 'Replace all' }).click();
  await expect(code(page, 1)).toContainText("box = struct('w', 3);");
  await cell(page, 2).press('z');
  await expect(code(page, 2)).toContainText('y = box.width');
  await expect(page.getByText('Edited')).toBeHidden();
  await expect(entries(page, 2)).toHaveText(['3']);
});

test('cells are split, dragged, merged, folded and found by their headings', async ({ page }) => {
  await openCode(page, "a = 1;\na = 2;\n%% Result\nwarning('Careful'), b = a");
  await expect(entries(page, 2)).toHaveText(['2']);
  await code(page, 1).click({ position: { x: 5, y: 5 } });
  await press(page, 'ControlOrMeta+Home', 'End', 'ControlOrMeta+Shift+Minus');
  await expect(code(page, 2)).toContainText('a = 2;');
  await cell(page, 2)
    .locator('.cell-grip')
    .dragTo(cell(page, 1), { targetPosition: { x: 200, y: 5 } });
  await expect(entries(page, 3)).toHaveText(['1']);
  await press(page, 'Shift+M');
  await expect(code(page, 1)).toContainText(/a\s=\s2;\s*a\s=\s1;/);

  await (await menuItem(page, 'Outline')).click();
  await page.getByRole('option', { name: 'Result' }).click();
  await expect(page.getByRole('article', { name: 'Text cell' })).toBeFocused();
  await press(page, 'j', 'o');
  await page.reload();
  await expect(output(page, 2)).toContainText('Careful');
  await expect(entries(page, 2)).toBeHidden();
  await page.getByRole('button', { name: 'Show the output' }).click();
  await expect(entries(page, 2)).toHaveText(['1']);
});
