import { create } from 'zustand';
import type { Notebook } from '../../../formats/notebook/model';

/** What the engine was last given for a cell. */
export interface Submission {
  readonly source: string;
  readonly revision: number;
  readonly stopped?: boolean;
}

export interface NotebookState extends Notebook {
  /** Its key in browser storage; empty until a notebook is open. */
  readonly id: string;
  /** By cell id. A cell whose code differs from its entry has been edited since it ran. */
  readonly submitted: Readonly<Record<string, Submission | undefined>>;
  /** Why nothing runs until the user asks. */
  readonly paused?: 'unfinished run' | 'no engine';
  readonly selectedId?: string;
  /** Whether the keyboard is in the selected cell's editor, rather than on the cell as a whole. */
  readonly editing: boolean;
  /** Each new object here brings that cell into view and gives it the keyboard. */
  readonly reveal?: { readonly cellId: string };
}

/** Only the actions in this folder may import this. Everyone else reads `useNotebook`. */
export const notebookStore = create<NotebookState>(() => ({
  id: '',
  title: '',
  cells: [],
  attachments: [],
  submitted: {},
  editing: false,
}));
