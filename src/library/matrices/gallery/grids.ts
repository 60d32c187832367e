// The sparse matrices, which come from differences and elements on a grid.
import { columnOf } from '../../../core/array/dense';
import { checkedCount } from '../../../core/array/shape';
import type { Args } from '../../../language/args';
import { numeric, scalar } from '../../../language/values/construct';
import type { Value } from '../../../language/values/value';
import { generatorOf } from '../../arrays/generator';
import { type Maker, parametersAt } from './maker';

/** The n×n sum of at most `most` entries, which `fill` adds at zero-based places. */
function assembled(
  args: Args,
  n: number,
  most: number,
  fill: (add: (i: number, j: number, x: number) => void) => void,
): Value[] {
  const lists = [0, 1, 2].map(() => new Float64Array(checkedCount([most, 1])));
  let count = 0;
  fill((i, j, x) => {
    lists[0][count] = i + 1;
    lists[1][count] = j + 1;
    lists[2][count++] = x;
  });
  return args.session.call('sparse', [
    ...lists.map((list) => numeric(columnOf(list.subarray(0, count)))),
    scalar(n),
    scalar(n),
  ]);
}

/** The entries within `reach` of the diagonal, from their zero-based row and column. */
function banded(args: Args, n: number, reach: number, entry: (i: number, j: number) => number): Value[] {
  return assembled(args, n, n * (2 * reach + 1), (add) => {
    for (let j = 0; j < n; j++)
      for (let i = Math.max(0, j - reach); i < Math.min(n, j + reach + 1); i++) add(i, j, entry(i, j));
  });
}

const secondDifference = (args: Args, n: number): Value[] => banded(args, n, 1, (i, j) => (i === j ? 2 : -1));

/** An operator on a line, applied along both sides of a square. */
function onSquare({ session }: Args, [line]: Value[]): Value[] {
  const [identity] = session.call('speye', [scalar(line.shape[0])]);
  return session.call('plus', [...session.call('kron', [identity, line]), ...session.call('kron', [line, identity])]);
}

/** The mass matrix of an eight-node element, times 45: from a corner and from a mid-side node, by the steps round it. */
const SERENDIPITY_MASSES = [
  [6, -6, 2, -8, 3, -8, 2, -6],
  [32, -6, 20, -8, 16, -8, 20, -6],
];

export const GRIDS: Record<string, Maker> = {
  dorr(args) {
    const [n, [theta]] = [args.integer(1, 0), parametersAt(args, [0.01])];
    const diffusion = theta * (n + 1) ** 2;
    return banded(args, n, 1, (i, j) => {
      const drift = (n + 1) / 2 - (i + 1);
      return i === j ? 2 * diffusion + Math.abs(drift) : -diffusion - Math.max(0, (j - i) * drift);
    });
  },
  neumann(args) {
    const side = Math.sqrt(args.integer(1, 4));
    if (!Number.isInteger(side)) throw args.error("needs an order that is a square for 'neumann'.");
    return onSquare(
      args,
      banded(args, side, 1, (i, j) => (i === j ? 2 : i === 0 || i === side - 1 ? -2 : -1)),
    );
  },
  poisson: (args) => onSquare(args, secondDifference(args, args.integer(1, 0))),
  toeppen(args) {
    const diagonals = parametersAt(args, [1, -10, 0, 10, 1]);
    return banded(args, args.integer(1, 0), 2, (i, j) => diagonals[j - i + 2]);
  },
  tridiag(args) {
    if (args.count === 2) return secondDifference(args, args.integer(1, 0));
    const first = args.count > 4 ? 2 : 1;
    const diagonals = [0, 1, 2].map((k) => args.real(first + k).re);
    const n = first === 2 ? args.integer(1, 0) : diagonals[1].length;
    if (diagonals.some(({ length }, k) => length !== 1 && length !== n - Math.abs(k - 1)))
      throw args.error("needs a main diagonal one entry longer than the other two for 'tridiag'.");
    return banded(args, n, 1, (i, j) => diagonals[j - i + 1][Math.min(i, j)] ?? diagonals[j - i + 1][0]);
  },
  wathen(args) {
    const [across, down] = [args.integer(1, 1), args.integer(2, 1)];
    const [strip, generator] = [3 * across + 2, generatorOf(args.session)];
    return assembled(args, strip * down + 2 * across + 1, 64 * across * down, (add) => {
      for (let element = 0; element < across * down; element++) {
        const [i, base] = [element % across, Math.floor(element / across) * strip];
        const [low, middle, high] = [base + 2 * i, base + 2 * across + 1 + i, base + strip + 2 * i];
        const ring = [low, low + 1, low + 2, middle + 1, high + 2, high + 1, high, middle];
        const density = (100 * generator.uniform()) / 45;
        for (const [p, row] of ring.entries())
          for (const [q, column] of ring.entries())
            add(row, column, density * SERENDIPITY_MASSES[p % 2][(q - p + 8) % 8]);
      }
    });
  },
};
