// What a cell shows of the fields that it keeps for Jupyter: that it is raw or folded, and the pictures pasted into it.
import type { Cell, JupyterFields } from './model';
import { fieldsOf } from './stored-cell';

/** A raw cell, or one of a type that a later Jupyter has added, is shown as it is written. */
export function isRaw({ kind, jupyter }: Cell): boolean {
  return kind === 'text' && typeof jupyter?.cell_type === 'string';
}

export function isFolded({ jupyter }: Cell): boolean {
  return fieldsOf(fieldsOf(jupyter?.metadata).jupyter).outputs_hidden === true;
}

/** Jupyter has two fields for a folded output. Old versions set `collapsed` on cells that had none, so it is not read. */
export function withFold(jupyter: JupyterFields | undefined, folded: boolean): JupyterFields | undefined {
  const pruned = (fields: JupyterFields): JupyterFields | undefined => {
    const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
  const [metadata, mark] = [fieldsOf(jupyter?.metadata), folded || undefined];
  const inner = pruned({ ...fieldsOf(metadata.jupyter), outputs_hidden: mark });
  return pruned({ ...jupyter, metadata: pruned({ ...metadata, collapsed: mark, jupyter: inner }) });
}

/** The `data:` address of the picture that the cell's text calls `attachment:name`. */
export function pastedPicture(jupyter: JupyterFields | undefined, name: string): string | undefined {
  for (const [type, data] of Object.entries(fieldsOf(fieldsOf(jupyter?.attachments)[name]))) {
    if (!/^image\/[\w+.-]+$/.test(type)) continue;
    const text = [data].flat().join('');
    return text.includes('<') ? `data:${type},${encodeURIComponent(text)}` : `data:${type};base64,${text}`;
  }
  return undefined;
}

/** Leaves out what only Jupyter reads. That can be long, and can name whoever last ran the cell. */
export function shownFields(stored: unknown): { readonly jupyter?: JupyterFields } {
  const shown = Object.entries(fieldsOf(stored)).filter(([key]) => key === 'cell_type' || key === 'attachments');
  return shown.length > 0 ? { jupyter: Object.fromEntries(shown) } : {};
}
