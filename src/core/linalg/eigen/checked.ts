// Where the diagonal of a problem holds very different sizes, each eigenvalue is judged against its own size. If the
// usual method has spoiled some, they are found again from shifted inverses, and what is still in doubt is reported.
import type { Complex } from '../../array/complex';
import { entryAt, magnitude, minus, ONE, over, real, sizeAt } from '../../array/complex-values';
import { type Dense, identity, isAllFinite } from '../../array/dense';
import { indices } from '../../array/shape';
import { sizeRange, spreadOf } from '../equilibrate';
import { multiply } from '../multiply';
import { magnitudesOf } from '../norms';
import { makeSolver } from '../solve';
import { bandwidths, isHermitian } from '../structure';
import { dotAlong } from '../vector-products';
import { combination, scaledColumns } from './arrange';
import { complexColumn, eigen, normalize } from './general';
import { normalized, type PencilEigen, type Sides } from './generalized';
import { joinLevels, levelsAmong } from './levels';

/** A computed value that has few correct digits or none. */
export interface Doubt {
  readonly value: Complex;
  readonly error: number;
}

/** Scales that spread less than this cost too few digits to look. The Hermitian method loses them only to the data. */
const SUSPECT = { general: 1e6, hermitian: 1e9 };
/** An error of this share of a value is worth a second method, and one of this share is worth a warning. */
const [IMPROVABLE, DOUBTFUL] = [1e-10, 1e-5];
/** A value below this share of the least scale in the problem may well be zero, which has no digits to lose. */
const NEAR_ZERO = 1e-3;
/** Shifts lie this far left of zero, in units of their level: an odd place, so that they hardly meet an eigenvalue. */
const SHIFT = 0.7390851332151607;

/** The size of what meets at each place on the diagonal. Balancing does not change it. */
function diagonalScales(a: Dense): Float64Array {
  const [n, roots] = [a.shape[0], magnitudesOf(a).re.map(Math.sqrt)];
  const scales = new Float64Array(n);
  for (let j = 0; j < n; j++)
    for (let i = 0; i < n; i++) scales[j] = Math.max(scales[j], roots[i + j * n] * roots[j + i * n]);
  return scales;
}

/** For each eigenvalue, to first order, how far the method and the rounding of the entries may have moved it. */
function errorsOf(a: Dense, b: Dense | undefined, { values, vectors, left }: PencilEigen): Float64Array {
  const [v, w] = [vectors as Dense, left as Dense];
  const [bv, vSizes, wSizes] = [b ? multiply(b, v) : v, magnitudesOf(v), magnitudesOf(w)];
  const misses = dotAlong(w, combination([1, multiply(a, v)], [-1, scaledColumns(bv, values)]), 0);
  const terms = dotAlong(wSizes, multiply(magnitudesOf(a), vSizes), 0).re;
  const overlaps = dotAlong(w, bv, 0);
  return terms.map((sum, k) => (sizeAt(misses, k) + (Number.EPSILON * sum) / 2) / sizeAt(overlaps, k));
}

/** The eigenvalues near `level` in size are large ones of (A + σB) \ B, where huge rows of A do no harm. */
function atLevel(a: Dense, b: Dense, level: number): PencilEigen | undefined {
  const [n, shift] = [a.shape[0], SHIFT * level];
  const solver = makeSolver(combination([1, a], [shift, b]));
  const inverse = solver.rank === undefined && solver.solve(b);
  if (!inverse || !isAllFinite(inverse)) return undefined;
  const { values, vectors, left } = eigen(inverse, { left: true });
  const original = (z: Complex): Complex =>
    magnitude(z) * level <= 16 * n * Number.EPSILON ? real(Infinity) : minus(over(ONE, z), real(shift));
  return {
    values: complexColumn(indices(n).map((k) => original(entryAt(values, k)))),
    vectors,
    left: solver.solve(left as Dense, true),
  };
}

function byLevels(a: Dense, b: Dense | undefined, scales: Float64Array): PencilEigen | undefined {
  const levels = levelsAmong(scales);
  const solutions = levels.map((level) => atLevel(a, b ?? identity(a.shape[0]), level));
  if (levels.length === 0 || !solutions.every((solution) => solution !== undefined)) return undefined;
  const { values, vectors, left } = joinLevels(levels, solutions);
  const tidy = (columns: Dense): Dense => (b ? normalized(columns) : normalize(columns, !a.im));
  return { values, vectors: tidy(vectors as Dense), left: tidy(left as Dense) };
}

/** What `solve` gives for A v = λ B v, or something better. It may have more vectors than `sides` asks for. */
export function checkedEigen(
  a: Dense,
  b: Dense | undefined,
  sides: Sides,
  solve: (sides: Sides) => PencilEigen,
): PencilEigen & { readonly doubts?: (Doubt | undefined)[] } {
  const [own, masses] = [diagonalScales(a), b && diagonalScales(b)];
  const spread = spreadOf(own) * (masses ? spreadOf(masses) : 1);
  const isPlain = spread < (!b && isHermitian(a) ? SUSPECT.hermitian : SUSPECT.general);
  if (isPlain || (!b && Object.values(bandwidths(a)).includes(0))) return solve(sides);
  const scales = masses ? own.map((scale, k) => (masses[k] > 0 ? scale / masses[k] : 0)) : own;
  const [least] = sizeRange(scales);
  const judged = (result: PencilEigen) => {
    const errors = errorsOf(a, b, result);
    const shares = errors.map((error, k) => error / Math.max(sizeAt(result.values, k), NEAR_ZERO * least) || 0);
    const doubts = Array.from(errors, (error, k) =>
      shares[k] > DOUBTFUL ? { value: entryAt(result.values, k), error } : undefined,
    );
    return { result: { ...result, doubts }, worst: shares.reduce((most, share) => Math.max(most, share), 0) };
  };
  const usual = judged(solve('both'));
  const { values, vectors, left, singular } = usual.result;
  // Only the methods for Hermitian problems give the same vectors on both sides, and they have allowed for the scales.
  if (vectors === left || (usual.worst <= IMPROVABLE && isAllFinite(values) && !singular)) return usual.result;
  const second = byLevels(a, b, scales);
  const better = second && judged(second);
  return better && better.worst <= Math.max(usual.worst, IMPROVABLE) ? better.result : usual.result;
}
