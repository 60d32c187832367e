import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readNotebook } from '../../../src/formats/notebook/read';
import { runNotebook } from '../../support/run';

const words = (text, style = '') => `<w:r><w:rPr>${style}</w:rPr><w:t>${text}</w:t></w:r>`;
const paragraph = (style, ...runs) => `<w:p><w:pPr><w:pStyle w:val="${style}"/></w:pPr>${runs.join('')}</w:p>`;
const equation = (tex) => `<w:customXml w:element="equation">${words(tex)}</w:customXml>`;
const code = (source) => paragraph('code', words(`<![CDATA[${source}]]>`));
const mlx = (...parts) =>
  zipSync({
    'matlab/document.xml': strToU8(`<w:document xmlns:w="w"><w:body>${parts.join('')}</w:body></w:document>`),
  });
const sources = ({ cells }, kind) => cells.filter((cell) => cell.kind === kind).map(({ source }) => source);

test('a .mlx file keeps its headings, text and equations, and its double quotes give strings', async () => {
  const notebook = readNotebook(
    mlx(
      paragraph('title', words('Rank')),
      paragraph('text', words('Solve '), equation('Ax = b'), words(' with care', '<w:b/>'), words(': 2*3 &lt; $7')),
      paragraph('text', equation('\\det A \\ne 0')),
      code('n = numel("four");'),
      '<w:p><w:pPr><w:sectPr/></w:pPr></w:p>',
      paragraph('heading', words('Next')),
      code('m = n + 1;'),
    ),
    'week/Rank.mlx',
  );
  expect(notebook.title).toBe('Rank');
  expect(sources(notebook, 'text')).toEqual([
    '# Rank\n\nSolve $Ax = b$ **with care**: 2\\*3 \\< \\$7\n\n$$\n\\det A \\ne 0\n$$',
    '## Next',
  ]);
  expect((await runNotebook(notebook)).cells.at(-1).variables.m.re).toEqual([2]);
});

test('text in the middle of a loop does not cut it in two', async () => {
  const parts = [code('s = 0;\nfor k = 1:3'), paragraph('text', words('Add it.')), code('  s = s + k;\nend')];
  expect((await runNotebook(readNotebook(mlx(...parts), 'a.mlx'))).cells.at(-1).variables.s.re).toEqual([6]);
});

test('the plain-text form loses its marks and appendix, and keeps its slider', () => {
  const lines = [
    '%[text] # Angles',
    '%[text] Take $\\\\theta \\\\le 2$.',
    't = 1; %[control:slider:1a2b]{"position":[5,6]}',
    'sin(t) %[output:0f0f]',
    '%[appendix]{"version":"1.0"}',
    '%---',
    '%[control:slider:1a2b]',
    '%   data: {"min":0,"max":2,"step":0.5}',
  ];
  const notebook = readNotebook(strToU8(lines.join(' \r\n')), 'a.m');
  expect(sources(notebook, 'text')).toEqual(['# Angles\n\nTake $\\theta \\le 2$.']);
  expect(sources(notebook, 'code')).toEqual([
    expect.stringMatching(/^quotes string/),
    't = slider(0, 2, 1, 0.5);\nsin(t)',
  ]);
});

test('what is no live script is refused by name', () => {
  expect(() => readNotebook(strToU8('x = 1'), 'a.mlx')).toThrow(/a\.mlx is not a MATLAB live script/);
  expect(() => readNotebook(mlx('<w:p>'), 'a.mlx')).toThrow(/a\.mlx.*XML/);
});
