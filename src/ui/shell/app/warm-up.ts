import { embedded } from '../../kit/embedded';
import { useResults } from '../../state/engine/results';
import { useNotebook } from '../../state/notebook/store';
import { useView } from '../../state/view';
import { keepForOffline, serviceWorkers } from './offline';

function warmUp(): void {
  if (useView.getState().warm) return;
  useView.setState({ warm: true });
  import('../../kit/theme/fonts.css');
  if (import.meta.env.PROD && !embedded) keepForOffline();
}

/**
 * On a first visit, keeps the network and the cores free for the engine until it has a result to show. A long first run
 * goes on undisturbed unless there is text to typeset or the user reaches for the page.
 */
export function warmUpAfterFirstResult(): void {
  if (serviceWorkers()?.controller) {
    warmUp();
    return;
  }
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, warmUp, { once: true, capture: true });
  const check = (): void => {
    const { id, paused, cells } = useNotebook.getState();
    const { reports, running } = useResults.getState();
    const nothingToRun = id !== '' && (paused || cells.every(({ kind }) => kind === 'text'));
    const ready = running ? cells.some(({ kind }) => kind === 'text') : Object.keys(reports).length > 0;
    if (!ready && !nothingToRun) return;
    for (const stopWatching of watches) stopWatching();
    requestAnimationFrame(() => setTimeout(warmUp, 50));
  };
  const watches = [useResults.subscribe(check), useNotebook.subscribe(check)];
}
