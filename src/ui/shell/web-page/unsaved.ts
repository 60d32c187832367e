// An exported page stores nothing, so it warns before changes are lost. A moved control is not worth a warning.
import type { Notebook } from '../../../formats/notebook/model';
import { toast } from '../../kit/toast';
import { openAsNewNotebook } from '../../state/notebook/actions';
import { currentNotebook, useNotebook } from '../../state/notebook/store';
import { whenDownloaded } from '../../state/storage/transfer';

const essence = ({ cells, attachments }: Notebook): string =>
  JSON.stringify([cells.map((cell) => ({ ...cell, controls: undefined })), attachments.map(({ id }) => id)]);

export function guardChanges(): void {
  let saved = essence(currentNotebook());
  whenDownloaded((notebook) => {
    saved = essence(notebook);
  });
  addEventListener('beforeunload', (event) => essence(currentNotebook()) === saved || event.preventDefault());
  useNotebook.subscribe(({ id }, before) => {
    if (id === before.id || essence(before) === saved) return;
    const { title, cells, attachments } = before;
    const action = { label: 'Go back', onSelect: () => openAsNewNotebook({ title, cells, attachments }) };
    toast(`Your changes to “${title}” were not saved.`, { tone: 'error', action });
  });
}
