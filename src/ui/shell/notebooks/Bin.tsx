import { ArchiveRestore, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { counted } from '../../../core/user-error';
import { Button } from '../../kit/Button';
import { toastError } from '../../kit/toast';
import { DAYS_IN_BIN, type NotebookRecord } from '../../state/storage/database';
import { dateAndTime } from './dates';
import { deleteForGood, restore } from './library';

interface Props {
  readonly records: readonly NotebookRecord[];
  readonly refresh: () => void;
}

/** The deleted notebooks, folded away below the others. */
export function Bin({ records, refresh }: Props): ReactElement {
  const [asking, setAsking] = useState(false);
  const act = (work: Promise<unknown>): unknown => work.catch(toastError).then(refresh);
  return (
    <details className="bin" onToggle={() => setAsking(false)}>
      <summary>Bin ({records.length})</summary>
      <ul className="notebook-list" aria-label="Bin">
        {records.map(({ id, title, cells, deletedAt }) => (
          <li key={id}>
            <span className="notebook-entry">
              <strong>{title || 'Untitled'}</strong>
              <small>
                {counted(cells.length, 'cell')} · deleted {dateAndTime.format(deletedAt)}
              </small>
            </span>
            <Button size="small" icon={ArchiveRestore} aria-label={`Restore ${title}`} onClick={() => act(restore(id))}>
              Restore
            </Button>
          </li>
        ))}
      </ul>
      <p>
        <span role="status">
          {asking ? 'This cannot be undone.' : `A notebook waits here for ${DAYS_IN_BIN} days.`}
        </span>
        <Button
          size="small"
          variant={asking ? 'danger' : 'ghost'}
          icon={Trash2}
          // The second click of a double click is no answer.
          onClick={({ detail }) =>
            asking && detail < 2 ? act(Promise.all(records.map(({ id }) => deleteForGood(id)))) : setAsking(true)
          }
        >
          {asking ? `Delete ${counted(records.length, 'notebook')} for good` : 'Empty the bin'}
        </Button>
      </p>
    </details>
  );
}
