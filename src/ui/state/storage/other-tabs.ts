type Message =
  /** The stored notebook with this id has been saved, deleted or brought back. */
  | { readonly changed: string }
  /** A tab that hears its name in `asking` answers with it in `alive`. */
  | { readonly asking: string }
  | { readonly alive: string };

/** Without it, tabs catch up when they come into view. */
const channel = typeof BroadcastChannel === 'undefined' ? undefined : new BroadcastChannel('rowspace');

export function tellOtherTabs(message: Message): void {
  // A change is told as version 1 tells it, since a tab of that version may still be open.
  channel?.postMessage('changed' in message ? message.changed : message);
}

export function hearOtherTabs(hear: (message: Message) => void, signal?: AbortSignal): void {
  channel?.addEventListener('message', ({ data }) => hear(typeof data === 'string' ? { changed: data } : data), {
    signal,
  });
}
