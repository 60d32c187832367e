import {
  Download,
  FileImage,
  FileOutput,
  FileSpreadsheet,
  type LucideIcon,
  Plus,
  TableProperties,
  Trash2,
} from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Attachment } from '../../../formats/notebook/model';
import { byteText } from '../../../formats/size-limit';
import { Button, IconButton } from '../../kit/Button';
import { download } from '../../kit/download';
import { toast } from '../../kit/toast';
import { useResults } from '../../state/engine/results';
import { pickFiles } from '../../state/incoming-files';
import { attach, detach } from '../../state/notebook/actions';
import { useNotebook } from '../../state/notebook/store';
import type { DataFile } from '../import/inspector';
import { readAttached } from '../import/receive';
import './files.css';

function remove({ name, content }: Attachment): void {
  const { id } = useNotebook.getState();
  detach(name);
  const putBack = (): void => {
    const now = useNotebook.getState();
    if (now.id === id && !now.attachments.some((file) => file.name === name)) attach(name, content);
  };
  toast(`Removed ${name}.`, { action: { label: 'Undo', onSelect: putBack } });
}

interface RowProps {
  readonly file: DataFile;
  readonly icon: LucideIcon;
  readonly children?: ReactNode;
}

function FileRow({ file: { name, content }, icon: Icon, children }: RowProps): ReactElement {
  return (
    <li>
      <Icon aria-hidden />
      <span className="file-name">
        {name}
        <small>{byteText(content.size)}</small>
      </span>
      <IconButton icon={Download} size="small" label={`Download ${name}`} onClick={() => download(name, content)} />
      {children}
    </li>
  );
}

export function FilesPanel(): ReactElement {
  const attachments = useNotebook((state) => state.attachments);
  const cells = useNotebook((state) => state.cells);
  const reports = useResults((results) => results.reports);
  const outputs = cells.flatMap(({ id }) => (reports[id]?.status === 'done' ? reports[id].outputs : []));
  // Of two cells that write one file, the lower counts.
  const written = new Map(outputs.flatMap((output) => (output.kind === 'file' ? [[output.name, output]] : [])));
  const missing = new Set(cells.flatMap(({ id }) => reports[id]?.error?.missingFile ?? []));
  return (
    <div className="files">
      {attachments.length === 0 && (
        <p className="panel-empty">
          Drop a file anywhere on the page. It is saved with this notebook and never leaves your computer.
        </p>
      )}
      <ul aria-label="Attached files">
        {attachments.map((file) => (
          <FileRow key={file.name} file={file} icon={/\.(png|jpe?g)$/i.test(file.name) ? FileImage : FileSpreadsheet}>
            <IconButton
              icon={TableProperties}
              size="small"
              label={`Read ${file.name} in a new cell`}
              onClick={() => readAttached(file)}
            />
            <IconButton icon={Trash2} size="small" label={`Remove ${file.name}`} onClick={() => remove(file)} />
          </FileRow>
        ))}
      </ul>
      {missing.size > 0 && (
        <p className="notice notice-warning">
          <span>Cells are waiting for {[...missing].join(', ')}.</span>
        </p>
      )}
      <Button icon={Plus} onClick={pickFiles}>
        Add a file…
      </Button>
      {written.size > 0 && (
        <>
          <h2>Written by cells</h2>
          <ul aria-label="Files written by cells">
            {Array.from(written.values(), (file) => (
              <FileRow key={file.name} file={file} icon={FileOutput} />
            ))}
          </ul>
        </>
      )}
    </div>
  );
}
