import { CircleAlert, TriangleAlert } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { counted } from '../../../core/user-error';
import { byteText } from '../../../formats/size-limit';
import { mergedOptions } from '../../../formats/table/options';
import type { Choices } from '../../../worker/import/inspect';
import { StaticCode } from '../../cells/editor/StaticCode';
import { nameFault } from '../../cells/matrix-cell/entries';
import { Button } from '../../kit/Button';
import { Dialog } from '../../kit/Dialog';
import { PreviewTable } from './PreviewTable';
import { ReadingOptions } from './ReadingOptions';
import { firstTicks, readingCode, settledOptions } from './reading-code';
import type { PreviewRequest } from './state';
import { useInspection } from './useInspection';
import './preview.css';

/** What was said about rows or columns lapses when they may become other ones. */
function revised(chosen: Choices, change: Choices): Choices {
  if ('sheet' in change) return { form: chosen.form, ...change };
  const { numberColumns, textColumns, ...rest } = chosen;
  if ('headingLine' in change) return { ...rest, headerLines: undefined, ...change };
  if ('headerLines' in change) return { ...rest, headingLine: undefined, ...change };
  const movesColumns = ['delimiter', 'encoding', 'labelColumn', 'form'].some((option) => option in change);
  return mergedOptions(movesColumns ? rest : chosen, change);
}

export default function PreviewDialog({ file, first, suggestedName, decide }: PreviewRequest): ReactElement {
  const [name, setName] = useState(suggestedName);
  const [history, setHistory] = useState<readonly Choices[]>([{}]);
  const [chosen, earlier] = history.toReversed();
  const choose = (change: Choices): void => setHistory([...history, revised(chosen, change)]);
  const { found, fraction } = useInspection(file, first, chosen);
  const table = found.kind === 'table' ? found : undefined;
  // Ticks hold for as long as other options give the same columns.
  const layout = JSON.stringify(table?.form === 'table' ? table.columns.map(({ field }) => field) : table?.columns);
  const [ticks, setTicks] = useState<{ layout: string; ticked: readonly number[] }>();
  const ticked = ticks && ticks.layout === layout ? ticks.ticked : table ? firstTicks(table) : [];
  const options = table && settledOptions(table, chosen, ticked);
  const warnings = table?.warnings.filter(({ option }) => option !== 'columns') ?? [];
  const fault = nameFault(name) ?? (table && ticked.length === 0 ? 'Tick at least one column.' : undefined);
  const isReady = options && !fault && fraction === undefined;
  const size =
    table &&
    `${counted(table.rowCount, 'row')}, ${ticked.length < table.columns.length ? `${ticked.length} of ` : ''}${counted(table.columns.length, 'column')}`;
  return (
    <Dialog
      title={file.name}
      description={[byteText(file.content.size), size].filter(Boolean).join(' · ')}
      size="large"
      onClose={() => decide(undefined)}
      footer={
        <>
          <Button variant="ghost" className="import-attach" onClick={() => decide({ name })}>
            Attach only
          </Button>
          <Button onClick={() => decide(undefined)}>Cancel</Button>
          <Button
            variant="primary"
            data-autofocus={table && ''}
            disabled={!isReady}
            onClick={() => decide({ name, options })}
          >
            Import
          </Button>
        </>
      }
    >
      <div className="import-preview" aria-busy={fraction !== undefined}>
        <div className="import-options">
          <label>
            <span>Variable</span>
            <input
              className="field"
              value={name}
              spellCheck={false}
              autoCapitalize="off"
              aria-invalid={nameFault(name) !== undefined}
              onChange={({ target }) => setName(target.value)}
              onKeyDown={({ key }) => key === 'Enter' && isReady && decide({ name, options })}
            />
          </label>
          <ReadingOptions
            shown={{ ...table?.settings, form: table?.form, ...chosen }}
            sheets={found.sheets}
            warnings={warnings}
            onChange={choose}
          />
        </div>
        <div className="import-notices" aria-live="polite">
          {found.kind === 'unreadable' && (
            <p className="notice notice-error">
              <CircleAlert aria-hidden />
              <span>{found.message}</span>
              {earlier && (
                <Button size="small" onClick={() => setHistory(history.slice(0, -1))}>
                  Undo
                </Button>
              )}
            </p>
          )}
          {warnings.map(({ message, instead }) => (
            <p key={message} className="notice notice-warning">
              <TriangleAlert aria-hidden />
              <span>{message[0].toUpperCase() + message.slice(1)}</span>
              {instead && (
                <Button size="small" onClick={() => choose(instead.options)}>
                  {instead.label}
                </Button>
              )}
            </p>
          ))}
        </div>
        <div className="import-sheet">
          {fraction !== undefined && <progress aria-label={`Reading ${file.name}`} value={fraction} />}
          {table && (
            <PreviewTable
              table={table}
              ticked={ticked}
              onTick={(now) => setTicks({ layout, ticked: now })}
              onChange={choose}
            />
          )}
          {found.kind === 'unreadable' && found.top && (
            <ol className="import-lines" aria-label="The first lines">
              {Array.from(found.top.trimEnd().split('\n').entries(), ([line, text]) => (
                <li key={line}>{text}</li>
              ))}
            </ol>
          )}
        </div>
        {table && (
          <div className="import-code">
            {fault ? <p role="alert">{fault}</p> : <StaticCode source={readingCode(name, file.name, options)} />}
          </div>
        )}
      </div>
    </Dialog>
  );
}
