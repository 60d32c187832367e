import { holding } from '../../core/array/budget';
import { dense } from '../../core/array/dense';
import { counted } from '../../core/user-error';
import type { Frame } from '../runtime/frame';
import { failure, located } from '../runtime/run-error';
import type { Unit } from '../runtime/unit';
import type { MatrixLiteral } from '../syntax/tree';
import { concatenate } from '../values/concatenate';
import { cellArray, numeric } from '../values/construct';
import { settled } from '../values/convert';
import { box, type Operand, unbox } from '../values/operand';
import { share } from '../values/sharing';
import { compileList } from './access';
import type { Evaluate } from './code';

/** `[[1,2],[3,4]]` is legal, and is a row where a NumPy user expects two rows. */
function numpyWarning({ rows, cell }: MatrixLiteral, unit: Unit): string | undefined {
  if (cell || rows.length !== 1 || rows[0].length < 2) return undefined;
  const inner = rows[0].map((entry) =>
    entry.type === 'matrix' && !entry.cell && entry.rows.length === 1 ? entry.rows[0] : [],
  );
  if (inner.some(({ length }) => length < 2 || length !== inner[0].length)) return undefined;
  if (!unit.textOf({ start: rows[0][0].end, end: rows[0][1].start }).includes(',')) return undefined;
  const fixed = `[${inner.map((row) => row.map((entry) => unit.textOf(entry)).join(' ')).join('; ')}]`;
  return `Nested brackets join into one long row here, unlike in NumPy.\nFor a matrix, separate the rows with semicolons: ${fixed.length <= 60 ? fixed : '[1 2; 3 4]'}.`;
}

function plainNumbers(rows: readonly (readonly Operand[])[]): Operand | undefined {
  const [m, n] = [rows.length, rows[0].length];
  if (n === 0 || !rows.every((row) => row.length === n && row.every((entry) => typeof entry === 'number')))
    return undefined;
  const re = new Float64Array(m * n);
  for (let i = 0; i < m; i++) for (let j = 0; j < n; j++) re[i + j * m] = rows[i][j] as number;
  return unbox(numeric(dense([m, n], re)));
}

function evaluateRows(rows: readonly ReturnType<typeof compileList>[], frame: Frame): Operand[][] {
  const entries: Operand[][] = [];
  return holding(entries, () => {
    for (let k = 0; k < rows.length; k++) entries.push(rows[k](frame));
    return entries;
  });
}

function compileCell(node: MatrixLiteral, unit: Unit): Evaluate {
  const rows = node.rows.map((row) => compileList(row, unit));
  const site = unit.site(node);
  return (frame) => {
    const cells = evaluateRows(rows, frame).map((items) => cellArray([1, items.length], items.map(box)));
    try {
      const stored = cells.map(({ shape, items }) =>
        cellArray(
          shape,
          items.map((item) => share(settled(item))),
        ),
      );
      return cells.length === 0 ? cellArray([0, 0], []) : concatenate(stored, 0, (k) => `row ${k + 1}`);
    } catch (error) {
      throw located(error, site);
    }
  };
}

export function compileMatrix(node: MatrixLiteral, unit: Unit): Evaluate {
  if (node.cell) return compileCell(node, unit);
  const rows = node.rows.map((row) => compileList(row, unit));
  const rowSpans = node.rows.map((row) => ({ start: row[0].start, end: row[row.length - 1].end }));
  const rowSites = node.rows.map((row, k) => unit.site(rowSpans[k], row));
  const rowNames = node.rows.map((row, k) =>
    row.length === 1 && row[0].type === 'name' ? row[0].name : `row ${k + 1}`,
  );
  const site = { ...unit.site(node), argumentNames: rowNames };
  const warning = numpyWarning(node, unit);
  const joinRow = ({ interpreter }: Frame, entries: readonly Operand[], k: number): Operand => {
    if (entries.length === 1) return entries[0];
    const named = entries.length === node.rows[k].length;
    return interpreter.callLibrary('horzcat', entries, 1, named ? rowSites[k] : unit.site(rowSpans[k]))[0];
  };
  const join = (frame: Frame, entries: readonly (readonly Operand[])[]): Operand => {
    if (warning) frame.interpreter.host.warn(warning);
    const quick = plainNumbers(entries);
    if (quick !== undefined) return quick;
    const ragged = entries.findIndex((row) => row.length !== entries[0].length);
    if (ragged > 0 && entries.every((row) => row.length > 0 && row.every((entry) => typeof entry === 'number'))) {
      const message = `Row ${ragged + 1} has ${counted(entries[ragged].length, 'entry', 'entries')} but row 1 has ${entries[0].length}.`;
      throw failure(
        rowSites[ragged],
        message,
        'Every row needs the same number. Mind the spaces: [1 -2] is two entries, [1 - 2] is one.',
      );
    }
    const joined = entries.map((row, k) => joinRow(frame, row, k));
    return joined.length === 1 ? joined[0] : frame.interpreter.callLibrary('vertcat', joined, 1, site)[0];
  };
  return (frame) => join(frame, evaluateRows(rows, frame));
}
