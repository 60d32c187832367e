import { expect, test } from 'vitest';
import { isCodeHidden, withHidden } from '../../../../src/formats/notebook/jupyter-fields';
import { readLink, writeLink } from '../../../../src/formats/notebook/link';
import { library } from '../../../../src/library';
import { handoutOf } from '../../../../src/notebook/assignment/handout';
import { Runner } from '../../../../src/notebook/runner';
import { renderMarkdown } from '../../../../src/ui/cells/text-cell/render';
import { typesetVariables } from '../../../../src/worker/typeset';

const formulas = (source: string, values?) =>
  Array.from(renderMarkdown(source, { values }).matchAll(/<annotation[^>]*>([^<]*)/g), ([, tex]) => tex.trim());

test.each([
  ['so \\(a_1 * b_1\\) and \\[c\\].', ['a_1 * b_1', 'c']],
  ['so\n\\[\na\n- b\n=\n\nc\n\\]\nthen', ['a\n- b\n=\n\nc']],
  ['`\\(a\\)` and \\\\(b\\\\) and \\(c', []],
])('%j has the formulas %j', (source, expected) => expect(formulas(source)).toEqual(expected));

test('a value stands in text and in a formula, and other braces stay as they are', () => {
  const values = new Map([['k', '3']]);
  expect(formulas('{{k}} $x^{{k}} = \\value{k}$ `{{k}}` $$\\value{none}$$', values)).toEqual([
    '{3}',
    'x^{{k}} = {3}',
    '{{?}}',
  ]);
  expect(renderMarkdown('{{none}}', { values })).toBe('<p>{{none}}</p>\n');
});

test('a fold holds Markdown, and lets no other HTML in', () => {
  expect(renderMarkdown('a\n<details>\n<summary>*Hint*</summary>\n\n**b** <b>\n</details>').replaceAll('\n', '')).toBe(
    '<p>a</p><details><summary><em>Hint</em></summary><p><strong>b</strong> &lt;b&gt;</p></details>',
  );
  for (const source of ['<details ontoggle=x>a</details>', '<details>a'])
    expect(renderMarkdown(source)).not.toContain('<details');
});

test('a handout keeps hints and loses solutions', () => {
  const fold = (title: string, text: string) => `<details><summary>${title}</summary>${text}</details>`;
  const source = `${fold('Solution', `${fold('More', 'x')} 42`)}${fold('Hint', 'Think.')}<details><summary>Answer</summary>42`;
  const { cells } = handoutOf({ title: '', attachments: [], cells: [{ id: 'a', kind: 'text', source }] }, []);
  expect(cells[0].source).toBe(fold('Hint', 'Think.'));
});

test('hidden code stays hidden through a link', async () => {
  const cells = [{ id: 'a', kind: 'code', source: '1', jupyter: withHidden(undefined, 'source', true) }];
  expect((await readLink(await writeLink({ title: '', attachments: [], cells }))).cells.map(isCodeHidden)).toEqual([
    true,
  ]);
});

test('values are typeset as they stand above the text, and text stays text', async () => {
  const runner = new Runner({ library });
  const source = "a = 1e-7; M = [1 -Inf; 0.5 2]; s = sym(1)/3; t = '\\href{x}{y} 5%'; big = ones(20);";
  await runner.update([
    { id: 'one', source },
    { id: 'two', source: 'a = 2; later = 3;' },
  ]);
  const values = typesetVariables(runner, ['a', 'M', 's', 't', 'big', 'later', 'none'], 'two');
  expect(Object.fromEntries(values)).toEqual({
    a: '1\\times 10^{-7}',
    M: '\\begin{bmatrix}1 & -\\infty  \\\\ 0.5 & 2\\end{bmatrix}',
    s: '\\frac{1}{3}',
    t: '\\textsf{\\textbackslash href\\{x\\}\\{y\\} 5\\%}',
    big: '\\textsf{20×20 double}',
    later: '3',
  });
  expect(renderMarkdown('{{a}} {{M}} {{s}} {{t}} {{big}}', { values })).not.toContain('katex-error');
});
