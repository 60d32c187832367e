import { elementCount, type Shape } from '../../core/array/shape';
import { hasNumberEntries } from '../../language/display/block';
import type { DisplayFormat } from '../../language/display/format';
import type { CellWindow, SheetLayout } from '../../language/display/sheet';
import { displayText } from '../../language/display/text';
import { isText, variablesOf } from '../../language/values/convert';
import { PRECEDENCE } from '../../language/values/special';
import { className, isNumeric, type Value } from '../../language/values/value';
import type { Handle } from '../protocol';
import { sheetOf, windowOf } from './sheet';
import { canSummarize } from './summary';

/** Steps into a cell array or struct, by the zero-based place in its grid. */
type ItemPath = readonly (readonly [row: number, column: number, page: number])[];

/** Names a held value, or a value inside it. */
export interface ValueAddress {
  readonly handle: Handle;
  readonly path: ItemPath;
}

/** All that the page needs to draw a value at once, even while the worker is busy. */
export interface ValueView {
  readonly address: ValueAddress;
  readonly shape: Shape;
  readonly className: string;
  /** Such as 'complex' or 'sparse'. */
  readonly traits: readonly string[];
  readonly format: DisplayFormat;
  /** True if it can be written to a file as a matrix. */
  readonly writable: boolean;
  readonly summarizable: boolean;
  /** True for a table or a plain matrix, whose columns have menus. */
  readonly explorable: boolean;
  readonly searchable: boolean;
  /** Absent for a value that is not shown as a grid. */
  readonly sheet?: SheetLayout & {
    readonly first: CellWindow;
    /** The same cells as fractions, for a small matrix, which then does not flicker while a slider moves it. */
    readonly fractions?: CellWindow;
  };
  /** Shown where there is neither a sheet nor an exhibit. */
  readonly text?: string;
}

export type GridView = ValueView & Required<Pick<ValueView, 'sheet'>>;

/** Enough to fill a grid on a wide screen. */
const FIRST_REGION = { page: 0, row: 0, column: 0, rows: 32, columns: 32 };
const MOST_READY_FRACTIONS = 100;
/** Columns, each of which a step's dialog lists. */
const MOST_EXPLORED = 5000;
/** Entries, where each has to be computed or written out to be searched. */
const MOST_SEARCHED = 1_000_000;

export function traitsOf(value: Value): string[] {
  if (value.kind === 'special') return value.trait ? [value.trait] : [];
  return isNumeric(value) && value.im ? ['complex'] : [];
}

function plainText(value: Value, format: DisplayFormat): string {
  const quoted = isText(value) || elementCount(value.shape) === 0;
  return (
    quoted ? displayText(value, '', format).replace(/^ =\s+/, '') : displayText(value, undefined, format)
  ).trimEnd();
}

export function viewOf(value: Value, format: DisplayFormat, handle: Handle, path: ItemPath = []): ValueView {
  const sheet = sheetOf(value);
  const numbers =
    value.kind === 'special'
      ? value.index !== undefined && value.precedence < PRECEDENCE.object && !value.holdsUnknowns?.()
      : isNumeric(value) && value.kind !== 'char';
  const plainMatrix = value.kind === 'double' && !value.im && value.shape.length === 2;
  const common = {
    address: { handle, path },
    shape: value.shape,
    className: className(value),
    traits: traitsOf(value),
    format,
    summarizable: value.shape[0] > 1 && (hasNumberEntries(value) ? canSummarize(value) : !!sheet?.column),
    explorable: !!sheet && sheet.rows > 1 && sheet.columns <= MOST_EXPLORED && (plainMatrix || !!variablesOf(value)),
    searchable: !!sheet && (plainMatrix || !!sheet.column || elementCount(value.shape) <= MOST_SEARCHED),
    writable: numbers || sheet?.content === 'numbers',
  };
  if (!sheet) return { ...common, text: plainText(value, format) };
  const { content, rows, columns, pages } = sheet;
  const small = content === 'numbers' && rows * columns <= MOST_READY_FRACTIONS;
  const fractions = small ? windowOf(sheet, FIRST_REGION, 'rat') : undefined;
  const first = windowOf(sheet, FIRST_REGION, format);
  return { ...common, sheet: { content, rows, columns, pages, first, fractions } };
}
