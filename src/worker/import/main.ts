import { expose } from 'comlink';
import { whenLoaded } from '../../core/deferred';
import { UserError } from '../../core/user-error';
import type { Progress } from '../../formats/table/options';
import { type Choices, type Inspection, inspect } from './inspect';

/** Rejects with a message fit for the user. */
async function inspectFile(name: string, content: Blob, options: Choices, report: Progress): Promise<Inspection> {
  try {
    const bytes = new Uint8Array(await content.arrayBuffer());
    return await whenLoaded(() => inspect(bytes, name, options, report));
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`${name} could not be read, perhaps for lack of memory.`);
  }
}

export type Inspector = typeof inspectFile;

expose(inspectFile);
