import { columnOf, type Dense, identity } from '../../array/dense';
import { columnRange, paste, pickColumns } from '../../array/move';
import { identityBlock, part } from '../../kernels/block';
import { withScratch } from '../../kernels/scratch';
import { applyReflectors } from '../householder';
import { multiply } from '../multiply';
import { gradedSvd, needsGradedMethod } from '../svd/graded';
import { inSafeRange, phasesToward, scaledColumns } from './arrange';
import { fromColumns, paddedBlock, reverseBlock } from './blocks';
import { reduceToTridiagonal } from './reduce';
import { ascending, iterateTridiagonal, tridiagonalVectors } from './tridiagonal';

interface HermitianEigen {
  /** In ascending order. */
  readonly values: Float64Array;
  /** Orthonormal columns, in the order of the values. */
  readonly vectors: Dense;
}

const CLOSE = 0.999;

/**
 * The reduction runs from the last column to the first, as MATLAB's does, which decides the signs of the vectors.
 * That is the usual reduction of the matrix with its rows and columns reversed.
 */
function reduceBackwards(a: Dense) {
  const { safe, unit } = inSafeRange(a);
  const block = paddedBlock(safe);
  reverseBlock(block);
  const { d, e, vectors, tau } = reduceToTridiagonal(block);
  return { d: d.reverse(), e: e.reverse(), vectors, tau, unit };
}

/** The eigenvalues of a finite real symmetric or complex Hermitian matrix, in ascending order. */
export function hermitianValues(a: Dense): Float64Array {
  if (a.re.length <= 1) return a.re.slice();
  const { d, e, unit } = withScratch(() => reduceBackwards(a));
  iterateTridiagonal(d, e);
  const values = d.sort().map((value) => value * unit);
  return needsGradedMethod(a, values) ? gradedEigen(a).values : values;
}

/** The eigenvalues and eigenvectors of a finite real symmetric or complex Hermitian matrix. */
export function hermitianEigen(a: Dense): HermitianEigen {
  const usual = tridiagonalEigen(a);
  if (!needsGradedMethod(a, usual.values)) return usual;
  const { values, vectors } = gradedEigen(a);
  return { values, vectors: scaledColumns(vectors, phasesToward(vectors, usual.vectors)) };
}

/**
 * The eigenvalues are the singular values with signs. Those of λ and -λ may have their vectors mixed, so each group of
 * close singular values is diagonalized by itself.
 */
function gradedEigen(a: Dense): HermitianEigen {
  const { u, values, v } = gradedSvd(a);
  for (let from = 0, to = 1; from < values.length; from = to++) {
    while (to < values.length && values[to] >= CLOSE * values[to - 1]) to++;
    const [span, image] = [
      columnRange(u, from, to),
      scaledColumns(columnRange(v, from, to), columnOf(values.subarray(from, to))),
    ];
    const group = tridiagonalEigen(hermitianPart(multiply(span, image, { adjointLeft: true })));
    values.set(group.values, from);
    paste(u, multiply(span, group.vectors), 0, from);
  }
  const order = ascending(values);
  return { values: values.map((_, k) => values[order[k]]), vectors: pickColumns(u, order) };
}

/** As `hermitianEigen`, but each value is good only to the rounding of the largest. */
export function tridiagonalEigen(a: Dense): HermitianEigen {
  const n = a.shape[0];
  if (n <= 1) return { values: a.re.slice(), vectors: identity(n) };
  return withScratch(() => {
    const { d, e, vectors, tau, unit } = reduceBackwards(a);
    const z = identityBlock(n, n, a.im !== undefined);
    tridiagonalVectors(d, e, { ...z, im: 0 });
    reverseBlock(z);
    applyReflectors(vectors, tau, part(z, 1, 0));
    reverseBlock(z);
    const order = ascending(d);
    return { values: d.map((_, k) => d[order[k]] * unit), vectors: fromColumns(z, order) };
  });
}

/** The matrix with these orthonormal eigenvectors and these eigenvalues; exactly Hermitian if they are real. */
export function fromEigen(vectors: Dense, values: Dense): Dense {
  const result = multiply(scaledColumns(vectors, values), vectors, { adjointRight: true });
  return values.im ? result : hermitianPart(result);
}

/** Overwrites `a` with the mean of itself and its adjoint, and returns it. */
export function hermitianPart(a: Dense): Dense {
  const { shape, re, im } = a;
  const n = shape[0];
  for (let j = 0; j < n; j++) {
    for (let i = 0; i <= j; i++) {
      const upper = i + j * n;
      const lower = j + i * n;
      re[upper] = re[lower] = re[upper] / 2 + re[lower] / 2;
      if (!im) continue;
      im[upper] = im[upper] / 2 - im[lower] / 2;
      im[lower] = 0 - im[upper];
    }
  }
  return a;
}
