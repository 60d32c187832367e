import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from '../support/run';

const files = { 'beams.csv': 'site,load,sag\nNorth,1,2.1\nSouth,2,3.9\nNorth,3,\nSouth,4,8.2\nNorth,5,9.9\n' };

test.each(readdirSync('docs/guides'))('the code in the guide %s runs from top to bottom', async (page) => {
  const text = readFileSync(`docs/guides/${page}`, 'utf8');
  const blocks = Array.from(text.matchAll(/```matlab\n([^`]*)```/g), ([, code]) => code);
  expect(blocks.length).toBeGreaterThan(1);
  const { cells } = await run(blocks.join('%%\n'), files);
  expect(cells).toMatchObject(blocks.map(() => ({ error: null, warnings: [] })));
});
