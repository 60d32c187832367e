// Takes files into the notebook, one after another.

import { UserError } from '../../../core/user-error';
import { type FolderFile, gatherFiles, isArchive } from '../../../formats/folder';
import { textLiteral } from '../../../formats/literals';
import { isBackup } from '../../../formats/notebook/backup';
import { fileNameOf } from '../../../formats/paths';
import { checkFileSize } from '../../../formats/size-limit';
import { nameFromFile } from '../../../formats/variable-name';
import type { Inspection, TablePreview, Unreadable } from '../../../worker/import/inspect';
import { embedded } from '../../kit/embedded';
import { toast, toastError } from '../../kit/toast';
import { engine } from '../../state/engine/client';
import { useResults } from '../../state/engine/results';
import { attach, insertCell } from '../../state/notebook/actions';
import { hasAnswers } from '../../state/notebook/answers';
import { useNotebook } from '../../state/notebook/store';
import { openNotebookFile } from '../../state/storage/transfer';
import { useView } from '../../state/view';
import { takeFolder } from '../files/take-folder';
import { type DataFile, inspectFile } from './inspector';
import { firstAwaiting, freeName, isRead, positionOf } from './placement';
import { readingCode } from './reading-code';
import { type Decision, useImport } from './state';

/** A name is not worth waiting for a running cell. An idle engine has only to load the library, however slowly. */
const PATIENCE_MS = { running: 1500, idle: 15_000 };

let queue: Promise<unknown> = Promise.resolve();
let functionNames: ReadonlySet<string> | undefined;

function inTurn(work: () => Promise<unknown>): void {
  queue = queue.then(work).catch(toastError);
}

async function suggestName(file: string): Promise<string> {
  const fetchNames = async (): Promise<void> => {
    functionNames ??= new Set(await engine().imports.functionNames());
  };
  const patience = PATIENCE_MS[useResults.getState().running ? 'running' : 'idle'];
  await Promise.race([fetchNames().catch(() => undefined), new Promise((done) => setTimeout(done, patience))]);
  return freeName(file, useNotebook.getState().cells, functionNames ?? new Set([nameFromFile(file)]));
}

/** Shows a progress bar with Cancel while `work` runs. Gives undefined if it was cancelled. */
async function whileReading<Result>(
  name: string,
  work: (signal: AbortSignal, progress: (fraction: number) => void) => Promise<Result>,
): Promise<Result | undefined> {
  const ending = new AbortController();
  const progress = (fraction?: number): void => {
    if (!ending.signal.aborted) useImport.setState({ reading: { name, fraction, cancel: () => ending.abort() } });
  };
  progress();
  try {
    return await work(ending.signal, progress);
  } catch (error) {
    if (ending.signal.aborted) return undefined;
    throw error;
  } finally {
    ending.abort();
    useImport.setState({ reading: undefined });
  }
}

/** A `File` can no longer be read once the file on disk is saved again, so the notebook keeps a copy. */
async function snapshot(file: File, signal: AbortSignal): Promise<DataFile> {
  const name = file.name.replace(/\p{Cc}/gu, ' ');
  try {
    return { name, content: await new Response(file.stream().pipeThrough(new TransformStream(), { signal })).blob() };
  } catch {
    throw new UserError(`${name} cannot be opened.`);
  }
}

function attachUndoably({ name, content }: DataFile, announcement?: string): void {
  const { id, attachments } = useNotebook.getState();
  const old = attachments.find((file) => file.name === name);
  if (old?.content === content) return;
  attach(name, content);
  if (old) {
    const onSelect = (): unknown => useNotebook.getState().id === id && attach(name, old.content);
    toast(`Replaced ${name}.`, { action: { label: 'Undo', onSelect } });
  } else if (announcement) toast(announcement);
}

/** Above the cell `before`, or the first that waits for one of the variables that it sets, or else at the usual place. */
function addCell(source: string, variables: readonly string[], before?: string): void {
  const { cells } = useNotebook.getState();
  insertCell(
    { kind: 'code', source },
    { run: true, index: positionOf(before, cells) ?? firstAwaiting(variables, cells) },
  );
}

async function askUser(file: DataFile, first: TablePreview | Unreadable, name: string): Promise<Decision | undefined> {
  const decision = await new Promise<Decision | undefined>((decide) =>
    useImport.setState({ preview: { file, first, suggestedName: name, decide } }),
  );
  useImport.setState({ preview: undefined });
  return decision;
}

function wholeFileCode(found: Exclude<Inspection, TablePreview | Unreadable>, name: string, file: string): string {
  switch (found.kind) {
    case 'image':
      return `${name} = imread(${textLiteral(file)});\nimshow(${name})`;
    case 'mtx':
      return `${name} = mmread(${textLiteral(file)})`;
    case 'npy':
      return readingCode(name, file);
    case 'mat': {
      // A few variables are shown; more are left to the variables panel.
      const shown = found.variables.length <= 4 ? found.variables : [];
      return [`load(${textLiteral(file)})`, ...shown].join('\n');
    }
  }
}

async function importData(file: DataFile, alwaysPreview: boolean, before?: string): Promise<void> {
  const [found, name] = await Promise.all([
    whileReading(file.name, (signal, progress) => inspectFile(file, {}, signal, progress)),
    suggestName(file.name),
  ]);
  if (!found) return;
  if (found.kind !== 'table' && found.kind !== 'unreadable') {
    attachUndoably(file);
    addCell(wholeFileCode(found, name, file.name), found.kind === 'mat' ? found.variables : [name]);
    return;
  }
  const isClean = found.kind === 'table' && found.warnings.length === 0 && found.titles.length === 0;
  const decision =
    isClean && !alwaysPreview
      ? { name, options: { ...found.added, form: found.form } }
      : await askUser(file, found, name);
  if (!decision) return;
  attachUndoably(file, decision.options ? undefined : `Attached ${file.name}.`);
  if (decision.options) addCell(readingCode(decision.name, file.name, decision.options), [decision.name], before);
}

/** The name under which a cell asks for this file. A script from another computer may give it a folder, or capitals. */
function awaitedName(file: string): string | undefined {
  const { cells } = useNotebook.getState();
  if (isRead(file, cells)) return file;
  const { reports } = useResults.getState();
  const missing = cells.flatMap(({ id }) => reports[id]?.error?.missingFile ?? []);
  return missing.find((wanted) => wanted.replace(/^.*[\\/]/, '').toLowerCase() === file.toLowerCase());
}

async function receiveData(given: File, before?: string): Promise<void> {
  checkFileSize(given.name, given.size);
  const file = await whileReading(given.name, (signal) => snapshot(given, signal));
  if (!file) return;
  const name = awaitedName(file.name);
  if (name) attachUndoably({ ...file, name }, `Attached ${name}.`);
  else await importData(file, false, before);
}

/** Copies of the files, with archives unpacked. */
async function gather(
  given: readonly File[],
  signal: AbortSignal,
  progress: (fraction: number) => void,
): Promise<FolderFile[]> {
  const files = await gatherFiles(
    given.map((content) => ({ path: content.name, content })),
    signal,
  );
  const copies: FolderFile[] = [];
  for (const { path, content } of files) {
    copies.push({ path, content: content instanceof File ? (await snapshot(content, signal)).content : content });
    progress(copies.length / files.length);
  }
  return copies;
}

async function receiveFolder(given: readonly File[]): Promise<void> {
  const [top] = given[0].name.split('/');
  const files = await whileReading(top, (signal, progress) => gather(given, signal, progress));
  if (!files) return;
  if (files.length === 0) throw new UserError(`There are no files in ${top}.`);
  if (isBackup(files.map(({ path }) => path))) return (await import('../notebooks/backup')).restoreNotebooks(files);
  const [{ path, content }, second] = files;
  // A table that was zipped to make it smaller is still just a table.
  if (!second && isArchive(top) && !/\.(ipynb|mlx|m)$/i.test(path))
    await receiveData(new File([content], fileNameOf(path)));
  else await takeFolder(files);
}

async function isMarked(files: readonly File[]): Promise<boolean> {
  const isAssignment = useNotebook.getState().cells.some(hasAnswers);
  if (embedded || (!isAssignment && useView.getState().dialog !== 'assignment')) return false;
  return (await import('../marking/dropped')).markIfSubmissions(files);
}

/** Code comes with all that is dropped along with it. Notebook files open first, so that loose data is attached to them. */
export async function receiveFiles(files: readonly File[]): Promise<void> {
  if (await isMarked(files).catch(toastError)) return;
  if (files.some(({ name }) => /\/|\.(m|mlx|zip)$/i.test(name))) {
    inTurn(() => receiveFolder(files));
    return;
  }
  const isNotebook = ({ name }: File): boolean => /\.(ipynb|html?)$/i.test(name);
  for (const file of files) if (isNotebook(file)) inTurn(() => openNotebookFile(file));
  for (const file of files) if (!isNotebook(file)) inTurn(() => receiveData(file));
}

/** Pasted text, as a file. Its cell goes above the cell `before`. */
export function receivePasted(file: File, before: string | undefined): void {
  inTurn(() => receiveData(file, before));
}

/** Adds a cell that reads a file that is already attached, by way of the preview if it is a table. */
export function readAttached(file: DataFile): void {
  inTurn(() => importData(file, true));
}
