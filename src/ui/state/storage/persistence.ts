// A browser may clear a site's storage unless it has promised to keep it. Safari does so after seven days without a visit.
import { readLocal, writeLocal } from '../../kit/local-storage';
import { toast } from '../../kit/toast';

let asked = false;

/** Asks for the promise, and if it is refused says so, once in each browser. */
export async function askToKeepStorage(download: () => void): Promise<void> {
  if (asked) return;
  asked = true;
  const granted = await navigator.storage?.persist?.().catch(() => false);
  if (granted || readLocal('told-of-clearing')) return;
  writeLocal('told-of-clearing', 'yes');
  toast('This browser keeps your work, but may clear it after a week away.', {
    action: { label: 'Download a copy', onSelect: download },
  });
}
