import { expect, type Page, test } from '@playwright/test';
import { audit } from './support/audit';
import { cell, dropFile, menuItem, output, saved } from './support/notebook';

test.use({ viewport: { width: 1280, height: 720 } });

/** What on the slide has to be scrolled to, or stands outside the screen. */
function cutOff(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    [
      ...document.querySelectorAll(
        '.fitted, .slide :is(p, pre, svg, input, [role=grid]):not(.visually-hidden, .katex *)',
      ),
    ]
      .filter((element) => {
        const { right, bottom, left, top } = element.getBoundingClientRect();
        const scrolls = element.matches('.fitted') && element.scrollHeight > element.clientHeight + 1;
        return scrolls || left < 0 || top < 0 || right > innerWidth || bottom > innerHeight;
      })
      .map((element) => element.outerHTML.slice(0, 80)),
  );
}

test('a lesson is gone through with Page Down alone, with nothing cut off', async ({ page }) => {
  await page.goto('/');
  await (await menuItem(page, 'Lessons')).click();
  await page.getByRole('dialog').getByText('Elimination', { exact: true }).click();
  await expect(page.locator('.check').last()).toBeAttached();
  await page.getByRole('button', { name: 'Presentation view' }).click();
  const pager = page.getByRole('navigation', { name: 'Slides' }).getByRole('status');
  await expect(pager).toHaveText(/^1 \/ \d+$/);
  const place = async () => `${await pager.textContent()} ${await page.locator('.steps-pager').allTextContents()}`;
  const seen: string[] = [];
  for (let here = await place(); here !== seen.at(-1); here = await place()) {
    seen.push(here);
    await expect(page.locator('.output-loading')).toHaveCount(0);
    await expect.poll(() => cutOff(page)).toEqual([]);
    await page.keyboard.press('PageDown');
  }
  expect(seen.at(-1)).toMatch(/^(\d+) \/ \1 /);
  expect(seen.filter((each) => /Step [2-9]/.test(each)).length).toBeGreaterThan(1);
  await expect(page.getByRole('heading', { name: 'Exercise' })).toBeVisible();
  await page.keyboard.press('PageUp');
  await expect(pager).not.toHaveText(/^(\d+) \/ \1$/);
  await audit(page, 'a slide');
});

const LECTURE = String.raw`%> ## Set-up
%> With \(k\) = {{k}}, the matrix is \[kI = \value{A}\]
%> <details><summary>Hint</summary>Think of **scaling**.</details>

%%
k = slider(1, 5, 2, 1);
A = k * eye(2);

%> ## The picture

%%
transform(A)

%> ## Exercise

%%
secret = 2;
d = 0;  % your answer
check(d, 'Equals', k^secret)
`;

test('text follows its variables, a picture brings its control, and hidden code keeps its answer line', async ({
  page,
}) => {
  await page.goto('/');
  await dropFile(page, 'lecture.m', LECTURE);
  const formula = page.locator('.katex-display annotation');
  await expect(formula).toContainText('2 & 0');
  await expect(page.getByText('scaling')).toBeHidden();
  await page.getByText('Hint', { exact: true }).click();
  await page.getByRole('slider', { name: 'k' }).press('ArrowRight');
  await expect(formula).toContainText('3 & 0');
  await expect(page.getByText('scaling')).toBeVisible();

  await cell(page, 3).hover();
  await cell(page, 3).getByRole('button', { name: 'More for this cell' }).click();
  await page.getByRole('menuitem', { name: 'Hide the code' }).click();
  await saved(page);
  await page.reload();
  await expect(output(page, 3)).toContainText('Not yet');
  await page.getByRole('button', { name: 'Presentation view' }).click();
  await page.getByRole('button', { name: 'Next (Page Down)' }).click();
  await expect(page.getByRole('heading', { name: 'The picture' })).toBeVisible();
  await page.getByRole('slider', { name: 'k' }).press('End');
  await expect(output(page, 2)).toContainText('det = 25');
  await expect.poll(() => cutOff(page)).toEqual([]);
  await page.keyboard.press('PageDown');
  await expect(cell(page, 3)).not.toContainText('secret');
  await page.getByRole('textbox', { name: 'Your answer 1' }).fill('d = 25;');
  await page.keyboard.press('Control+Enter');
  await expect(output(page, 3)).toContainText('Right.');
});
