// A file of any format as one matrix.
import { UserError } from '../../core/user-error';
import { readMat } from '../../formats/mat/read';
import { asDense } from '../../formats/matrix';
import { readMatrixMarket } from '../../formats/mtx/read';
import { readNpy } from '../../formats/npy/read';
import { openData, openRows } from '../../formats/read';
import type { TableOptions } from '../../formats/table/options';
import { readMatrix } from '../../formats/table/read-matrix';
import type { Session } from '../../language/session';
import { numeric } from '../../language/values/construct';
import { fittingLabels } from '../../language/values/labels';
import type { Numeric } from '../../language/values/value';
import { readingProgress, tell } from './stored';

function readBinary(session: Session, bytes: Uint8Array, name: string, format: 'npy' | 'mtx' | 'mat'): Numeric {
  if (format === 'mtx') return numeric(asDense(readMatrixMarket(bytes, name, readingProgress(session, name)).matrix));
  if (format === 'npy') {
    const { array, warnings } = readNpy(bytes, name);
    for (const warning of warnings) session.warn(warning);
    return numeric(array, array.kind);
  }
  const { variables, warnings } = readMat(bytes, name);
  const [only] = variables.values();
  if (variables.size !== 1 || only.kind === 'cell' || only.kind === 'struct') {
    throw new UserError(`${name} does not hold just one matrix.`, 'Use load, which gives all of its variables.');
  }
  for (const warning of warnings) session.warn(warning);
  const array = asDense(only);
  return numeric(array, array.kind);
}

export function readMatrixFile(session: Session, name: string, options: TableOptions): Numeric {
  const { bytes, format } = openData(session.readFile(name), name);
  if (format !== 'text' && format !== 'workbook') {
    if (Object.keys(options).length === 0) return readBinary(session, bytes, name, format);
    throw new UserError(
      `${name} is a .${format} file, which is read whole and without options.`,
      'Use readmatrix with only its name, then pick columns by indexing.',
    );
  }
  const reading = readMatrix(openRows(bytes, name, options), options, readingProgress(session, name));
  tell(session, reading);
  const { matrix, headings } = reading;
  return numeric(matrix, 'double', fittingLabels(matrix.shape, headings.rows, headings.columns));
}
