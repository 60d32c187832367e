import { expect, test } from 'vitest';
import { renderMarkdown } from '../../../../src/ui/cells/text-cell/render';

test('TeX is typeset, and sums of money are not', () => {
  expect(renderMarkdown('$a_1 * b_2 * c$')).toContain('<msub>');
  expect(renderMarkdown('$$\n\\begin{bmatrix} 1 \\\\ 2 \\end{bmatrix}\n$$')).toContain('<mtable');
  expect(renderMarkdown('from $5 to $10')).toBe('<p>from $5 to $10</p>\n');
});

test.each([
  '<img src="https://example.com/a.png">',
  '![a](https://example.com/a.png)',
  '![a](//example.com/a.png)',
  '![a](/\\example.com/a.png)',
  '![a][r]\n\n[r]: https://example.com/a.png',
  '$\\includegraphics{https://example.com/a.png}$',
  '<script src="a.js"></script>',
])('%s names nothing to fetch', (source) => {
  expect(renderMarkdown(source)).not.toMatch(/<[^>]*\ssrc=/);
});

test.each(['[a](javascript:alert(1))', '$\\href{javascript:alert(1)}{a}$'])('%s makes no link', (source) => {
  expect(renderMarkdown(source)).not.toContain('<a ');
});

test('a picture can come from an attached file', () => {
  expect(renderMarkdown('![The cat](<my cat.png>)')).toContain('<img data-file="my cat.png" alt="The cat">');
});
