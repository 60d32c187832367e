// Chromium, made to lack or refuse what other browsers and hosts do. webkit.spec.ts tries the real thing.
import { expect, type Page, test } from '@playwright/test';
import { findChrome, QUIET_FLAGS } from './browser/find';
import { codeLink } from './support/link';
import { dropFile, entries, openCode, output, rerun, saved } from './support/notebook';

// A page is secure at 127.0.0.1, but not at a name that leads there.
const classroom = ['--no-proxy-server', '--host-resolver-rules=MAP classroom.test 127.0.0.1'];
test.use({ launchOptions: { executablePath: findChrome(), args: [...QUIET_FLAGS, ...classroom] } });

async function copyAsMatlab(page: Page, number: number): Promise<string> {
  await output(page, number).getByRole('button', { name: 'More for' }).click();
  await page.getByRole('menuitem', { name: 'Copy as MATLAB' }).click();
  await expect(page.getByText('Copied as MATLAB')).toBeVisible();
  const title = page.getByRole('textbox', { name: 'Notebook title' });
  await title.selectText();
  await title.press('ControlOrMeta+V');
  return title.inputValue();
}

test('without shared memory, Blobs in storage or a late copy, as in WebKit, everything works', async ({ page }) => {
  await page.context().grantPermissions(['clipboard-write']);
  await page.addInitScript(() => {
    delete globalThis.SharedArrayBuffer;
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, key) {
      if (value instanceof Blob) throw new DOMException('Error preparing Blob/File data.', 'UnknownError');
      return put.call(this, value, key);
    };
    const inClick = (): boolean => window.event?.type === 'click' || window.event?.type === 'menu.itemSelect';
    for (const name of ['write', 'writeText']) {
      const write = navigator.clipboard[name].bind(navigator.clipboard);
      navigator.clipboard[name] = (data) => (inClick() ? write(data) : Promise.reject(new Error('Not allowed')));
    }
    document.execCommand = () => false;
  });
  await openCode(page, 'a = 1');
  await dropFile(page, 'd.csv', '7,8\n');
  await expect(entries(page, 2)).toHaveText(['7', '8']);
  await saved(page);
  await page.reload();
  await expect(entries(page, 2)).toHaveText(['7', '8']);
  expect(await copyAsMatlab(page, 2)).toMatch(/\[7,? 8\]/);
});

test('over plain HTTP a copy works, and a second tab runs while the first is busy', async ({ page, baseURL }) => {
  const address = baseURL.replace('127.0.0.1', 'classroom.test');
  await page.goto(address + codeLink('a = [7 8]\n%%\nb = 1'));
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  expect(await copyAsMatlab(page, 1)).toMatch(/\[7,? 8\]/);

  await rerun(page, 2, 'pause(60)');
  await page.getByRole('button', { name: 'Stop' }).waitFor();
  await saved(page);
  const other = await page.context().newPage();
  await other.goto(address);
  await expect(entries(other, 1)).toHaveText(['7', '8']);
});

test('whatever fails at the start ends in a working page or a message', async ({ browser }) => {
  async function start(spoil: () => void): Promise<Page> {
    const page = await browser.newPage();
    await page.addInitScript(spoil);
    await page.goto('/');
    return page;
  }
  const silent = await start(() => {
    indexedDB.open = () => Object.setPrototypeOf(new EventTarget(), IDBOpenDBRequest.prototype);
  });
  const broken = await start(() => delete window.matchMedia);
  const bare = await start(() => {
    for (const name of ['Worker', 'BroadcastChannel', 'indexedDB', 'localStorage']) delete window[name];
  });
  await expect(bare.getByText('the engine could not start')).toBeVisible();
  await expect(bare.getByText('storage is unavailable')).toBeVisible();
  await expect(broken.getByText('Rowspace has not started')).toBeVisible();
  await expect(entries(silent, 2)).toHaveText(['1', '2', '3']);
  await expect(silent.getByText('storage is unavailable')).toBeVisible();
  await Promise.all([silent, broken, bare].map((page) => page.close()));
});
