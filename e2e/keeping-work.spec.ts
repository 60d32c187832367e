// Ways in which work could be lost or mixed up without a word.
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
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

const sample = (name: string): string => readFileSync(`test/formats/samples/${name}`, 'utf8');

test('undo keeps what was typed, and a refusal to keep storage is told once', async ({ page }) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => false;
  });
  await openCode(page, 'a = 1');
  await typeInto(page, 1, 'a = 2');
  const { bytes } = await downloaded(page.getByRole('button', { name: 'Download a copy' }));
  expect(JSON.parse(bytes.toString()).cells[0].source).toEqual(['a = 2']);

  await saved(page);
  await page.reload();
  await typeInto(page, 1, 'a = 3');
  await press(page, 'Shift+Enter');
  await rerun(page, 2, 'b = a + 1');
  await press(page, 'Escape', 'z', 'b');
  await expect(cell(page, 3)).toBeVisible();
  await expect(entries(page, 2)).toHaveText(['4']);
  await expect(page.getByText('may clear it')).toBeHidden();

  // A copy that is undone can be had back, even once there is nothing to redo.
  await press(page, 'k', 'Shift+D', 'z', 'a');
  await page.getByRole('button', { name: 'Put it back' }).click();
  await expect(page.getByRole('article').filter({ hasText: /b\s=\sa/ })).toHaveCount(2);
});

test('storage of version 1 opens whole, and its sliders keep their places through an edit', async ({ page }) => {
  await page.goto('/icon.svg');
  await page.evaluate(
    (stored) =>
      new Promise((done) => {
        Object.assign(localStorage, stored.localStorage);
        const request = indexedDB.open('rowspace', stored.version);
        request.onupgradeneeded = () => {
          const notebooks = request.result.createObjectStore('notebooks', { keyPath: 'id' });
          const files = request.result.createObjectStore('files');
          for (const record of stored.notebooks) notebooks.put(record);
          for (const { key, text } of stored.files) files.put(new Blob([text]), key);
        };
        request.onsuccess = () => done(request.result.close());
      }),
    JSON.parse(sample('version-1.storage.json')),
  );
  await page.goto('/');
  // Its title had got no further than localStorage.
  await expect(page.getByRole('textbox', { name: 'Notebook title' })).toHaveValue('Two sliders');
  await expect(entries(page, 1)).toHaveText(['2', '5']);
  await rerun(page, 1, 'r = slider(0, 9, 0, 1); s = slider(0, 9, 0, 1); t = slider(0, 9, 0, 1); [r s t]');
  await expect(entries(page, 1)).toHaveText(['0', '2', '5']);

  await (await menuItem(page, 'Your notebooks')).click();
  await page.getByRole('button', { name: /^Größe & cost/ }).click();
  // [2 1/3; 0 -1] \ [1; 3], times the slider's 3.
  await expect(entries(page, 2)).toHaveText(['3', /^.9$/]);
});

test("Jupyter's pictures, raw cells and metadata are shown, stored and written back", async ({ page }) => {
  await openCode(page, 'a = 0');
  await dropFile(page, 'Week 3.ipynb', sample('jupyter.ipynb'));
  await expect(entries(page, 1)).toHaveText(['1']);
  await rerun(page, 1, 'a = 2');
  await saved(page);
  await page.reload();
  await expect(page.getByRole('img', { name: 'first' })).toHaveJSProperty('naturalWidth', 2);
  await expect(page.getByRole('img', { name: 'second' })).toHaveJSProperty('naturalWidth', 3);
  await expect(page.locator('pre', { hasText: '# not a heading' })).toBeVisible();
  const { bytes } = await downloaded(await menuItem(page, 'Download notebook'));
  const { cells, metadata } = JSON.parse(sample('jupyter.ipynb').replace('a = 1', 'a = 2'));
  expect(JSON.parse(bytes.toString())).toMatchObject({ metadata, cells: cells.map(({ outputs: _, ...kept }) => kept) });
});

test('a notebook deleted in another tab says so, outlasts a reload and can be kept', async ({ page, context }) => {
  await openCode(page, 'a = 7');
  await saved(page);
  const other = await context.newPage();
  await other.goto('/');
  await (await menuItem(other, 'Your notebooks')).click();
  await other.getByRole('button', { name: 'Delete Linked code' }).click();
  await expect(page.getByRole('alert').filter({ hasText: 'has been deleted' })).toBeVisible();
  await expect(page.getByText('Saved', { exact: true })).toBeHidden();

  await page.reload();
  await expect(entries(page, 1)).toHaveText(['7']);
  await page.getByRole('button', { name: 'Keep it' }).click();
  await saved(page);
  await (await menuItem(page, 'Your notebooks')).click();
  await expect(page.getByRole('button', { name: 'Delete Linked code' })).toBeVisible();
});

test('paper has the steps and the outputs that the screen holds back', async ({ page }) => {
  await openCode(page, 'steps(@inv, [2 1; 1 3])', 'for k = 1:45, k, end');
  const steps = cell(page, 1).getByRole('listitem');
  await steps.first().waitFor();
  const count = await steps.count();
  expect(count).toBeGreaterThan(2);
  await page.getByRole('button', { name: 'Step through' }).click();
  await expect(steps).toHaveCount(1);
  await expect(entries(page, 2)).toHaveCount(41);
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(steps).toHaveCount(count);
  await expect(entries(page, 2)).toHaveCount(45);
});
