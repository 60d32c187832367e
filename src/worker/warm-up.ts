// A browser first runs code in a slow form, and compiles it well only once it has been busy. Users mostly run a cell
// once, so the common routines are run on small inputs beforehand, while nothing else is going on.
import { type Dense, reshaped, zeros } from '../core/array/dense';
import { middleNumbers, orderOfNumbers, sortedNumbers } from '../core/array/radix';
import { sumAlong } from '../core/array/sum';
import { transpose } from '../core/array/transpose';
import { allocate, heap, withScratch } from '../core/kernels/scratch';
import { cholesky } from '../core/linalg/cholesky';
import { eigen } from '../core/linalg/eigen/general';
import { hermitianEigen } from '../core/linalg/eigen/hermitian';
import { multiply } from '../core/linalg/multiply';
import { qr } from '../core/linalg/qr';
import { solve } from '../core/linalg/solve';
import { svd } from '../core/linalg/svd/svd';
import { seededState, Twister } from '../core/random/twister';
import { convolve } from '../core/signal/convolution';
import { fourier } from '../core/signal/fourier';

/** The system hands out memory a page at a time on first use. This much working space is claimed in advance. */
const CLAIMED_ENTRIES = 2 ** 21;
const PAGE_ENTRIES = 512;

function random(rows: number, columns = rows): Dense {
  const a = zeros([rows, columns]);
  new Twister(seededState(rows)).fillNormal(a.re);
  return a;
}

function gram(n: number): Dense {
  const a = random(n + 8, n);
  return multiply(a, a, { adjointLeft: true });
}

function claimWorkingSpace(): void {
  withScratch(() => {
    const first = allocate(CLAIMED_ENTRIES) / 8;
    for (let k = 0; k < CLAIMED_ENTRIES; k += PAGE_ENTRIES) heap()[first + k] = 0;
  });
}

/** Each takes some milliseconds, which is all that a cell may have to wait. None touches a notebook's state. */
export const EXERCISES: readonly (() => unknown)[] = [
  () => multiply(random(202), random(202)),
  () => solve(random(260), random(260, 1)),
  () => cholesky(gram(200)),
  () => qr(random(160)),
  () => svd(random(110)),
  () => hermitianEigen(gram(130)),
  () => eigen(random(90)),
  () => fourier(random(120, 200), [0, 1], false),
  () => fourier(random(2 ** 16, 1), [0], false),
  () => convolve(random(200), random(5), 'same'),
  () => {
    const { re } = random(50_000, 1);
    return [orderOfNumbers(re), sortedNumbers(re), middleNumbers(re)];
  },
  () => {
    const a = random(300);
    const x = reshaped(sumAlong(a, 0), [300, 1]);
    return [multiply(transpose(a), x), multiply(a, sumAlong(a, 1), { adjointLeft: true })];
  },
  claimWorkingSpace,
];
