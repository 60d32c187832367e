import type { Diagnosis } from '../../core/linalg/solve';
import type { Args } from '../../language/args';

const EITHER_CASE = 'There may be no solution or many: this is the least-squares solution of least norm.';

/** `2.2e-16`. */
function figure(value: number): string {
  return value === 0 || !Number.isFinite(value) ? String(value) : value.toExponential(1);
}

/** The matrix argument at the start of a sentence: its name, or else "The matrix". */
export function subject(args: Args, position: number): string {
  const name = args.name(position);
  return name.startsWith('argument ') || name.startsWith('[') ? 'The matrix' : name;
}

/** What to tell the user about a matrix with this reciprocal condition number, if anything. */
export function conditionWarning(name: string, rcond: number): string | undefined {
  if (rcond >= Number.EPSILON) return undefined;
  if (Number.isNaN(rcond))
    return `${name} holds NaN or Inf, so it may be singular and the result means little (rcond = NaN).`;
  if (rcond === 0) return `${name} is singular to working precision (rcond = 0).`;
  return `${name} is close to singular or badly scaled (rcond = ${figure(rcond)}), so the result may be inaccurate.`;
}

/** What to tell the user about a solve, if anything. */
export function solveWarning(
  name: string,
  { shape, rcond, rank, tolerance = 0 }: Diagnosis,
  outcome = EITHER_CASE,
): string | undefined {
  const full = Math.min(shape[0], shape[1]);
  if (rank === undefined || rank === full) return conditionWarning(name, rcond);
  if (shape[0] === shape[1] && rcond < Number.EPSILON) {
    return `${name} is singular to working precision (rcond = ${figure(rcond)}, rank ${rank} of ${full}).\n${outcome}`;
  }
  return `${name} is rank deficient (rank ${rank} of ${full}, tolerance ${figure(tolerance)}).\n${outcome}`;
}

/** Tells the method, and warns if the result is not to be trusted. `position` is that of the matrix. */
export function reportSolve(args: Args, position: number, diagnosis: Diagnosis, outcome?: string): void {
  args.method = diagnosis.method;
  const warning = solveWarning(subject(args, position), diagnosis, outcome);
  if (warning) args.session.warn(warning);
}
