// How quick the page itself is. Times run from the input event to the frame that shows its effect.

import { execFileSync } from 'node:child_process';
import { type Browser, expect, type Page } from '@playwright/test';
import { loadedBeforeFirstResult } from '../support/first-load';
import { codeLink } from '../support/link';
import { output, typeInto } from '../support/notebook';
import type { Section } from './harness/bench';
import { firstResult, installStopwatch, response, type Smoothness, smoothness } from './harness/stopwatch';
import { figure, table } from './harness/table';
import { SALES_CODE } from './sales';

interface Measure {
  readonly name: string;
  readonly target: string;
  readonly isolated?: boolean;
  take(page: Page): Promise<string>;
}

const patiently = expect.configure({ timeout: 60_000 });
const outputOf = (number: number): string => `[aria-label="Cell ${number}"] [data-testid=output]`;
const median = (times: number[]): number => times.toSorted((a, b) => a - b)[times.length >> 1];
const spread = (times: number[]): string =>
  `${figure(median(times))} ms median, ${figure(Math.max(...times))} ms worst`;

/** Opens the cells, and waits until the editor and all else that follows the first result has loaded. */
async function openWarm(page: Page, cells: string[]): Promise<void> {
  await page.goto(codeLink(cells.join('\n%%\n')));
  // A first run that is still going holds the editor back until the user reaches for the page.
  await page.keyboard.press('Shift');
  await page.locator('.monaco-editor').first().waitFor();
  await page.waitForTimeout(1500);
}

async function firstLoad(page: Page): Promise<string> {
  const { bytes, count } = await loadedBeforeFirstResult(page, '/');
  return `${figure(bytes / 1000)} kB in ${count} requests`;
}

async function shiftEnter(page: Page): Promise<string> {
  await openWarm(page, ['x = [2 0; 0 4] \\ [2; 4]', 'y = 2 * x']);
  const times = [];
  for (let value = 101; value <= 130; value++) {
    await typeInto(page, 1, `x = [2 0; 0 4] \\ [${2 * value}; 4]`);
    await page.waitForTimeout(100);
    times.push(await response(page, () => page.keyboard.press('Shift+Enter'), outputOf(1), String(value)));
  }
  return spread(times);
}

function describe({ framesPerSecond, updatesPerSecond, longestTask }: Smoothness): string {
  const tasks = longestTask ? `longest task ${figure(longestTask)} ms` : 'no task over 50 ms';
  return `${Math.round(framesPerSecond)} frames/s, ${Math.round(updatesPerSecond)} redrawn; ${tasks}`;
}

async function slider(page: Page): Promise<string> {
  await openWarm(page, ['t = slider(0, 3, 0, 0.01);', 'transform([cos(t) -sin(t); sin(t) 1])']);
  const move = (frame: number): void => {
    const input = document.querySelector('[aria-label="Cell 1"] input[type=range]') as HTMLInputElement;
    input.valueAsNumber = Number(input.min) + ((Number(input.max) - Number(input.min)) * (frame % 300)) / 300;
    input.dispatchEvent(new Event('input', { bubbles: true }));
  };
  return describe(await smoothness(page, outputOf(2), move));
}

async function dragging(page: Page): Promise<string> {
  await openWarm(page, [
    'v = drag([2; 1]);\nplotspan([v [-1; 1]], [3; 3])',
    'x = [v [-1; 1]] \\ [3; 3]',
    'plotprojection([1; 2], v)',
    'steps(@rref, [v [-1; 1] [3; 3]])',
  ]);
  // All four cells are in view, so that each has to be painted.
  await page.setViewportSize({ width: 1280, height: 2200 });
  await page.getByRole('slider', { name: 'v', exact: true }).hover();
  await page.mouse.down();
  // Each frame takes the tip to another tenth, on a circle round where it began.
  const move = (frame: number): void => {
    const grip = document.querySelector('.grip') as HTMLElement;
    const { x, y, width } = grip.getBoundingClientRect();
    grip.dataset.start ??= `${x + width / 2} ${y + width / 2}`;
    const [left, top] = grip.dataset.start.split(' ').map(Number);
    const [clientX, clientY] = [left + 50 * Math.cos(frame / 4), top + 50 * Math.sin(frame / 4)];
    grip.dispatchEvent(new PointerEvent('pointermove', { bubbles: true, pointerId: 1, clientX, clientY }));
  };
  return describe(await smoothness(page, outputOf(4), move));
}

/** `code` shows a million rows, and the last starts with a 7. */
const scrolling = (code: string) =>
  async function scroll(page: Page): Promise<string> {
    await openWarm(page, [code]);
    const grid = output(page, 1).getByRole('grid');
    await grid.waitFor();
    await page.waitForTimeout(1500);
    const measured = await smoothness(page, outputOf(1), () => document.querySelector('[role=grid]')?.scrollBy(0, 120));
    await grid.evaluate((element) => element.scrollTo(0, element.scrollHeight));
    await patiently(grid.getByRole('row').last()).toContainText(/^1,000,0007/);
    return describe(measured);
  };

const notebookOf = (length: number) =>
  async function openAndType(page: Page): Promise<string> {
    await openWarm(
      page,
      Array.from({ length }, (_, at) => `A${at} = [1 2; 3 ${at + 1}] * 1000`),
    );
    await page.reload();
    const opened = await firstResult(page);
    const last = `[aria-label="Cell ${length}"]`;
    await page.locator(last).scrollIntoViewIfNeeded();
    await patiently(page.locator(outputOf(length))).toContainText(`${length}000`);
    await page.locator(`${last} .monaco-editor`).click();
    await page.keyboard.type(' % ');
    await page.waitForTimeout(1000);
    const [lines, times] = [`${last} .view-lines`, [] as number[]];
    const word = 'abcdefghijklmnopqrstuvwxyz0123456789';
    for (let typed = 1; typed <= word.length; typed++) {
      times.push(await response(page, () => page.keyboard.press(word[typed - 1]), lines, word.slice(0, typed)));
      await page.waitForTimeout(50);
    }
    return `first result after ${figure(opened)} ms; a key ${spread(times)}`;
  };

/** Of the largest page process, which holds the workers too. Garbage that is not yet collected counts. */
async function residentMegabytes(page: Page): Promise<number> {
  const session = await (page.context().browser() as Browser).newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const kibibytes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' }).trim().split(/\s+/);
  return (Math.max(...kibibytes.map(Number)) * 1024) / 1e6;
}

async function memory(page: Page): Promise<string> {
  await openWarm(page, ['k = slider(0, 1000, 0, 1); A = k + rand(1000)', "fprintf('%d', floor(A(end)))"]);
  const afterRun = async (last: number): Promise<string> => {
    await page.evaluate(
      async ([last, selector]) => {
        const input = document.querySelector('input[type=range]') as HTMLInputElement;
        for (let run = input.valueAsNumber + 1; run <= last; run++) {
          const shown = globalThis.written(selector, String(run));
          input.valueAsNumber = run;
          input.dispatchEvent(new Event('input', { bubbles: true }));
          await shown;
        }
      },
      [last, outputOf(2)] as const,
    );
    return `${figure(await residentMegabytes(page))} MB after ${last}`;
  };
  return `${await afterRun(100)}, ${await afterRun(500)}, ${await afterRun(1000)}`;
}

const stopping = (work: string) =>
  async function stop(page: Page): Promise<string> {
    await openWarm(page, [work]);
    const press = () => page.getByRole('button', { name: 'Stop', exact: true }).click();
    return `${figure(await response(page, press, outputOf(1), 'Stopped'))} ms`;
  };

const PRODUCTS = 'A = rand(3000); while true, B = A * A; end';

const measures: Measure[] = [
  { name: 'loaded before the first result, compressed', target: '350 kB', take: firstLoad },
  { name: 'Shift+Enter to result, small cell', target: '50 ms', take: shiftEnter },
  { name: 'slider over a 2×2 `transform`', target: 'no task over 50 ms', take: slider },
  { name: 'dragging a vector with three dependent cells', target: 'no task over 50 ms', take: dragging },
  { name: 'scrolling 1,000,000×20', target: 'no task over 50 ms', take: scrolling('A = rand(1e6, 20); A(end, 1) = 7') },
  {
    name: 'scrolling a table of a million rows',
    target: 'no task over 50 ms',
    take: scrolling(`${SALES_CODE} T = T(:, [1 7:10 2:6]); T.x1(end) = 7`),
  },
  { name: 'opening and typing, 5 cells', target: '', take: notebookOf(5) },
  { name: 'opening and typing, 200 cells', target: 'as with 5', take: notebookOf(200) },
  { name: 'memory over reruns of `A = k + rand(1000)`', target: 'flat', take: memory },
  { name: 'Stop inside a 3000×3000 product', target: '1 s', take: stopping(PRODUCTS) },
  { name: 'Stop inside the product, without isolation', target: '1 s', isolated: false, take: stopping(PRODUCTS) },
  { name: 'Stop in a loop that prints', target: '1 s', take: stopping('while true, x = rand, end') },
];

export const sections: Section[] = [
  {
    title: 'The page',
    rows: measures.map(({ name }) => name),
    async run(bench, chosen) {
      const rows = [];
      for (const { name, target, isolated, take } of measures.filter(({ name }) => chosen.includes(name))) {
        const timed = (page: Page): Promise<string> => installStopwatch(page).then(() => take(page));
        rows.push([name, await bench.withPage(timed, { isolated }).catch((error) => bench.fail(name, error)), target]);
      }
      return table(['measure', 'result', 'target'], rows);
    },
  },
];
