// What it takes for an answer to be right, and what to say when it is not, without giving the right one away.
// Each relation forgives rounding and nothing more, and none depends on the length of a vector that may be scaled.
import { subtract } from '../../core/array/arithmetic';
import { type Dense, dense, identity, isAllFinite, mapParts } from '../../core/array/dense';
import { columnRange, pickColumns } from '../../core/array/move';
import { indices, sameShape, shapeText } from '../../core/array/shape';
import { adjoint } from '../../core/array/transpose';
import { multiply } from '../../core/linalg/multiply';
import { entrywiseNorm, normsAlong } from '../../core/linalg/norms';
import { columnSpace, numericalRank } from '../../core/linalg/svd/subspaces';
import { counted } from '../../core/user-error';

/** Why the answer is wrong; undefined if it is right. */
export type Fault = string | undefined;

/** The relative error that rounding may have caused. */
const ROUNDING = 1e-10;
/** Beside the largest entry, this much is what is left of a zero. */
const NOISE = 1e-14;
/** Computed eigenvectors of a defective matrix can be this far from dependent. */
const NEARLY_DEPENDENT = 1e-7;

const sizeAt = ({ re, im }: Dense, k: number): number => Math.hypot(re[k], im?.[k] ?? 0);
const largest = (a: Dense): number =>
  a.re.reduce((most, _, k) => (Number.isFinite(sizeAt(a, k)) ? Math.max(most, sizeAt(a, k)) : most), 0);
const minus = (a: Dense, b: Dense): Dense => subtract(a, b, a.shape);
const columnOf = (a: Dense, j: number): Dense => columnRange(a, j, j + 1);

function wrongSize(answer: Dense, shape: readonly number[]): Fault {
  if (sameShape(answer.shape, shape)) return undefined;
  const turned = sameShape(answer.shape.toReversed(), shape) && Math.min(...shape) === 1;
  const advice = turned ? ` Write it as a ${shape[0] === 1 ? 'row' : 'column'}.` : '';
  return `This is ${shapeText(answer.shape)}, but should be ${shapeText(shape)}.${advice}`;
}

/** The columns that are not zero, each of length 1. Columns below `floor` times the longest count as zero. */
function directions(a: Dense, floor = 0): Dense {
  const lengths = normsAlong(a, 2, 0).re;
  const least = floor * Math.max(0, ...lengths);
  const kept = indices(a.shape[1]).filter((j) => lengths[j] > least);
  const columns = pickColumns(a, kept);
  return mapParts(columns, columns.shape, (part) => part.map((x, k) => x / lengths[kept[Math.floor(k / a.shape[0])]]));
}

const rankOf = (units: Dense, tolerance = ROUNDING): number => (units.re.length ? numericalRank(units, tolerance) : 0);

/** An orthonormal basis of what the columns span. */
function spaceOf(a: Dense): Dense {
  const units = directions(a, NOISE);
  return units.re.length ? columnSpace(units, ROUNDING).result : units;
}

function liesIn(space: Dense, vector: Dense): boolean {
  const rest = minus(vector, multiply(space, multiply(adjoint(space), vector)));
  return entrywiseNorm(rest) <= 10 * ROUNDING * entrywiseNorm(vector);
}

export function equals(answer: Dense, right: Dense): Fault {
  const sizeFault = wrongSize(answer, right.shape);
  if (sizeFault) return sizeFault;
  const [gap, scale] = [minus(answer, right), largest(right)];
  const isWhole = ({ re, im }: Dense, k: number): boolean => Number.isSafeInteger(re[k]) && !im?.[k];
  const agrees = (k: number): boolean => {
    const size = sizeAt(right, k);
    if (!Number.isFinite(size)) return Object.is(answer.re[k], right.re[k]);
    if (isWhole(answer, k) && isWhole(right, k)) return answer.re[k] === right.re[k];
    // Either side may hold what rounding left of a zero.
    if (sizeAt(answer, k) === 0) return size <= Math.max(NOISE, 100 * NOISE * scale);
    const isZero = size <= NOISE * scale;
    return sizeAt(gap, k) <= (isZero ? ROUNDING * (scale || 1) : ROUNDING * size + NOISE * scale);
  };
  const wrong = indices(right.re.length).filter((k) => !agrees(k));
  if (wrong.length === 0) return undefined;
  const isClose = wrong.every((k) => sizeAt(gap, k) <= 1e-3 * sizeAt(right, k) && !isWhole(answer, k));
  if (isClose) return 'This is close, but not exact. Use fractions and roots, or compute it, and do not round.';
  if (right.re.length === 1) return 'This is not the right value.';
  return `${wrong.length} of the ${right.re.length} entries ${wrong.length === 1 ? 'is' : 'are'} not right.`;
}

const notFinite = (answer: Dense): Fault => (isAllFinite(answer) ? undefined : 'This holds NaN or Inf.');

export function isBasisOf(answer: Dense, a: Dense): Fault {
  const [m, count] = answer.shape;
  if (m !== a.shape[0] || answer.shape.length > 2)
    return `Give the vectors as columns, each with ${counted(a.shape[0], 'entry', 'entries')}.`;
  if (notFinite(answer)) return notFinite(answer);
  const space = spaceOf(a);
  const stray = indices(count).find((j) => !liesIn(space, columnOf(answer, j)));
  if (stray !== undefined) return `${count === 1 ? 'This vector' : `Column ${stray + 1}`} is not in the space.`;
  const rank = rankOf(directions(answer));
  const [independent, spans] = [rank === count, rank === space.shape[1]];
  if (independent && spans) return undefined;
  if (spans) return 'These span the space, but are not independent.';
  if (count === 1) return independent ? 'This vector is in the space, but does not span it.' : 'Zero is in no basis.';
  return independent
    ? 'These are independent, but do not span the space.'
    : 'These are in the space, but are not independent and do not span it.';
}

export function isOrthonormalBasisOf(answer: Dense, a: Dense): Fault {
  const fault = isBasisOf(answer, a);
  const count = answer.shape[1];
  if (fault || count === 0) return fault;
  const isIdentity = (q: Dense): boolean => largest(minus(multiply(adjoint(q), q), identity(count))) <= ROUNDING;
  if (isIdentity(answer)) return undefined;
  return isIdentity(directions(answer))
    ? 'This is an orthogonal basis, but not every vector has length 1.'
    : 'This is a basis, but its vectors are not at right angles.';
}

/** Whether A v is a multiple of v: the given one, or else the nearest. */
function isStretched(a: Dense, vector: Dense, eigenvalue?: Dense): boolean {
  const unit = directions(vector);
  const image = multiply(a, unit);
  const rest = minus(image, multiply(unit, eigenvalue ?? multiply(adjoint(unit), image)));
  return entrywiseNorm(rest) <= ROUNDING * entrywiseNorm(image) + 100 * NOISE * entrywiseNorm(a);
}

export function isEigenvectorOf(answer: Dense, a: Dense, eigenvalue?: Dense): Fault {
  const fault = wrongSize(answer, [a.shape[0], 1]) ?? notFinite(answer);
  if (fault) return fault;
  if (largest(answer) === 0) return 'The zero vector is never an eigenvector.';
  if (!isStretched(a, answer)) return 'The matrix does not take this vector to a multiple of itself.';
  return !eigenvalue || isStretched(a, answer, eigenvalue)
    ? undefined
    : 'This is an eigenvector, but for another eigenvalue.';
}

export function solves(answer: Dense, a: Dense, b: Dense): Fault {
  const fault = wrongSize(answer, [a.shape[1], b.shape[1]]) ?? notFinite(answer);
  if (fault) return fault;
  const m = a.shape[0];
  const gap = minus(multiply(a, answer), b);
  const [rows, columns] = [normsAlong(a, 2, 1).re, normsAlong(answer, 2, 0).re];
  // A huge answer would otherwise have room for any error.
  const most = 1e-5 * largest(b) || Infinity;
  const misses = (k: number): boolean =>
    sizeAt(gap, k) > Math.min(most, ROUNDING * (sizeAt(b, k) + 0.01 * rows[k % m] * columns[Math.floor(k / m)]));
  const missed = new Set(indices(gap.re.length).flatMap((k) => (misses(k) ? (k % m) + 1 : [])));
  if (missed.size === 0) return undefined;
  if (missed.size === 1 && m > 1) return `This does not satisfy equation ${[...missed][0]}.`;
  return m === 1 ? 'This does not satisfy the equation.' : `This fails ${missed.size} of the ${m} equations.`;
}

export function isEchelonFormOf(answer: Dense, a: Dense): Fault {
  const fault = wrongSize(answer, a.shape) ?? notFinite(answer);
  if (fault) return fault;
  const [m, n] = a.shape;
  const noise = 100 * NOISE * largest(answer);
  const cleaned = mapParts(answer, answer.shape, (part) => part.map((x) => (Math.abs(x) > noise ? x : 0)));
  const leads = indices(m).map((i) => indices(n).find((j) => sizeAt(cleaned, i + j * m) > 0) ?? Infinity);
  const late = leads.findIndex((lead, i) => i > 0 && lead < Infinity && lead <= leads[i - 1]);
  if (late > 0) {
    return leads[late - 1] === Infinity
      ? 'This is not in echelon form: rows of zeros go at the bottom.'
      : `This is not in echelon form: row ${late + 1} must start further right than row ${late}.`;
  }
  const [space, rows] = [spaceOf(adjoint(a)), adjoint(cleaned)];
  const stray = indices(m).find((i) => !liesIn(space, columnOf(rows, i)));
  if (stray !== undefined) return `This is in echelon form, but no row operations give its row ${stray + 1}.`;
  const pivots = leads.filter(Number.isFinite).length;
  return pivots === space.shape[1] ? undefined : 'This is in echelon form, but it has lost a row on the way.';
}

/** With `d`, its diagonal must hold the eigenvalues in the order of the columns. */
export function diagonalizes(answer: Dense, a: Dense, d?: Dense): Fault {
  const fault = wrongSize(answer, a.shape) ?? notFinite(answer);
  if (fault) return fault;
  const n = a.shape[0];
  const stray = indices(n).find((j) => isEigenvectorOf(columnOf(answer, j), a));
  if (stray !== undefined) return `Column ${stray + 1} is not an eigenvector.`;
  if (rankOf(directions(answer), NEARLY_DEPENDENT) < n) return 'These are eigenvectors, but are not independent.';
  if (!d) return undefined;
  const isDiagonal = d.re.every((_, k) => k % (n + 1) === 0 || sizeAt(d, k) <= ROUNDING * largest(d));
  if (wrongSize(d, a.shape) || notFinite(d) || !isDiagonal)
    return `The eigenvectors are right, but the eigenvalues should stand in a ${shapeText(a.shape)} diagonal matrix.`;
  const entry = (k: number): Dense => dense([1, 1], d.re.slice(k, k + 1), d.im?.slice(k, k + 1));
  const mismatch = indices(n).find((j) => !isStretched(a, columnOf(answer, j), entry(j * (n + 1))));
  return mismatch === undefined
    ? undefined
    : `The eigenvectors are right, but diagonal entry ${mismatch + 1} is not the eigenvalue of column ${mismatch + 1}.`;
}
