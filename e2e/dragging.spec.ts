import { expect, type Page, test } from '@playwright/test';
import { audit } from './support/audit';
import { cell, entries, middleOf, openCode, output, saved } from './support/notebook';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

const tip = (page: Page, name: string) => page.getByRole('slider', { name, exact: true });

/** Of the tips u = (1, 0) and v = (0, 1): where v is, and the pixels to a unit. */
async function measure(page: Page): Promise<{ x: number; y: number; unit: number }> {
  const [u, v] = [await middleOf(tip(page, 'u')), await middleOf(tip(page, 'v'))];
  return { ...v, unit: u.x - v.x };
}

const PAIR = "u = drag([1; 0]); v = drag([0; 1]);\nplotvectors(u, v, 'sum')";

test('a vector follows the mouse, a finger and the keys, later cells follow it, and it is kept', async ({ page }) => {
  await openCode(page, PAIR, 'w = 10 * v', 'steps(@det, [v [7; 9]])');
  const { x, y, unit } = await measure(page);
  await expect(output(page, 1).locator('.plot-stage')).toHaveCount(1);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 2 * unit + 2, y - unit + 2, { steps: 3 });
  await expect(entries(page, 2)).toHaveText(['20', '20']);
  // The sum has left the picture, and the axes wait for the hand.
  expect((await middleOf(tip(page, 'u'))).x).toBeCloseTo(x + unit, 0);
  await page.mouse.move(x - unit, y, { steps: 2 });
  await page.mouse.up();
  await expect(entries(page, 2)).toHaveText(['-10', '10']);
  await expect(output(page, 3)).toContainText(/[-−]16/);

  const from = await middleOf(tip(page, 'v'));
  const screen = await page.context().newCDPSession(page);
  await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
  await screen.send('Input.dispatchTouchEvent', {
    type: 'touchMove',
    touchPoints: [{ ...from, y: from.y + 2 * unit }],
  });
  await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect(entries(page, 2)).toHaveText(['-10', '-10']);

  await tip(page, 'v').press('Shift+ArrowLeft');
  await expect(output(page, 3)).toContainText(/[-−]11/);
  await tip(page, 'v').press('ArrowUp');
  await expect(entries(page, 2)).toHaveText(['-20', '-9']);
  await saved(page);
  await page.reload();
  await expect(entries(page, 2)).toHaveText(['-20', '-9']);

  await page.getByRole('button', { name: 'Write into the code' }).click();
  await expect(cell(page, 1)).toContainText('v = drag([-2; -0.9]);');
  await expect(output(page, 1)).toContainText('Drag the tips of u and v.');
  await tip(page, 'v').press('ArrowUp');
  await expect(entries(page, 2)).toHaveText(['-20', '-8']);
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect(entries(page, 2)).toHaveText(['-20', '-9']);
});

test('a tip stays under the pointer on a slide that has been shrunk', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 500 });
  await openCode(page, PAIR);
  await tip(page, 'v').waitFor();
  await page.getByRole('button', { name: 'Presentation view' }).click();
  await expect(page.locator('.slide-stage > div > div')).toHaveCSS('scale', /^0\./);
  await tip(page, 'v').hover();
  const { x, y, unit } = await measure(page);
  await page.mouse.down();
  await page.mouse.move(x - 2 * unit, y, { steps: 2 });
  await expect(tip(page, 'v')).toHaveAttribute('aria-valuetext', '(−2, 1)');
});

test('a transformation, a choice, a switch and a played slider set their variables', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await openCode(
    page,
    'A = transform(eye(2)); k = choice([1 10]); on = toggle; t = slider(0, 2, 0, 1);',
    '[det(A), k, on, t]',
    "b = drag([1; 2; 3]); plotsystem(magic(3), b), transform({A, A'})",
  );
  await tip(page, 'Basis vector 1').first().press('Shift+ArrowRight');
  await output(page, 1).getByRole('button', { name: '10' }).click();
  await page.getByRole('switch', { name: 'on' }).check();
  await page.getByRole('button', { name: 'Play t' }).click();
  await expect(entries(page, 2)).toHaveText(['2', '10', '1', '2']);
  await tip(page, 'b').press('Shift+PageDown');
  await expect(output(page, 3)).toContainText('4x + 9y + 2z = 2');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  await audit(page, 'controls and scenes', '[data-testid=output]');
});
