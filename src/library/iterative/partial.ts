// What eigs and svds share: their options, and how they own up to values that did not converge.

import { columnOf, type Dense } from '../../core/array/dense';
import { pickColumns } from '../../core/array/move';
import { indices } from '../../core/array/shape';
import type { Controls } from '../../core/iterative/krylov';
import { scaledColumns } from '../../core/linalg/eigen/arrange';
import type { Doubt } from '../../core/linalg/eigen/checked';
import { entrywiseNorm } from '../../core/linalg/norms';
import type { Args } from '../../language/args';
import type { Options } from '../fitting/options';
import { warnOfDoubts } from '../spectral/doubts';
import { columnAt } from './operators';

export const CONTROLS = {
  Tolerance: ['tol'],
  MaxIterations: ['maxit'],
  SubspaceDimension: ['p'],
  FailureTreatment: [],
  Display: ['disp'],
} as const;

type SharedOptions = Pick<Options<keyof typeof CONTROLS>, 'amount' | 'count' | 'choice' | 'flag'>;

export const DEFAULT_COUNT = 6;

export function controlsOf(options: SharedOptions, count: number, start: Dense | undefined): Controls {
  return {
    tolerance: options.amount('Tolerance') ?? 1e-14,
    maxRestarts: options.count('MaxIterations'),
    size: options.count('SubspaceDimension', count + 1),
    start,
  };
}

export function startVector(option: Args | undefined, n: number): Dense | undefined {
  const start = option && columnAt(option, 0, n);
  if (option && start && entrywiseNorm(start) === 0) throw option.error('needs a start vector that is not all zeros.');
  return start;
}

interface Verdict {
  readonly accurate: readonly boolean[];
  readonly converged: boolean;
  readonly method: string;
  readonly doubts?: readonly (Doubt | undefined)[];
}

/**
 * Reads how failures are to be treated, and gives what does so: it warns unless the flag is taken, and makes a
 * function that puts NaN in, drops or keeps the columns that failed.
 */
export function failureTreatment(
  args: Args,
  options: SharedOptions,
  flagTaken: boolean,
  advice: string,
): (verdict: Verdict) => { flag: number; treat: (columns: Dense) => Dense } {
  const treatment = options.choice('FailureTreatment', ['replacenan', 'keep', 'drop']) ?? 'replacenan';
  const display = options.flag('Display');
  return ({ accurate, converged, method, doubts = [] }) => {
    const good = indices(accurate.length).filter((k) => accurate[k]);
    const failed = !converged || good.length < accurate.length;
    const tally = `${good.length} of the ${accurate.length} values converged`;
    args.method = method;
    if (display) args.session.note(`${args.functionName} used ${method}: ${tally}.`);
    if (failed && !flagTaken) {
      const fate = { replacenan: 'are NaN', keep: 'are estimates', drop: 'are left out' }[treatment];
      const what =
        good.length < accurate.length
          ? `${tally}, and the others ${fate}`
          : 'it may have missed some of the wanted values';
      args.session.warn(`${args.functionName} did not converge: ${what}.\n${advice}`);
    }
    warnOfDoubts(
      args,
      doubts.map((doubt, k) => (accurate[k] ? doubt : undefined)),
    );
    const treat = (columns: Dense): Dense => {
      if (treatment === 'keep' || !failed) return columns;
      return treatment === 'drop'
        ? pickColumns(columns, good)
        : scaledColumns(columns, columnOf(accurate.map((ok) => (ok ? 1 : NaN))));
    };
    return { flag: Number(failed), treat };
  };
}
