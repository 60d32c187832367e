import { useState } from 'react';
import type { NumberStyle } from '../../../language/display/number';
import type { CellWindow, Region } from '../../../language/display/sheet';
import type { GridView } from '../../../worker/values/view';
import { engine } from '../../state/engine/client';
import { contains, type Size } from './selection';
import { about, scopeOf, useAnswer } from './useAnswer';

const MARGIN: Size = { rows: 16, columns: 3 };

function widened(region: Region, times: number, limit: Size): Region {
  const row = Math.max(0, region.row - times * MARGIN.rows);
  const column = Math.max(0, region.column - times * MARGIN.columns);
  const rows = Math.min(limit.rows, region.row + region.rows + times * MARGIN.rows) - row;
  const columns = Math.min(limit.columns, region.column + region.columns + times * MARGIN.columns) - column;
  return { page: region.page, row, column, rows, columns };
}

function covers(window: Region, { page, row, column, rows, columns }: Region): boolean {
  return (
    window.page === page && contains(window, row, column) && contains(window, row + rows - 1, column + columns - 1)
  );
}

/** The cells in and around the region in view. Until they arrive it gives the last window that it had of this value. */
export function useWindow({ address, sheet }: GridView, inView: Region, style: NumberStyle): CellWindow {
  const needed = widened(inView, 1, sheet);
  const [region, setRegion] = useState(() => widened(inView, 3, sheet));
  if (!covers(region, needed)) setRegion(widened(inView, 3, sheet));
  const ready = [sheet.first, sheet.fractions].find((window) => window?.style === style && covers(window, needed));
  const key = ready ? undefined : `${scopeOf(address)} ${style} ${JSON.stringify(region)}`;
  const answer = useAnswer(key, () => engine().values.window(address, region, style));
  return ready ?? about(address, answer) ?? sheet.first;
}
