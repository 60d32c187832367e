import { CodeXml, Download, Globe, Link } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { Button } from '../../kit/Button';
import { copyText } from '../../kit/clipboard';
import { Dialog } from '../../kit/Dialog';
import { Notice } from '../../kit/Notice';
import { currentNotebook } from '../../state/notebook/store';
import { linkTo } from '../../state/storage/transfer';
import { closeDialog } from '../../state/view';
import { downloadWebPage, notebookCommands } from '../app/commands';
import './notebooks.css';

/** Mail and chat programs start to cut links at about this length. */
const LONG_LINK = 8000;

function embedCode(link: string): string {
  const frame = document.createElement('iframe');
  Object.assign(frame, {
    src: link.replace('#', '?embed#'),
    title: currentNotebook().title,
    width: '100%',
    height: '600',
  });
  frame.setAttribute('allow', 'clipboard-write');
  return frame.outerHTML;
}

function Copyable({ label, text, children }: { label: string; text: string; children: ReactElement }): ReactElement {
  return (
    <div className="share-row">
      <label>
        {label}
        <input className="field" readOnly value={text} onFocus={(event) => event.target.select()} />
      </label>
      {children}
    </div>
  );
}

function WebPage(): ReactElement {
  const [codeHidden, setCodeHidden] = useState(false);
  return (
    <div className="share-page">
      <p>One live file, which opens anywhere with no network</p>
      <Button icon={Globe} onClick={() => downloadWebPage(codeHidden)}>
        Download as web page
      </Button>
      <label>
        <input type="checkbox" checked={codeHidden} onChange={(event) => setCodeHidden(event.target.checked)} />
        Hide the code
      </label>
    </div>
  );
}

export default function ShareDialog(): ReactElement {
  const [link, setLink] = useState<string>();
  const [refusal, setRefusal] = useState<string>();
  useEffect(() => {
    linkTo(currentNotebook()).then(setLink, (error: Error) => setRefusal(error.message));
  }, []);
  const local = /^(localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname);
  return (
    <Dialog
      title="Share"
      description="The link holds the notebook as it is now, with its files. Nothing is uploaded, and whoever opens it gets a copy of their own."
      onClose={closeDialog}
      footer={
        <>
          <Button icon={Download} onClick={notebookCommands.script.run}>
            Download .m
          </Button>
          <Button icon={Download} variant={refusal ? 'primary' : 'secondary'} onClick={notebookCommands.download.run}>
            Download .ipynb
          </Button>
        </>
      }
    >
      <div className="share">
        {refusal && <Notice kind="warning" text={refusal} />}
        {link && (
          <>
            <Copyable label="Link" text={link}>
              <Button icon={Link} variant="primary" onClick={() => copyText(link, 'the link')}>
                Copy link
              </Button>
            </Copyable>
            <Copyable label="For a course page" text={embedCode(link)}>
              <Button icon={CodeXml} onClick={() => copyText(embedCode(link), 'the HTML')}>
                Copy HTML
              </Button>
            </Copyable>
            {link.length > LONG_LINK && (
              <Notice
                kind="warning"
                text={`This link has ${link.length.toLocaleString('en-US')} characters. Some mail and chat programs will cut it; the file is safer.`}
              />
            )}
            {local && (
              <p className="muted">
                This Rowspace is served from your own computer, so the link works only where Rowspace runs at the same
                address. Send a web page instead.
              </p>
            )}
          </>
        )}
        <WebPage />
      </div>
    </Dialog>
  );
}
