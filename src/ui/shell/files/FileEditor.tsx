import { FileCode, Play, X } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { CellFailure } from '../../../worker/protocol';
import { StaticCode } from '../../cells/editor/StaticCode';
import { PlainEditor } from '../../cells/notebook/PlainEditor';
import { useRichEditor } from '../../cells/notebook/rich-editor';
import { Button, IconButton } from '../../kit/Button';
import { touchOnly } from '../../kit/key-names';
import { toastError } from '../../kit/toast';
import { useResults } from '../../state/engine/results';
import type { EditorCommand } from '../../state/notebook/editing';
import { filesToRun, runTypedFiles, typeIntoFile } from '../../state/notebook/files';
import { useNotebook } from '../../state/notebook/store';
import { closeFile, type OpenFile } from '../../state/open-file';
import { textIn } from './scripts';
import './file-editor.css';

const contentOf = (name: string, { attachments } = useNotebook.getState()): Blob | undefined =>
  attachments.find((file) => file.name === name)?.content;

/** The text of an attached file, once it is read, and how to change it. */
function useFileText(name: string): [string | undefined, (text: string) => void] {
  const content = useNotebook((state) => contentOf(name, state));
  const [known, setKnown] = useState<{ readonly content?: Blob; readonly text?: string }>({});
  useEffect(() => {
    if (!content || content === known.content) return;
    textIn(content).then((text) => contentOf(name) === content && setKnown({ content, text }), toastError);
  }, [name, content, known.content]);
  const change = (text: string): void => {
    typeIntoFile(name, text);
    setKnown({ content: contentOf(name), text });
  };
  return [known.text, change];
}

/** The first error that a cell met in this file, as a failure of its whole line. */
function useFailureIn(name: string, text: string): CellFailure | undefined {
  const cells = useNotebook((state) => state.cells);
  const error = useResults(({ reports }) =>
    cells.map(({ id }) => reports[id]?.error).find((found) => found?.inFile?.name === name),
  );
  if (!error?.inFile) return undefined;
  const { line } = error.inFile;
  const code = text.split('\n', line)[line - 1] ?? '';
  return { ...error, line, endLine: line, column: Math.max(code.search(/\S/), 0) + 1, endColumn: code.length + 1 };
}

function obey(command: EditorCommand): void {
  if (command === 'escape') closeFile();
  else if (command.startsWith('run')) runTypedFiles();
}

interface CodeProps {
  readonly file: OpenFile;
  readonly text: string;
  readonly edited: boolean;
  readonly onChange: (text: string) => void;
}

function FileCodeBox({ file: { name, line = 1 }, text, edited, onChange }: CodeProps): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const plain = useRef<HTMLTextAreaElement>(null);
  const rich = useRichEditor(box, plain);
  const failure = useFailureIn(name, text);
  const error = edited ? undefined : failure;
  const [caret] = useState(() => text.split('\n', line - 1).reduce((at, above) => at + above.length + 1, 0));
  useEffect(() => {
    const element = box.current as HTMLElement;
    plain.current?.setSelectionRange(caret, caret);
    element.scrollTop = (line - 3) * Number.parseFloat(getComputedStyle(element).lineHeight);
  }, [caret, line]);
  return (
    <div ref={box} className="file-code">
      {rich ? (
        <rich.Editor
          cellId={`file ${useNotebook.getState().id} ${name}`}
          value={text}
          error={error}
          pane
          autoFocus
          initialSelection={rich.selection}
          onChange={onChange}
          onCommand={obey}
        />
      ) : (
        <PlainEditor ref={plain} label={`Code of ${name}`} value={text} focused onChange={onChange} onCommand={obey}>
          <StaticCode source={text} error={error} />
        </PlainEditor>
      )}
    </div>
  );
}

/** An attached .m file, in a pane under the notebook so that the results stay in view. */
export default function FileEditor({ file }: { readonly file: OpenFile }): ReactElement {
  const [text, change] = useFileText(file.name);
  const edited = useNotebook((state) => filesToRun(state) !== state.attachments);
  const [opener] = useState(document.activeElement);
  useEffect(
    () => () => {
      runTypedFiles();
      if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
    },
    [opener],
  );
  return (
    <section className="file-editor" aria-label={`Editor of ${file.name}`} onBlur={runTypedFiles}>
      <header>
        <FileCode aria-hidden />
        <h2>{file.name}</h2>
        <small>{edited && (touchOnly ? 'Edited' : 'Edited · Shift+Enter to run')}</small>
        <Button size="small" icon={Play} title="Run the cells that use this file" onClick={runTypedFiles}>
          Run
        </Button>
        <IconButton size="small" icon={X} label={`Close ${file.name}`} onClick={closeFile} />
      </header>
      {text !== undefined && <FileCodeBox key={file.line} file={file} text={text} edited={edited} onChange={change} />}
    </section>
  );
}
