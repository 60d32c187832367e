// Quicker ways to solve than through factors that are fit for the user to see.
import { addressOf } from '../../kernels/block';
import { heap, withScratch } from '../../kernels/scratch';
import { factorBand } from '../../linalg/factored';
import { copiedOut } from '../../linalg/solve';
import { type Bandwidths, largestPart } from '../../linalg/structure';
import { bandwidths } from '../bands';
import type { Csc } from '../csc';
import { symmetricOrder } from '../order/orders';
import { permuteCsc } from '../select';
import { isNarrowBand, suitsSymmetricOrder } from './lu';
import { narrowBandSolve } from './narrow-band';
import type { Solve } from './refine';
import { rcondBy, scaledCsc, solveWith, unitScales } from './square';
import { supernodalLu } from './supernodal-lu';
import { tridiagonalSolve } from './tridiagonal';

interface Shortcut {
  readonly type: 'banded' | 'lu';
  readonly solve: Solve;
  readonly rcond: number;
}

const SMALLEST_PIVOT = 1e-8;
/** Each step of refinement must gain at least this factor. */
const LEAST_GAIN = 1e5;
/** A real band of up to this many diagonals is solved faster without the kernels. */
const FEW_DIAGONALS = 11;

/** In full band storage, on the kernels. */
function wideBandSolve(a: Csc, band: Bandwidths): Solve | undefined {
  const { shape, starts, rows, values } = a;
  const complex = values.im !== undefined;
  return withScratch(() => {
    const factored = factorBand(shape[0], complex, band, (matrix) => {
      const memory = heap();
      for (let j = 0; j < shape[1]; j++) {
        for (let p = starts[j], top = (addressOf(matrix, 0, j) / 8) | 0; p < starts[j + 1]; p++) {
          memory[top + rows[p]] = values.re[p];
          if (values.im) memory[top + rows[p] + matrix.im / 8] = values.im[p];
        }
      }
    });
    return factored.singular ? undefined : copiedOut(factored, complex);
  });
}

function byBand(a: Csc): Shortcut | undefined {
  const band = bandwidths(a);
  const isNarrow = !a.values.im && band.lower + band.upper < FEW_DIAGONALS;
  const solve = tridiagonalSolve(a, band) ?? (isNarrow ? narrowBandSolve(a, band) : wideBandSolve(a, band));
  if (!solve) return undefined;
  const rcond = rcondBy(a, solve);
  return rcond >= Number.EPSILON ? { type: 'banded', solve, rcond } : undefined;
}

/** Accepts small pivots to stay supernodal, if the digits that they cost are few enough for refinement to win back. */
function bySmallPivots(a: Csc): Shortcut | undefined {
  if (!suitsSymmetricOrder(a)) return undefined;
  const [rowScales, columnOrder] = [unitScales(a, 'rows'), symmetricOrder(a)];
  const found = supernodalLu(permuteCsc(scaledCsc(a, rowScales, 'rows'), columnOrder, columnOrder), SMALLEST_PIVOT);
  if (!found) return undefined;
  const triangles = [found.lower, found.upper].map((matrix, k) => ({ matrix, lower: k === 0 }));
  const factors = {
    type: 'lu',
    triangles,
    rowScales,
    rowOrder: found.rowOrder.map((k) => columnOrder[k]),
    columnOrder,
  } as const;
  const solve: Solve = (b, adjoint) => solveWith(factors, b, adjoint);
  const rcond = rcondBy(a, solve);
  const growth = Math.max(largestPart(found.lower.values), largestPart(found.upper.values));
  const isSafe = rcond >= Number.EPSILON * (growth > 100 ? LEAST_GAIN * growth : 1);
  return isSafe ? { type: 'lu', solve, rcond } : undefined;
}

/** For a matrix that needs pivoting. Undefined if no shortcut suits it, or it is singular or nearly so. */
export function shortcut(a: Csc): Shortcut | undefined {
  return isNarrowBand(a) ? byBand(a) : bySmallPivots(a);
}
