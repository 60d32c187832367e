// Resampling along one dimension by a convolution kernel, with the ends mirrored.
import type { Dense } from '../array/dense';
import { mapLanes } from '../array/lanes';
import { checkedCount, sizeAlong } from '../array/shape';
import { mod, sinPi } from '../special/real';

export interface Kernel {
  /** It is zero further than this from its middle. */
  readonly radius: number;
  weight(x: number): number;
}

const sinc = (x: number): number => (x === 0 ? 1 : sinPi(x) / (Math.PI * x));
const lanczos = (radius: number): Kernel => ({
  radius,
  weight: (x) => (Math.abs(x) < radius ? sinc(x) * sinc(x / radius) : 0),
});

export const BOX: Kernel = { radius: 0.5, weight: (x) => Number(x >= -0.5 && x < 0.5) };
export const TRIANGLE: Kernel = { radius: 1, weight: (x) => Math.max(0, 1 - Math.abs(x)) };
/** Keys's cubic, which reproduces parabolas. */
export const CUBIC: Kernel = {
  radius: 2,
  weight(x) {
    const t = Math.abs(x);
    return t <= 1 ? (1.5 * t - 2.5) * t * t + 1 : t < 2 ? -0.5 * (t - 1) * (t - 2) ** 2 : 0;
  },
};
export const [LANCZOS_2, LANCZOS_3] = [lanczos(2), lanczos(3)];

/** `length` samples of a real array, `scale` for each old one. To smooth as it shrinks, the kernel is widened. */
export function resampled(
  a: Dense,
  dimension: number,
  length: number,
  scale: number,
  kernel: Kernel,
  smooths: boolean,
): Dense {
  const old = sizeAlong(a.shape, dimension);
  const stretch = smooths && scale < 1 ? 1 / scale : 1;
  const taps = Math.ceil(2 * kernel.radius * stretch) + 2;
  const count = checkedCount([taps, length]);
  const [sources, weights] = [new Int32Array(count), new Float64Array(count)];
  for (let k = 0; k < length; k++) {
    const middle = (k + 0.5) / scale - 0.5;
    const first = Math.floor(middle - kernel.radius * stretch);
    const own = weights.subarray(k * taps, (k + 1) * taps);
    for (let p = 0; p < taps; p++) {
      const folded = mod(first + p, 2 * old);
      sources[k * taps + p] = Math.min(folded, 2 * old - 1 - folded);
      own[p] = kernel.weight((middle - first - p) / stretch);
    }
    const total = own.reduce((sum, weight) => sum + weight);
    for (let p = 0; p < taps; p++) own[p] /= total;
  }
  return mapLanes(a, dimension, length, false, ({ re }, target) => {
    for (let k = 0, at = 0; k < length; k++) {
      let total = 0;
      for (let p = 0; p < taps; p++, at++) if (weights[at] !== 0) total += weights[at] * re[sources[at]];
      target.re[k] = total;
    }
  });
}
