// On a first visit, keeps the network and the cores free for the engine until the page shows a result, or the user
// reaches for it. The editor, typesetting, fonts and the offline copy load then.
import { useDeferredValue, useEffect } from 'react';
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

export function warmUpWhenWanted(): void {
  if (serviceWorkers()?.controller) warmUp();
  for (const type of ['pointerdown', 'keydown', 'wheel']) {
    addEventListener(type, warmUp, { once: true, capture: true, passive: true });
  }
}

/** A long first run goes on undisturbed even after its first result, unless there is text to typeset. */
export function WarmUpAfterFirstResult(): undefined {
  const hasText = useNotebook(({ cells }) => cells.some(({ kind }) => kind === 'text'));
  const nothingToRun = useNotebook(({ paused, cells }) => paused || cells.every(({ kind }) => kind === 'text'));
  const hasResult = useResults(({ reports, running }) =>
    running
      ? hasText && [running, ...Object.values(reports)].some((run) => run?.outputs.length)
      : Object.keys(reports).length > 0,
  );
  // Deferred as the cells' outputs are, so that it turns true when they are drawn and not when they arrive.
  const ready = useDeferredValue(hasResult || nothingToRun);
  useEffect(() => {
    if (ready) requestAnimationFrame(() => setTimeout(warmUp, 50));
  }, [ready]);
}
