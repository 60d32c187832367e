// Handing out and marking. The page starts a worker of its own for this, so that it can end one that hangs.
import { type ProxyMarked, proxy } from 'comlink';
import type { Notebook } from '../formats/notebook/model';
import { toUserError } from '../language/runtime/run-error';
import type { Assignment } from '../notebook/assignment/assignment';
import type { MarkScheme, Marks } from '../notebook/assignment/marks';

export interface AssignmentApi extends ProxyMarked {
  /** Runs the teacher's notebook. The other calls are about that one. */
  open(notebook: Notebook): Promise<void>;
  handout(): ReturnType<Assignment['handout']>;
  scheme(): Promise<MarkScheme>;
  mark(name: string, bytes: Uint8Array): Promise<Marks>;
}

let opened: Promise<Assignment>;

async function load(notebook: Notebook): Promise<Assignment> {
  const [{ Assignment }, { library }] = await Promise.all([
    import('../notebook/assignment/assignment'),
    import('../library'),
  ]);
  return Assignment.of(notebook, { library });
}

function withOpened<Result>(work: (assignment: Assignment) => Result | Promise<Result>): Promise<Result> {
  return opened.then(work).catch((error) => Promise.reject(toUserError(error)));
}

export const assignmentApi: AssignmentApi = proxy({
  open(notebook: Notebook) {
    opened = load(notebook);
    return withOpened(() => {});
  },
  handout: () => withOpened((assignment) => assignment.handout()),
  scheme: () => withOpened((assignment) => assignment.scheme()),
  mark: (name: string, bytes: Uint8Array) => withOpened((assignment) => assignment.mark(name, bytes)),
});
