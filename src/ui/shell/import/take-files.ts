import { toastError } from '../../kit/toast';

/** Takes in files that were dropped, picked or pasted. The code for that loads on first use. */
export function takeFiles(files: readonly File[]): void {
  import('./receive').then(({ receiveFiles }) => receiveFiles(files)).catch(toastError);
}
