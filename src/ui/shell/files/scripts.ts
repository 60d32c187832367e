// Which files can be opened as a notebook.
import type { FolderFile } from '../../../formats/folder';
import { definesFunction, isCodeFile } from '../../../formats/notebook/code-kind';
import { decodeText } from '../../../formats/text/decode';
import { parse } from '../../../language/syntax/parser';

/** No function file is this long, so a longer one is taken for a script unread. */
const LONGEST_FUNCTION = 1e6;

const verdicts = new WeakMap<Blob, boolean>();

export async function textIn(content: Blob): Promise<string> {
  return decodeText(new Uint8Array(await content.arrayBuffer()));
}

/** A notebook saved as a script may well begin with a function. Its first line tells, or the statements after it. */
export function isScript(source: string): boolean {
  if (!definesFunction(source) || /^%(?:%\n|>)/.test(source)) return true;
  try {
    return parse(source).body.length > 0;
  } catch {
    return false;
  }
}

async function opensAsNotebook({ path, content }: FolderFile): Promise<boolean> {
  if (!isCodeFile(path)) return /\.(ipynb|mlx)$/i.test(path);
  // By custom this one only lists what its folder holds.
  if (path.endsWith('/Contents.m')) return false;
  const verdict = verdicts.get(content) ?? (content.size > LONGEST_FUNCTION || isScript(await textIn(content)));
  verdicts.set(content, verdict);
  return verdict;
}

/** The paths of the scripts, live scripts and notebooks among these files. */
export async function scriptsAmong(files: readonly FolderFile[]): Promise<string[]> {
  const found = await Promise.all(files.map(opensAsNotebook));
  return files.filter((_, at) => found[at]).map(({ path }) => path);
}
