import { expect, test } from '@playwright/test';
import { loadedBeforeFirstResult } from './support/first-load';
import { codeLink } from './support/link';

const MOST_BYTES = 350_000;

test('a slow computer shows the first result before it loads the editor', async ({ page, context }) => {
  await (await context.newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 3 });
  expect((await loadedBeforeFirstResult(page, '/')).bytes).toBeLessThan(MOST_BYTES);
});

test('a long first run loads nothing more until the user reaches for the page', async ({ page }) => {
  const requested: string[] = [];
  page.on('request', (request) => requested.push(request.url()));
  await page.goto(codeLink('%> Half is $1/2$.\n%%\nwhile 1, end'));
  await expect(page.locator('.cell-status').last()).toContainText(/[1-9]\d*(\.\d)? s/);
  expect(requested.filter((url) => /CodeEditor|Markdown|katex|fonts|library/.test(url))).toEqual([]);
  await page.mouse.wheel(0, 10);
  await expect(page.locator('.katex')).toBeVisible();
  await expect(page.locator('.monaco-editor')).toBeVisible();
});
