import { FileUp } from 'lucide-react';
import { lazy, type ReactElement, useEffect, useState } from 'react';
import { Button } from '../../kit/Button';
import { Deferred } from '../../kit/Deferred';
import { droppedFiles } from '../../kit/dropped-files';
import { toastError } from '../../kit/toast';
import { useNotebook } from '../../state/notebook/store';
import { isDataBlock } from './data-block';
import { useImport } from './state';
import { takeFiles } from './take-files';
import './surface.css';

const PreviewDialog = lazy(() => import('./PreviewDialog'));

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** Whether files are being dragged over the page. Listens in the capture phase, so that no editor takes the drop. */
function useDropAnywhere(): boolean {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const ending = new AbortController();
    let timer = 0;
    const listen = (type: 'dragenter' | 'dragover' | 'drop', act: (event: DragEvent) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!carriesFiles(event)) return;
        event.preventDefault();
        event.stopPropagation();
        clearTimeout(timer);
        act(event);
      };
      addEventListener(type, listener, { capture: true, signal: ending.signal });
    };
    // Browsers disagree on when a drag has left the window, but all repeat dragover while it has not.
    const hover = (): void => {
      setHovering(true);
      timer = window.setTimeout(() => setHovering(false), 600);
    };
    listen('dragenter', hover);
    listen('dragover', hover);
    listen('drop', ({ dataTransfer }) => {
      setHovering(false);
      if (dataTransfer) droppedFiles(dataTransfer).then(takeFiles, toastError);
    });
    return () => ending.abort();
  }, []);
  return hovering;
}

/** The id of the code cell that has the focus, if it is empty. */
function emptyCodeCell(): string | undefined {
  const id = document.activeElement?.closest('[data-cell]')?.getAttribute('data-cell');
  return useNotebook
    .getState()
    .cells.find((cell) => cell.id === id && cell.kind === 'code' && cell.source.trim() === '')?.id;
}

/** Text pasted into an editor is the editor's, but for a block of data in an empty code cell. A file is taken anywhere. */
function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const files = [...(event.clipboardData?.files ?? [])];
  // The event goes to wherever the last click left the selection, which may be an editor that has no focus.
  const isWithin = (selector: string): boolean =>
    [event.target, document.activeElement].every((node) => node instanceof Element && node.closest(selector));
  const isTyping = isWithin('input, textarea, [contenteditable], .monaco-editor');
  const isFile = files.length > 0 && (text === '' || files.some(({ name }) => text.includes(name)));
  const empty = isTyping && isDataBlock(text) ? emptyCodeCell() : undefined;
  if (document.querySelector('[role=dialog]') || (!isFile && !empty && (isTyping || text.trim() === ''))) return;
  event.preventDefault();
  event.stopPropagation();
  import('./paste').then(({ receivePaste }) => receivePaste(text, files, empty)).catch(toastError);
}

function DropTarget(): ReactElement {
  return (
    <div className="drop-target">
      <div>
        <FileUp aria-hidden />
        <strong>Drop to add to this notebook</strong>
        <span>CSV, Excel, .npy, .mtx, .mat or an image. A script, a folder or a .zip opens as a notebook.</span>
      </div>
    </div>
  );
}

/** Lets files and matrices in from anywhere on the page. */
export function ImportSurface(): ReactElement {
  const hovering = useDropAnywhere();
  const { reading, preview } = useImport();
  useEffect(() => {
    addEventListener('paste', onPaste, { capture: true });
    return () => removeEventListener('paste', onPaste, { capture: true });
  }, []);
  return (
    <>
      {hovering && <DropTarget />}
      {reading && (
        <section className="import-progress" aria-label="Import">
          <span>Reading {reading.name}</span>
          <progress aria-label={`Reading ${reading.name}`} value={reading.fraction} />
          <Button size="small" onClick={reading.cancel}>
            Cancel
          </Button>
        </section>
      )}
      {preview && (
        <Deferred>
          <PreviewDialog key={preview.file.name} {...preview} />
        </Deferred>
      )}
    </>
  );
}
