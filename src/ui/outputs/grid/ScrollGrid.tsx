// biome-ignore-all lint/a11y/useSemanticElements lint/a11y/useFocusableInteractive: an ARIA grid with one tab stop
import { ChevronDown } from 'lucide-react';
import {
  type CSSProperties,
  type MouseEvent,
  type ReactElement,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from 'react';
import { aligned } from './alignment';
import { evenAxis, visibleOn } from './axis';
import { ColumnSummaryView } from './ColumnSummaryView';
import { columnAxis, fitOf, gutterWidth, measured, UNMEASURED } from './column-widths';
import { GridCell } from './GridCell';
import type { GridProps } from './layout';
import { revealing, trackLength } from './scroll-scale';
import { contains, type Place } from './selection';
import { useScaledScroll } from './useScaledScroll';
import { useStatistics } from './useStatistics';
import { useWindow } from './useWindow';

const ROW_HEIGHT = 1.625;
const SUMMARY_HEIGHT = 5;
/** Half a row shows that there is more. */
const ROWS_IN_VIEW = 12.5;
/** A sheet this short shows whole, which spares a scroll bar for a few rows. */
const MOST_UNSCROLLED = 20;

function keepSelection(event: MouseEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

const rem = (length: number): string => `${length}rem`;
const ordinal = (index: number): string => (index + 1).toLocaleString('en-US');

interface Props extends GridProps {
  readonly summary: boolean;
  /** Gives each column's heading a button for its menu. */
  readonly onMenu?: (column: number) => void;
}

/** A sheet of any size. Only the cells in view exist, on a pane that stays put while the track scrolls under it. */
export function ScrollGrid(props: Props): ReactElement {
  const { view, label, page, style, heat, summary, selecting, onMenu } = props;
  const { sheet } = view;
  const scroller = useRef<HTMLDivElement>(null);
  const [seen, setSeen] = useState({
    view,
    window: sheet.first,
    style,
    measures: measured(UNMEASURED, sheet, sheet.first),
  });

  const headed = ['numbers', 'table', 'items'].includes(sheet.content) || !!sheet.first.columnLabels;
  const top = headed ? ROW_HEIGHT + (summary ? SUMMARY_HEIGHT : 0) : 0;
  const left = gutterWidth(seen.measures, sheet);
  const down = evenAxis(sheet.rows, ROW_HEIGHT);
  const across = columnAxis(seen.measures, sheet, summary, !!onMenu);
  const content = { x: left + across.start(sheet.columns), y: top + down.start(sheet.rows) };
  const height = top + ROW_HEIGHT * (sheet.rows > MOST_UNSCROLLED ? ROWS_IN_VIEW : sheet.rows);
  const scroll = useScaledScroll(scroller, content, { x: Math.min(content.x, 60), y: height });
  const { offset } = scroll;
  const body = { x: Math.max(scroll.view.x - left, 1), y: Math.max(scroll.view.y - top, 1) };
  const rows = visibleOn(down, offset.y, body.y);
  const columns = visibleOn(across, offset.x, body.x);
  const inView = { page, row: rows[0], column: columns[0], rows: rows.length, columns: columns.length };

  const fetched = useWindow(view, inView, style);
  if (fetched !== seen.window) {
    const before = seen.view === view && seen.style === fetched.style ? seen.measures : UNMEASURED;
    setSeen({ view, window: fetched, style: fetched.style, measures: measured(before, sheet, fetched) });
  }
  const window = fetched.page === page ? fetched : undefined;
  const statistics = useStatistics(view, fetched, summary, heat);

  const { sought, selection, activeId, gridProps } = selecting;
  const reveal = useEffectEvent(({ row, column }: Place): void =>
    scroll.moveTo({
      x: revealing(offset.x, across.start(column), across.start(column + 1), body.x),
      y: revealing(offset.y, down.start(row), down.start(row + 1), body.y),
    }),
  );
  useEffect(() => sought && reveal(sought), [sought]);

  const slots = columns.map(
    (column): CSSProperties => ({
      left: rem(left + across.start(column) - offset.x),
      width: rem(across.start(column + 1) - across.start(column)),
    }),
  );
  const gutter = { width: rem(left) };
  const activeShows = selection && contains(inView, selection.active.row, selection.active.column);
  return (
    <div
      {...gridProps}
      ref={scroller}
      role="grid"
      tabIndex={0}
      className="grid sheet"
      aria-label={label}
      aria-rowcount={sheet.rows + Number(headed)}
      aria-colcount={sheet.columns + 1}
      aria-activedescendant={activeShows ? activeId : undefined}
      data-content={sheet.content}
      style={sheet.rows > MOST_UNSCROLLED ? { maxHeight: rem(height + 0.75), overflowY: 'scroll' } : undefined}
      onScroll={scroll.onScroll}
    >
      <div style={{ width: rem(trackLength(content.x)), height: rem(trackLength(content.y)) }}>
        <div className="sheet-pane" style={{ width: rem(scroll.view.x), height: rem(scroll.view.y) }}>
          {headed && (
            <div role="row" aria-rowindex={1} className="sheet-row sheet-head" style={{ height: rem(top) }}>
              <div role="columnheader" aria-colindex={1} className="sheet-gutter" style={gutter}>
                <span className="visually-hidden">Row</span>
              </div>
              {columns.map((column, k) => {
                const name = fetched.columnLabels?.[column - fetched.column];
                // A column's number stands over the units of its entries.
                const pad =
                  name || summary || fetched.im ? '' : aligned('0', fitOf(seen.measures, sheet, column)).afterReal;
                const facts = summary && statistics.summary(column);
                return (
                  <div
                    key={column}
                    role="columnheader"
                    aria-colindex={column + 2}
                    className="sheet-heading"
                    data-column={column}
                    data-type={fetched.columnTypes?.[column - fetched.column]}
                    data-current={column === selection?.active.column || undefined}
                    title={name && `${name} (column ${ordinal(column)})`}
                    style={slots[k]}
                  >
                    <div className={name ? 'sheet-name' : undefined} data-pad={pad || undefined}>
                      {name || ordinal(column)}
                    </div>
                    {onMenu && (
                      <button
                        type="button"
                        className="sheet-menu"
                        tabIndex={-1}
                        aria-haspopup="menu"
                        aria-label={`Explore ${name || `column ${ordinal(column)}`}`}
                        onMouseDown={keepSelection}
                        onClick={() => onMenu(column)}
                      >
                        <ChevronDown aria-hidden />
                      </button>
                    )}
                    {facts && <ColumnSummaryView summary={facts} />}
                  </div>
                );
              })}
            </div>
          )}
          {rows.map((row, k) => {
            const name = fetched.rowLabels?.[row - fetched.row];
            return (
              <div
                key={k}
                role="row"
                aria-rowindex={row + 1 + Number(headed)}
                className="sheet-row"
                style={{ top: rem(top + down.start(row) - offset.y), height: rem(ROW_HEIGHT) }}
              >
                <div
                  role="rowheader"
                  aria-colindex={1}
                  className={name ? 'sheet-gutter sheet-name' : 'sheet-gutter'}
                  data-row={row}
                  data-current={row === selection?.active.row || undefined}
                  title={name}
                  style={gutter}
                >
                  {name || ordinal(row)}
                </div>
                {columns.map((column, j) => (
                  <GridCell
                    key={column}
                    {...{ row, column, window, selecting }}
                    fit={fitOf(seen.measures, sheet, column)}
                    heat={statistics.heat(column)}
                    position={column + 2}
                    style={slots[j]}
                  />
                ))}
              </div>
            );
          })}
        </div>
      </div>
    </div>
  );
}
