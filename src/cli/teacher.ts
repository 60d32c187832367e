import { readNotebook } from '../formats/notebook/read';
import { library } from '../library';
import { Assignment } from '../notebook/assignment/assignment';
import { readWhole } from './disk';
import { Folder } from './folder';

/** Runs a teacher's notebook file. It may read the files beside it, and nothing that it writes reaches the disk. */
export function openAssignment(file: string): Promise<Assignment> {
  const notebook = readNotebook(readWhole(file), file.replaceAll('\\', '/'));
  const { find, place, list } = new Folder(file);
  return Assignment.of(notebook, { library, findFile: find, place, listFiles: list });
}
