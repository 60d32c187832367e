import { type Cell, type CodeCell, type MatrixCell, type Notebook, newId } from '../../../formats/notebook/model';
import { type NewCell, withId } from '../../../notebook/document';
import { announceNextResult } from '../announcer';
import { useResults } from '../engine/results';
import { followResult } from './follow-result';
import { forgetHistory, rearrange } from './history';
import { codeOf, isEdited, type NotebookState, type Submission, selection } from './store';
import { nextRevision, submit } from './submissions';
import { notebookStore } from './writable-store';

const { getState, setState } = notebookStore;

type CellPatch = Partial<Pick<CodeCell, 'source' | 'controls' | 'jupyter'> & Pick<MatrixCell, 'name' | 'entries'>>;

/** Runs these cells as they now read, changed or not, and whatever depends on them. */
export function runCells(cells: readonly Cell[]): void {
  resume();
  setState(({ submitted }) => ({ submitted: submit(cells, submitted) }));
}

/** Ends a pause. What was edited meanwhile runs as edited: the old code may be what brought the tab down. */
export function resume(): void {
  const state = getState();
  if (!state.paused) return;
  const edited = state.cells.filter((cell) => isEdited(cell, state));
  setState({ submitted: submit(edited, state.submitted), paused: undefined });
}

/** Nothing runs until the user asks, since the engine keeps crashing. */
export function pauseWithoutEngine(): void {
  setState({ paused: 'no engine' });
}

/** Brings this cell's next result to the user's eyes and ears. */
function attendTo(id: string): void {
  announceNextResult(id);
  followResult(id);
}

export function runCell(id: string): void {
  attendTo(id);
  runCells(getState().cells.filter((cell) => cell.id === id));
}

function amendSubmission(id: string, change: Partial<Submission>): void {
  const { submitted } = getState();
  const submission = submitted[id];
  if (submission) setState({ submitted: { ...submitted, [id]: { ...submission, ...change } } });
}

/** Keeps a cell from running until the user runs it again. */
export const markStopped = (id: string): void => amendSubmission(id, { stopped: true });

/** Runs again the code that a cell last ran, whatever has been typed into it since. */
export const renewSubmission = (id: string): void => amendSubmission(id, { revision: nextRevision() });

export function selectCell(id: string, editing = false): void {
  setState(selection(id, editing));
}

/** Follows a selection that the keyboard or the pointer has already made, so nothing scrolls or takes the focus. */
export function noteSelected(id: string, editing = getState().editing): void {
  setState({ selectedId: id, editing });
}

export function noteEditorLeft(): void {
  setState({ editing: false });
}

interface InsertOptions {
  readonly run?: boolean;
  /** Its position. By default it goes below the selected cell, or at the end; a blank cell there gives way to it. */
  readonly index?: number;
  /** Puts the keyboard in its editor. */
  readonly edit?: boolean;
}

function defaultPosition({ cells, selectedId }: NotebookState): number {
  const selected = cells.findIndex((cell) => cell.id === selectedId);
  const position = selected < 0 ? cells.length - 1 : selected;
  const cell = cells[position];
  return cell?.kind === 'code' && !cell.source.trim() ? position : position + 1;
}

/** Adds a cell, selects it and returns its id. */
export function insertCell(fresh: NewCell, { run, index, edit = false }: InsertOptions = {}): string {
  const cell = withId(fresh);
  const state = getState();
  rearrange(state.cells.toSpliced(index ?? defaultPosition(state), 0, cell), {
    ...selection(cell.id, edit),
    submitted: run ? submit([cell], state.submitted) : state.submitted,
  });
  if (run) attendTo(cell.id);
  return cell.id;
}

export function updateCell(id: string, patch: CellPatch, { run }: { readonly run?: boolean } = {}): void {
  setState((state) => {
    const cells = state.cells.map((cell) => (cell.id === id ? { ...cell, ...patch } : cell));
    const changed = cells.filter((cell) => cell.id === id);
    return { cells, submitted: run ? submit(changed, state.submitted) : state.submitted };
  });
}

/** Attaches a file, in place of any with that name. Cells that read it run again. */
export function attach(name: string, content: Blob): void {
  setState(({ attachments }) => ({
    attachments: [...attachments.filter((file) => file.name !== name), { id: newId(), name, content }],
  }));
}

export function detach(name: string): void {
  setState(({ attachments }) => ({ attachments: attachments.filter((file) => file.name !== name) }));
}

export function renameNotebook(title: string): void {
  setState({ title });
}

/** Goes on with the open notebook under another storage id, since another tab has changed the one that it had. */
export function continueUnder(id: string, title: string): void {
  setState({ id, title });
}

/** Takes on the open notebook as another tab saved it. */
export function adoptChanges(notebook: Notebook): void {
  // An undo here would take away cells that the other tab added.
  forgetHistory();
  setState(notebook);
}

/** Shows a notebook under a storage id, and runs it unless its last run was left unfinished. */
export function showNotebook(id: string, notebook: Notebook, unfinished = false): void {
  const { title, cells: given, attachments, jupyter } = notebook;
  const paused = unfinished ? 'unfinished run' : undefined;
  const cells = given.length > 0 ? given : [withId({ kind: 'code', source: '' })];
  const blank = cells.length === 1 && codeOf(cells[0]) === '';
  const selectedId = blank ? cells[0].id : undefined;
  forgetHistory();
  useResults.setState({ reports: {}, variables: [] });
  scrollTo(0, 0);
  setState({
    id,
    title,
    cells,
    attachments,
    jupyter,
    submitted: submit(cells, {}),
    paused,
    ...selection(selectedId, blank),
  });
}

/** Opens and runs a notebook as a new entry in the list. The one that was open stays saved. */
export function openAsNewNotebook(notebook: Notebook): void {
  showNotebook(newId(), notebook);
}
