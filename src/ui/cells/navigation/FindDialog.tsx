import { Replace } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { create } from 'zustand';
import { counted } from '../../../core/user-error';
import type { Cell } from '../../../formats/notebook/model';
import { Button, IconButton } from '../../kit/Button';
import { Dialog } from '../../kit/Dialog';
import { rewrite } from '../../state/notebook/history';
import { cellNumber, useNotebook } from '../../state/notebook/store';
import { closeDialog, closeDialogAnd } from '../../state/view';
import { goToPlace } from './go-to';
import { findPlaces, type Place, type Query, replacedAt, textsOf } from './places';
import './navigation.css';

const MOST_LISTED = 100;
/** Characters of its line that are shown before and after a match. */
const [BEFORE, AFTER] = [24, 60];

/** It outlasts the dialog, so that the next match is a key away. */
const useSearch = create<Query & { readonly replacement: string }>(() => ({
  text: '',
  replacement: '',
  matchCase: false,
  wholeWords: false,
}));

const selectOnOpening = (input: HTMLInputElement | null): void => input?.select();

function replace(places: readonly Place[]): void {
  const message = places.length > 1 ? `Replaced ${places.length} matches.` : undefined;
  rewrite(replacedAt(useNotebook.getState().cells, places, useSearch.getState().replacement), message);
}

function Match({ place, cells }: { readonly place: Place; readonly cells: readonly Cell[] }): ReactElement {
  const { cellId, part, start, end } = place;
  const replacement = useSearch((search) => search.replacement);
  const text = textsOf(cells.find(({ id }) => id === cellId) as Cell)[part];
  const number = cellNumber(cells, cellId);
  const Found = replacement ? 'del' : 'mark';
  return (
    <li>
      <button type="button" className="match" onClick={() => closeDialogAnd(() => goToPlace(place))}>
        <small>{number > 0 ? `Cell ${number}` : 'Text'}</small>
        <code>
          {text
            .slice(Math.max(0, start - BEFORE), start)
            .split('\n')
            .at(-1)
            ?.trimStart()}
          <Found>{text.slice(start, end)}</Found>
          {replacement && <ins>{replacement}</ins>}
          {text.slice(end, end + AFTER).split('\n')[0]}
        </code>
      </button>
      <IconButton size="small" icon={Replace} label="Replace this one" onClick={() => replace([place])} />
    </li>
  );
}

export default function FindDialog(): ReactElement {
  const cells = useNotebook((state) => state.cells);
  const search = useSearch();
  const places = useMemo(() => findPlaces(cells, search), [cells, search]);
  const tick = (option: 'matchCase' | 'wholeWords', label: string): ReactElement => (
    <label>
      <input
        type="checkbox"
        checked={search[option]}
        onChange={({ target }) => useSearch.setState({ [option]: target.checked })}
      />
      {label}
    </label>
  );
  const plainText = { className: 'field', spellCheck: false, autoCapitalize: 'off', autoComplete: 'off' };
  const count = places.length === 1 ? '1 match' : `${places.length || 'No'} matches`;
  return (
    <Dialog
      title="Find and replace"
      onClose={closeDialog}
      footer={
        <Button variant="primary" disabled={places.length === 0} onClick={() => closeDialogAnd(() => replace(places))}>
          Replace all
        </Button>
      }
    >
      <div className="name-fields">
        <label>
          Find
          <input
            {...plainText}
            ref={selectOnOpening}
            data-autofocus
            value={search.text}
            onChange={({ target }) => useSearch.setState({ text: target.value })}
            onKeyDown={({ key }) => key === 'Enter' && places[0] && closeDialogAnd(() => goToPlace(places[0]))}
          />
        </label>
        <label>
          Replace with
          <input
            {...plainText}
            value={search.replacement}
            onChange={({ target }) => useSearch.setState({ replacement: target.value })}
          />
        </label>
      </div>
      <div className="find-options">
        {tick('matchCase', 'Match case')}
        {tick('wholeWords', 'Whole words')}
        <span role="status">
          {search.text && count}
          {places.length > 0 && ` in ${counted(new Set(places.map(({ cellId }) => cellId)).size, 'cell')}`}
          {places.length > MOST_LISTED && `; the first ${MOST_LISTED} are listed`}
        </span>
      </div>
      <ul className="matches" aria-label="Matches">
        {places.slice(0, MOST_LISTED).map((place, at) => (
          <Match key={at} place={place} cells={cells} />
        ))}
      </ul>
    </Dialog>
  );
}
