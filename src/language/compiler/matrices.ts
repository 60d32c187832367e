import { holding } from '../../core/array/budget';
import { dense } from '../../core/array/dense';
import { temporaryEntries } from '../../core/array/temporaries';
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
import { compileList, mayBeList } from './access';
import type { Evaluate } from './code';
import { compileExpression } from './expressions';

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

export function plainNumbers(rows: readonly (readonly Operand[])[]): Operand | undefined {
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

type Join = (frame: Frame, entries: readonly (readonly Operand[])[]) => Operand;

/** Joins the evaluated entries of a matrix, row by row. */
export function compileJoin(node: MatrixLiteral, unit: Unit): Join {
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
  return (frame, entries) => {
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
}

/** For a matrix with one value in each place, as in `[x; y; z]`: most often they are all numbers. */
function compileGrid(node: MatrixLiteral, unit: Unit, join: Join): Evaluate {
  const [m, n] = [node.rows.length, node.rows[0].length];
  const parts = node.rows.flat().map((entry) => compileExpression(entry, unit));
  const offsets = parts.map((_, k) => Math.floor(k / n) + (k % n) * m);
  const shape = [m, n];
  const joinFrom = (frame: Frame, re: Float64Array, position: number, first: Operand): Operand => {
    const values: Operand[] = [...offsets.slice(0, position).map((offset) => re[offset]), first];
    holding(values, () => {
      for (let k = position + 1; k < parts.length; k++) values.push(parts[k](frame));
    });
    return join(
      frame,
      node.rows.map((_, i) => values.slice(i * n, (i + 1) * n)),
    );
  };
  return (frame) => {
    const re = temporaryEntries(parts.length);
    for (let k = 0; k < parts.length; k++) {
      const entry = parts[k](frame);
      if (typeof entry !== 'number') return joinFrom(frame, re, k, entry);
      re[offsets[k]] = entry;
    }
    return unbox(numeric({ shape, re }));
  };
}

export function compileMatrix(node: MatrixLiteral, unit: Unit): Evaluate {
  if (node.cell) return compileCell(node, unit);
  const join = compileJoin(node, unit);
  if (node.rows.every((row) => row.length === node.rows[0].length && !row.some(mayBeList)))
    return compileGrid(node, unit, join);
  const rows = node.rows.map((row) => compileList(row, unit));
  return (frame) => join(frame, evaluateRows(rows, frame));
}
