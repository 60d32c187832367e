// What a notebook holds. Files, links and browser storage are all encodings of this.
import type { SavedControl } from './controls';

/** The fields of a Jupyter file, or of one of its cells, that Rowspace has no place for. They are written back as they came. */
export type JupyterFields = Readonly<Record<string, unknown>>;

interface AnyCell {
  readonly id: string;
  readonly jupyter?: JupyterFields;
}

export interface CodeCell extends AnyCell {
  readonly kind: 'code';
  readonly source: string;
  /** What the user did to the sliders and other controls that its code makes. */
  readonly controls?: readonly SavedControl[];
}

export interface TextCell extends AnyCell {
  readonly kind: 'text';
  /** Markdown, with TeX between dollar signs. */
  readonly source: string;
}

export interface MatrixCell extends AnyCell {
  readonly kind: 'matrix';
  /** The variable that it sets. */
  readonly name: string;
  /** Row by row, each entry an expression as typed; a blank one is zero. */
  readonly entries: readonly (readonly string[])[];
}

export type Cell = CodeCell | TextCell | MatrixCell;

export interface Attachment {
  /** Changes whenever the content does. */
  readonly id: string;
  readonly name: string;
  readonly content: Blob;
}

export interface Notebook {
  readonly title: string;
  readonly cells: readonly Cell[];
  readonly attachments: readonly Attachment[];
  readonly jupyter?: JupyterFields;
}

/** An id for a cell, an attachment or a notebook. Unlike `crypto.randomUUID`, it works on a plain-HTTP host too. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** The code that a matrix cell stands for. */
export function matrixSource({ name, entries }: Pick<MatrixCell, 'name' | 'entries'>): string {
  // Round brackets keep `1 -2` one entry.
  const entry = (typed: string): string => (/^-?[\w.]*$/.test(typed) ? typed || '0' : `(${typed})`);
  const rows = entries.map((row) => row.map((typed) => entry(typed.trim())).join(', '));
  return `${name} = [${rows.join('\n  ')}];`;
}

/** What the user has typed into a cell, or '' if that is nothing. */
export function writing(cell: Cell): string {
  if (cell.kind !== 'matrix') return cell.source.trim();
  return cell.entries.flat().some((entry) => entry.trim()) ? matrixSource(cell) : '';
}

/** Equal for cells that differ only in their ids, and in the names that a run gives to their controls. */
export function essence(cells: readonly Cell[]): string {
  const settings = (cell: Cell): unknown[] =>
    (cell.kind === 'code' ? (cell.controls ?? []) : [])
      .flatMap(({ values }) => values)
      .filter((value) => value !== null);
  const typed = (cell: Cell): unknown => (cell.kind === 'matrix' ? [cell.name, cell.entries] : cell.source);
  return JSON.stringify(cells.map((cell) => [cell.kind, typed(cell), settings(cell), cell.jupyter]));
}
