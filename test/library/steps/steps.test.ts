import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { rowReduce } from '../../../src/core/exact/elimination';
import { beside, build, type ExactMatrix, eye, rowsOf } from '../../../src/core/exact/matrix';
import { ONE, type Surd } from '../../../src/core/exact/surd';
import type { Passage } from '../../../src/library/exact/passage';
import { type MatrixPicture, sentenceText } from '../../../src/library/exact/typeset';
import type { Choice, Position } from '../../../src/library/steps/position';
import { practiceExhibit } from '../../../src/library/steps/practice';
import { workEigen } from '../../../src/library/steps/work-eigen';
import { workDeterminant, workInverse, workLu, workRref } from '../../../src/library/steps/work-elimination';
import { workProduct, workQr } from '../../../src/library/steps/work-products';
import { workNull, workSystem } from '../../../src/library/steps/work-systems';
import { stepsExhibit } from '../../../src/library/steps/working';
import {
  expectSame,
  forAll,
  matrices,
  matrixOf,
  parseSurd,
  rationalMatrices,
  squareMatrices,
} from '../../core/exact/arbitraries';

const read = ({ rows }: MatrixPicture) => build(rows.length, rows[0].length, (i, j) => parseSurd(rows[i][j].text));
const picturesOf = (step: Passage) => step.lines.flat().filter((piece) => 'rows' in piece);
const matrix = (rows: (number | string)[][]) =>
  build(rows.length, rows[0].length, (i, j) => parseSurd(`${rows[i][j]}`));

/** Row `target` becomes `own × itself + other × row source`, with none of the code under test. */
function combine(a: ExactMatrix, target: number, own: Surd, source = target, other = parseSurd('0')) {
  const rows = rowsOf(a);
  return build(a.shape[0], a.shape[1], (i, j) =>
    i === target ? own.times(rows[i][j]).plus(other.times(rows[source][j])) : rows[i][j],
  );
}

function swap(a: ExactMatrix, p: number, q: number) {
  return build(a.shape[0], a.shape[1], (i, j) => rowsOf(a)[i === p ? q : i === q ? p : i][j]);
}

function followWords(a: ExactMatrix, words: string) {
  const swapped = /^Swap rows (\d) and (\d)/.exec(words);
  if (swapped) return swap(a, +swapped[1] - 1, +swapped[2] - 1);
  const scaled = /^(Multiply|Divide) row (\d) by (.*?) to make/.exec(words);
  if (scaled) return combine(a, +scaled[2] - 1, parseSurd(scaled[1] === 'Divide' ? `1/(${scaled[3]})` : scaled[3]));
  const [, verb, size = '1', source, target] =
    /^(Add|Subtract) (?:(.*) times )?row (\d) (?:to|from) row (\d)/.exec(words) ?? [];
  return combine(a, +target - 1, ONE, +source - 1, parseSurd(verb === 'Add' ? size : `-(${size})`));
}

function followNotation(a: ExactMatrix, notation: string) {
  const row = (digit: string) => '₁₂₃₄₅'.indexOf(digit);
  const coefficient = (text: string) => parseSurd(/[\d)i]$/.test(text) ? text : `${text}1`);
  const swapped = /^R(.) ↔ R(.)$/.exec(notation);
  if (swapped) return swap(a, row(swapped[1]), row(swapped[2]));
  const added = /^R(.) ← R\1 (.*)R(.)$/.exec(notation);
  if (added) return combine(a, row(added[1]), ONE, row(added[3]), coefficient(added[2]));
  const [, target, factor] = /^R(.) ← (.*)R\1$/.exec(notation) ?? [];
  return combine(a, row(target), coefficient(factor));
}

/** Does by hand what each step says, compares with what it shows, and gives the last matrix. */
function replay(start: ExactMatrix, steps: readonly Passage[]) {
  let a = start;
  for (const step of steps) {
    if (!step.notation) continue;
    const [shown] = picturesOf(step);
    const after = read(shown);
    expectSame(followWords(a, sentenceText(step.words)), after);
    expectSame(followNotation(a, step.notation.text), after);
    const marks = shown.rows.flat().map((entry) => entry.mark);
    const changes = rowsOf(a).flatMap((row, i) => row.map((x, j) => !x.equals(rowsOf(after)[i][j])));
    expect(marks.filter((mark) => mark === 'pivot')).toHaveLength(1);
    expect(marks.every((mark, k) => mark === 'pivot' || (mark === 'changed') === changes[k])).toBe(true);
    a = after;
  }
  return a;
}

describe('replaying the row operations, by their words or their notation, gives the result shown', () => {
  test('rref and null', () => {
    forAll(
      matrices,
      (a) => {
        const { steps, results } = workRref(a);
        const end = replay(a, steps);
        expectSame(end, read(picturesOf(steps[steps.length - 1])[0]));
        expectSame(end, results(1)[0] as ExactMatrix);
        expectSame(replay(a, workNull(a).steps), end);
      },
      50,
    );
  });

  test('inv, det and lu', () => {
    forAll(
      squareMatrices,
      (a) => {
        const n = a.shape[0];
        const inverse = workInverse(a);
        const end = replay(beside(a, eye(n)), inverse.steps);
        const [result] = inverse.results(1) as ExactMatrix[];
        if (result) expectSame(end, beside(eye(n), result));
        const determinant = workDeterminant(a);
        replay(a, determinant.steps);
        expect((determinant.results(1)[0] as ExactMatrix).entries[0].isZero).toBe(!result);
        const lu = workLu(a);
        expectSame(replay(a, lu.steps), lu.results(3)[1] as ExactMatrix);
      },
      50,
    );
  });

  test('mldivide', () => {
    forAll(
      matrices.chain((a) => fc.tuple(fc.constant(a), matrixOf(a.shape[0], 1))),
      ([a, b]) => {
        const { steps, results } = workSystem(a, b, false);
        const end = replay(beside(a, b), steps);
        if (results(1).length > 0) expectSame(end, rowReduce(beside(a, b)).reduced);
        else expect(sentenceText(steps[steps.length - 1].words)).toMatch(/no solution/);
      },
      50,
    );
  });
});

test('every formula of every kind of working is valid TeX, and its words are plain', () => {
  forAll(
    fc.tuple(rationalMatrices, matrixOf(2, 2), matrixOf(3, 3), matrixOf(3, 2)),
    ([a, two, three, tall]) => {
      const workings = [
        workRref(a),
        workNull(a),
        workLu(a),
        workQr(a),
        workEigen(two),
        workEigen(three),
        workInverse(three),
        workDeterminant(two),
        workDeterminant(three),
        workProduct(three, tall),
        workSystem(tall, three, true),
      ];
      for (const working of workings) {
        const { latex } = stepsExhibit(working).data;
        expect(latex).toMatch(/^[\n -~]*$/);
        for (const [, display, inline] of latex.matchAll(/\\\[ (.*) \\\]|\$(.*?)\$/g))
          katex.renderToString(display ?? inline, { strict: 'error', output: 'mathml' });
      }
    },
    6,
  );
});

describe('practice', () => {
  const unset = { id: undefined, value: undefined };
  const played = (a: ExactMatrix, choices: unknown, { problem } = practiceExhibit(unset, a).data) =>
    practiceExhibit({ ...unset, value: { problem, choices } }, a).data;
  const after = (a: ExactMatrix, choices: Choice[]): Position => {
    const { start, turns, fault } = played(a, choices);
    if (fault) throw new Error(fault);
    return turns.at(-1)?.position ?? start;
  };

  test('saved operations are for one matrix, and nonsense among them is left out', () => {
    const [a, other] = [
      ['1', '2'],
      ['3', '4'],
    ].map((row) => matrix([row, ['5', '6']]));
    const swap = { kind: 'swap', target: 0, source: 1, factor: '' };
    expect(played(a, [swap, swap]).turns).toHaveLength(2);
    expect(played(other, [swap], practiceExhibit(unset, a).data).turns).toEqual([]);
    for (const nonsense of [{ ...swap, source: 2 }, { ...swap, kind: 'drop' }, 7, null])
      expect(played(a, [swap, nonsense, swap]).turns).toHaveLength(1);
  });

  test('following the hints ends in the reduced form', () => {
    forAll(
      matrices,
      (a) => {
        const choices: Choice[] = [];
        let position = after(a, choices);
        while (position.hint && choices.push(position.hint.choice) < 40) position = after(a, choices);
        expect(position.form).toBe('reduced');
        expectSame(read(position.matrix), rowReduce(a).reduced);
      },
      40,
    );
  });

  test.each([
    ['1 2; 3 4', 'unreduced'],
    ['0 0; 0 1', 'unreduced'],
    ['0 1; 1 0', 'unreduced'],
    ['2 0; 0 1', 'echelon'],
    ['1 2; 0 1', 'echelon'],
    ['1 2; 0 0', 'reduced'],
    ['0 0; 0 0', 'reduced'],
  ])('[%s] is %s', (rows, form) => {
    expect(after(matrix(rows.split('; ').map((row) => row.split(' '))), []).form).toBe(form);
  });

  test.each([
    ['1 2 3; 2 4 7', undefined, /rank is 2/],
    ['1 2 3; 2 4 7', 2, /no solution/],
    ['1 2 3; 2 4 6', 2, /infinitely many/],
    ['1 2 3; 2 5 6', 2, /one solution/],
  ])('[%s] with its bar at %s ends by saying %s', (rows, bar, words) => {
    expect(
      practiceExhibit(unset, matrix(rows.split('; ').map((row) => row.split(' '))), bar).data.start.conclusion,
    ).toMatch(words);
  });

  test.each([
    [{ kind: 'scale', target: 0, source: 0, factor: '0' }, /lose an equation/],
    [{ kind: 'add', target: 0, source: 0, factor: '-1' }, /different rows/],
    [{ kind: 'add', target: 0, source: 1, factor: 'two' }, /Cannot read 'two'/],
    [{ kind: 'add', target: 0, source: 1, factor: '1/0' }, /Division by zero/],
    [{ kind: 'add', target: 0, source: 1, factor: ' ' }, /Type a number/],
  ] as const)('%j is refused', (choice, message) => {
    expect(() => after(eye(2), [choice])).toThrow(message);
  });
});
