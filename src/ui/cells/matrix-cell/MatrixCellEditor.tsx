import { Minus, Plus, Redo2, Undo2 } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useEffect, useEffectEvent, useRef, useState } from 'react';
import { counted } from '../../../core/user-error';
import type { MatrixCell } from '../../../formats/notebook/model';
import { IconButton } from '../../kit/Button';
import { keyName } from '../../kit/key-names';
import { Menu, type MenuItem } from '../../kit/Menu';
import { WorkOut } from '../../outputs/grid/explore/WorkOut';
import { useNotebook } from '../../state/notebook/store';
import { EntryTable, PartButtons } from './EntryTable';
import { entryFault, type Line, nameFault, sizeOf, withLine, withoutLine } from './entries';
import { ParameterOffer } from './ParameterOffer';
import { useMatrixEditing } from './useMatrixEditing';
import '../../outputs/grid/grid.css';
import './matrix-cell.css';

const MOST_BY_HAND = { rows: 10, columns: 12 };
const LINES: readonly Line[] = ['row', 'column'];
const SIDES = { row: ['above', 'below'], column: ['to the left', 'to the right'] };
const TRAVEL_KEYS: Readonly<Record<string, 'back' | 'forward' | undefined>> = {
  'Mod+Z': 'back',
  'Mod+Shift+Z': 'forward',
  'Mod+Y': 'forward',
};

/** A named matrix that is typed entry by entry. */
export function MatrixCellEditor({ cell }: { readonly cell: MatrixCell }): ReactElement {
  const { id, name, entries } = cell;
  const editing = useMatrixEditing(cell);
  const { place, replace, travel } = editing;
  /** A name that is not valid yet. The cell keeps its last good one. */
  const [draftName, setDraftName] = useState<string>();
  const size = sizeOf(entries);

  const entered = useNotebook((state) => state.selectedId === id && state.editing);
  const box = useRef<HTMLDivElement>(null);
  const enter = useEffectEvent(() => {
    if (document.activeElement?.closest('.matrix-cell')) return;
    // A new cell had no height yet when the page scrolled to it.
    box.current?.closest('.cell-input')?.scrollIntoView({ block: 'nearest' });
    editing.goTo(place);
  });
  useEffect(() => {
    if (entered) enter();
  }, [entered]);

  function onKeyDown(event: KeyboardEvent): void {
    const direction = TRAVEL_KEYS[keyName(event)];
    if (!direction) return;
    event.preventDefault();
    setDraftName(undefined);
    travel(direction);
  }

  function typeName(typed: string): void {
    setDraftName(nameFault(typed) ? typed : undefined);
    if (!nameFault(typed)) editing.rename(typed);
  }

  const lineItems = LINES.flatMap((line): MenuItem[] => [
    { heading: `${line === 'row' ? 'Row' : 'Column'} ${place[line] + 1}` },
    ...SIDES[line].map((side, after) => ({
      label: `Insert a ${line} ${side}`,
      onSelect: () => replace(withLine(entries, line, place[line] + after), { ...place, [line]: place[line] + after }),
    })),
    {
      label: `Delete this ${line}`,
      disabled: size[`${line}s`] === 1,
      onSelect: () => replace(withoutLine(entries, line, place[line]), place),
    },
  ]);
  const isSmall =
    size.rows * size.columns > 1 && size.rows <= MOST_BY_HAND.rows && size.columns <= MOST_BY_HAND.columns;
  const shownName = draftName ?? name;
  const fault = nameFault(shownName) ?? entryFault(entries[place.row]?.[place.column] ?? '');
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it gathers the undo keys of the controls inside
    <div ref={box} className="cell-editor cell-box matrix-cell" onKeyDown={onKeyDown}>
      <div className="matrix-cell-equation">
        <input
          className="matrix-cell-name"
          aria-label="Name of the matrix"
          aria-invalid={draftName !== undefined}
          autoCapitalize="off"
          autoComplete="off"
          spellCheck={false}
          maxLength={63}
          style={{ width: `calc(${Math.max(shownName.length, 1)}ch + 1.125rem)` }}
          value={shownName}
          onChange={(event) => typeName(event.target.value.trim())}
          onBlur={() => setDraftName(undefined)}
        />
        <span className="muted">=</span>
        <EntryTable cell={cell} editing={editing} />
      </div>
      <div className="matrix-cell-tools">
        {LINES.map((line) => {
          const count = size[`${line}s`];
          return (
            <span key={line} className="matrix-cell-count">
              <IconButton
                size="small"
                icon={Minus}
                label={`Remove the last ${line}`}
                disabled={count === 1}
                // The button is about to be disabled, which would leave the keyboard outside the cell.
                onClick={() => replace(withoutLine(entries, line, count - 1), count === 2 ? place : undefined)}
              />
              {counted(count, line)}
              <IconButton
                size="small"
                icon={Plus}
                label={`Add a ${line}`}
                onClick={() => replace(withLine(entries, line, count))}
              />
            </span>
          );
        })}
        <ParameterOffer cellId={id} />
        <PartButtons size={size} editing={editing} />
        <span className="matrix-cell-count">
          <IconButton
            size="small"
            icon={Undo2}
            label={`Undo in ${name}`}
            disabled={!editing.canUndo}
            onClick={() => travel('back')}
          />
          <IconButton
            size="small"
            icon={Redo2}
            label={`Redo in ${name}`}
            disabled={!editing.canRedo}
            onClick={() => travel('forward')}
          />
          <Menu size="small" label={`Rows and columns of ${name}`} items={lineItems} />
        </span>
        {isSmall && <WorkOut name={name} cellId={id} />}
      </div>
      <p className="matrix-cell-fault" role="status">
        {fault}
      </p>
    </div>
  );
}
