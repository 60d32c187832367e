import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { rowReduce } from '../../../src/core/exact/elimination';
import { build } from '../../../src/core/exact/matrix';
import { sentenceText } from '../../../src/library/exact/typeset';
import { practiceExhibit } from '../../../src/library/steps/practice';
import { expectSame, forAll } from '../../core/exact/arbitraries';
import { expression, matricesOf, matrixAt, matrixFrom, ONE_PARAMETER } from '../../core/symbolic/arbitraries';
import { lastCell } from '../../support/run';

async function worked(call: string) {
  const cell = await lastCell(`syms a b k; syms t real; ${call};`);
  const { exhibit } = cell.outputs.find((output) => output.exhibit?.kind === 'steps');
  const table = exhibit.data.steps.at(-1).cases;
  const summary = table?.map(({ when, outcome }) => `${sentenceText(when)}: ${sentenceText(outcome.words)}`).join('; ');
  return { ...cell, ...exhibit, summary };
}

test.each([
  [
    '@mldivide, [k 1 1; 1 k 1; 1 1 k], [1; 1; 1]',
    'k = 1: infinitely many solutions; k = -2: no solution; otherwise: one solution',
  ],
  [
    '@mldivide, [1 a; 2 4], [1; b]',
    'a = 2 and b = 2: infinitely many solutions; a = 2 and b ≠ 2: no solution; otherwise: one solution',
  ],
  ['@mldivide, [1; 2], [a; b]', 'a = b/2: one solution; otherwise: no solution'],
  ['@rref, [1 1/k; 1 2]', 'k = 0: an entry has no value; k = 1/2: rank 1; otherwise: rank 2'],
  ['@inv, [1 k; k 4]', 'k = -2: singular; k = 2: singular; otherwise: invertible'],
  ['@inv, [k 1; k - 1, 1] * diag([1 k])', 'k = 0: singular; otherwise: invertible'],
  ['@null, [k 0 2; 1 k 0; 0 1 -k]', 'k^3 - 2 = 0: dimension 1; otherwise: only the zero vector'],
  ['@eig, [k 1; 0 2]', 'k = 2: not diagonalizable, with λ₁ = 2; otherwise: diagonalizable'],
  ['@eig, [1 k 0; 0 1 0; 0 0 2]', 'k = 0: diagonalizable; otherwise: not diagonalizable, with λ₁ = 1 and λ₂ = 2'],
  ['@lu, [k 1; 1 k]', 'k = 0: rows must be swapped; otherwise: no swap is needed'],
  ['@qr, [1 1; 1 t]', 't = 1: rank 1; otherwise: rank 2'],
  ['@rref, [1 a; b 1]', 'a*b - 1 = 0: not worked out: give the parameters such values with subs; otherwise: rank 2'],
])('steps(%s) ends in its table, which is valid TeX', async (args, table) => {
  const { summary, data } = await worked(`steps(${args})`);
  expect(summary).toBe(table);
  expect(data.latex).toMatch(/^[\n -~]*\\end\{tabular\}\n\\end\{enumerate\}\n$/);
  for (const [, display, inline] of data.latex
    .replace(/\\fbox\{\$(.*?)\$\}/g, '{$1}')
    .matchAll(/\\\[ (.*) \\\]|\$(.*?)\$/g))
    katex.renderToString(display ?? inline, { strict: 'error', output: 'mathml' });
});

test('there is no split while a safe pivot exists, or can be made', async () => {
  for (const matrix of ['[k 1; 1 0]', '[k; k + 1]', '[t 1; -1 t]'])
    expect((await worked(`steps(@rref, ${matrix})`)).text).toMatch(/holds for all values\.$/);
});

test('a determinant divides by no parameter where it has one, and says where it is zero', async () => {
  const { text } = await worked('steps(@det, [k 1 1; 1 k 1; 1 1 k])');
  expect(text).not.toContain('/');
  expect(text).toContain('singular exactly where k = -2 or k = 1');
});

test('the result that steps returns warns of the other cases, and complex cases point to real', async () => {
  expect((await worked('X = steps(@inv, [1 k; k 4])')).warnings.join()).toMatch(/except where k = -2, or where k = 2/);
  expect((await worked('steps(@rref, [k 1; -1 k])')).text).toMatch(/syms k real/);
});

describe('practice', () => {
  const unset = { id: undefined, value: undefined };
  const played = (a, choices, { problem } = practiceExhibit(unset, a).data) =>
    practiceExhibit({ ...unset, value: { problem, choices } }, a).data;
  const read = ({ rows }) => build(rows.length, rows[0].length, (i, j) => expression(rows[i][j].text));
  const a = matrixFrom('[k - 1, 2; 1, 0]');

  test.each([
    ['scale', '1/(k - 1)'],
    ['scale', 'k - 1'],
    ['add', '-1/(k - 1)'],
  ])('asks about zero before it lets a student %s by %s', (kind, factor) => {
    const choice = { kind, target: 1, source: 0, factor };
    const { question, turns } = played(a, [choice]);
    expect([turns, question.answers.map(sentenceText)]).toEqual([[], ['k ≠ 1', 'k = 1']]);
    expectSame(read(played(a, [{ ...choice, answer: 1 }]).turns[0].position.matrix), matrixFrom('[0, 2; 1, 0]'));
    expect(played(a, [{ ...choice, answer: 0 }, choice]).turns).toHaveLength(2);
    expect(played(a, [{ ...choice, answer: 7 }]).question).toBeDefined();
  });

  test('an echelon form says where its pivots vanish', () => {
    expect(sentenceText(played(matrixFrom('[1, 2; 0, k^2 - 1]'), []).start.doubt)).toMatch(/where k = -1 or k = 1/);
  });

  test('a multiple that is a polynomial needs no question, and a strange name is refused', () => {
    const choice = { kind: 'add', target: 0, source: 1, factor: '1 - k' };
    expectSame(read(played(a, [choice]).turns[0].position.matrix), matrixFrom('[0, 2; 1, 0]'));
    expect(played(a, [{ ...choice, factor: 'q' }]).fault).toMatch(/Cannot read 'q'/);
    expect(played(a, [{ kind: 'next' }]).fault).toMatch(/Finish this case/);
  });

  test('following the hints works every case to its reduced form', () => {
    forAll(
      matricesOf(ONE_PARAMETER.filter((text) => !/[/^]/.test(text))),
      (matrix) => {
        const choices = [];
        let position = played(matrix, choices).start;
        while ((position.hint || position.next) && choices.length < 40) {
          choices.push(position.hint ? { ...position.hint.choice, answer: 0 } : { kind: 'next' });
          position = played(matrix, choices).turns[choices.length - 1].position;
          if (position.hint) continue;
          const k = /^k = (.*)/.exec(sentenceText(position.within ?? []))?.[1] ?? '17';
          if (!/k\^3/.test(sentenceText(position.within ?? [])))
            expectSame(matrixAt(read(position.matrix), { k }), rowReduce(matrixAt(matrix, { k })).reduced);
        }
        expect([position.form, position.next]).toEqual(['reduced', undefined]);
        expect(position.cases?.length ?? 1).toBe(1 + choices.filter(({ kind }) => kind === 'next').length);
      },
      6,
    );
  });
});
