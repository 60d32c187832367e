import { writing } from '../../../formats/notebook/model';
import { toast } from '../../kit/toast';
import { insertCell, updateCell } from '../../state/notebook/actions';
import { useNotebook } from '../../state/notebook/store';

/** Where the arguments of the last call of `checkwork` begin and end. */
function argumentsIn(source: string): readonly [number, number] | undefined {
  const call = [...source.matchAll(/^[^%\n]*\bcheckwork *\(/gm)].at(-1);
  if (!call) return undefined;
  const start = call.index + call[0].length;
  for (let [end, depth] = [start, 1]; end < source.length; end++) {
    depth += Number(source[end] === '(') - Number(source[end] === ')');
    if (depth === 0) return [start, end];
  }
  return undefined;
}

/** Puts a grid with these entries above the cell, and adds its name to the chain that the cell checks. */
export function addNextMatrix(cellId: string, entries: readonly (readonly string[])[]): void {
  const { cells } = useNotebook.getState();
  const index = cells.findIndex(({ id }) => id === cellId);
  const cell = cells[index];
  const source = cell?.kind === 'code' ? cell.source : '';
  const [start, end] = argumentsIn(source) ?? [];
  if (end === undefined) {
    toast('checkwork is not called in this cell itself, so add the next matrix to its call by hand.');
    return;
  }
  const stem = /^\s*([A-Za-z]\w*?)\d*\s*(,|$)/.exec(source.slice(start, end))?.[1] ?? 'A';
  const taken = new Set(cells.flatMap((each) => writing(each).match(/\w+/g) ?? []));
  let count = 1;
  while (taken.has(stem + count)) count++;
  updateCell(cellId, { source: `${source.slice(0, end)}, ${stem}${count}${source.slice(end)}` }, { run: true });
  insertCell({ kind: 'matrix', name: stem + count, entries }, { index, run: true, edit: true });
}
