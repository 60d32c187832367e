// Columns only ever widen as more of a value is seen, so scrolling does not make them jitter. Lengths are in rem.
import type { CellWindow, SheetLayout } from '../../../language/display/sheet';
import { type ColumnFit, fitColumn, fitLength, NO_FIT } from './alignment';
import { type Axis, evenAxis, unevenAxis } from './axis';

/** A sheet with more columns than this gives them all one width. */
const MOST_UNEVEN = 32;
const CHARACTER = 0.53;
const PADDING = 1.4;
const LONGEST_LABEL = 22;
const LONGEST_TEXT = 64;
/** Room for an entry such as 1.2345e-04, which a long column of decimals is likely to meet. */
const EXPONENT_LENGTH = 9;
/** In characters: the room for a heading's button. */
const MENU_LENGTH = 2;
const SUMMARY_WIDTH = 8;

interface Measures {
  /** One for each column, or one for all. */
  readonly fits: readonly ColumnFit[];
  readonly labels: readonly number[];
  readonly rowLabel: number;
}

export const UNMEASURED: Measures = { fits: [], labels: [], rowLabel: 0 };

const slotOf = (sheet: SheetLayout, column: number): number => (sheet.columns > MOST_UNEVEN ? 0 : column);

export function measured(before: Measures, sheet: SheetLayout, window: CellWindow): Measures {
  const [fits, labels] = [[...before.fits], [...before.labels]];
  for (let j = 0; j < window.columns; j++) {
    const slot = slotOf(sheet, window.column + j);
    fits[slot] = fitColumn(fits[slot] ?? NO_FIT, window, j, true);
    labels[slot] = Math.max(labels[slot] ?? 0, window.columnLabels?.[j].length ?? 0);
  }
  return { fits, labels, rowLabel: Math.max(before.rowLabel, ...(window.rowLabels ?? []).map(({ length }) => length)) };
}

export function fitOf({ fits }: Measures, sheet: SheetLayout, column: number): ColumnFit {
  return fits[slotOf(sheet, column)] ?? NO_FIT;
}

/** In sixteenths, so that rules fall on whole pixels. */
function widthOf(characters: number): number {
  return Math.ceil((characters * CHARACTER + PADDING) * 16) / 16;
}

export function columnAxis(measures: Measures, sheet: SheetLayout, summary: boolean, menus: boolean): Axis {
  const width = (column: number): number => {
    const fit = fitOf(measures, sheet, column);
    const entries = Math.max(Math.min(fitLength(fit), LONGEST_TEXT), fit.tail.some(Boolean) ? EXPONENT_LENGTH : 2);
    const label =
      Math.min(measures.labels[slotOf(sheet, column)] ?? 0, LONGEST_LABEL) * 0.88 + (menus ? MENU_LENGTH : 0);
    const number = sheet.columns.toLocaleString('en-US').length - 1;
    return Math.max(widthOf(Math.max(entries, label, number)), summary ? SUMMARY_WIDTH : 0);
  };
  if (sheet.columns > MOST_UNEVEN) return evenAxis(sheet.columns, width(0));
  return unevenAxis(Array.from({ length: sheet.columns }, (_, column) => width(column)));
}

export function gutterWidth({ rowLabel }: Measures, sheet: SheetLayout): number {
  return widthOf(Math.max(Math.min(rowLabel, LONGEST_LABEL) * 0.9, sheet.rows.toLocaleString('en-US').length * 0.8));
}
