// Any smooth function of a matrix, by Davies and Higham's Schur-Parlett method.
import { add, multiplyEntries, negate, subtract } from '../../array/arithmetic';
import type { Complex } from '../../array/complex';
import { entryAt, magnitude, minus, plus, stretched } from '../../array/complex-values';
import { type Dense, identity, scaled, single, zeros } from '../../array/dense';
import { columnRange, paste, pickRows } from '../../array/move';
import { indices } from '../../array/shape';
import { adjoint } from '../../array/transpose';
import { reorderedSchur } from '../../iterative/ordered-schur';
import { schur, triangularSchur } from '../eigen/schur';
import { multiply } from '../multiply';
import { oneNorm } from '../norms';
import { triangularSylvester } from './triangular';

/** The derivative of an order from 0 up. */
export type Derivatives = (x: Complex, order: number) => Complex;

/** Eigenvalues that are joined by steps no longer than this form a cluster. */
const CLUSTER_STEP = 0.1;
const MOST_TERMS = 250;

const diagonalValues = (t: Dense): Complex[] => indices(t.shape[0]).map((k) => entryAt(t, k * (t.shape[0] + 1)));

const timesNumber = (a: Dense, { re, im }: Complex): Dense => multiplyEntries(a, single(re, im), a.shape);

/** For each value, the position of the first one of its cluster. */
function clustersOf(values: readonly Complex[]): number[] {
  const firsts = values.map(() => -1);
  for (const first of indices(values.length)) {
    if (firsts[first] >= 0) continue;
    const members = new Set([first]);
    for (const member of members) {
      firsts[member] = first;
      for (const [k, value] of values.entries())
        if (magnitude(minus(value, values[member])) <= CLUSTER_STEP) members.add(k);
    }
  }
  return firsts;
}

/** Taylor's series about the middle of one cluster. Undefined if it does not converge. */
function ofCluster(t: Dense, f: Derivatives): Dense | undefined {
  const n = t.shape[0];
  const middle = stretched(diagonalValues(t).reduce(plus), 1 / n);
  const shifted = subtract(t, timesNumber(identity(n), middle), t.shape);
  let [power, total] = [identity(n), zeros(t.shape)];
  // A derivative may vanish by chance, so one small term proves nothing.
  for (let order = 0, smallTerms = 0; order < MOST_TERMS; order++) {
    const term = timesNumber(power, f(middle, order));
    total = add(total, term, t.shape);
    smallTerms = oneNorm(term) < Number.EPSILON * oneNorm(total) ? smallTerms + 1 : 0;
    power = scaled(multiply(power, shifted), 1 / (order + 1));
    if (smallTerms > n + 2 || oneNorm(power) === 0) return total;
  }
  return undefined;
}

/** `clusters` tells the cluster of each row; the rows of one lie together. */
function ofTriangle(t: Dense, clusters: readonly number[], f: Derivatives): Dense | undefined {
  const n = clusters.length;
  if (clusters[0] === clusters[n - 1]) return ofCluster(t, f);
  const cut = clusters.indexOf(clusters[n >> 1]) || clusters.lastIndexOf(clusters[0]) + 1;
  const [top, bottom] = [pickRows(t, indices(cut)), pickRows(t, indices(n).slice(cut))];
  const [t11, t12, t22] = [columnRange(top, 0, cut), columnRange(top, cut, n), columnRange(bottom, cut, n)];
  const [f11, f22] = [ofTriangle(t11, clusters.slice(0, cut), f), ofTriangle(t22, clusters.slice(cut), f)];
  if (!f11 || !f22) return undefined;
  // f(T) commutes with T, which leaves a Sylvester equation for the corner.
  const f12 = triangularSylvester(t11, negate(t22), subtract(multiply(f11, t12), multiply(t12, f22), t12.shape));
  const result = zeros(t.shape, true);
  paste(result, f11, 0, 0);
  paste(result, f12, 0, cut);
  paste(result, f22, cut, cut);
  return result;
}

/** f of a finite square matrix that is not empty, or undefined if a Taylor series does not converge. */
export function matrixFunction(a: Dense, f: Derivatives): Dense | undefined {
  const form = triangularSchur(schur(a));
  const clusters = clustersOf(diagonalValues(form.t));
  const { u, t } = reorderedSchur(form, (_, row) => -clusters[row]);
  const result = ofTriangle(
    t,
    clusters.toSorted((x, y) => x - y),
    f,
  );
  return result && multiply(multiply(u, result), adjoint(u));
}
