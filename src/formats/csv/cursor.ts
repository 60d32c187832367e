import { UserError } from '../../core/user-error';
import { Kind, RowCursor, type TextPool } from '../table/rows';
import { readIsoDate } from '../text/dates';
import { Mark, PlainNumberReader } from '../text/plain-number';
import type { DecimalMark } from '../text/spelled-number';
import { columnsOfFields, type Span } from './aligned';
import { BytePool } from './pool';
import { LONGEST_SPACED_FIELD, spacedField } from './spaced';

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const HASH = 0x23;
const PERCENT = 0x25;
const COMMA = 0x2c;
const ZERO = 0x30;
const SEMICOLON = 0x3b;

/** A spreadsheet's error values start with # too, and are data. */
const SPREADSHEET_ERROR = /^#(?:N\/?A\b|NV\b|DIV\/0|NAME\?|[A-Z]+!|#{3,}[,;\t])/i;

const utf8 = new TextDecoder();

export interface Dialect {
  readonly delimiter: string;
  /** False if no line is a comment. */
  readonly comments?: boolean;
  /** Where spaces separate fields: whether words with one space between them, as in `First name`, are one field. */
  readonly phrases?: boolean;
  /** Where spaces separate fields: the places of the columns, if they line up. */
  readonly columns?: readonly Span[];
}

/** Goes through delimited UTF-8 text. Plain numbers, which most fields are, never become strings. */
export class TextCursor extends RowCursor {
  private at = 0;
  private nextLine = 1;
  private lineStart = 0;
  /** The start and end of each field. */
  bounds = new Int32Array(2 * this.kinds.length);
  private readonly delimiter: number;
  private readonly numbers: PlainNumberReader;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly name: string,
    private readonly dialect: Dialect,
    mark: DecimalMark,
    skippedLines: number,
  ) {
    super(mark);
    const { delimiter } = dialect;
    this.delimiter = delimiter === '' ? -1 : delimiter.charCodeAt(0);
    // A bare comma between fields is never a decimal mark.
    this.numbers = new PlainNumberReader(bytes, delimiter === mark ? -1 : mark.charCodeAt(0));
    while (this.nextLine <= skippedLines && this.at < bytes.length) this.endLine(this.lineEnd(this.at));
  }

  get fractionDone(): number {
    return this.at / this.bytes.length;
  }

  text(field: number): string {
    const text = this.decode(this.bounds[2 * field], this.bounds[2 * field + 1]);
    return (this.quoted[field] ? text.replaceAll('""', '"') : text).trim();
  }

  opening(field: number): number {
    const at = this.bounds[2 * field];
    return (this.bytes[at] << 8) | this.bytes[at + 1];
  }

  pool(): TextPool {
    return new BytePool(this.bytes, this);
  }

  isoDate(field: number): number {
    return readIsoDate(this.bytes, this.bounds[2 * field], this.bounds[2 * field + 1]);
  }

  /** Where the fields of this row stand in their line. */
  spans(): Span[] {
    let [at, characters] = [this.lineStart, 0];
    const placeOf = (end: number): number => {
      for (; at < end; at++) {
        if (this.bytes[at] === TAB) characters += 8 - (characters % 8);
        else if ((this.bytes[at] & 0xc0) !== 0x80) characters++;
      }
      return characters;
    };
    return Array.from({ length: this.count }, (_, k) => [placeOf(this.bounds[2 * k]), placeOf(this.bounds[2 * k + 1])]);
  }

  next(): boolean {
    const { bytes, delimiter, numbers, textual } = this;
    const { length } = bytes;
    if (this.at >= length) return false;
    const spaced = delimiter === SPACE;
    this.line = this.nextLine;
    this.lineStart = this.at;
    // Where spaces separate fields, only their spelling shows where they end.
    const textualCount = spaced ? 0 : textual.length;
    let at = this.skipPadding(this.at);
    this.commented = this.dialect.comments !== false && this.startsComment(at);
    let field = 0;
    let decisive = 0;
    for (; ; field++) {
      if (field === this.kinds.length) this.grow();
      const isText = field < textualCount && textual[field];
      const value = isText ? NaN : numbers.read(at);
      const end = isText ? -1 : numbers.end;
      const after = end >= 0 && end < length ? bytes[end] : LF;
      if (end >= 0 && (after === delimiter || after === LF || after === CR) && !(spaced && this.signFollows(end))) {
        this.kinds[field] = Kind.number;
        this.quoted[field] = 0;
        this.re[field] = value;
        this.bounds[2 * field] = at;
        this.bounds[2 * field + 1] = end;
        if (numbers.mark === Mark.ambiguous && delimiter !== COMMA) this.countAmbiguous(field, this.mark);
        else if (numbers.mark !== Mark.absent) decisive++;
        else if (end - at > (bytes[at] === ZERO ? 1 : 15)) this.noteCode(field);
        at = end;
      } else at = this.readField(field, at, isText);
      if (at >= length || bytes[at] === LF || bytes[at] === CR) break;
      if (!spaced) at++;
      if (at < length && bytes[at] <= SPACE) at = this.skipPadding(at);
      if (!spaced) continue;
      if ((bytes[at] === HASH || bytes[at] === PERCENT) && this.startsRemark(at)) at = this.lineEnd(at);
      if (at >= length || bytes[at] === LF || bytes[at] === CR) break;
    }
    if (!this.commented) this.tally.decisive[this.mark] += decisive;
    this.count = field + 1;
    if (spaced && this.dialect.columns && !this.commented) this.spreadOver(this.dialect.columns);
    this.endLine(at);
    return true;
  }

  /** Moves the fields of a short row to the columns that they stand in. A title is left as it is. */
  private spreadOver(columns: readonly Span[]): void {
    const { count } = this;
    if (count >= columns.length || this.extent === 0 || (count < columns.length - 1 && !this.holdsNumber)) return;
    const targets = columnsOfFields(this.spans(), columns);
    if (!targets || targets[count - 1] === count - 1) return;
    while (this.kinds.length < columns.length) this.grow();
    const { kinds, quoted, re, im, bounds } = this;
    for (let to = columns.length - 1, from = count - 1; to >= 0; to--) {
      if (targets[from] === to) {
        for (const part of [kinds, quoted, re, im]) part[to] = part[from];
        bounds.copyWithin(2 * to, 2 * from, 2 * from + 2);
        from--;
      } else {
        [kinds[to], quoted[to]] = [Kind.blank, 0];
        bounds.fill(0, 2 * to, 2 * to + 2);
      }
    }
    this.count = columns.length;
  }

  protected override grow(): void {
    super.grow();
    const { bounds } = this;
    this.bounds = new Int32Array(2 * bounds.length);
    this.bounds.set(bounds);
  }

  private decode(start: number, end: number): string {
    const { bytes } = this;
    let text = '';
    // For a short ASCII field this beats the call into the decoder.
    for (let at = start; at < end; at++) {
      if (bytes[at] > 0x7f || end - start > 24) return utf8.decode(bytes.subarray(start, end));
      text += String.fromCharCode(bytes[at]);
    }
    return text;
  }

  private skipPadding(start: number): number {
    const { bytes, delimiter } = this;
    let at = start;
    while (at < bytes.length && (bytes[at] === SPACE || (bytes[at] === TAB && delimiter !== TAB))) at++;
    return at;
  }

  private lineEnd(start: number): number {
    let at = start;
    while (at < this.bytes.length && this.bytes[at] !== LF && this.bytes[at] !== CR) at++;
    return at;
  }

  private endLine(end: number): void {
    const { bytes } = this;
    // Text-mode output of CR LF on Windows gives CR CR LF, which is still one line end.
    const last = bytes[end] === CR && bytes[end + 1] === CR && bytes[end + 2] === LF ? end + 1 : end;
    this.at = last + (bytes[last] === CR && bytes[last + 1] === LF ? 2 : 1);
    this.nextLine++;
  }

  private startsComment(at: number): boolean {
    const byte = this.bytes[at];
    if (byte === HASH) return !SPREADSHEET_ERROR.test(this.decode(at, Math.min(at + 16, this.bytes.length)));
    return byte === PERCENT || (byte === 0x2f && this.bytes[at + 1] === 0x2f);
  }

  /** A comment after data. A percent sign needs a word behind it, since `20 % 30 %` is data. */
  private startsRemark(at: number): boolean {
    return /^(?:# |%+ ?\p{L})/u.test(this.decode(at, Math.min(at + 8, this.bytes.length)));
  }

  /** Whether a lone sign comes next, as in `1 + 2i`. */
  private signFollows(end: number): boolean {
    const { bytes } = this;
    return end + 2 < bytes.length && bytes[end + 2] === SPACE && (bytes[end + 1] === 0x2b || bytes[end + 1] === 0x2d);
  }

  /** Whether all that is left of the line is a comment, or the semicolon that ends a row in MATLAB. */
  private endsData(start: number): boolean {
    const { bytes, delimiter } = this;
    let at = this.skipPadding(start);
    if (bytes[at] === SEMICOLON && delimiter > 0 && delimiter !== SEMICOLON) at = this.skipPadding(at + 1);
    else if (at > start && bytes[at] === HASH && this.startsRemark(at)) while (!this.endsField(at)) at++;
    else return false;
    return at >= bytes.length || bytes[at] === LF || bytes[at] === CR;
  }

  /** Reads a field whose end the spaces alone do not show. Gives -1 if this is no such field. */
  private readSpacedField(field: number, start: number): number {
    const { bytes } = this;
    let ahead = '';
    for (let at = start; at < bytes.length && at < start + LONGEST_SPACED_FIELD; at++) {
      if (bytes[at] === LF || bytes[at] === CR) break;
      ahead += String.fromCharCode(bytes[at]);
    }
    const follows = field > 0 && bytes[start - 1] === SPACE && bytes[start - 2] === SPACE;
    const found = spacedField(ahead, this.dialect.phrases === true && (follows || /\S {2,}\S/.test(ahead)));
    if (!found) return -1;
    this.quoted[field] = 0;
    this.bounds[2 * field] = start;
    this.bounds[2 * field + 1] = start + found.length;
    this.interpret(field, found.spelling ?? this.text(field));
    return start + found.length;
  }

  private endsField(at: number): boolean {
    const byte = at < this.bytes.length ? this.bytes[at] : LF;
    return byte === this.delimiter || byte === LF || byte === CR || (byte === TAB && this.delimiter === SPACE);
  }

  /** Where the field that opens with the quote at `start` closes, or -1 if that quote is only part of its text. */
  private closingQuote(start: number): number {
    const { bytes } = this;
    let [lines, inner] = [0, false];
    for (let at = start + 1; at < bytes.length; at++) {
      if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) {
        if (inner || this.commented) return -1;
        lines++;
      } else if (bytes[at] !== QUOTE) continue;
      else if (bytes[at + 1] === QUOTE) at++;
      else if (this.endsField(at + 1) || this.endsField(this.skipPadding(at + 1))) {
        this.nextLine += lines;
        return at;
      } else if (lines > 0) break;
      else inner = true;
    }
    if (this.forgiving || (lines === 0 && (inner || this.commented))) return -1;
    throw new UserError(
      `${this.name} has a quote (") on line ${this.nextLine} that is never closed.`,
      'Close it or remove it. A quote inside a quoted field is written twice.',
    );
  }

  /** Reads any field but a bare plain number, and gives the position of the delimiter or line end after it. */
  private readField(field: number, start: number, isText: boolean): number {
    const spacedEnd = this.delimiter === SPACE ? this.readSpacedField(field, start) : -1;
    if (spacedEnd >= 0) return spacedEnd;
    const close = this.bytes[start] === QUOTE ? this.closingQuote(start) : -1;
    let after = close < 0 ? start : close + 1;
    const { bytes, delimiter } = this;
    // No delimiter or line end is above this byte, so most of a text is passed with one comparison.
    const highest = Math.max(delimiter, SPACE);
    while ((after < bytes.length && bytes[after] > highest) || !this.endsField(after)) after++;
    const from = close < 0 ? start : start + 1;
    const to = close < 0 ? after : close;
    this.quoted[field] = close < 0 ? 0 : 1;
    this.bounds[2 * field] = from;
    this.bounds[2 * field + 1] = to;
    if (isText) {
      this.kinds[field] = to > from ? Kind.text : Kind.blank;
      return after;
    }
    const { numbers } = this;
    this.re[field] = numbers.read(from);
    const isWhole = numbers.end >= 0 && numbers.end <= to && this.skipPadding(numbers.end) >= to;
    if (isWhole || (numbers.end >= 0 && close < 0 && this.endsData(numbers.end))) {
      if (!isWhole) [this.bounds[2 * field + 1], after] = [numbers.end, this.lineEnd(after)];
      this.kinds[field] = Kind.number;
      if (numbers.mark === Mark.ambiguous && this.delimiter !== COMMA) this.countAmbiguous(field, this.mark);
      else if (numbers.mark !== Mark.absent) this.tally.decisive[this.mark]++;
      else if (numbers.end - from > (bytes[from] === ZERO ? 1 : 15)) this.noteCode(field);
    } else this.interpret(field, this.text(field));
    return after;
  }
}
