import { toast, toastError } from './toast';

/** The older way, and the only one over plain HTTP. WebKit takes it only while something is selected. */
function copyByCommand(text: string): boolean {
  const selected = document.body.appendChild(Object.assign(document.createElement('span'), { textContent: '.' }));
  if (getSelection()?.isCollapsed) getSelection()?.selectAllChildren(selected);
  let copied = false;
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopImmediatePropagation();
    copied = true;
  };
  addEventListener('copy', supply, true);
  document.execCommand('copy');
  removeEventListener('copy', supply, true);
  selected.remove();
  return copied;
}

/** WebKit allows only a write that starts inside the click, but lets its text come later. */
async function write(text: string | Promise<string>): Promise<void> {
  if (typeof text === 'string') return navigator.clipboard.writeText(text);
  if (typeof ClipboardItem === 'undefined') return navigator.clipboard.writeText(await text);
  const content = text.then((ready) => new Blob([ready], { type: 'text/plain' }));
  // The caller reports a text that never comes.
  content.catch(() => undefined);
  return navigator.clipboard.write([new ClipboardItem({ 'text/plain': content })]);
}

/**
 * Copies text and says so, or says why not. `what` completes "Copied …". Call it inside the click or the key press,
 * with a promise if the text has yet to be fetched.
 */
export async function copyText(text: string | Promise<string>, what: string): Promise<void> {
  const written = write(text).then(
    () => true,
    () => false,
  );
  try {
    const ready = await text;
    if ((await written) || copyByCommand(ready)) toast(`Copied ${what}.`);
    else {
      // The click may be too long ago, and the button gives a new one.
      const action = { label: 'Try again', onSelect: () => copyText(ready, what) };
      toast('The browser did not allow copying to the clipboard.', { tone: 'error', action });
    }
  } catch (error) {
    toastError(error);
  }
}
