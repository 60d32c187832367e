import type { Cell } from '../../../formats/notebook/model';
import { definedFunctions } from '../editor/context';
import { textsOf } from './places';

export interface Heading {
  readonly cellId: string;
  readonly text: string;
  /** From 1. A function stands one level below the heading above it. */
  readonly level: number;
  readonly isFunction?: boolean;
}

/** Fenced code and display mathematics, in which a line may begin with # or consist of dashes. */
const VERBATIM = /^ {0,3}(```|~~~|\$\$(?= *$))[\s\S]*?(?:^ {0,3}\1|(?![\s\S]))/gm;
const FOLDED = /<details[\s\S]*?<\/details>/g;
const HEADING = /^ {0,3}(#{1,6})[ \t]+(\S.*)$|^ {0,3}(?![-*>|#] )(\S.*)\n {0,3}(=+|-+)[ \t]*$/gm;

function plain(markdown: string): string {
  return markdown
    .trim()
    .replace(/ #+$/, '')
    .replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/\*\*|[`$]/g, '');
}

/** The headings of the text cells, and the functions that the code cells define. */
export function outlineOf(cells: readonly Cell[]): Heading[] {
  let level = 0;
  return cells.flatMap((cell): Heading[] => {
    const [cellId, [source]] = [cell.id, textsOf(cell)];
    if (cell.kind === 'code')
      return definedFunctions(source).map(({ name }) => ({ cellId, text: name, level: level + 1, isFunction: true }));
    if (cell.kind === 'matrix') return [];
    return Array.from(source.replace(VERBATIM, '').matchAll(HEADING), ([, marks, text, underlined, rule]) => {
      level = marks?.length ?? (rule.startsWith('=') ? 1 : 2);
      return { cellId, text: plain(text ?? underlined), level };
    });
  });
}

/** The text before the first heading, and then each heading and the text after it in turn. */
export function cutAtHeadings(source: string): string[] {
  const masked = source
    .replace(VERBATIM, (text) => ' '.repeat(text.length))
    .replace(FOLDED, (text) => ' '.repeat(text.length));
  const cuts = [...masked.matchAll(HEADING)].flatMap(({ index, 0: { length } }) => [index, index + length]);
  return [0, ...cuts].map((from, at) => source.slice(from, cuts[at]));
}
