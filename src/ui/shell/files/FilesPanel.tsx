import {
  Download,
  FileCode,
  FileImage,
  FileOutput,
  FileSpreadsheet,
  type LucideIcon,
  NotebookText,
  Plus,
  TableProperties,
  Trash2,
} from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { isCodeFile } from '../../../formats/notebook/code-kind';
import type { Attachment } from '../../../formats/notebook/model';
import { isOwnFile, nameInCode, ownPath, pathInProject } from '../../../formats/notebook/project';
import { fileNameOf, folderOf } from '../../../formats/paths';
import { byteText } from '../../../formats/size-limit';
import { Button, IconButton } from '../../kit/Button';
import { download } from '../../kit/download';
import { toast, toastError } from '../../kit/toast';
import { useResults } from '../../state/engine/results';
import { pickFiles } from '../../state/incoming-files';
import { attach, detach } from '../../state/notebook/actions';
import { useNotebook } from '../../state/notebook/store';
import { openFile } from '../../state/open-file';
import type { DataFile } from '../import/inspector';
import { readAttached } from '../import/receive';
import { folderCommands } from './commands';
import { attachedFolder, switchTo, writtenFiles } from './project';
import { scriptsAmong } from './scripts';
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
  readonly label?: ReactNode;
  readonly note?: string;
  readonly children?: ReactNode;
}

function FileRow({ file: { name, content }, icon: Icon, label = name, note, children }: RowProps): ReactElement {
  const save = (): void => download(fileNameOf(name), content);
  return (
    <li>
      <Icon aria-hidden />
      <span className="file-name">
        {label}
        <small>{note ?? byteText(content.size)}</small>
      </span>
      {!note && <IconButton icon={Download} size="small" label={`Download ${name}`} onClick={save} />}
      {children}
    </li>
  );
}

/** `script` is its path, if it can be opened as the notebook. */
function AttachedRow({ file, script }: { readonly file: Attachment; readonly script?: string }): ReactElement {
  const { name } = file;
  const short = fileNameOf(nameInCode(name));
  if (isOwnFile(name)) return <FileRow file={file} icon={NotebookText} label={short} note="This notebook" />;
  const isCode = isCodeFile(name);
  const editButton = (
    <button type="button" className="link" title="Edit this file" onClick={() => openFile(name)}>
      {short}
    </button>
  );
  const icon = isCode || script ? FileCode : /\.(png|jpe?g)$/i.test(name) ? FileImage : FileSpreadsheet;
  return (
    <FileRow file={file} icon={icon} label={isCode ? editButton : short}>
      {script && (
        <IconButton
          icon={NotebookText}
          size="small"
          label={`Open ${name} as the notebook`}
          onClick={() => switchTo(script).catch(toastError)}
        />
      )}
      {!isCode && !script && (
        <IconButton
          icon={TableProperties}
          size="small"
          label={`Read ${name} in a new cell`}
          onClick={() => readAttached(file)}
        />
      )}
      <IconButton icon={Trash2} size="small" label={`Remove ${name}`} onClick={() => remove(file)} />
    </FileRow>
  );
}

/** In a project with more files than this, only the notebook's own folder starts open. */
const MOST_SHOWN_AT_ONCE = 30;

function FolderRows({
  name,
  startsOpen,
  rows,
}: {
  name: string;
  startsOpen: boolean;
  rows: () => ReactNode;
}): ReactElement {
  const [open, setOpen] = useState(startsOpen);
  return (
    <details open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{name}</summary>
      {open && <ul aria-label={`Files in ${name}`}>{rows()}</ul>}
    </details>
  );
}

function useScripts(attachments: readonly Attachment[]): ReadonlySet<string> {
  const [scripts, setScripts] = useState<ReadonlySet<string>>(new Set());
  useEffect(() => {
    let superseded = false;
    scriptsAmong(attachedFolder(attachments)).then((found) => superseded || setScripts(new Set(found)), toastError);
    return () => {
      superseded = true;
    };
  }, [attachments]);
  return scripts;
}

function AttachedFiles({ attachments }: { readonly attachments: readonly Attachment[] }): ReactElement {
  const own = ownPath(attachments);
  const home = folderOf(own ?? '');
  const scripts = useScripts(attachments);
  const folders = new Map<string, Attachment[]>([[home, []]]);
  for (const file of attachments) {
    const folder = folderOf(pathInProject(file.name, own));
    if (!folders.get(folder)?.push(file)) folders.set(folder, [file]);
  }
  const rows = (folder: string): ReactNode =>
    folders.get(folder)?.map((file) => {
      const path = pathInProject(file.name, own);
      return <AttachedRow key={file.name} file={file} script={scripts.has(path) ? path : undefined} />;
    });
  const hasOtherScript = [...scripts].some((path) => path !== own);
  return (
    <>
      {(own || folders.size > 1 || attachments.some(({ name }) => isCodeFile(name))) && (
        <div className="folder-tools">
          {hasOtherScript && (
            <Button size="small" icon={folderCommands.switch.icon} onClick={folderCommands.switch.run}>
              Switch script…
            </Button>
          )}
          <Button size="small" icon={folderCommands.zip.icon} onClick={folderCommands.zip.run}>
            Download .zip
          </Button>
        </div>
      )}
      <div>
        <ul aria-label="Attached files">{rows('')}</ul>
        {[...folders.keys()].filter(Boolean).map((folder) => (
          <FolderRows
            key={`${home} ${folder}`}
            name={folder}
            startsOpen={folder === home || attachments.length <= MOST_SHOWN_AT_ONCE}
            rows={() => rows(folder)}
          />
        ))}
      </div>
    </>
  );
}

export function FilesPanel(): ReactElement {
  const attachments = useNotebook((state) => state.attachments);
  const cells = useNotebook((state) => state.cells);
  const reports = useResults((results) => results.reports);
  const written = writtenFiles(cells, reports);
  const missing = new Set(cells.flatMap(({ id }) => reports[id]?.error?.missingFile ?? []));
  return (
    <div className="files">
      {attachments.length > 0 ? (
        <AttachedFiles attachments={attachments} />
      ) : (
        <p className="panel-empty">
          Drop a file or a folder anywhere on the page. It is saved with this notebook and never leaves your computer.
        </p>
      )}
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
            {Array.from(written, ([name, content]) => (
              <FileRow key={name} file={{ name, content }} icon={FileOutput} />
            ))}
          </ul>
        </>
      )}
    </div>
  );
}
