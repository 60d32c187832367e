import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { type Browser, type BrowserContext, chromium, type Page } from '@playwright/test';
import { findChrome, onPath, QUIET_FLAGS } from '../../browser/find';
import { codeLink } from '../../support/link';
import { measurement, outputBefore } from './measurement';
import { bundle, servePeers, serveWithoutIsolation } from './servers';

/** One table of the report. */
export interface Section {
  readonly title: string;
  /** The names of its rows, if a filter may choose among them. */
  readonly rows?: readonly string[];
  /** Gives Markdown. `rows` are those to measure. Throw if a result is wrong. */
  run(bench: Bench, rows: readonly string[]): Promise<string>;
}

interface Options {
  /** False while tuning: only Rowspace is measured. */
  readonly peers: boolean;
  /** If given, comparisons leave out the other peers. */
  readonly only?: readonly string[];
  readonly filters: readonly string[];
}

export class TimedOut extends Error {}

const COMMAND = fileURLToPath(new URL('../../../dist/cli/rowspace.js', import.meta.url));

function abandon(): never {
  console.error('The browser closed in the middle of the benchmark.');
  process.exit(1);
}

export class Bench {
  private readonly keptPages = new Map<string, Page>();

  private constructor(
    readonly browser: Browser,
    /** Where the `rowspace` command serves the production build. */
    readonly url: string,
    private readonly plainUrl: string,
    private readonly peersUrl: string,
    private readonly options: Options,
    private readonly stopServers: () => void,
  ) {}

  static async start(options: Options): Promise<Bench> {
    const command = spawn(process.execPath, [COMMAND, '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
    process.once('exit', () => command.kill());
    const [greeting] = await once(command.stdout, 'data');
    const [url] = /http:\/\/[\d.:]+/.exec(String(greeting)) as RegExpExecArray;
    const [plain, peers] = await Promise.all([serveWithoutIsolation(), servePeers()]);
    const browser = await chromium.launch({ executablePath: findChrome(), args: QUIET_FLAGS });
    browser.on('disconnected', abandon);
    return new Bench(browser, url, plain.url, peers.url, options, () => {
      command.kill();
      plain.close();
      peers.close();
    });
  }

  get peers(): boolean {
    return this.options.peers;
  }

  includes(peer: string): boolean {
    return this.peers && (this.options.only?.some((name) => name.toLowerCase() === peer.toLowerCase()) ?? true);
  }

  /** A filter chooses the rows whose name, or whose section's title, holds it. */
  select({ title, rows = [title] }: Section): string[] {
    const { filters } = this.options;
    const matches = (text: string) => filters.some((filter) => text.toLowerCase().includes(filter.toLowerCase()));
    return rows.filter((row) => filters.length === 0 || matches(title) || matches(row));
  }

  /** Makes the whole run fail, and gives what to print in place of a figure. */
  fail(what: string, error: unknown): string {
    console.error(`${what}: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
    return 'failed';
  }

  /** Lends a blank page with empty storage, whose addresses are the app's. Without isolation it has one thread. */
  async withPage<T>(use: (page: Page, context: BrowserContext) => Promise<T>, { isolated = true } = {}): Promise<T> {
    const page = await this.newPage(isolated ? this.url : this.plainUrl);
    try {
      await this.settle();
      return await use(page, page.context());
    } finally {
      await page.context().close();
    }
  }

  /** Waits, for a few seconds at most, until the browser is nearly idle. A new window keeps it busy for a while. */
  async settle(): Promise<void> {
    const session = await this.browser.newBrowserCDPSession();
    const spent = async (): Promise<number> =>
      (await session.send('SystemInfo.getProcessInfo')).processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
    for (let look = 0, before = await spent(); look < 30; look++) {
      await setTimeout(200);
      const after = await spent();
      if (after - before < 0.025) break;
      before = after;
    }
    await session.detach();
  }

  /** Runs `code` as the one cell of a new notebook, in an app that has finished loading, and gives its output. */
  async inNotebook(code: string, { isolated = true, seconds = 60 } = {}): Promise<string> {
    return this.withKeptPage(isolated ? this.url : this.plainUrl, codeLink('1'), (page) =>
      this.runCell(page, code, seconds),
    );
  }

  /** As `inNotebook`, in a tab that has computed nothing yet and has been left to fall idle. */
  async inNewTab(code: string, seconds = 60): Promise<string> {
    const page = await this.openApp(this.url, codeLink('1'));
    return this.runCell(page, code, seconds).finally(() => page.context().close());
  }

  private async runCell(page: Page, code: string, seconds: number): Promise<string> {
    const { link, last } = measurement(code);
    await page.goto(link);
    // Polled slowly, since the page shares the cores with the work.
    const output = await page.waitForFunction(outputBefore, last, { polling: 100, timeout: 1000 * seconds });
    return ((await output.jsonValue()) as string[])[0];
  }

  /**
   * Bundles the module `file`, and calls its default export with `input` in a new worker. Keep such modules in
   * peers/; they import from this folder's packages. Throws `TimedOut` after `seconds`.
   */
  async inWorker<T>(file: URL, input: unknown, seconds = 60): Promise<T> {
    const script = await bundle(file);
    return this.withKeptPage(this.peersUrl, '/', async (page) => {
      const reply = await page.evaluate(
        ([message, limit]) => {
          const worker = new Worker('/worker.js', { type: 'module' });
          return new Promise<{ result?: unknown; error?: string } | undefined>((resolve) => {
            worker.onmessage = ({ data }) => resolve(data);
            worker.postMessage(message);
            window.setTimeout(resolve, limit);
          }).finally(() => worker.terminate());
        },
        [{ script, input }, 1000 * seconds] as const,
      );
      if (!reply) throw new TimedOut();
      if (reply.error !== undefined) throw new Error(reply.error);
      return reply.result as T;
    });
  }

  /** What native Octave prints for `code`; undefined where it is not installed. */
  async inOctave(code: string, seconds = 60): Promise<string | undefined> {
    const octave = onPath(['octave-cli', 'octave-cli.exe']);
    if (!octave) return undefined;
    const limits = { timeout: 1000 * seconds, killSignal: 'SIGKILL' } as const;
    try {
      return (await promisify(execFile)(octave, ['--norc', '--quiet', '--no-history', '--eval', code], limits)).stdout;
    } catch (error) {
      throw (error as { killed?: boolean }).killed ? new TimedOut() : error;
    }
  }

  async close(): Promise<void> {
    this.browser.off('disconnected', abandon);
    await this.browser.close();
    this.stopServers();
  }

  private async newPage(baseURL: string): Promise<Page> {
    const page = await (await this.browser.newContext({ baseURL, serviceWorkers: 'block' })).newPage();
    // tsx names functions through this helper, also in those that are sent to the page.
    await page.addInitScript('globalThis.__name = (target) => target');
    return page;
  }

  private async openApp(baseURL: string, start: string): Promise<Page> {
    const page = await this.newPage(baseURL);
    // With no GPU, drawing a running cell's spinner would take a sixth of a core.
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.goto(start);
    await this.settle();
    return page;
  }

  /** Lends the page that is kept open for `baseURL`. A failure may leave it at work, so it is then replaced. */
  private async withKeptPage<T>(baseURL: string, start: string, use: (page: Page) => Promise<T>): Promise<T> {
    const page = this.keptPages.get(baseURL) ?? (await this.openApp(baseURL, start));
    this.keptPages.set(baseURL, page);
    try {
      return await use(page);
    } catch (error) {
      this.keptPages.delete(baseURL);
      await page.context().close();
      throw error;
    }
  }
}
