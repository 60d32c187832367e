import { expect, type Locator, type Page, test } from '@playwright/test';
import { audit } from './support/audit';
import { cell, downloaded, dropFile, entries, openCode, output } from './support/notebook';

// Each kind's masses lie evenly about 3000, 4000 and 5000 grams. One more bird was not measured.
const KINDS = ['Crested', "King's, lesser", 'Rockhopper'];
const BIRDS = Array.from({ length: 30 }, (_, k) => {
  const [kind, size] = [k % 3, ((k * 7) % 10) - 4.5];
  return `"${KINDS[kind]}",${40 + 5 * kind + (k % 4)},${190 + 10 * kind + size},${3000 + 1000 * kind + 20 * size}`;
});
const FILE = `species,bill,flipper,mass\n${BIRDS.join('\n')}\nCrested,,,\n`;

async function choose(within: Locator, column: string, item: string): Promise<void> {
  await within.getByRole('button', { name: `Explore ${column}` }).click();
  await within.page().getByRole('menuitem', { name: item }).click();
}

const addCell = (page: Page): Promise<void> =>
  page.getByRole('dialog').getByRole('button', { name: 'Add cell' }).click();
const csvOf = async (within: Locator): Promise<string> =>
  String((await downloaded(within.getByRole('button', { name: 'Download CSV' }))).bytes);

test('a dropped table is sorted, filtered, grouped, plotted and downloaded without typing', async ({ page }) => {
  await openCode(page, '1;');
  await dropFile(page, 'birds.csv', FILE);
  await expect(output(page, 2).getByRole('columnheader', { name: /species/ })).toContainText('Crested 11');

  await choose(output(page, 2), 'mass', 'Sort descending');
  await expect(entries(page, 3).nth(3)).toHaveText('5090');

  await choose(output(page, 3), 'species', 'Filter');
  await page.getByRole('checkbox', { name: /King/ }).check();
  await page.getByRole('checkbox', { name: /Crested/ }).check();
  await audit(page, 'a filter', '[role=dialog]');
  await addCell(page);
  const kept = (await csvOf(output(page, 4))).trimEnd().split(/\r?\n/);
  expect([kept.length, kept[1], kept.at(-1)]).toEqual([22, `"King's, lesser",48,204.5,4090`, 'Crested,,,']);

  await choose(output(page, 4), 'mass', 'Group and summarize');
  await addCell(page);
  expect(await csvOf(output(page, 5))).toBe(
    `species,GroupCount,mean_mass\nCrested,11,3000\n"King's, lesser",10,4000\n`,
  );

  await output(page, 2).getByText('bill', { exact: true }).click();
  await output(page, 2)
    .getByText('mass', { exact: true })
    .click({ modifiers: ['Shift'] });
  await output(page, 2).getByRole('button', { name: 'Principal components' }).click();
  await addCell(page);
  await expect(cell(page, 3)).toContainText('pca(');
  for (const kind of KINDS) await expect(output(page, 3).getByText(kind, { exact: true })).toBeVisible();
});

test('the keyboard finds a value far down, and opens the menu of its column', async ({ page }) => {
  await openCode(page, "k = (1:50000)'; name = string('row ') + k; T = table(k, name)", 'U = T, U = 1;');
  await entries(page, 1).first().click();
  await page.keyboard.press('ControlOrMeta+F');
  await page.getByRole('textbox', { name: 'Find a value' }).fill('ROW 4999');
  await expect(output(page, 1).getByRole('status')).toHaveText('1 of 11');
  await page.keyboard.press('Shift+Enter');
  await expect(output(page, 1).getByRole('gridcell', { selected: true })).toHaveText('row 49999');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Alt+ArrowDown');
  await expect(page.getByRole('menu', { name: 'name' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(output(page, 1).getByRole('grid')).toBeFocused();

  await output(page, 2).getByRole('button', { name: 'Explore k' }).click();
  await expect(page.getByText('This is not what U holds at the end of its cell').first()).toBeVisible();
});

test('the warning for adding to a text in double quotes offers strings', async ({ page }) => {
  await openCode(page, 'label = "x = " + 3');
  await page.getByRole('button', { name: 'Write quotes string' }).click();
  await expect(output(page, 1)).toContainText('x = 3');
});
