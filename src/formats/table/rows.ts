import { type DecimalMark, isMissing, readSpelledNumber } from '../text/spelled-number';
import type { TableWarning } from './findings';
import type { TableOptions } from './options';

/** `truth` is true or false. `foreign` is a number only with the other decimal mark. */
export const Kind = { blank: 0, missing: 1, number: 2, truth: 3, complex: 4, foreign: 5, text: 6 } as const;

export function isNumber(kind: number): boolean {
  return kind >= Kind.number && kind <= Kind.foreign;
}

/** Digits that would not come back from the number that they spell. */
export function isCode(text: string): boolean {
  return /^0\d+$/.test(text) || (/^\d{16,}$/.test(text) && String(Number(text)) !== text);
}

/** What the fields so far say about the decimal mark. */
export class MarkTally {
  /** Fields that are numbers with only this decimal mark. */
  readonly decisive = { '.': 0, ',': 0 };
  /** Fields such as `1.234` and `1,234`, by the mark that they hold. */
  readonly ambiguous = { '.': 0, ',': 0 };
  example: { readonly text: string; readonly line: number } | undefined;
  /** Fields such as `1,3`, which may be lists; those of them that end in `,5`; and those such as `1,3,4`, which are. */
  readonly lists = { pairs: 0, halves: 0, longer: 0 };
  listExample: MarkTally['example'];

  countList(text: string, line: number): void {
    if (!/^[1-9]\d?(?:,[1-9]\d?)+$/.test(text)) return;
    const [first, second, third] = text.split(',').map(Number);
    if (third !== undefined) this.lists.longer++;
    else {
      this.listExample ??= { text, line };
      if (first >= second || second === 25 || second === 75) return;
      this.lists.pairs++;
      if (second === 5) this.lists.halves++;
    }
  }
}

export interface PooledTexts {
  /** By code. A quoted text keeps the spaces at its ends. */
  readonly texts: string[];
  readonly quoted: readonly boolean[];
  /** Where a text first stands. */
  lineOf(code: number): number;
}

/** Numbers the different texts of a column. */
export interface TextPool {
  /** The code of a field of the cursor's row. */
  add(field: number): number;
  finish(): PooledTexts;
}

/** A cursor over the rows of a text file or a sheet. `next` overwrites the fields below. */
export abstract class RowCursor {
  /** One-based; where the row starts. */
  line = 0;
  count = 0;
  /** True if the row starts as a comment does. */
  commented = false;
  /** Set to take an unclosed quote as text, where the row may turn out to be a title. */
  forgiving = false;
  /** The fields that are wanted as text, whose kind may then be given as text whatever they spell. */
  textual: readonly boolean[] = [];
  /** The fields that have held a code, such as `00501`, or more digits than a double keeps. */
  readonly coded = new Set<number>();
  kinds = new Uint8Array(64);
  quoted = new Uint8Array(64);
  re = new Float64Array(64);
  /** Valid only for a complex field. */
  im = new Float64Array(64);
  readonly tally = new MarkTally();

  constructor(protected readonly mark: DecimalMark) {}

  /** False at the end. */
  abstract next(): boolean;
  /** A field of this row, trimmed and without its quotes. */
  abstract text(field: number): string;
  /** The codes of a field's first two characters, as the bytes of one number. */
  abstract opening(field: number): number;
  abstract pool(): TextPool;
  /** The moment that a field spells in the plainest ISO forms, or NaN if it needs the full rules. */
  abstract isoDate(field: number): number;
  /** From 0 to 1. */
  abstract get fractionDone(): number;

  /** The number of fields up to the last that is not blank. */
  get extent(): number {
    let extent = this.count;
    while (extent > 0 && this.kinds[extent - 1] === Kind.blank) extent--;
    return extent;
  }

  /** A lone pair of quotes marks a row in which every value is missing. */
  get isEmpty(): boolean {
    return this.extent === 0 && !(this.count > 0 && this.quoted[0] && (this.count === 1 || !this.quoted[1]));
  }

  get holdsNumber(): boolean {
    return this.kinds.subarray(0, this.count).some(isNumber);
  }

  protected noteCode(field: number): void {
    if (!this.coded.has(field) && isCode(this.text(field))) this.coded.add(field);
  }

  /** Doubles the room for fields. */
  protected grow(): void {
    const { kinds, quoted, re, im } = this;
    const size = 2 * kinds.length;
    [this.kinds, this.quoted] = [new Uint8Array(size), new Uint8Array(size)];
    [this.re, this.im] = [new Float64Array(size), new Float64Array(size)];
    this.kinds.set(kinds);
    this.quoted.set(quoted);
    this.re.set(re);
    this.im.set(im);
  }

  protected countAmbiguous(field: number, held: DecimalMark): void {
    this.tally.ambiguous[held]++;
    this.tally.example ??= { text: this.text(field), line: this.line };
  }

  /** Sets the kind and value of a field that is not a plain number. */
  protected interpret(field: number, text: string): void {
    this.re[field] = NaN;
    if (text === '' || isMissing(text)) {
      this.kinds[field] = text === '' ? Kind.blank : Kind.missing;
      return;
    }
    if (text.length <= 5 && /^(?:true|false)$/i.test(text)) {
      this.kinds[field] = Kind.truth;
      this.re[field] = text.length === 4 ? 1 : 0;
      return;
    }
    if (this.quoted[field] && text.length < 40 && text.includes(',')) this.tally.countList(text, this.line);
    // This is how a label such as 1,5 is written.
    if (this.quoted[field] && text.startsWith("'") && text.includes(',')) {
      this.kinds[field] = Kind.text;
      return;
    }
    const otherMark = this.mark === '.' ? ',' : '.';
    const value = readSpelledNumber(text, this.mark);
    const other = /[.,]/.test(text) ? readSpelledNumber(text, otherMark) : value;
    if (!value) {
      this.kinds[field] = other ? Kind.foreign : Kind.text;
      if (other) this.tally.decisive[otherMark]++;
      return;
    }
    this.kinds[field] = Object.is(value.im, 0) ? Kind.number : Kind.complex;
    this.re[field] = value.re;
    this.im[field] = value.im;
    this.noteCode(field);
    if (!other) this.tally.decisive[this.mark]++;
    else if (!Object.is(value.re, other.re) || !Object.is(value.im, other.im)) {
      this.countAmbiguous(field, text.includes(',') ? ',' : '.');
    }
  }
}

/** A table that can be gone through any number of times. */
export interface RowSource {
  /** The file, as messages name it. */
  readonly name: string;
  readonly rowNoun: 'line' | 'row';
  /** Between fields: a character, ' ' for any run of spaces and tabs, or '' for a single column or a sheet. */
  readonly delimiter: string;
  /** The label that a field stands for. */
  readonly label: (text: string) => string;
  /** A cursor that starts below the first `skippedLines` lines. */
  open(mark: DecimalMark, skippedLines: number): RowCursor;
  /** At least the number of rows that are not empty. */
  capacity(): number;
  /** The doubts and the choices of opening it. */
  readonly warnings: readonly TableWarning[];
  readonly settings: TableOptions;
  /** Present for a workbook. */
  readonly sheets?: readonly string[];
}
