// Stretches of what is typed in a notebook's cells: finding them by their text, and replacing them.
import type { Cell } from '../../../formats/notebook/model';
import type { Span } from '../../../language/syntax/span';
import { editorText } from '../../../notebook/document';
import { nameFault } from '../matrix-cell/entries';

export interface Place extends Span {
  readonly cellId: string;
  /** Which of the cell's texts. */
  readonly part: number;
}

/** A cell's source, or a matrix cell's name and then its entries. */
export function textsOf(cell: Cell): string[] {
  return cell.kind === 'matrix' ? [cell.name, ...cell.entries.flat()] : [editorText(cell.source)];
}

function withTexts(cell: Cell, [first, ...rest]: readonly string[]): Cell {
  if (cell.kind !== 'matrix') return { ...cell, source: first };
  const entries = cell.entries.map((row, i) => rest.slice(i * row.length, (i + 1) * row.length));
  return { ...cell, name: nameFault(first) ? cell.name : first, entries };
}

export interface Query {
  readonly text: string;
  readonly matchCase: boolean;
  readonly wholeWords: boolean;
}

const LETTER = '[\\p{L}\\p{N}_]';

/** In order, from the top. The query is plain text: `A*b` finds `A*b`. */
export function findPlaces(cells: readonly Cell[], { text, matchCase, wholeWords }: Query): Place[] {
  if (text === '') return [];
  const edge = (end: string, guard: string): string => (wholeWords && new RegExp(end, 'u').test(text) ? guard : '');
  const literal = text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  const pattern = new RegExp(
    edge(`^${LETTER}`, `(?<!${LETTER})`) + literal + edge(`${LETTER}$`, `(?!${LETTER})`),
    matchCase ? 'gu' : 'giu',
  );
  return cells.flatMap((cell) =>
    textsOf(cell).flatMap((typed, part) =>
      Array.from(typed.matchAll(pattern), ({ 0: found, index }) => ({
        cellId: cell.id,
        part,
        start: index,
        end: index + found.length,
      })),
    ),
  );
}

/** The cells with `text` at each of the places, which are in order. A matrix cell keeps a name that would not be valid. */
export function replacedAt(cells: readonly Cell[], places: readonly Place[], text: string): Cell[] {
  const spans = new Map<string, Span[]>();
  for (const place of places) {
    const key = `${place.part} ${place.cellId}`;
    if (!spans.get(key)?.push(place)) spans.set(key, [place]);
  }
  const touched = new Set(places.map(({ cellId }) => cellId));
  return cells.map((cell) => {
    if (!touched.has(cell.id)) return cell;
    const texts = textsOf(cell).map((typed, part) => {
      const cuts = spans.get(`${part} ${cell.id}`) ?? [];
      const kept = cuts.map(({ start }, at) => typed.slice(cuts[at - 1]?.end ?? 0, start));
      return [...kept, typed.slice(cuts.at(-1)?.end ?? 0)].join(text);
    });
    return withTexts(cell, texts);
  });
}
