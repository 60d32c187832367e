// All of a user's notebooks as one folder of .ipynb files, for a zip archive.
import { fileName } from './file-name';
import type { Notebook } from './model';

export const BACKUP_FOLDER = 'Rowspace notebooks';

/** A path for each title. No two are the same, even where case is ignored. */
export function backupPaths(titles: readonly string[]): string[] {
  const taken = new Set<string>();
  return titles.map((title) => {
    const first = fileName(title, 'ipynb').normalize('NFC');
    let name = first;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = first.replace(/\.ipynb$/, ` (${count})$&`);
    taken.add(name.toLowerCase());
    return `${BACKUP_FOLDER}/${name}`;
  });
}

export function isBackup(paths: readonly string[]): boolean {
  return paths.length > 0 && paths.every((path) => path.startsWith(`${BACKUP_FOLDER}/`) && path.endsWith('.ipynb'));
}

export async function sameFiles({ attachments: a }: Notebook, { attachments: b }: Notebook): Promise<boolean> {
  if (a.length !== b.length) return false;
  for (const { name, content } of a) {
    const other = b.find((file) => file.name === name)?.content;
    if (other?.size !== content.size) return false;
    const [x, y] = [new Uint8Array(await content.arrayBuffer()), new Uint8Array(await other.arrayBuffer())];
    if (x.some((byte, at) => byte !== y[at])) return false;
  }
  return true;
}
