// Reading CSV: speed against uDSV, growth with size, and the memory that the whole browser needs.
import { existsSync, readFileSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Browser } from '@playwright/test';
import { codeLink } from '../support/link';
import { COLUMNS, csvFile, FILE_KINDS, type FileKind, ROWS } from './csv-files';
import type { Bench, Section } from './harness/bench';
import { figure, table } from './harness/table';
import type { CsvRequest, CsvTimes } from './peers/udsv';
import { salesFile } from './sales';

const [PLAIN] = FILE_KINDS;
const COPIES = 10;

function measure(bench: Bench, request: CsvRequest): Promise<CsvTimes> {
  return bench.inWorker(new URL('peers/udsv.ts', import.meta.url), request);
}

/** How far the resident memory of all the browser's processes rises during `work`. Only Linux tells. */
async function memoryRise(browser: Browser, work: () => Promise<void>): Promise<number | undefined> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const kilobytes = (file: string): number =>
    existsSync(file) ? Number(/VmRSS:\s*(\d+)/.exec(readFileSync(file, 'utf8'))?.[1] ?? 0) : 0;
  const resident = (): number => processInfo.reduce((sum, { id }) => sum + 1024 * kilobytes(`/proc/${id}/status`), 0);
  const before = resident();
  let peak = before;
  const sampler = setInterval(() => {
    peak = Math.max(peak, resident());
  }, 10);
  await work().finally(() => clearInterval(sampler));
  return before > 0 ? peak - before : undefined;
}

/** From picking the file until its value is on the screen and the notebook is saved. */
async function importInPage(bench: Bench, content: Uint8Array): Promise<{ milliseconds: number; rise?: number }> {
  const folder = await mkdtemp(path.join(tmpdir(), 'rowspace-'));
  const file = path.join(folder, 'readings.csv');
  await writeFile(file, content);
  return bench
    .withPage(async (page) => {
      await page.goto(codeLink("fprintf('%d ready', sum(1:3))"));
      await page.getByTestId('output').getByText('6 ready').waitFor();
      const [chooser] = await Promise.all([
        page.waitForEvent('filechooser'),
        page.getByRole('button', { name: 'Add data' }).click(),
      ]);
      let milliseconds = 0;
      const rise = await memoryRise(bench.browser, async () => {
        const start = performance.now();
        await chooser.setFiles(file);
        await page.getByRole('grid').getByRole('gridcell', { name: /\d/ }).first().waitFor({ timeout: 60_000 });
        milliseconds = performance.now() - start;
        await page.getByText('Saved', { exact: true }).waitFor();
      });
      return { milliseconds, rise };
    })
    .finally(() => rm(folder, { recursive: true }));
}

export const sections: Section[] = [
  {
    title: 'CSV, 100,000×20, from bytes to numbers',
    rows: FILE_KINDS,
    async run(bench, kinds) {
      const rows: string[][] = [];
      for (const kind of kinds as FileKind[]) {
        const { bytes, ours, peer } = await measure(bench, { kind, copies: 1, runs: 4, withPeer: bench.peers });
        rows.push([
          kind,
          figure(bytes / 1e6),
          figure(ours),
          ...(bench.peers ? [figure(peer), figure(peer / ours)] : ['', '']),
        ]);
      }
      return table(['fields', 'MB', 'Rowspace, ms', 'uDSV, ms', 'ratio (target 0.8)'], rows);
    },
  },
  {
    title: 'CSV, ten times as large',
    async run(bench) {
      const rows: string[][] = [];
      let first = 0;
      for (const copies of [1, COPIES]) {
        const { bytes, ours } = await measure(bench, { kind: PLAIN, copies, runs: 3, withPeer: false });
        const { milliseconds, rise } = await importInPage(bench, csvFile(PLAIN, copies));
        const held = bytes + 8 * copies * ROWS * COLUMNS;
        first ||= ours;
        const memory = rise === undefined ? ['', ''] : [figure(rise / 1e6), copies > 1 ? figure(held / rise) : ''];
        rows.push([
          figure(copies * ROWS),
          figure(ours),
          figure((copies * first) / ours),
          figure(milliseconds),
          ...memory,
        ]);
      }
      const headings = [
        'rows',
        'reader, ms',
        'speed against the first (target about 1)',
        'picked to shown, ms',
        'peak memory, MB',
      ];
      return table([...headings, 'file plus matrix over that (target 0.33)'], rows);
    },
  },
  {
    title: 'CSV, a table of a million rows',
    async run(bench) {
      const { bytes, ours, peer } = await bench.inWorker<CsvTimes>(
        new URL('peers/udsv-table.ts', import.meta.url),
        bench.peers,
      );
      const { milliseconds, rise } = await importInPage(bench, salesFile());
      return table(
        ['measure', 'result', 'target'],
        [
          ['file', `${figure(bytes / 1e6)} MB`, ''],
          ['from bytes to columns', `${figure(ours)} ms`, ''],
          ...(bench.peers
            ? [["uDSV's typed parse over that", `${figure(peer / ours)} (${figure(peer)} ms)`, '0.8']]
            : []),
          ['picked to shown', `${figure(milliseconds)} ms`, ''],
          ...(rise === undefined
            ? []
            : [['the file over peak memory', `${figure(bytes / rise)} (${figure(rise / 1e6)} MB)`, '0.33']]),
        ],
      );
    },
  },
];
