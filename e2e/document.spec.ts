// A notebook on disk, in an archive and in its history.
import { expect, type Page, test } from '@playwright/test';
import { decode } from 'fast-png';
import {
  cell,
  downloaded,
  dropFile,
  entries,
  menuItem,
  openCode,
  press,
  rerun,
  saved,
  typeInto,
} from './support/notebook';

/** The dialogs choose this file in the browser's private file system, whose handles are the real thing. */
function choose(page: Page, name: string): Promise<unknown> {
  return page.addInitScript((name) => {
    const handle = async () => (await navigator.storage.getDirectory()).getFileHandle(name, { create: true });
    Object.assign(window, { handle, showSaveFilePicker: handle, showOpenFilePicker: async () => [await handle()] });
  }, name);
}

/** A read fails if the app writes in the middle of it, and is then made again. */
async function onDisk(page: Page): Promise<string> {
  let text = '';
  await expect(async () => {
    text = await page.evaluate(async () => (await (await handle()).getFile()).text());
  }).toPass({ timeout: 20_000 });
  return text;
}

const writeOutside = (page: Page, text: string): Promise<void> =>
  page.evaluate(async (text) => {
    const stream = await (await handle()).createWritable();
    await stream.write(text);
    await stream.close();
  }, text);

const mark = (page: Page) => page.locator('.save-mark');

test('Ctrl+S saves to a file, goes on saving there after a reload, and the file opens whole', async ({ page }) => {
  await choose(page, 'week.ipynb');
  await openCode(page, 'a = 1');
  await dropFile(page, 'd.csv', '7,8\n');
  await expect(entries(page, 2)).toHaveText(['7', '8']);
  await expect(mark(page)).toHaveText('Saved in this browser');
  await page.keyboard.press('ControlOrMeta+S');
  await expect(mark(page)).toHaveText('Saved to week.ipynb');
  await page.reload();
  await expect(mark(page)).toHaveText('Saved to week.ipynb');
  await rerun(page, 1, 'a = 6 * 7');
  await expect.poll(() => onDisk(page)).toContain('a = 42');

  await (await menuItem(page, 'New notebook')).click();
  await expect(mark(page)).toHaveText('Saved in this browser');
  await (await menuItem(page, 'Open a file')).click();
  await expect(entries(page, 1)).toHaveText(['42']);
  await expect(entries(page, 2)).toHaveText(['7', '8']);
});

test('a file that was only opened, or that another program changed, is not written unasked', async ({ page }) => {
  await choose(page, 'model.m');
  await openCode(page, 'a = 0');
  await writeOutside(page, 'a = 1');
  await (await menuItem(page, 'Open a file')).click();
  await expect(mark(page)).toHaveText('Saved to model.m');
  await rerun(page, 1, 'a = 2');
  await expect(mark(page)).toHaveText('Saved in this browser, not to model.m');
  expect(await onDisk(page)).toBe('a = 1');
  await page.keyboard.press('ControlOrMeta+S');
  await expect(mark(page)).toHaveText('Saved to model.m');

  await writeOutside(page, 'a = 3');
  await rerun(page, 1, 'a = 4');
  await page.getByRole('button', { name: 'Load the file' }).click();
  await expect(entries(page, 1)).toHaveText(['3']);
  await expect(mark(page)).toHaveText('Saved to model.m');

  await typeInto(page, 1, 'a = 5');
  await writeOutside(page, 'a = 6');
  await page.keyboard.press('ControlOrMeta+S');
  await expect(page.getByText('changed by another program')).toBeVisible();
  expect(await onDisk(page)).toBe('a = 6');
  await page.getByRole('button', { name: 'Overwrite it' }).click();
  await expect.poll(() => onDisk(page)).toContain('a = 5');
  await (await menuItem(page, 'History')).click();
  await expect(page.getByRole('list', { name: 'Its cells' })).toContainText('a = 6');
});

test('elsewhere Ctrl+S downloads a file with pictures and LaTeX, and a .zip restores all', async ({
  page,
  browser,
}) => {
  await page.addInitScript(() => delete window.showSaveFilePicker);
  await openCode(page, "plot(1:2, 'Color', [1 0.5 0], 'LineWidth', 9)", 'x_1 = sym(1) / 3, steps(@inv, [2 1; 1 3])');
  await page.getByRole('button', { name: 'Step through' }).waitFor();
  await cell(page, 1).press('o');
  await expect(cell(page, 1).locator('.figure')).toBeHidden();
  const { bytes } = await downloaded(cell(page, 1), 'ControlOrMeta+S');
  const [plot, exact] = JSON.parse(bytes.toString()).cells;
  expect(plot.metadata.jupyter).toEqual({ outputs_hidden: true });
  const { data } = decode(Buffer.from(plot.outputs[0].data['image/png'], 'base64'));
  const orange = data.filter((red, k) => k % 4 === 0 && red === 255 && data[k + 1] === 128 && data[k + 2] === 0);
  expect(orange.length).toBeGreaterThan(5000);
  expect(exact.outputs[0].data['text/latex']).toBe('$\\displaystyle \\mathit{x\\_1} = \\frac{1}{3}$');
  expect(exact.outputs[1].data['text/latex']).toContain('\\text{Inverse by Gauss-Jordan elimination}');

  await (await menuItem(page, 'New notebook')).click();
  await dropFile(page, 'd.csv', '7,8\n');
  await expect(entries(page, 1)).toHaveText(['7', '8']);
  await (await menuItem(page, 'Your notebooks')).click();
  const archive = await downloaded(page.getByRole('button', { name: 'Download all' }));
  const other = await browser.newPage();
  await other.goto('/');
  await dropFile(other, archive.name, archive.bytes);
  await expect(other.getByText('Restored 2 notebooks.')).toBeVisible();
  await other.getByRole('button', { name: /^Untitled/ }).click();
  await expect(entries(other, 1)).toHaveText(['7', '8']);
  await dropFile(other, archive.name, archive.bytes);
  await expect(other.getByText('2 were here already')).toBeVisible();
  await other.close();
});

test('a cell deleted yesterday is seen and restored after a reload', async ({ page }) => {
  await openCode(page, 'a = 1', 'b = 0', 'c = b + 1');
  await rerun(page, 2, 'b = 41');
  await press(page, 'Escape', 'd', 'd');
  await rerun(page, 1, 'a = 2');
  await saved(page);
  await page.clock.setFixedTime(Date.now() + 86_400_000);
  await page.reload();
  await (await menuItem(page, 'History')).click();
  const deleted = page.getByRole('listitem').filter({ hasText: /^Deleted since.*b = 41/ });
  await deleted.getByRole('button', { name: 'Restore cell' }).click();
  await expect(entries(page, 3)).toHaveText(['42']);
  await expect(entries(page, 1)).toHaveText(['2']);
});
