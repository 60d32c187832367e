import { DOUBLE_QUOTES, matchAt, SINGLE_QUOTES, scanNumber, scanString } from './literals';
import type { Span } from './span';

export interface Token extends Span {
  /** A 'word' is an argument in command syntax. An 'error' holds its message as `text`. */
  readonly kind:
    | 'number'
    | 'string'
    | 'name'
    | 'keyword'
    | 'operator'
    | 'word'
    | 'newline'
    | 'comment'
    | 'error'
    | 'eof';
  /** In its plain spelling; for a string, its content. */
  readonly text: string;
  readonly spaceBefore: boolean;
}

export const KEYWORDS: ReadonlySet<string> = new Set(
  `if elseif else end for parfor while switch case otherwise try catch function return break continue global persistent
  classdef endif endfor endparfor endwhile endswitch endfunction end_try_catch unwind_protect
  unwind_protect_cleanup end_unwind_protect`.split(/\s+/),
);

/** Functions whose bare arguments may begin like an operator, where `name -x` or `name ./x` would be arithmetic. */
const COMMANDS = new Set(
  `clear clearvars close disp help doc load save warning fprintf printf title xlabel ylabel format print addpath rmpath
  cd run source type edit open diary delete dir ls mkdir which who whos`.split(/\s+/),
);
const COMMAND_ARGUMENT = /^(?:['‘’]|[-*/\\~][\w*./]|\.(?:[/\\]\S|\s*(?:$|[;,%]))|\+\s*(?:$|[;,%]))/;
/** What follows any name only as a command's argument: a word, a path upwards, or quoted text. */
const ANY_ARGUMENT = /^(?:\w|\.\.(?!\.)|~\/|["“]|['‘][\w%][^'’]*['’])/;
const ARGUMENTS_OPENER = /[^\S\r\n]*(?:\([\w, ]*\))?[^\S\r\n]*(?:$|[\r\n%#])/y;

/** What word processors and PDFs make of the plain characters. */
const TYPOGRAPHIC: Readonly<Record<string, string>> = {
  '−': '-',
  '–': '-',
  '—': '-',
  '‐': '-',
  '‑': '-',
  '‒': '-',
  '∗': '*',
  '×': '*',
  '·': '*',
  '⋅': '*',
  '÷': '/',
  '∕': '/',
  '⁄': '/',
  ˆ: '^',
  '˜': '~',
  '∼': '~',
  '≤': '<=',
  '≥': '>=',
  '≠': '~=',
  '‘': "'",
  '’': "'",
  '′': "'",
  '´': "'",
};
const SYNONYMS: Readonly<Record<string, string>> = { '!': '~', '!=': '~=', '**': '^', '.**': '.^' };
const OPERATOR = /\.\*\*|\.[*/\\^]=(?!=)|\.[*/\\^']|\*\*|&&|\|\||[=~!<>+\-*/\\^|&]=|[-+*/\\^<>=&|~!:,;()[\]{}@.']/y;

const SPACE = /(?:[^\S\r\n]|[\u200b-\u200d]|\u2060|\u00ad)+/y;
const NEWLINE = /\r\n|\r|\n/y;
const REST_OF_LINE = /[^\r\n]*/y;
const CONTINUATION = /(?:\.\.\.|…)[^\r\n]*(?:\r\n|\r|\n)?/y;
const NAME = /[A-Za-z_\ufb00-\ufb04][\w\ufb00-\ufb04]*/y;
const BLOCK_COMMENT_MARK = /^[^\S\r\n]*[%#]([{}])[^\S\r\n]*$/gm;

class Lexer {
  readonly tokens: Token[] = [];
  private at = 0;
  private spaceBefore = false;
  /** The open brackets; '@' stands for the one around an anonymous function's parameters. */
  private readonly open: string[] = [];
  private afterValue = false;
  private atStatementStart = true;
  private previous: Token | undefined;
  /** In an `arguments` block, `x double` declares and is no command. */
  private declaring = false;
  private hasFunction = false;

  constructor(private readonly source: string) {
    while (this.at < source.length) this.scan();
    this.push('eof', '', source.length);
  }

  private push(kind: Token['kind'], text: string, end: number, isValue = false): void {
    const token = { kind, text, start: this.at, end, spaceBefore: this.spaceBefore };
    this.tokens.push(token);
    this.at = end;
    this.spaceBefore = kind === 'comment';
    if (kind === 'comment') return;
    const separates = kind === 'newline' || (kind === 'operator' && (text === ';' || text === ','));
    const opensBlock = kind === 'keyword' && /^(else|try|otherwise|unwind_protect.*)$/.test(text);
    this.atStatementStart = this.open.length === 0 && (separates || opensBlock);
    this.afterValue = isValue;
    this.previous = token;
  }

  private match(pattern: RegExp): string | undefined {
    return matchAt(pattern, this.source, this.at);
  }

  private skipSpace(): boolean {
    const space = this.match(SPACE);
    if (!space) return false;
    this.at += space.length;
    this.spaceBefore = true;
    return true;
  }

  private get inList(): boolean {
    const innermost = this.open.at(-1);
    return innermost === '[' || innermost === '{';
  }

  private scan(): void {
    if (this.skipSpace()) return;
    const character = this.source[this.at];
    const newline = this.match(NEWLINE);
    const continuation = this.match(CONTINUATION);
    const number = scanNumber(this.source, this.at);
    const name = this.match(NAME);
    const transposes = this.afterValue && !(this.spaceBefore && this.inList);
    if (newline)
      this.push(this.open.length === 0 || this.inList ? 'newline' : 'comment', '\n', this.at + newline.length);
    else if (continuation) this.push('comment', continuation, this.at + continuation.length);
    else if (character === '%' || character === '#') this.scanComment();
    else if (number) this.push('number', number.text, number.end, true);
    else if (name) this.scanName(name);
    else if (DOUBLE_QUOTES.includes(character) || (SINGLE_QUOTES.includes(character) && !transposes)) this.scanQuoted();
    else this.scanOperator();
  }

  private scanComment(): void {
    let end = this.at + (this.match(REST_OF_LINE)?.length ?? 0);
    const opensLine = /(^|[\r\n])[^\S\r\n]*$/.test(this.source.slice(this.previous?.start ?? 0, this.at));
    if (opensLine && /^.\{\s*$/.test(this.source.slice(this.at, end))) {
      BLOCK_COMMENT_MARK.lastIndex = end;
      for (let depth = 1; depth > 0; ) {
        const mark = BLOCK_COMMENT_MARK.exec(this.source);
        depth += mark ? (mark[1] === '{' ? 1 : -1) : -depth;
        end = mark ? BLOCK_COMMENT_MARK.lastIndex : this.source.length;
      }
    }
    this.push('comment', this.source.slice(this.at, end), end);
  }

  private scanName(spelling: string): void {
    const name = spelling.normalize('NFKC');
    const end = this.at + spelling.length;
    const isField = this.previous?.kind === 'operator' && this.previous.text === '.';
    if (KEYWORDS.has(name) && !isField) {
      if (this.open.length === 0) this.declaring = false;
      this.hasFunction ||= name === 'function';
      this.push('keyword', name, end, name === 'end' && this.open.length > 0);
      return;
    }
    if (name === 'arguments' && this.hasFunction && this.atStatementStart)
      this.declaring = matchAt(ARGUMENTS_OPENER, this.source, end) !== undefined;
    const isCommand = this.atStatementStart && !this.declaring && this.beginsCommand(name, end);
    this.push('name', name, end, true);
    if (isCommand) this.scanWords();
  }

  /** Whether the name that ends at `end` is followed by bare words, as in `format long`. */
  private beginsCommand(name: string, end: number): boolean {
    const space = matchAt(SPACE, this.source, end);
    if (!space || name === 'until' || name === 'do') return false;
    const rest = matchAt(REST_OF_LINE, this.source, end + space.length) ?? '';
    if (ANY_ARGUMENT.test(rest)) return true;
    if (name === 'help') return !/^(?:$|[(,;%#]|=[^=])/.test(rest);
    return COMMANDS.has(name) && COMMAND_ARGUMENT.test(rest);
  }

  private scanWords(): void {
    for (this.skipSpace(); this.match(/[^\r\n,;%#]/y); this.skipSpace()) {
      const continuation = this.match(CONTINUATION);
      if (continuation) this.push('comment', continuation, this.at + continuation.length);
      else this.scanWord();
    }
  }

  /** A word ends at a blank, comma or semicolon, unless that is in quotes or round brackets. */
  private scanWord(): void {
    let [word, end] = ['', this.at];
    for (;;) {
      const quoted = (SINGLE_QUOTES + DOUBLE_QUOTES).includes(this.source[end])
        ? scanString(this.source, end)
        : undefined;
      if (quoted && !quoted.closed && end === this.at) {
        this.scanQuoted();
        return;
      }
      const bare = matchAt(/\([^()\r\n]*\)|[^\s,;]/y, this.source, end);
      if (!bare || (bare === '%' && SINGLE_QUOTES.includes(this.source[end - 1]))) break;
      [word, end] = quoted?.closed ? [word + quoted.text, quoted.end] : [word + bare, end + bare.length];
    }
    this.push('word', word, end);
  }

  private scanQuoted(): void {
    const { text, end, closed } = scanString(this.source, this.at);
    if (closed) this.push('string', text, end, true);
    else if (this.afterValue && this.inList && this.source[this.at] === "'") {
      this.push(
        'error',
        "This quote starts text that never ends.\nTo transpose inside brackets, write A' with no space.",
        end,
      );
    } else this.push('error', 'This text has no closing quote.\nAdd one before the end of the line.', end);
  }

  private scanOperator(): void {
    const plain = this.source
      .slice(this.at, this.at + 4)
      .replace(/[^ -~]/g, (c) => (TYPOGRAPHIC[c]?.length === 1 ? TYPOGRAPHIC[c] : c));
    const spelling = matchAt(OPERATOR, plain, 0);
    const text = spelling ? (SYNONYMS[spelling] ?? spelling) : TYPOGRAPHIC[plain[0]];
    if (!text) {
      const character = String.fromCodePoint(this.source.codePointAt(this.at) as number);
      const hint = /\p{L}/u.test(character) ? '\nNames use the letters a to z, digits and _, as in lambda or pi.' : '';
      this.push('error', `The character ${character} has no meaning in code.${hint}`, this.at + character.length);
      return;
    }
    let isValue = text === "'" || text === ".'";
    if ('([{'.includes(text)) this.open.push(text === '(' && this.previous?.text === '@' ? '@' : text);
    else if (')]}'.includes(text)) isValue = this.open.pop() !== '@';
    this.push('operator', text, this.at + (spelling?.length ?? 1), isValue);
  }
}

/** Splits any text into tokens, comments included, and never throws. The last one is 'eof'. */
export function tokenize(source: string): Token[] {
  return new Lexer(source).tokens;
}
