import { expect, test } from 'vitest';
import { evaluate, lastCell } from '../../support/run';

test.each([
  ['[0 0.2 1; 2 -1 NaN]', [2, 3], [0, 255, 51, 0, 255, 0]],
  ['uint8([0 1 2])', [1, 3], [0, 1, 2]],
  ['reshape(10:10:60, 1, 2, 3)', [1, 2, 3], [10, 20, 30, 40, 50, 60]],
])('imwrite of %s reads back as 0 to 255', async (image, size, re) => {
  expect(await evaluate(`imwrite(${image}, 'a.png'); imread('a.png')`)).toMatchObject({ size, re });
});

test('another format is written as PNG, under a name that says so', async () => {
  const { warnings, outputs } = await lastCell("imwrite(eye(2), 'a.jpg', 'Quality', 50)");
  expect(warnings).toEqual(['imwrite writes only PNG, so the file is a.png.']);
  expect(outputs.find(({ kind }) => kind === 'file').name).toBe('a.png');
});
