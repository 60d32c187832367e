// A notebook that came in a folder. Its attachments are named from its own folder, as its code names them.
import { fileNameOf, folderOf, pathFrom, relativePath } from '../paths';
import type { Attachment } from './model';

/** The file that the notebook was opened from stays attached, under this mark and its path from the top of the project. */
const OWN = 'notebook:';

/** The notebook's path in its project; undefined if it came alone. */
export function ownPath(attachments: readonly Pick<Attachment, 'name'>[]): string | undefined {
  return attachments.find(({ name }) => name.startsWith(OWN))?.name.slice(OWN.length);
}

export function isOwnFile(name: string): boolean {
  return name.startsWith(OWN);
}

/** An attachment's name as code gives it. */
export function nameInCode(name: string): string {
  return isOwnFile(name) ? fileNameOf(name.slice(OWN.length)) : name;
}

/** An attachment's path from the top of the project. */
export function pathInProject(name: string, own = ''): string {
  return pathFrom(folderOf(own), nameInCode(name));
}

/** What the file at `path` is called among the attachments of the notebook at `own`. */
export function attachedName(path: string, own: string): string {
  return path === own ? OWN + path : relativePath(folderOf(own), path);
}
