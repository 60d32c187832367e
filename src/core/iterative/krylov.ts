// Stewart's Krylov-Schur restart of Arnoldi's method, which for a Hermitian operator is thick-restart Lanczos.
// One start vector sees only one direction of each eigenspace. So what has converged is set aside, and the search
// starts again from a new random vector, until it finds nothing better: that is how repeated eigenvalues are found.

import type { Complex } from '../array/complex';
import { entryAt, magnitude } from '../array/complex-values';
import { type Dense, isAllFinite, zeros } from '../array/dense';
import { columnRange, paste, pickRows } from '../array/move';
import { indices } from '../array/shape';
import { adjoint } from '../array/transpose';
import { checkpoint } from '../interrupt';
import { withScratch } from '../kernels/scratch';
import { combination } from '../linalg/eigen/arrange';
import { multiply } from '../linalg/multiply';
import { normsAlong } from '../linalg/norms';
import { seededState, Twister } from '../random/twister';
import { UserError } from '../user-error';
import { Basis } from './basis';
import type { Operator } from './matrix';
import { type OrderedSchur, orderedSchur, type Score } from './ordered-schur';
import { randomVector } from './vector';

/** What the user may set. */
export interface Controls {
  readonly tolerance: number;
  readonly maxRestarts?: number;
  /** The number of basis vectors. Without it, the basis grows when progress is slow. */
  readonly size?: number;
  readonly start?: Dense;
}

interface Search extends Controls {
  readonly operator: Operator;
  readonly n: number;
  readonly hermitian: boolean;
  /**
   * For the largest eigenvalues of a Hermitian product or inverse, which is accurate on small eigenvalues once the
   * directions of the large ones are out of the way: values that dwarf the rest are set aside first.
   */
  readonly graded?: boolean;
}

export interface Wish {
  readonly count: number;
  readonly score: Score;
}

interface Subspace {
  /** Orthonormal columns that span the wanted eigenvectors, and perhaps a few more. */
  readonly basis: Dense;
  readonly converged: boolean;
}

const DEFAULT_RESTARTS = 300;
const GRADE = 1e-4;
/** A Ritz vector whose residual is this share of its distance from the wanted values hides none of them. */
const CLEAR = 1e-4;
/** Restarts before the operator's own errors are allowed for. */
const PATIENCE = 3;
const RESTARTS_PER_GROWTH = 20;
/** The basis grows up to this many vectors more than it began with, and this many entries. */
const MOST_GROWTH = 90;
const MOST_ENTRIES = 2 ** 24;

class Searcher {
  locked: Dense;
  private readonly values: Complex[] = [];
  private readonly generator = new Twister(seededState(1));
  private readonly complex: boolean;
  /** The largest Ritz value so far, which stands for the operator's norm. */
  private reach = 0;

  constructor(private readonly search: Search) {
    this.locked = zeros([search.n, 0]);
    this.complex = Boolean(search.start?.im || this.apply(this.random()).im);
  }

  private random(): Dense {
    return randomVector(this.search.n, this.generator);
  }

  private apply(x: Dense): Dense {
    checkpoint();
    const y = this.search.operator(x);
    if (isAllFinite(y)) return y;
    throw new UserError(
      'The iteration met NaN or Inf while applying the matrix.',
      'Check its scale, or the function that stands for it.',
    );
  }

  /** Arnoldi steps that fill `h` from column `from` on. Row m of `h` belongs to the vector after the last. */
  private extend(basis: Basis, h: Dense, from: number): void {
    const [offset, m] = [this.values.length, h.shape[1]];
    for (let j = from; j < m; j++) {
      const next = offset + j + 1;
      const coordinates = basis.append(next, this.apply(basis.read(next - 1, next)));
      if (next === this.search.n) coordinates.re[next] = 0;
      else if (coordinates.re[next] === 0) basis.append(next, this.random());
      paste(
        h,
        pickRows(
          coordinates,
          indices(j + 2).map((i) => offset + i),
        ),
        0,
        j,
      );
    }
  }

  /** How many leading Schur vectors hold what is wanted and not yet locked, and whether they have converged. */
  private assess(
    { groups }: OrderedSchur,
    residuals: Dense,
    { count, score }: Wish,
    floors: Float64Array | undefined,
  ): { needed: number; settled: boolean } {
    const { tolerance, graded } = this.search;
    const ritz = groups.flat();
    const largest = Math.max(...ritz.map(magnitude));
    this.reach = Math.max(this.reach, largest);
    const noise = Number.EPSILON * (graded ? Math.max(largest, Number.EPSILON * this.reach) : this.reach);
    const isWithin = (k: number, slack = 0): boolean =>
      magnitude(entryAt(residuals, k)) <= Math.max(tolerance * magnitude(ritz[k]), noise, slack, floors?.[k] ?? 0);
    const known = this.values.map(score).sort((x, y) => y - x);
    // The best Ritz value competes with the last of the known values that are wanted, the next with the one before.
    const newcomers = indices(ritz.length)
      .sort((i, j) => score(ritz[j]) - score(ritz[i]))
      .slice(0, count)
      .filter((k, rank) => {
        const margin = Math.max(tolerance, 1e-13) * magnitude(ritz[k]) + 10 * noise;
        return (
          score(ritz[k]) > (known[count - 1 - rank] ?? -Infinity) + margin &&
          !(graded && magnitude(ritz[k]) < GRADE * largest)
        );
      });
    if (newcomers.length === 0) {
      const gap = known[count - 1] - Math.max(...groups[0].map(score));
      return { needed: 0, settled: groups[0].every((_, k) => isWithin(k, CLEAR * gap)) };
    }
    const needed = wholeGroups(groups, Math.max(...newcomers) + 1);
    return { needed, settled: indices(needed).every((k) => isWithin(k)) };
  }

  /** One search outside the locked vectors. It locks what it finds, converged or not. */
  run(wish: Wish, start: Dense | undefined): { needed: number; settled: boolean } {
    const { n, hermitian, maxRestarts = DEFAULT_RESTARTS, size } = this.search;
    const offset = this.values.length;
    let m = Math.min(size ? Math.max(size, wish.count + 3) : Math.max(2 * wish.count + 10, 30), n - offset);
    const most = size ? m : Math.max(m, Math.min(m + MOST_GROWTH, Math.floor(MOST_ENTRIES / n), n - offset));
    if (m === 0) return { needed: 0, settled: true };
    const basis = new Basis(n, offset + most + 1, this.complex);
    basis.write(0, this.locked);
    basis.append(offset, start ?? this.random());
    let h = zeros([m + 1, m], this.complex);
    for (let restart = 1, kept = 0; ; restart++) {
      this.extend(basis, h, kept);
      const square = pickRows(h, indices(m));
      const skew = hermitian && restart > PATIENCE ? combination([1, square], [-1, adjoint(square)]) : undefined;
      const form = orderedSchur(square, hermitian, wish.score);
      const residuals = multiply(pickRows(h, [m]), form.u);
      // The solves of an ill-conditioned matrix are Hermitian only to a few digits, and no residual can fall below that.
      const floors = skew && normsAlong(multiply(skew, form.u), 2, 0).re;
      const { needed, settled } = this.assess(form, residuals, wish, floors);
      if (settled || restart >= maxRestarts) {
        if (needed > 0) basis.combine(offset, columnRange(form.u, 0, needed));
        this.locked = basis.read(0, offset + needed);
        this.values.push(...form.groups.flat().slice(0, needed));
        return { needed, settled };
      }
      kept = wholeGroups(form.groups, Math.min(needed + Math.ceil(0.4 * (m - needed)), m - 2));
      basis.combine(offset, columnRange(form.u, 0, kept));
      basis.write(offset + kept, basis.read(offset + m, offset + m + 1));
      if (restart % RESTARTS_PER_GROWTH === 0) m = Math.min(Math.ceil(1.5 * m), most);
      h = zeros([m + 1, m], this.complex);
      paste(h, pickRows(columnRange(form.t, 0, kept), indices(kept)), 0, 0);
      paste(h, columnRange(residuals, 0, kept), kept, 0);
    }
  }
}

/** `count`, or one more where that would part a conjugate pair. */
function wholeGroups(groups: OrderedSchur['groups'], count: number): number {
  return groups.reduce((total, group) => (total < count ? total + group.length : total), 0);
}

/** An invariant subspace that holds, for each wish, that many of the best eigenvalues, repeats included. */
export function wantedSubspace(search: Search, wishes: readonly Wish[]): Subspace {
  const searcher = new Searcher(search);
  let converged = true;
  for (const wish of wishes) {
    for (let more = wish.count > 0; more; ) {
      const start = searcher.locked.shape[1] === 0 ? search.start : undefined;
      const { needed, settled } = withScratch(() => searcher.run(wish, start));
      converged &&= settled;
      // A copy of a single wanted value would be no better than it.
      const complete = needed === 0 || (wish.count === 1 && !start);
      more = !complete && (settled || searcher.locked.shape[1] < wish.count);
    }
  }
  return { basis: searcher.locked, converged };
}
