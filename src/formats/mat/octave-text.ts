// What Octave's `save` writes by default: for each variable some `# keyword: value` lines, then its entries.
import { zeros } from '../../core/array/dense';
import { checkedCount, checkedItems, elementCount, type Shape, toShape } from '../../core/array/shape';
import { checkpoint } from '../../core/interrupt';
import type { UserError } from '../../core/user-error';
import { roundingWarning } from '../binary-numbers';
import { damaged } from '../damage';
import type { StoredArray, Triplets } from '../matrix';
import { decoderFor, decodeText, detectEncoding } from '../text/decode';
import { checkItems, type MatContent, type MatValue } from './model';

const KEYWORD = /^[#%] *([a-z, ]+): *(.*?)\s*$/;
const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
const WORDS: ReadonlyMap<string, number> = new Map([
  ['inf', Infinity],
  ['-inf', -Infinity],
  ['nan', NaN],
  ['-nan', NaN],
  ['na', NaN],
]);

export function isOctaveText(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, 2000);
  // Any table may start with comments, so it takes a name and a type to tell.
  return start.includes(0x3a) && /^(?:(?:[#%].*)?\n)*?[#%] name: \w+ *\n[#%] type: [a-z]/.test(decodeText(start));
}

const ascii = new TextDecoder();

/** Works on bytes, in which the lengths of texts are counted. */
class Reader {
  readonly warnings = new Set<string>();
  items = 0;
  private at = 0;
  private words: string[] = [];
  private readonly decode: (bytes: Uint8Array) => string;
  /** A file that passed through Windows has two bytes at the end of each line, inside texts too. */
  private readonly hasReturns: boolean;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly file: string,
  ) {
    this.decode = decoderFor(detectEncoding(bytes));
    this.hasReturns = bytes[bytes.indexOf(10) - 1] === 13;
  }

  private fault(cause: string): UserError {
    const line = this.bytes.subarray(0, this.at).reduce((count, byte) => count + Number(byte === 10), 0);
    return damaged(this.file, `${cause} on line ${line}`);
  }

  private line(): string | undefined {
    if (this.at >= this.bytes.length) return undefined;
    const found = this.bytes.indexOf(10, this.at);
    const end = found < 0 ? this.bytes.length : found;
    const text = ascii.decode(this.bytes.subarray(this.at, end));
    this.at = Math.min(end + 1, this.bytes.length);
    return text.trim();
  }

  private filledLine(): string {
    for (let line = this.line(); line !== undefined; line = this.line()) if (line !== '') return line;
    throw damaged(this.file, 'it is cut short');
  }

  /** Takes the next line only if it gives this keyword. */
  private optional(keyword: string): string | undefined {
    const before = this.at;
    let line = this.line();
    while (line === '') line = this.line();
    const [, found, value] = KEYWORD.exec(line ?? '') ?? [];
    if (found === keyword) return value;
    this.at = before;
    return undefined;
  }

  private required(keyword: string): string {
    const value = this.optional(keyword);
    if (value !== undefined) return value;
    this.filledLine();
    throw this.fault(`"# ${keyword}:" is missing`);
  }

  private count(text: string): number {
    if (/^\d+$/.test(text)) return Number(text);
    throw this.fault(`${text.slice(0, 20)} is not a size`);
  }

  private word(): string {
    if (this.words.length === 0) {
      this.words = this.filledLine().split(/\s+/).reverse();
      checkpoint();
    }
    return this.words.pop() as string;
  }

  private number(word = this.word()): number {
    const value = NUMBER.test(word) ? Number(word) : WORDS.get(word.toLowerCase());
    if (value === undefined) throw this.fault(`there is ${word.slice(0, 20)} in place of a number`);
    return value;
  }

  /** Each entry takes a byte at least, so a false size is found before memory is taken for it. */
  private within(count: number): number {
    if (count > this.bytes.length - this.at) throw damaged(this.file, 'it is cut short');
    return count;
  }

  private entry({ re, im }: Pick<StoredArray, 're' | 'im'>, k: number): void {
    const word = this.word();
    const [, real = word, imaginary = '0'] = (im && /^\((.*),(.*)\)$/.exec(word)) || [];
    re[k] = this.number(real);
    if (im) im[k] = this.number(imaginary);
  }

  /** Entries follow `rows` and `columns` row by row, and `ndims` column by column. */
  private shape(): { shape: Shape; byRows: boolean } {
    const dimensions = this.optional('ndims');
    if (dimensions === undefined)
      return { shape: [this.count(this.required('rows')), this.count(this.required('columns'))], byRows: true };
    const sizes = Array.from({ length: this.within(this.count(dimensions)) }, () => this.count(this.word()));
    if (sizes.length < 2) throw this.fault('there are too few sizes');
    return { shape: toShape(sizes), byRows: false };
  }

  private numbers(type: string): StoredArray {
    const { shape, byRows } = type.endsWith('matrix') ? this.shape() : { shape: [1, 1], byRows: false };
    const diagonal = type.includes('diagonal');
    const count = this.within(diagonal ? Math.min(shape[0], shape[1]) : elementCount(shape));
    const array = zeros(shape, type.includes('complex'));
    for (let k = 0; k < count; k++) {
      const place = byRows ? Math.floor(k / shape[1]) + (k % shape[1]) * shape[0] : k;
      this.entry(array, diagonal ? k * (shape[0] + 1) : place);
    }
    if (type.includes('int64'))
      for (const warning of roundingWarning(array.re, 'i8', this.file)) this.warnings.add(warning);
    return type.startsWith('bool') ? { ...array, re: array.re.map((x) => (x ? 1 : 0)), kind: 'logical' } : array;
  }

  private index(size: number): number {
    const index = this.count(this.word());
    if (index < 1 || index > size) throw this.fault(`the position ${index} lies outside its matrix`);
    return index - 1;
  }

  private sparse(type: string): Triplets {
    const count = this.within(this.count(this.required('nnz')));
    const { shape } = this.shape();
    const [rows, columns] = [new Float64Array(count), new Float64Array(count)];
    const { re, im } = zeros([count, 1], type.includes('complex'));
    for (let k = 0; k < count; k++) {
      [rows[k], columns[k]] = [this.index(shape[0]), this.index(shape[1])];
      this.entry({ re, im }, k);
    }
    return { kind: 'triplets', shape, rows, columns, re, im, logical: type.includes('bool') };
  }

  private permutation(): StoredArray {
    const size = this.within(this.count(this.required('size')));
    const byColumns = this.required('orient') === 'c';
    const array = zeros([size, size]);
    for (let k = 0; k < size; k++) array.re[byColumns ? this.index(size) + k * size : k + this.index(size) * size] = 1;
    return array;
  }

  private range(): StoredArray {
    this.filledLine();
    const [from, to, step] = [this.number(), this.number(), this.number()];
    // A range of equal entries has their number in place of its limit.
    const count = step === 0 ? Math.floor(to) : Math.floor(((to - from) / step) * (1 + 3 * Number.EPSILON)) + 1;
    if (Number.isNaN(count)) throw this.fault('a range has no length');
    const array = zeros([1, checkedCount([1, Math.max(count, 0)])]);
    const inside = (x: number): number => (step > 0 ? Math.min(x, to) : step < 0 ? Math.max(x, to) : x);
    return { ...array, re: array.re.map((_, k) => inside(from + k * step)) };
  }

  private characters(length: number): Uint8Array {
    const start = this.at;
    for (let left = this.within(length); left > 0; left--)
      this.at += this.hasReturns && this.bytes[this.at] === 13 && this.bytes[this.at + 1] === 10 ? 2 : 1;
    const taken = this.bytes.subarray(start, this.at);
    if (this.line()) throw this.fault('a text is longer than its length');
    return this.hasReturns ? taken.filter((byte, k) => byte !== 13 || taken[k + 1] !== 10) : taken;
  }

  private text(): StoredArray {
    const elements = this.optional('elements');
    if (elements === undefined) {
      const { shape } = this.shape();
      return { shape, re: Float64Array.from(this.characters(elementCount(shape))), kind: 'char' };
    }
    const rows = Array.from({ length: this.within(this.count(elements)) }, () =>
      Array.from(this.decode(this.characters(this.count(this.required('length'))))),
    );
    const array = zeros([rows.length, rows.reduce((widest, row) => Math.max(widest, row.length), 0)]);
    const re = array.re.map((_, k) => rows[k % rows.length][Math.floor(k / rows.length)]?.codePointAt(0) ?? 32);
    return { ...array, re, kind: 'char' };
  }

  private members(count: number, depth: number): [string, MatValue | undefined][] {
    this.items += this.within(count);
    checkItems(this.file, this.items, depth + 1);
    return Array.from({ length: count }, () => [this.required('name'), this.value(depth + 1)]);
  }

  private struct(isScalar: boolean, depth: number): MatValue | undefined {
    const { shape } = this.shape();
    const members = this.members(this.count(this.required('length')), depth);
    const fields = new Map<string, readonly MatValue[]>();
    for (const [name, value] of members) {
      if (!value) return undefined;
      const items = isScalar ? [value] : value.kind === 'cell' ? value.items : undefined;
      if (items?.length !== elementCount(shape)) throw this.fault(`the field ${name} has the wrong size`);
      fields.set(name, items);
    }
    checkedItems(shape);
    return { kind: 'struct', shape, fields };
  }

  /** Reads past a function handle, with the variables that it holds, or past an object with its fields. */
  private skip(depth: number): undefined {
    for (;;) {
      const count = this.optional('length');
      if (count !== undefined) return void this.members(this.count(count), depth);
      const before = this.at;
      const isLast = this.optional('name') !== undefined;
      this.at = before;
      if (isLast || this.line() === undefined) return undefined;
    }
  }

  /** Undefined for a class that cannot be loaded. */
  value(depth: number): MatValue | undefined {
    const type = this.required('type').replace(/^global /, '');
    const value = this.content(type, depth);
    if (this.words.length > 0) throw this.fault('there are too many numbers');
    return value;
  }

  private content(type: string, depth: number): MatValue | undefined {
    if (type.endsWith('struct')) return this.struct(type !== 'struct', depth);
    if (type.endsWith('string')) return this.text();
    if (type.endsWith('range')) return this.range();
    if (type.startsWith('sparse')) return this.sparse(type);
    if (type === 'permutation matrix') return this.permutation();
    if (/(scalar|matrix|^bool)$/.test(type)) return this.numbers(type);
    if (type !== 'cell') return this.skip(depth);
    const { shape } = this.shape();
    const items = this.members(elementCount(shape), depth).map(([, item]) => item);
    return items.every((item) => item !== undefined) ? { kind: 'cell', shape, items } : undefined;
  }

  /** The name of the next variable, past any comments. */
  nextName(): string | undefined {
    for (let line = this.line(); line !== undefined; line = this.line()) {
      const [, keyword, name] = KEYWORD.exec(line) ?? [];
      if (keyword === 'name') return name;
      if (!/^([#%]|$)/.test(line)) throw this.fault('there are more entries than the size allows');
    }
    return undefined;
  }
}

export function readOctaveText(bytes: Uint8Array, file: string): MatContent {
  const encoding = detectEncoding(bytes);
  const isPlain = !encoding.startsWith('utf-16') && bytes.includes(10);
  const reader = new Reader(isPlain ? bytes : new TextEncoder().encode(decodeText(bytes)), file);
  const values = new Map<string, MatValue | undefined>();
  for (let name = reader.nextName(); name !== undefined; name = reader.nextName()) values.set(name, reader.value(0));
  return { values, warnings: [...reader.warnings], items: reader.items };
}
