// The notebook file: nbformat 4.5, with what Jupyter has no place for under `rowspace` in the metadata.
import { UserError } from '../../core/user-error';
import { fromBase64, toBase64 } from '../bytes';
import { byteText, checkFileSize, MAX_FILE_BYTES } from '../size-limit';
import { decodeText } from '../text/decode';
import { storedControls } from './controls';
import { type Attachment, type Cell, type JupyterFields, matrixSource, type Notebook, newId } from './model';
import { type Fields, fieldsOf, storedMatrix } from './stored-cell';

const VERSION = 2;
const CELL_ID = /^[\w-]{1,64}$/;
const KERNEL = {
  kernelspec: { name: 'octave', display_name: 'Octave', language: 'octave' },
  language_info: { name: 'octave', file_extension: '.m', mimetype: 'text/x-octave' },
};
/** The fields that are written afresh, with those that stood for them before nbformat 4. All others are kept. */
const FILE_FIELDS = ['nbformat', 'nbformat_minor', 'cells', 'worksheets'];
const CELL_FIELDS = [
  'id',
  'source',
  'outputs',
  'execution_count',
  'input',
  'prompt_number',
  'language',
  'collapsed',
  'level',
];

/** What Jupyter shows under a cell. `png` is base 64, shown `width` pixels wide, and `latex` includes its dollar signs. */
export type StoredOutput =
  | { readonly kind: 'text' | 'warning' | 'error'; readonly text: string }
  | {
      readonly kind: 'display';
      readonly text: string;
      readonly latex?: string;
      readonly png?: string;
      readonly width?: number;
    };

function damaged(cause: string): UserError {
  return new UserError(`This notebook file is damaged: ${cause}.`);
}

function tooNew(): UserError {
  return new UserError('This notebook comes from a newer version.', 'Update Rowspace, then open it again.');
}

function parseFile(text: string): Fields {
  if (text.trim() === '') throw damaged('it is empty');
  try {
    return fieldsOf(JSON.parse(text));
  } catch (error) {
    // Not every browser, and not every fault, gives a position.
    const position = Number(/position (\d+)/.exec(String(error))?.[1]);
    if (!(position < text.trimEnd().length)) throw damaged('it is cut short, or is not JSON');
    throw damaged(`its JSON goes wrong on line ${text.slice(0, position).split('\n').length}`);
  }
}

function sourceOf(source: unknown, index: number): string {
  const lines: unknown[] = Array.isArray(source) ? source : [source];
  if (lines.some((line) => typeof line !== 'string')) throw damaged(`cell ${index + 1} has no source`);
  return lines.join('');
}

function without(fields: Fields, keys: readonly string[]): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([key]) => !keys.includes(key)));
}

/** What is left of a file or a cell without the fields, and the keys of its metadata, that Rowspace writes itself. */
function kept(stored: Fields, fields: readonly string[], keys: readonly string[] = []): { jupyter?: JupyterFields } {
  const metadata = without(fieldsOf(stored.metadata), ['rowspace', ...keys]);
  const rest = { ...without(stored, ['metadata', ...fields]), ...(Object.keys(metadata).length > 0 && { metadata }) };
  return Object.keys(rest).length > 0 ? { jupyter: rest } : {};
}

function readCell(stored: Fields, index: number, usedIds: Set<string>): Cell {
  const id = typeof stored.id === 'string' && CELL_ID.test(stored.id) && !usedIds.has(stored.id) ? stored.id : newId();
  usedIds.add(id);
  const source = sourceOf(stored.source ?? stored.input, index);
  if (typeof stored.cell_type !== 'string') throw damaged(`cell ${index + 1} has no type`);
  const known = ['code', 'markdown', 'heading'].includes(stored.cell_type);
  const rest = kept(stored, known ? [...CELL_FIELDS, 'cell_type'] : CELL_FIELDS);
  if (stored.cell_type === 'heading') return { id, kind: 'text', source: `## ${source}`, ...rest };
  if (stored.cell_type !== 'code') return { id, kind: 'text', source, ...rest };
  const ours = fieldsOf(fieldsOf(stored.metadata).rowspace);
  const matrix = storedMatrix(ours.matrix);
  // If the code was edited in Jupyter, the code is what counts.
  if (matrix && matrixSource(matrix) === source) return { id, kind: 'matrix', ...matrix, ...rest };
  return { id, kind: 'code', source, ...storedControls(ours.controls), ...rest };
}

function readAttachment(stored: unknown): Attachment {
  const { name, base64 } = fieldsOf(stored);
  if (typeof name !== 'string') throw damaged('an attached file has no name');
  const bytes = typeof base64 === 'string' ? fromBase64(base64) : undefined;
  if (!bytes) throw damaged(`the attached file ${name} cannot be read`);
  return { id: newId(), name, content: new Blob([bytes]) };
}

/** A first cell that explains the errors to come in a notebook written for another language. */
function languageNotice(metadata: Fields): Cell[] {
  const language = fieldsOf(metadata.kernelspec).language ?? fieldsOf(metadata.language_info).name;
  if (typeof language !== 'string' || /octave|matlab/i.test(language) || !/^[\w+# ]{1,20}$/.test(language)) return [];
  const source = `> This notebook was written in ${language}. Rowspace runs MATLAB-style code, so its cells need translating, and it is saved with the Octave kernel.`;
  return [{ id: newId(), kind: 'text', source }];
}

/** Stored outputs are never read: the cells run again. `title` serves for a notebook that has none. */
export function readIpynb(bytes: Uint8Array, title = 'Untitled'): Notebook {
  checkFileSize('This notebook file', bytes.length);
  const file = parseFile(decodeText(bytes));
  const metadata = fieldsOf(file.metadata);
  const ours = fieldsOf(metadata.rowspace);
  if (Number(file.nbformat) > 4 || Number(ours.version) > VERSION) throw tooNew();
  // Before nbformat 4 the cells stood in worksheets.
  const cells = Array.isArray(file.worksheets) ? file.worksheets.flatMap((sheet) => fieldsOf(sheet).cells) : file.cells;
  if (!Array.isArray(cells)) throw damaged('it has no list of cells');
  const attachments = ours.attachments ?? [];
  if (!Array.isArray(attachments)) throw damaged('its attached files cannot be read');
  const usedIds = new Set<string>();
  const notice = languageNotice(metadata);
  // Another kernel for this language, such as MATLAB's, is kept.
  const replaced = Object.entries(KERNEL)
    .filter(([key, value]) => notice.length > 0 || JSON.stringify(metadata[key]) === JSON.stringify(value))
    .map(([key]) => key);
  return {
    title: typeof ours.title === 'string' ? ours.title : title,
    cells: [...notice, ...cells.map((cell, index) => readCell(fieldsOf(cell), index, usedIds))],
    attachments: attachments.map(readAttachment),
    ...kept(file, FILE_FIELDS, replaced),
  };
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function writeOutput(output: StoredOutput): Fields {
  if (output.kind === 'error') {
    return { output_type: 'error', ename: 'Error', evalue: output.text, traceback: output.text.split('\n') };
  }
  if (output.kind === 'display') {
    const data = { 'text/plain': linesOf(output.text), 'text/latex': output.latex, 'image/png': output.png };
    return { output_type: 'display_data', data, metadata: output.png ? { 'image/png': { width: output.width } } : {} };
  }
  if (output.kind === 'text') return { output_type: 'stream', name: 'stdout', text: linesOf(output.text) };
  return { output_type: 'stream', name: 'stderr', text: linesOf(`${output.text.trimEnd()}\n`) };
}

function writeCell(cell: Cell, outputs: readonly StoredOutput[]): Fields {
  const id = CELL_ID.test(cell.id) ? cell.id : newId();
  const { jupyter = {} } = cell;
  const metadata = fieldsOf(jupyter.metadata);
  if (cell.kind === 'text') return { cell_type: 'markdown', id, ...jupyter, metadata, source: linesOf(cell.source) };
  const rowspace =
    cell.kind === 'matrix'
      ? { matrix: { name: cell.name, entries: cell.entries } }
      : cell.controls && { controls: cell.controls };
  return {
    // The schema allows pasted pictures only in text.
    ...without(jupyter, ['attachments']),
    cell_type: 'code',
    id,
    metadata: { ...metadata, rowspace },
    execution_count: null,
    source: linesOf(cell.kind === 'matrix' ? matrixSource(cell) : cell.source),
    outputs: outputs.map(writeOutput),
  };
}

export async function writeIpynb(
  notebook: Notebook,
  outputs: ReadonlyMap<string, readonly StoredOutput[]> = new Map(),
): Promise<string> {
  const attached = notebook.attachments.reduce((total, { content }) => total + content.size, 0);
  // Base 64 takes a third more, and the file must be small enough to open again.
  const room = MAX_FILE_BYTES * 0.7;
  if (attached > room) {
    throw new UserError(
      `The attached files (${byteText(attached)}) are too large for a notebook file: the limit is ${byteText(room)}.`,
      'Export the notebook as .m and download its files separately.',
    );
  }
  const attachments = await Promise.all(
    notebook.attachments.map(async ({ name, content }) => ({
      name,
      base64: toBase64(new Uint8Array(await content.arrayBuffer())),
    })),
  );
  const file = {
    nbformat: 4,
    nbformat_minor: 5,
    ...notebook.jupyter,
    metadata: {
      ...KERNEL,
      ...fieldsOf(notebook.jupyter?.metadata),
      rowspace: { version: VERSION, title: notebook.title, attachments },
    },
    cells: notebook.cells.map((cell) => writeCell(cell, outputs.get(cell.id) ?? [])),
  };
  return `${JSON.stringify(file, undefined, 1)}\n`;
}
