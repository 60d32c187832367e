// Which notebook a reload, or a new tab, comes back to. The id lives in the history entry and not in the address,
// which would look like a link that others could open.
import { readLocal, writeLocal } from '../../kit/local-storage';

export function rememberOpenNotebook(id: string): void {
  history.replaceState({ notebook: id }, '');
  writeLocal('last', id);
}

/** Once a link's notebook is saved, a reload must open that and not the link again. */
export function dropLinkFromAddress(): void {
  if (location.hash) history.replaceState(history.state, '', location.pathname + location.search);
}

export function notebookOfThisTab(): string | undefined {
  return history.state?.notebook;
}

export function notebookLastOpened(): string | undefined {
  return readLocal('last') ?? undefined;
}
