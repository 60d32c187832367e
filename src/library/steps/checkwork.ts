// "Find my mistake": a student's own chain of matrices, checked step by step.
import { at, build, type ExactMatrix, rowsOf } from '../../core/exact/matrix';
import {
  cooked,
  idleAdditions,
  makesLeadingOne,
  operationCount,
  type Recipe,
  type Source,
} from '../../core/exact/retrace/recipe';
import { likeliestSlip, type Slip, type SlipKind } from '../../core/exact/retrace/slip';
import { type Retraced, retrace, type TracedRow } from '../../core/exact/retrace/step';
import { ZERO } from '../../core/exact/surd';
import { denominatorOf, hasUnknowns } from '../../core/symbolic/expression';
import { scalarText } from '../../core/symbolic/notation';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { scalar } from '../../language/values/construct';
import { type Passage, passagesMath, passageText } from '../exact/passage';
import { combination, type Formula, indexed, joined, math, picture, type Sentence, say } from '../exact/typeset';
import { smallMatrix } from './arguments';

export interface WorkData {
  readonly headline: string;
  readonly verdict?: 'right' | 'wrong';
  readonly start: Passage;
  readonly steps: readonly (Passage & { readonly isWrong: boolean })[];
  /** The last matrix as code, for the next grid to start from. */
  readonly last: readonly (readonly string[])[];
}

const isWrong = ({ verdict }: Retraced): boolean => verdict !== 'right' && verdict !== 'unexplained';

const isCopy = ({ verdict, rows }: Retraced): boolean =>
  verdict === 'right' && rows.every(({ place, recipe }) => place === recipe.own.origin && operationCount(recipe) === 0);

/** Rows are named by their places in the earlier matrix, with a prime for one that the step has changed. */
function rowName({ origin, isNew }: Source): Formula {
  const { text, tex } = indexed('R', origin);
  return isNew ? { text: `${text}′`, tex: `${tex}'` } : { text, tex };
}

const notationOf = ({ own, scale, added }: Recipe): Formula =>
  math`${rowName(own)} ← ${combination([[scale, rowName(own)], ...added.map(([factor, source]) => [factor, rowName(source)] as const)])}`;

/** The swaps that take each row to its new place. */
function swapsOf(rows: readonly TracedRow[]): Formula[] {
  const order = [...rows.keys()];
  return rows
    .toSorted((a, b) => a.place - b.place)
    .flatMap(({ place, recipe }) => {
      const from = order.indexOf(recipe.own.origin);
      [order[place], order[from]] = [order[from], order[place]];
      return from === place ? [] : math`${indexed('R', place)} ↔ ${indexed('R', from)}`;
    });
}

function operationsOf({ rows }: Retraced): Sentence {
  const listed = (formulas: readonly Formula[]): Sentence =>
    formulas.flatMap((each, k) => (k > 0 ? [', ', each] : [each]));
  const changes = rows.flatMap(({ recipe }) => (operationCount(recipe) > 0 ? notationOf(recipe) : []));
  const swaps = swapsOf(rows);
  return [...listed(changes), changes.length > 0 && swaps.length > 0 ? ', then ' : '', ...listed(swaps)];
}

const CAUSES: Readonly<Record<SlipKind, string>> = {
  rounding: 'It has been rounded: keep the fraction.',
  miscopy: 'This row was not being changed, so it looks like a miscopy.',
  forgotten: 'It was left as it stood: the operation applies to every column.',
  sign: 'Its sign is wrong.',
  direction: 'That is a slip of sign: it was added where it should be subtracted, or the reverse.',
  factor: 'The other row’s entry was not multiplied by the factor.',
  arithmetic: 'It looks like a slip in the arithmetic.',
};

function slipWords(place: number, { recipe, wrong, kind }: Slip, after: ExactMatrix): Sentence {
  const [column] = wrong;
  const right = cooked(recipe)[column];
  const isLast = column === after.shape[1] - 1;
  const cause =
    kind === 'forgotten' && isLast ? 'The last column was forgotten: the operation applies to it too.' : CAUSES[kind];
  const terms = [[recipe.scale, recipe.own] as const, ...recipe.added];
  const sum = combination(terms.map(([factor, { entries }]) => [factor, math`(${entries[column]})`]));
  const working = kind === 'miscopy' ? math`${right}` : math`${sum} = ${right}`;
  const others =
    wrong.length > 1
      ? ` ${counted(wrong.length - 1, 'more entry', 'more entries')} of that row ${wrong.length > 2 ? 'are' : 'is'} wrong too.`
      : '';
  return say`In row ${place + 1}, column ${column + 1} you have ${at(after, place, column)}, but it should be ${working}. ${cause}${others}`;
}

/** What a step that is right may still hide: a factor that can be zero, or a slip that happens to be allowed. */
function cautions({ rows }: Retraced, after: ExactMatrix): Sentence {
  const divisors = rows
    .flatMap(({ recipe: { scale, added } }) => [
      scale.times(denominatorOf(scale)),
      denominatorOf(scale),
      ...added.map(([factor]) => denominatorOf(factor)),
    ])
    .filter((x, k, all) => hasUnknowns(x) && all.findIndex((y) => y.equals(x)) === k);
  if (divisors.length > 0)
    return say` This holds only where ${joined(
      divisors.map((x) => math`${x} ≠ 0`),
      ', ',
    )}.`;
  return rows.flatMap(({ place, recipe }) => {
    const isUsual = idleAdditions(recipe).length === 0 && (recipe.scale.isInteger || makesLeadingOne(recipe));
    if (operationCount(recipe) < 2 || isUsual) return [];
    const slip = likeliestSlip(
      rowsOf(after)[place],
      recipe.own,
      recipe.added.map(([, source]) => source),
    );
    if (!slip || operationCount(slip.recipe) !== 1) return [];
    const [column] = slip.wrong;
    return say` If you meant only ${notationOf(slip.recipe)}, row ${place + 1}, column ${column + 1} should be ${cooked(slip.recipe)[column]}.`;
  });
}

function stepWords(step: Retraced, after: ExactMatrix, followsSlip: boolean): Sentence {
  if (step.verdict === 'unexplained')
    return say`No simple row operations explain this step, so it cannot be checked entry by entry. It does keep the solutions. Try it in smaller steps.`;
  if (step.verdict === 'unreachable')
    return say`No row operations lead to this matrix: it has other solutions than the one before. No simple slip explains it, so try it in smaller steps.`;
  const operations = operationsOf(step);
  if (step.verdict === 'lossy')
    return say`${operations}. These cannot be done at once: each needs a row that another changes, and an equation is lost.`;
  if (step.verdict === 'right') {
    if (isCopy(step)) return say`Nothing has changed yet.`;
    return say`${operations}. ${followsSlip ? 'Right, given the slip above.' : 'Right.'}${cautions(step, after)}`;
  }
  const [first, ...more] = step.rows.filter(({ slip }) => slip).sort((a, b) => a.place - b.place);
  const opening = operations.some((part) => part !== '') ? say`This looks like ${operations}. ` : [];
  const rest =
    more.length > 0 ? ` There is also a slip in row ${more.map(({ place }) => place + 1).join(' and row ')}.` : '';
  return say`${opening}${slipWords(first.place, first.slip as Slip, after)}${rest}`;
}

function stepPassage(step: Retraced, before: ExactMatrix, after: ExactMatrix, followsSlip: boolean): Passage {
  const blamed = step.verdict === 'slip' ? step.rows.filter(({ slip }) => slip) : [];
  const blame = (i: number): TracedRow | undefined => blamed.find(({ place }) => place === i);
  const isSlip = (i: number, j: number): boolean => blame(i)?.slip?.wrong.includes(j) === true;
  const marked = picture(after, (i, j) =>
    isSlip(i, j) ? 'wrong' : at(before, i, j).equals(at(after, i, j)) ? undefined : 'changed',
  );
  const mended = build(after.shape[0], after.shape[1], (i, j) => {
    const recipe = blame(i)?.recipe;
    return recipe ? cooked(recipe)[j] : at(after, i, j);
  });
  const correction = [
    { text: 'should be', tex: '\\ \\text{should be}\\ ' },
    picture(mended, (i, j) => (isSlip(i, j) ? 'changed' : undefined)),
  ];
  return { words: stepWords(step, after, followsSlip), lines: [[marked, ...(blamed.length > 0 ? correction : [])]] };
}

function headlineOf(steps: readonly Retraced[]): string {
  const numbers = (test: (step: Retraced) => boolean): number[] =>
    steps.flatMap((step, k) => (test(step) ? k + 1 : []));
  const named = (some: readonly number[]): string => `step${some.length > 1 ? 's' : ''} ${some.join(', ')}`;
  const [first, ...later] = numbers(isWrong);
  const unsure = numbers(({ verdict }) => verdict === 'unexplained');
  const doubt = unsure.length > 0 ? ` No simple operations explain ${named(unsure)}.` : '';
  if (steps.length === 0) return 'Add the matrix that your first step gives.';
  if (!first && isCopy(steps[steps.length - 1])) return 'Change the last matrix to what your next step gives.';
  if (!first)
    return doubt ? `No slip found.${doubt}` : steps.length === 1 ? 'This step is right.' : 'Every step is right.';
  const follows = first < steps.length && !doubt ? ' The later steps are right, given that slip.' : '';
  return `The first slip is in step ${first}.${later.length > 0 ? ` There is more to mend in ${named(later)}.` : follows}${doubt}`;
}

/** Rows of zeros may be left off. */
function chainOf(args: Args): ExactMatrix[] {
  const first = smallMatrix(args, 0);
  const [height, width] = first.shape;
  return Array.from({ length: args.count }, (_, k) => {
    const given = k === 0 ? first : smallMatrix(args, k);
    if (given.shape[1] !== width || given.shape[0] > height)
      throw args.error(
        `was given ${args.describe(0)} and then ${args.describe(k)}, but row operations keep a matrix's size.`,
      );
    return build(height, width, (i, j) => (i < given.shape[0] ? at(given, i, j) : ZERO));
  });
}

export const checkwork = builtin({
  forms: ['checkwork(A0, A1, A2, …)', 'k = checkwork(…)'],
  summary:
    'Finds the mistake in your own row reduction. It names the row operations between each two matrices and marks the ' +
    'first wrong entry. k is the number of the first wrong step, or 0.',
  example: 'checkwork([1 2 1; 2 5 0], [1 2 1; 0 1 2], [1 0 -3; 0 1 2])',
  seeAlso: ['steps', 'practice', 'check'],
  call(args, wanted) {
    const chain = chainOf(args);
    const retraced = chain.slice(1).map((after, k) => retrace(chain[k], after));
    const firstWrong = retraced.findIndex(isWrong) + 1;
    const steps = retraced.map((step, k) => ({
      ...stepPassage(step, chain[k], chain[k + 1], firstWrong > 0 && k >= firstWrong),
      isWrong: isWrong(step),
    }));
    const headline = headlineOf(retraced);
    const start = { words: say`You start from:`, lines: [[picture(chain[0])]] };
    const allRight = retraced.length > 0 && retraced.every((step) => step.verdict === 'right' && !isCopy(step));
    const last = rowsOf(chain[chain.length - 1]).map((row) => row.map((x) => scalarText(x)));
    const told = [
      { words: [headline], lines: [] },
      start,
      ...steps.map((step, k) => ({ ...step, heading: [`Step ${k + 1}`] })),
    ];
    const data: WorkData = {
      headline,
      verdict: firstWrong > 0 ? 'wrong' : allRight ? 'right' : undefined,
      start,
      steps,
      last,
    };
    args.session.show({ kind: 'checkwork', text: told.map(passageText).join('\n\n'), latex: passagesMath(told), data });
    return wanted > 0 ? [scalar(firstWrong)] : [];
  },
});
