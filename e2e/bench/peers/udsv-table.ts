// Times readtable's reader and uDSV by turns on a table of numbers, texts and dates. They must agree on every entry.
import { openCsv } from '../../../src/formats/csv/read';
import { readTable } from '../../../src/formats/table/read-table';
import { salesFile } from '../sales';
import { type CsvTimes, timed, typedParse } from './udsv';

const RUNS = 4;

function check(file: Uint8Array): void {
  const { columns } = readTable(openCsv(file, 'sales.csv')).table;
  for (const [k, theirs] of typedParse(file, 'typedCols').entries()) {
    const column = columns[k];
    const ours = (row: number): unknown =>
      column.content === 'text'
        ? column.texts[column.codes[row]]
        : 're' in column
          ? column.re[row]
          : column.milliseconds[row];
    const row = theirs.findIndex((entry, at) => ours(at) !== entry?.valueOf());
    if (row >= 0) throw new Error(`${theirs[row]} was read as ${ours(row)}.`);
  }
}

export default function timeTable(withPeer: boolean): CsvTimes {
  const file = salesFile();
  let [ours, peer] = [Infinity, Infinity];
  for (let run = 0; run < RUNS; run++) {
    ours = Math.min(
      ours,
      timed(() => readTable(openCsv(file, 'sales.csv'))),
    );
    if (withPeer)
      peer = Math.min(
        peer,
        timed(() => typedParse(file, run % 2 ? 'typedCols' : 'typedArrs')),
      );
  }
  if (withPeer) check(file);
  return { bytes: file.length, ours, peer };
}
