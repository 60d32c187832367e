/** The eigenvalues of A0 + λ A1 + … + λ^p Ap, from its companion pencil. */
import { entryAt, size, sizeAt } from '../../array/complex-values';
import { columnOf, type Dense, identity, isAllFinite, mapParts, scaled, zeros } from '../../array/dense';
import { columnRange, paste, pickRows } from '../../array/move';
import { indices } from '../../array/shape';
import { timesPowerOfTwo } from '../../special/real';
import { equilibrate, lineSizes, rescaled, scaleRows, sizeRange } from '../equilibrate';
import { multiply } from '../multiply';
import { magnitudesOf, normsAlong } from '../norms';
import { largestPart } from '../structure';
import { combination, scaledColumns } from './arrange';
import { type PencilEigen, pencilEigen } from './generalized';
import { balancingSizes, joinLevels, levelsAmong } from './levels';

/** Sizes within this factor of 1 need no scaling. */
const TAME = 128;
/** A pair that leaves more than this share of a row's terms is not to be trusted. */
const MOST_MISS = 1e-8;

function byCompanion(terms: readonly Dense[], withVectors: boolean): PencilEigen {
  const n = terms[0].shape[0];
  const order = n * (terms.length - 1);
  // The pencil's eigenvectors stack x, λ x, λ² x and so on.
  const complex = terms.some((term) => term.im);
  const [a, b] = [zeros([order, order], complex), identity(order, order, complex)];
  paste(a, identity(order - n), 0, n);
  for (let k = 0; k < terms.length - 1; k++) paste(a, scaled(terms[k], -1), order - n, k * n);
  paste(b, terms[terms.length - 1], order - n, order - n);
  const { values, vectors, singular } = pencilEigen(a, b, withVectors ? 'right' : 'none');
  if (!vectors) return { values, singular };
  const x = zeros([n, order], vectors.im !== undefined);
  const [top, bottom] = [0, order - n].map((first) =>
    pickRows(
      vectors,
      indices(n).map((i) => first + i),
    ),
  );
  for (let j = 0; j < order; j++) paste(x, columnRange(size(entryAt(values, j)) > 1 ? bottom : top, j, j + 1), 0, j);
  return { values, vectors: x, singular };
}

/** The terms for λ = level · μ, where the level is a power of two, divided by the largest of them. */
function termsAt(terms: readonly Dense[], level: number): Dense[] {
  const step = Math.round(Math.log2(level));
  const top = Math.ceil(Math.max(...terms.map((term, k) => Math.log2(largestPart(term)) + k * step)));
  return terms.map((term, k) =>
    mapParts(term, term.shape, (part) => part.map((x) => timesPowerOfTwo(x, k * step - top))),
  );
}

function summedSizes(terms: readonly Dense[]): Dense {
  return combination(...terms.map((term) => [1, magnitudesOf(term)] as const));
}

function atLevel(terms: readonly Dense[], level: number): PencilEigen {
  const near = termsAt(terms, level);
  const scaling = equilibrate(summedSizes(near));
  const { values, vectors, singular } = byCompanion(
    near.map((term) => rescaled(term, scaling)),
    true,
  );
  return { values: scaled(values, level), vectors: scaleRows(vectors as Dense, scaling.columns), singular };
}

/** Whether each row of the polynomial at the value all but cancels on the vector. */
function isSolution(terms: readonly Dense[], value: Dense, x: Dense): boolean {
  if (!isAllFinite(value) || sizeAt(value, 0) === 0) return true;
  const level = 2 ** Math.round(Math.log2(sizeAt(value, 0)));
  const [near, z] = [termsAt(terms, level), scaled(value, 1 / level)];
  const miss = near.reduceRight(
    (sum, term) => combination([1, scaledColumns(sum, z)], [1, multiply(term, x)]),
    zeros(x.shape),
  );
  return lineSizes(summedSizes(near), 'rows').every((sum, i) => sizeAt(miss, i) <= MOST_MISS * sum);
}

/** For two or more finite square terms. The vectors have length 1, and `spurious` counts the pairs that fail a check. */
export function polynomialEigen(terms: readonly Dense[], withVectors: boolean): PencilEigen & { spurious: number } {
  const rows = terms.map((term) => lineSizes(term, 'rows'));
  const expected = Array.from(rows[0], (_, i) => balancingSizes(rows.map((sizes) => sizes[i])))
    .flat()
    .map((edge) => edge.size);
  const whole = summedSizes(terms);
  const [least, most] = sizeRange(
    Float64Array.from([...expected, ...lineSizes(whole, 'rows'), ...lineSizes(whole, 'columns')]),
  );
  const isTame = least >= 1 / TAME && most <= TAME;
  const found = levelsAmong(expected);
  const levels = found.length > 0 ? found : [1];
  const { values, vectors, singular } = isTame
    ? byCompanion(terms, withVectors)
    : joinLevels(
        levels,
        levels.map((level) => atLevel(terms, level)),
      );
  const units = vectors && scaledColumns(vectors, columnOf(normsAlong(vectors, 2, 0).re.map((length) => 1 / length)));
  const fails = (k: number): boolean =>
    !isSolution(terms, pickRows(values, [k]), columnRange(units as Dense, k, k + 1));
  return { values, vectors: units, singular, spurious: isTame ? 0 : indices(values.re.length).filter(fails).length };
}
