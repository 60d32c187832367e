// Attaching many files at once, and editing one of them.
import { type Attachment, newId } from '../../../formats/notebook/model';
import { type NotebookState, notebookStore } from './writable-store';

const { getState, setState } = notebookStore;

/** What is typed into a file is saved at once but, as in a cell, not run: the engine keeps the files as they were. */
let typing: { readonly ran: readonly Attachment[]; readonly typed: readonly Attachment[] } | undefined;

/** The files that the engine is to see. */
export function filesToRun({ attachments }: Pick<NotebookState, 'attachments'>): readonly Attachment[] {
  return typing?.typed === attachments ? typing.ran : attachments;
}

export function typeIntoFile(name: string, text: string): void {
  const state = getState();
  const typed = state.attachments.map((file) =>
    file.name === name ? { id: newId(), name, content: new Blob([text]) } : file,
  );
  typing = { ran: filesToRun(state), typed };
  setState({ attachments: typed });
}

/** Runs whatever uses a file that has been typed into. */
export function runTypedFiles(): void {
  const state = getState();
  if (filesToRun(state) !== state.attachments) setState({ attachments: [...state.attachments] });
}

/** Attaches files, each in place of any with its name. Gives those that it replaced. */
export function attachAll(files: readonly Omit<Attachment, 'id'>[]): Attachment[] {
  const { attachments } = getState();
  const names = new Set(files.map(({ name }) => name));
  const fresh = files.map(({ name, content }) => ({ id: newId(), name, content }));
  setState({ attachments: [...attachments.filter(({ name }) => !names.has(name)), ...fresh] });
  return attachments.filter(({ name }) => names.has(name));
}
