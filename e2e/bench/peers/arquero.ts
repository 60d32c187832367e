// Times Arquero. Its filter and orderby give views, so `reify` makes the new table that Rowspace's functions give.
import { type ColumnTable, op, table } from 'arquero';
import { timeFunction } from '../harness/timing';
import { salesColumns } from '../sales';

const MEANS = { count: op.count(), x1: op.mean('x1'), x2: op.mean('x2') };

const WORK = {
  'filter by a number': (sales: ColumnTable) => sales.filter('d.x1 > 500').reify(),
  'filter by a text and a date': (sales: ColumnTable) =>
    sales.filter(`d.region === 'region 3' && d.sold >= ${Date.UTC(2022, 0, 1)}`).reify(),
  'sort by a number': (sales: ColumnTable) => sales.orderby('x1').reify(),
  'sort by a text, then a date': (sales: ColumnTable) => sales.orderby('customer', 'sold').reify(),
  'average in 8 groups': (sales: ColumnTable) => sales.groupby('region').rollup(MEANS),
  'average in 8,000 groups, by two texts': (sales: ColumnTable) => sales.groupby('region', 'product').rollup(MEANS),
  'average in 100,000 groups': (sales: ColumnTable) => sales.groupby('customer').rollup(MEANS),
};

export type Work = keyof typeof WORK;

/** Of rows, a sum that depends on their order. Groups come in any order. */
function checksum(result: ColumnTable): number {
  const x2 = Array.from(result.array('x2') as ArrayLike<number>);
  return x2.reduce((sum, x, k) => sum + (result.column('count') ? x * x : x * (k + 1)), 0);
}

/** The milliseconds, and the checksum that Rowspace's result must have too. */
export default function run(name: Work): { milliseconds: number; checksum: number } {
  const sales = table(salesColumns());
  let found = NaN;
  const note = (result: ColumnTable): number => {
    found = checksum(result);
    return 0;
  };
  return { milliseconds: timeFunction(() => WORK[name](sales), note), checksum: found };
}
