import { Download, Eye, Globe } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import type { AssignmentApi } from '../../../worker/assignment';
import { Button } from '../../kit/Button';
import { Notice } from '../../kit/Notice';
import { toastError } from '../../kit/toast';
import { spareEngine } from '../../state/engine/client';
import { openAsNewNotebook } from '../../state/notebook/actions';
import { currentNotebook } from '../../state/notebook/store';
import { downloadNotebook } from '../../state/storage/transfer';
import { closeDialog } from '../../state/view';
import { downloadOtherPage } from '../web-page/download';

type Made = Awaited<ReturnType<AssignmentApi['handout']>>;

function useHandout(): Made | Error | undefined {
  const [made, setMade] = useState<Made | Error>();
  useEffect(() => {
    const { api, died, end } = spareEngine();
    const making = api.assignment.open(currentNotebook()).then(() => api.assignment.handout());
    Promise.race([making, died]).then(setMade, setMade).finally(end);
    return end;
  }, []);
  return made;
}

export function Handout(): ReactElement {
  const made = useHandout();
  const { notebook: copy, notes = [] } = made instanceof Error || !made ? {} : made;
  const notebook = copy && { ...copy, title: `${copy.title} handout` };
  const files = notebook?.attachments.map(({ name }) => name) ?? [];
  const look = (): void => {
    if (notebook) openAsNewNotebook(notebook);
    closeDialog();
  };
  return (
    <section aria-labelledby="hand-out">
      <h3 id="hand-out">Hand out</h3>
      <p className="muted">
        The students’ copy has a blank for each line that ends in <code>% your answer</code>, and none of the lines that
        end in <code>% hidden</code>. They can read all the rest
        {files.length > 0 && `, and these files: ${files.join(', ')}`}.
      </p>
      {made instanceof Error && <Notice kind="error" text={made.message} />}
      {notes.map((note) => (
        <Notice key={note} kind="warning" text={note} />
      ))}
      <div className="assignment-buttons">
        <Button icon={Download} disabled={!notebook} onClick={() => notebook && downloadNotebook(notebook)}>
          Download handout
        </Button>
        <Button
          icon={Globe}
          disabled={!notebook}
          onClick={() => notebook && downloadOtherPage(notebook).catch(toastError)}
        >
          As a web page
        </Button>
        <Button icon={Eye} variant="ghost" disabled={!notebook} onClick={look}>
          See it as a student
        </Button>
        {!made && <span className="muted">Running your solutions…</span>}
      </div>
    </section>
  );
}
