import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from '../support/run';

test.each(['docs/language.md', 'docs/tables.md', 'README.md'])('the code in %s runs', async (page) => {
  const blocks = Array.from(readFileSync(page, 'utf8').matchAll(/```matlab\n([^`]*)```/g), ([, code]) => code);
  expect(blocks.length).toBeGreaterThan(0);
  for (const code of blocks) expect((await run(code)).cells[0], code).toMatchObject({ error: null, warnings: [] });
});
