// The benchmark: `npm run bench -- [--no-peers | --peer NAME…] [filter…]`. It prints Markdown; docs/performance.md has the method.
import { readdirSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { Bench, type Section } from './harness/bench';

const { values, positionals } = parseArgs({
  options: { 'no-peers': { type: 'boolean' }, peer: { type: 'string', multiple: true } },
  allowPositionals: true,
});

/** Each other file in this folder may export `sections`. Those of everyday.ts and dense.ts come first. */
async function findSections(): Promise<Section[]> {
  const others = readdirSync(new URL('.', import.meta.url)).filter((name) => /\.ts$/.test(name) && name !== 'run.ts');
  const modules = await Promise.all(
    [...new Set(['everyday.ts', 'dense.ts', ...others])].map((name) => import(`./${name}`)),
  );
  return modules.flatMap((module) => module.sections ?? []);
}

const sections = await findSections();
const bench = await Bench.start({ peers: !values['no-peers'], only: values.peer, filters: positionals });
try {
  const hardware = `${cpus()[0].model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
  console.log(`Measured on ${hardware}, in Chromium ${bench.browser.version()}.`);
  // If the app cannot run at all, this fails once and not for every row.
  await bench.inNotebook('', { seconds: 30 });
  let printed = 0;
  for (const section of sections) {
    const rows = bench.select(section);
    if (rows.length === 0) continue;
    const text = await section.run(bench, rows).catch((error) => bench.fail(section.title, error));
    console.log(`\n### ${section.title}\n\n${text}`);
    printed++;
  }
  if (printed === 0) bench.fail('The filter', `matches none of: ${sections.map(({ title }) => title).join('; ')}`);
} finally {
  await bench.close();
}
