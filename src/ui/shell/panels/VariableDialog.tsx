import { CornerDownRight } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import type { VariableSummary } from '../../../worker/protocol';
import { Button } from '../../kit/Button';
import { Dialog } from '../../kit/Dialog';
import { useAnswer } from '../../outputs/grid/useAnswer';
import { OutputList } from '../../outputs/OutputList';
import { engine } from '../../state/engine/client';
import { useResults } from '../../state/engine/results';
import { selectCell } from '../../state/notebook/actions';
import { cellNumber, useNotebook } from '../../state/notebook/store';
import { roomForPanel, showPanel } from '../../state/view';

interface Props {
  readonly variable: VariableSummary;
  readonly onClose: () => void;
}

/** A variable in full, without a cell having to print it. */
export default function VariableDialog({ variable: { name, handle, preview, cellId }, onClose }: Props): ReactElement {
  const number = useNotebook(({ cells }) => cellNumber(cells, cellId));
  const running = useResults((results) => results.running !== undefined);
  const view = useAnswer(String(handle), () => engine().values.view({ handle, path: [] }, 'short'))?.value;
  // A step from the grid's menus adds a cell, which must not stay hidden behind this.
  useEffect(
    () => useNotebook.subscribe((now, before) => now.cells.length > before.cells.length && onClose()),
    [onClose],
  );
  const goToCell = (): void => {
    onClose();
    if (!roomForPanel()) showPanel(undefined);
    // The dialog holds the keyboard until it has gone.
    setTimeout(() => selectCell(cellId));
  };
  return (
    <Dialog
      title={name}
      description="As it stands after the last cell."
      size="large"
      onClose={onClose}
      footer={
        <Button icon={CornerDownRight} onClick={goToCell}>
          Go to cell {number}, which sets it
        </Button>
      }
    >
      {view ? (
        <OutputList outputs={[{ kind: 'value', name, view, text: preview }]} cellId={cellId} />
      ) : (
        <p className="panel-empty">{running && 'It will show when the running cell ends.'}</p>
      )}
    </Dialog>
  );
}
