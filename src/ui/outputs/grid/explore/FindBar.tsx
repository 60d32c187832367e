import { ChevronDown, ChevronUp, X } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, type Ref, useEffect, useEffectEvent, useState } from 'react';
import type { GridView } from '../../../../worker/values/view';
import { IconButton } from '../../../kit/Button';
import { keyName } from '../../../kit/key-names';
import { engine } from '../../../state/engine/client';
import { scopeOf, useAnswer } from '../useAnswer';
import type { Selecting } from '../useSelection';
import './explore.css';

interface Props {
  readonly view: GridView;
  readonly page: number;
  readonly selecting: Selecting;
  readonly field: Ref<HTMLInputElement>;
  readonly onClose: () => void;
}

/** Searches the whole value in the worker, and takes the grid to each match. */
export default function FindBar({ view, page, selecting, field, onClose }: Props): ReactElement {
  const { address, sheet } = view;
  const [search, setSearch] = useState({ text: '', from: 0, backwards: false, turn: 0 });
  const key = `${scopeOf(address)} ${page} ${JSON.stringify(search)}`;
  const answer = useAnswer(key, () => engine().values.find(address, { ...search, page }));
  const found = answer?.key === key ? answer.value : undefined;
  const goTo = useEffectEvent(selecting.goTo);
  useEffect(() => found?.match && goTo(found.match), [found]);

  function move(by: 1 | -1): void {
    const { row, column } = selecting.selection?.active ?? { row: 0, column: 0 };
    setSearch({ ...search, from: row * sheet.columns + column + by, backwards: by < 0, turn: search.turn + 1 });
  }
  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const name = keyName(event);
    if (name === 'Enter' || name === 'Shift+Enter') move(event.shiftKey ? -1 : 1);
    else if (name === 'Escape') onClose();
    else if (name === 'Mod+F') event.currentTarget.select();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
  const { count, match } = answer?.value ?? {};
  const status = match ? [match.ordinal, count].map((n) => n?.toLocaleString('en-US')).join(' of ') : 'Not found';
  return (
    <search className="find-bar">
      <input
        ref={field}
        className="field"
        aria-label="Find a value"
        placeholder="Find a value"
        // biome-ignore lint/a11y/noAutofocus: it opens when the user asks to type in it
        autoFocus
        value={search.text}
        onChange={(event) => setSearch({ ...search, text: event.target.value, from: 0, backwards: false })}
        onKeyDown={onKeyDown}
      />
      <span role="status">{search.text.trim() && (found || match) ? status : ''}</span>
      <IconButton size="small" icon={ChevronUp} label="Previous match" disabled={!match} onClick={() => move(-1)} />
      <IconButton size="small" icon={ChevronDown} label="Next match" disabled={!match} onClick={() => move(1)} />
      <IconButton size="small" icon={X} label="Close the search" onClick={onClose} />
    </search>
  );
}
