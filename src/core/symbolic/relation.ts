// Equations and inequalities between expressions, and whether they hold.
import type { Scalar } from '../exact/field';
import { UndefinedValue } from '../exact/limits';
import { Surd } from '../exact/surd';
import type { Comparison } from './atom';
import { digitsOf } from './digits';
import { Expression, unknownsOf } from './expression';
import { sequence } from './modular';
import { admits, decide } from './sign';
import { substituted } from './substitute';
import { zerosOf } from './zeros';

export interface Relation {
  readonly left: Scalar;
  readonly comparison: Comparison;
  readonly right: Scalar;
}

export const OPPOSITE: Readonly<Record<Comparison, Comparison>> = {
  '==': '~=',
  '~=': '==',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};

/** The same relation when its sides change places. */
export const MIRRORED: Readonly<Record<Comparison, Comparison>> = {
  '==': '==',
  '~=': '~=',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
};

const TRIALS = 24;

/** Whether some values that the assumptions allow are found to break `difference comparison 0`. */
function hasCounterexample(difference: Scalar, comparison: Comparison): boolean {
  const [unknowns, next] = [unknownsOf([difference]), sequence()];
  for (let trial = 0; trial < TRIALS; trial++) {
    const values = new Map(
      unknowns.map(({ key, assumption }) => {
        const step = Surd.of(trial && (next() % 9) - 4, assumption.integer || trial % 2 ? 1n : 4n);
        const near = (assumption.bounds ?? []).map(({ value }) => value.plus(step));
        return [key, [step, ...near].find((value) => admits(assumption, value))];
      }),
    );
    if ([...values.values()].includes(undefined)) continue;
    try {
      const value = digitsOf(substituted(difference, ({ key }) => values.get(key)));
      if (!decide(value, comparison)) return true;
    } catch (error) {
      if (!(error instanceof UndefinedValue)) throw error;
    }
  }
  return false;
}

/** Whether it holds at all values that the assumptions allow. Undefined if that can be neither proved nor disproved. */
export function holdsAlways({ left, comparison, right }: Relation): boolean | undefined {
  const difference = left.minus(right);
  const known = decide(difference, comparison);
  if (known !== undefined) return known;
  if (comparison === '~=') {
    const zeros = zerosOf(difference);
    if (zeros.length === 0 || zeros.some((zero) => 'unknown' in zero)) return zeros.length === 0;
  }
  const isRational = difference instanceof Expression && difference.atoms.every(({ kind }) => kind === 'unknown');
  return (comparison === '==' && isRational) || hasCounterexample(difference, comparison) ? false : undefined;
}
