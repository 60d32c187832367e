// The main path in an installed Firefox. Playwright needs a Firefox of its own, so Puppeteer drives this one, over
// WebDriver BiDi.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { launch, type Page } from 'puppeteer-core';
import { findFirefox } from './browser/find';
import { test } from './support/command';
import { codeLink } from './support/link';

const cell = (number: number): string => `article[aria-label="Cell ${number}"]`;

function entries(page: Page, number: number) {
  return expect.poll(() =>
    page.$$eval(`${cell(number)} [role=gridcell]`, (cells) => cells.map((each) => each.textContent)),
  );
}

async function chord(page: Page, key: 'a' | 'Enter'): Promise<void> {
  await page.keyboard.down('Control');
  await page.keyboard.press(key);
  await page.keyboard.up('Control');
}

async function rerun(page: Page, number: number, code: string): Promise<void> {
  await page.$eval(cell(number), (element) => element.scrollIntoView({ block: 'center' }));
  await page.locator(`${cell(number)} .monaco-editor`).click();
  await page.locator(`${cell(number)} .monaco-editor.focused`).wait();
  await chord(page, 'a');
  await page.keyboard.type(code);
  await chord(page, 'Enter');
}

async function press(page: Page, number: number | undefined, name: string): Promise<void> {
  await page.locator(`${number ? cell(number) : 'body'} button::-p-text(${name})`).click();
}

test('in Firefox a newcomer fits a CSV, downloads the result, stops a loop and reloads', async ({ baseURL }, info) => {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    // The panel would swallow the next click.
    extraPrefsFirefox: { 'browser.download.alwaysOpenPanel': false },
    defaultViewport: { width: 1280, height: 1100 },
  });
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error));
    await page.goto(baseURL);
    await entries(page, 2).toEqual(['1', '2', '3']);
    expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);

    await page.$eval(
      'main',
      (main, text) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], 'longley.csv'));
        main.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      readFileSync('e2e/samples/longley.csv', 'utf8'),
    );
    await entries(page, 3).toContain('60323');
    await rerun(page, 4, 'beta = [ones(16, 1) longley(:, 2:7)] \\ longley(:, 1)');
    await entries(page, 4).toHaveLength(7);
    await page.screenshot({ path: info.outputPath('fit.png') });

    await page.evaluate(() => {
      const original = URL.createObjectURL;
      URL.createObjectURL = (blob: Blob) => {
        blob.text().then((text) => Object.assign(window, { offered: text }));
        return original(blob);
      };
    });
    await press(page, 4, 'Download CSV');
    await expect.poll(() => page.evaluate('window.offered')).toContain('-3482258.634');

    await rerun(page, 1, 'while true, P = ones(900) * ones(900); end');
    await press(page, undefined, 'Stop');
    await rerun(page, 1, 'A = 2 * eye(3); b = (ones(3, 300) * ones(300) * ones(300, 1)) / 9000;');
    await entries(page, 2).toEqual(['5', '5', '5']);
    await page.locator('::-p-text(Saved)').wait();
    await page.reload();
    await entries(page, 2).toEqual(['5', '5', '5']);
    await entries(page, 4).toHaveLength(7);

    await page.goto(
      baseURL +
        codeLink('transform([2 1; 0 1])\n%%\nsteps(@inv, [2 1; 1 3])\n%%\nsurf(peaks(60))\n%%\nX = ones(1e6, 3)'),
    );
    await entries(page, 4).toContain('1');
    await page.locator(`${cell(1)} [role=slider]`).wait();
    await page.screenshot({ path: info.outputPath('pictures.png') });
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});

test('in Firefox an exported file computes from disk, with no request', async ({ terminal }) => {
  terminal.write(
    'talk.m',
    'k = slider(1, 5, 2);\n%%\ns = 0; for i = 1:1e6, s = s + k; end; [s, trace(k * eye(80) * eye(80))]',
  );
  await terminal.run(['export', 'talk.m', '--out', 'talk.html']);
  const browser = await launch({ browser: 'firefox', executablePath: findFirefox() });
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error));
    page.on('request', (request) => /^(file|blob|data):/.test(request.url()) || faults.push(request.url()));
    await page.goto(pathToFileURL(join(terminal.folder, 'talk.html')).href);
    await page.waitForSelector('#rowspace-still', { hidden: true });
    await page.focus('input[type=range]');
    await page.keyboard.press('End');
    await entries(page, 2).toEqual(['5000000', '400']);
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
