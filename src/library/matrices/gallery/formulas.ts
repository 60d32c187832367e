// The matrices whose entries follow from their row and column.
import { evenlySpaced, patterned } from '../../../core/array/build';
import { dense, tabulate } from '../../../core/array/dense';
import { factorial } from '../../../core/special/gamma';
import { greatestCommonDivisor } from '../../../core/special/integers';
import { cosPi, sinPi } from '../../../core/special/real';
import { numeric } from '../../../language/values/construct';
import {
  byFormula,
  byVariant,
  type Maker,
  matrixOf,
  parametersAt,
  pointsAt,
  realPointsAt,
  sizesAt,
  variantAt,
} from './maker';

const ROOT_EPSILON = Math.sqrt(Number.EPSILON);

const frank = (i: number, j: number, n: number): number => (j >= i - 1 ? n + 1 - Math.max(i, j) : 0);

/** The derivative at the `last + 1` Chebyshev points, which are counted from zero. */
function chebyshevSlope(i: number, j: number, last: number): number {
  const [x, y] = [cosPi(i / last), cosPi(j / last)];
  const weight = (k: number): number => (k === 0 || k === last ? 2 : 1) * cosPi(k);
  if (i !== j) return weight(i) / weight(j) / (x - y);
  return i === 0 || i === last ? (x * (2 * last * last + 1)) / 6 || 0 : -x / (2 * sinPi(i / last) ** 2);
}

function complexMatrixOf(
  n: number,
  size: (i: number, j: number) => number,
  halfTurns: (i: number, j: number) => number,
): ReturnType<Maker> {
  const [re, im] = [cosPi, sinPi].map(
    (part) => tabulate(n, n, (i, j) => size(i + 1, j + 1) * part(halfTurns(i + 1, j + 1)) + 0).re,
  );
  return [numeric(dense([n, n], re, im))];
}

const realOrthogonal = byVariant(1, {
  1: (i, j, n) => Math.sqrt(2 / (n + 1)) * sinPi((i * j) / (n + 1)),
  2: (i, j, n) => (2 / Math.sqrt(2 * n + 1)) * sinPi((2 * i * j) / (2 * n + 1)),
  4: (i, j, n) => (i === 1 ? 1 / Math.sqrt(n) : (j < i ? 1 : j === i ? 1 - i : 0) / Math.sqrt(i * (i - 1))),
  5: (i, j, n) => (sinPi((2 * (i - 1) * (j - 1)) / n) + cosPi((2 * (i - 1) * (j - 1)) / n)) / Math.sqrt(n),
  6: (i, j, n) => Math.sqrt(2 / n) * cosPi(((i - 0.5) * (j - 0.5)) / n),
  [-1]: (i, j, n) => cosPi(((i - 1) * (j - 1)) / (n - 1) || 0),
  [-2]: (i, j, n) => cosPi(((i - 1) * (j - 0.5)) / n),
});

export const FORMULAS: Record<string, Maker> = {
  cauchy(args) {
    const [x, y] = [1, args.count > 2 ? 2 : 1].map((at) => realPointsAt(args, at));
    return matrixOf(x.length, y.length, (i, j) => 1 / (x[i - 1] + y[j - 1]));
  },
  chebspec: byVariant(0, { 0: (i, j, n) => chebyshevSlope(i - 1, j - 1, n - 1), 1: chebyshevSlope }),
  chebvand(args) {
    const at = args.count > 2 ? 2 : 1;
    const given = realPointsAt(args, at);
    const points = args.real(at).re.length === 1 ? evenlySpaced(0, 1, given.length) : given;
    const polynomial = (degree: number, x: number): number =>
      Math.abs(x) <= 1
        ? Math.cos(degree * Math.acos(x))
        : Math.sign(x) ** degree * Math.cosh(degree * Math.acosh(Math.abs(x)));
    return matrixOf(at === 2 ? args.integer(1, 0) : points.length, points.length, (i, j) =>
      i === 2 ? points[j - 1] : polynomial(i - 1, points[j - 1]),
    );
  },
  chow: byFormula((i, j, _, alpha, delta) => (j <= i + 1 ? alpha ** (i - j + 1) : 0) + (i === j ? delta : 0), 1, 0),
  circul(args) {
    const row = pointsAt(args, 1);
    const n = row.re.length;
    return [numeric(patterned(row, n, n, (i, j) => (j - i + n) % n))];
  },
  clement: byVariant(0, {
    0: (i, j, n) => (j === i + 1 ? i : i === j + 1 ? n - j : 0),
    1: (i, j, n) => (Math.abs(i - j) === 1 ? Math.sqrt(Math.min(i, j) * (n - Math.min(i, j))) : 0),
  }),
  fiedler(args) {
    const x = realPointsAt(args, 1);
    return matrixOf(x.length, x.length, (i, j) => Math.abs(x[i - 1] - x[j - 1]));
  },
  forsythe: byFormula(
    (i, j, n, alpha, lambda) => (i === n && j === 1 ? alpha : i === j ? lambda : Number(j === i + 1)),
    ROOT_EPSILON,
    0,
  ),
  frank: byVariant(0, { 0: frank, 1: (i, j, n) => frank(n + 1 - j, n + 1 - i, n) }),
  gcdmat: byFormula((i, j) => greatestCommonDivisor(i, j)),
  gearmat(args) {
    const n = args.integer(1, 0);
    const [first, last] = parametersAt(args, [n, -n]);
    return matrixOf(n, n, (i, j) => {
      if (i === n && j === n + 1 - Math.abs(last)) return Math.sign(last);
      return i === 1 && j === Math.abs(first) ? Math.sign(first) : Number(Math.abs(i - j) === 1);
    });
  },
  gfpp: byFormula((i, j, n) => (i === j || j === n ? 1 : i > j ? -1 : 0)),
  grcar: byFormula((i, j, _, bands) => (i === j + 1 ? -1 : Number(j >= i && j <= i + bands)), 3),
  hanowa(args) {
    if (args.integer(1, 0) % 2 !== 0) throw args.error("needs an even order for 'hanowa'.");
    return byFormula((i, j, n, d) => (i === j ? d : j === i + n / 2 ? -i : i === j + n / 2 ? j : 0), -1)(args);
  },
  invhess(args) {
    const x = realPointsAt(args, 1);
    const y = args.count > 2 ? args.real(2).re : x.slice(0, -1).map((entry) => -entry);
    if (y.length < x.length - 1) throw args.mismatch(2, `${x.length - 1} entries for the upper triangle`);
    return matrixOf(x.length, x.length, (i, j) => (i >= j ? x[j - 1] : y[i - 1]));
  },
  invol(args) {
    const n = args.integer(1, 0);
    const scales = tabulate(n, 1, () => -n).re;
    for (let i = 1; i < n; i++) scales[i] = (-(n + i) * (n - i) * scales[i - 1]) / (i * i);
    return matrixOf(n, n, (i, j) => ((i > 1 ? scales[i - 1] : 1) * (j > 1 ? 1 : -n)) / (i + j - 1));
  },
  ipjfact: byVariant(0, { 0: (i, j) => factorial(i + j), 1: (i, j) => 1 / factorial(i + j) }),
  jordbloc: byFormula((i, j, _, eigenvalue) => (i === j ? eigenvalue : Number(j === i + 1)), 1),
  kahan(args) {
    const [[m, n], [angle, nudge]] = [sizesAt(args), parametersAt(args, [1.2, 25])];
    return matrixOf(m, n, (i, j) => {
      const scale = Math.sin(angle) ** (i - 1);
      return i === j ? scale + nudge * Number.EPSILON * (n + 1 - i) : j > i ? -Math.cos(angle) * scale : 0;
    });
  },
  kms: byFormula((i, j, _, ratio) => ratio ** Math.abs(i - j), 0.5),
  lauchli(args) {
    const [n, [mu]] = [args.integer(1, 0), parametersAt(args, [ROOT_EPSILON])];
    return matrixOf(n + 1, n, (i, j) => (i === 1 ? 1 : i === j + 1 ? mu : 0));
  },
  lehmer: byFormula((i, j) => Math.min(i, j) / Math.max(i, j)),
  leslie(args) {
    if (args.count < 3) return byFormula((i, j) => Number(i === 1 || i === j + 1))(args);
    const [births, survivals] = [args.real(1).re, args.real(2).re];
    if (survivals.length !== births.length - 1)
      throw args.mismatch(2, 'one survival rate fewer than there are birth rates');
    return matrixOf(births.length, births.length, (i, j) =>
      i === 1 ? births[j - 1] : i === j + 1 ? survivals[j - 1] : 0,
    );
  },
  lesp: byFormula((i, j) => (i === j ? -(2 * i + 3) : j === i + 1 ? j : i === j + 1 ? 1 / i : 0)),
  lotkin: byFormula((i, j) => (i === 1 ? 1 : 1 / (i + j - 1))),
  minij: byFormula((i, j) => Math.min(i, j)),
  moler: byFormula((i, j, _, alpha) => (Math.min(i, j) - 1) * alpha * alpha + (i === j ? 1 : alpha), -1),
  orthog(args) {
    const n = args.integer(1, 0);
    if (variantAt(args, 2, [1, 2, 3, 4, 5, 6, -1, -2]) !== 3) return realOrthogonal(args);
    return complexMatrixOf(
      n,
      () => 1 / Math.sqrt(n),
      (i, j) => (2 * (i - 1) * (j - 1)) / n,
    );
  },
  parter: byFormula((i, j) => 1 / (i - j + 0.5)),
  pei: byFormula((i, j, _, alpha) => (i === j ? alpha + 1 : 1), 1),
  prolate: byFormula((i, j, _, w) => (i === j ? 2 * w : sinPi(2 * w * (i - j)) / (Math.PI * (i - j))), 0.25),
  redheff: (args) => args.session.call('logical', byFormula((i, j) => Number(j === 1 || j % i === 0))(args)),
  riemann: byFormula((i, j) => ((j + 1) % (i + 1) === 0 ? i : -1)),
  ris: byFormula((i, j, n) => 0.5 / (n - i - j + 1.5)),
  smoke(args) {
    const [n, isClosed] = [args.integer(1, 0), variantAt(args, 2, [0, 1]) === 0];
    const size = (i: number, j: number): number => Number(i === j || j === i + 1 || (isClosed && i === n && j === 1));
    return complexMatrixOf(n, size, (i, j) => (i === j ? (2 * i) / n : 0));
  },
  triw(args) {
    const [[m, n], [alpha, bands]] = [sizesAt(args), parametersAt(args, [-1, Infinity])];
    return matrixOf(m, n, (i, j) => (j > i && j <= i + bands ? alpha : Number(i === j)));
  },
};
