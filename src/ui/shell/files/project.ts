// What can be done with the folder around the open notebook.
import { type FolderFile, writeZip } from '../../../formats/folder';
import { fileName } from '../../../formats/notebook/file-name';
import { folderOfNotebook, openInFolder } from '../../../formats/notebook/in-folder';
import { ownPath, pathInProject } from '../../../formats/notebook/project';
import { stemOf } from '../../../formats/paths';
import { download } from '../../kit/download';
import { toast } from '../../kit/toast';
import { useResults } from '../../state/engine/results';
import { openAsNewNotebook, showNotebook } from '../../state/notebook/actions';
import { currentNotebook, useNotebook } from '../../state/notebook/store';
import { closeFile } from '../../state/open-file';
import { saveNow } from '../../state/storage/autosave';
import { chooseScript } from './choice';
import { scriptsAmong } from './scripts';

/** The attached files by their paths from the top of the folder. */
export function attachedFolder(attachments = useNotebook.getState().attachments): FolderFile[] {
  const own = ownPath(attachments);
  return attachments.map(({ name, content }) => ({ path: pathInProject(name, own), content }));
}

/** The files that cells have written, by name. Of two cells that write one file, the lower counts. */
export function writtenFiles(
  cells = useNotebook.getState().cells,
  reports = useResults.getState().reports,
): Map<string, Blob> {
  const outputs = cells.flatMap(({ id }) => (reports[id]?.status === 'done' ? reports[id].outputs : []));
  return new Map(outputs.flatMap((output) => (output.kind === 'file' ? [[output.name, output.content]] : [])));
}

/** Makes another script the notebook. A notebook that is no file of the folder stays as it is, in the list. */
export async function switchTo(path: string): Promise<void> {
  const { id, cells, attachments, title } = useNotebook.getState();
  const own = ownPath(attachments);
  if (path === own) return;
  const { files, added } = own ? await folderOfNotebook(currentNotebook()) : { files: attachedFolder() };
  const next = await openInFolder(files, path);
  const now = useNotebook.getState();
  if (now.id !== id) return;
  // Whatever was typed while the files were being read must not be lost.
  if (now.cells !== cells || now.attachments !== attachments) return switchTo(path);
  closeFile();
  if (!own) return openAsNewNotebook(next);
  showNotebook(id, { ...next, title: title === stemOf(own) ? next.title : title });
  if (added) toast(`A live script is never overwritten, so your edits are kept in ${added}.`);
  await saveNow();
}

export async function switchScript(): Promise<void> {
  const own = ownPath(useNotebook.getState().attachments);
  const scripts = await scriptsAmong(attachedFolder());
  if (scripts.every((path) => path === own)) return toast('No other script is attached. Drop a folder on the page.');
  const chosen = await chooseScript(scripts, own ?? useNotebook.getState().title);
  if (chosen) await switchTo(chosen);
}

export async function downloadFolder(): Promise<void> {
  const notebook = currentNotebook();
  const own = ownPath(notebook.attachments);
  const written = Array.from(writtenFiles(), ([name, content]) => ({ path: pathInProject(name, own), content }));
  const { files } = await folderOfNotebook(notebook);
  const latest = new Map([...files, ...written].map((file) => [file.path, file]));
  const [top, other] = new Set([...latest.keys()].map((path) => path.replace(/\/.*/, '/')));
  const name = !other && top.endsWith('/') ? top.slice(0, -1) : notebook.title;
  download(fileName(name, 'zip'), await writeZip([...latest.values()]));
}
