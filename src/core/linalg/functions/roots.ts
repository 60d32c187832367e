// The roots of a polynomial are the eigenvalues of its companion matrix. Those are exact for a nearby matrix, but where
// the roots differ hugely in size not for a nearby polynomial. Then Aberth and Ehrlich's iteration finds them instead.
import type { Complex } from '../../array/complex';
import {
  entryAt,
  magnitude,
  minus,
  ONE,
  over,
  plus,
  real,
  setEntryAt,
  size,
  stretched,
  times,
  ZERO,
} from '../../array/complex-values';
import { type Dense, zeros } from '../../array/dense';
import { indices } from '../../array/shape';
import { checkpoint } from '../../interrupt';
import { notConverged } from '../eigen/arrange';
import { complexColumn, eigenvalues } from '../eigen/general';
import { balancingSizes } from '../eigen/levels';

/** A root is accepted if it is exact for coefficients that each differ by at most this share. */
const MOST_MISS = 1e-10;
const MOST_SWEEPS = 500;
/** Roots outside these sizes leave no room to compute with them. */
const [SMALLEST, LARGEST] = [2 ** -1020, 2 ** 1020];

/** At z: the polynomial as a share of the sum of its terms' sizes, and z p'(z) / p(z). No power of z overflows. */
function probe(c: readonly Complex[], z: Complex): { miss: number; slope: Complex } {
  const [n, outside] = [c.length - 1, magnitude(z) > 1];
  const x = outside ? over(ONE, z) : z;
  const radius = magnitude(x);
  let [value, weighted, terms] = [ZERO, ZERO, 0];
  for (let step = 0; step <= n; step++) {
    const k = outside ? n - step : step;
    value = plus(times(value, x), c[k]);
    weighted = plus(times(weighted, x), stretched(c[k], n - k));
    terms = terms * radius + magnitude(c[k]);
  }
  return { miss: magnitude(value) / terms, slope: over(weighted, value) };
}

function byCompanion(c: readonly Complex[]): Complex[] | undefined {
  const n = c.length - 1;
  const ratios = c.slice(1).map((value) => minus(ZERO, over(value, c[0])));
  if (!ratios.every((ratio) => Number.isFinite(size(ratio)))) return undefined;
  const companion = zeros(
    [n, n],
    ratios.some(({ im }) => im !== 0),
  );
  for (let k = 0; k < n; k++) {
    setEntryAt(companion, k * n, ratios[k]);
    if (k > 0) companion.re[k + (k - 1) * n] = 1;
  }
  const values = eigenvalues(companion);
  return indices(n).map((k) => entryAt(values, k));
}

/** Starts on the circles where the terms balance, and moves each root by Newton's step, repelled by the others. */
function byIteration(c: readonly Complex[], circles: ReturnType<typeof balancingSizes>): Complex[] {
  const roots = circles.flatMap(({ size: radius, count }, circle) =>
    indices(count).map((k): Complex => {
      const angle = (2 * Math.PI * k + 1) / count + 0.7 * circle;
      return { re: radius * Math.cos(angle), im: radius * Math.sin(angle) };
    }),
  );
  const rounding = 2 * c.length * Number.EPSILON;
  for (let sweep = 0, moving = indices(roots.length); moving.length > 0; sweep++) {
    if (sweep === MOST_SWEEPS) throw notConverged('roots');
    moving = moving.filter((k) => {
      checkpoint();
      const [z, { miss, slope }] = [roots[k], probe(c, roots[k])];
      if (miss <= Number.EPSILON / 4) return false;
      const pull = roots.reduce((sum, other, j) => (j === k ? sum : minus(sum, over(z, minus(z, other)))), slope);
      const next = minus(z, over(z, pull));
      if (Number.isFinite(size(next)) && (miss > rounding || probe(c, next).miss < miss)) roots[k] = next;
      return miss > rounding;
    });
  }
  return roots.sort((x, y) => magnitude(y) - magnitude(x));
}

/** Makes the roots of a real polynomial exactly real, or exact conjugates side by side. */
function paired(roots: readonly Complex[]): Complex[] {
  const [rest, result] = [[...roots], [] as Complex[]];
  for (let z = rest.shift(); z; z = rest.shift()) {
    const mirror = { re: z.re, im: -z.im };
    const distances = rest.map((other) => magnitude(minus(other, mirror)));
    const nearest = distances.reduce((least, distance) => Math.min(least, distance), Infinity);
    if (nearest >= 2 * Math.abs(z.im)) result.push(real(z.re));
    else {
      rest.splice(distances.indexOf(nearest), 1);
      result.push({ re: z.re, im: Math.abs(z.im) }, { re: z.re, im: -Math.abs(z.im) });
    }
  }
  return result;
}

/** The roots of a finite polynomial as a column, those at zero last, and how many are left out as too large to hold. */
export function polynomialRoots(coefficients: Dense): { roots: Dense; tooLarge: number } {
  const all = indices(coefficients.re.length).map((k) => entryAt(coefficients, k));
  const lead = all.findIndex((value) => size(value) > 0);
  if (lead < 0) return { roots: zeros([0, 1]), tooLarge: 0 };
  const edges = balancingSizes(all.map(magnitude).reverse());
  const countOf = (some: typeof edges): number => some.reduce((total, { count }) => total + count, 0);
  const circles = edges.filter((edge) => edge.size >= SMALLEST && edge.size <= LARGEST);
  const tooLarge = countOf(edges.filter((edge) => edge.size > LARGEST));
  const kept = all.slice(lead + tooLarge, lead + tooLarge + countOf(circles) + 1);
  const largest = kept.reduce((most, value) => Math.max(most, magnitude(value)), 0);
  const c = kept.map((value) => stretched(value, largest > 2 ** 960 ? 2 ** -60 : largest < 1 ? 2 ** 900 : 1));
  let found = byCompanion(kept);
  if (!found?.every((z) => probe(c, z).miss <= MOST_MISS)) {
    found = byIteration(c, circles);
    if (c.every(({ im }) => im === 0)) found = paired(found);
  }
  const atZero = all.length - lead - tooLarge - kept.length;
  return { roots: complexColumn([...found, ...indices(atZero).map(() => ZERO)]), tooLarge };
}
