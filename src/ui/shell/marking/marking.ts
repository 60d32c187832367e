// The teacher's side of an assignment: the handout, and the marking of a class.
import { create } from 'zustand';
import type { Notebook } from '../../../formats/notebook/model';
import { type Marker, markClass, type Submission, USUAL_SECONDS } from '../../../notebook/assignment/class';
import type { MarkedFile, MarkScheme } from '../../../notebook/assignment/marks';
import { submissionsAmong } from '../../../notebook/assignment/submissions';
import { spareEngine } from '../../state/engine/client';
import { currentNotebook, useNotebook } from '../../state/notebook/store';

export interface Marking {
  /** Of the teacher's notebook. The marks stay while the dialog is closed, and while a submission is looked at. */
  readonly notebookId?: string;
  readonly submissions: readonly Submission[];
  readonly scheme?: MarkScheme;
  readonly rows: readonly MarkedFile[];
  /** Present while it is at work. */
  readonly cancel?: () => void;
  readonly refusal?: string;
}

export const NO_MARKING: Marking = { submissions: [], rows: [] };

export const useMarking = create<Marking>(() => NO_MARKING);

function startMarker(notebook: Notebook): Marker {
  const { api, died, end } = spareEngine();
  const { assignment } = api;
  return {
    scheme: Promise.race([assignment.open(notebook).then(() => assignment.scheme()), died]),
    mark: (name, bytes) => Promise.race([assignment.mark(name, bytes), died]),
    end,
  };
}

/** Marks with the notebook as it is now. */
export async function mark(finding: Promise<readonly Submission[]> | readonly Submission[]): Promise<void> {
  useMarking.getState().cancel?.();
  const [notebook, ending] = [currentNotebook(), new AbortController()];
  const { signal } = ending;
  const update = (change: Partial<Marking>): void => {
    if (!signal.aborted) useMarking.setState(change);
  };
  const cancel = (): void => {
    update({ cancel: undefined });
    ending.abort();
  };
  useMarking.setState({ ...NO_MARKING, notebookId: useNotebook.getState().id, cancel }, true);
  try {
    const submissions = await finding;
    update({ submissions, refusal: submissions.length > 0 ? undefined : 'There are no files in what you gave.' });
    await markClass(submissions, () => startMarker(notebook), {
      seconds: USUAL_SECONDS,
      signal,
      marked: (scheme, rows) => update({ scheme, rows: [...rows] }),
    });
  } catch (error) {
    update({ refusal: (error as Error).message });
  }
  update({ cancel: undefined });
}

export const submissionsIn = (files: readonly File[]): Promise<Submission[]> =>
  submissionsAmong(files.map((content) => ({ path: content.name, content })));
