// What a cell shows of the fields that it keeps for Jupyter: that it is raw, folded or hides its code, and the pictures pasted into it.
import type { Cell, JupyterFields } from './model';
import { fieldsOf } from './stored-cell';

/** A raw cell, or one of a type that a later Jupyter has added, is shown as it is written. */
export function isRaw({ kind, jupyter }: Cell): boolean {
  return kind === 'text' && typeof jupyter?.cell_type === 'string';
}

const hiddenParts = (jupyter: JupyterFields | undefined): JupyterFields =>
  fieldsOf(fieldsOf(jupyter?.metadata).jupyter);

export const isFolded = ({ jupyter }: Cell): boolean => hiddenParts(jupyter).outputs_hidden === true;

export const isCodeHidden = ({ kind, jupyter }: Cell): boolean =>
  kind === 'code' && hiddenParts(jupyter).source_hidden === true;

/** Jupyter has a second field for a folded output. Old versions set `collapsed` on cells that had none, so it is not read. */
export function withHidden(
  jupyter: JupyterFields | undefined,
  part: 'source' | 'outputs',
  hidden: boolean,
): JupyterFields | undefined {
  const pruned = (fields: JupyterFields): JupyterFields | undefined => {
    const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
  const [metadata, mark] = [fieldsOf(jupyter?.metadata), hidden || undefined];
  const inner = pruned({ ...hiddenParts(jupyter), [`${part}_hidden`]: mark });
  const collapsed = part === 'outputs' ? mark : metadata.collapsed;
  return pruned({ ...jupyter, metadata: pruned({ ...metadata, collapsed, jupyter: inner }) });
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
  const { source_hidden, outputs_hidden } = hiddenParts(fieldsOf(stored));
  const jupyter = withHidden(
    withHidden(Object.fromEntries(shown), 'source', source_hidden === true),
    'outputs',
    outputs_hidden === true,
  );
  return jupyter ? { jupyter } : {};
}
