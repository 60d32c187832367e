import { checkpoint } from '../../core/interrupt';
import { UserError } from '../../core/user-error';
import { asGiven } from '../../language/text-arguments';
import { text } from '../../language/values/construct';
import { describeValue, textOf } from '../../language/values/convert';
import { isEncoded } from '../../language/values/encoded';
import { isNumeric, type Numeric, type Value } from '../../language/values/value';
import { exponentText, fixedText, generalText } from './decimal';

interface Conversion {
  readonly flags: string;
  /** Digits, `*` to take it from the data, or absent. */
  readonly width: string | undefined;
  readonly precision: string | undefined;
  readonly letter: string;
  /** For `%2$s`: the zero-based argument to use. */
  readonly argument: number | undefined;
}

const MAX_WIDTH = 100_000;
const MAX_LENGTH = 250_000_000;
const ESCAPES: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  a: '\x07',
  b: '\b',
  f: '\f',
  v: '\v',
  '\\': '\\',
  '"': '"',
  "'": "'",
};
const RADIXES: Record<string, number> = { d: 10, i: 10, u: 10, o: 8, x: 16, X: 16 };

/** Replaces `\n`, `\t`, `\x41`, `\101` and their like. An unknown escape stays as it is. */
export function unescaped(content: string): string {
  return content.replace(/\\(?:x([\da-fA-F]{1,4})|([0-7]{1,3})|(.))/gs, (whole, hex, octal, letter) => {
    if (letter) return ESCAPES[letter] ?? whole;
    return String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number.parseInt(octal, 8));
  });
}

/** Literal texts, with a conversion between each two. */
function parse(format: string): { literals: string[]; conversions: Conversion[] } {
  const literals = [''];
  const conversions: Conversion[] = [];
  const pieces = /([^%]+)|%%|%(?:(\d+)\$)?([-+ 0#]*)(\d+|\*)?(?:\.(\d*|\*))?[lh]*([diuoxXfFeEgGcs])|(%.?)/gs;
  for (const [, literal, argument, flags, width, precision, letter, fault] of format.matchAll(pieces)) {
    if (fault)
      throw new UserError(
        `The format '${format}' has '${fault}', which is not a conversion such as %d, %g or %s.`,
        'For a percent sign write %%.',
      );
    if (letter) {
      conversions.push({ flags, width, precision, letter, argument: argument ? Number(argument) - 1 : undefined });
      literals.push('');
    } else literals[literals.length - 1] += literal ? unescaped(literal) : '%';
  }
  return { literals, conversions };
}

function padded(body: string, flags: string, width: number): string {
  const blanks = ' '.repeat(width > 0 ? Math.max(0, width - Array.from(body).length) : 0);
  return flags.includes('-') ? body + blanks : blanks + body;
}

function digitsOf(size: number, letter: string, flags: string, precision: number | undefined): string {
  const radix = RADIXES[letter];
  if (radix) {
    const prefix = flags.includes('#') && size !== 0 ? { 8: '0', 16: '0x' }[radix] : undefined;
    return (prefix ?? '') + (size < 2 ** 53 ? size : BigInt(size)).toString(radix).padStart(precision ?? 0, '0');
  }
  if (letter === 'f' || letter === 'F') return fixedText(size, precision ?? 6);
  if (letter === 'e' || letter === 'E') return exponentText(size, precision ?? 6);
  return generalText(size, precision ?? 6, flags.includes('#'));
}

/** One number as C's printf writes it, but with MATLAB's `Inf` and `NaN`, and `%e` where the letter does not fit. */
export function numberText(x: number, letter: string, precision?: number, flags = '', width = 0): string {
  const whole = Number.isInteger(x) && Math.abs(x) <= 2 ** 64 && (x >= 0 || letter === 'd' || letter === 'i');
  const used = letter === 's' || letter === 'c' || (letter in RADIXES && !whole) ? 'e' : letter;
  const negative = x < 0 || (Object.is(x, -0) && !(used in RADIXES));
  const sign = negative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  if (!Number.isFinite(x)) return padded(sign + (Number.isNaN(x) ? 'NaN' : 'Inf'), flags, width);
  const lower = digitsOf(Math.abs(x), used, flags, precision);
  const digits = 'EGX'.includes(used) ? lower.toUpperCase() : lower;
  const zeroFilled = flags.includes('0') && !flags.includes('-');
  return zeroFilled ? sign + digits.padStart(width - sign.length, '0') : padded(sign + digits, flags, width);
}

/** A string, category or date is one item under any conversion: it has no character codes. */
const wholeTexts = new WeakSet<Numeric>();

/** Hands out the entries of the arguments one by one, in column order. An empty argument counts as one blank item. */
class Data {
  private index = 0;
  private offset = 0;

  constructor(private readonly arrays: readonly Numeric[]) {}

  get finished(): boolean {
    return this.index >= this.arrays.length;
  }

  /** With `asText`, all that is left of a char argument comes at once. */
  take(asText: boolean): number | string {
    if (this.finished) return '';
    const { kind, re } = this.arrays[this.index];
    const whole = re.length === 0 || (asText && kind === 'char') || wholeTexts.has(this.arrays[this.index]);
    const item = whole ? textOf({ re: re.subarray(this.offset) }) : re[this.offset++];
    if (whole || this.offset === re.length) [this.index, this.offset] = [this.index + 1, 0];
    return item;
  }
}

function converted({ flags, width, precision, letter }: Conversion, data: Data): string {
  const amount = (given: string): number => {
    const value = Math.trunc(Number(given === '*' ? data.take(false) : given));
    if (Math.abs(value) <= MAX_WIDTH) return value;
    throw new UserError(`A format asks for ${value} characters in one field; the limit is ${MAX_WIDTH}.`);
  };
  const wide = amount(width ?? '0');
  const places = precision === undefined ? -1 : amount(precision);
  const sided = wide < 0 ? `${flags}-` : flags;
  let item = data.take(letter === 's');
  const textual = letter === 's' || letter === 'c';
  if (typeof item === 'number' && textual && Number.isInteger(item) && item >= 0 && item <= 0x10ffff)
    item = String.fromCodePoint(item);
  if (typeof item === 'number') return numberText(item, letter, places < 0 ? undefined : places, sided, Math.abs(wide));
  return padded(places < 0 ? item : Array.from(item).slice(0, places).join(''), sided, Math.abs(wide));
}

function printable(value: Value): Numeric[] {
  if (isNumeric(value)) return [value];
  if (isEncoded(value)) {
    const texts = Array.from({ length: value.count }, (_, k) => text(value.textAt(k) ?? value.missingText));
    for (const each of texts) wholeTexts.add(each);
    return texts;
  }
  if (value.kind === 'special') return [value.expand('A format')];
  const hint = {
    cell: 'Write c{:} to pass what a cell array holds.',
    function: 'func2str(f) gives its text.',
    struct: 'Pass its fields, as in s.name.',
  };
  throw new UserError(`A format takes numbers and text, but was given ${describeValue(value)}.`, hint[value.kind]);
}

/** What `sprintf(format, values…)` gives. The format repeats while data is left, and stops where it runs out. */
export function formatText(format: string, values: readonly Value[]): string {
  const { literals, conversions } = parse(format);
  const arrays = values.map(asGiven).flatMap(printable);
  const data = new Data(arrays);
  const numbered = conversions.some(({ argument }) => argument !== undefined);
  const once = data.finished || numbered || conversions.length === 0;
  let result = '';
  for (let round = 1; ; round++) {
    for (const [k, conversion] of conversions.entries()) {
      result += literals[k];
      if (data.finished && !once) return result;
      const { argument } = conversion;
      result += converted(conversion, argument === undefined ? data : new Data(arrays.slice(argument, argument + 1)));
    }
    result += literals[conversions.length];
    if (once || data.finished) return result;
    if (result.length > MAX_LENGTH)
      throw new UserError('The formatted text is too large: the limit is 250 million characters.');
    if (round % 1024 === 0) checkpoint();
  }
}

/** How many items one round of a format takes. */
export function conversionCount(format: string): number {
  return parse(format).conversions.length;
}
