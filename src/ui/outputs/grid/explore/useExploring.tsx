import { type KeyboardEvent, lazy, type ReactNode, type RefObject, useRef, useState } from 'react';
import type { GridView } from '../../../../worker/values/view';
import { Button } from '../../../kit/Button';
import { Deferred } from '../../../kit/Deferred';
import { keyLabel, keyName } from '../../../kit/key-names';
import type { MenuItem } from '../../../kit/Menu';
import { indices } from '../axis';
import { selectedRegion } from '../selection';
import type { Selecting } from '../useSelection';
import { COLUMN_STEPS, type Request } from './request';

const Explorer = lazy(() => import('./Explorer'));
const FindBar = lazy(() => import('./FindBar'));

interface Options {
  readonly view: GridView;
  readonly name: string | undefined;
  /** The cell that shows it, if it is a whole variable and not a part of one. */
  readonly cellId: string | undefined;
  readonly page: number;
  readonly selecting: Selecting;
  /** The element around the grid. */
  readonly frame: RefObject<HTMLElement | null>;
}

interface Exploring {
  /** Opens or closes the menu of a column's heading. Undefined where columns have none. */
  readonly toggleMenu?: (column: number) => void;
  onKeyDown(event: KeyboardEvent): void;
  readonly menuItems: readonly MenuItem[];
  /** What goes above the grid and below it. */
  readonly above: ReactNode;
  readonly below: ReactNode;
}

/** The headings' menus, the steps for selected columns, and the search. */
export function useExploring({ view, name, cellId, page, selecting, frame }: Options): Exploring {
  const [asked, setAsked] = useState<{ request: Request; view: GridView }>();
  const [finding, setFinding] = useState(false);
  const field = useRef<HTMLInputElement>(null);
  // What was asked of an earlier result lapses.
  const request = asked?.view === view ? asked.request : undefined;
  const explorable = view.explorable && cellId !== undefined && name !== undefined;
  const region = selecting.selection && selectedRegion(selecting.selection, page);
  const several = explorable && region?.rows === view.sheet.rows && region.columns > 1;
  const selected = several ? indices(region.column, region.columns) : [];
  const focusGrid = (): void =>
    frame.current?.querySelector<HTMLElement>('[role=grid]')?.focus({ preventScroll: true });

  function toggleMenu(column: number): void {
    const opener = frame.current?.querySelector<HTMLButtonElement>(`[data-column="${column}"] > button`);
    if (!frame.current || !opener || request?.opener === opener) {
      setAsked(undefined);
      return;
    }
    const [box, around] = [opener.getBoundingClientRect(), frame.current.getBoundingClientRect()];
    const anchor = { left: box.left - around.left, top: box.top - around.top, height: box.height };
    setAsked({ view, request: { column, selected: selected.includes(column) ? selected : [], anchor, opener } });
  }
  function find(): void {
    setFinding(true);
    field.current?.select();
  }
  function onKeyDown(event: KeyboardEvent): void {
    if ((event.target as Element).role !== 'grid') return;
    const key = keyName(event);
    if (key === 'Mod+F' && view.searchable) find();
    else if (explorable && ['Alt+ArrowDown', 'Shift+F10', 'ContextMenu'].includes(key))
      toggleMenu(selecting.selection?.active.column ?? 0);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
  const closing = (close: () => void) => (): void => {
    close();
    focusGrid();
  };

  const above = finding && view.searchable && (
    <Deferred>
      <FindBar {...{ view, page, selecting, field }} onClose={closing(() => setFinding(false))} />
    </Deferred>
  );
  const below = explorable && (
    <>
      {several && (
        <div className="column-steps">
          {COLUMN_STEPS.map(([step, label]) => (
            <Button
              key={step}
              size="small"
              onClick={() => setAsked({ view, request: { step, column: selected[0], selected } })}
            >
              {label}
            </Button>
          ))}
        </div>
      )}
      {request && (
        <Deferred>
          <Explorer
            key={`${request.step} ${request.column}`}
            {...{ view, name, cellId, request }}
            onClose={closing(() => setAsked(undefined))}
          />
        </Deferred>
      )}
    </>
  );
  const menuItems = view.searchable ? [{ label: 'Find a value…', shortcut: keyLabel('Mod+F'), onSelect: find }] : [];
  return { toggleMenu: explorable ? toggleMenu : undefined, onKeyDown, menuItems, above, below };
}
