// Worked solutions of A x = b and A x = 0.

import { indices } from '../../core/array/shape';
import { type Reduction, rowReduce } from '../../core/exact/elimination';
import { at, beside, columnsOf, conjugateTransposed, type ExactMatrix, product } from '../../core/exact/matrix';
import { freeColumns, shortestSolution, solutionsIn, specialSolutions } from '../../core/exact/solve';
import { ZERO } from '../../core/exact/surd';
import { freeVariables, generalSolution, spanLine } from '../exact/general-solution';
import type { Passage } from '../exact/passage';
import { columnPicture, combination, type Formula, indexed, type Line, math, picture, say } from '../exact/typeset';
import { Exact } from '../exact/value';
import { type Ending, eliminationSteps, hasParameters } from './cases';
import { Transcript, withPivots } from './moves';
import type { Working } from './working';

/** `Aᵀ`, or for a complex matrix `Aᴴ`. */
export function adjointName(letter: string, a: ExactMatrix): Formula {
  return math`${letter}${a.entries.every((x) => x.isReal) ? 'ᵀ' : 'ᴴ'}`;
}

/** Each pivot variable in terms of the free ones. */
function pivotEquations(special: ExactMatrix, free: readonly number[], particular?: ExactMatrix): Line[] {
  return indices(special.shape[0])
    .filter((i) => !free.includes(i))
    .map((i) => {
      const terms = free.map((column, k) => [at(special, i, k), indexed('x', column)] as const);
      return [math`${indexed('x', i)} = ${combination([[particular?.entries[i] ?? ZERO], ...terms])}`];
    });
}

function systemEnding(end: Reduction, bar: number, noun: string, toShortest: boolean): Ending {
  const result = solutionsIn(end, bar);
  if (!result.consistent) {
    const words = say`Row ${result.row + 1} says ${math`0 = ${result.value}`}. The system is inconsistent: it has no solution.`;
    const lines = [[{ ...picture(end.reduced, (i) => (i === result.row ? 'changed' : undefined)), bar }]];
    return { steps: [{ words, lines }], outcome: { words: say`no solution`, lines: [] } };
  }
  const { particular, special, free } = result;
  const name = particular.shape[1] === 1 ? math`x = ` : math`X = `;
  if (free.length === 0) {
    const lines = [[name, picture(particular)]];
    return {
      steps: [
        { words: say`Every unknown has a pivot, so there is one ${noun}. Read it from the right of the bar.`, lines },
      ],
      outcome: { words: say`one solution`, lines },
    };
  }
  const equations = particular.shape[1] === 1 ? pivotEquations(special, free, particular) : [];
  const lines = generalSolution(result);
  const steps: Passage[] = [
    {
      words: say`An unknown with no pivot may take any value: ${freeVariables(free)}. Solve each row for its pivot variable.`,
      lines: [[withPivots(end.reduced, bar)], ...equations],
    },
    { words: say`There are infinitely many ${noun}s. This is the general solution.`, lines },
  ];
  if (toShortest) {
    steps.push({
      words: say`The backslash operator gives the shortest of them, which is perpendicular to the null space.`,
      lines: [[name, picture(shortestSolution(result))]],
    });
  }
  return { steps, outcome: { words: say`infinitely many solutions`, lines } };
}

/** With `leastSquares`, a system with no solution goes on to its normal equations, as `\` on doubles does. */
export function workSystem(a: ExactMatrix, b: ExactMatrix, leastSquares: boolean, noun = 'solution'): Working {
  const [bar, augmented] = [a.shape[1], beside(a, b)];
  const worked = eliminationSteps(augmented, bar, (end) => systemEnding(end, bar, noun, !hasParameters(augmented)));
  const result = solutionsIn(worked.general, bar);
  const title = 'Solving by elimination';
  const steps: Passage[] = [
    {
      words: say`Write the system as an augmented matrix, with the right side after the bar.`,
      lines: [[{ ...picture(augmented), bar }]],
    },
    ...worked.steps,
  ];
  if (result.consistent) return { title, steps, results: () => [new Exact(shortestSolution(result))] };
  if (!leastSquares) return { title, steps, results: () => [] };
  const [across, name] = [conjugateTransposed(a), adjointName('A', a)];
  const normal = workSystem(product(across, a), product(across, b), false, 'least-squares solution');
  const [first, ...others] = normal.steps;
  const words = say`Find the least-squares solution instead, from the normal equations ${math`${name}Ax = ${name}b`}.`;
  return { ...normal, title: 'Least squares by elimination', steps: [...steps, { ...first, words }, ...others] };
}

/** The elimination of `a x = 0`, and its special solutions. */
export function nullSteps(a: ExactMatrix): { transcript: Transcript; special: ExactMatrix; free: number[] } {
  const transcript = new Transcript(a);
  const reduction = rowReduce(a, transcript.observer);
  return { transcript, special: specialSolutions(reduction), free: freeColumns(reduction.pivots, a.shape[1]) };
}

function nullEnding(end: Reduction): Ending {
  const [special, free] = [specialSolutions(end), freeColumns(end.pivots, end.reduced.shape[1])];
  const reduced: Line = [withPivots(end.reduced)];
  if (free.length === 0) {
    const words = say`Every column has a pivot, so no variable is free. The null space holds only the zero vector.`;
    return { steps: [{ words, lines: [reduced] }], outcome: { words: say`only the zero vector`, lines: [] } };
  }
  const basis = columnsOf(special).flatMap((column, k) => [
    math`${k ? ', ' : ''}${indexed('s', k)} = `,
    columnPicture(column),
  ]);
  return {
    steps: [
      {
        words: say`An unknown with no pivot may take any value: ${freeVariables(free)}. Solve each row for its pivot variable.`,
        lines: [reduced, ...pivotEquations(special, free)],
      },
      {
        words: say`Write the solutions as one vector for each free variable.`,
        lines: [spanLine('x = ', special, free)],
      },
      {
        words: say`${free.length === 1 ? 'This special solution is' : 'These special solutions are'} a basis of the null space, which has dimension ${free.length}.`,
        lines: [basis],
      },
    ],
    outcome: { words: say`dimension ${free.length}`, lines: [basis] },
  };
}

export function workNull(a: ExactMatrix): Working {
  const { steps, general } = eliminationSteps(a, undefined, nullEnding);
  return {
    title: 'Null space',
    steps: [
      {
        words: say`Solve ${math`Ax = 0`}. Row operations keep the right side zero, so reduce ${math`A`} alone.`,
        lines: [[math`A = `, picture(a)]],
      },
      ...steps,
    ],
    results: () => [new Exact(specialSolutions(general))],
  };
}
