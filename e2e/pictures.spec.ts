import { expect, type Locator, test } from '@playwright/test';
import { decode, encode } from 'fast-png';
import { audit } from './support/audit';
import { downloaded, dropFile, middleOf, openCode, output, saved } from './support/notebook';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

async function save(picture: Locator, format: string): Promise<Buffer> {
  await picture.getByRole('button', { name: 'Download the picture' }).click();
  return (await downloaded(picture.page().getByRole('menuitem', { name: `Download ${format}` }))).bytes;
}

test('a basis vector follows the mouse, a finger and the keys', async ({ page }) => {
  await openCode(page, 'transform([2 0; 0 1])');
  const [first, second] = [1, 2].map((k) => page.getByRole('slider', { name: `Basis vector ${k}` }));
  const entries = page.getByRole('table', { name: 'Matrix A' }).getByRole('cell');
  const [from, other] = [await middleOf(first), await middleOf(second)];
  const unit = from.y - other.y;
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x - 3 * unit, from.y + unit, { steps: 3 });
  await page.mouse.up();
  await expect(entries).toHaveText(['−1', '0', '−1', '1']);
  await expect(output(page, 1)).toContainText('det = −1 orientation reversed');

  const screen = await page.context().newCDPSession(page);
  await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [other] });
  await screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ ...other, y: other.y - unit }] });
  await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect(entries).toHaveText(['−1', '0', '−1', '2']);

  await second.press('ArrowRight');
  await second.press('Shift+ArrowDown');
  await expect(entries).toHaveText(['−1', '0.1', '−1', '1']);
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect(entries).toHaveText(['2', '0', '0', '1']);
});

test('a transformation plays from the identity by itself, unless motion is reduced', async ({ page }) => {
  await openCode(page, 'transform([2 0; 0 1])');
  const scrubber = page.getByRole('slider', { name: 'From the identity to A' });
  const firstPosition = async () =>
    (
      await page.waitForFunction(() => document.querySelector<HTMLInputElement>('.transform .track')?.value)
    ).jsonValue();
  expect(await firstPosition()).toBe('1');
  await saved(page);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.reload();
  expect(Number(await firstPosition())).toBeLessThan(1);
  await expect(scrubber).toHaveValue('1');
});

test('a slider moves by keyboard, reruns only what depends on it, and is saved', async ({ page }) => {
  await openCode(page, 't = slider(0, 5, 1, 0.5);', "fprintf('%.0f', tic)", 'transform([t 0; 0 2])');
  const slider = page.getByRole('slider', { name: 't', exact: true });
  await expect(output(page, 3)).toContainText('det = 2');
  const stamp = await output(page, 2).textContent();
  const drawing = await output(page, 3).locator('.plot-sheet').elementHandle();
  await slider.focus();
  for (let press = 0; press < 3; press++) await page.keyboard.press('ArrowRight');
  await expect(output(page, 3)).toContainText('det = 5');
  await expect(slider).toBeFocused();
  expect(await drawing.evaluate((element) => element.isConnected)).toBe(true);
  await expect(output(page, 2)).toHaveText(stamp);
  await saved(page);
  await page.reload();
  await expect(slider).toHaveValue('2.5');
  await expect(output(page, 3)).toContainText('det = 5');
});

test('plots tell their values, turn, and download as files that stand alone', async ({ page }) => {
  await openCode(
    page,
    "fill([0 4 4 0], [0 0 4 4], [1 0.2 0]), hold on, plot(2, 2.25, 'o'), hold off, title(['<b> & co' char(65535)])",
    'surf(peaks(40))',
    "imagesc(imread('grey.png'))",
  );
  await output(page, 1).getByRole('application').hover();
  await expect(output(page, 1).getByRole('status')).toHaveText('x 2 y 2.25');
  const svg = (await save(output(page, 1), 'SVG')).toString();
  expect(svg).toContain('&lt;b&gt; &amp; co');
  expect(svg).not.toContain('var(');
  expect(svg).not.toContain('\uffff');
  const { width, height, channels, data } = decode(await save(output(page, 1), 'PNG'));
  const [red, green, blue] = data.subarray(channels * (Math.floor(height / 2) * width + Math.floor(width / 2)));
  expect(red > 240 && green < 120 && blue < 80).toBe(true);

  const faces = async () => {
    await expect(output(page, 2).locator('[aria-busy=false]')).toHaveCount(1);
    return (await save(output(page, 2), 'SVG')).toString().match(/<path d="[^"]*" fill="#/g);
  };
  const before = await faces();
  expect(before.length).toBeGreaterThanOrEqual(39 * 39);
  await output(page, 2).getByRole('application').press('ArrowRight');
  expect(await faces()).not.toEqual(before);

  await dropFile(
    page,
    'grey.png',
    encode({ width: 30, height: 30, channels: 1, data: Uint8Array.from({ length: 900 }, (_, k) => k % 251) }),
  );
  await expect(output(page, 3).locator('[aria-busy=false]')).toHaveCount(1);
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown'])
    await output(page, 3).getByRole('application').press(key);
  await expect(output(page, 3).getByRole('status')).toHaveText('Row 2, column 2 value 31');
  expect((await save(output(page, 3), 'SVG')).toString()).toContain('href="data:image/png');
});

test('pictures fit a phone and pass axe in both themes', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await openCode(
    page,
    't = slider(0, 1); transform([2 1; 1 2]), transform(magic(3))',
    "subplot(1, 2, 1), plot(magic(3)), legend('a', 'b', 'c'), subplot(1, 2, 2), surf(magic(3)), colorbar",
  );
  await page.getByRole('slider', { name: 'Basis vector 3' }).waitFor();
  await output(page, 2).getByRole('application').first().press('ArrowRight');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  await audit(page, 'pictures', '[data-testid=output]');
});

test('a plot zooms to points that it had left out, pans, and names their rows', async ({ page }) => {
  await openCode(page, "x = (1:1e5)'; plot(x, x)");
  const plot = output(page, 1).getByRole('application');
  const reading = output(page, 1).getByRole('status');
  const reset = output(page, 1).getByRole('button', { name: 'Reset zoom' });
  const rowAfter = async (key: string): Promise<number> => {
    await plot.press(key);
    return Number(/^Row (\d+) x \1 /.exec(await reading.textContent())?.[1]);
  };
  const drag = async (from: number, to: number): Promise<void> => {
    const { x, y, width, height } = await plot.boundingBox();
    await page.mouse.move(x + from * width, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + to * width, y + height / 2, { steps: 3 });
    await page.mouse.up();
    await page.mouse.move(0, 0);
  };
  await plot.scrollIntoViewIfNeeded();
  await drag(0.5, 0.53);
  await expect(reset).toBeVisible();
  await expect.poll(() => rowAfter('ArrowRight')).toBeGreaterThan(49_000);
  await drag(0.9, 0.1);
  await expect.poll(() => rowAfter('ArrowRight')).toBeGreaterThan(52_000);
  await plot.press('+');
  await expect.poll(async () => -(await rowAfter('ArrowRight')) + (await rowAfter('ArrowRight'))).toBe(1);
  await reset.click();
  await expect(reset).toBeHidden();
  expect(await rowAfter('ArrowRight')).toBe(1);
});
