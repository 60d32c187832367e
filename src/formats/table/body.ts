// The one pass over all of a table's data.
import { checkedCount } from '../../core/array/shape';
import { isMissing } from '../text/spelled-number';
import type { Layout } from './layout';
import { isNumber, Kind, type MarkTally, type RowCursor, type TextPool } from './rows';
import { isLabel, isRule } from './sample';

export interface Place {
  readonly line: number;
  readonly text: string;
}

/** Counts something, and remembers the first few places. */
export class Occurrences {
  count = 0;
  readonly first: Place[] = [];

  add(line: number, text: () => string = () => ''): void {
    if (this.count++ < 3) this.first.push({ line, text: text() });
  }
}

/** How a column is read. Dates in the plainest ISO form go straight to numbers, and others are read as text first. */
export type Reading = 'number' | 'text' | 'iso';

const NO_NUMBERS = new Float64Array(0);
const NO_CODES = new Int32Array(0);
/** With more different words than this, a column is not just numbers and a few ways to say that one is lacking. */
const FEW_WORDS = 3;
/** The share of entries that may be words of any sort, in a column of numbers. */
const STRAY_WORDS = 0.05;

/** Whether words are the exception among numbers or dates: few of them, or few different ones. */
export function areStrays(words: number, different: number, entries: number): boolean {
  return 2 * words <= entries && (different <= FEW_WORDS || words <= STRAY_WORDS * entries);
}

export class Column {
  /** A number or a moment for each row, unless it is read as text. */
  re: Float64Array = NO_NUMBERS;
  im: Float64Array | undefined;
  /** For text: each row's code in the pool, or -1 for a blank. */
  codes: Int32Array = NO_CODES;
  /** Fields that are blank or say that the value is missing. */
  gaps = 0;
  blanks = 0;
  /** Fields that say true or false. */
  truths = 0;
  /** Fields that are not what the reading expects. */
  readonly words = new Occurrences();
  /** The first different ones of those, to one more than a few. */
  readonly vocabulary = new Set<string>();

  /** `pool` is for text. */
  constructor(
    readonly reading: Reading,
    readonly pool?: TextPool,
  ) {}

  holdsNumbers(rows: number): boolean {
    return 2 * this.words.count <= rows - this.gaps;
  }
}

interface Plan {
  /** The field that holds the row labels, or -1. */
  readonly labelField: number;
  /** By field. With these each column has a storage of its own, and without them all are numbers in one block. */
  readonly readings: readonly Reading[] | undefined;
  /** At least the number of rows. */
  readonly capacity: number;
  /** The value of a blank field. */
  readonly blank: number;
  readonly lastLine: number;
  readonly missing: readonly string[];
}

/** Fields between two reports of progress. */
const BATCH = 100_000;
const PREVIEW_ROWS = 50;
const PREVIEW_COLUMNS = 200;

const TOTAL = /^(?:(?:grand |sub-?)?totals?|sum|summe|gesamt|totale|totaal|average|mean):?$/i;
/** Their first two letters, which spare most rows the making of a string. */
const TOTAL_STARTS = new Set(
  ['gr', 'su', 'to', 'ge', 'av', 'me'].map((start) => 256 * start.charCodeAt(0) + start.charCodeAt(1)),
);

export class Body {
  rows = 0;
  /** Column by column, `capacity` entries apart. */
  block = new Float64Array(0);
  readonly columns: Column[] = [];
  readonly labels: string[] = [];
  /** The first rows as they are written. */
  readonly preview: { readonly line: number; readonly texts: readonly string[] }[] = [];
  /** The rows by their number of fields. */
  readonly widths = new Map<number, Occurrences>();
  /** Rows left out: titles, repeated headings and comments that look like data. */
  readonly skipped = new Occurrences();
  /** Blank rows between rows of data. */
  readonly blankRows = new Occurrences();
  /** Rows that call themselves a total. They are kept, since only the user knows whether they are wanted. */
  readonly totals = new Occurrences();
  /** Those of the skipped rows that start as comments do. */
  commentedRows = 0;
  readonly tally: MarkTally;
  readonly coded: ReadonlySet<number>;

  constructor(
    private readonly cursor: RowCursor,
    private readonly layout: Layout,
    readonly plan: Plan,
    progress: (fraction: number) => void,
  ) {
    this.tally = cursor.tally;
    this.coded = cursor.coded;
    cursor.textual = plan.readings?.map((reading) => reading !== 'number') ?? [];
    let [sinceReport, blankLine] = [0, 0];
    const { lastLine } = plan;
    while (cursor.next() && cursor.line <= lastLine) {
      sinceReport += cursor.count;
      if (sinceReport > BATCH) {
        sinceReport = 0;
        progress(cursor.fractionDone);
      }
      if (cursor.isEmpty) blankLine ||= cursor.line;
      else if (cursor.kinds[0] === Kind.number || this.isData()) {
        if (blankLine > 0 && this.rows > 0) this.blankRows.add(blankLine);
        blankLine = 0;
        this.addRow();
      }
    }
    this.widen(layout.headings?.findLastIndex(Boolean) ?? -1);
  }

  private isData(): boolean {
    const { cursor } = this;
    const { width, numeric, headings } = this.layout;
    const { kinds, count } = cursor;
    let [numbers, words] = [0, 0];
    for (let k = 0; k < count; k++) {
      if (isNumber(kinds[k])) numbers++;
      else if (kinds[k] === Kind.text) words++;
    }
    if (cursor.commented) {
      if (count !== width) return false;
      // In a column of text, `#1` is a name.
      if (!numeric[0] && isLabel(cursor.text(0)) && (numbers > 0 || width > 1 || this.plan.readings)) return true;
      if (numbers === 0 && (numeric[0] || width === 1 || cursor.extent < width)) return false;
      this.commentedRows++;
    } else {
      if (numbers > 0) {
        if (this.rows > 0 && this.isTotal()) this.totals.add(cursor.line, () => cursor.text(0));
        return true;
      }
      if (isRule(cursor)) return false;
      if (words === 0) return true;
      const repeated = headings?.every((heading, k) => k < count && heading === cursor.text(k));
      // A row of a table may end before its numbers do.
      const isShort =
        count < width && cursor.extent > 1 && numeric.every((each, k) => !each || k >= count || kinds[k] !== Kind.text);
      const remark =
        width > 1 &&
        ((count !== width && !isShort && numeric.includes(true)) ||
          (cursor.extent === 1 && (count !== width || (numeric[0] && !cursor.textual[0]))));
      if (!repeated && !remark) return true;
    }
    this.skipped.add(cursor.line, () => Array.from({ length: cursor.extent }, (_, k) => cursor.text(k)).join(' '));
    return false;
  }

  private isTotal(): boolean {
    const { cursor } = this;
    return cursor.kinds[0] === Kind.text && TOTAL_STARTS.has(cursor.opening(0) | 0x2020) && TOTAL.test(cursor.text(0));
  }

  /** Makes room for the field with this index. */
  private widen(field: number): void {
    const { columns, rows } = this;
    const [before, after] = [columns.length, field + 1];
    if (after <= before) return;
    const { capacity, blank, readings } = this.plan;
    const count = checkedCount([capacity, after]);
    const share = (k: number): Float64Array => this.block.subarray(k * capacity, (k + 1) * capacity);
    if (!readings && count > this.block.length) {
      const old = this.block;
      // A triangle widens at every row.
      this.block = new Float64Array(Math.ceil(before > this.layout.width ? Math.max(count, 1.5 * old.length) : count));
      this.block.set(old);
      for (const [k, column] of columns.entries()) column.re = share(k);
    }
    for (let k = before; k < after; k++) {
      const reading = readings?.[k] ?? 'number';
      const column = new Column(reading, reading === 'text' ? this.cursor.pool() : undefined);
      if (column.pool) column.codes = new Int32Array(capacity).fill(-1, 0, rows);
      else column.re = (readings ? new Float64Array(capacity) : share(k)).fill(blank, 0, rows);
      [column.gaps, column.blanks] = [rows, rows];
      columns.push(column);
    }
  }

  private addRow(): void {
    const { cursor, columns, rows: row } = this;
    const { labelField } = this.plan;
    const { kinds, count, line, re: values } = cursor;
    if (count > columns.length) this.widen(Math.max(cursor.extent, row === 0 ? this.layout.width : 0, 1) - 1);
    for (let k = 0; k < columns.length; k++) {
      const column = columns[k];
      const kind = k < count ? kinds[k] : Kind.blank;
      if (kind === Kind.blank) this.addBlank(column);
      else if (column.pool) column.codes[row] = column.pool.add(k);
      else if (column.reading === 'iso') this.addDate(column, k);
      else if (kind === Kind.number) column.re[row] = values[k];
      else this.addUnusual(column, k, kind);
    }
    if (labelField >= 0) this.labels.push(labelField < count ? cursor.text(labelField) : '');
    if (this.rows < PREVIEW_ROWS) {
      const texts = Array.from({ length: Math.min(count, PREVIEW_COLUMNS) }, (_, k) => cursor.text(k));
      this.preview.push({ line, texts });
    }
    const sameWidth = this.widths.get(count) ?? new Occurrences();
    if (sameWidth.count === 0) this.widths.set(count, sameWidth);
    sameWidth.add(line);
    this.rows++;
  }

  private addBlank(column: Column): void {
    if (column.pool) column.codes[this.rows] = -1;
    else column.re[this.rows] = this.plan.blank;
    column.gaps++;
    column.blanks++;
  }

  private addDate(column: Column, field: number): void {
    const moment = this.cursor.isoDate(field);
    column.re[this.rows] = moment;
    if (Number.isNaN(moment))
      this.addUnusual(column, field, isMissing(this.cursor.text(field)) ? Kind.missing : Kind.text);
  }

  private addUnusual(column: Column, field: number, kind: number): void {
    const { cursor, rows: row } = this;
    const { missing, capacity } = this.plan;
    column.re[row] = kind === Kind.complex || kind === Kind.truth ? cursor.re[field] : NaN;
    if (kind === Kind.complex) {
      column.im ??= new Float64Array(capacity);
      column.im[row] = cursor.im[field];
    } else if (kind === Kind.truth) column.truths++;
    else if (kind === Kind.missing || (missing.length > 0 && missing.includes(cursor.text(field)))) column.gaps++;
    else {
      column.words.add(cursor.line, () => cursor.text(field));
      if (column.vocabulary.size <= FEW_WORDS && column.words.count < 1000) column.vocabulary.add(cursor.text(field));
    }
  }
}
