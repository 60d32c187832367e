// Tells a class's submissions from other files that are dropped on a teacher's notebook.
import type { Submission } from '../../../notebook/assignment/class';
import { asksToHandIn } from '../../state/notebook/answers';
import { currentNotebook } from '../../state/notebook/store';
import { openDialog, useView } from '../../state/view';
import { mark, submissionsIn } from './marking';

const MOST_LOOKED_AT = 20;
const NOTEBOOK = /\.(m|ipynb|html?)$/i;

/** Whether it is a copy of the handout: it asks to be handed in or has marked answers, and names one of these. */
async function answersAny({ read }: Submission, names: readonly string[]): Promise<boolean> {
  const text = await read().then((bytes) => new TextDecoder().decode(bytes), String);
  return /your answer|\bhandin\b/i.test(text) && names.some((each) => new RegExp(`\\b${each} *=`).test(text));
}

/** Marks the files and gives true, if they are submissions for the open notebook. */
export async function markIfSubmissions(files: readonly File[]): Promise<boolean> {
  const submissions = await submissionsIn(files);
  if (useView.getState().dialog !== 'assignment') {
    const { cells } = currentNotebook();
    const code = cells.flatMap((cell) => (cell.kind === 'code' ? cell.source : [])).join('\n');
    const answerLines = code.match(/^[^=\n]*=(?=.*%\s*your answer)/gim) ?? [];
    const names = answerLines.flatMap((line) => line.match(/[A-Za-z]\w*/g) ?? []);
    const notebooks = submissions.filter(({ name }) => NOTEBOOK.test(name)).slice(0, MOST_LOOKED_AT);
    const related = (await Promise.all(notebooks.map((each) => answersAny(each, names)))).filter(Boolean);
    // A student who drops their own saved copy on the handout wants it opened.
    if (related.length < (submissions.length === 1 && cells.some(asksToHandIn) ? 2 : 1)) return false;
  }
  openDialog('assignment');
  mark(submissions);
  return true;
}
