// Worked answers about span, independence and bases. Each ends in a sentence with its evidence.
import { indices } from '../../core/array/shape';
import { type Reduction, rowReduce } from '../../core/exact/elimination';
import {
  at,
  beside,
  columnsOf,
  conjugateTransposed,
  type ExactMatrix,
  innerProduct,
  mapped,
  product,
  transposed,
} from '../../core/exact/matrix';
import { freeColumns, solutionsIn, specialSolutions } from '../../core/exact/solve';
import { denominatorOf } from '../../core/symbolic/expression';
import { truth } from '../../language/values/construct';
import { listed } from '../exact/general-solution';
import type { Passage } from '../exact/passage';
import {
  columnPicture,
  combination,
  type Formula,
  formula,
  indexed,
  type Line,
  math,
  picture,
  quotient,
  type Sentence,
  say,
} from '../exact/typeset';
import { Exact } from '../exact/value';
import { type Ending, eliminationSteps, type GeneralWorking, reworkedByCases } from './cases';
import { Transcript, withPivots } from './moves';
import { basisOf, columnsAt, fourSubspaces, projectionOf } from './subspace';
import { adjointName } from './work-systems';
import type { Working } from './working';

const vector = (column: number): Formula => indexed('v', column);

const namedColumns = (a: ExactMatrix, columns = indices(a.shape[1])): Line =>
  columns.flatMap((column, k) => [math`${k ? ', ' : ''}${vector(column)} = `, columnPicture(columnsOf(a)[column])]);

/** `v₃ = 2v₁ − v₂`, read from that column of the reduced form. */
const dependence = ({ reduced, pivots }: Reduction, column: number, name = vector(column)): Formula =>
  math`${name} = ${combination(pivots.map((pivot, row) => [at(reduced, row, column), vector(pivot)]))}`;

const dependences = (end: Reduction): Sentence =>
  listed(freeColumns(end.pivots, end.reduced.shape[1]).map((column) => dependence(end, column)));

/** An ending of one step, whose verdict is also its row in a table of cases. */
function ending(reason: Sentence, verdict: Sentence, lines: readonly Line[]): Ending {
  return { steps: [{ words: say`${reason} ${verdict}.`, lines }], outcome: { words: verdict, lines: [] } };
}

export function workSpan(b: ExactMatrix, a: ExactMatrix): Working {
  const [bar, augmented] = [a.shape[1], beside(a, b)];
  const { steps, general } = eliminationSteps(augmented, bar, (end) => {
    const [result, lines] = [solutionsIn(end, bar), [[withPivots(end.reduced, bar)]]];
    if (!result.consistent) {
      const verdict = say`No: ${math`b`} is not in the span, since row ${result.row + 1} says ${math`0 = ${result.value}`}`;
      return ending(say`No weights can work.`, verdict, lines);
    }
    const choice = result.free.length > 0 ? ' Many weights work: take 0 for each column with no pivot.' : '';
    return ending(say`The weights stand after the bar.${choice}`, say`Yes: ${dependence(end, bar, math`b`)}`, lines);
  });
  const words = say`${math`b`} is in the span if some weights make it from the columns of ${math`A`}. To find them, solve ${math`Ax = b`}.`;
  return {
    title: 'Is it in the span?',
    steps: [{ words, lines: [namedColumns(a), [{ ...picture(augmented), bar }]] }, ...steps],
    results: () => [truth(solutionsIn(general, bar).consistent)],
  };
}

export function workIndependence(a: ExactMatrix): Working {
  const width = a.shape[1];
  const { steps, general } = eliminationSteps(a, undefined, (end) => {
    const lines = [[withPivots(end.reduced)]];
    return end.pivots.length === width
      ? ending(
          say`No variable is free.`,
          say`Yes: every column has a pivot, so only ${math`x = 0`} gives ${math`Ax = 0`}`,
          lines,
        )
      : ending(
          say`A column with no pivot shows how to make it from the earlier ones.`,
          say`No: ${dependences(end)}`,
          lines,
        );
  });
  const words = say`The columns of ${math`A`} are independent if none can be made from the others. Row operations keep every such relation, so reduce ${math`A`}.`;
  return {
    title: 'Are they independent?',
    steps: [{ words, lines: [namedColumns(a)] }, ...steps],
    results: () => [truth(general.pivots.length === width)],
  };
}

export function workBasis(a: ExactMatrix): Working {
  const { steps, general } = eliminationSteps(a, undefined, (end) => {
    const { pivots, reduced } = end;
    if (pivots.length === 0)
      return ending(say`There is no pivot.`, say`The span holds only the zero vector, so its basis is empty`, []);
    const others = pivots.length < a.shape[1] ? say`The rest add nothing: ${dependences(end)}.` : [];
    const verdict = say`${listed(pivots.map(vector))} ${pivots.length > 1 ? 'are' : 'is'} a basis, so the dimension is ${pivots.length}`;
    const reason = say`Keep the columns of ${math`A`} itself that stand where the pivots are. ${others}`;
    return ending(reason, verdict, [[withPivots(reduced)], namedColumns(a, [...pivots])]);
  });
  return {
    title: 'A basis of the span',
    steps: [
      { words: say`Reduce ${math`A`} to see which columns depend on earlier ones.`, lines: [namedColumns(a)] },
      ...steps,
    ],
    results: () => [new Exact(columnsAt(a, general.pivots))],
  };
}

/** The coordinates of the columns of `b` in the basis `a`. */
export function workCoordinates(b: ExactMatrix, a: ExactMatrix, isChange = false): Working {
  const [bar, augmented] = [a.shape[1], beside(a, b)];
  const given = isChange || b.shape[1] > 1 ? say`each column of ${math`b`}` : say`${math`b`}`;
  const { steps, general } = eliminationSteps(augmented, bar, (end) => {
    const [result, reduced] = [solutionsIn(end, bar), [withPivots(end.reduced, bar)]];
    if (!result.consistent)
      return ending(
        say`Row ${result.row + 1} says ${math`0 = ${result.value}`}.`,
        say`There are no coordinates: the columns of ${math`A`} do not reach ${given}`,
        [reduced],
      );
    if (result.free.length > 0)
      return ending(
        say`A column has no pivot.`,
        say`The columns of ${math`A`} are not a basis: ${dependence(end, result.free[0])}`,
        [reduced],
      );
    const found = isChange
      ? say`This matrix ${math`P`} turns coordinates in ${math`b`} into coordinates in ${math`A`}, since ${math`AP = b`}`
      : b.shape[1] > 1
        ? say`These are the coordinates, column by column`
        : say`These are the coordinates: ${dependence(end, bar, math`b`)}`;
    const lines = [[math`${isChange ? 'P' : 'x'} = `, picture(result.particular)]];
    return {
      ...ending(say`Read the weights after the bar.`, found, lines),
      outcome: { words: say`one set of weights`, lines },
    };
  });
  const result = solutionsIn(general, bar);
  const words = say`Find the weights that make ${given} from the columns of ${math`A`}.`;
  return {
    title: isChange ? 'Change of basis' : 'Coordinates in a basis',
    steps: [{ words, lines: [namedColumns(a), [{ ...picture(augmented), bar }]] }, ...steps],
    results: () => (result.consistent && result.free.length === 0 ? [new Exact(result.particular)] : []),
  };
}

function weightSteps(
  b: ExactMatrix,
  basis: ExactMatrix,
  name: string,
): { steps: Passage[]; divisors: GeneralWorking['divisors'] } {
  const [[first], size] = [columnsOf(basis), basis.shape[1]];
  if (size === 1 && b.shape[1] === 1) {
    const [top, bottom] = [innerProduct(first, b.entries), innerProduct(first, first)];
    const weight = math`x = ${quotient(math`v · b`, math`v · v`)} = ${quotient(formula(top), formula(bottom))}`;
    const words = say`The span is the line through one vector ${math`v`}. The nearest point is ${math`xv`}, with this weight.`;
    return { steps: [{ words, lines: [[math`v = `, picture(basis)], [weight]] }], divisors: [bottom] };
  }
  const [across, adjoint] = [conjugateTransposed(basis), adjointName(name, basis)];
  const augmented = beside(product(across, basis), product(across, b));
  const transcript = new Transcript(augmented, size);
  rowReduce(augmented, transcript.observer);
  const words = say`What is left of ${math`b`} must be perpendicular to every column, so the weights solve ${math`${adjoint}${name}x = ${adjoint}b`}.`;
  return {
    steps: [{ words, lines: [[{ ...picture(augmented), bar: size }]] }, ...transcript.steps],
    divisors: transcript.divisors,
  };
}

export function workProjection(given: ExactMatrix, span: ExactMatrix): Working {
  const width = span.shape[1];
  const work = (both: ExactMatrix): GeneralWorking => {
    const [a, b] = [columnsAt(both, indices(width)), columnsAt(both, indices(both.shape[1]).slice(width))];
    const [basis, p] = [basisOf(a), projectionOf(b, a)];
    const e = mapped(b, (x, k) => x.minus(p.entries[k]));
    const isThinned = basis.shape[1] < width;
    const weights = basis.shape[1] > 0 ? weightSteps(b, basis, isThinned ? 'C' : 'A') : { steps: [], divisors: [] };
    const thinning = {
      words: say`Some columns depend on earlier ones. Keep the others, as ${math`C`}.`,
      lines: [[math`C = `, picture(basis)]],
    };
    const lines = [[math`p = `, picture(p), math`, e = b − p = `, picture(e)]];
    const evidence = e.entries.every((x) => x.isZero)
      ? say`It is ${math`b`} itself, which lies in the span.`
      : say`What is left, ${math`e`}, is perpendicular to the span: ${math`${adjointName('A', a)}e = 0`}.`;
    return {
      title: 'Projection',
      steps: [
        {
          words: say`Find the point ${math`p`} in the span of the columns of ${math`A`} that is nearest to ${math`b`}.`,
          lines: [[math`A = `, picture(a), math`, b = `, picture(b)]],
        },
        ...(isThinned && basis.shape[1] > 0 ? [thinning] : []),
        ...weights.steps,
        { words: say`With these weights the columns make the projection ${math`p`}. ${evidence}`, lines },
      ],
      divisors: [...weights.divisors, ...p.entries.map(denominatorOf)],
      outcome: { words: say`a span of dimension ${basis.shape[1]}`, lines },
      results: () => [new Exact(p), new Exact(e)],
    };
  };
  return reworkedByCases(beside(span, given), work, 'columns that stay independent');
}

function subspaceSteps(a: ExactMatrix): GeneralWorking {
  const [transcript, sideways] = [new Transcript(a), new Transcript(transposed(a))];
  const [end, left] = [rowReduce(a, transcript.observer), rowReduce(transposed(a), sideways.observer)];
  const spaces = fourSubspaces(a);
  const [[m, n], rank] = [a.shape, end.pivots.length];
  const shown = (basis: ExactMatrix): Line[] =>
    basis.shape[1] > 0
      ? [columnsOf(basis).flatMap((column, k) => [...(k ? [math`, `] : []), columnPicture(column)])]
      : [];
  const space = (name: string, source: Sentence, basis: ExactMatrix, ...before: Line[]): Passage => ({
    heading: [name],
    words:
      basis.shape[1] > 0
        ? say`${source} a basis, so its dimension is ${basis.shape[1]}.`
        : say`It holds only the zero vector.`,
    lines: [...before, ...shown(basis)],
  });
  const sum = say`The rank is ${rank}. The row space and the null space share out the ${n} columns, ${math`${rank} + ${n - rank} = ${n}`}, and the other two the ${m} rows, ${math`${rank} + ${m - rank} = ${m}`}.`;
  return {
    title: 'The four subspaces',
    steps: [
      { words: say`Reduce ${math`A`}.`, lines: [[math`A = `, picture(a)]] },
      ...transcript.steps,
      space('Column space', say`The columns of ${math`A`} that stand where the pivots are give`, spaces[0], [
        math`R = `,
        withPivots(end.reduced),
      ]),
      space('Row space', say`The rows of ${math`R`} that are not zero give`, spaces[2]),
      space('Null space', say`The solutions of ${math`Rx = 0`} with one free variable at 1 give`, spaces[1]),
      space(
        'Left null space',
        say`Reduce ${math`Aᵀ`} in the same way. The special solutions of ${math`Aᵀy = 0`} give`,
        specialSolutions(left),
        [withPivots(left.reduced)],
      ),
      { words: sum, lines: [] },
    ],
    divisors: [...transcript.divisors, ...sideways.divisors],
    outcome: { words: say`rank ${rank}`, lines: [] },
    results: () => spaces.map((basis) => new Exact(basis)),
  };
}

export const workSubspaces = (a: ExactMatrix): Working => reworkedByCases(a, subspaceSteps, 'pivots that are not zero');
