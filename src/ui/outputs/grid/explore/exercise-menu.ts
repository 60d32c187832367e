// Turns the exercises that fit a matrix into a menu whose items add cells.
import type { SmallMatrix } from '../../../../worker/values/small-matrices';
import type { MenuItem } from '../../../kit/Menu';
import { toastError } from '../../../kit/toast';
import { engine } from '../../../state/engine/client';
import { insertCell } from '../../../state/notebook/actions';
import { useNotebook } from '../../../state/notebook/store';
import { type Exercise, exercisesFor } from './exercises';
import { cellBelow, notHeld, unusedNames } from './writing-cells';

const positionOf = (cellId: string): number => useNotebook.getState().cells.findIndex(({ id }) => id === cellId);

/** It goes below the matrix and its partner. `naming` is code that has to come first. */
function add({ label, code, partner, blank }: Exercise, cellId: string, naming: string): void {
  const index = Math.max(positionOf(cellId), partner ? positionOf(partner.cellId) : 0) + 1;
  const source = `% ${blank ? 'Solve' : label}\n${naming}${code}`;
  insertCell({ kind: 'code', source }, { run: true, index });
  if (!blank) return;
  const entries = Array.from({ length: blank.rows }, () => ['']);
  insertCell({ kind: 'matrix', name: blank.name, entries }, { run: true, index, edit: true });
}

/** For the variable as that cell leaves it. With a `handle`, that has to be the value held. */
export async function exerciseMenu(name: string, cellId: string, handle?: number): Promise<MenuItem[]> {
  const below = cellBelow(cellId);
  const [here, atEnd, held] = await Promise.all([
    engine().smallMatrices(below),
    engine().smallMatrices(),
    handle === undefined || engine().isVariable(name, handle, below),
  ]);
  const named = (list: readonly SmallMatrix[]): SmallMatrix | undefined => list.find((each) => each.name === name);
  const matrix = named(here);
  if (!held) throw notHeld(name);
  if (!matrix) throw new Error(`${name} has no value yet. Mend its entries first.`);

  const fresh = unusedNames(name);
  const own = name === 'ans' ? fresh('M') : name;
  // What is set further down can be a partner as long as the matrix itself reaches that far.
  const reaches = name !== 'ans' && named(atEnd)?.cellId === matrix.cellId;
  const distance = (other: SmallMatrix): number => Math.abs(positionOf(other.cellId) - positionOf(cellId) - 0.25);
  const others = (reaches ? atEnd : here)
    .filter((other) => other.name !== name && other.name !== 'ans')
    .sort((a, b) => distance(a) - distance(b));
  async function choose(exercise: Exercise): Promise<void> {
    const { inDecimals } = exercise;
    const isBeyond = inDecimals && (await engine().isBeyondExact(inDecimals.name, inDecimals.wanted, name, below));
    const chosen = isBeyond ? { label: `${exercise.label}, in decimals`, code: inDecimals.code } : exercise;
    add(chosen, cellId, own === name ? '' : `${own} = ans;\n`);
  }
  const item = (exercise: Exercise): MenuItem => ({
    label: exercise.label,
    onSelect: () => choose(exercise).catch(toastError),
  });
  return exercisesFor({ ...matrix, name: own }, others, fresh).map((entry) =>
    'exercises' in entry ? { label: entry.label, items: entry.exercises.map(item) } : item(entry),
  );
}
