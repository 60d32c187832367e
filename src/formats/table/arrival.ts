// What a dropped file becomes: a matrix if it holds numbers alone or numbers with row labels, and otherwise a table.
import { UserError } from '../../core/user-error';
import type { Form } from './findings';
import { areNames, startsWithDates, startsWithNames } from './lookalikes';
import type { Progress, TableOptions } from './options';
import { type MatrixReading, readMatrix } from './read-matrix';
import { readTable, suggestedReading, type TableReading } from './read-table';
import type { RowSource } from './rows';
import { Scan } from './scan';

export interface Arrival {
  readonly reading: MatrixReading | TableReading;
  /** The options that were added to those given. */
  readonly added: TableOptions;
}

/** The option that makes a first column of names the row labels, where it would not be by itself. */
function labelling({ sample, firstField, labelField, options, layout }: Scan): TableOptions {
  const isOpen = labelField < 0 && options.labelColumn === undefined && layout.width > firstField + 1;
  return isOpen && startsWithNames(sample, firstField) ? { labelColumn: 1 } : {};
}

/** Undefined if a matrix would lose something. */
function asMatrix(scan: Scan, progress: Progress): Arrival | undefined {
  const { source, options, layout, sample } = scan;
  const added = labelling(scan);
  const labelField = added.labelColumn ? scan.firstField : scan.labelField;
  const fields = Array.from({ length: layout.width }, (_, field) => field).filter((field) => field !== labelField);
  if (options.textColumns || fields.some((field) => suggestedReading(scan, field) !== 'number')) return undefined;
  if (sample.length === 0 || (!options.labelColumn && startsWithDates(sample, labelField))) return undefined;
  try {
    const reading = readMatrix(source, { ...options, ...added }, progress);
    const isWhole = !reading.losesKinds && (!added.labelColumn || areNames(reading.headings.rows ?? []));
    return isWhole ? { reading, added } : undefined;
  } catch (error) {
    // As a table it is either read, or refused for the same reason.
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** `form` overrules the choice. */
export function readArrival(
  source: RowSource,
  options: TableOptions,
  form: Form | undefined,
  progress: Progress,
): Arrival {
  if (form === 'matrix') {
    const added = labelling(new Scan(source, options, progress));
    return { reading: readMatrix(source, { ...options, ...added }, progress), added };
  }
  const matrix = form ? undefined : asMatrix(new Scan(source, options, progress), progress);
  return matrix ?? { reading: readTable(source, options, progress), added: {} };
}
