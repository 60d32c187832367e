import { ChevronRight, Play, Square } from 'lucide-react';
import { type FocusEvent, lazy, memo, type ReactElement, useLayoutEffect, useRef, useState } from 'react';
import { isFolded } from '../../../formats/notebook/jupyter-fields';
import type { Cell } from '../../../formats/notebook/model';
import { Button, IconButton } from '../../kit/Button';
import { Deferred } from '../../kit/Deferred';
import { useResults } from '../../state/engine/results';
import { stop } from '../../state/engine/runner';
import { noteEditorLeft, noteSelected, runCell } from '../../state/notebook/actions';
import { hasAnswers, hidesCode } from '../../state/notebook/answers';
import { toggleCodeOfCell } from '../../state/notebook/editing';
import { isEdited, useNotebook } from '../../state/notebook/store';
import { hidesAllCode, useView } from '../../state/view';
import { TextCellView } from '../text-cell/TextCellView';
import { CellOutput, type CellPart } from './CellOutput';
import { CellTools } from './CellTools';
import { CodeBox } from './CodeBox';
import { dragCell } from './drag';

const MatrixCellEditor = lazy(async () => ({
  default: (await import('../matrix-cell/MatrixCellEditor')).MatrixCellEditor,
}));

const AnswerLines = lazy(() => import('./AnswerLines'));
const GridOffers = lazy(() => import('./GridOffers'));

const SystemOffer = lazy(() => import('../equations/SystemOffer'));

/** A first, cheap test: a line with a sum, a product or a number before its =, or with 2x after it. */
const mayBeEquations = (source: string): boolean =>
  source.length < 5000 && /^[ \t]*(?:[\d(]|[^=%'"[(\n]*[-+−*&\\])[^=%\n]*=|=.*\b\d+[a-z]\b/m.test(source);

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

function ShowCode({ id }: { readonly id: string }): ReactElement {
  const show = (): void => {
    noteSelected(id);
    toggleCodeOfCell();
  };
  return (
    <Button className="cell-unhide" size="small" variant="ghost" icon={ChevronRight} onClick={show}>
      Show the code
    </Button>
  );
}

interface Props {
  readonly cell: Cell;
  /** Counts code and matrix cells from 1. */
  readonly number: number;
  /** On a slide, the parts that show. */
  readonly only?: readonly CellPart[];
}

export const CellView = memo(function CellView({ cell, number, only }: Props): ReactElement {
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
  const allHidden = useView(hidesAllCode);
  const hidden = hidesCode(cell, submission?.source, allHidden);
  const hasInput = only ? only.includes('input') : !(hidden && allHidden) || hasAnswers(cell);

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
      {cell.kind !== 'text' && hasInput && <Gutter id={id} number={number} running={running} />}
      {hasInput && (
        <div className="cell-input">
          {cell.kind === 'code' && !hidden && <CodeBox cell={cell} number={number} editing={editing} edited={edited} />}
          {cell.kind === 'code' && hidden && !allHidden && !only && <ShowCode id={id} />}
          {cell.kind === 'code' && hasAnswers(cell) && (
            <Deferred>
              {hidden && <AnswerLines cell={cell} editing={editing} />}
              <GridOffers cell={cell} />
            </Deferred>
          )}
          {cell.kind === 'code' && !hidden && mayBeEquations(cell.source) && (
            <Deferred>
              <SystemOffer cell={cell} />
            </Deferred>
          )}
          {cell.kind === 'text' && <TextCellView cell={cell} editing={editing} />}
          {cell.kind === 'matrix' && (
            <Deferred>
              <MatrixCellEditor cell={cell} />
            </Deferred>
          )}
        </div>
      )}
      {cell.kind !== 'text' && (
        <CellOutput cellId={id} edited={edited} queued={queued} folded={isFolded(cell)} only={only} />
      )}
      {(selected || hovered) && <CellTools cell={cell} />}
    </article>
  );
});
