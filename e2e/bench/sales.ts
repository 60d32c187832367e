// The table that the benchmarks of tables work on: a million rows of 6 numeric, 3 text and 1 date column.
// It is written twice, as notebook code and in JavaScript, with the same entries.

const HEIGHT = 1_000_000;

const PRIME = 1_000_003;
const DAY = 86_400_000;

export const SALES_CODE = `k = (1:${HEIGHT})'; spread = @(a) mod(mod(k .^ 2, ${PRIME}) * a + k, ${PRIME});
x1 = spread(101) / 997; x2 = spread(2003) / 997; x3 = spread(30011) / 997;
x4 = spread(4001) / 997; x5 = spread(503) / 997; x6 = spread(60013) / 997;
names = string('region ') + (1:8)'; region = names(mod(spread(7001), 8) + 1);
names = string('product ') + (1:1000)'; product = names(mod(spread(809), 1000) + 1);
names = string('customer ') + (1:100000)'; customer = names(mod(spread(90001), 100000) + 1);
sold = datetime(2020, 1, 1) + days(mod(spread(10007), 1500));
T = table(x1, x2, x3, x4, x5, x6, region, product, customer, sold);`;

export type Sales = Record<'x1' | 'x2' | 'x3' | 'x4' | 'x5' | 'x6', Float64Array> &
  Record<'region' | 'product' | 'customer', string[]> & { sold: Date[] };

export function salesColumns(): Sales {
  const spread = (a: number): number[] =>
    Array.from({ length: HEIGHT }, (_, row) => ((((row + 1) * (row + 1)) % PRIME) * a + row + 1) % PRIME);
  const numbers = (a: number): Float64Array => Float64Array.from(spread(a), (x) => x / 997);
  const texts = (a: number, word: string, count: number): string[] => {
    const names = Array.from({ length: count }, (_, k) => `${word} ${k + 1}`);
    return spread(a).map((x) => names[x % count]);
  };
  return {
    x1: numbers(101),
    x2: numbers(2003),
    x3: numbers(30011),
    x4: numbers(4001),
    x5: numbers(503),
    x6: numbers(60013),
    region: texts(7001, 'region', 8),
    product: texts(809, 'product', 1000),
    customer: texts(90001, 'customer', 100_000),
    sold: spread(10007).map((x) => new Date(Date.UTC(2020, 0, 1) + (x % 1500) * DAY)),
  };
}

/** As CSV, with four decimals. */
export function salesFile(): Uint8Array<ArrayBuffer> {
  const columns = salesColumns();
  const field = (x: number | string | Date): string =>
    typeof x === 'number' ? x.toFixed(4) : typeof x === 'string' ? x : x.toISOString().slice(0, 10);
  const parts = Object.values(columns);
  const lines = Array.from({ length: HEIGHT }, (_, row) => parts.map((part) => field(part[row])).join(','));
  return new TextEncoder().encode(`${Object.keys(columns).join(',')}\n${lines.join('\n')}\n`);
}
