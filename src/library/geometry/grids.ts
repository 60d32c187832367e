import { columnOf, tabulate } from '../../core/array/dense';
import { builtin } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';

/** Regions inside the square from -1 to 1. */
const REGIONS: Readonly<Record<string, (x: number, y: number) => boolean>> = {
  S: () => true,
  L: (x, y) => x > 0 || y > 0,
  C: (x, y) => (x + 1) ** 2 + (y + 1) ** 2 > 1,
  D: (x, y) => x * x + y * y < 1,
};

export const numgrid = builtin({
  forms: ["G = numgrid('L', n)"],
  summary:
    "Numbers the points of an n×n grid that lie inside a square ('S'), an L ('L'), a square with a round bite ('C') or a disk ('D'), column by column.",
  example: "numgrid('L', 6)",
  seeAlso: ['delsq', 'spy'],
  call(args) {
    const [holds, n] = [REGIONS[args.choice(0, Object.keys(REGIONS))], args.integer(1, 2)];
    const at = (k: number): number => (2 * k - (n - 1)) / (n - 1);
    const grid = tabulate(n, n, (i, j) => Number(Math.min(i, j) > 0 && Math.max(i, j) < n - 1 && holds(at(j), -at(i))));
    for (let k = 0, count = 0; k < grid.re.length; k++) if (grid.re[k]) grid.re[k] = ++count;
    return [numeric(grid)];
  },
});

export const delsq = builtin({
  forms: ['A = delsq(G)'],
  summary: 'The sparse five-point negative Laplacian on the numbered points of a grid.',
  example: "spy(delsq(numgrid('L', 12)))",
  seeAlso: ['numgrid', 'gallery'],
  call(args) {
    const [[m], { re: grid }] = [args.matrix(0).shape, args.real(0)];
    const lists: number[][] = [[], [], []];
    for (const [k, point] of grid.entries()) {
      if (point === 0) continue;
      const around = [point, k % m > 0 && grid[k - 1], k % m < m - 1 && grid[k + 1], grid[k - m], grid[k + m]];
      for (const [side, other] of around.entries())
        if (other) for (const [at, entry] of [point, other, side === 0 ? 4 : -1].entries()) lists[at].push(entry);
    }
    const size = scalar(grid.reduce((most, point) => Math.max(most, point), 0));
    return args.session.call('sparse', [...lists.map((list) => numeric(columnOf(list))), size, size]);
  },
});
