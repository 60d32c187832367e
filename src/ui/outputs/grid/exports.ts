import type { CodeLanguage, DownloadFormat, WriteOptions } from '../../../formats/write';
import type { Region } from '../../../language/display/sheet';
import type { ValueView } from '../../../worker/values/view';
import { copyText } from '../../kit/clipboard';
import { download } from '../../kit/download';
import { dismissToast, toast, toastError, useToasts } from '../../kit/toast';
import { engine } from '../../state/engine/client';
import { useResults } from '../../state/engine/results';
import { sizeText } from './captions';

const PATIENCE_MS = 400;

/** The values live in the worker, which answers between cells. */
function fromWorker(what: string, work: () => Promise<void>): void {
  const notice = `Preparing ${what}${useResults.getState().running ? ' as soon as the running cell ends.' : '…'}`;
  const timer = setTimeout(() => toast(notice), PATIENCE_MS);
  work()
    .catch(toastError)
    .finally(() => {
      clearTimeout(timer);
      for (const { id, message } of useToasts.getState()) if (message === notice) dismissToast(id);
    });
}

export function downloadValue(
  view: ValueView,
  name: string | undefined,
  format: DownloadFormat,
  style?: WriteOptions,
): void {
  const base = name?.replace(/\W+/g, '_').replace(/_$/, '') || (view.sheet?.content === 'table' ? 'table' : 'matrix');
  fromWorker(`${base}.${format}`, async () => {
    download(`${base}.${format}`, await engine().values.file(view.address, format, { ...style, name: base }));
  });
}

export function copyAsCode(view: ValueView, language: CodeLanguage, languageName: string): void {
  fromWorker('the copy', () => copyText(engine().values.code(view.address, language), `as ${languageName}`));
}

export function copyCells(view: ValueView, region: Region): void {
  const what = region.rows * region.columns === 1 ? '1 cell' : `${sizeText([region.rows, region.columns])} cells`;
  fromWorker('the copy', () => copyText(engine().values.cells(view.address, region), what));
}
