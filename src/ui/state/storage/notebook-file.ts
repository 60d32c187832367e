import { readIpynb } from '../../../formats/notebook/ipynb';
import type { Notebook } from '../../../formats/notebook/model';
import { readScript } from '../../../formats/notebook/script';
import { checkFileSize } from '../../../formats/size-limit';
import { decodeText } from '../../../formats/text/decode';

export async function readNotebookFile(file: File): Promise<Notebook> {
  checkFileSize(file.name, file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const title = file.name.replace(/\.\w+$/, '');
  return /\.m$/i.test(file.name) ? readScript(decodeText(bytes), title) : readIpynb(bytes, title);
}
