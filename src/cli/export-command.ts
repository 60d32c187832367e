import { readFileSync } from 'node:fs';
import { UserError } from '../core/user-error';
import type { Notebook } from '../formats/notebook/model';
import { isWebPage, type LiveKit } from '../formats/notebook/web-page';
import type { RunnerOptions } from '../notebook/runner';
import { OutFile } from './disk';
import { openFile } from './opened';
import { type Exported, exportPage } from './web-page';

const KIT = new URL(/* @vite-ignore */ '../app/live.json', import.meta.url);

export function pageOf(notebook: Notebook, options: RunnerOptions, codeHidden?: boolean): Promise<Exported> {
  const kit = JSON.parse(readFileSync(KIT, 'utf8')) as LiveKit;
  return exportPage(notebook, options, kit, codeHidden);
}

/** `rowspace export`. */
export async function exportCommand(
  file: string,
  given: { out: string; root?: string; hideCode?: boolean },
): Promise<void> {
  if (!isWebPage(given.out)) throw new UserError(`A web page is a .html file, but --out names ${given.out}.`);
  const out = new OutFile(given.out, file);
  const { notebook, options } = openFile(file, given.root);
  const { html, files, warnings } = await pageOf(notebook, options, given.hideCode);
  out.write(html);
  for (const warning of warnings) console.error(`${file}: warning: ${warning}`);
  console.log(`Wrote ${given.out}${files.length > 0 ? `, with ${files.join(', ')} in it` : ''}.`);
}
