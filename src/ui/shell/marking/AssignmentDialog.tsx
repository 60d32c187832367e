import { Download, FileUp, FolderUp, RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '../../../core/user-error';
import { fileName } from '../../../formats/notebook/file-name';
import { fileNameOf } from '../../../formats/paths';
import { marksCsv } from '../../../notebook/assignment/marks';
import { Button } from '../../kit/Button';
import { chooseFiles } from '../../kit/choose-files';
import { Dialog } from '../../kit/Dialog';
import { download } from '../../kit/download';
import { Notice } from '../../kit/Notice';
import { toastError } from '../../kit/toast';
import { useNotebook } from '../../state/notebook/store';
import { openNotebookFile } from '../../state/storage/transfer';
import { closeDialog } from '../../state/view';
import { Handout } from './Handout';
import { HardestChecks, MarksTable } from './MarksTable';
import { type Marking, mark, NO_MARKING, submissionsIn, useMarking } from './marking';
import './marking.css';

const markFiles = (files: readonly File[]): Promise<void> => mark(submissionsIn(files));

function openSubmission(position: number): void {
  const { name, read } = useMarking.getState().submissions[position];
  closeDialog();
  read().then((bytes) => openNotebookFile(new File([bytes as Uint8Array<ArrayBuffer>], fileNameOf(name))), toastError);
}

function Collect({ refusal }: { readonly refusal?: string }): ReactElement {
  return (
    <section aria-labelledby="mark-class">
      <h3 id="mark-class">Mark</h3>
      {refusal && <Notice kind="error" text={refusal} />}
      <div className="assignment-drop">
        <p>Drop what the students handed in: files, a folder or a .zip.</p>
        <div className="assignment-buttons">
          <Button icon={FileUp} onClick={() => chooseFiles({ multiple: true }, markFiles)}>
            Choose files
          </Button>
          <Button icon={FolderUp} onClick={() => chooseFiles({ webkitdirectory: true }, markFiles)}>
            Choose a folder
          </Button>
        </div>
      </div>
    </section>
  );
}

function Marks({ submissions, scheme, rows, cancel, refusal }: Marking): ReactElement {
  const title = useNotebook((state) => state.title);
  const isWhole = !cancel && rows.length === submissions.length;
  const unmarked = rows.filter(({ reason }) => reason).length;
  const summary = isWhole
    ? `${counted(rows.length, 'file')}${unmarked > 0 ? `, of which ${unmarked} could not be marked` : ''}. Choose one for its feedback.`
    : `${cancel ? 'Marked' : 'Stopped after'} ${rows.length} of ${counted(submissions.length, 'file')}.`;
  const save = (): void =>
    scheme && download(fileName(`${title} marks`, 'csv'), new Blob([marksCsv(scheme, rows)], { type: 'text/csv' }));
  const footer = cancel ? (
    <>
      <progress aria-label="Marking" value={scheme && rows.length} max={submissions.length} />
      <Button onClick={cancel}>Cancel</Button>
    </>
  ) : (
    <>
      <Button variant="ghost" onClick={() => useMarking.setState(NO_MARKING, true)}>
        Back
      </Button>
      <Button icon={RotateCcw} onClick={() => mark(submissions)}>
        Mark again
      </Button>
      <Button icon={Download} variant="primary" disabled={!isWhole} onClick={save}>
        Download CSV
      </Button>
    </>
  );
  return (
    <Dialog
      title="Marks"
      size="large"
      description={<span role="status">{summary}</span>}
      footer={footer}
      onClose={closeDialog}
    >
      <div className="assignment">
        {refusal && <Notice kind="error" text={refusal} />}
        {scheme?.notes.map((note) => (
          <Notice key={note} kind="warning" text={note} />
        ))}
        {scheme && isWhole && <HardestChecks scheme={scheme} rows={rows} />}
        {scheme && <MarksTable scheme={scheme} rows={rows} onOpen={openSubmission} />}
      </div>
    </Dialog>
  );
}

export default function AssignmentDialog(): ReactElement {
  const id = useNotebook((state) => state.id);
  const marking = useMarking((state) => (state.notebookId === id ? state : NO_MARKING));
  if (marking.cancel || marking.submissions.length > 0) return <Marks {...marking} />;
  return (
    <Dialog
      title="Assignment"
      description="This notebook holds the solutions, so keep it to yourself."
      onClose={closeDialog}
    >
      <div className="assignment">
        <Handout />
        <Collect refusal={marking.refusal} />
      </div>
    </Dialog>
  );
}
