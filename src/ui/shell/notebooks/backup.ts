// All notebooks to a zip archive, and back. Restoring only ever adds.
import { counted, UserError } from '../../../core/user-error';
import { type FolderFile, gatherFiles, writeZip } from '../../../formats/folder';
import { BACKUP_FOLDER, backupPaths, sameFiles } from '../../../formats/notebook/backup';
import { essence, type Notebook, newId } from '../../../formats/notebook/model';
import { readNotebook } from '../../../formats/notebook/read';
import { fileNameOf } from '../../../formats/paths';
import { byteText, MAX_FILE_BYTES } from '../../../formats/size-limit';
import { download } from '../../kit/download';
import { toast } from '../../kit/toast';
import type { NotebookRecord } from '../../state/storage/database';
import { ipynbOf } from '../../state/storage/notebook-content';
import { currentReports } from '../../state/storage/transfer';
import { openDialog } from '../../state/view';
import { allNotebooks, latest, store } from './library';

const MOST_NAMED = 3;
const RESTORED = ' (restored)';

async function notebooksInUse(): Promise<NotebookRecord[]> {
  return (await allNotebooks()).filter(({ deletedAt }) => deletedAt === undefined);
}

const problem = (name: string, error: unknown): string => `${name}: ${error instanceof Error ? error.message : error}`;

function tellProblems(what: string, problems: readonly string[]): void {
  if (problems.length > 0)
    toast(`${counted(problems.length, 'notebook')} ${what}. ${problems.slice(0, MOST_NAMED).join(' ')}`, {
      tone: 'error',
    });
}

export async function downloadAll(): Promise<void> {
  const records = await notebooksInUse();
  const paths = backupPaths(records.map(({ title }) => title));
  const files: FolderFile[] = [];
  const problems: string[] = [];
  for (const [at, { id, title }] of records.entries()) {
    try {
      const notebook = await latest(id);
      files.push({ path: paths[at], content: await ipynbOf(notebook, currentReports(notebook)) });
    } catch (error) {
      problems.push(problem(title, error));
    }
  }
  tellProblems('had to be left out', problems);
  if (files.length === 0) return;
  download(`${BACKUP_FOLDER}.zip`, await writeZip(files));
  if (files.reduce((total, { content }) => total + content.size, 0) > MAX_FILE_BYTES)
    toast(
      `The archive holds over ${byteText(MAX_FILE_BYTES)}. To restore it, unpack it and open its files one by one.`,
      {
        tone: 'error',
      },
    );
}

/** Adds the notebooks that are not here yet. One whose title is taken is marked, so that the two can be told apart. */
export async function restoreNotebooks(files: readonly FolderFile[]): Promise<void> {
  const records = await notebooksInUse();
  async function isHere(notebook: Notebook): Promise<boolean> {
    for (const { id, title, cells } of records) {
      const isAlike =
        [notebook.title, notebook.title + RESTORED].includes(title) && essence(cells) === essence(notebook.cells);
      if (isAlike && (await sameFiles(await latest(id), notebook))) return true;
    }
    return false;
  }
  const problems: string[] = [];
  let added = 0;
  for (const { path, content } of files) {
    try {
      const notebook = readNotebook(new Uint8Array(await content.arrayBuffer()), path);
      if (await isHere(notebook)) continue;
      const isTaken = records.some(({ title }) => title === notebook.title);
      await store(newId(), { ...notebook, title: notebook.title + (isTaken ? RESTORED : '') });
      added++;
    } catch (error) {
      problems.push(problem(fileNameOf(path), error));
    }
  }
  const known = files.length - added - problems.length;
  const remark = known > 0 ? ` ${known} ${known === 1 ? 'was' : 'were'} here already.` : '';
  if (added + known > 0) toast(`Restored ${counted(added, 'notebook')}.${remark}`);
  tellProblems('could not be restored', problems);
  openDialog('notebooks');
}

export async function restoreArchive(archive: File): Promise<void> {
  const files = await gatherFiles([{ path: archive.name, content: archive }]);
  const notebooks = files.filter(({ path }) => /\.ipynb$/i.test(path));
  if (notebooks.length === 0) throw new UserError(`There is no .ipynb notebook in ${archive.name}.`);
  await restoreNotebooks(notebooks);
}
