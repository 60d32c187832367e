import { lazy, type ReactElement } from 'react';
import { Deferred } from '../../kit/Deferred';
import { useOpenFile } from '../../state/open-file';
import { useScriptChoice } from './choice';

const FileEditor = lazy(() => import('./FileEditor'));
const ScriptDialog = lazy(() => import('./ScriptDialog'));

/** The editor of an attached file, and the choice among a folder's scripts, for as long as either is open. */
export function FileSurface(): ReactElement {
  const file = useOpenFile();
  const choice = useScriptChoice();
  return (
    <>
      <Deferred>{file && <FileEditor key={file.name} file={file} />}</Deferred>
      <Deferred>{choice && <ScriptDialog {...choice} />}</Deferred>
    </>
  );
}
