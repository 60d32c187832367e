import { expect, test } from 'vitest';
import { isDataBlock } from '../../src/ui/shell/import/data-block';

test.each([
  '1\t2\t3',
  '1\n2\n3\n',
  '1 2\n3 4',
  'Time(s)\tlevel\r\n1\t2,5\r\n',
  'name\ttown\nAnn\tOslo',
  'shop,cups\n"Quay, east",3\nNorth,4',
  'a;b\n1,5;#N/A\n2;3',
])('%j is data', (text) => {
  expect(isDataBlock(text)).toBe(true);
});

test.each([
  '5',
  '[1 2\n3 4]',
  'A = [\n1\t2\n3\t4\n]',
  'x\t= 1\ny\t= 2',
  'plot(x, 1, y)\nplot(y, 2, x)',
  'clc\t% clear\nclose all\t% and close',
  'if x\n\tdisp hi\nend',
  'figure 1\nfigure 2',
  'clc; clear;\nclose all; format long;',
  '1 + 2\n3 * 4',
  '1;\n2;',
])('%j is code', (text) => {
  expect(isDataBlock(text)).toBe(false);
});
