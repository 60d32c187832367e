// Times Rowspace's CSV reader and uDSV by turns in one worker, from the same bytes.
import { inferSchema, initParser } from 'udsv';
import { openCsv } from '../../../src/formats/csv/read';
import { readMatrix } from '../../../src/formats/table/read-matrix';
import { COLUMNS, csvFile, type FileKind, ROWS } from '../csv-files';

export interface CsvRequest {
  readonly kind: FileKind;
  readonly copies: number;
  readonly runs: number;
  readonly withPeer: boolean;
}

/** The best of the runs, in milliseconds. */
export interface CsvTimes {
  readonly bytes: number;
  readonly ours: number;
  readonly peer: number;
}

export function typedParse(file: Uint8Array, form: 'typedArrs' | 'typedCols'): unknown[][] {
  const text = new TextDecoder().decode(file);
  return initParser(inferSchema(text))[form](text);
}

export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Every number must have the bits that the engine's own conversion gives. */
function check(file: Uint8Array, copies: number): void {
  const { shape, re } = readMatrix(openCsv(file, 'table.csv')).matrix;
  if (shape[0] !== copies * ROWS || shape[1] !== COLUMNS) throw new Error(`The matrix is ${shape.join('×')}.`);
  const lastCopy = new TextDecoder().decode(file.subarray(-Math.ceil(file.length / copies))).split('\n');
  for (const [row, line] of lastCopy.slice(-ROWS - 1, -1).entries()) {
    for (const [column, field] of line.replaceAll('"', '').split(',').entries()) {
      const read = re[(column + 1) * shape[0] - ROWS + row];
      if (!Object.is(read, field === '' ? NaN : Number(field))) throw new Error(`${field} was read as ${read}.`);
    }
  }
}

export default function timeCsv({ kind, copies, runs, withPeer }: CsvRequest): CsvTimes {
  const file = csvFile(kind, copies);
  let [ours, peer] = [Infinity, Infinity];
  for (let run = 0; run < runs; run++) {
    ours = Math.min(
      ours,
      timed(() => readMatrix(openCsv(file, 'table.csv'))),
    );
    if (withPeer)
      peer = Math.min(
        peer,
        timed(() => typedParse(file, run % 2 ? 'typedCols' : 'typedArrs')),
      );
  }
  check(file, copies);
  return { bytes: file.length, ours, peer };
}
