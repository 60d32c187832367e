import type { Notebook } from '../../../formats/notebook/model';
import { readNotebook } from '../../../formats/notebook/read';
import { checkFileSize } from '../../../formats/size-limit';

export async function readNotebookFile(file: File): Promise<Notebook> {
  checkFileSize(file.name, file.size);
  return readNotebook(new Uint8Array(await file.arrayBuffer()), file.name);
}
