import type { NumberStyle } from '../../../language/display/number';
import type { CellWindow } from '../../../language/display/sheet';
import type { GridView } from '../../../worker/values/view';
import { fitColumn, fitLength, NO_FIT } from './alignment';
import { indices } from './axis';
import type { Selecting } from './useSelection';

/** What the two layouts of a grid, in brackets and scrolling, are given. */
export interface GridProps {
  readonly view: GridView;
  readonly label: string;
  readonly page: number;
  readonly style: NumberStyle;
  readonly heat: boolean;
  readonly selecting: Selecting;
}

/** In em: a figure, a letter of a label, the space around an entry, and a matrix that smaller type can still fit on a page. */
const WIDTHS = { figure: 0.62, letter: 0.48, gap: 1.2, most: 64 };

/** About how wide a window is in brackets, in em. */
export function bracketWidth(window: CellWindow): number {
  const labelWidth = (label = ''): number => label.length * WIDTHS.letter;
  const columns = indices(0, window.columns).map((j) =>
    Math.max(fitLength(fitColumn(NO_FIT, window, j, false)) * WIDTHS.figure, labelWidth(window.columnLabels?.[j])),
  );
  const gutter = window.rowLabels ? [Math.max(...window.rowLabels.map((label) => labelWidth(label)))] : [];
  return [...gutter, ...columns].reduce((sum, width) => sum + width + WIDTHS.gap, 0.5);
}

/** True for a matrix that a textbook would print whole. Named columns of more than a dozen rows read as a data table. */
export function fitsInBrackets({ sheet }: GridView): boolean {
  const small = sheet.rows <= (sheet.first.columnLabels ? 12 : 20) && sheet.columns <= 20;
  return sheet.content === 'numbers' && small && bracketWidth(sheet.first) <= WIDTHS.most;
}
