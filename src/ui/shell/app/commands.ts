// Everything that the page can be told to do. Keys, menus, the palette and the list of shortcuts all read this.

import {
  Archive,
  ArchiveRestore,
  BookOpen,
  ClipboardCheck,
  Download,
  FastForward,
  FilePlus,
  Globe,
  GraduationCap,
  History,
  Keyboard,
  Library,
  Paperclip,
  Play,
  Presentation,
  Printer,
  Save,
  Search,
  Share2,
  Square,
  SunMoon,
  Upload,
  Variable,
} from 'lucide-react';
import { cellCommands, navigationCommands } from '../../cells/commands';
import { chooseFiles, chooseFilesToEdit } from '../../kit/choose-files';
import { anywhere, type Command, command } from '../../kit/command';
import { exported } from '../../kit/embedded';
import { toggleTheme } from '../../kit/theme/theme';
import { toastError } from '../../kit/toast';
import { stop } from '../../state/engine/runner';
import { pickFiles } from '../../state/incoming-files';
import { openAsNewNotebook, runCells } from '../../state/notebook/actions';
import * as cell from '../../state/notebook/editing';
import { runTypedFiles } from '../../state/notebook/files';
import { currentNotebook } from '../../state/notebook/store';
import { saveNow } from '../../state/storage/autosave';
import { saveToDisk, useDisk } from '../../state/storage/disk';
import { downloadNotebook, downloadScript, openNotebookFile } from '../../state/storage/transfer';
import { openDialog, showPanel, togglePresenting, useView } from '../../state/view';
import { folderCommands } from '../files/commands';
import { takeFiles } from '../import/take-files';

export const runCommands = {
  advance: command('Run and go to the next cell', Play, cell.runAndAdvance, 'Shift+Enter'),
  run: command('Run the cell', Play, cell.runSelected, 'Mod+Enter'),
  insert: command('Run and add a cell below', Play, cell.runAndInsert, 'Alt+Enter'),
  all: command('Run all', FastForward, () => runCells(currentNotebook().cells)),
  stop: command('Stop', Square, stop, 'I I'),
};

/** One file is the notebook even if it holds only functions. Several, or an archive, are taken as if dropped. */
function pickNotebook(): void {
  chooseFilesToEdit(['.ipynb', '.m', '.mlx', '.html', '.zip'], (files, handles) =>
    files.length > 1 || /\.zip$/i.test(files[0].name) ? takeFiles(files) : openNotebookFile(files[0], handles?.[0]),
  ).catch(toastError);
}

function save(): void {
  runTypedFiles();
  // In the editor of an attached file, the key asks for that file to take effect.
  if (document.activeElement?.closest('.file-editor') && !useDisk.getState()) saveNow();
  else saveToDisk();
}

const withBackup = (act: (backup: typeof import('../notebooks/backup')) => Promise<void>): unknown =>
  import('../notebooks/backup').then(act).catch(toastError);

function pickBackup(): void {
  chooseFiles({ accept: '.zip' }, ([file]) => withBackup(({ restoreArchive }) => restoreArchive(file)));
}

export function downloadWebPage(codeHidden: boolean): void {
  const notebook = currentNotebook();
  import('../web-page/download').then((page) => page.downloadOpenPage(notebook, codeHidden)).catch(toastError);
}

export const notebookCommands = {
  new: command('New notebook', FilePlus, () => openAsNewNotebook({ title: 'Untitled', cells: [], attachments: [] })),
  list: command('Your notebooks…', Library, () => openDialog('notebooks')),
  open: command('Open a file…', Upload, pickNotebook),
  ...folderCommands,
  data: command('Add a data file…', Paperclip, pickFiles),
  lessons: command('Lessons…', GraduationCap, () => openDialog('lessons')),
  share: command('Share…', Share2, () => openDialog('share')),
  assignment: command('Hand out and mark…', ClipboardCheck, () => openDialog('assignment')),
  webPage: command('Download as web page', Globe, () => downloadWebPage(exported && useView.getState().codeHidden)),
  save: anywhere(command('Save to disk', Save, save, 'Mod+S')),
  saveAs: command('Save to disk as…', Save, () => saveToDisk({ elsewhere: true })),
  history: command('History…', History, () => openDialog('history')),
  backUp: command('Download all notebooks (.zip)', Archive, () => withBackup(({ downloadAll }) => downloadAll())),
  restore: command('Restore notebooks from a .zip…', ArchiveRestore, pickBackup),
  download: command('Download notebook (.ipynb)', Download, () => downloadNotebook(currentNotebook())),
  script: command('Download script (.m)', Download, () => downloadScript(currentNotebook())),
  // The menu that asked for it has to close first.
  print: command('Print or save as PDF…', Printer, () => setTimeout(print, 100)),
};

/** An exported page has no storage, so it is saved by downloading it again. */
export const exportedCommands: readonly Command[] = [
  anywhere({ ...notebookCommands.webPage, keys: ['Mod+S'] }),
  notebookCommands.download,
  notebookCommands.script,
  notebookCommands.print,
];

export const viewCommands = {
  palette: anywhere(command('Commands…', Search, () => openDialog('palette'), 'Mod+K')),
  shortcuts: command('Keyboard shortcuts', Keyboard, () => openDialog('shortcuts'), '?', 'H'),
  present: command('Presentation view', Presentation, togglePresenting, 'P'),
  theme: command('Switch light and dark', SunMoon, toggleTheme),
  variables: command('Show variables', Variable, () => showPanel('Variables')),
  files: command('Show files', Paperclip, () => showPanel('Files')),
  reference: command('Function reference', BookOpen, () => showPanel('Reference')),
};

export const commandGroups: Readonly<Record<string, readonly Command[]>> = {
  Run: Object.values(runCommands),
  Notebook: Object.values(notebookCommands),
  Find: Object.values(navigationCommands),
  View: Object.values(viewCommands),
  Cell: Object.values(cellCommands),
};
