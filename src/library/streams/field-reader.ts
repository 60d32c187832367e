// Walks through text for `textscan`, one field at a time.
import type { ScannedText } from '../text/scan';

export interface Conversion {
  /** As written, for messages. */
  readonly written: string;
  /** A number, a word, a word that may be quoted, characters, a set of characters, or text that must be there. */
  readonly kind: 'number' | 's' | 'q' | 'c' | 'set' | 'literal';
  readonly isKept: boolean;
  readonly width: number;
  /** What a number, a set or a literal matches. */
  readonly pattern?: RegExp;
  readonly className: string;
}

export interface Layout {
  /** Without any, blanks separate the fields. */
  readonly delimiters: readonly string[];
  readonly blanks: string;
  readonly mergesDelimiters: boolean;
  /** What starts a comment, and what ends it if that is not the end of the line. */
  readonly comment: readonly string[];
  /** Words that stand for an empty number. */
  readonly placeholders: readonly string[];
  readonly emptyValue: number;
}

export const escaped = (literal: string): string =>
  literal.replace(/[^\w]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);

const anyOf = (words: readonly string[]): string =>
  words
    .toSorted((a, b) => b.length - a.length)
    .map(escaped)
    .join('|') || '(?!)';

export class FieldReader {
  at: number;
  private readonly padding: RegExp;
  private readonly gap: RegExp;
  private readonly separator: RegExp;
  private readonly boundary: RegExp;
  private readonly word: RegExp;
  private readonly placeholder: RegExp;

  constructor(
    private readonly source: ScannedText,
    private readonly layout: Layout,
  ) {
    this.at = source.start;
    const delimiters = layout.delimiters.filter((delimiter) => !/^[\r\n]+$/.test(delimiter));
    const isDelimited = layout.delimiters.length > 0;
    const blank = anyOf(
      [...layout.blanks].filter((character) => !delimiters.includes(character) && !/[\r\n]/.test(character)),
    );
    const [opener, closer] = layout.comment.map(escaped);
    const comment = !opener ? '(?!)' : closer ? `${opener}[^]*?(?:${closer}|$)` : `${opener}[^\\r\\n]*`;
    const delimiter = anyOf(delimiters);
    const stop = isDelimited ? delimiter : blank;
    const between = layout.mergesDelimiters ? `|${delimiter}` : '';
    this.padding = new RegExp(`(?:${blank}|${comment}${between})*`, 'y');
    this.gap = new RegExp(`(?:${blank}|${comment}${between}|[\\r\\n])*`, 'y');
    this.separator = new RegExp(`(?:${blank})*(?:${delimiter})`, 'y');
    this.boundary = new RegExp(`(?=${delimiter}|[\\r\\n]|$)`, 'y');
    this.word = new RegExp(`(?:(?!${stop}|${opener ?? '(?!)'})[^\\r\\n])*`, 'y');
    this.placeholder = new RegExp(anyOf(layout.placeholders), 'y');
  }

  get isDone(): boolean {
    return this.at >= this.source.content.length;
  }

  /** Moves past a match, of at most `width` characters. */
  private take(pattern: RegExp, width = Infinity): string | undefined {
    const { content } = this.source;
    pattern.lastIndex = width === Infinity ? this.at : 0;
    const found = pattern.exec(width === Infinity ? content : content.slice(this.at, this.at + width))?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  skipLine(): void {
    this.take(/[^\r\n]*(?:\r\n?|\n)?/y);
  }

  /** Moves to where a pass through the format starts, past blank lines and comments. */
  startRecord(): void {
    this.take(this.gap);
  }

  endRecord(): void {
    const before = this.at;
    this.take(this.padding);
    if (this.take(/\r\n?|\n|$/y) === undefined) this.at = before;
  }

  /** How many fields the next line has, without moving. */
  countFields(): number {
    const before = this.at;
    let count = 0;
    for (this.startRecord(); this.take(/(?=[\r\n]|$)/y) === undefined; count++) {
      const start = this.at;
      this.take(this.word);
      this.take(this.separator);
      this.take(this.padding);
      if (this.at === start) break;
    }
    this.at = before;
    return count;
  }

  /** The next field, or undefined, without moving, if it does not fit. A field that a delimited line lacks is empty. */
  read({ kind, width, pattern }: Conversion): number | string | undefined {
    const before = this.at;
    this.take(this.layout.delimiters.length > 0 ? this.padding : this.gap);
    const field = kind === 'number' ? this.number(pattern as RegExp, width) : this.text(kind, pattern, width);
    if (field === undefined) this.at = before;
    else this.take(this.separator);
    return typeof field === 'string' ? this.source.decode(field) : field;
  }

  private number(pattern: RegExp, width: number): number | undefined {
    const isEmpty = this.take(this.placeholder) !== undefined;
    const found = isEmpty ? undefined : this.take(pattern, width);
    if (found !== undefined) return Number(found.replace(/inf/i, 'Infinity').replace(/d/i, 'e'));
    return isEmpty || this.take(this.boundary) !== undefined ? this.layout.emptyValue : undefined;
  }

  private text(kind: Conversion['kind'], pattern: RegExp | undefined, width: number): string | undefined {
    if (pattern) return this.take(pattern, width);
    if (kind === 'c') return this.take(/[\s\S]+/y, width);
    const quoted = kind === 'q' ? this.take(/"(?:[^"]|"")*"/y) : undefined;
    return quoted?.slice(1, -1).replaceAll('""', '"') ?? this.take(this.word, width);
  }
}
