// A notebook as the content of a file, with its results in the forms that Jupyter and GitHub show.
import { toBase64 } from '../../../formats/bytes';
import { type StoredOutput, writeIpynb } from '../../../formats/notebook/ipynb';
import type { Notebook } from '../../../formats/notebook/model';
import { writeScript } from '../../../formats/notebook/script';
import type { CellReport, Output } from '../../../worker/protocol';
import { toast } from '../../kit/toast';
import { portrayed } from '../portraits';
import type { Reports } from './transfer';

async function storedOutput(output: Output): Promise<StoredOutput> {
  if (output.kind === 'file') return { kind: 'text', text: `Wrote ${output.name}\n` };
  if (output.kind === 'text' || output.kind === 'warning') return { kind: output.kind, text: output.text };
  const shown = { kind: 'display', text: output.text } as const;
  const math = output.kind === 'value' ? output.exhibit?.latex : output.kind === 'exhibit' ? output.latex : undefined;
  if (math) {
    const name = output.kind === 'value' && output.name?.replaceAll('_', '\\_');
    return { ...shown, latex: `$\\displaystyle ${name ? `\\mathit{${name}} = ` : ''}${math}$` };
  }
  const portrait = output.kind === 'exhibit' ? await portrayed(output) : undefined;
  if (!portrait) return shown;
  return { ...shown, png: toBase64(new Uint8Array(await portrait.png.arrayBuffer())), width: portrait.width };
}

async function storedOutputs({ outputs, error }: CellReport): Promise<StoredOutput[]> {
  const stored = await Promise.all(outputs.map(storedOutput));
  return error ? [...stored, { kind: 'error', text: error.message }] : stored;
}

export async function ipynbOf(notebook: Notebook, reports: Reports): Promise<Blob> {
  const stored = Array.from(reports, async ([id, report]) => [id, await storedOutputs(report)] as const);
  const outputs = new Map(await Promise.all(stored));
  return new Blob([await writeIpynb(notebook, outputs)], { type: 'application/x-ipynb+json' });
}

export function scriptOf(notebook: Notebook): Blob {
  return new Blob([writeScript(notebook)], { type: 'text/x-octave' });
}

export function tellWhatScriptLacks({ attachments, cells }: Notebook): void {
  if (attachments.length > 0) toast('A script does not hold attached files. Download folder (.zip) gives them too.');
  if (cells.some(({ jupyter }) => jupyter))
    toast('A script does not hold folded outputs, Jupyter’s cell metadata or pasted pictures. A .ipynb file does.');
}
