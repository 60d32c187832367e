// The two things that a text cell shows of what it keeps for Jupyter: that it is raw, and the pictures pasted into it.
import type { Cell, JupyterFields } from './model';
import { fieldsOf } from './stored-cell';

/** A raw cell, or one of a type that a later Jupyter has added, is shown as it is written. */
export function isRaw({ kind, jupyter }: Cell): boolean {
  return kind === 'text' && typeof jupyter?.cell_type === 'string';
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
