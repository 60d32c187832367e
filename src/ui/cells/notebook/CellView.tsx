import { Play, Square } from 'lucide-react';
import { type FocusEvent, lazy, memo, type ReactElement, useLayoutEffect, useRef, useState } from 'react';
import { isFolded } from '../../../formats/notebook/jupyter-fields';
import type { Cell } from '../../../formats/notebook/model';
import { IconButton } from '../../kit/Button';
import { Deferred } from '../../kit/Deferred';
import { useResults } from '../../state/engine/results';
import { stop } from '../../state/engine/runner';
import { noteEditorLeft, noteSelected, runCell } from '../../state/notebook/actions';
import { isEdited, useNotebook } from '../../state/notebook/store';
import { TextCellView } from '../text-cell/TextCellView';
import { CellOutput } from './CellOutput';
import { CellTools } from './CellTools';
import { CodeBox } from './CodeBox';
import { dragCell } from './drag';

const MatrixCellEditor = lazy(async () => ({
  default: (await import('../matrix-cell/MatrixCellEditor')).MatrixCellEditor,
}));

const GridOffers = lazy(() => import('./GridOffers'));

const isInEditor = (element: Element | null): boolean => Boolean(element?.closest('.cell-editor'));

function Gutter({ id, number, running }: { id: string; number: number; running: boolean }): ReactElement {
  return (
    <div className="cell-gutter" onPointerDown={(press) => press.pointerType === 'mouse' && dragCell(press, id)}>
      <span className="cell-number" aria-hidden>
        {number}
      </span>
      <IconButton
        size="small"
        icon={running ? Square : Play}
        label={`${running ? 'Interrupt' : 'Run'} cell ${number}`}
        onClick={running ? stop : () => runCell(id)}
      />
    </div>
  );
}

function goTo(element: HTMLElement): void {
  // An editor takes the keyboard by itself.
  if (!useNotebook.getState().editing) element.focus({ preventScroll: true });
  const input = element.querySelector('.cell-input') ?? element;
  input.scrollIntoView({ block: 'nearest' });
}

/** `number` counts code and matrix cells from 1. */
export const CellView = memo(function CellView({ cell, number }: { cell: Cell; number: number }): ReactElement {
  const { id } = cell;
  const element = useRef<HTMLElement>(null);
  const [hovered, setHovered] = useState(false);
  const selected = useNotebook((state) => state.selectedId === id);
  const editing = useNotebook((state) => state.selectedId === id && state.editing);
  const reveal = useNotebook((state) => (state.reveal?.cellId === id ? state.reveal : undefined));
  const submission = useNotebook((state) => state.submitted[id]);
  const running = useResults((results) => results.running?.cellId === id);
  const queued = useResults((results) => results.queued.includes(id));
  const edited = isEdited(cell, { submitted: { [id]: submission } });

  useLayoutEffect(() => {
    if (reveal && element.current) goTo(element.current);
  }, [reveal]);

  const followFocus = ({ target, currentTarget }: FocusEvent): void => {
    // React also reports focus in menus and dialogs that this cell has opened elsewhere in the page.
    if (currentTarget.contains(target)) noteSelected(id, isInEditor(target));
  };
  const followBlur = ({ target, relatedTarget }: FocusEvent): void => {
    // When the whole window loses the keyboard, the editor stays the active element.
    if (editing && isInEditor(target) && !isInEditor(relatedTarget) && document.activeElement !== target) {
      noteEditorLeft();
    }
  };

  return (
    <article
      ref={element}
      className={`cell cell-${cell.kind}`}
      aria-label={cell.kind === 'text' ? 'Text cell' : `Cell ${number}`}
      tabIndex={cell.kind === 'text' ? 0 : -1}
      data-cell={id}
      data-selected={selected || undefined}
      data-edited={edited || undefined}
      data-running={running || undefined}
      data-queued={queued || undefined}
      onFocus={followFocus}
      onBlur={followBlur}
      onPointerEnter={({ pointerType }) => setHovered(pointerType === 'mouse')}
      onPointerLeave={() => setHovered(false)}
    >
      {cell.kind !== 'text' && <Gutter id={id} number={number} running={running} />}
      <div className="cell-input">
        {cell.kind === 'code' && <CodeBox cell={cell} number={number} editing={editing} edited={edited} />}
        {cell.kind === 'code' && cell.source.includes('your answer') && (
          <Deferred>
            <GridOffers cell={cell} />
          </Deferred>
        )}
        {cell.kind === 'text' && <TextCellView cell={cell} editing={editing} />}
        {cell.kind === 'matrix' && (
          <Deferred>
            <MatrixCellEditor cell={cell} />
          </Deferred>
        )}
      </div>
      {cell.kind !== 'text' && <CellOutput cellId={id} edited={edited} queued={queued} folded={isFolded(cell)} />}
      {(selected || hovered) && <CellTools cell={cell} />}
    </article>
  );
});
