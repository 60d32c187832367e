import { expect, test } from 'vitest';
import { matrixSource } from '../../src/formats/notebook/model';
import { pastedMatrix } from '../../src/formats/pasted/read';
import { pastedBlock } from '../../src/ui/cells/matrix-cell/pasted';
import { evaluate } from '../support/run';
import { csv } from './arbitraries';

const tex = String.raw;

test.each([
  ['1,5\t2\r\n3\t4 %\r\n', '[1.5 2; 3 0.04]'],
  ['1/3\t\n$1,200.50\t(4)', '[1/3 NaN; 1200.5 -4]'],
  ['A = [1 -2; 3 - 4, sqrt(2) * 2];', '[1 -2; -1 2*sqrt(2)]'],
  ["[1 2i ... more\n 3 % a row\n 4 5 6]'", '[1 4; 0-2i 5; 3 6]'],
  ['A =\n\n   1.0e+03 *\n\n  Columns 1 through 2\n\n  1.0000  0.0020\n\n  Column 3\n\n  0', '[1000 2 0]'],
  ['z =\n\n  1.0000 + 2.0000i   3.0000 - 4.0000i', '[1+2i, 3-4i]'],
  ['np.array([[1., -2.],\n [np.nan, np.pi**2]], dtype=float)', '[1 -2; NaN pi^2]'],
  ['[[ 1.+2.j  3. -4.j]\n [ 0.+0.j\n -1.+1.j]]', '[1+2i, 3-4i; 0, -1+1i]'],
  ['{{1, 2}, {3, 4}}', '[1 2; 3 4]'],
  [
    tex`$$A = \frac{1}{2}\begin{pmatrix} 1 & -\frac13 \\ 2\sqrt{3} & \cos 2\pi \end{pmatrix}^T$$`,
    '[1/2 sqrt(3); -1/6 1/2]',
  ],
  [
    tex`\left[\begin{array}{c|c} 1{,}5 & 1.5 \times 10^{-3} \\[2pt] \hline -\infty & \frac{1+i}{2}^2 \\ \end{array}\right]`,
    '[1.5 1.5e-3; -Inf ((1+i)/2)^2]',
  ],
])('%j is %s', async (text, expected) => {
  const { entries } = pastedMatrix(text);
  expect(await evaluate(`${matrixSource({ name: 'A', entries })}\nA`)).toEqual(await evaluate(expected));
});

test.each([
  ['[[1 2 ... 8 9]\n [1 2 ... 8 9]]', /shortened/],
  ['[1 2; 3]', /row 1 has 2 entries, but row 2 has 1/],
  ['[[[1]]]', /two dimensions/],
  ['[1:3]', /'1:3'/],
  [tex`\begin{bmatrix}1&\cdots\end{bmatrix}`, /\\cdots/],
  [tex`\begin{bmatrix}1\frac12\end{bmatrix}`, /not understood/],
  [tex`\begin{bmatrix}2\end{bmatrix}^{-1}`, /followed by/],
  [tex`I - \begin{bmatrix}2\end{bmatrix}`, /comes after/],
])('%j is refused rather than half read', (text, message) => {
  expect(() => pastedMatrix(text)).toThrow(message);
});

test.each(['hello', 'x = 5', 'chapter 5', '[see note]', 'for k = 1:3\n x = 2\nend'])('%j is no matrix', (text) => {
  expect(pastedMatrix(text)).toBeUndefined();
});

test.each(['a b\tc\n1\t2', tex`\begin{array}{rr}\text{a b} & \text{c} \\ \hline 1 & 2\end{array}`])(
  '%j has headings, so it becomes a file',
  (text) => {
    const { entries, table } = pastedMatrix(text);
    expect(entries).toBeUndefined();
    expect(csv(table).headings.columns).toEqual(['a b', 'c']);
  },
);

test('in a matrix cell, one entry stays text, and expressions and blanks keep their places', () => {
  expect(pastedBlock('1 + 2\n')).toBeUndefined();
  expect(pastedBlock('pi\t\n\t2')).toEqual([
    ['pi', ''],
    ['', '2'],
  ]);
  expect(pastedBlock('[1 2]')).toEqual([['1', '2']]);
});
