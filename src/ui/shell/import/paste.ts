import { pastedMatrix } from '../../../formats/pasted/read';
import { freeMatrixName } from '../../../notebook/document';
import { systemIn } from '../../cells/equations/system-code';
import { nameFault } from '../../cells/matrix-cell/entries';
import { toast } from '../../kit/toast';
import { insertCell } from '../../state/notebook/actions';
import { useNotebook } from '../../state/notebook/store';
import { isDataBlock } from './data-block';
import { positionOf } from './placement';
import { receiveFiles, receivePasted } from './receive';

/** A matrix cell draws every entry as a text box, so a larger block is better off as a file. */
const MOST_CELL_ENTRIES = 400;

function pastedFile(content: BlobPart, extension: string): File {
  const taken = new Set(useNotebook.getState().attachments.map(({ name }) => name));
  let name = `pasted.${extension}`;
  for (let count = 2; taken.has(name); count++) name = `pasted${count}.${extension}`;
  return new File([content], name);
}

/** A spreadsheet copies a picture of the block along with its text, so text that holds a matrix comes first. A new cell goes above the cell `before`. */
export function receivePaste(text: string, files: readonly File[], before?: string): void {
  if (systemIn(text)) {
    // The cell offers to solve them.
    insertCell({ kind: 'code', source: text.trim() });
    return;
  }
  const copiedFile = files.some(({ name }) => text.includes(name));
  const pasted = copiedFile ? undefined : (pastedMatrix(text) ?? (isDataBlock(text) ? { table: text } : undefined));
  const { cells } = useNotebook.getState();
  if (!pasted) {
    // Browsers call every pasted picture image.png, and a second one must not replace the first.
    receiveFiles(files.map((file) => (file.name === 'image.png' ? pastedFile(file, 'png') : file)));
    if (files.length === 0)
      toast('That is not a matrix or a table. Paste spreadsheet cells, or a MATLAB, NumPy or LaTeX matrix.');
  } else if (pasted.table !== undefined && !(pasted.entries && pasted.entries.flat().length <= MOST_CELL_ENTRIES)) {
    receivePasted(pastedFile(pasted.table, 'csv'), before);
  } else if (pasted.entries) {
    const name = pasted.name && !nameFault(pasted.name) ? pasted.name : freeMatrixName(cells);
    insertCell({ kind: 'matrix', name, entries: pasted.entries }, { run: true, index: positionOf(before, cells) });
  }
}
