// The usual SVD errs by a share of the largest value, which is all of a small one if a few rows or columns are huge.
// Pivoted QR with the heavy rows first leaves a triangle whose rows alone carry the scales. From that, the largest
// values are split off level by level, by steps that disturb each row only in proportion to its own size.
import type { Dense } from '../../array/dense';
import { identity } from '../../array/dense';
import { columnRange, paste, pickRows } from '../../array/move';
import { indices } from '../../array/shape';
import { adjoint } from '../../array/transpose';
import { inSafeRange, phasesToward, scaledColumns } from '../eigen/arrange';
import { isGraded, lineSizes, spreadOf } from '../equilibrate';
import { multiply } from '../multiply';
import { qr } from '../qr';
import { type Svd, singularValues, svd } from './svd';

/** Values down to this share of the largest have ten digits by the usual methods. */
const WELL_RESOLVED = 1e-6;
/** A level holds the values down to this share of its largest. */
const LEVEL = 1e-3;

/** True if the usual method gave these eigenvalues or singular values, and the scales in `a` may have spoiled some. */
export function needsGradedMethod(a: Dense, values: Float64Array): boolean {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return values.some((value) => Math.abs(value) < WELL_RESOLVED * largest) && isGraded(a);
}

function heavyFirst(a: Dense): number[] {
  const sizes = lineSizes(a, 'rows');
  return indices(sizes.length).sort((i, j) => sizes[j] - sizes[i]);
}

/** Undoes `pickRows(a, order)`. */
export function rowsPutBack(a: Dense, order: readonly number[]): Dense {
  const places = new Int32Array(order.length);
  for (const [k, row] of order.entries()) places[row] = k;
  return pickRows(a, places);
}

/** The SVD of a square matrix whose rows differ in scale. */
function byLevels(a: Dense): Svd {
  const [n, usual] = [a.shape[0], svd(a)];
  const { values, v } = usual;
  const count = values.findIndex((value) => value < LEVEL * values[0]);
  if (count < 0 || spreadOf(lineSizes(a, 'rows')) < 16) return usual;
  // A V has orthogonal columns. Those of the lower levels are right but for noise along the leading ones, which the
  // reflections that make those triangular move into the first rows.
  const order = heavyFirst(a);
  const image = multiply(pickRows(a, order), v);
  const { q, r } = qr(columnRange(image, 0, count));
  const others = columnRange(q, count, n);
  const lower = byLevels(multiply(others, columnRange(image, count, n), { adjointLeft: true }));
  paste(q, multiply(others, lower.u), 0, count);
  paste(q, scaledColumns(columnRange(q, 0, count), phasesToward(identity(n, count), r)), 0, 0);
  paste(v, multiply(columnRange(v, count, n), lower.v), 0, count);
  values.set(lower.values, count);
  // Rounding may have swapped two values where the levels meet.
  for (let k = count; k < n; k++) values[k] = Math.min(values[k], values[k - 1]);
  return { u: rowsPutBack(q, order), values, v };
}

/** In heavy rows, the left vectors of small values have tiny entries that keep their own digits. */
export function gradedSvd(a: Dense, economy = false): Svd {
  const [m, n] = a.shape;
  if (m < n) {
    const { u, values, v } = gradedSvd(adjoint(a), economy);
    return { u: v, values, v: u };
  }
  const [rows, { safe, unit }] = [heavyFirst(a), inSafeRange(a)];
  const { q, r, order } = qr(pickRows(safe, rows), { economy, pivoted: true });
  const { u, values, v } = byLevels(pickRows(r, indices(n)));
  paste(q, multiply(columnRange(q, 0, n), u), 0, 0);
  return { u: rowsPutBack(q, rows), values: values.map((value) => value * unit), v: rowsPutBack(v, order) };
}

/** As `singularValues`, with the digits of the small values kept beside huge rows or columns. */
export function carefulSingularValues(a: Dense): Float64Array {
  const values = singularValues(a);
  return needsGradedMethod(a, values) ? gradedSvd(a, true).values : values;
}

/** As `svd`, likewise. The vectors keep their usual signs. */
export function carefulSvd(a: Dense, { economy = false } = {}): Svd {
  const usual = svd(a, { economy });
  if (!needsGradedMethod(a, usual.values)) return usual;
  const { u, values, v } = gradedSvd(a, economy);
  const [left, right] = [phasesToward(u, usual.u), phasesToward(v, usual.v)];
  paste(left, pickRows(right, indices(values.length)), 0, 0);
  return { u: scaledColumns(u, left), values, v: scaledColumns(v, right) };
}
