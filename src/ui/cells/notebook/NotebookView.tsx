import { Braces, Brackets, Code, Type } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import type { Cell } from '../../../formats/notebook/model';
import { Button } from '../../kit/Button';
import { addCell } from '../../state/notebook/editing';
import { useNotebook } from '../../state/notebook/store';
import { openDialog, useView } from '../../state/view';
import { CellView } from './CellView';
import './notebook.css';

function Heading(): ReactElement {
  return <h1 className="visually-hidden">{useNotebook((state) => state.title) || 'Untitled'}</h1>;
}

/** More than fill a screen, and few enough to draw without holding up a key. */
const CELLS_AT_ONCE = 12;
const PAUSE_MS = 20;
/** In a notebook longer than this, the browser may skip the layout of cells that are out of view. */
const MANY_CELLS = 40;

/** The cells to draw now. Those of a long notebook join the page a batch at a time, from the top. */
function useArrived(cells: readonly Cell[]): readonly Cell[] {
  const [known, setKnown] = useState<ReadonlySet<string>>(new Set());
  const printing = useView((view) => view.printing);
  const newcomers = cells.filter(({ id }) => !known.has(id));
  const end = printing || newcomers.length <= CELLS_AT_ONCE ? cells.length : cells.indexOf(newcomers[CELLS_AT_ONCE]);
  useEffect(() => {
    if (newcomers.length === 0) return;
    const timer = setTimeout(() => setKnown(new Set(cells.slice(0, end).map(({ id }) => id))), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [cells, end, newcomers.length]);
  return cells.slice(0, end);
}

export function NotebookView(): ReactElement {
  const cells = useNotebook((state) => state.cells);
  const arrived = useArrived(cells);
  let number = 0;
  return (
    <div className="notebook" data-long={cells.length > MANY_CELLS || undefined}>
      <Heading />
      {arrived.map((cell) => (
        <CellView key={cell.id} cell={cell} number={cell.kind === 'text' ? 0 : ++number} />
      ))}
      <div className="notebook-end">
        <Button variant="ghost" icon={Code} onClick={() => addCell('code', cells.length)}>
          Add code
        </Button>
        <Button variant="ghost" icon={Type} onClick={() => addCell('text', cells.length)}>
          Add text
        </Button>
        <Button variant="ghost" icon={Brackets} onClick={() => addCell('matrix', cells.length)}>
          Add matrix
        </Button>
        <Button variant="ghost" icon={Braces} onClick={() => openDialog('equations')}>
          Add equations
        </Button>
      </div>
    </div>
  );
}
