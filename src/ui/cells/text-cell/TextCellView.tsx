import { lazy, type ReactElement, Suspense, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { isRaw } from '../../../formats/notebook/jupyter-fields';
import type { TextCell } from '../../../formats/notebook/model';
import { Contained } from '../../kit/Contained';
import { selectCell, updateCell } from '../../state/notebook/actions';
import { useView } from '../../state/view';
import { PlainEditor } from '../notebook/PlainEditor';
import './text-cell.css';

const Markdown = lazy(() => import('./Markdown'));

/** Closing the editor moves what is below it, which must not happen in the middle of a click. */
const CLICK_MS = 200;

/** Headings and paragraphs only: it holds the text's place until the typesetter has loaded. */
function Sketch({ source }: { readonly source: string }): ReactElement {
  const blocks = source.split(/\n{2,}/).map((block, position) => {
    const level = /^#{1,3}(?= )/.exec(block)?.[0].length ?? 0;
    const Block = (['p', 'h1', 'h2', 'h3'] as const)[level];
    return <Block key={position}>{block.slice(level).replace(/\*\*|[`$]/g, '')}</Block>;
  });
  return <div className="prose">{blocks}</div>;
}

function SourceEditor({ cell, focused }: { readonly cell: TextCell; readonly focused: boolean }): ReactElement {
  const box = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => box.current?.setSelectionRange(box.current.value.length, box.current.value.length), []);
  return (
    <div className="cell-editor cell-box text-source">
      <PlainEditor
        ref={box}
        cellId={cell.id}
        label="Text, in Markdown"
        placeholder="Markdown, with $TeX$ between dollar signs"
        spellCheck
        value={cell.source}
        focused={focused}
        onChange={(source) => updateCell(cell.id, { source })}
      >
        {`${cell.source}\n`}
      </PlainEditor>
    </div>
  );
}

export function TextCellView({ cell, editing }: { readonly cell: TextCell; readonly editing: boolean }): ReactElement {
  const warm = useView((view) => view.warm);
  const [lingering, setLingering] = useState(false);
  useEffect(() => {
    if (!editing) return;
    const linger = (): void => {
      setLingering(true);
      setTimeout(() => setLingering(false), CLICK_MS);
    };
    addEventListener('mousedown', linger);
    return () => removeEventListener('mousedown', linger);
  }, [editing]);

  if (editing || lingering) return <SourceEditor cell={cell} focused={editing} />;
  const raw = isRaw(cell);
  const sketch = raw ? (
    <div className="prose">
      <pre>{cell.source}</pre>
    </div>
  ) : (
    <Sketch source={cell.source} />
  );
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: Enter on the cell and its Edit button do the same
    <div className="text-view" onDoubleClick={() => selectCell(cell.id, true)}>
      {!cell.source.trim() && <p className="text-empty muted">Empty text. Double-click to write.</p>}
      <Contained resetKey={cell.source} fallback={sketch}>
        <Suspense fallback={sketch}>{warm && !raw ? <Markdown cell={cell} /> : sketch}</Suspense>
      </Contained>
    </div>
  );
}
