// Any floor of the page may ask for data files. The shell, which has the import dialog, takes them in.
import { chooseFiles } from '../kit/choose-files';

let receiver: ((files: readonly File[]) => void) | undefined;

export function receiveFilesWith(receive: (files: readonly File[]) => void): void {
  receiver = receive;
}

export function pickFiles(): void {
  chooseFiles({ multiple: true }, (files) => receiver?.(files));
}
