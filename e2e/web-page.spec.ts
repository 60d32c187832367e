import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, type Page } from '@playwright/test';
import { audit } from './support/audit';
import { test } from './support/command';
import { cell, downloaded, dropFile, entries, menuItem, openCode, output } from './support/notebook';

/** Opens a file from disk. Gives what it asked of any network, and what its policy or its code complained of. */
async function openFromDisk(page: Page, file: string): Promise<string[]> {
  const faults: string[] = [];
  const address = pathToFileURL(file).href;
  page
    .context()
    .on(
      'request',
      (request) => /^(blob|data):/.test(request.url()) || request.url() === address || faults.push(request.url()),
    );
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto(address);
  return faults;
}

const alive = (page: Page) => expect(page.locator('#rowspace-still')).toHaveCount(0);

test('an exported file shows its results without scripts, computes from disk, and can be saved again', async ({
  terminal,
  page,
  browser,
}) => {
  terminal.write('data.csv', '1,2\n3,4\n');
  terminal.write('twice.m', 'function y = twice(x)\ny = 2 * x;');
  const code = [
    'k = slider(1, 5, 2);',
    "B = k * twice(readmatrix('data.csv'))",
    "surf(peaks(40)); title('</script>')",
    's = 0; for i = 1:1e6, s = s + i; end; det(s * eye(80)) > 0',
  ];
  terminal.write('talk.m', code.join('\n%%\n'));
  const { status, stdout, stderr } = await terminal.run(['export', 'talk.m', '--out', 'talk.html']);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/with (twice.m, data.csv|data.csv, twice.m) in it/);
  const file = path.join(terminal.folder, 'talk.html');

  const still = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  expect(await openFromDisk(still, file)).toEqual([]);
  await expect(still.getByRole('grid', { name: 'B' }).getByRole('gridcell')).toHaveText(['4', '8', '12', '16']);
  await expect(still.locator('svg image')).toBeVisible();
  await still.context().close();

  const faults = await openFromDisk(page, file);
  await alive(page);
  await page.getByRole('slider', { name: 'k' }).press('End');
  await expect(entries(page, 2)).toHaveText(['10', '20', '30', '40']);
  await expect(cell(page, 3).locator('svg image')).toHaveAttribute('href', /^blob:/);
  await cell(page, 2).getByRole('textbox').fill("B = k + readmatrix('data.csv')");
  await page.keyboard.press('Control+Enter');
  await expect(entries(page, 2)).toHaveText(['6', '7', '8', '9']);
  await audit(page, 'an exported page');
  await page.getByRole('button', { name: 'Hide code' }).click();
  await page.getByRole('button', { name: 'Save a copy' }).click();
  const again = await downloaded(page.getByRole('menuitem', { name: 'Download as web page' }));
  expect(faults).toEqual([]);

  terminal.write('again.html', again.bytes);
  await page.goto(pathToFileURL(path.join(terminal.folder, 'again.html')).href);
  await alive(page);
  await expect(entries(page, 2)).toHaveText(['6', '7', '8', '9']);
  await expect(cell(page, 2).getByRole('textbox')).toBeHidden();
});

test('the app downloads a web page of at most 2 MB, and opens it again', async ({ page }, info) => {
  await openCode(page, 'x = [2 0; 1 3] \\ [2; 7]', 'while true, end');
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(output(page, 2)).toContainText('Stopped');
  const { name, bytes } = await downloaded(await menuItem(page, 'Download as web page'));
  expect(bytes.length).toBeLessThanOrEqual(2_000_000);
  await openCode(page, '7');
  await dropFile(page, name, bytes);
  await expect(entries(page, 1)).toHaveText(['1', '2']);

  // Its endless cell must not keep the reader from it.
  fs.writeFileSync(info.outputPath(name), bytes);
  await openFromDisk(page, info.outputPath(name));
  await page.locator('#root .cell').first().waitFor({ state: 'attached' });
  await page.locator('#rowspace-still .cell').first().click();
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(output(page, 2)).toContainText('Stopped');
  await expect(entries(page, 1)).toHaveText(['1', '2']);
});
