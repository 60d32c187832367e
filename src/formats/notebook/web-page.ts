// A notebook as one HTML file. It holds a still view for reading at once, the notebook as .ipynb, and the whole program.
import { UserError } from '../../core/user-error';
import { decodeText } from '../text/decode';
import { readIpynb, writeIpynb } from './ipynb';
import type { Notebook } from './model';

/** What every such page has. The build writes it as `live.json`. */
export interface LiveKit {
  readonly policy: string;
  readonly style: string;
  /** The one script that the policy allows. It unpacks and starts `program`. */
  readonly loader: string;
  /** Gzipped, and written in characters that mean nothing to HTML. */
  readonly program: string;
}

export interface WebPage {
  readonly notebook: Notebook;
  /** HTML, in which the user's text is already escaped. */
  readonly still: string;
  readonly codeHidden: boolean;
}

const NOTEBOOK_TAG = '<script type="application/x-ipynb+json" id="rowspace-notebook">';

export const isWebPage = (path: string): boolean => /\.html?$/i.test(path);

const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export async function writeWebPage({ notebook, still, codeHidden }: WebPage, kit: LiveKit): Promise<string> {
  // In JSON a < can stand only inside a string, where its escape means the same.
  const json = (await writeIpynb(notebook)).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en" data-theme="light"${codeHidden ? ' data-without-code' : ''}>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${kit.policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<meta http-equiv="x-dns-prefetch-control" content="off">
<title>${escapeHtml(notebook.title)}</title>
<link rel="icon" href="data:,">
<style id="rowspace-style">${kit.style}</style>
</head>
<body>
<div id="rowspace-still">${still}</div>
<div id="root"></div>
${NOTEBOOK_TAG}${json}</script>
<script type="application/gzip" id="rowspace-program">${kit.program}</script>
<script id="rowspace-loader">${kit.loader}</script>
</body>
</html>
`;
}

export const holdsNotebook = (page: Uint8Array): boolean => decodeText(page).includes(NOTEBOOK_TAG);

/** Takes the notebook out of such a page. Nothing else in it is read or run. */
export function readWebPage(bytes: Uint8Array, name: string): Notebook {
  const text = decodeText(bytes);
  const start = text.indexOf(NOTEBOOK_TAG);
  if (start < 0) throw new UserError(`${name} is a web page, but holds no Rowspace notebook.`);
  const end = text.indexOf('</script>', start);
  if (end < 0) throw new UserError(`${name} is cut short: its notebook has no end.`);
  return readIpynb(new TextEncoder().encode(text.slice(start + NOTEBOOK_TAG.length, end)));
}
