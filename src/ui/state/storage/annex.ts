// What is kept beside each notebook, under its id. This is a database of its own, so that a failure here cannot stop
// a notebook from being saved, and a tab of version 1 can go on using the notebooks' database.
import type { DBSchema } from 'idb';
import type { Version } from '../../../formats/notebook/versions';
import { connection } from './connection';

/** The file on disk that a notebook is saved to, as it was last read or written. */
export interface DiskLink {
  readonly handle: FileSystemFileHandle;
  readonly modified: number;
  /** A hash of its bytes. */
  readonly digest: string;
  /** A hash of the notebook that it holds, without the results. */
  readonly essence: string;
  /** Whether the user has saved to it. A file that was only opened is left alone. */
  readonly chosen: boolean;
}

interface Schema extends DBSchema {
  /** One record holds all of a notebook's versions, so that a cell which many share is stored once. */
  versions: { key: string; value: readonly Version[] };
  disk: { key: string; value: DiskLink };
}

export const annex = connection<Schema>('rowspace-annex', (created) => {
  created.createObjectStore('versions');
  created.createObjectStore('disk');
});

export async function deleteAnnex(id: string): Promise<void> {
  const database = await annex();
  await Promise.all([database.delete('versions', id), database.delete('disk', id)]);
}
