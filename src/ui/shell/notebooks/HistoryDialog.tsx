import { ArchiveRestore } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { type Cell, writing } from '../../../formats/notebook/model';
import { MINUTES_BETWEEN_VERSIONS, type Version } from '../../../formats/notebook/versions';
import { placedAsIn } from '../../../notebook/document';
import { StaticCode } from '../../cells/editor/StaticCode';
import { Button } from '../../kit/Button';
import { Dialog } from '../../kit/Dialog';
import { toastError } from '../../kit/toast';
import { selectCell } from '../../state/notebook/actions';
import { rewrite } from '../../state/notebook/history';
import { useNotebook } from '../../state/notebook/store';
import { promptly } from '../../state/storage/patience';
import { keepVersion, versionsOf } from '../../state/storage/versions';
import { closeDialog, closeDialogAnd } from '../../state/view';
import { type Fate, fatesOf, summaryOf } from './changes';
import { dateAndTime } from './dates';
import './history.css';
import './notebooks.css';

/** Puts back `restored`, as a step that can be undone. The cells as they were go into the history. */
function restore(restored: readonly Cell[], place: (cells: readonly Cell[]) => readonly Cell[]): void {
  const { id, cells } = useNotebook.getState();
  keepVersion(id, cells).catch(toastError);
  rewrite(place(cells));
  closeDialogAnd(() => selectCell(restored[0].id));
}

function EarlierCell({ cell, fate, among }: { cell: Cell; fate: Fate; among: readonly Cell[] }): ReactElement {
  const place = (cells: readonly Cell[]): readonly Cell[] =>
    fate === 'deleted' ? placedAsIn(among, cell, cells) : cells.map((now) => (now.id === cell.id ? cell : now));
  return (
    <li data-fate={fate}>
      {fate !== 'kept' && (
        <div className="history-fate">
          {fate === 'deleted' ? 'Deleted since' : 'Changed since'}
          <Button size="small" icon={ArchiveRestore} onClick={() => restore([cell], place)}>
            Restore cell
          </Button>
        </div>
      )}
      {cell.kind === 'text' ? <p>{cell.source}</p> : <StaticCode source={writing(cell)} />}
    </li>
  );
}

const revealFirstLoss = (list: HTMLElement | null): void => {
  const lost = list?.querySelector<HTMLElement>('[data-fate=deleted]') ?? list?.querySelector('[data-fate=changed]');
  if (lost) list?.scrollTo(0, lost.offsetTop - 48);
};

export default function HistoryDialog(): ReactElement {
  const id = useNotebook((state) => state.id);
  const cells = useNotebook((state) => state.cells);
  const [versions, setVersions] = useState<readonly Version[] | 'unavailable'>();
  const [chosen, setChosen] = useState(0);
  useEffect(() => {
    promptly(versionsOf(id)).then(setVersions, () => setVersions('unavailable'));
  }, [id]);
  const entries = useMemo(
    () =>
      typeof versions === 'object' ? versions.map((each) => ({ ...each, fates: fatesOf(each.cells, cells) })) : [],
    [versions, cells],
  );
  const shown = entries.at(chosen);
  return (
    <Dialog
      title="History"
      description={`The cells as they were before each deletion, and every ${MINUTES_BETWEEN_VERSIONS} minutes of editing. Restoring leaves attached files as they are.`}
      size={shown ? 'large' : 'medium'}
      onClose={closeDialog}
      footer={
        shown && (
          <Button variant="primary" icon={ArchiveRestore} onClick={() => restore(shown.cells, () => shown.cells)}>
            Restore this version
          </Button>
        )
      }
    >
      {versions && !shown && (
        <p className="panel-empty">
          {versions === 'unavailable' ? 'This browser’s storage is unavailable.' : 'There is no earlier version yet.'}
        </p>
      )}
      {shown && (
        <div className="history">
          <ul className="notebook-list" aria-label="Versions">
            {entries.map(({ until, fates }, at) => (
              <li key={at} aria-current={at === chosen}>
                <button type="button" className="notebook-entry" onClick={() => setChosen(at)}>
                  <strong>{dateAndTime.format(until)}</strong>
                  <small>{summaryOf(fates)}</small>
                </button>
              </li>
            ))}
          </ul>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold no button */}
          <ol key={chosen} ref={revealFirstLoss} className="history-cells" aria-label="Its cells" tabIndex={0}>
            {shown.cells.map(
              (cell, at) =>
                writing(cell) && <EarlierCell key={cell.id} cell={cell} fate={shown.fates[at]} among={shown.cells} />,
            )}
          </ol>
        </div>
      )}
    </Dialog>
  );
}
