import { type ReactElement, useRef } from 'react';
import type { CodeCell } from '../../../formats/notebook/model';
import { touchOnly } from '../../kit/key-names';
import { useResults } from '../../state/engine/results';
import { selectCell, updateCell } from '../../state/notebook/actions';
import { obeyEditor } from '../../state/notebook/editing';
import { StaticCode } from '../editor/StaticCode';
import { PlainEditor } from './PlainEditor';
import { useRichEditor } from './rich-editor';

interface Props {
  readonly cell: CodeCell;
  readonly number: number;
  readonly editing: boolean;
  readonly edited: boolean;
}

export function CodeBox({ cell: { id, source }, number, editing, edited }: Props): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const plain = useRef<HTMLTextAreaElement>(null);
  const rich = useRichEditor(box, plain);
  const failure = useResults(({ reports }) => (reports[id]?.status === 'failed' ? reports[id].error : undefined));
  // Its position belongs to the code that ran.
  const error = edited ? undefined : failure;
  const onChange = (typed: string): void => updateCell(id, { source: typed });
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the padding only widens the editor's own target
    <div
      ref={box}
      className="cell-editor cell-box"
      onMouseDown={(event) => {
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        selectCell(id, true);
      }}
      // In Firefox, Monaco misses a press on the blank between two lines.
      onMouseUp={({ currentTarget }) => {
        if (document.activeElement === currentTarget.closest('article') && getSelection()?.isCollapsed)
          selectCell(id, true);
      }}
    >
      {source === '' && (
        <span className="code-prompt" aria-hidden>
          {touchOnly ? 'Type code, then tap ▶' : 'Type code, then press Shift+Enter'}
        </span>
      )}
      {rich ? (
        <rich.Editor
          cellId={id}
          value={source}
          error={error}
          autoFocus={editing}
          initialSelection={rich.selection}
          onChange={onChange}
          onCommand={obeyEditor}
        />
      ) : (
        <PlainEditor
          ref={plain}
          cellId={id}
          label={`Code of cell ${number}`}
          value={source}
          focused={editing}
          onChange={onChange}
        >
          <StaticCode source={source} error={error} />
        </PlainEditor>
      )}
    </div>
  );
}
