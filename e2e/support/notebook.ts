// What a user does to the page, for tests to build on.
import { readFile } from 'node:fs/promises';
import { expect, type Locator, type Page } from '@playwright/test';
import { codeLink } from './link';

/** Opens a new notebook with these code cells, and runs it. */
export async function openCode(page: Page, ...cells: string[]): Promise<void> {
  await page.goto(codeLink(cells.join('\n%%\n')));
  await expect(cell(page, cells.length)).toBeVisible();
}

/** A code or matrix cell by the number that the page gives it, from 1. */
export function cell(page: Pick<Page, 'getByRole'>, number: number): Locator {
  return page.getByRole('article', { name: `Cell ${number}`, exact: true });
}

export function output(page: Pick<Page, 'getByRole'>, number: number): Locator {
  return cell(page, number).getByTestId('output');
}

/** The entries of the matrices that a cell shows, row by row. */
export function entries(page: Pick<Page, 'getByRole'>, number: number): Locator {
  return output(page, number).getByRole('gridcell');
}

/** Replaces a cell's code and leaves the keyboard in its editor. */
export async function typeInto(page: Page, number: number, code: string): Promise<void> {
  await cell(page, number)
    .locator('.cell-editor')
    .click({ position: { x: 5, y: 5 } });
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.insertText(code);
}

/** Replaces a cell's code and runs it. */
export async function rerun(page: Page, number: number, code: string): Promise<void> {
  await typeInto(page, number, code);
  await page.keyboard.press('ControlOrMeta+Enter');
}

export async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

export async function dropFile(page: Page, name: string, content: string | Uint8Array): Promise<void> {
  await page.getByRole('main').waitFor();
  const dataTransfer = await page.evaluateHandle(
    ([name, base64]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      return transfer;
    },
    [name, Buffer.from(content).toString('base64')],
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
}

/** The file that is saved by a click on `target`, or by `key` there. */
export async function downloaded(target: Locator, key?: string): Promise<{ name: string; bytes: Buffer }> {
  const [download] = await Promise.all([
    target.page().waitForEvent('download'),
    key ? target.press(key) : target.click(),
  ]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** Opens the main menu and gives its item of that name. */
export async function menuItem(page: Page, name: string): Promise<Locator> {
  await page.getByRole('button', { name: 'Main menu' }).click();
  return page.getByRole('menuitem', { name });
}

export async function saved(page: Page): Promise<void> {
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
}

export async function middleOf(element: Locator): Promise<{ x: number; y: number }> {
  await element.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await element.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}
