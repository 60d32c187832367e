// What a menu has to know of the notebook to write a cell about a value.
import { codeOf, useNotebook } from '../../../state/notebook/store';
import { freshNames, type Source } from './source';

/** The next cell that runs, which sees the variables as this one leaves them. */
export function cellBelow(cellId: string): string | undefined {
  const { cells } = useNotebook.getState();
  return cells.slice(cells.findIndex(({ id }) => id === cellId) + 1).find(({ kind }) => kind !== 'text')?.id;
}

export function unusedNames(...taken: string[]): Source['fresh'] {
  return freshNames([...taken, ...useNotebook.getState().cells.map((cell) => codeOf(cell) ?? '')]);
}

export function notHeld(name: string): Error {
  return new Error(`This is not what ${name} holds at the end of its cell. Give it a name of its own to explore it.`);
}
