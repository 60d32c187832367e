// Workbooks, and CSV files of more than numbers. They load when first asked for.
import { whenLoaded } from '../../core/deferred';
import { type TableStyle, writeTableCsv } from '../../formats/csv/write-table';
import { writeTableWorkbook, writeWorkbook } from '../../formats/xlsx/write';
import { toDoubles } from '../../language/values/convert';
import type { Value } from '../../language/values/value';
import { storedTable } from '../../library/files/stored-table';
import { checkWrittenOut } from './export';

export function tableAsCsv(value: Value, style: TableStyle): Blob {
  return new Blob([writeTableCsv(storedTable(value), style)], { type: 'text/csv' });
}

export async function valueAsWorkbook(value: Value, isTable: boolean): Promise<Blob> {
  checkWrittenOut(value, 'xlsx');
  const labels = 'labels' in value ? value.labels : undefined;
  const write = (): Uint8Array<ArrayBuffer> =>
    isTable ? writeTableWorkbook(storedTable(value)) : writeWorkbook(toDoubles(value, 'A workbook'), labels);
  return new Blob([await whenLoaded(write)], {
    type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  });
}
