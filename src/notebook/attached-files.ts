import { deferred, whenLoaded } from '../core/deferred';
import { isCodeFile } from '../formats/notebook/code-kind';
import type { Attachment } from '../formats/notebook/model';
import { nameInCode, ownPath } from '../formats/notebook/project';
import { folderOf, pathFrom } from '../formats/paths';
import type { FileSource } from './environment';
import { boundName, type Place, placeInPage } from './project-files';

const LARGEST_LOADED_AT_ONCE = 1e6;

function fileSource({ name, content }: Attachment): FileSource {
  const load = async (): Promise<Uint8Array> => new Uint8Array(await content.arrayBuffer());
  const read = deferred(load, `${name} can no longer be read.\nDrop it on the page again.`);
  return Object.assign(read, { size: content.size });
}

/** A notebook's attachments as bindings. A file keeps its source for as long as its content is the same. */
export class AttachedFiles {
  private files = new Map<string, { readonly id: string; readonly read: FileSource }>();

  /** Gives the notebook's place, from which the files are named. */
  async adopt(attachments: readonly Attachment[], onDisk: Place | undefined): Promise<Place> {
    const place = onDisk ?? placeInPage(ownPath(attachments));
    const before = this.files;
    const code: FileSource[] = [];
    this.files = new Map();
    for (const attachment of attachments) {
      const { id, content } = attachment;
      const name = boundName(place, pathFrom(folderOf(place.notebook), nameInCode(attachment.name)));
      const known = before.get(name);
      const file = known?.id === id ? known : { id, read: fileSource(attachment) };
      this.files.set(name, file);
      if (file !== known && isCodeFile(name) && content.size <= LARGEST_LOADED_AT_ONCE) code.push(file.read);
    }
    // Otherwise a cell would start over for each function file that it calls. One that cannot be read says so when used.
    await Promise.allSettled(code.map(whenLoaded));
    return place;
  }

  find(name: string): FileSource | undefined {
    return this.files.get(name)?.read;
  }

  names(): Iterable<string> {
    return this.files.keys();
  }
}
