import { dense } from '../../core/array/dense';
import { checkedItems, SCALAR_SHAPE, type Shape, toShape } from '../../core/array/shape';
import { UserError } from '../../core/user-error';
import { type Assignment, assign } from '../../language/indexing/assign';
import { readParen } from '../../language/indexing/read';
import { cellArray, numeric, text } from '../../language/values/construct';
import { describeValue, isText, textOf, toDoubles } from '../../language/values/convert';
import { Encoded, isEncoded } from '../../language/values/encoded';
import type { Operand } from '../../language/values/operand';
import type { Plotted, Scale } from '../../language/values/scale';
import type { CellArray, Numeric, Value } from '../../language/values/value';
import { plottedCategories } from '../categorical/scale';
import { chainedParts, codesAsKeys, Dictionary, keysAsCodes, takeCodes } from '../encoded/storage';
import { linesOf, textCells } from '../text/lines';
import { numberText } from '../text/printf';

/** A dictionary's different texts in sorted order, and where each of its own texts stands among them. */
interface Ranking {
  readonly sorted: readonly string[];
  readonly ranks: Int32Array;
}

/** The rows picked from a column share its dictionary, which is then sorted once for all of them. */
const rankings = new WeakMap<readonly string[], Ranking>();

function rankingOf(dictionary: readonly string[]): Ranking {
  let ranking = rankings.get(dictionary);
  if (!ranking) {
    const sorted = new Dictionary(dictionary.toSorted());
    ranking = { sorted: sorted.texts, ranks: sorted.codesOf(dictionary) };
    rankings.set(dictionary, ranking);
  }
  return ranking;
}

/**
 * An array of texts, each held as a code into a dictionary; -1 is a missing text. The dictionary may hold repeats, and
 * texts that no code names.
 */
export class Strings extends Encoded {
  readonly type = 'string';
  readonly className = 'string';
  readonly meaning = 'text';
  readonly missingText = '<missing>';
  readonly numbersHint =
    'double(s) reads the numbers that texts spell, and dummyvar(categorical(s)) makes a 0-or-1 column for each text.';
  readonly shape: Shape;

  constructor(
    shape: Shape,
    readonly codes: Int32Array,
    readonly dictionary: readonly string[],
  ) {
    super();
    this.shape = toShape(shape);
  }

  textAt(offset: number): string | undefined {
    const code = this.codes[offset];
    return code < 0 ? undefined : this.dictionary[code];
  }

  texts(): (string | undefined)[] {
    return Array.from(this.codes, (code) => (code < 0 ? undefined : this.dictionary[code]));
  }

  override saved(): Record<string, Value> {
    return savedCodes(this, this.dictionary);
  }

  sameContent(other: Strings): boolean {
    return this.codes.every((_, k) => this.textAt(k) === other.textAt(k));
  }

  bytes(): number {
    return this.codes.byteLength;
  }

  override parts(): unknown[] {
    return [this.dictionary];
  }

  keys(): Float64Array {
    return codesAsKeys(takeCodes(rankingOf(this.dictionary).ranks, this.codes));
  }

  withKeys(keys: Float64Array, shape: Shape): Strings {
    const { sorted } = rankingOf(this.dictionary);
    return new Strings(shape, keysAsCodes(keys, sorted.length), sorted);
  }

  override missingMask(): Float64Array {
    return this.numbers(() => 0, 1).re;
  }

  take(offsets: Int32Array, shape: Shape): Strings {
    const taken = new Strings(shape, takeCodes(this.codes, offsets), this.dictionary);
    // Work on an array goes through its dictionary, which must therefore stay in proportion to it.
    if (this.dictionary.length <= 2 * offsets.length + 16) return taken;
    const { codes } = taken;
    const kept: string[] = [];
    for (let k = 0; k < codes.length; k++) if (codes[k] >= 0) codes[k] = kept.push(this.dictionary[codes[k]]) - 1;
    return new Strings(shape, codes, kept);
  }

  convert(value: Value): Strings {
    return toStrings(value);
  }

  chain(parts: readonly Strings[]): Strings {
    let dictionary: readonly string[] = [];
    const starts = new Map<readonly string[], number>();
    const shifted = parts.map((part) => {
      const start = starts.get(part.dictionary) ?? dictionary.length;
      starts.set(part.dictionary, start);
      if (start === dictionary.length) dictionary = start === 0 ? part.dictionary : dictionary.concat(part.dictionary);
      return start === 0 ? part.codes : part.codes.map((code) => (code < 0 ? code : code + start));
    });
    const codes = chainedParts<Int32Array>(shifted, Int32Array);
    return new Strings([codes.length, 1], codes, dictionary);
  }

  /** Applies `f` once to each text of the dictionary that is in use. */
  private results<T>(f: (text: string) => T): (T | undefined)[] {
    const used = new Uint8Array(this.dictionary.length);
    const { codes } = this;
    for (let k = 0; k < codes.length; k++) if (codes[k] >= 0) used[codes[k]] = 1;
    return this.dictionary.map((entry, code) => (used[code] ? f(entry) : undefined));
  }

  /** Each text changed by `f`. A missing text stays missing, and undefined makes one. */
  map(f: (text: string) => string | undefined): Strings {
    const dictionary = new Dictionary();
    return new Strings(this.shape, takeCodes(dictionary.codesOf(this.results(f)), this.codes), dictionary.texts);
  }

  /** A number for each text. */
  numbers(f: (text: string) => number, ifMissing = NaN): Numeric {
    const { codes } = this;
    const table = Float64Array.from(this.results(f), (result) => result ?? NaN);
    const re = new Float64Array(codes.length);
    for (let k = 0; k < codes.length; k++) re[k] = codes[k] < 0 ? ifMissing : table[codes[k]];
    return numeric(dense(this.shape, re));
  }

  /** True or false for each text. */
  test(f: (text: string) => boolean, ifMissing = false): Numeric {
    return numeric(
      this.numbers((entry) => Number(f(entry)), Number(ifMissing)),
      'logical',
    );
  }

  /** As a cell array of char rows, in which a missing text is empty. */
  cells(): CellArray {
    checkedItems(this.shape);
    const [rows, empty] = [this.results(text), text('')];
    return cellArray(
      this.shape,
      Array.from(this.codes, (code) => rows[code] ?? empty),
    );
  }

  override asChars(): Value {
    return this.count === 1 ? text(this.textAt(0) ?? '') : this.cells();
  }

  override readBrace(indices: readonly Operand[], name: string): readonly Value[] {
    return (readParen(this, indices, name) as Strings).cells().items;
  }

  override write(assignment: Assignment): Value | undefined {
    const { selectors, source, name, warn } = assignment;
    const [selector, ...rest] = selectors;
    if (selector.type !== 'brace') return super.write(assignment);
    const content =
      rest.length > 0
        ? assign(this.readBrace(selector.indices, name)[0] ?? text(''), rest, source, name, warn)
        : source;
    return super.write({ selectors: [{ type: 'paren', indices: selector.indices }], source: content, name, warn });
  }

  plotted(scale?: Scale): Plotted {
    const present = new Dictionary();
    return plottedCategories(this.shape, present.codesOf(this.texts()), present.texts, scale);
  }
}

/** Codes into a list of texts, as a file holds them. */
export function savedCodes(
  { shape, codes }: { shape: Shape; codes: Int32Array },
  texts: readonly string[],
): Record<string, Value> {
  return { codes: numeric(dense(shape, codesAsKeys(codes))), texts: textCells([texts.length, 1], texts) };
}

export function stringsOf(texts: readonly (string | undefined)[], shape: Shape = [texts.length, 1]): Strings {
  const dictionary = new Dictionary();
  return new Strings(shape, dictionary.codesOf(texts), dictionary.texts);
}

export function stringScalar(content: string): Strings {
  return new Strings(SCALAR_SHAPE, new Int32Array(1), [content]);
}

/** A whole number in full, and any other to about four decimals, as `num2str` writes it. */
export function shortNumber(x: number): string {
  if (Number.isInteger(x) && Math.abs(x) < 1e16) return String(x);
  return numberText(x, 'g', Math.min(Math.max(Math.floor(Math.log10(Math.abs(x))), 0) + 5, 16));
}

function numberTexts({ kind, re, im }: Numeric): (string | undefined)[] {
  return Array.from(re, (x, k) => {
    if (kind === 'logical') return String(x !== 0);
    if (im) return `${shortNumber(x)}${im[k] < 0 ? '-' : '+'}${shortNumber(Math.abs(im[k]))}i`;
    return Number.isNaN(x) ? undefined : shortNumber(x);
  });
}

function itemText(item: Value, position: number): string | undefined {
  if (isText(item)) return textOf(item);
  const strings = item.kind === 'cell' ? undefined : toStrings(item);
  if (strings && strings.count <= 1) return strings.count === 0 ? undefined : strings.textAt(0);
  throw new UserError(`Cell ${position + 1} holds ${describeValue(item)}, which cannot become one string.`);
}

/** What `string(value)` gives. */
export function toStrings(value: Value): Strings {
  if (value instanceof Strings) return value;
  if (value.kind === 'char') return value.shape[0] === 0 ? stringScalar('') : stringsOf(linesOf(value));
  if (value.kind === 'cell') return stringsOf(value.items.map(itemText), value.shape);
  if (value.kind === 'function') return stringScalar(value.name ?? value.text);
  if (value.kind === 'struct')
    throw new UserError(`Cannot make text of ${describeValue(value)}.`, 'Pick one of its fields: s.name.');
  if (!isEncoded(value)) return stringsOf(numberTexts(toDoubles(value, 'string')), value.shape);
  return stringsOf(
    Array.from({ length: value.count }, (_, k) => value.textAt(k)),
    value.shape,
  );
}

/** True for a char array, a string array and a cell array of texts. */
export function holdsText(value: Value): boolean {
  if (value.kind !== 'cell') return value.kind === 'char' || value instanceof Strings;
  return value.items.every((item) => isText(item) || (item instanceof Strings && item.count === 1));
}
