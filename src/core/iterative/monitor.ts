// The bookkeeping that the iterative solvers share: when to stop, and which iterate to hand back.

import { real } from '../array/complex-values';
import { copy, type Dense, isAllFinite, scaled, zeros } from '../array/dense';
import { checkpoint } from '../interrupt';
import { unitNear } from '../linalg/eigen/arrange';
import { entrywiseNorm } from '../linalg/norms';
import type { Operator } from './matrix';
import { addMultiple } from './vector';

export interface System {
  readonly a: Operator;
  readonly b: Dense;
  /** Applies the inverse of the preconditioner. */
  readonly precondition?: Operator;
  readonly start: Dense;
  readonly tolerance: number;
  readonly maxIterations: number;
}

/** In the order of their flags, 0 to 4. */
export const ENDINGS = ['converged', 'limit', 'preconditioner', 'stagnation', 'breakdown'] as const;
export type Ending = (typeof ENDINGS)[number];

export interface Outcome {
  /** Without convergence, the iterate with the smallest residual. */
  readonly x: Dense;
  readonly ending: Ending;
  /** ‖b - A x‖ / ‖b‖, computed from `x` itself. */
  readonly relativeResidual: number;
  /** The iteration that gave `x`. */
  readonly iteration: number;
  /** The length of the residual at the start and after each step. */
  readonly history: readonly number[];
}

/** Thrown by a preconditioner that cannot be applied. */
export class SingularPreconditioner extends Error {}

/** How many times in a row a true residual may fail to improve before rounding is taken to be the limit. */
const PATIENCE = 3;

/** Follows one solve, of a system whose right-hand side has a length near 1. */
export class Monitor {
  readonly history: number[] = [];
  /** A residual this short is convergence. */
  readonly goal: number;
  /** An estimate this small is checked against the true residual. */
  readonly trigger: number;
  private best: { x: Dense; size: number; iteration: number };
  private confirmed = Infinity;
  private setbacks = 0;

  constructor(readonly system: System) {
    const length = entrywiseNorm(system.b);
    this.goal = system.tolerance * length;
    this.trigger = Math.max(this.goal, Number.EPSILON * length);
    this.best = { x: system.start, size: Infinity, iteration: 0 };
  }

  residualOf(x: Dense): Dense {
    return addMultiple(copy(this.system.b), real(-1), this.system.a(x));
  }

  /** M \ r, in storage of its own. */
  precondition(r: Dense, inverse = this.system.precondition): Dense {
    if (!inverse) return copy(r);
    const z = inverse(r);
    if (!isAllFinite(z) && isAllFinite(r)) throw new SingularPreconditioner();
    return z;
  }

  /** Notes an iterate and the length of its residual. */
  keep(x: Dense, size: number, iteration: number): void {
    if (size < this.best.size) this.choose(x, size, iteration);
  }

  /** Makes this the iterate to hand back. */
  choose(x: Dense, size: number, iteration: number): void {
    this.best = { x: copy(x), size, iteration };
  }

  /** True once the true residuals that it is shown have stopped falling. */
  isStuck(size: number): boolean {
    this.setbacks = size < 0.9 * this.confirmed ? 0 : this.setbacks + 1;
    this.confirmed = Math.min(this.confirmed, size);
    return this.setbacks >= PATIENCE;
  }

  /**
   * Records a step whose residual, by recurrence, is `r`. That drifts from the true one, so it is not believed when it
   * claims convergence; if the claim is false, `fresh` is the true residual, to start again from.
   */
  step(x: Dense, r: Dense, iteration: number): { ending?: Ending; fresh?: Dense } {
    checkpoint();
    let size = entrywiseNorm(r);
    if (!Number.isFinite(size)) return { ending: 'breakdown' };
    const fresh = size <= this.trigger ? this.residualOf(x) : undefined;
    if (fresh) size = entrywiseNorm(fresh);
    this.history.push(size);
    this.keep(x, size, iteration);
    if (size <= this.goal) return { ending: 'converged' };
    return fresh && this.isStuck(size) ? { ending: 'stagnation' } : { fresh };
  }

  outcome(ending: Ending, unit: number): Outcome {
    const { x, iteration } = this.best;
    const size = entrywiseNorm(this.residualOf(x));
    return {
      x: scaled(x, unit),
      ending: size <= this.goal ? 'converged' : ending,
      relativeResidual: size / entrywiseNorm(this.system.b),
      iteration,
      history: this.history.map((length) => length * unit),
    };
  }
}

/** Runs a method from the start `x`, whose residual is `r`. It may overwrite both. */
export type Method = (monitor: Monitor, x: Dense, r: Dense) => Ending;

export function iterate(system: System, method: Method): Outcome {
  const length = entrywiseNorm(system.b);
  if (length === 0) {
    return { x: zeros(system.start.shape), ending: 'converged', relativeResidual: 0, iteration: 0, history: [0] };
  }
  // Dividing by a power of two is exact, and keeps inner products from overflowing.
  const unit = unitNear(length);
  const monitor = new Monitor({ ...system, b: scaled(system.b, 1 / unit), start: scaled(system.start, 1 / unit) });
  const x = copy(monitor.system.start);
  const r = monitor.residualOf(x);
  try {
    return monitor.outcome(monitor.step(x, r, 0).ending ?? method(monitor, x, r), unit);
  } catch (error) {
    if (error instanceof SingularPreconditioner) return monitor.outcome('preconditioner', unit);
    throw error;
  }
}
