import type { ReactElement } from 'react';
import { counted } from '../../../core/user-error';
import type { TablePreview } from '../../../worker/import/inspect';

interface Props {
  readonly table: TablePreview;
  /** Indices of columns, ascending. */
  readonly ticked: readonly number[];
  readonly onTick: (ticked: readonly number[]) => void;
}

const MOST_TITLES = 3;

export function PreviewTable({ table, ticked, onTick }: Props): ReactElement {
  const { columns, rows, rowCount, titles, sheets } = table;
  const shown = columns.slice(0, rows[0].entries.length);
  const hasLabels = rows[0].label !== undefined;
  const span = shown.length + Number(hasLabels);
  const on = new Set(ticked);
  const toggle = (index: number): void =>
    onTick([...columns.keys()].filter((each) => on.has(each) !== (each === index)));
  const rest = [
    ...(rowCount > rows.length ? [counted(rowCount - rows.length, 'more row')] : []),
    ...(columns.length > shown.length ? [counted(columns.length - shown.length, 'more column')] : []),
  ];
  return (
    <div className="import-table">
      <table aria-label="The first rows, as they will be read">
        <thead>
          <tr>
            <th scope="col">
              <input
                type="checkbox"
                aria-label="All columns"
                checked={on.size === columns.length}
                ref={(box) => {
                  if (box) box.indeterminate = on.size > 0 && on.size < columns.length;
                }}
                onChange={({ target }) => onTick(target.checked ? [...columns.keys()] : [])}
              />
            </th>
            {hasLabels && (
              <th scope="col" data-content="labels">
                <small>row labels</small>
              </th>
            )}
            {shown.map(({ heading, content, field }, index) => (
              <th key={field} scope="col" data-content={content} data-off={!on.has(index) || undefined}>
                <label>
                  <input type="checkbox" checked={on.has(index)} onChange={() => toggle(index)} />
                  <span>{heading || `Column ${index + 1}`}</span>
                </label>
                {content !== 'numbers' && <small>{on.has(index) ? `${content}, read as NaN` : content}</small>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {titles.slice(-MOST_TITLES).map(({ line, text }) => (
            <tr key={line} className="import-skipped">
              <th scope="row">{line}</th>
              <td colSpan={span}>
                <small>skipped</small> {text}
              </td>
            </tr>
          ))}
          {rows.map(({ line, label, entries }) => (
            <tr key={line}>
              <th scope="row" title={`${sheets ? 'Row' : 'Line'} ${line} of the file`}>
                {line}
              </th>
              {hasLabels && <td data-content="labels">{label}</td>}
              {shown.map(({ field, content }, index) => {
                const { text, kind } = entries[index];
                return (
                  <td key={field} data-content={content} data-kind={kind} data-off={!on.has(index) || undefined}>
                    {kind === 'stray' ? <mark title="Not a number, so it is NaN">{text}</mark> : text}
                  </td>
                );
              })}
            </tr>
          ))}
          {rest.length > 0 && (
            <tr className="import-skipped">
              <td />
              <td colSpan={span}>and {rest.join(' and ')}</td>
            </tr>
          )}
        </tbody>
      </table>
    </div>
  );
}
