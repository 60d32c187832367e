// Takes in a folder, or code files: a script becomes the notebook, and the rest is attached.
import { counted } from '../../../core/user-error';
import type { FolderFile } from '../../../formats/folder';
import { isCodeFile } from '../../../formats/notebook/code-kind';
import { openInFolder } from '../../../formats/notebook/in-folder';
import { attachedName, isOwnFile, ownPath } from '../../../formats/notebook/project';
import { fileNameOf, stemOf } from '../../../formats/paths';
import { toast } from '../../kit/toast';
import { useResults } from '../../state/engine/results';
import { openAsNewNotebook } from '../../state/notebook/actions';
import { attachAll } from '../../state/notebook/files';
import { useNotebook } from '../../state/notebook/store';
import { openNotebookFile } from '../../state/storage/transfer';
import { roomForPanel, showPanel } from '../../state/view';
import { chooseScript } from './choice';
import { scriptsAmong } from './scripts';

const openAlone = ({ path, content }: FolderFile): Promise<void> => openNotebookFile(new File([content], path));

/** A file that comes again takes the place of its earlier self, wherever in the project that lies. */
function nameAmongAttached(path: string): string {
  const { attachments } = useNotebook.getState();
  const own = ownPath(attachments);
  if (own?.includes('/') && path !== own && path.split('/')[0] === own.split('/')[0]) return attachedName(path, own);
  const namesakes = attachments.filter(({ name }) => !isOwnFile(name) && name.endsWith(`/${path}`));
  return namesakes.length === 1 && !attachments.some(({ name }) => name === path) ? namesakes[0].name : path;
}

function attachHere(files: readonly FolderFile[]): void {
  const { id } = useNotebook.getState();
  const replaced = attachAll(files.map(({ path, content }) => ({ name: nameAmongAttached(path), content })));
  const [first, second] = files;
  const what = second ? counted(files.length, 'file') : first.path;
  if (replaced.length > 0) {
    const action = { label: 'Undo', onSelect: () => useNotebook.getState().id === id && attachAll(replaced) };
    toast(second ? `Attached ${what}, replacing ${replaced.length}.` : `Replaced ${replaced[0].name}.`, { action });
  } else {
    const action = { label: 'Open as a notebook', onSelect: () => openAlone(first) };
    toast(`Attached ${what}.`, { action: !second && isCodeFile(first.path) ? action : undefined });
  }
}

/** Whether a cell has failed for want of this script. */
function isAwaited(path: string): boolean {
  const { reports } = useResults.getState();
  return useNotebook.getState().cells.some(({ id }) => {
    const { missingFile = '', message = '' } = reports[id]?.error ?? {};
    return fileNameOf(missingFile) === fileNameOf(path) || message.includes(`function named ${stemOf(path)}.`);
  });
}

export async function takeFolder(files: readonly FolderFile[]): Promise<void> {
  const scripts = await scriptsAmong(files);
  const [first, second] = scripts;
  const script = second ? await chooseScript(scripts) : first && !isAwaited(first) ? first : null;
  if (script === undefined) return;
  if (script === null) attachHere(files);
  else if (files.length === 1) await openAlone(files[0]);
  else openAsNewNotebook(await openInFolder(files, script));
  if (files.length > 1 && roomForPanel()) showPanel('Files');
}
