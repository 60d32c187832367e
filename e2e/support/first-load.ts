import { expect, type Page } from '@playwright/test';

/** What a first visit to `address` has asked for, compressed, by the time that a matrix is on the page. */
export async function loadedBeforeFirstResult(page: Page, address: string): Promise<{ bytes: number; count: number }> {
  await page.addInitScript(() => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector('[role=gridcell]')) return;
      observer.disconnect();
      Object.assign(globalThis, { firstResultAt: Date.now() });
    });
    observer.observe(document, { subtree: true, childList: true });
  });
  const requests: { url: string; at: number }[] = [];
  page.on('requestfinished', (request) => requests.push({ url: request.url(), at: request.timing().startTime }));
  await page.goto(address);
  await page.getByRole('gridcell').first().waitFor();
  // The editor is the largest thing to follow, so once it is there, whatever was asked for too early has arrived.
  await page.locator('.monaco-editor').first().waitFor();
  const shownAt = await page.evaluate<number>('firstResultAt');
  const urls = new Set(requests.filter(({ at }) => at <= shownAt).map(({ url }) => url));
  expect([...urls].join(), "the engine's own script is counted").toContain('/main-');
  let bytes = 0;
  for (const url of urls) bytes += Number((await page.request.get(url)).headers()['content-length']);
  return { bytes, count: urls.size };
}
