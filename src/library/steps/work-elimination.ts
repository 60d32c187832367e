// Worked solutions that are one elimination and what is read from it.
import { type Reduction, Tableau } from '../../core/exact/elimination';
import type { Scalar } from '../../core/exact/field';
import { luFactors, permutationMatrix } from '../../core/exact/lu';
import { beside, diagonalOf, type ExactMatrix, eye } from '../../core/exact/matrix';
import { determinant, solutionsIn } from '../../core/exact/solve';
import { triangulation, whereDefined } from '../../core/symbolic/case-elimination';
import { written } from '../../core/symbolic/notation';
import { counted } from '../../core/user-error';
import { indexRow, luResults } from '../exact/factorizations';
import type { Passage } from '../exact/passage';
import { factor, indexed, joined, math, picture, say } from '../exact/typeset';
import { Exact, exactScalar } from '../exact/value';
import {
  type Ending,
  eitherZero,
  eliminationSteps,
  type GeneralWorking,
  hasParameters,
  reworkedByCases,
} from './cases';
import { Transcript, withPivots } from './moves';
import type { Working } from './working';

function rrefEnding({ reduced, pivots }: Reduction): Ending {
  const columns = pivots
    .map((column) => column + 1)
    .join(', ')
    .replace(/, (\d+)$/, ' and $1');
  const where =
    pivots.length > 1
      ? `The pivots are in columns ${columns}`
      : pivots.length
        ? `The pivot is in column ${columns}`
        : 'There is no pivot';
  const lines = [[math`R = `, withPivots(reduced)]];
  return {
    steps: [{ words: say`This is the reduced row echelon form. ${where}, so the rank is ${pivots.length}.`, lines }],
    outcome: { words: say`rank ${pivots.length}`, lines },
  };
}

export function workRref(a: ExactMatrix): Working {
  const { steps, general } = eliminationSteps(a, undefined, rrefEnding);
  return {
    title: 'Reduced row echelon form',
    steps: [
      {
        words: say`Clear below each pivot from left to right, then above each from right to left.`,
        lines: [[math`A = `, picture(a)]],
      },
      ...steps,
    ],
    results: () => [new Exact(general.reduced), indexRow(general.pivots)],
  };
}

function inverseEnding(end: Reduction): Ending {
  const size = end.reduced.shape[0];
  const result = solutionsIn(end, size);
  if (result.consistent) {
    const lines = [[math`A⁻¹ = `, picture(result.particular)]];
    return {
      steps: [{ words: say`The left half is now ${math`I`}, so the right half is the inverse.`, lines }],
      outcome: { words: say`invertible`, lines },
    };
  }
  const words = say`Row ${result.row + 1} of the left half is all zero, so it can never become ${math`I`}. The matrix is singular: it has no inverse.`;
  return { steps: [{ words, lines: [[withPivots(end.reduced, size)]] }], outcome: { words: say`singular`, lines: [] } };
}

export function workInverse(a: ExactMatrix): Working {
  const size = a.shape[0];
  const augmented = beside(a, eye(size));
  const { steps, general } = eliminationSteps(augmented, size, inverseEnding, { rightSideMatters: false });
  const result = solutionsIn(general, size);
  return {
    title: 'Inverse by Gauss-Jordan elimination',
    steps: [
      {
        words: say`Write ${math`I`} beside ${math`A`}. The row operations that turn ${math`A`} into ${math`I`} will turn ${math`I`} into ${math`A⁻¹`}.`,
        lines: [[{ ...picture(augmented), bar: size }]],
      },
      ...steps,
    ],
    results: () => (result.consistent ? [new Exact(result.particular)] : []),
  };
}

/** For a determinant with parameters: where it is zero, and why dividing by the `divisors` on the way did no harm. */
export function singularSteps(a: ExactMatrix, value: Scalar, divisors: readonly Scalar[] = []): Passage[] {
  if (!hasParameters(a)) return [];
  const whole = whereDefined(a);
  const skipped = whole.split(divisors, a.entries).zeros;
  const excuse =
    skipped.length > 0
      ? say`A multiplier above has no value where ${eitherZero(skipped)}. The result holds there too, since a determinant is continuous in its entries. `
      : [];
  const zeros = value.isZero ? [] : whole.doubts(value);
  const verdict =
    zeros.length > 0
      ? say`The matrix is singular exactly where ${eitherZero(zeros)}.`
      : say`The matrix is ${value.isZero ? 'singular' : 'invertible'} for all values of its parameters.`;
  const lines = zeros.length > 0 ? [[math`det A = ${written(value, { style: 'factored', mostTerms: 60 })}`]] : [];
  return [{ words: say`${excuse}${verdict}`, lines }];
}

function workSmallDeterminant(a: ExactMatrix): Working {
  const [p, r, q, s] = a.entries;
  const [down, up] = [p.times(s), q.times(r)];
  const value = down.minus(up);
  const diagonalStep = (words: string, onIt: (i: number, j: number) => boolean, sum: Passage['lines'][0]): Passage => ({
    words: [words],
    lines: [[{ ...picture(a, (i, j) => (onIt(i, j) ? 'changed' : undefined)), determinant: true }], sum],
  });
  return {
    title: 'Determinant',
    steps: [
      diagonalStep('Multiply along the main diagonal.', (i, j) => i === j, [
        math`ad = ${factor(p)} · ${factor(s)} = ${down}`,
      ]),
      diagonalStep('Multiply along the other diagonal.', (i, j) => i !== j, [
        math`bc = ${factor(q)} · ${factor(r)} = ${up}`,
      ]),
      {
        words: say`Subtract the second product from the first.`,
        lines: [[math`det A = ad − bc = ${down} − ${factor(up)} = ${value}`]],
      },
      ...singularSteps(a, value),
    ],
    results: () => [exactScalar(value)],
  };
}

export function workDeterminant(a: ExactMatrix): Working {
  if (a.shape[0] === 2) return workSmallDeterminant(a);
  const transcript = new Transcript(a);
  if (hasParameters(a)) for (const { move, after } of triangulation(a)) transcript.record(move, after);
  else new Tableau(a, transcript.observer).forward();
  const value = determinant(a);
  let swaps = 0;
  const steps = transcript.steps.map((step, k): Passage => {
    const swapped = transcript.moves[k].operation.kind === 'swap';
    if (swapped) swaps++;
    return {
      ...step,
      words: say`${step.words}${swapped ? ' A swap changes the sign.' : ''}`,
      lines: [[math`det A = ${swaps % 2 ? '−' : ''}`, { ...step.lines[0][0], determinant: true }]],
    };
  });
  const sign = swaps % 2 ? '−' : '';
  const triangle = picture(transcript.current, (i, j) => (i === j ? 'changed' : undefined));
  const after = swaps ? `, with the sign ${swaps % 2 ? 'changed' : 'kept'} after ${counted(swaps, 'swap')}` : '';
  return {
    title: 'Determinant by elimination',
    steps: [
      {
        words: say`Make the matrix triangular. Adding a multiple of one row to another leaves the determinant as it is.`,
        lines: [[math`det A = `, { ...picture(a), determinant: true }]],
      },
      ...steps,
      {
        words: say`The matrix is triangular, so multiply along its diagonal${after}.${value.isZero ? ' The matrix is singular.' : ''}`,
        lines: [
          [
            math`det A = ${sign}`,
            { ...triangle, determinant: true },
            math` = ${sign}${joined(diagonalOf(transcript.current).map(factor), ' · ')} = ${value}`,
          ],
        ],
      },
      ...singularSteps(a, value, transcript.divisors),
    ],
    results: () => [exactScalar(value)],
  };
}

export function workLu(a: ExactMatrix): Working {
  return reworkedByCases(a, luSteps, 'a pivot that is not zero');
}

function luSteps(a: ExactMatrix): GeneralWorking {
  const transcript = new Transcript(a);
  const factors = luFactors(a, transcript.observer);
  const { lower, upper, order } = factors;
  const swapped = order.some((row, k) => row !== k);
  const steps = transcript.steps.map((step, k): Passage => {
    const { operation } = transcript.moves[k];
    const kept =
      operation.kind === 'add'
        ? say`Keep the multiplier ${math`${indexed('l', operation.target, operation.source)} = ${operation.factor.negated()}`}.`
        : say`The same rows swap in ${math`P`}, and so do the multipliers kept for them.`;
    return { ...step, words: say`${step.words} ${kept}` };
  });
  const product = [picture(lower, (i, j) => (i > j ? 'changed' : undefined)), withPivots(upper)];
  const lines = swapped
    ? [
        [math`P = `, picture(permutationMatrix(order))],
        [math`PA = LU = `, ...product],
      ]
    : [[math`A = LU = `, ...product]];
  return {
    title: 'LU factorization',
    divisors: transcript.divisors,
    outcome: { words: say`${swapped ? 'rows must be swapped' : 'no swap is needed'}`, lines },
    steps: [
      {
        words: say`Eliminate below each pivot, and keep each multiplier for ${math`L`}.`,
        lines: [[math`A = `, picture(a)]],
      },
      ...steps,
      {
        words: say`What is left is ${math`U`}. The multipliers fill ${math`L`} below a diagonal of ones${swapped ? say`, and ${math`P`} records the swaps` : ''}.`,
        lines,
      },
    ],
    results: (wanted) => luResults(factors, wanted),
  };
}
