import { type Attachment, newId } from '../formats/notebook/model';
import { type FileSource, nameIn } from './environment';
import type { CellResult } from './run-cell';

/** The attachments, and with them the files that these cells found elsewhere, so that the notebook can travel alone. */
export function withFilesRead(attached: readonly Attachment[], results: readonly CellResult[]): Attachment[] {
  const attachments = new Map(attached.map((file) => [file.name, file]));
  const written = new Set<string>();
  for (const { reads, writes } of results) {
    for (const [key, source] of reads) {
      const name = nameIn(key);
      if (!key.startsWith('file ') || typeof source !== 'function' || attachments.has(name) || written.has(key))
        continue;
      const content = new Blob([(source as FileSource)() as Uint8Array<ArrayBuffer>]);
      attachments.set(name, { id: newId(), name, content });
    }
    for (const key of writes.keys()) written.add(key);
  }
  return [...attachments.values()];
}
