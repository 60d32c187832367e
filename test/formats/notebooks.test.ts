import fc from 'fast-check';
import { zlibSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { BY_ORDER } from '../../src/formats/notebook/controls';
import { readIpynb, writeIpynb } from '../../src/formats/notebook/ipynb';
import { readLink, writeLink } from '../../src/formats/notebook/link';
import { readScript, writeScript } from '../../src/formats/notebook/script';
import { readNotebookFile } from '../../src/ui/state/storage/notebook-file';
import { awkwardText, sample, utf8 } from './arbitraries';

const sampleText = (name) => new TextDecoder().decode(sample(name));
const withoutIds = (cells) => cells.map(({ id: _, ...cell }) => cell);

async function contentOf({ title, cells, attachments }) {
  const files = attachments.map(async ({ name, content }) => [name, [...new Uint8Array(await content.arrayBuffer())]]);
  return { title, cells: withoutIds(cells), files: await Promise.all(files) };
}

const entries = fc.integer({ min: 1, max: 3 }).chain((width) =>
  fc.array(
    fc.array(
      awkwardText.map((text) => text.replaceAll('\n', '')),
      { minLength: width, maxLength: width },
    ),
    { minLength: 1, maxLength: 3 },
  ),
);
const fraction = fc.integer().map((n) => n / 7);
const value = fc.oneof(
  fraction,
  awkwardText,
  fc.boolean(),
  fc.array(fc.array(fraction, { maxLength: 2 }), { maxLength: 2 }),
);
const control = fc.record({
  kind: fc.constantFrom('slider', 'input'),
  within: fc.constantFrom('', 'f'),
  name: awkwardText,
  code: awkwardText,
  values: fc.array(fc.option(value), { maxLength: 3 }),
});
const controls = fc.array(control, { minLength: 1, maxLength: 3 });
const anyCell = fc.oneof(
  fc.record({ kind: fc.constant('code'), source: awkwardText, controls }, { requiredKeys: ['kind', 'source'] }),
  fc.record({ kind: fc.constant('text'), source: fc.oneof(awkwardText, fc.constant('## A heading')) }),
  fc.record({ kind: fc.constant('matrix'), name: fc.constantFrom('A', 'b2'), entries }),
);
const anyNotebook = fc.record({
  title: awkwardText,
  cells: fc
    .array(anyCell, { minLength: 1, maxLength: 6 })
    .map((cells) => cells.map((cell, k) => ({ ...cell, id: `c${k}` }))),
  attachments: fc.array(fc.record({ name: awkwardText, content: fc.uint8Array().map((bytes) => new Blob([bytes])) }), {
    maxLength: 3,
  }),
});
const check = (claim) => fc.assert(fc.asyncProperty(anyNotebook, claim), { seed: 1, numRuns: 150 });

test('a notebook file and a link keep everything', async () => {
  await check(async (notebook) => {
    const reopened = readIpynb(utf8(await writeIpynb(notebook)));
    expect(reopened.cells).toEqual(notebook.cells);
    expect(await contentOf(reopened)).toEqual(await contentOf(notebook));
    expect(await contentOf(readLink(await writeLink(notebook)))).toEqual(await contentOf(notebook));
  });
});

test('a script keeps every cell, but for the space around code', async () => {
  const essence = ({ id: _, ...cell }) =>
    cell.kind === 'code' ? { ...cell, source: cell.source.replace(/^ +%/gm, '%').replace(/\s+/g, ' ').trim() } : cell;
  await check(async (notebook) => {
    expect(readScript(writeScript(notebook), '').cells.map(essence)).toEqual(notebook.cells.map(essence));
  });
});

describe('version 1', () => {
  const stored = {
    title: 'Größe & cost',
    cells: [
      { kind: 'text', source: '# Costs\n\nSolve $Ax = b$.' },
      {
        kind: 'matrix',
        name: 'A',
        entries: [
          ['2', '1/3'],
          ['', '1 -2'],
        ],
      },
      {
        kind: 'code',
        source: "b = readmatrix('b.csv');\nx = A \\ b * slider(0, 4)",
        controls: [{ ...BY_ORDER, values: [3] }],
      },
    ],
    files: [['b.csv', [...utf8('cost\n1\n3\n')]]],
  };

  test('of the file, the link and the script still opens', async () => {
    expect(await contentOf(readIpynb(sample('version-1.ipynb')))).toEqual(stored);
    expect(await contentOf(readLink(sampleText('version-1.link.txt')))).toEqual(stored);
    const { cells } = readScript(sampleText('version-1.m'), '');
    expect(withoutIds(cells)).toEqual(stored.cells.map((cell) => ({ ...cell, controls: undefined })));
  });

  test.each(['ipynb', 'm'])('opens as .%s after Windows has saved it in UTF-16 with CR LF', async (extension) => {
    const open = async (content) =>
      contentOf(await readNotebookFile(new File([content], `f.${extension.toUpperCase()}`)));
    const text = sampleText(`version-1.${extension}`);
    expect(await open(Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'))).toEqual(await open(text));
  });
});

test('version 2 of the file, the link and the script still opens', async () => {
  const call = (kind, name, code, values) => ({ kind, within: '', name, code, values });
  const controls = [
    call('slider', 's', 'slider(0,1)', []),
    call('slider', 't', 'slider(0,4)', [3]),
    call('input', 'answer', "input('Next?')", ['"yes"\n', null, '[1 2]']),
    call('drag', 'A', 'drag(eye(2))', [
      [
        [1, 0.5],
        [0, -2],
      ],
    ]),
    call('toggle', 'on', 'toggle(false)', [true]),
  ];
  const cells = [{ kind: 'code', source: 's = slider(0, 1);\nt = slider(0, 4)', controls }];
  expect(withoutIds(readIpynb(sample('version-2.ipynb')).cells)).toEqual(cells);
  expect(withoutIds(readLink(sampleText('version-2.link.txt')).cells)).toEqual(cells);
  expect(withoutIds(readScript(sampleText('version-2.m'), '').cells)).toEqual(cells);
});

test('a comment that only looks like saved controls stays in the code', () => {
  const line = sampleText('version-2.m').trimEnd().split('\n').at(-1);
  for (const comment of [line.slice(0, -1), line.replace('v2', 'v3'), '%controls v2 [{"kind":1}]'])
    expect(withoutIds(readScript(`x = 1\n${comment}`, '').cells)).toEqual([
      { kind: 'code', source: `x = 1\n${comment}` },
    ]);
  const [cell] = readScript(writeScript({ cells: [{ kind: 'code', source: line }] }), '').cells;
  expect([cell.source.trim(), cell.controls]).toEqual([line, undefined]);
});

test('the file has the keys that the nbformat 4.5 schema requires, and no others', async () => {
  const allowed = {
    code: 'cell_type execution_count id metadata outputs source',
    markdown: 'cell_type id metadata source',
    stream: 'name output_type text',
    display_data: 'data metadata output_type',
    error: 'ename evalue output_type traceback',
  };
  const keys = (object) => Object.keys(object).sort().join(' ');
  const outputs = ['text', 'warning', 'error', 'display'].map((kind) => ({ kind, text: 'one\ntwo' }));
  await check(async (notebook) => {
    const file = JSON.parse(await writeIpynb(notebook, new Map([['c0', outputs]])));
    expect(keys(file)).toBe('cells metadata nbformat nbformat_minor');
    expect(file).toMatchObject({
      nbformat: 4,
      nbformat_minor: 5,
      metadata: { kernelspec: { name: 'octave', display_name: 'Octave' } },
    });
    expect(new Set(file.cells.map(({ id }) => /^[\w-]{1,64}$/.exec(id)[0])).size).toBe(file.cells.length);
    for (const part of file.cells.flatMap((cell) => [cell, ...(cell.outputs ?? [])])) {
      expect(keys(part)).toBe(allowed[part.cell_type ?? part.output_type]);
      const lines = part.source ?? part.text ?? part.traceback ?? part.data['text/plain'];
      expect(lines.filter((line) => typeof line !== 'string')).toEqual([]);
    }
  });
});

test('what only Jupyter understands is written back, and a link takes only what shows', async () => {
  const original = JSON.parse(sampleText('jupyter.ipynb'));
  const notebook = readIpynb(sample('jupyter.ipynb'));
  const written = JSON.parse(await writeIpynb(notebook));
  expect({ ...written, metadata: { ...written.metadata, rowspace: undefined } }).toEqual(original);
  expect(readLink(await writeLink(notebook)).cells.map(({ jupyter }) => jupyter)).toEqual([
    { attachments: original.cells[0].attachments },
    { attachments: original.cells[1].attachments },
    { cell_type: 'raw' },
    undefined,
  ]);
});

test('a notebook in another language is told so once, however often it is saved and opened', async () => {
  const opened = readIpynb(utf8(sampleText('jupyter.ipynb').replaceAll('"matlab"', '"python"')));
  expect(opened.cells[0].source).toContain('written in python');
  expect(readIpynb(utf8(await writeIpynb(opened)))).toEqual(opened);
});

test('a matrix cell whose code was edited in Jupyter opens as that code', () => {
  const edited = sampleText('version-1.ipynb').replace('A = [2,', 'A = [9,');
  expect(readIpynb(utf8(edited)).cells[1]).toMatchObject({ kind: 'code', source: expect.stringContaining('[9,') });
});

test.each([
  ['is empty', () => '', /damaged: it is empty/],
  ['is cut short', (text) => text.slice(0, 300), /damaged: it is cut short/],
  ['has a stray comma', (text) => text.replace('4,', '4,,'), /damaged: .* line 2/],
  ['has no cells', (text) => text.replace('"cells"', '"cell"'), /damaged: it has no list of cells/],
  ['has a garbled attachment', (text) => text.replace('"base64": "', '$&!'), /damaged: .*b\.csv/],
  ['is from a newer Rowspace', (text) => text.replace('"version": 1', '"version": 3'), /newer version/],
  ['is in a newer nbformat', (text) => text.replace('"nbformat": 4', '"nbformat": 5'), /newer version/],
])('a notebook file that %s says so', (_, spoil, message) => {
  expect(() => readIpynb(utf8(spoil(sampleText('version-1.ipynb'))))).toThrow(message);
});

test('a link that is cut short anywhere, or newer, says so', () => {
  const link = sampleText('version-1.link.txt');
  for (let end = '#notebook='.length; end < link.length; end++)
    expect(() => readLink(link.slice(0, end))).toThrow(/damaged/);
  expect(() => readLink(link.replace('=1.', '=3.'))).toThrow(/newer version/);
});

test('a link holds no more than 20 MB', async () => {
  const zeros = new Uint8Array(20_000_001);
  const packed = Buffer.from(zlibSync(zeros, { level: 1 })).toString('base64url');
  expect(() => readLink(`#notebook=1.${packed}`)).toThrow(/too large.*20 MB/);
  const attachments = [{ name: 'big', content: new Blob([zeros]) }];
  await expect(writeLink({ title: '', cells: [], attachments })).rejects.toThrow(/too large for a link/);
});

test('a #code= link holds a script', () => {
  const { cells } = readLink(`#code=${encodeURIComponent('a = 1 + 2 % é\n%% Next\nb = a')}`);
  expect(cells.map(({ source }) => source)).toEqual(['a = 1 + 2 % é', '## Next', 'b = a']);
});
