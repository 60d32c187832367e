import { ArrowDown, ArrowUp, CircleAlert, FileCode, Paperclip, WandSparkles } from 'lucide-react';
import type { ReactElement } from 'react';
import { fileNameOf } from '../../../formats/paths';
import type { CellFailure } from '../../../worker/protocol';
import { Button } from '../../kit/Button';
import { pickFiles } from '../../state/incoming-files';
import { applyFix, moveNextTo } from '../../state/notebook/fixes';
import { useNotebook } from '../../state/notebook/store';
import { openFile } from '../../state/open-file';

const LONGEST_CODE_SHOWN = 28;

interface Props {
  readonly cellId: string;
  readonly error: CellFailure;
}

/** A grid of plain numbers needs nothing from the cells that it passes, so it can move up. Otherwise the reader moves. */
function MoveOffer({ cellId, name, setterId }: { cellId: string; name: string; setterId: string }): ReactElement {
  const setter = useNotebook(({ cells }) => cells.find(({ id }) => id === setterId));
  return setter?.kind === 'matrix' && !/[a-z]/i.test(setter.entries.join().replaceAll('sqrt', '')) ? (
    <Button size="small" icon={ArrowUp} onClick={() => moveNextTo(setterId, 'above', cellId)}>
      Move {name} above this cell
    </Button>
  ) : (
    <Button size="small" icon={ArrowDown} onClick={() => moveNextTo(cellId, 'below', setterId)}>
      Move this cell below {name}
    </Button>
  );
}

function Remedy({ cellId, error: { line, missingFile, inFile, fix, setBelow } }: Props): ReactElement {
  const isCode = useNotebook(({ cells }) => cells.find(({ id }) => id === cellId)?.kind === 'code');
  if (missingFile)
    return (
      <Button size="small" icon={Paperclip} onClick={pickFiles}>
        Choose the file
      </Button>
    );
  if (inFile)
    return (
      <Button size="small" icon={FileCode} onClick={() => openFile(inFile.name, inFile.line)}>
        Open {fileNameOf(inFile.name)}
      </Button>
    );
  if (setBelow) return <MoveOffer cellId={cellId} name={setBelow.name} setterId={setBelow.cellId} />;
  if (fix && isCode)
    return (
      <Button size="small" icon={WandSparkles} onClick={() => applyFix(cellId, fix)}>
        {fix.code.length > LONGEST_CODE_SHOWN ? 'Fix it' : `Write ${fix.code.trim()}`}
      </Button>
    );
  return <small>line {line}</small>;
}

export function FailureNotice({ cellId, error }: Props): ReactElement {
  const [what, ...advice] = error.message.split('\n');
  return (
    <div className="notice notice-error">
      <CircleAlert aria-hidden />
      <span>
        <strong>{what}</strong>
        {advice.map((sentence) => `\n${sentence}`)}
      </span>
      <Remedy cellId={cellId} error={error} />
    </div>
  );
}
