// Finds the submissions among what a teacher has collected. The page uses this file too, so it runs no notebook code.
import type { FolderFile } from '../../formats/folder';
import { isHidden } from '../../formats/paths';
import { checkFileSize } from '../../formats/size-limit';
import { contentOf, packedFiles } from '../../formats/zip';
import type { Submission } from './class';

/** A course site packs the class into one archive, and a student may have packed their own file before that. */
const DEEPEST_ARCHIVE = 2;

/** Each file is unpacked only when it is read, so that a damaged one costs the others nothing. */
async function unpacked(files: readonly Submission[], depth: number): Promise<Submission[]> {
  const found: Submission[] = [];
  for (const file of files.filter(({ name }) => !isHidden(name))) {
    if (!/\.zip$/i.test(file.name) || depth === DEEPEST_ARCHIVE) {
      found.push(file);
      continue;
    }
    // Students' archives hold files of the same name.
    const folder = depth === 0 && files.length === 1 ? '' : `${file.name}/`;
    try {
      const packed = packedFiles(await file.read(), file.name).filter(({ path }) => !/[/\\]$/.test(path));
      const inner = packed.map((each) => ({ name: folder + each.path, read: async () => contentOf(each) }));
      found.push(...(await unpacked(inner, depth + 1)));
    } catch (error) {
      found.push({ name: file.name, read: () => Promise.reject(error) });
    }
  }
  return found;
}

/** In the order of their names. An archive that cannot be opened is one damaged submission. */
export async function submissionsAmong(files: readonly FolderFile[]): Promise<Submission[]> {
  const given = files.map(({ path, content }) => ({
    name: path,
    async read(): Promise<Uint8Array> {
      checkFileSize(path, content.size);
      return new Uint8Array(await content.arrayBuffer());
    },
  }));
  const { compare } = new Intl.Collator('en', { numeric: true });
  return (await unpacked(given, 0)).sort((a, b) => compare(a.name, b.name));
}
