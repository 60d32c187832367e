import { Variable } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../kit/Button';
import { useResults } from '../../state/engine/results';
import { insertCell, updateCell } from '../../state/notebook/actions';
import { useNotebook } from '../../state/notebook/store';

const UNSET_NAME = /^There is no variable or function named (\w+)\./;
const DECLARATION = /^syms( \w+)+ real$/;

/** Writes the `syms` line above the cell, or adds to the one that is there. */
function declare(cellId: string, name: string): void {
  const { cells } = useNotebook.getState();
  const index = cells.findIndex(({ id }) => id === cellId);
  const above = cells[index - 1];
  if (above?.kind === 'code' && DECLARATION.test(above.source))
    updateCell(above.id, { source: above.source.replace(/ real$/, ` ${name} real`) }, { run: true });
  else insertCell({ kind: 'code', source: `syms ${name} real` }, { index, run: true });
}

/** For a letter in an entry that nothing above has set. */
export function ParameterOffer({ cellId }: { readonly cellId: string }): ReactElement | null {
  const name = useResults(({ reports }) => UNSET_NAME.exec(reports[cellId]?.error?.message ?? '')?.[1]);
  if (!name) return null;
  return (
    <Button size="small" icon={Variable} onClick={() => declare(cellId, name)}>
      Make {name} a parameter
    </Button>
  );
}
