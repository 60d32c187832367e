import { Archive, CopyPlus, Download, FilePlus, Pencil, Trash2, Upload } from 'lucide-react';
import { type ReactElement, useCallback, useEffect, useState } from 'react';
import { counted } from '../../../core/user-error';
import { Button, IconButton } from '../../kit/Button';
import { Dialog } from '../../kit/Dialog';
import { toastError } from '../../kit/toast';
import { useNotebook } from '../../state/notebook/store';
import type { NotebookRecord } from '../../state/storage/database';
import { openStored } from '../../state/storage/opening';
import { downloadNotebook } from '../../state/storage/transfer';
import { closeDialog, closeDialogAnd } from '../../state/view';
import { notebookCommands } from '../app/commands';
import { Bin } from './Bin';
import { dateAndTime } from './dates';
import { allNotebooks, duplicate, latest, moveToBin, rename } from './library';
import './notebooks.css';

/** With fewer notebooks than this, a search box is clutter. */
const FEWEST_TO_SEARCH = 7;

function Entry({ record, refresh }: { readonly record: NotebookRecord; readonly refresh: () => void }): ReactElement {
  const { id, title, cells, files, savedAt } = record;
  const isOpen = useNotebook((state) => state.id === id);
  const [renaming, setRenaming] = useState(false);
  const act = (work: Promise<unknown>): unknown => work.catch(toastError).then(refresh);
  const finishRenaming = (typed: string): void => {
    setRenaming(false);
    if (typed.trim() && typed !== title) act(rename(id, typed.trim()));
  };
  const details = [
    counted(cells.length, 'cell'),
    files.length > 0 && counted(files.length, 'file'),
    dateAndTime.format(savedAt),
  ];
  return (
    <li aria-current={isOpen}>
      {renaming ? (
        <input
          ref={(input) => input?.select()}
          className="field"
          aria-label="New title"
          defaultValue={title}
          onBlur={(event) => finishRenaming(event.target.value)}
          onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
        />
      ) : (
        <button
          type="button"
          className="notebook-entry"
          onClick={() => act(Promise.resolve(isOpen || openStored(id)).then((found) => found && closeDialog()))}
        >
          <strong>{title || 'Untitled'}</strong>
          <small>{[isOpen && 'Open now', ...details].filter(Boolean).join(' · ')}</small>
        </button>
      )}
      <IconButton icon={Pencil} label={`Rename ${title}`} onClick={() => setRenaming(true)} />
      <IconButton icon={CopyPlus} label={`Duplicate ${title}`} onClick={() => act(duplicate(id))} />
      <IconButton icon={Download} label={`Download ${title}`} onClick={() => act(latest(id).then(downloadNotebook))} />
      <IconButton icon={Trash2} label={`Delete ${title}`} onClick={() => act(moveToBin(id, title, refresh))} />
    </li>
  );
}

export default function NotebooksDialog(): ReactElement {
  const [all, setAll] = useState<readonly NotebookRecord[]>();
  const [query, setQuery] = useState('');
  const refresh = useCallback(() => {
    allNotebooks().then(setAll, () => setAll([]));
  }, []);
  useEffect(refresh, [refresh]);
  const records = all?.filter(({ deletedAt }) => deletedAt === undefined);
  const deleted = all?.filter(({ deletedAt }) => deletedAt !== undefined);
  const found = records?.filter(({ title }) => title.toLowerCase().includes(query.trim().toLowerCase()));
  return (
    <Dialog
      title="Your notebooks"
      description="This browser keeps them, and may clear them if you stay away for a week. Download all gives a .zip; open it to restore them."
      onClose={closeDialog}
      footer={
        <>
          <Button className="dialog-aside" variant="ghost" icon={Archive} onClick={notebookCommands.backUp.run}>
            Download all
          </Button>
          <Button icon={Upload} onClick={() => closeDialogAnd(notebookCommands.open.run)}>
            Open a file
          </Button>
          <Button icon={FilePlus} variant="primary" onClick={() => closeDialogAnd(notebookCommands.new.run)}>
            New notebook
          </Button>
        </>
      }
    >
      {records && (query || records.length >= FEWEST_TO_SEARCH) && (
        <input
          className="field notebook-search"
          type="search"
          aria-label="Find a notebook"
          placeholder="Find a notebook"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
      )}
      {found?.length === 0 && (
        <p className="panel-empty">{query ? 'No notebook has that title.' : 'No notebook is saved here.'}</p>
      )}
      <ul className="notebook-list">
        {found?.map((record) => (
          <Entry key={record.id} record={record} refresh={refresh} />
        ))}
      </ul>
      {deleted && deleted.length > 0 && <Bin records={deleted} refresh={refresh} />}
    </Dialog>
  );
}
