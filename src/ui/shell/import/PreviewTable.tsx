import type { ReactElement, ReactNode } from 'react';
import { counted } from '../../../core/user-error';
import { columnCode } from '../../../formats/table/findings';
import type { Choices, TablePreview } from '../../../worker/import/inspect';

interface Props {
  readonly table: TablePreview;
  /** Indices of columns, ascending. */
  readonly ticked: readonly number[];
  readonly onTick: (ticked: readonly number[]) => void;
  readonly onChange: (change: Choices) => void;
}

const MOST_TITLES = 5;

function Pick({ label, onPick, children }: { label: string; onPick?: () => void; children: ReactNode }): ReactElement {
  return (
    <button type="button" className="import-pick" title={label} aria-label={label} onClick={onPick}>
      {children}
    </button>
  );
}

/** What a column of a table is read as. */
function KindChoice({
  table,
  index,
  onChange,
}: {
  table: TablePreview;
  index: number;
  onChange: Props['onChange'];
}): ReactElement {
  const { heading, content } = table.columns[index];
  const code = [columnCode(table.columns, index)];
  return (
    <select
      aria-label={`Kind of ${heading || `column ${index + 1}`}`}
      value={content}
      onChange={({ target }) => onChange(target.value === 'text' ? { textColumns: code } : { numberColumns: code })}
    >
      {[...new Set([content, 'numbers', 'text'])].map((kind) => (
        <option key={kind}>{kind}</option>
      ))}
    </select>
  );
}

export function PreviewTable({ table, ticked, onTick, onChange }: Props): ReactElement {
  const { form, columns, firstField, rows, rowCount, titles, sheets, settings } = table;
  const shown = columns.slice(0, rows[0]?.entries.length);
  const hasLabels = rows[0]?.label !== undefined;
  const span = shown.length + Number(hasLabels);
  const noun = sheets ? 'row' : 'line';
  const on = new Set(ticked);
  const toggle = (index: number): void =>
    onTick([...columns.keys()].filter((each) => on.has(each) !== (each === index)));
  const rest = [
    ...(rowCount > rows.length ? [counted(rowCount - rows.length, 'more row')] : []),
    ...(columns.length > shown.length ? [counted(columns.length - shown.length, 'more column')] : []),
  ];
  // The whole row takes a click, and the button in it serves the keyboard.
  const pickable = (line: number, cells: ReactNode, className?: string): ReactElement => (
    <tr key={line} className={className} data-pickable onClick={() => onChange({ headingLine: line })}>
      <th scope="row">
        <Pick label={`Take the headings from ${noun} ${line}`}>{line}</Pick>
      </th>
      {cells}
    </tr>
  );
  return (
    <>
      <div className="import-table">
        <table aria-label="The first rows, as they will be read">
          <thead>
            <tr>
              <th scope="col">
                <span className="import-heading">
                  <input
                    type="checkbox"
                    aria-label="All columns"
                    checked={on.size === columns.length}
                    ref={(box) => {
                      if (box) box.indeterminate = on.size > 0 && on.size < columns.length;
                    }}
                    onChange={({ target }) => onTick(target.checked ? [...columns.keys()] : [])}
                  />
                </span>
                {Boolean(settings.headingLine) && (
                  <small>
                    <Pick
                      label={`Read ${noun} ${settings.headingLine} as data`}
                      onPick={() => onChange({ headingLine: 0 })}
                    >
                      {settings.headingLine}
                    </Pick>
                  </small>
                )}
              </th>
              {hasLabels && (
                <th scope="col" data-content="labels">
                  <small className="import-heading">
                    <Pick label="Make the row labels an ordinary column" onPick={() => onChange({ labelColumn: 0 })}>
                      row labels
                    </Pick>
                  </small>
                </th>
              )}
              {shown.map(({ heading, content, field }, index) => {
                const name = heading || `Column ${index + 1}`;
                return (
                  <th key={field} scope="col" data-content={content} data-off={!on.has(index) || undefined}>
                    <span className="import-heading">
                      <input type="checkbox" aria-label={name} checked={on.has(index)} onChange={() => toggle(index)} />
                      <Pick
                        label={`Take the row labels from ${name}`}
                        onPick={() => onChange({ labelColumn: field - firstField + 1 })}
                      >
                        {name}
                      </Pick>
                    </span>
                    {form === 'table' ? (
                      <KindChoice table={table} index={index} onChange={onChange} />
                    ) : (
                      content !== 'numbers' && <small>{on.has(index) ? `${content}, read as NaN` : content}</small>
                    )}
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {titles.slice(-MOST_TITLES).map(({ line, text }) =>
              pickable(
                line,
                <td colSpan={span}>
                  <small>skipped</small> {text}
                </td>,
                'import-skipped',
              ),
            )}
            {rows.map(({ line, label, entries }) =>
              pickable(
                line,
                <>
                  {hasLabels && <td data-content="labels">{label}</td>}
                  {shown.map(({ field, content }, index) => {
                    const { text, kind } = entries[index];
                    const fault = content === 'numbers' ? 'Not a number, so it is NaN' : 'Not a date, so it is missing';
                    return (
                      <td key={field} data-content={content} data-kind={kind} data-off={!on.has(index) || undefined}>
                        {kind === 'stray' ? <mark title={fault}>{text}</mark> : text}
                      </td>
                    );
                  })}
                </>,
              ),
            )}
            {rest.length > 0 && (
              <tr className="import-skipped">
                <td />
                <td colSpan={span}>and {rest.join(' and ')}</td>
              </tr>
            )}
          </tbody>
        </table>
      </div>
      <p className="import-tip">Click a row to make it the headings, or a column's name to make it the row labels.</p>
    </>
  );
}
