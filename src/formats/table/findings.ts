// What the user must be told about a table that was not simply a rectangle of numbers.
import { counted } from '../../core/user-error';
import type { Body, Occurrences, Place } from './body';
import type { Layout } from './layout';
import { likelyMarker } from './markers';
import type { Content } from './model';
import { mergedOptions, type TableOptions } from './options';
import type { RowSource } from './rows';
import type { ColumnPlace } from './scan';

/** What a file is read as. */
export type Form = 'matrix' | 'table';

export interface ColumnInfo extends ColumnPlace {
  /** A matrix tells only numbers, text and dates apart. */
  readonly content: Content;
  /** In a matrix, an entry that shows why the column is NaN. */
  readonly example?: Place;
}

/** Something that may make the result differ from what the user expects. */
export interface TableWarning {
  /** Follows the name of the file and a colon. */
  readonly message: string;
  /** What to do about it in code. */
  readonly hint?: string;
  /** The option that settles it. */
  readonly option?: keyof TableOptions;
  /** The other reading, where one click can ask for it. */
  readonly instead?: { readonly label: string; readonly options: TableOptions };
}

/** Beyond this many columns with strays, one message covers the rest. */
const MAX_COLUMN_WARNINGS = 5;

export function excerpt(text: string): string {
  const line = text.slice(0, 200).replace(/\s+/g, ' ');
  return `'${line.length > 40 ? `${line.slice(0, 39)}…` : line}'`;
}

/** `a, b and c`, or `a, b and 7 more` if there are `total` in all. */
export function listText(items: readonly string[], total = items.length): string {
  const all = total > items.length ? [...items, `${(total - items.length).toLocaleString('en-US')} more`] : items;
  return all.length > 1 ? `${all.slice(0, -1).join(', ')} and ${all.at(-1)}` : all[0];
}

/** How code names a column: by its heading if that is plain, and else by its position. */
export function columnCode(columns: readonly ColumnPlace[], index: number): string | number {
  const { heading } = columns[index];
  return /^[\w ]{1,40}$/.test(heading) && columns.filter((each) => each.heading === heading).length === 1
    ? heading
    : index + 1;
}

/** `column 'price'`, or `columns 'a' and 3`. */
export function columnTitles(columns: readonly ColumnPlace[], indices: readonly number[]): string {
  const title = (index: number): string => (columns[index].heading ? excerpt(columns[index].heading) : `${index + 1}`);
  return `${indices.length > 1 ? 'columns' : 'column'} ${listText(indices.slice(0, 20).map(title), indices.length)}`;
}

/** The advice to read a column as the other kind. */
export function retyping(
  columns: readonly ColumnPlace[],
  index: number,
  kind: 'numbers' | 'text',
): Pick<TableWarning, 'hint' | 'instead'> {
  const code = columnCode(columns, index);
  const [name, option] = kind === 'text' ? ['TextColumns', 'textColumns'] : ['NumberColumns', 'numberColumns'];
  return {
    hint: `To read it as ${kind}, add '${name}', ${typeof code === 'string' ? `'${code}'` : code}.`,
    instead: { label: `Read as ${kind}`, options: { [option]: [code] } },
  };
}

export class Findings {
  readonly warnings: TableWarning[] = [];
  readonly notes: string[] = [];
  /** The options that would say the same as the doubtful guesses about columns. */
  settings: TableOptions = {};

  constructor(
    private readonly source: RowSource,
    private readonly form: Form,
  ) {}

  /** Warns of a guess, which `settings` spells out. */
  doubt(warning: TableWarning, settings: TableOptions): void {
    const { option } = warning;
    this.warnings.push(warning);
    if (option) this.settings = mergedOptions(this.settings, { [option]: settings[option] });
  }

  aboveData({ doubtful, shifted, headingLine, possibleHeading, passedOver }: Layout): void {
    const isMatrix = this.form === 'matrix';
    if (possibleHeading) {
      const { line, texts } = possibleHeading;
      this.warnings.push({
        message: `${this.line(line)} (${excerpt(texts.join(' '))}) was read as data, though it may hold headings.`,
        hint: `To read it as headings, add '${isMatrix ? 'NumHeaderLines' : 'VariableNamesLine'}', ${line}.`,
        option: 'headingLine',
        instead: { label: 'Read as headings', options: { headingLine: line } },
      });
    }
    if (doubtful) {
      this.warnings.push({
        message: `${this.line(headingLine)} was read as headings, though it looks like data.`,
        hint: `To read it as data, add ${isMatrix && headingLine === 1 ? "'NumHeaderLines', 0" : "'ReadVariableNames', false"}.`,
        option: 'headingLine',
        instead: { label: 'Read as data', options: { headingLine: 0 } },
      });
    }
    if (shifted) {
      this.warnings.push({
        message: `${this.line(headingLine)} has one heading fewer than the rows have values, so the first column was taken to have none. Check that each heading stands over its column.`,
        hint: "To start the headings at the first column, add 'RowNamesColumn', 0.",
        option: 'labelColumn',
        instead: { label: 'Start at the first column', options: { labelColumn: 0 } },
      });
    }
    if (passedOver.length === 0) return;
    const first = passedOver.slice(0, 3).map(({ line, texts }) => ({ line, text: texts.join(' ').trim() }));
    const start = isMatrix ? "'NumHeaderLines' and the number of lines above it" : "'DataLines' and its first line";
    this.warn(
      `${this.places(first, passedOver.length)} above the data ${passedOver.length > 1 ? 'were' : 'was'} skipped.`,
      `To say where the data starts, add ${start}. 'VariableNamesLine' says where the headings are.`,
      'headerLines',
    );
  }

  oddRows({ skipped, commentedRows, blankRows, totals }: Body, columnCount: number): void {
    if (totals.count > 0) {
      const name = this.form === 'matrix' ? 'A' : 'T';
      this.warn(
        `${this.places(totals.first, totals.count)} ${totals.count > 1 ? 'seem' : 'seems'} to sum up other rows, but ${totals.count > 1 ? 'were' : 'was'} read as data.`,
        `To leave out the last row of ${name}, write ${name}(1:end-1, :).`,
      );
    }
    if (skipped.count > 0) {
      this.warnings.push({
        message: `${this.places(skipped.first, skipped.count)} ${skipped.count > 1 ? 'were' : 'was'} skipped as not being data.`,
        ...(commentedRows > 0 && {
          hint: "If no line is a comment, add 'CommentStyle', 'none'.",
          instead: { label: 'Take no line as a comment', options: { comments: false } },
        }),
      });
    }
    if (blankRows.count === 0) return;
    const message = `the blank at ${this.places(blankRows.first, blankRows.count)} was skipped.`;
    // In a single column, a blank line may as well be a missing value.
    if (columnCount === 1) this.warn(message, 'To keep the place of a missing value, write NaN there.');
    else this.notes.push(message);
  }

  /** `end` is the number of fields up to the last column. */
  unevenRows({ widths, plan }: Body, { headings, headingLine }: Layout, end: number): void {
    const groups = [...widths].map(([width, rows]): [number, Occurrences] => [Math.min(width, end), rows]);
    const share = (width: number): number =>
      groups.reduce((sum, [each, rows]) => sum + (each === width ? rows.count : 0), 0);
    const headed = headings && Math.min(headings.length, end);
    const [[commonest]] = groups.length > 50 ? groups : groups.toSorted(([a], [b]) => share(b) - share(a) || b - a);
    const usual = headed && share(headed) > 0 ? headed : commonest;
    if (headed && headed !== usual) {
      this.warn(
        `${this.line(headingLine)} has ${counted(headed, 'heading')}, but the rows below have ${counted(usual, 'value')}.`,
        'Check that each heading stands over its column.',
      );
    }
    const odd = groups.filter(([width]) => width !== usual);
    if (odd.length === 0) return;
    const places = odd.flatMap(([width, rows]) => rows.first.map(({ line }) => ({ line, width })));
    const first = places.sort((a, b) => a.line - b.line).slice(0, 3);
    const total = odd.reduce((sum, [, rows]) => sum + rows.count, 0);
    const listed = first.map(({ line, width }) => `${this.line(line)} has ${counted(width, 'value')}`).join(', ');
    const others =
      total > first.length ? `, and ${(total - first.length).toLocaleString('en-US')} more differ too` : '';
    this.warn(
      `rows should have ${counted(usual, 'value')}, but ${listed}${others}. Short rows end in ${plan.readings ? 'missing values' : plan.blank}.`,
    );
  }

  /** For a matrix. `picked` indexes `columns`. */
  nonNumbers(body: Body, columns: readonly ColumnInfo[], picked: readonly number[]): void {
    for (const content of ['text', 'dates'] as const) {
      const indices = picked.filter((index) => columns[index].content === content);
      const example = columns[indices[0]]?.example;
      if (!example) continue;
      const [holds, is] = indices.length > 1 ? ['hold', 'they are'] : ['holds', 'it is'];
      const spelled = indices.find((index) => body.columns[columns[index].field].holdsNumbers(body.rows));
      this.warn(
        `${columnTitles(columns, indices)} ${holds} ${content} (${this.entry(example)}), so ${is} NaN.`,
        `readtable keeps ${content}. To leave columns out, add 'Columns' and a list of those to keep.` +
          (spelled === undefined
            ? ''
            : ` To divide the pairs in ${columnTitles(columns, [spelled])}, add 'NumberColumns', ${spelled + 1}.`),
        'columns',
      );
    }
    this.strays(body, columns, picked);
  }

  /** The entries that are NaN in columns of numbers. */
  strays(body: Body, columns: readonly ColumnInfo[], picked: readonly number[]): void {
    const words = (index: number): Occurrences => body.columns[columns[index].field].words;
    const strayed = picked.filter((index) => columns[index].content === 'numbers' && words(index).count > 0);
    for (const index of strayed.slice(0, MAX_COLUMN_WARNINGS)) {
      const fault = words(index).count > 1 ? 'are not numbers, so they are' : 'is not a number, so it is';
      this.warnings.push({
        message: `in ${columnTitles(columns, [index])}, ${this.entries(words(index))} ${fault} NaN.`,
        ...(this.form === 'table' && retyping(columns, index, 'text')),
      });
    }
    const rest = strayed.slice(MAX_COLUMN_WARNINGS);
    if (rest.length > 0) this.warn(`more entries that are not numbers are NaN in ${columnTitles(columns, rest)}.`);
  }

  /** `values` holds the numbers of some of the columns, by index. */
  markers(columns: readonly ColumnPlace[], values: ReadonlyMap<number, Float64Array>): void {
    const found = [...values].flatMap(([index, numbers]) => {
      const marker = numbers.length > 2 ? likelyMarker(numbers) : undefined;
      return marker === undefined ? [] : [{ index, marker }];
    });
    if (found.length === 0) return;
    const markers = [...new Set(found.map(({ marker }) => String(marker)))];
    const [lies, it] = markers.length > 1 ? ['lie', 'them'] : ['lies', 'it'];
    const titles = columnTitles(
      columns,
      found.map(({ index }) => index),
    );
    this.doubt(
      {
        message: `in ${titles}, ${listText(markers)} ${lies} far from the other numbers, and may mark missing values.`,
        hint: `To read ${it} as NaN, add 'TreatAsMissing', ${markers.length > 1 ? `[${markers.join(' ')}]` : markers[0]}. To keep ${it}, add 'TreatAsMissing', [].`,
        option: 'missing',
        instead: { label: 'Read as missing', options: { missing: markers } },
      },
      { missing: [] },
    );
  }

  /** `'4o' on line 3`. */
  entry({ line, text }: Place): string {
    return `${excerpt(text)} on ${this.line(line)}`;
  }

  entries({ first, count }: Pick<Occurrences, 'first' | 'count'>): string {
    return listText(
      first.filter(({ text }, k) => k === 0 || text !== first[0].text).map((place) => this.entry(place)),
      count,
    );
  }

  private warn(message: string, hint?: string, option?: TableWarning['option']): void {
    this.warnings.push({ message, hint, option });
  }

  private line(line: number): string {
    return `${this.source.rowNoun} ${line}`;
  }

  private places(first: readonly Place[], total: number): string {
    return listText(
      first.map(({ line, text }) => this.line(line) + (text ? ` (${excerpt(text)})` : '')),
      total,
    );
  }
}
