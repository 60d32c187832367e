import type { Notebook } from '../formats/notebook/model';
import { readNotebook } from '../formats/notebook/read';
import { library } from '../library';
import type { RunnerOptions } from '../notebook/runner';
import { readWhole } from './disk';
import { Folder } from './folder';

/** A notebook file, and how to run it so that it reads the files beside it and nothing that it writes reaches the disk. */
export function openFile(file: string, root?: string): { notebook: Notebook; options: RunnerOptions } {
  const notebook = readNotebook(readWhole(file), file.replaceAll('\\', '/'));
  const { find, place, list } = new Folder(file, root);
  return { notebook, options: { library, findFile: find, place, listFiles: list } };
}
