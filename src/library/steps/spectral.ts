// Diagonal forms and definiteness in exact numbers: what both the functions and their steps give.

import { eigenvalues } from '../../core/exact/eigen';
import { BeyondExact } from '../../core/exact/limits';
import {
  columnsOf,
  conjugateTransposed,
  diagonal,
  type ExactMatrix,
  fromColumns,
  sameEntries,
  shifted,
} from '../../core/exact/matrix';
import { characteristicPolynomial } from '../../core/exact/polynomial';
import { repeated } from '../../core/exact/polynomial-roots';
import { nullSpace } from '../../core/exact/solve';
import { decide } from '../../core/symbolic/sign';
import { orthogonalized } from './subspace';

export const isSelfAdjoint = (a: ExactMatrix): boolean => sameEntries(a, conjugateTransposed(a));

interface DiagonalForm {
  /** It has too few columns if the matrix cannot be diagonalized. */
  readonly p: ExactMatrix;
  readonly d: ExactMatrix;
  /** For a symmetric matrix the columns are perpendicular, and have length 1 unless that needs a root inside a root. */
  readonly isOrthonormal: boolean;
}

export function diagonalForm(a: ExactMatrix, hint: string, orthogonal = isSelfAdjoint(a)): DiagonalForm {
  const roots = eigenvalues(a, hint);
  const spaces = roots.map(({ value }) => nullSpace(shifted(a, value)));
  const form = (bases: readonly ExactMatrix[], isOrthonormal: boolean): DiagonalForm => ({
    p: fromColumns(a.shape[0], bases.flatMap(columnsOf)),
    d: diagonal(repeated(roots)),
    isOrthonormal,
  });
  try {
    return orthogonal
      ? form(
          spaces.map((space) => orthogonalized(space, true)),
          true,
        )
      : form(spaces, false);
  } catch (error) {
    if (error instanceof BeyondExact)
      return form(
        spaces.map((space) => orthogonalized(space, false)),
        false,
      );
    throw error;
  }
}

/** How many eigenvalues have each sign. */
export interface Inertia {
  readonly positive: number;
  readonly negative: number;
  readonly zero: number;
}

export function definitenessOf({ positive, negative, zero }: Inertia): string {
  if (positive > 0 && negative > 0) return 'indefinite';
  return `${negative > 0 ? 'negative' : 'positive'} ${zero > 0 ? 'semidefinite' : 'definite'}`;
}

/** By Descartes' rule of signs, which is exact when all roots are real. Undefined if that depends on unknowns. */
export function inertiaOf(symmetric: ExactMatrix): Inertia | undefined {
  const coefficients = characteristicPolynomial(symmetric);
  const signs = coefficients.filter((c) => !c.isZero).map((c) => (decide(c, '>') ? 1 : decide(c, '<') ? -1 : 0));
  if (signs.includes(0)) return undefined;
  const rank = coefficients.findLastIndex((c) => !c.isZero);
  const positive = signs.filter((sign, k) => k > 0 && sign !== signs[k - 1]).length;
  return { positive, negative: rank - positive, zero: symmetric.shape[0] - rank };
}
