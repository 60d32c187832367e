import { tabulate } from '../../core/array/dense';
import { cosPi } from '../../core/special/real';
import { type Builtin, builtin } from '../../language/builtin';
import { numeric } from '../../language/values/construct';

/** A sum of cosines with these weights. `margin` is the number of its points that are left off at each end. */
function cosineWindow(name: string, summary: string, weights: readonly number[], margin = 0): Builtin {
  return builtin({
    forms: [`w = ${name}(n)`, `w = ${name}(n, 'periodic')`],
    summary,
    example: `${name}(5)`,
    seeAlso: ['fft'],
    call(args) {
      const n = args.integer(0, 0);
      const isPeriodic = args.count > 1 && args.choice(1, ['symmetric', 'periodic']) === 'periodic';
      const [first, period] = isPeriodic ? [0, n] : [margin, n - 1 + 2 * margin];
      const at = (k: number): number =>
        weights.reduce((total, weight, p) => total + weight * cosPi((2 * p * (first + k)) / period), 0);
      return [numeric(tabulate(n, 1, (k) => (n === 1 ? 1 : Math.max(0, at(k)))))];
    },
  });
}

export const hann = cosineWindow('hann', "Hann's window, a raised cosine, as a column.", [0.5, -0.5]);
export const hanning = cosineWindow('hanning', "Hann's window without the zeros at its ends.", [0.5, -0.5], 1);
export const hamming = cosineWindow('hamming', "Hamming's window, as a column.", [0.54, -0.46]);
export const blackman = cosineWindow('blackman', "Blackman's window, as a column.", [0.42, -0.5, 0.08]);
