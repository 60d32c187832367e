import { randomBytes } from 'node:crypto';
import { expect, type Page, test } from '@playwright/test';
import { cell, downloaded, dropFile, entries, menuItem, openCode, rerun, saved, typeInto } from './support/notebook';

const title = (page: Page) => page.getByRole('textbox', { name: 'Notebook title' });
const listed = (page: Page) => page.getByRole('dialog').getByRole('listitem').locator('strong');

test('closing the page in the middle of an edit loses neither the edit nor a file', async ({ page, context }) => {
  await openCode(page, 'a = 1');
  await dropFile(page, 'd.csv', '7,8\n');
  await expect(entries(page, 2)).toHaveText(['7', '8']);
  await saved(page);
  // The database never gets this edit, as when the page closes before its write.
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('The page is closing.', 'AbortError');
    };
  });
  await typeInto(page, 1, 'a = 42');
  await page.close();

  const again = await context.newPage();
  await again.goto('/');
  await expect(entries(again, 1)).toHaveText(['42']);
  await expect(entries(again, 2)).toHaveText(['7', '8']);
});

test('edits that version 1 left waiting in localStorage are recovered', async ({ page }) => {
  await page.addInitScript(() => {
    localStorage['rowspace:last'] = 'old';
    localStorage['rowspace:draft:old'] =
      '{"version":1,"title":"Unsaved","cells":[{"id":"a","kind":"code","source":"a = 5"}],"bases":[]}';
  });
  await page.goto('/');
  await expect(title(page)).toHaveValue('Unsaved');
  await expect(entries(page, 1)).toHaveText(['5']);
});

test('two tabs follow each other, and keep both versions when they collide', async ({ page, context }) => {
  await openCode(page, 'a = 1');
  await saved(page);
  const other = await context.newPage();
  await other.goto('/');
  await typeInto(other, 1, 'a = 2');
  await expect(cell(page, 1)).toContainText(/a\s=\s2/);

  // The first tab does not hear of the next change in time.
  await other.evaluate(() => {
    BroadcastChannel.prototype.postMessage = () => undefined;
  });
  await typeInto(other, 1, 'a = 3');
  await saved(other);
  await typeInto(page, 1, 'a = 4');
  await expect(page.getByText('Both are kept')).toBeVisible();
  await saved(page);
  await Promise.all([page.reload(), other.reload()]);
  await expect(title(page)).toHaveValue('Linked code (conflicting copy)');
  await expect(entries(page, 1)).toHaveText(['4']);
  await expect(entries(other, 1)).toHaveText(['3']);
});

test('full storage is reported with a download that holds the work', async ({ page, context, baseURL }) => {
  const browser = await context.newCDPSession(page);
  await browser.send('Storage.overrideQuotaForOrigin', { origin: baseURL as string, quotaSize: 1_000_000 });
  await openCode(page, 'a = 1');
  await saved(page);
  const column = `${[...new Uint32Array(randomBytes(1_000_000).buffer)].join('\n')}\n`;
  await dropFile(page, 'large.csv', column);
  const banner = page.getByRole('alert').filter({ hasText: 'storage is full' });
  const { bytes } = await downloaded(banner.getByRole('button', { name: 'Download notebook' }));
  expect(atob(JSON.parse(bytes.toString()).metadata.rowspace.attachments[0].base64)).toBe(column);

  await page.getByRole('tab', { name: 'Files' }).click();
  await page.getByRole('button', { name: /(Remove|Delete) large\.csv/ }).click();
  await saved(page);
  await expect(banner).toBeHidden();
});

test('notebooks are renamed, duplicated, deleted and brought back', async ({ page }) => {
  await openCode(page, 'a = 7');
  await (await menuItem(page, 'Your notebooks')).click();
  await page.getByRole('button', { name: 'Rename Linked code' }).click();
  await page.keyboard.type('Homework\n');
  await page.getByRole('button', { name: 'Duplicate Homework' }).click();
  await expect(listed(page)).toHaveText(['Homework (copy)', 'Homework']);
  await page.getByRole('button', { name: 'Delete Homework', exact: true }).click();
  await expect(listed(page)).toHaveText(['Homework (copy)']);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(listed(page)).toHaveCount(2);

  for (const name of ['Homework', 'Homework (copy)'])
    await page.getByRole('button', { name: `Delete ${name}`, exact: true }).click();
  await expect(listed(page)).toHaveText(['Welcome']);
  await page.reload();
  await (await menuItem(page, 'Your notebooks')).click();
  await page.getByText('Bin (2)').click();
  await page.getByRole('button', { name: 'Restore Homework', exact: true }).click();
  await page.getByRole('button', { name: 'Empty the bin' }).click();
  await page.getByRole('button', { name: 'Delete 1 notebook for good' }).click();
  await expect(listed(page)).toHaveText(['Welcome', 'Homework']);
  await listed(page).getByText('Homework', { exact: true }).click();
  await expect(title(page)).toHaveValue('Homework');
  await expect(entries(page, 1)).toHaveText(['7']);
});

test('a notebook travels as a link, a .ipynb and a .m file; a damaged one changes nothing', async ({ page }) => {
  await openCode(page, 'a = 7');
  await dropFile(page, 'd.csv', '7,8\n');
  await expect(entries(page, 2)).toHaveText(['7', '8']);
  await page.getByRole('button', { name: 'Share' }).click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  const notebook = await downloaded(page.getByRole('button', { name: 'Download .ipynb' }));
  const script = await downloaded(page.getByRole('button', { name: 'Download .m' }));
  await page.keyboard.press('Escape');
  await title(page).fill('Original');

  await dropFile(page, 'cut.ipynb', notebook.bytes.subarray(0, 200));
  await expect(page.getByText('This notebook file is damaged')).toBeVisible();
  await expect(title(page)).toHaveValue('Original');
  await dropFile(page, 'Script.m', script.bytes);
  await expect(cell(page, 2).getByRole('button', { name: 'Choose the file' })).toBeVisible();
  await dropFile(page, notebook.name, notebook.bytes);
  await expect(entries(page, 2)).toHaveText(['7', '8']);
  await title(page).fill('From the file');

  await page.goto(link);
  await expect(title(page)).toHaveValue('Linked code');
  await rerun(page, 1, 'a = 9');
  await page.reload();
  await expect(entries(page, 1)).toHaveText(['9']);
  await expect(entries(page, 2)).toHaveText(['7', '8']);
  await (await menuItem(page, 'Your notebooks')).click();
  await expect(listed(page)).toHaveText(['Linked code', 'From the file', 'Script', 'Original']);
});
