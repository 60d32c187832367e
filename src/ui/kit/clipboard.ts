import { toast } from './toast';

/** Copies text and says so, or says why not. `what` completes "Copied …". */
export async function copyText(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(`Copied ${what}.`);
  } catch {
    toast('The browser did not allow copying to the clipboard.', { tone: 'error' });
  }
}
