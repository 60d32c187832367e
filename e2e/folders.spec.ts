import path from 'node:path';
import { expect, type Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { test } from './support/command';
import { downloaded, dropFile, entries, openCode, output, rerun, saved } from './support/notebook';

const COURSE = {
  'course/lab/first.m': "x = load('../data/x.txt');\n%%\ny = scaled(x)",
  'course/second.m': 'z = scaled(100)',
  'course/lib/scaled.m': 'function y = scaled(x)\n  y = 2 * x;\nend\n',
  'course/data/x.txt': '3 4',
};

/** A drop from the disk, which alone can hold a folder. */
async function dropFromDisk(page: Page, file: string): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [file], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, x: 300, y: 400, data });
}

test('a dropped folder runs, follows an edit to a helper, switches scripts and downloads', async ({
  page,
  terminal,
}) => {
  for (const [name, text] of Object.entries({ ...COURSE, 'course/.git/HEAD': '' })) terminal.write(name, text);
  await openCode(page, '1;');
  await dropFromDisk(page, path.join(terminal.folder, 'course'));
  await expect(page.getByRole('option')).toHaveText(['second.m', 'first.m']);
  await page.getByRole('option', { name: 'first.m' }).click();
  await expect(entries(page, 2)).toHaveText(['6', '8']);

  const editor = page.getByRole('region', { name: 'Editor of ../lib/scaled.m' });
  const rewrite = async (expression: string): Promise<void> => {
    await expect(editor.locator('.monaco-editor textarea').first()).toBeFocused();
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.insertText(`function y = scaled(x)\ny = ${expression};`);
    await expect(editor).toContainText('Edited');
    await page.keyboard.press('Shift+Enter');
  };
  await page.getByRole('button', { name: 'scaled.m', exact: true }).click();
  await rewrite('x * x');
  await expect(output(page, 2)).toContainText('In ../lib/scaled.m, on line 2.');
  await page.getByRole('button', { name: 'Close ../lib/scaled.m' }).click();
  await page.getByRole('button', { name: 'Open scaled.m' }).click();
  await rewrite('10 * x');
  await expect(entries(page, 2)).toHaveText(['30', '40']);

  await rerun(page, 1, 'x = [5 6];');
  await page.getByRole('button', { name: 'Switch script…' }).click();
  await page.getByRole('option', { name: 'second.m' }).click();
  await expect(output(page, 1)).toContainText('1000');
  await saved(page);
  await page.reload();
  const zip = await downloaded(page.getByRole('button', { name: 'Download .zip' }));
  const files = Object.entries(unzipSync(zip.bytes)).map(([name, bytes]) => [name, strFromU8(bytes)]);
  expect(zip.name).toBe('course.zip');
  expect(Object.fromEntries(files)).toEqual({
    ...COURSE,
    'course/lab/first.m': expect.stringContaining('x = [5 6];'),
    'course/lib/scaled.m': expect.stringContaining('y = 10 * x;'),
  });

  await dropFile(page, 'course.zip', zip.bytes);
  await page.getByRole('option', { name: 'first.m' }).click();
  await expect(entries(page, 2)).toHaveText(['50', '60']);
  await dropFile(page, 'scaled.m', 'function y = scaled(x)\ny = -x;');
  await expect(entries(page, 2)).toHaveText([/[-−]5/, /[-−]6/]);
});

test('a cell waits at a prompt, and its answers are saved and can be changed', async ({ page }) => {
  await openCode(page, "n = input('Size? ');\nk = menu('Which?', 'Ones', 'Twos');", 'k * ones(1, n)');
  await expect(output(page, 2)).toContainText('Waiting for cell 1');
  await page.getByLabel('Size?').fill('1 + 1');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Ones' })).toBeFocused();
  await page.getByRole('button', { name: 'Twos' }).click();
  await expect(entries(page, 2)).toHaveText(['2', '2']);
  await saved(page);
  await page.reload();
  await expect(page.getByLabel('Size?')).toHaveValue('1 + 1');
  await page.getByLabel('Size?').fill('3');
  await page.keyboard.press('Enter');
  await expect(entries(page, 2)).toHaveText(['2', '2', '2']);
});

test('rowspace run takes a wider root, and answers from standard input', async ({ terminal }) => {
  for (const [name, text] of Object.entries(COURSE)) terminal.write(name, text);
  terminal.write('beyond.txt', '1');
  terminal.write('course/lab/ask.m', "disp(scaled(input('n? ')))\n%%\ninput('More? ')\n%%\nload ../../beyond.txt");
  const [narrow, wide, asked] = await Promise.all([
    terminal.run(['run', 'course/lab/first.m']),
    terminal.run(['run', 'course/lab/first.m', '--root', 'course']),
    terminal.run(['run', 'course/lab/ask.m', '--root', 'course'], undefined, '21\r\n'),
  ]);
  expect(narrow).toMatchObject({ status: 1, stderr: expect.stringMatching(/outside[\s\S]*--root/) });
  expect(wide).toMatchObject({ status: 0, stdout: expect.stringMatching(/6 +8/) });
  expect(asked).toMatchObject({ status: 1, stdout: 'n? 21\n42\nMore? \n' });
  expect(asked.stderr).toMatch(/"More\?" needs an answer, but standard input has ended[\s\S]*outside the root folder/);
});

test('waitbar shows how far a loop has come, and saveas offers the figure', async ({ page }) => {
  await openCode(page, "plot(1:3); saveas(gcf, 'out/line.pdf')", "waitbar(0.25, 'Adding');\nwhile true, end");
  await expect(page.getByRole('progressbar', { name: 'Adding' })).toHaveJSProperty('position', 0.25);
  await page.getByRole('button', { name: 'Stop' }).first().click();
  const { name, bytes } = await downloaded(page.getByRole('button', { name: 'Download line.svg' }));
  expect([name, bytes.toString()]).toEqual(['line.svg', expect.stringMatching(/^<svg/)]);
});
