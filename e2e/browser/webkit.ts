// Drives WebKitGTK over classic WebDriver. Playwright needs a WebKit of its own, and Puppeteer drives none.
import { spawn } from 'node:child_process';
import { expect } from '@playwright/test';
import { onPath } from './find';

const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';
const ENTER = '\ue007';
const CONTROL = '\ue009';

export interface WebKit {
  goto(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  /** Runs the body of a function in the page. */
  run(script: string, ...args: unknown[]): Promise<unknown>;
  /** Waits for the element at this XPath, and clicks it. */
  click(path: string): Promise<void>;
  type(text: string): Promise<unknown>;
  /** Presses a key with Ctrl held. */
  chord(key: 'a' | 'v' | 'Enter'): Promise<unknown>;
  screenshot(): Promise<Buffer>;
  close(): Promise<void>;
}

/** A private session, as every automated one is. It needs a display. */
export async function launchWebKit(port: number): Promise<WebKit> {
  const program = process.env.ROWSPACE_WEBKIT_DRIVER || onPath(['WebKitWebDriver']);
  if (!program) throw new Error('WebKitWebDriver was not found. On Debian: apt-get install webkit2gtk-driver xvfb');
  const driver = spawn(program, [`--port=${port}`], { stdio: 'ignore' });
  async function send(path: string, body?: object, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  let session: string;
  try {
    await expect(() => send('/status')).toPass({ timeout: 20_000 });
    session = `/session/${(await send('/session', { capabilities: {} })).sessionId}`;
    await send(`${session}/window/rect`, { width: 1280, height: 1100 });
  } catch (error) {
    driver.kill();
    throw error;
  }
  const act = (actions: object[]) => send(`${session}/actions`, { actions: [{ type: 'key', id: 'keys', actions }] });
  return {
    goto: (url) => send(`${session}/url`, { url }),
    reload: () => send(`${session}/refresh`, {}),
    run: (script, ...args) => send(`${session}/execute/sync`, { script, args }),
    click: (path) =>
      expect(async () => {
        const element = await send(`${session}/element`, { using: 'xpath', value: path });
        await send(`${session}/element/${element[ELEMENT]}/click`, {});
      }).toPass({ timeout: 20_000 }),
    type: (text) =>
      act(
        [...text].flatMap((value) => [
          { type: 'keyDown', value },
          { type: 'keyUp', value },
        ]),
      ),
    chord: (key) => {
      const values = [CONTROL, key === 'Enter' ? ENTER : key];
      return act([
        ...values.map((value) => ({ type: 'keyDown', value })),
        ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
      ]);
    },
    screenshot: async () => Buffer.from(await send(`${session}/screenshot`), 'base64'),
    async close() {
      await send(session, undefined, 'DELETE').finally(() => driver.kill());
    },
  };
}
