// A script of a folder opened as the notebook, and the folder that such a notebook stands for.
import type { FolderFile } from '../folder';
import { isPlainLiveScript } from '../live/plain-text';
import { isAbsolute } from '../paths';
import { decodeText } from '../text/decode';
import { writeIpynb } from './ipynb';
import { type Notebook, newId } from './model';
import { attachedName, isOwnFile, ownPath, pathInProject } from './project';
import { readNotebook } from './read';
import { writeScript } from './script';

/** With an `id`, it is attached already and need not be stored again. */
export interface ProjectFile extends FolderFile {
  readonly id?: string;
}

const bytesIn = async (content: Blob): Promise<Uint8Array> => new Uint8Array(await content.arrayBuffer());

/** The notebook in the file at `path`, with all the files attached. */
export async function openInFolder(files: readonly ProjectFile[], path: string): Promise<Notebook> {
  const own = files.find((file) => file.path === path) as ProjectFile;
  const notebook = readNotebook(await bytesIn(own.content), path);
  const beside = files.map((file) => ({
    // Another tab tells by the ids that the files have changed.
    id: (file !== own && file.id) || newId(),
    name: isAbsolute(file.path) ? file.path : attachedName(file.path, path),
    content: file.content,
  }));
  const taken = new Set(beside.map(({ name }) => name));
  const carried = notebook.attachments.filter(({ name }) => !isOwnFile(name) && !taken.has(name));
  return { ...notebook, attachments: [...beside, ...carried] };
}

function freePath(stem: string, files: readonly FolderFile[]): string {
  let path = `${stem}.m`;
  for (let count = 2; files.some((file) => file.path.toLowerCase() === path.toLowerCase()); count++)
    path = `${stem}${count}.m`;
  return path;
}

/**
 * The attached files by their paths, with the cells written back into the notebook's own file if they were edited. A
 * live script is never overwritten: its cells go to a new script, whose path is `added`, as do those that have no file.
 */
export async function folderOfNotebook(notebook: Notebook): Promise<{ files: ProjectFile[]; added?: string }> {
  const own = ownPath(notebook.attachments);
  const files = notebook.attachments.map(({ id, name, content }) => ({ id, path: pathInProject(name, own), content }));
  const script = writeScript(notebook);
  const addedAs = (stem: string): { files: ProjectFile[]; added: string } => {
    const added = freePath(stem, files);
    return { files: [...files, { path: added, content: new Blob([script]) }], added };
  };
  if (!own) return addedAs(notebook.title.replace(/[\\/:*?"<>|]+/g, ' ').replace(/^[\s.]+|\s+$/g, '') || 'Untitled');
  const at = notebook.attachments.findIndex(({ name }) => isOwnFile(name));
  const bytes = await bytesIn(files[at].content);
  const opened = readNotebook(bytes, own);
  if (writeScript(opened) === script) return { files };
  if (/\.mlx$/i.test(own) || (/\.m$/i.test(own) && isPlainLiveScript(decodeText(bytes))))
    return addedAs(own.replace(/\.\w+$/, '_edited'));
  // A notebook file goes on carrying the files that it came with, as they are now.
  const carried = notebook.attachments.filter(({ name }) => opened.attachments.some((file) => file.name === name));
  const text = /\.m$/i.test(own) ? script : await writeIpynb({ ...notebook, attachments: carried });
  return { files: (files as ProjectFile[]).with(at, { path: own, content: new Blob([text]) }) };
}
