import { UserError } from '../../../core/user-error';
import type { Notebook } from '../../../formats/notebook/model';
import type { LiveKit } from '../../../formats/notebook/web-page';
import { cellInputs } from '../../../notebook/cell-inputs';
import type { CellReport } from '../../../worker/protocol';
import { exported } from '../../kit/embedded';
import { engine, spareEngine } from '../../state/engine/client';
import { useResults } from '../../state/engine/results';
import { currentReports, downloadAs } from '../../state/storage/transfer';
import { type StillProps, webPageOf } from './StillPage';

function ownKit(): LiveKit {
  const text = (part: string): string => document.getElementById(`rowspace-${part}`)?.textContent ?? '';
  const policy = document.querySelector<HTMLMetaElement>('[http-equiv=Content-Security-Policy]')?.content ?? '';
  return { policy, style: text('style'), loader: text('loader'), program: text('program') };
}

async function fetchKit(): Promise<LiveKit> {
  try {
    return (await (await fetch('./live.json')).json()) as LiveKit;
  } catch {
    throw new UserError(
      'The program that a web page holds could not be loaded.',
      'Check your connection and try again.',
    );
  }
}

async function downloadPage(page: StillProps): Promise<void> {
  const html = await webPageOf(page, exported ? ownKit() : await fetchKit(), console.error);
  downloadAs(page.notebook, 'html', new Blob([html], { type: 'text/html' }));
}

/** For the open notebook, with the results that it has. */
export function downloadOpenPage(notebook: Notebook, codeHidden: boolean): Promise<void> {
  // A busy engine would not answer.
  const typeset = useResults.getState().running ? () => new Map() : engine().typeset;
  return downloadPage({ notebook, reports: currentReports(notebook), codeHidden, typeset });
}

/** For another notebook, such as a handout, which is run first. */
export async function downloadOtherPage(notebook: Notebook): Promise<void> {
  const reports = new Map<string, CellReport>();
  let settle = (): void => {};
  const settled = new Promise<void>((resolve) => {
    settle = resolve;
  });
  const { api, died, end } = spareEngine((event) => {
    if (event.type === 'finished') reports.set(event.cellId, event.report);
    else if (event.type === 'settled') settle();
  });
  try {
    await Promise.race([api.update(cellInputs(notebook), notebook.attachments).then(() => settled), died]);
    await downloadPage({ notebook, reports, codeHidden: false, typeset: api.typeset });
  } finally {
    end();
  }
}
