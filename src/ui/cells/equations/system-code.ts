import { UserError } from '../../../core/user-error';
import { parse } from '../../../language/syntax/parser';
import type { Source } from '../../outputs/grid/explore/source';
import { isLinearIn, likelyUnknowns, readEquations, type WrittenSystem } from './read';

/** Code that shows a system's augmented matrix, its solution and the steps. */
export function systemCode(system: WrittenSystem, unknowns: readonly string[], fresh: Source['fresh']): string {
  const { equations, letters } = system;
  const [list, A, b, augmented] = ['equations', 'A', 'b', 'augmented'].map(fresh);
  const rows = equations.map(({ left, right }) => `  ${left} == ${right}`);
  const columns = `[${unknowns.join(' ')}]`;
  const solved = unknowns.length > 1 ? `[${unknowns.join(', ')}]` : unknowns[0];
  const isNumbered = unknowns.every((name, k) => name === `x${k + 1}`);
  return [
    `syms ${letters.join(' ')} real`,
    `${list} = [\n${rows.join('\n')}];`,
    `[${A}, ${b}] = equationsToMatrix(${list}, ${columns});`,
    `${augmented} = [${A} ${b}]`,
    // With parameters, the steps end in the solution for each case.
    ...(unknowns.length < letters.length ? [] : [`${solved} = solve(${list}, ${columns})`]),
    ...(isNumbered ? [] : [`% Below, ${unknowns.map((name, k) => `x${k + 1} is ${name}`).join(', ')}.`]),
    `steps(@mldivide, ${A}, ${b})`,
  ].join('\n');
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** The linear system that a text holds, unless the text is code already or is about matrices, as A*x = b is. */
export function systemIn(text: string): { system: WrittenSystem; unknowns: string[] } | undefined {
  const system = attempt(() => readEquations(text));
  if (!system || attempt(() => parse(text)) || system.letters.some((name) => /^[A-Z]$/.test(name))) return undefined;
  const unknowns = likelyUnknowns(system);
  const isAssignment = system.equations.length === 1 && /^\w+$/.test(system.equations[0].left);
  return unknowns.length > 0 && !isAssignment && isLinearIn(system, unknowns) ? { system, unknowns } : undefined;
}
