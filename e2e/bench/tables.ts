// Filtering, sorting and grouping a table, against Arquero. The two must agree on a checksum of the result.
import type { Bench, Section } from './harness/bench';
import { TURNS, timeRowspace } from './harness/compare';
import { figure, table } from './harness/table';
import type { Work } from './peers/arquero';
import { SALES_CODE } from './sales';

const means = (by: string): string => `groupsummary(T, ${by}, 'mean', {'x1', 'x2'})`;

const WORK: Record<Work, string> = {
  'filter by a number': 'T(T.x1 > 500, :)',
  'filter by a text and a date': "T(T.region == 'region 3' & T.sold >= datetime(2022, 1, 1), :)",
  'sort by a number': "sortrows(T, 'x1')",
  'sort by a text, then a date': "sortrows(T, {'customer', 'sold'})",
  'average in 8 groups': means("'region'"),
  'average in 8,000 groups, by two texts': means("{'region', 'product'}"),
  'average in 100,000 groups': means("'customer'"),
};

/** With a lead this clear, further turns would not change the verdict. */
const CLEAR_LEAD = 2;

async function measure(bench: Bench, name: Work): Promise<string[]> {
  const checksum = WORK[name].startsWith('groupsummary') ? 'sum(U.mean_x2 .^ 2)' : '(1:height(U)) * U.x2';
  let [ours, theirs] = [Infinity, Infinity];
  for (let turn = 0; turn < TURNS && !(turn > 1 && theirs > CLEAR_LEAD * ours); turn++) {
    const peer = bench.includes('Arquero')
      ? await bench.inWorker<{ milliseconds: number; checksum: number }>(
          new URL('peers/arquero.ts', import.meta.url),
          name,
        )
      : undefined;
    const error = peer ? `abs(${checksum} / ${peer.checksum} - 1)` : 'double(height(U) == 0)';
    ours = Math.min(ours, await timeRowspace(bench, { setup: SALES_CODE, work: `U = ${WORK[name]};`, error }));
    if (!peer) return [name, figure(ours), '', '', ''];
    theirs = Math.min(theirs, peer.milliseconds);
  }
  return [name, figure(ours), figure(theirs), `**${figure(theirs / ours)}**`, theirs >= ours ? '1' : '1, missed'];
}

export const sections: Section[] = [
  {
    title: 'Tables of a million rows',
    rows: Object.keys(WORK),
    async run(bench, names) {
      const rows: string[][] = [];
      for (const name of names) rows.push(await measure(bench, name as Work));
      return table(['milliseconds to', 'Rowspace', 'Arquero', 'ratio', 'target'], rows);
    },
  },
];
