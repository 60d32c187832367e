// What an exported page shows at once, and with scripts off: the notebook with its results, drawn by the app's own parts.

import { type ReactElement, Suspense } from 'react';
import { prerender } from 'react-dom/static';
import { toBase64 } from '../../../formats/bytes';
import { isRaw, pastedPicture } from '../../../formats/notebook/jupyter-fields';
import type { Cell, MatrixCell, Notebook, TextCell } from '../../../formats/notebook/model';
import { type LiveKit, writeWebPage } from '../../../formats/notebook/web-page';
import type { CellReport } from '../../../worker/protocol';
import { StaticCode } from '../../cells/editor/StaticCode';
import type { Values } from '../../cells/text-cell/extensions';
import { renderMarkdown } from '../../cells/text-cell/render';
import { type Typeset, valuesShownIn } from '../../cells/text-cell/values';
import { Still } from '../../kit/still';
import { OutputList } from '../../outputs/OutputList';
import { shownCode } from '../../state/notebook/answers';

type Reports = ReadonlyMap<string, Pick<CellReport, 'outputs' | 'error'>>;

/** The attached pictures that text cells show, as addresses that hold them. */
type Pictures = ReadonlyMap<string, string>;

function Text({ cell, pictures, values }: { cell: TextCell; pictures: Pictures; values?: Values }): ReactElement {
  if (isRaw(cell)) return <pre className="prose">{cell.source}</pre>;
  const __html = renderMarkdown(cell.source, {
    values,
    pictureOf: (name) => pastedPicture(cell.jupyter, name) ?? pictures.get(name),
  });
  // HTML in a text cell is escaped.
  return <div className="text-view prose" dangerouslySetInnerHTML={{ __html }} />;
}

function Entries({ cell: { name, entries } }: { readonly cell: MatrixCell }): ReactElement {
  return (
    <div className="cell-box matrix-cell-equation">
      {name} =
      <div className="matrix still-entries" style={{ gridTemplateColumns: `repeat(${entries[0]?.length}, auto)` }}>
        {[...entries.flat().entries()].map(([position, entry]) => (
          <span key={position}>{entry || '0'}</span>
        ))}
      </div>
    </div>
  );
}

function Results({ cell, reports }: { readonly cell: Cell; readonly reports: Reports }): ReactElement | undefined {
  const { outputs = [], error } = reports.get(cell.id) ?? {};
  if (outputs.length === 0 && !error) return undefined;
  const text = outputs.map((output) => ('text' in output ? output.text : '')).join('\n');
  return (
    <div className="cell-output">
      <Suspense fallback={<pre className="output-text">{text}</pre>}>
        <OutputList outputs={outputs} cellId={cell.id} />
      </Suspense>
      {error && <p className="notice notice-error">{error.message}</p>}
    </div>
  );
}

export interface StillProps {
  readonly notebook: Notebook;
  readonly reports: Reports;
  readonly codeHidden: boolean;
  readonly typeset: Typeset;
}

function StillPage({
  notebook,
  reports,
  codeHidden,
  pictures,
  values,
}: StillProps & { pictures: Pictures; values: ReadonlyMap<string, Values> }): ReactElement {
  let number = 0;
  return (
    <div className="app" data-embedded>
      <header className="app-head bar">
        <h1 className="bar-title">{notebook.title}</h1>
        <span className="bar-gap" />
        <noscript className="muted">Allow scripts to change and run it.</noscript>
      </header>
      <main className="notebook">
        {notebook.cells.map((cell) => {
          const code = cell.kind === 'code' && shownCode(cell, undefined, codeHidden);
          if (cell.kind !== 'text') number++;
          return (
            <article key={cell.id} className={`cell cell-${cell.kind}`}>
              {code !== '' && (
                <div className="cell-input">
                  {cell.kind !== 'text' && (
                    <div className="cell-gutter cell-number" aria-hidden>
                      {number}
                    </div>
                  )}
                  {cell.kind === 'text' && <Text cell={cell} pictures={pictures} values={values.get(cell.id)} />}
                  {cell.kind === 'matrix' && <Entries cell={cell} />}
                  {code && (
                    <div className="cell-box">
                      <StaticCode source={code} />
                    </div>
                  )}
                </div>
              )}
              <Results cell={cell} reports={reports} />
            </article>
          );
        })}
      </main>
    </div>
  );
}

async function picturesOf({ cells, attachments }: Notebook): Promise<Pictures> {
  const named = new Set<string>();
  for (const cell of cells)
    if (cell.kind === 'text') renderMarkdown(cell.source, { pictureOf: (name) => void named.add(name) });
  const pictures = new Map<string, string>();
  for (const { name, content } of attachments)
    if (named.has(name))
      pictures.set(name, `data:image/png;base64,${toBase64(new Uint8Array(await content.arrayBuffer()))}`);
  return pictures;
}

/** An output that cannot be drawn here shows as its text, and `failed` is told why. */
export async function webPageOf(page: StillProps, kit: LiveKit, failed: (error: unknown) => void): Promise<string> {
  const { cells } = page.notebook;
  const values = new Map<string, Values>();
  for (const cell of cells)
    if (cell.kind === 'text') values.set(cell.id, await valuesShownIn(cell, cells, page.typeset));
  const { prelude } = await prerender(
    <Still value={{ styleSheet: kit.style }}>
      <StillPage {...page} pictures={await picturesOf(page.notebook)} values={values} />
    </Still>,
    // React would leave a large part for a script to put in place.
    { identifierPrefix: 'still', progressiveChunkSize: Infinity, onError: failed },
  );
  return writeWebPage({ ...page, still: await new Response(prelude).text() }, kit);
}
