import { expect, type Page } from '@playwright/test';
import { cell, entries, output, rerun, saved } from './support/notebook';
import { test } from './support/static-host';

test.use({ serviceWorkers: 'allow' });

async function firstVisit(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await expect(entries(page, 2)).toHaveText(['1', '2', '3']);
  await saved(page);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
}

const isIsolated = (page: Page): Promise<boolean> => page.evaluate(() => crossOriginIsolated);

test('under a sub-path with no headers, one visit gives isolation and everything offline', async ({ page, host }) => {
  await firstVisit(page, host.url);
  expect(await isIsolated(page)).toBe(false);

  host.close();
  await page.reload();
  await expect(entries(page, 2)).toHaveText(['1', '2', '3']);
  expect(await isIsolated(page)).toBe(true);
  await expect(page.locator('.monaco-editor').first()).toBeVisible();

  await rerun(page, 3, "P = ones(400) * ones(400); writematrix(P(1:2), 'p.xlsx'); p = readmatrix('p.xlsx')");
  await expect(entries(page, 3)).toHaveText(['400', '400']);

  await page.getByRole('button', { name: 'Lessons' }).click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /transformations/i })
    .click();
  await expect(page.locator('.katex').first()).toBeVisible();
  await expect(page.getByRole('slider').first()).toBeVisible();
  await expect(page.getByRole('checkbox', { name: 'Eigenvectors' }).first()).toBeVisible();
});

test('an update waits for open tabs, which keep working, and then takes over', async ({ page, context, host }) => {
  await firstVisit(page, host.url);

  // A new build, in which the page differs and the workbook reader has another name.
  host.rewrite = (name, text) => {
    if (name.startsWith('assets/xlsx-')) return undefined;
    if (name === 'index.html') return text.replace('<html', '<html data-build="new"');
    if (name !== 'service-worker.js') return text;
    return text
      .replace(/"revision":"\w+"(?=,"url":"index.html")/, '"revision":"new"')
      .replace(/\{[^{}]*"assets\/xlsx-[^{}]*\},/, '');
  };
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(page.getByText('A new version of Rowspace is ready')).toBeVisible();

  const other = await context.newPage();
  await other.goto(`${host.url}#code=${encodeURIComponent('x = 5')}`);
  await other.getByRole('button', { name: 'Update' }).click();
  await expect(other.getByText('Close the other Rowspace tabs first')).toBeVisible();
  await expect(entries(other, 1)).toHaveText(['5']);
  await expect(other.locator('.monaco-editor')).toBeVisible();

  await rerun(other, 1, "writematrix(7, 'x.xlsx'); x = readmatrix('x.xlsx')");
  await expect(output(other, 1).getByRole('gridcell')).toHaveText(['7']);
  await page.close();

  // The closed tab may be counted a moment longer, and then Update is offered again. The page must load nothing now:
  // a request in the middle of the swap makes Chromium put it off, by minutes while a debugger is attached.
  const update = other.getByRole('button', { name: 'Update' });
  await expect(async () => {
    if (await update.isVisible()) await update.click({ timeout: 5000 });
    await expect(other.locator('html')).toHaveAttribute('data-build', 'new', { timeout: 2000 });
  }).toPass();
  await expect(cell(other, 1)).toContainText('writematrix');
});
