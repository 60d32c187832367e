// The main paths in WebKitGTK, which has Safari's engine.
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { launchWebKit, type WebKit } from './browser/webkit';
import { codeLink } from './support/link';

const cell = (number: number): string => `//article[@aria-label="Cell ${number}"]`;
const button = (name: string): string => `//*[self::button or @role="menuitem"][normalize-space()="${name}"]`;

function texts(page: WebKit, selector: string) {
  const script = 'return [...document.querySelectorAll(arguments[0])].map((each) => each.value ?? each.textContent)';
  return expect.poll(() => page.run(script, selector));
}

const entries = (page: WebKit, number: number) => texts(page, `article[aria-label="Cell ${number}"] [role=gridcell]`);

const scrollTo = (page: WebKit, number: number) =>
  page.run(`document.querySelector('[aria-label="Cell ${number}"]').scrollIntoView({ block: 'center' })`);

async function rerun(page: WebKit, number: number, code: string): Promise<void> {
  await scrollTo(page, number);
  await page.click(`${cell(number)}//*[contains(@class, "view-lines")]`);
  await page.chord('a');
  await page.type(code);
  await page.chord('Enter');
}

test('in WebKit a newcomer fits a CSV, copies and downloads the result, stops a loop and reloads', async ({
  baseURL,
}, info) => {
  test.slow();
  const page = await launchWebKit(Number(new URL(baseURL).port) + 1000);
  try {
    await page.goto(baseURL);
    await entries(page, 2).toEqual(['1', '2', '3']);

    await page.run(
      `const dataTransfer = new DataTransfer();
       dataTransfer.items.add(new File([arguments[0]], 'longley.csv'));
       document.querySelector('main').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));`,
      readFileSync('e2e/samples/longley.csv', 'utf8'),
    );
    await entries(page, 3).toContain('60323');
    await texts(page, '.toast p').toContainEqual(expect.stringContaining('may clear it'));
    await rerun(page, 4, 'beta = [ones(16, 1) longley(:, 2:7)] \\ longley(:, 1)');
    await entries(page, 4).toHaveLength(7);
    writeFileSync(info.outputPath('fit.png'), await page.screenshot());

    await page.click(`${cell(4)}//*[@data-testid="output"]//button[starts-with(@aria-label, "More for")]`);
    await page.click(button('Copy as MATLAB'));
    await texts(page, '.toast p').toContain('Copied as MATLAB.');
    await page.click('//input[@aria-label="Notebook title"]');
    await page.chord('a');
    await page.chord('v');
    await texts(page, '.title input').toEqual([expect.stringContaining('-3482258.634')]);

    await page.run(`URL.createObjectURL = (blob) => void blob.text().then((text) => (window.offered = text));
      HTMLAnchorElement.prototype.click = () => {};`);
    await page.click(cell(4) + button('Download CSV'));
    await expect.poll(() => page.run('return window.offered')).toContain('-3482258.634');

    await rerun(page, 1, 'while true, P = ones(900) * ones(900); end');
    await page.click(button('Stop'));
    await rerun(page, 1, 'A = 2 * eye(3); b = (ones(3, 300) * ones(300) * ones(300, 1)) / 9000;');
    await entries(page, 2).toEqual(['5', '5', '5']);
    await texts(page, '.save-mark').toEqual([expect.stringMatching(/^Saved/)]);
    await page.reload();
    await entries(page, 2).toEqual(['5', '5', '5']);
    await entries(page, 4).toHaveLength(7);

    await page.goto(
      baseURL +
        codeLink('transform([2 1; 0 1])\n%%\nsteps(@inv, [2 1; 1 3])\n%%\nsurf(peaks(60))\n%%\nX = ones(1e6, 3)'),
    );
    await entries(page, 4).toContain('1');
    await texts(page, '[role=slider]').not.toHaveLength(0);
    await texts(page, '.steps .katex').not.toHaveLength(0);
    await scrollTo(page, 3);
    await texts(page, '[aria-label="Cell 3"] canvas').not.toHaveLength(0);
    await texts(page, '[role=alert]:not(.monaco-alert)').toEqual([]);
  } finally {
    await page
      .screenshot()
      .then((picture) => writeFileSync(info.outputPath('end.png'), picture))
      .finally(page.close);
  }
});
