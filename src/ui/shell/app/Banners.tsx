import { ArchiveRestore, Download, Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../kit/Button';
import { resume } from '../../state/notebook/actions';
import { useNotebook } from '../../state/notebook/store';
import { keepDeleted, saveNow, useSaveStatus } from '../../state/storage/autosave';
import { notebookCommands } from './commands';
import { DiskBanner } from './DiskBanner';

const storageProblems: Readonly<Record<string, string | undefined>> = {
  full: 'This browser’s storage is full, so your changes are not saved. Download the notebook, or make room by removing files or emptying the bin.',
  unavailable:
    'This browser’s storage is unavailable, so your changes are not saved. Download the notebook to keep them.',
};

const pauses = {
  'unfinished run':
    'This notebook is paused because its last run never finished. You can edit it before it runs again.',
  'no engine': 'This notebook is paused because the engine could not start. If that happens again, reload the page.',
};

/** What the user has to know for as long as it lasts. */
export function Banners(): ReactElement {
  const status = useSaveStatus();
  const problem = storageProblems[status];
  const paused = useNotebook((state) => state.paused);
  return (
    <div className="banners">
      {problem && (
        <div className="banner banner-danger" role="alert">
          <p>{problem}</p>
          <Button icon={Download} onClick={notebookCommands.download.run}>
            Download notebook
          </Button>
          <Button onClick={saveNow}>Try again</Button>
        </div>
      )}
      {status === 'deleted' && (
        <div className="banner" role="alert">
          <p>This notebook has been deleted, in another tab or earlier. Keep it if you still want it.</p>
          <Button icon={ArchiveRestore} onClick={keepDeleted}>
            Keep it
          </Button>
        </div>
      )}
      <DiskBanner />
      {paused && (
        <div className="banner" role="alert">
          <p>{pauses[paused]}</p>
          <Button icon={Play} onClick={resume}>
            Resume
          </Button>
        </div>
      )}
    </div>
  );
}
