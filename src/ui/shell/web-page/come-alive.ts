// The start of an exported page. The app runs unseen behind the still view until it has results of its own.
import { readIpynb } from '../../../formats/notebook/ipynb';
import { onEngineEvent } from '../../state/engine/client';
import { openAsNewNotebook } from '../../state/notebook/actions';
import { useView } from '../../state/view';
import { guardChanges } from './unsaved';
import './web-page.css';

/** Time for pictures to be measured and painted. */
const DRAWING_MS = 150;

export function comeAlive(): void {
  const json = document.getElementById('rowspace-notebook')?.textContent ?? '';
  openAsNewNotebook(readIpynb(new TextEncoder().encode(json)));
  guardChanges();
  useView.setState({ warm: true, codeHidden: document.documentElement.hasAttribute('data-without-code') });
  const still = document.getElementById('rowspace-still');
  const reveal = (): void => still?.remove();
  onEngineEvent(({ type }) => type === 'settled' && setTimeout(reveal, DRAWING_MS));
  // Someone who reaches for it during a long run gets the app, with its Stop.
  for (const type of ['click', 'focusin'])
    still?.addEventListener(type, ({ target }) => {
      if (!(target as Element).closest('a') && getSelection()?.isCollapsed) reveal();
    });
}
