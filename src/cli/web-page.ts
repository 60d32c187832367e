// Runs a notebook, and writes it as a web page with the page's own components.

import type { Notebook } from '../formats/notebook/model';
import type { LiveKit } from '../formats/notebook/web-page';
import { cellInputs } from '../notebook/cell-inputs';
import { withFilesRead } from '../notebook/files-read';
import type { CellResult } from '../notebook/run-cell';
import { Runner, type RunnerOptions } from '../notebook/runner';
import { presentOutputs } from '../worker/present';
import { typesetVariables } from '../worker/typeset';

/** The page's modules look at these as they load. Its effects, which need a real browser, do not run here. */
const BROWSER = {
  location: new URL('about:blank'),
  navigator: { platform: '', userAgent: '' },
  document: { compatMode: 'CSS1Compat', documentElement: { dataset: {} }, addEventListener() {} },
  devicePixelRatio: 1,
  matchMedia: () => ({ matches: false, addEventListener() {} }),
  addEventListener() {},
};

export interface Exported {
  readonly html: string;
  readonly files: readonly string[];
  readonly warnings: readonly string[];
}

export async function exportPage(
  given: Notebook,
  options: RunnerOptions,
  kit: LiveKit,
  codeHidden = false,
): Promise<Exported> {
  const [cells, runner] = [cellInputs(given), new Runner(options)];
  await runner.update(cells, given.attachments);
  const results = cells.map(({ id }) => runner.resultOf(id) as CellResult);
  const notebook = { ...given, attachments: withFilesRead(given.attachments, results) };
  const reports = new Map(
    cells.map(({ id }, at) => [id, { ...results[at], outputs: presentOutputs(results[at].outputs, id) }]),
  );
  const warnings = results.flatMap(({ error, status }, at) =>
    error && status === 'failed' ? `Cell ${at + 1} fails: ${error.message}` : [],
  );
  const missing = Object.keys(BROWSER).filter((name) => !(name in globalThis));
  Object.assign(globalThis, Object.fromEntries(Object.entries(BROWSER).filter(([name]) => missing.includes(name))));
  try {
    const { webPageOf } = await import('../ui/shell/web-page/StillPage');
    const html = await webPageOf(
      { notebook, reports, codeHidden, typeset: (names, above) => typesetVariables(runner, names, above) },
      kit,
      (error) => warnings.push(`A result is shown as text until the page comes alive: ${(error as Error).message}`),
    );
    return { html, files: notebook.attachments.map(({ name }) => name), warnings };
  } finally {
    for (const name of missing) Reflect.deleteProperty(globalThis, name);
  }
}
