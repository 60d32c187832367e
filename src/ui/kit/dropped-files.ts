import { UserError } from '../../core/user-error';
import { isHidden } from '../../formats/paths';
import { MOST_FOLDER_FILES } from '../../formats/size-limit';

/** A reader gives a folder's entries a batch at a time. */
async function* entriesOf(folder: FileSystemDirectoryEntry): AsyncGenerator<FileSystemEntry> {
  const reader = folder.createReader();
  const batch = (): Promise<FileSystemEntry[]> => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  for (let entries = await batch(); entries.length > 0; entries = await batch()) yield* entries;
}

/** It gives up just past the limit, which whoever takes the files then reports. */
async function collect(entry: FileSystemEntry, files: File[]): Promise<void> {
  const path = entry.fullPath.slice(1);
  if (isHidden(path) || files.length > MOST_FOLDER_FILES) return;
  try {
    if (entry.isDirectory)
      for await (const inner of entriesOf(entry as FileSystemDirectoryEntry)) await collect(inner, files);
    else
      files.push(new File([await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends))], path));
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`${path} cannot be opened.`);
  }
}

/** What a drop holds, with each file of a folder named by its path. Call it during the event, which alone may look. */
export async function droppedFiles({ items, files: loose }: DataTransfer): Promise<File[]> {
  const entries = Array.from(items, (item) => item.webkitGetAsEntry()).filter((entry) => entry !== null);
  if (!entries.some(({ isDirectory }) => isDirectory)) return [...loose];
  const files: File[] = [];
  for (const entry of entries) await collect(entry, files);
  if (files.length === 0) throw new UserError(`There are no files in ${entries[0].name}.`);
  return files;
}
