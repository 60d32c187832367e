import type { CellWindow } from '../../../language/display/sheet';
import type { Bounds, ColumnSummary } from '../../../worker/values/summary';
import type { GridView } from '../../../worker/values/view';
import { engine } from '../../state/engine/client';
import { about, scopeOf, useAnswer } from './useAnswer';

interface Statistics {
  summary(column: number): ColumnSummary | undefined;
  /** The scale of the heat map in a column; undefined while it is off. */
  heat(column: number): Bounds | undefined;
}

/** Fetches what the summaries and the heat map need for the columns of a window. */
export function useStatistics(view: GridView, window: CellWindow, summary: boolean, heat: boolean): Statistics {
  const { address, sheet } = view;
  const { page, column: first, columns } = window;
  // Named columns hold different quantities, unless they name the rows too, as in a correlation matrix.
  const { rowLabels, columnLabels } = sheet.first;
  const byColumn = !!columnLabels && sheet.rows > 1 && String(rowLabels) !== String(columnLabels);
  const wanted = summary || (heat && byColumn);
  const summaries = about(
    address,
    useAnswer(wanted ? `${scopeOf(address)} ${page} ${first} ${columns}` : undefined, async () => {
      return { page, first, list: await engine().values.summaries(address, page, first, columns) };
    }),
  );
  const bounds = about(
    address,
    useAnswer(heat && !byColumn ? `${scopeOf(address)} bounds` : undefined, () => engine().values.bounds(address)),
  );
  const of = (column: number): ColumnSummary | undefined =>
    summaries?.page === page ? summaries.list?.[column - summaries.first] : undefined;
  return { summary: of, heat: (column) => (heat ? (byColumn ? of(column) : bounds) : undefined) };
}
