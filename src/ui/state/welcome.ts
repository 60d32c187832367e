import type { Cell, Notebook } from '../../formats/notebook/model';
import { withId } from '../../notebook/document';
import { touchOnly } from '../kit/key-names';

const text = (source: string): Cell => withId({ kind: 'text', source });
const code = (source: string): Cell => withId({ kind: 'code', source });

export function welcomeNotebook(): Notebook {
  const run = touchOnly ? 'tap ▶' : 'press **Shift+Enter**';
  const data = touchOnly ? 'Add a CSV file from the menu' : 'Drop a CSV file on the page';
  const cells = [
    text(`# Welcome to Rowspace\n\nMatrices in the language of MATLAB. Change a number and ${run}: the rest follows.`),
    code('A = [2 1 -1; 4 -2 1; -2 3 2]\nb = [1; 3; 10];  % not shown'),
    code('x = A \\ b  % solves A*x = b'),
    text(
      `No code needed: **Work out** beside a matrix gives its inverse, eigenvalues and more, step by step. For your own, use **Add matrix** or **Add equations** below. ${data} to explore it, or open **Lessons** for pictures that move. Your work stays in this browser.`,
    ),
    code(''),
  ];
  return { title: 'Welcome', cells, attachments: [] };
}
