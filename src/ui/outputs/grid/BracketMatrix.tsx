// biome-ignore-all lint/a11y/useSemanticElements lint/a11y/useFocusableInteractive: an ARIA grid with one tab stop
import { type CSSProperties, type ReactElement, useEffect, useMemo } from 'react';
import { fitColumn, NO_FIT } from './alignment';
import { indices } from './axis';
import { GridCell } from './GridCell';
import { bracketWidth, type GridProps } from './layout';
import { useStatistics } from './useStatistics';
import { useWindow } from './useWindow';

/** An entry this much smaller than the largest is usually a zero with rounding error, and is set as faintly as one. */
const NEGLIGIBLE = 1e-13;

/** A small matrix as a textbook prints it. */
export function BracketMatrix({ view, label, page, style, heat, selecting }: GridProps): ReactElement {
  const { rows, columns, pages } = view.sheet;
  const window = useWindow(view, { page, row: 0, column: 0, rows, columns }, style);
  const statistics = useStatistics(view, window, false, heat);
  const fits = useMemo(() => indices(0, window.columns).map((j) => fitColumn(NO_FIT, window, j, false)), [window]);
  const width = useMemo(() => bracketWidth(window), [window]);
  const { rowLabels, columnLabels, re = [] } = window;
  const faintUpTo = NEGLIGIBLE * Math.max(0, ...Array.from(re, Math.abs).filter(Number.isFinite));
  const layout = { gridTemplateColumns: `repeat(${columns + (rowLabels ? 1 : 0)}, auto)`, '--matrix-width': width };
  const { sought, activeId, selection, gridProps } = selecting;
  useEffect(() => {
    if (sought) document.getElementById(activeId)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [sought, activeId]);

  return (
    <div className="matrix-frame">
      <div
        {...gridProps}
        role="grid"
        tabIndex={0}
        className="grid matrix"
        aria-label={label}
        aria-busy={window.page !== page || undefined}
        aria-activedescendant={selection && activeId}
        data-scalar={rows * columns * pages === 1 || undefined}
        data-row-labels={rowLabels && true}
        data-column-labels={columnLabels && true}
        style={layout as CSSProperties}
      >
        {columnLabels && (
          <div role="row" className="matrix-row">
            {indices(rowLabels ? -1 : 0, columns + (rowLabels ? 1 : 0)).map((column) => (
              <div key={column} role="columnheader" className="matrix-label" data-column={Math.max(column, 0)}>
                {columnLabels[column] || <span className="visually-hidden">{column < 0 ? 'Row' : column + 1}</span>}
              </div>
            ))}
          </div>
        )}
        {indices(0, rows).map((row) => (
          <div key={row} role="row" className="matrix-row">
            {rowLabels && (
              <div role="rowheader" className="matrix-label" data-row={row}>
                {rowLabels[row] || <span className="visually-hidden">{row + 1}</span>}
              </div>
            )}
            {fits.map((fit, column) => (
              <GridCell
                key={column}
                {...{ row, column, window, fit, faintUpTo, selecting }}
                heat={statistics.heat(column)}
              />
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
