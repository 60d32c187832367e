// Everyday work beside native Octave, in Chromium and in Firefox.
import { setTimeout } from 'node:timers/promises';
import { launch } from 'puppeteer-core';
import { findFirefox } from '../browser/find';
import { codeLink } from '../support/link';
import { ARRAY_ROWS, LOOP_ROWS, type Row } from './everyday-rows';
import type { Bench, Section } from './harness/bench';
import { measurement, outputBefore } from './harness/measurement';
import { figure, table, verdict } from './harness/table';
import { readTimes, type Times, timingScript } from './harness/timing';

const ROWS = [...ARRAY_ROWS, ...LOOP_ROWS];

/** Both browsers are set beside the same run of Octave. */
const octaveTimes = new Map<Row, Times | undefined>();

async function timeOctave(bench: Bench, row: Row): Promise<Times | undefined> {
  if (bench.includes('Octave') && !octaveTimes.has(row)) {
    const output = await bench.inOctave(timingScript(row));
    octaveTimes.set(row, output === undefined ? undefined : readTimes(output));
  }
  return octaveTimes.get(row);
}

const geometricMean = (ratios: readonly number[]): number =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

const SUMMARIES = [
  { name: 'array rows, geometric mean', rows: ARRAY_ROWS, of: geometricMean, target: 1 },
  { name: 'the worst array row', rows: ARRAY_ROWS, of: (ratios: number[]) => Math.min(...ratios), target: 0.33 },
  { name: 'loop rows, geometric mean', rows: LOOP_ROWS, of: geometricMean, target: 5 },
];

function summary(ratios: ReadonlyMap<Row, Times>): string {
  const lines = SUMMARIES.flatMap(({ name, rows, of, target }) => {
    const measured = rows.flatMap((row) => ratios.get(row) ?? []);
    if (measured.length === 0) return [];
    const [first, best] = [of(measured.map(({ first }) => first)), of(measured.map(({ best }) => best))];
    const title = measured.length < rows.length ? `${name}, of ${measured.length} only` : name;
    return [[title, figure(first), `**${figure(best)}**`, verdict(best, target)]];
  });
  return table(["Octave's time over Rowspace's", 'first runs', 'best runs', 'target'], lines);
}

async function compare(bench: Bench, rows: readonly Row[], run: (code: string) => Promise<string>): Promise<string> {
  const lines: string[][] = [];
  const ratios = new Map<Row, Times>();
  for (const row of rows) {
    const cells = [row.name];
    try {
      const ours = readTimes(await run(timingScript(row)));
      const theirs = await timeOctave(bench, row);
      cells.push(figure(ours.first), figure(ours.best));
      if (theirs) {
        ratios.set(row, { first: theirs.first / ours.first, best: theirs.best / ours.best });
        cells.push(figure(theirs.first), figure(theirs.best), `**${figure(theirs.best / ours.best)}**`);
      }
    } catch (error) {
      cells.push(bench.fail(row.name, error));
    }
    console.error(`[${Math.round(process.uptime())} s] ${cells.join(' | ')}`);
    lines.push(cells);
  }
  const ours = ['milliseconds for', 'Rowspace, first', 'Rowspace, best'];
  if (ratios.size === 0) return table(ours, lines);
  return `${summary(ratios)}\n\n${table([...ours, 'Octave, first', 'Octave, best', 'ratio'], lines)}`;
}

const inChromium: Section = {
  title: 'Everyday work',
  rows: ROWS.map(({ name }) => `everyday: ${name}`),
  run: (bench, names) =>
    compare(
      bench,
      ROWS.filter(({ name }) => names.includes(`everyday: ${name}`)),
      (code) => bench.inNewTab(code),
    ),
};

/** Firefox does not tell when it is idle. */
const FIREFOX_SETTLES_MS = 3000;

const inFirefox: Section = {
  title: 'The same work in Firefox',
  rows: ROWS.map(({ name }) => `firefox: ${name}`),
  async run(bench, names) {
    const executablePath = findFirefox();
    if (!executablePath) return 'Firefox is not installed.';
    const browser = await launch({
      browser: 'firefox',
      executablePath,
      extraPrefsFirefox: { 'ui.prefersReducedMotion': 1 },
    });
    try {
      const page = await browser.newPage();
      await page.goto(bench.url + codeLink('1'));
      await setTimeout(FIREFOX_SETTLES_MS);
      const rows = ROWS.filter(({ name }) => names.includes(`firefox: ${name}`));
      const tables = await compare(bench, rows, async (code) => {
        const { link, last } = measurement(code);
        await page.evaluate(`location.assign(${JSON.stringify(link)})`);
        const output = await page.waitForFunction(outputBefore, { polling: 100, timeout: 60_000 }, last);
        return ((await output.jsonValue()) as string[])[0];
      });
      return `${await browser.version()}, with all rows in one tab.\n\n${tables}`;
    } finally {
      await browser.close();
    }
  },
};

export const sections: Section[] = [inChromium, inFirefox];
