import { read, utils } from '@e965/xlsx';
import { expect, type Page, test } from '@playwright/test';
import { encode } from 'fast-png';
import { audit } from './support/audit';
import { cell, downloaded, dropFile, entries, openCode, output } from './support/notebook';

async function paste(page: Page, text: string): Promise<void> {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.getByRole('main').click({ position: { x: 2, y: 2 } });
  await page.keyboard.press('ControlOrMeta+V');
}

test('a messy file opens a preview, whose choices are written into the cell', async ({ page }) => {
  await openCode(page, '1;');
  await dropFile(page, 'shop.csv', 'Week 4\nitem;price;count\ntea;1,250;3\nmilk;2,500;4o\nrum;3,750;5\n');
  const preview = page.getByRole('dialog', { name: 'shop.csv' });
  await expect(preview.getByLabel('Read as')).toHaveValue('matrix');
  await expect(preview).toContainText("'4o' on line 4");
  await expect(preview.getByRole('cell', { name: '1.25', exact: true })).toBeVisible();
  await audit(page, 'the import preview', '[role=dialog]');

  await preview.getByRole('checkbox', { name: 'count' }).uncheck();
  await preview.getByLabel('Decimal mark').selectOption('.');
  await expect(preview.getByRole('cell', { name: '1250', exact: true })).toBeVisible();
  await preview.getByRole('button', { name: 'Import' }).click();
  await expect(cell(page, 2)).toContainText(
    /shop = readmatrix\('shop.csv',[.\s]+'DecimalSeparator',\s'.',[.\s]+'RowNamesColumn',\s1,[.\s]+'Columns',\s\{'price'\}\)/,
  );
  await expect(entries(page, 2)).toHaveText(['1250', '2500', '3750']);
});

test('clicks in the preview choose the headings and the row labels, and settle a doubt', async ({ page }) => {
  await openCode(page, '1;');
  await dropFile(page, 'log.csv', 'a,b,c\n1,5,7\nx,2,4\ny,1,-999\nz,3,5\nw,2,6\n');
  const preview = page.getByRole('dialog', { name: 'log.csv' });
  await preview.getByRole('cell', { name: '7', exact: true }).click();
  await preview.getByRole('button', { name: 'Read as missing' }).click();
  await preview.getByRole('button', { name: 'Make the row labels an ordinary column' }).click();
  await expect(preview.getByLabel('Read as')).toHaveValue('table');
  await audit(page, 'the preview of a table', '[role=dialog]');
  await preview.getByRole('button', { name: 'Take the row labels from 1' }).click();
  await expect(preview.getByLabel('Read as')).toHaveValue('matrix');
  await preview.getByRole('button', { name: 'Import' }).click();
  await expect(entries(page, 2)).toHaveText(['2', '4', '1', 'NaN', '3', '5', '2', '6']);
  await expect(output(page, 2)).not.toContainText('log.csv:');
});

test('a block pasted into an empty code cell arrives as a table, which downloads with its gaps', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openCode(page, '');
  await page.evaluate(() =>
    navigator.clipboard.writeText('day\tshop\tcups\n2024-03-01\tQuay, east\t\n2024-03-02\t\t7\n'),
  );
  await cell(page, 1).locator('.cell-editor').click();
  await page.keyboard.press('ControlOrMeta+V');
  await expect(cell(page, 1)).toContainText("pasted = readtable('pasted.csv')");
  const csv = await downloaded(output(page, 1).getByRole('button', { name: 'Download CSV' }));
  expect(String(csv.bytes)).toBe('day,shop,cups\n2024-03-01,"Quay, east",\n2024-03-02,,7\n');
  await page.getByRole('button', { name: 'More for pasted' }).click();
  const book = read((await downloaded(page.getByRole('menuitem', { name: 'Excel (.xlsx)' }))).bytes);
  expect(utils.sheet_to_json(book.Sheets.Sheet1, { raw: false })).toEqual([
    { day: '2024-03-01', shop: 'Quay, east' },
    { day: '2024-03-02', cups: '7' },
  ]);
});

test('a cell that waits for a file runs when it comes, and the files panel gives it back or removes it', async ({
  page,
}) => {
  await openCode(page, "sum(readmatrix('late.csv'))");
  await expect(output(page, 1)).toContainText('no file named late.csv');
  await dropFile(page, 'Late.CSV', '1,2\n3,4\n');
  await expect(entries(page, 1)).toHaveText(['4', '6']);
  await expect(cell(page, 2)).toBeHidden();

  await page.getByRole('tab', { name: 'Files' }).click();
  const { bytes } = await downloaded(page.getByRole('button', { name: 'Download late.csv' }));
  expect(String(bytes)).toBe('1,2\n3,4\n');
  await page.getByRole('button', { name: 'Remove late.csv' }).click();
  await expect(output(page, 1)).toContainText('no file named late.csv');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(entries(page, 1)).toHaveText(['4', '6']);
});

test('pasting outside an editor makes a matrix', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openCode(page, '1;');
  await paste(page, String.raw`K = \begin{pmatrix} 1 & \frac{1}{2} \\ -3 & 4 \end{pmatrix}`);
  await expect(cell(page, 2).getByRole('textbox', { name: /row 1, column 2/i })).toHaveValue('1/2');
  await expect(cell(page, 2).getByRole('grid').getByRole('gridcell')).toHaveCount(4);
  await expect(page.getByRole('table', { name: 'Variables' })).toContainText('[1 0.5; -3 4]');
  await paste(page, 'width\theight\r\n2\t3\r\n');
  await expect(cell(page, 3)).toContainText("pasted = readmatrix('pasted.csv')");
  await expect(entries(page, 3)).toHaveText(['2', '3']);
});

test('each kind of file gets the code that reads it, and a script opens as a notebook', async ({ page }) => {
  await openCode(page, 'size(photo)');
  await dropFile(page, 'photo.png', encode({ width: 3, height: 2, channels: 1, data: new Uint8Array(6) }));
  await expect(cell(page, 1)).toContainText("photo = imread('photo.png')");
  await expect(entries(page, 2)).toHaveText(['2', '3']);
  await dropFile(page, 'links.mtx', '%%MatrixMarket matrix coordinate real general\n90000 90000 1\n1 2 5\n');
  await expect(page.getByRole('row', { name: /^links / })).toContainText('sparse');
  await dropFile(page, 'homework.m', 'x = [6 7]');
  await expect(entries(page, 1)).toHaveText(['6', '7']);
});

test('a long import shows progress and can be cancelled, and a file past the limit is refused', async ({ page }) => {
  await openCode(page, '1;');
  const drop = (name: string, megabytes: number) =>
    page.getByRole('main').evaluate(
      (main, file) => {
        const dataTransfer = new DataTransfer();
        const megabyte = new Blob(['$1,$2,$33\n'.repeat(100_000)]);
        dataTransfer.items.add(new File(new Array(file.megabytes).fill(megabyte), file.name));
        main.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      { name, megabytes },
    );
  await drop('long.csv', 60);
  await expect(page.getByRole('progressbar', { name: 'Reading long.csv' })).toHaveAttribute('value', /^0\./);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await drop('huge.csv', 501);
  await expect(page.getByText('huge.csv is too large (501 MB)')).toBeVisible();
  await expect(page.getByRole('progressbar')).toBeHidden();
  await expect(cell(page, 2)).toBeHidden();
});
