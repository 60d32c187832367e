// Gauss-Newton steps with Levenberg-Marquardt damping, steered by a trust region in scaled parameters as Moré does.
import { columnOf, type Dense, isAllFinite } from '../array/dense';
import { pickColumns } from '../array/move';
import { checkpoint } from '../interrupt';
import { scaledColumns } from '../linalg/eigen/arrange';
import { multiply } from '../linalg/multiply';
import { normsAlong } from '../linalg/norms';
import { qrApplied } from '../linalg/qr';
import { singularValues, svd } from '../linalg/svd/svd';
import { type Bounds, differenceJacobian, lengthOf, type Residuals } from './differences';

export interface NonlinearProblem extends Bounds {
  readonly residuals: Residuals;
  /** Differences stand in where this is absent. */
  readonly jacobian?: (x: Float64Array) => Dense;
  readonly maxIterations: number;
  readonly maxEvaluations: number;
  readonly stepTolerance: number;
  readonly functionTolerance: number;
  readonly gradientTolerance: number;
  readonly onIteration?: (iteration: number, sumOfSquares: number) => void;
}

/** The first three are convergence, and name what became small. */
export type Ending = 'gradient' | 'step' | 'change' | 'limit' | 'stalled' | 'undefined';

export interface NonlinearFit {
  readonly x: Float64Array;
  readonly residual: Float64Array;
  readonly jacobian: Dense;
  /** J' r, which is half the gradient of the sum of squares. */
  readonly gradient: Float64Array;
  /** The parameters that no bound holds back. */
  readonly free: readonly number[];
  readonly ending: Ending;
  readonly iterations: number;
  readonly evaluations: number;
}

const MOST_RESCALINGS = 5;

/** Gives the step that best cancels r within a radius, for one J and r. */
function dampedSteps(j: Dense, r: Float64Array): (radius: number) => { step: Float64Array; damped: boolean } {
  const triangle = qrApplied(j, columnOf(r), { economy: true });
  const { u, values, v } = svd(triangle.r, { economy: true });
  const along = multiply(u, triangle.c, { adjointLeft: true }).re;
  const stepFor = (damping: number): Float64Array =>
    values.map((s, k) => (s > 1e-14 * values[0] ? -along[k] / (s + damping / s) : 0));
  return (radius) => {
    let damping = 0;
    let step = stepFor(0);
    // Newton's method on 1 / length, which is nearly linear in the damping.
    for (let pass = 0; pass < 50 && lengthOf(step) > 1.1 * radius; pass++) {
      const length = lengthOf(step);
      const slope = step.reduce(
        (sum, p, k) => (p === 0 ? sum : sum + (p / length) ** 2 / (values[k] ** 2 + damping)),
        0,
      );
      damping += (length / radius - 1) / slope;
      step = stepFor(damping);
    }
    return { step: multiply(v, columnOf(step)).re, damped: damping > 0 };
  };
}

/** Minimizes the sum of squares from `start`, which lies within the bounds and has the residuals `first`. */
export function levenbergMarquardt(problem: NonlinearProblem, start: Float64Array, first: Float64Array): NonlinearFit {
  const { lower, upper } = problem;
  let [x, r, evaluations, radius] = [start, first, 1, 0];
  const f: Residuals = (point) => {
    evaluations++;
    return problem.residuals(point);
  };
  // The longest that each column of the Jacobian has been: ever, and since the last rescaling.
  const [peaks, scales] = [new Float64Array(x.length), new Float64Array(x.length)];
  const scaledLength = (vector: Float64Array): number => lengthOf(vector.map((value, k) => value * scales[k]));

  /** Takes one step that lowers the sum, and says if that ends the search. */
  const descend = (jacobian: Dense, free: readonly number[]): Ending | undefined => {
    const units = columnOf(free.map((k) => 1 / (scales[k] || 1)));
    const stepWithin = dampedSteps(scaledColumns(pickColumns(jacobian, free), units), r);
    const size = lengthOf(r);
    for (let refusals = 0; evaluations < problem.maxEvaluations; refusals++) {
      checkpoint();
      const { step, damped } = stepWithin(radius);
      const trial = x.slice();
      free.forEach((k, place) => {
        trial[k] = Math.min(Math.max(x[k] + step[place] * units.re[place], lower[k]), upper[k]);
      });
      const move = trial.map((value, k) => value - x[k]);
      const image = multiply(jacobian, columnOf(move)).re;
      const predicted = -image.reduce((sum, y, i) => sum + (y / size) * ((2 * r[i] + y) / size), 0);
      const next = predicted > 0 ? f(trial) : undefined;
      const actual = next ? 1 - (lengthOf(next) / size) ** 2 : -Infinity;
      const ratio = next ? actual / predicted : -1;
      const length = lengthOf(step);
      if (ratio < 0.25) radius = Math.min(radius, length) * (actual < -1 ? 0.25 : 0.5);
      else if (ratio > 0.75 || !damped) radius = 2 * length;
      const accepted = next !== undefined && ratio > 1e-4;
      if (accepted) [x, r] = [trial, next];
      const tiny = free.every(
        (k, place) => Math.abs(step[place] * units.re[place]) <= problem.stepTolerance * Math.abs(x[k]),
      );
      if (!damped && tiny) return 'step';
      if (!damped && Math.abs(actual) <= problem.functionTolerance && predicted <= problem.functionTolerance)
        return 'change';
      if (accepted) return undefined;
      if (refusals > 100 || length <= Number.EPSILON * scaledLength(x)) return 'stalled';
    }
    return 'limit';
  };

  let ending: Ending | undefined;
  for (let iterations = 0, rescalings = 0; ; iterations++) {
    const size = lengthOf(r);
    problem.onIteration?.(iterations, size ** 2);
    const noise = Number.EPSILON * Math.max(size, iterations > 0 ? scaledLength(x) : 0);
    const jacobian = problem.jacobian?.(x) ?? differenceJacobian(f, x, r, problem, noise);
    const gradient = multiply(jacobian, columnOf(r), { adjointLeft: true }).re;
    const held = (k: number): boolean =>
      (x[k] <= lower[k] && gradient[k] >= 0) || (x[k] >= upper[k] && gradient[k] <= 0);
    const free = Array.from(x.keys()).filter((k) => !held(k));
    const lengths = normsAlong(jacobian, 2, 0).re;
    // A scale left from far away can hide a parameter from the steps, which then looks like convergence.
    const stale = ending !== undefined && ending !== 'limit' && free.some((k) => scales[k] > 1e3 * lengths[k]);
    if (stale && rescalings++ < MOST_RESCALINGS) {
      [ending, radius] = [undefined, 0];
      scales.fill(0);
    }
    for (let k = 0; k < x.length; k++)
      [peaks[k], scales[k]] = [Math.max(peaks[k], lengths[k]), Math.max(scales[k], lengths[k])];
    const cosine = (columns: Float64Array): number =>
      free.reduce((most, k) => Math.max(most, Math.abs(gradient[k]) / columns[k] / size || 0), 0);

    if (!isAllFinite(jacobian)) ending = size === 0 ? 'gradient' : 'undefined';
    else if (cosine(lengths) <= problem.gradientTolerance) ending = 'gradient';
    // No step helps at a minimum either: there the slope is level, or the residual is only rounding.
    else if (ending === 'stalled' && (cosine(peaks) < 1e-4 || size <= 1e4 * noise)) ending = 'step';
    else if (size <= Number.EPSILON ** 2 * lengthOf(first) && scaledLength(x) <= Number.EPSILON * lengthOf(first))
      ending ??= 'change';
    else if (iterations >= problem.maxIterations) ending ??= 'limit';
    if (ending) return { x, residual: r, jacobian, gradient, free, ending, iterations, evaluations };
    radius ||= Math.max(scaledLength(x), 1e-3 * size) || size;
    ending = descend(jacobian, free);
  }
}

/** True if some change of the free parameters leaves the residuals as they are, to the accuracy of differences. */
export function isUndetermined({ jacobian, free }: NonlinearFit): boolean {
  if (free.length === 0 || !isAllFinite(jacobian)) return false;
  const columns = pickColumns(jacobian, free);
  const units = columnOf(normsAlong(columns, 2, 0).re.map((length) => (length > 1e-300 ? 1 / length : 0)));
  return !(singularValues(scaledColumns(columns, units))[free.length - 1] > 1e-9);
}
