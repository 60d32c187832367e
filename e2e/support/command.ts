import { execFile, spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { test as base } from '@playwright/test';

const BUILT_COMMAND = path.resolve('dist/cli/rowspace.js');
/** Playwright forces colour, which Node warns of on standard error if the user has set NO_COLOR. */
const env = { ...process.env, FORCE_COLOR: undefined };

interface Terminal {
  /** A folder of its own, outside the checkout. */
  readonly folder: string;
  write(name: string, content: string | Uint8Array): void;
  run(args: string[], command?: string, input?: string): Promise<{ status: number; stdout: string; stderr: string }>;
  /** Starts the server on a free port, until the test ends, and gives the URL that it prints. */
  serve(command?: string): Promise<string>;
}

/** Adds `terminal`, which runs the `rowspace` command. */
export const test = base.extend<{ terminal: Terminal }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async terminal({}, use) {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rowspace-'));
    const servers = [];
    await use({
      folder,
      write(name, content) {
        fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
        fs.writeFileSync(path.join(folder, name), content);
      },
      run: (args, command = BUILT_COMMAND, input = '') =>
        new Promise((resolve) => {
          execFile(process.execPath, [command, ...args], { cwd: folder, env }, (error, stdout, stderr) =>
            resolve({ status: Number(error?.code ?? 0), stdout, stderr }),
          ).stdin?.end(input);
        }),
      serve: (command = BUILT_COMMAND) =>
        new Promise((resolve, reject) => {
          const server = spawn(process.execPath, [command, '--port', '0'], { cwd: folder, env });
          servers.push(server);
          server.stdout.once('data', (line) => resolve(/http:\S+/.exec(String(line))?.[0] ?? ''));
          server.stderr.once('data', (line) => reject(new Error(String(line))));
        }),
    });
    for (const server of servers) server.kill();
    fs.rmSync(folder, { recursive: true, force: true });
  },
});
