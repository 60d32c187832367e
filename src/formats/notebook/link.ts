// A notebook in a URL's fragment. `#code=` holds a script. `#notebook=2.` holds, zlib-compressed and in URL-safe
// base 64, one line of JSON and then the bytes of each attached file.
import { zlibSync } from 'fflate';
import { UserError } from '../../core/user-error';
import { type Bytes, fromBase64, joinBytes, toBase64, viewOf } from '../bytes';
import { byteText, unpacksTooLarge } from '../size-limit';
import { adler32, inflateInSteps } from '../unpack';
import { storedControls } from './controls';
import { shownFields } from './jupyter-fields';
import { type Attachment, type Cell, type Notebook, newId } from './model';
import { readScript } from './script';
import { fieldsOf, parseJson, storedMatrix } from './stored-cell';

const VERSION = 2;
const MAX_UNPACKED_BYTES = 20_000_000;
/** Firefox refuses a longer address, and Chrome one twice as long. */
const MAX_LINK_LENGTH = 1_000_000;

function damaged(): UserError {
  return new UserError(
    'This link is damaged or was cut short.',
    'Copy the whole link again, or ask for the notebook file.',
  );
}

function readCode(encoded: string): Notebook {
  if (encoded.length > MAX_UNPACKED_BYTES) throw unpacksTooLarge('This link', MAX_UNPACKED_BYTES);
  // A link typed by hand may hold a bare %, which starts a comment.
  const source = encoded.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      throw damaged();
    }
  });
  return readScript(source, 'Linked code');
}

function unpack(encoded: string): Bytes {
  const packed = fromBase64(encoded.replaceAll('-', '+').replaceAll('_', '/'));
  if (!packed || packed.length < 7) throw damaged();
  const pieces: Uint8Array[] = [];
  let size = 0;
  const whole = inflateInSteps(packed.subarray(2, -4), (piece) => {
    size += piece.length;
    if (size > MAX_UNPACKED_BYTES) throw unpacksTooLarge('This link', MAX_UNPACKED_BYTES);
    pieces.push(piece);
  });
  const bytes = joinBytes(pieces);
  if (!whole || adler32(bytes) !== viewOf(packed).getUint32(packed.length - 4)) throw damaged();
  return bytes;
}

function readCell(stored: unknown): Cell {
  const { kind, source, controls, jupyter } = fieldsOf(stored);
  const matrix = kind === 'matrix' && storedMatrix(stored);
  if (matrix) return { id: newId(), kind, ...matrix };
  if (typeof source !== 'string') throw damaged();
  if (kind === 'text') return { id: newId(), kind, source, ...shownFields(jupyter) };
  if (kind === 'code') return { id: newId(), kind, source, ...storedControls(controls), ...shownFields(jupyter) };
  throw damaged();
}

function readShared(content: string): Notebook {
  const version = /^(\d+)\./.exec(content);
  if (!version) throw damaged();
  if (Number(version[1]) > VERSION) {
    throw new UserError('This link comes from a newer version.', 'Update Rowspace, then open it again.');
  }
  const bytes = unpack(content.slice(version[0].length));
  let at = bytes.indexOf(0x0a) + 1;
  const { title, cells, files } = fieldsOf(parseJson(new TextDecoder().decode(bytes.subarray(0, at))));
  if (typeof title !== 'string' || !Array.isArray(cells) || !Array.isArray(files)) throw damaged();
  const attachments = files.map((file): Attachment => {
    const { name, size } = fieldsOf(file);
    if (typeof name !== 'string' || typeof size !== 'number' || !(size >= 0 && at + size <= bytes.length))
      throw damaged();
    at += size;
    return { id: newId(), name, content: new Blob([bytes.subarray(at - size, at)]) };
  });
  return { title, cells: cells.map(readCell), attachments };
}

/** Takes `location.hash`. Undefined if the fragment holds no notebook; throws if it holds one that cannot be read. */
export function readLink(fragment: string): Notebook | undefined {
  const form = /^#?(code|notebook)=/.exec(fragment);
  if (!form) return undefined;
  return (form[1] === 'code' ? readCode : readShared)(fragment.slice(form[0].length));
}

/** The fragment, with its `#`. Throws if the notebook is too large for a link. */
export async function writeLink({ title, cells, attachments }: Notebook): Promise<string> {
  const files = attachments.map(({ name, content }) => ({ name, size: content.size }));
  const shared = cells.map(({ id: _, jupyter, ...cell }) => ({ ...cell, ...shownFields(jupyter) }));
  const description = JSON.stringify({ title, cells: shared, files });
  const whole = new Blob([description, '\n', ...attachments.map(({ content }) => content)]);
  const tooLarge = new UserError(
    `This notebook${files.length > 0 ? ' with its files' : ''} (${byteText(whole.size)}) is too large for a link.`,
    'Download it as a notebook file and send that.',
  );
  if (whole.size > MAX_UNPACKED_BYTES) throw tooLarge;
  const packed = toBase64(zlibSync(new Uint8Array(await whole.arrayBuffer())));
  if (packed.length > MAX_LINK_LENGTH) throw tooLarge;
  return `#notebook=${VERSION}.${packed.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}
