import { packedFiles } from '../zip';
import { repeatChecker } from './repeats';

export { isZip } from '../zip';

/** Throws unless a workbook's archive is whole and unpacks to within the limits. */
export function checkArchive(bytes: Uint8Array, name: string): void {
  for (const { path, unpack } of packedFiles(bytes, name))
    unpack(/content\.xml$/i.test(path) ? repeatChecker(name) : () => undefined);
}
