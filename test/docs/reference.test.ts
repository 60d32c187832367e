// Generates docs/functions.md from the library. `npm run generate` rewrites it; the tests fail if it is out of date.
import { expect, test } from 'vitest';
import { helpEntries } from '../../src/library';

const INTRODUCTION = `# Functions

Every function in the library, by family. In a notebook, \`help name\` and the Reference panel also give an example.
This page is generated from \`src/library/\` by \`npm run generate\`.`;

const inCell = (text) => text.replaceAll('|', '\\|');
const prose = (text) => text.replace(/`[^`]*`|[*<_\\]/g, (mark) => (mark.length > 1 ? mark : `\\${mark}`));

function row({ name, forms, summary }) {
  return `| \`${name}\` | ${inCell(prose(summary))} | ${forms.map((form) => `\`${inCell(form)}\``).join('<br>')} |`;
}

test('docs/functions.md matches the library', async () => {
  const entries = helpEntries().sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1));
  const sections = [...new Set(entries.map(({ section }) => section))].sort();
  const anchor = (section) =>
    section
      .toLowerCase()
      .replace(/[^\w ]/g, '')
      .replaceAll(' ', '-');
  const contents = sections.map((section) => `[${section}](#${anchor(section)})`).join(' · ');
  const tables = sections.map((section) =>
    [
      `## ${section}\n`,
      '| name | what it does | forms |',
      '| --- | --- | --- |',
      ...entries.filter((entry) => entry.section === section).map(row),
    ].join('\n'),
  );
  await expect(`${[INTRODUCTION, contents, ...tables].join('\n\n')}\n`).toMatchFileSnapshot('../../docs/functions.md');
});
