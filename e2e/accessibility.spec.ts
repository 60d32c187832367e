import { expect, test } from '@playwright/test';
import { audit } from './support/audit';
import { codeLink } from './support/link';
import { cell, entries, menuItem, openCode, output, rerun } from './support/notebook';

const everyLook = `%> # Heading
%>
%> Text with $x^2$ and a [link](#).
%%
A = [1 2; 3 4], B = (1:21)'
%%
[1 2; 2 4] \\ [1; 2];
c = A * [1 2 3]
%%
c`;

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('axe finds nothing on any main screen, in either theme', async ({ page }) => {
  await page.goto(codeLink(everyLook));
  await expect(output(page, 3)).toContainText('Waiting');
  await cell(page, 1).locator('.monaco-editor').click();
  await page.keyboard.type(';');
  await audit(page, 'notebook');

  await (await menuItem(page, 'New notebook')).waitFor();
  await audit(page, 'menu', '[role=menu]');
  await page.getByRole('menuitem', { name: 'New notebook' }).click();
  await page.getByRole('button', { name: 'Add matrix' }).click();
  await page.getByRole('tab', { name: 'Reference' }).click();
  await page.getByRole('tabpanel').getByRole('searchbox').fill('cholesky');
  await expect(page.getByRole('tabpanel')).toContainText('chol');
  await audit(page, 'matrix cell and reference');
  await page.getByRole('tab', { name: 'Files' }).click();
  await audit(page, 'files', 'aside');

  for (const name of ['Your notebooks', 'Lessons', 'Share', 'Commands', 'Keyboard shortcuts']) {
    await (await menuItem(page, name)).click();
    await page.getByRole('dialog', { name }).locator('li, input, dl').first().waitFor();
    await audit(page, name, '[role=dialog]');
    await page.keyboard.press('Escape');
  }
  await page.getByRole('button', { name: 'Presentation view' }).click();
  await audit(page, 'presentation');
});

test('Tab passes through editors and grids, results are announced, and the palette runs commands', async ({ page }) => {
  await openCode(page, 'A = [1 2; 3 4]', 'B = ones(100, 30)');
  await expect(page.locator('.monaco-editor')).toHaveCount(2);
  await cell(page, 1).locator('.monaco-editor').click();
  const end = page.getByRole('button', { name: 'Add code' });
  for (let presses = 0; presses < 40 && !(await end.evaluate((button) => button.matches(':focus'))); presses++) {
    await page.keyboard.press('Tab');
  }
  await expect(end).toBeFocused();
  await expect(page.getByText('Edited')).toHaveCount(0);

  const announcement = page.getByRole('status', { name: 'Results' });
  await rerun(page, 1, 'A = 6 * 7');
  await expect(announcement).toHaveText('Cell 1 ran. A = 42');
  await rerun(page, 1, 'A = nothing');
  await expect(announcement).toContainText(/Cell 1 failed at line 1\..*nothing/);
  await page.keyboard.press('Escape');
  await expect(cell(page, 1)).toBeFocused();

  await page.keyboard.press('ControlOrMeta+K');
  await page.getByRole('combobox').fill('presentation');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Hide code' }).click();
  await expect(cell(page, 1).locator('.cell-editor')).toBeHidden();
  await expect(output(page, 1)).toBeVisible();
  expect(
    await page.evaluate(() => Number.parseFloat(getComputedStyle(document.documentElement).fontSize)),
  ).toBeGreaterThan(20);
  await page.keyboard.press('Escape');
  await expect(cell(page, 2).locator('.cell-editor')).toBeVisible();

  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  await expect(page.getByRole('button')).toHaveCount(0);
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, isMobile: true, hasTouch: true });

  test('code is edited, run and stopped by touch, with nothing off the screen and nothing moving', async ({ page }) => {
    await openCode(page, 'a = 1', 'B = a * ones(3, 12) / 7');
    await page.getByRole('textbox', { name: 'Code of cell 1' }).tap();
    await page.getByRole('textbox', { name: 'Code of cell 1' }).fill('a = 14');
    await page.getByRole('button', { name: 'Run cell 1' }).tap();
    await expect(entries(page, 2).first()).toHaveText('2');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);

    await page.getByRole('button', { name: 'Add code' }).tap();
    await page.keyboard.insertText('while true, end');
    await page.getByRole('button', { name: 'Run cell 3' }).tap();
    await expect(cell(page, 3)).toContainText('Running');
    expect(
      await page.evaluate(() => document.getAnimations().filter((one) => one instanceof CSSAnimation).length),
    ).toBe(0);
    await page.getByRole('button', { name: 'Stop', exact: true }).tap();
    await expect(output(page, 3)).toContainText('Stopped');
  });
});
