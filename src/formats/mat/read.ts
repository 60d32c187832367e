import { dense } from '../../core/array/dense';
import { checkedCount, checkedItems, elementCount, type Shape, toShape } from '../../core/array/shape';
import { checkpoint } from '../../core/interrupt';
import { UserError } from '../../core/user-error';
import { type NumberType, readNumbers, roundingWarning } from '../binary-numbers';
import { hasSignature, viewOf } from '../bytes';
import { damaged } from '../damage';
import type { StoredArray, Triplets } from '../matrix';
import { MAX_FILE_BYTES, unpacksTooLarge } from '../size-limit';
import { adler32, inflateInSteps } from '../unpack';
import { isLevel4, readLevel4 } from './level-4';
import {
  ArrayClass,
  COMPLEX_FLAG,
  checkItems,
  DataType,
  HEADER_BYTES,
  LOGICAL_FLAG,
  type MatContent,
  type MatValue,
} from './model';
import { isOctaveText, readOctaveText } from './octave-text';

const NUMBER_TYPES: Readonly<Record<number, NumberType>> = {
  [DataType.int8]: 'i1',
  [DataType.uint8]: 'u1',
  [DataType.int16]: 'i2',
  [DataType.uint16]: 'u2',
  [DataType.int32]: 'i4',
  [DataType.uint32]: 'u4',
  [DataType.single]: 'f4',
  [DataType.double]: 'f8',
  [DataType.int64]: 'i8',
  [DataType.uint64]: 'u8',
  [DataType.utf16]: 'u2',
  [DataType.utf32]: 'u4',
};

/** Strings, tables and other objects: the one class whose name comes before any sizes. */
const OPAQUE_CLASS = 17;
const NOTHING = dense([0, 0], new Float64Array(0));
const RESAVE = "In MATLAB or Octave, save it again with save('file.mat', '-v7').";

interface MatFile extends Omit<MatContent, 'values'> {
  readonly variables: ReadonlyMap<string, MatValue>;
  /** Variables that are or hold objects or function handles. */
  readonly unreadable: readonly string[];
}

interface Element {
  readonly type: number;
  readonly data: Uint8Array;
}

interface Elements {
  next(): Element;
  /** The bytes after the last element given. */
  left(): number;
  /** Says that the last element ended this many bytes before its tag claims. */
  giveBack(bytes: number): void;
}

interface Variable {
  readonly name: string;
  /** Undefined for a class that Rowspace lacks. */
  readonly value: MatValue | undefined;
  /** Octave overstates the size of a text matrix of up to four characters, and so of whatever holds one. */
  readonly unused: number;
}

function isLevel5(bytes: Uint8Array): boolean {
  return hasSignature(bytes, '\0\x01IM', 124) || hasSignature(bytes, '\x01\0MI', 124);
}

/** Also true for the kinds that cannot be read, so that they get a message of their own. */
export function isMat(bytes: Uint8Array): boolean {
  const signed = ['MATLAB 7.3 MAT', 'Octave-1-', '# Created by Octave'].some((start) => hasSignature(bytes, start));
  return signed || isLevel5(bytes) || isLevel4(bytes) || isOctaveText(bytes);
}

class Reader {
  readonly warnings = new Set<string>();
  private unpackedBytes = 0;
  items = 0;

  constructor(
    private readonly file: string,
    private readonly little: boolean,
  ) {}

  elements(bytes: Uint8Array): Elements {
    const view = viewOf(bytes);
    let [at, end] = [0, 0];
    const next = (): Element => {
      if (at + 8 > bytes.length) throw damaged(this.file, 'it is cut short');
      const word = view.getUint32(at, this.little);
      // Up to four bytes of data share eight bytes with their tag.
      const [start, size] = word >>> 16 ? [at + 4, word >>> 16] : [at + 8, view.getUint32(at + 4, this.little)];
      // A variable that is cut short shows it when its own elements are read.
      if (start + size > bytes.length && word !== DataType.matrix) throw damaged(this.file, 'it is cut short');
      end = Math.min(start + size, bytes.length);
      at = word === DataType.compressed ? end : at + Math.ceil((end - at) / 8) * 8;
      return { type: word & 0xffff, data: bytes.subarray(start, end) };
    };
    const giveBack = (count: number): void => {
      if (count > 0) at = end - count;
    };
    return { next, giveBack, left: () => bytes.length - at };
  }

  /** The size that the content declares is checked against the limit before the rest is unpacked. */
  unpack({ data }: Element): Element {
    const broken = damaged(this.file, 'a variable cannot be unpacked');
    let bytes: Uint8Array | undefined;
    let at = 0;
    const whole = inflateInSteps(data.subarray(2, -4), (piece) => {
      if (!bytes && piece.length < 8) throw broken;
      if (!bytes) {
        const size = 8 + viewOf(piece).getUint32(4, this.little);
        if (size > 1032 * data.length) throw broken;
        this.unpackedBytes += size;
        if (this.unpackedBytes > MAX_FILE_BYTES) throw unpacksTooLarge(this.file);
        this.checkHead(piece);
        bytes = new Uint8Array(size + 8);
      }
      if (at + piece.length > bytes.length) throw broken;
      bytes.set(piece, at);
      at += piece.length;
      checkpoint();
    });
    if (!whole || !bytes || adler32(bytes.subarray(0, at)) !== viewOf(data).getUint32(data.length - 4)) throw broken;
    return this.elements(bytes.subarray(0, at)).next();
  }

  /** Refuses a cell or struct array by the sizes at its start, which saves unpacking the rest. */
  private checkHead(piece: Uint8Array): void {
    if (piece.length < 8192 || viewOf(piece).getUint32(0, this.little) !== DataType.matrix) return;
    const { next } = this.elements(piece.subarray(8));
    const arrayClass = this.numbers(next())[0] & 0xff;
    if (arrayClass === ArrayClass.cell || arrayClass === ArrayClass.struct)
      checkItems(this.file, this.items + elementCount(Array.from(this.numbers(next()))), 0);
  }

  variable({ type, data }: Element, depth = 0): Variable {
    if (type !== DataType.matrix) throw this.garbled();
    if (data.length === 0) return { name: '', value: NOTHING, unused: 0 };
    const elements = this.elements(data);
    const { next, left } = elements;
    const [flags] = this.numbers(next());
    const arrayClass = flags & 0xff;
    if (arrayClass === OPAQUE_CLASS)
      return { name: new TextDecoder().decode(next().data), value: undefined, unused: 0 };
    const sizes = Array.from(this.numbers(next()));
    if (sizes.length < 2 || !sizes.every((size) => Number.isInteger(size) && size >= 0)) throw this.garbled();
    const name = new TextDecoder().decode(next().data);
    const value = this.content(toShape(sizes), flags, elements, depth);
    const mayOverstate =
      arrayClass === ArrayClass.char || arrayClass === ArrayClass.cell || arrayClass === ArrayClass.struct;
    return { name, value, unused: mayOverstate ? left() : 0 };
  }

  private content(
    shape: Shape,
    flags: number,
    { next, left, giveBack }: Elements,
    depth: number,
  ): MatValue | undefined {
    const arrayClass = flags & 0xff;
    const child = (): MatValue | undefined => {
      checkpoint();
      const { value, unused } = this.variable(next(), depth + 1);
      giveBack(unused);
      return value;
    };
    const children = (count: number): MatValue[] | undefined => {
      if (8 * count > left()) throw this.garbled();
      this.items += count;
      checkItems(this.file, this.items, depth + 1);
      const items = Array.from({ length: count }, child);
      return items.every((item) => item !== undefined) ? items : undefined;
    };
    if (arrayClass === ArrayClass.cell) {
      const items = children(elementCount(shape));
      return items && { kind: 'cell', shape, items };
    }
    if (arrayClass === ArrayClass.struct) {
      const names = this.fieldNames(this.numbers(next())[0], next().data);
      const items = children(checkedItems(shape) * names.length);
      const valuesOf = (field: number): MatValue[] =>
        items ? Array.from({ length: elementCount(shape) }, (_, k) => items[field + k * names.length]) : [];
      return items && { kind: 'struct', shape, fields: new Map(names.map((each, k) => [each, valuesOf(k)])) };
    }
    if (arrayClass === ArrayClass.sparse) return this.sparse(shape, flags, next);
    if (arrayClass === ArrayClass.char) return this.text(shape, next());
    if (arrayClass < ArrayClass.double || arrayClass > ArrayClass.uint64) return undefined;
    const [re, im] = [this.numbers(next()), flags & COMPLEX_FLAG ? this.numbers(next()) : undefined];
    // Octave gives a sparse logical matrix the class of a full one.
    if (flags & LOGICAL_FLAG && left() >= 8) return this.sparse(shape, flags, next, re);
    if (re.length !== elementCount(shape) || (im && im.length !== re.length)) throw this.garbled();
    return flags & LOGICAL_FLAG ? { shape, re: re.map((x) => (x ? 1 : 0)), kind: 'logical' } : { shape, re, im };
  }

  private garbled(): UserError {
    return damaged(this.file, 'a variable does not match its description');
  }

  private numbers({ type, data }: Element): Float64Array {
    if (!NUMBER_TYPES[type]) throw this.garbled();
    checkedCount([Math.floor(data.length / Number(NUMBER_TYPES[type][1])), 1]);
    const values = readNumbers(data, NUMBER_TYPES[type], this.little);
    for (const warning of roundingWarning(values, NUMBER_TYPES[type], this.file)) this.warnings.add(warning);
    return values;
  }

  private fieldNames(width: number, data: Uint8Array): string[] {
    if (data.length === 0) return [];
    if (!(Number.isInteger(width) && width > 0)) throw this.garbled();
    const nameAt = (k: number): string =>
      new TextDecoder().decode(data.subarray(k * width, (k + 1) * width)).split('\0')[0];
    return Array.from({ length: Math.floor(data.length / width) }, (_, k) => nameAt(k));
  }

  private text(shape: Shape, element: Element): StoredArray {
    const decoded = element.type === DataType.utf8 || (element.type === DataType.utf16 && shape[0] === 1);
    const encoding = element.type === DataType.utf8 ? 'utf-8' : this.little ? 'utf-16le' : 'utf-16be';
    const re = decoded
      ? Float64Array.from(new TextDecoder(encoding).decode(element.data), (each) => each.codePointAt(0) ?? 0)
      : this.numbers(element);
    // Writers count a row of text in bytes, in UTF-16 units or in characters.
    if (shape.length === 2 && shape[0] === 1) return { shape: [1, re.length], re, kind: 'char' };
    if (re.length !== elementCount(shape)) throw this.garbled();
    return { shape, re, kind: 'char' };
  }

  private sparse(shape: Shape, flags: number, next: () => Element, rows = this.numbers(next())): Triplets {
    const starts = this.numbers(next());
    const count = starts[shape[1]];
    const logical = (flags & LOGICAL_FLAG) !== 0;
    const ordered = starts.every((start, j) => Number.isInteger(start) && start >= (starts[j - 1] ?? 0));
    if (shape.length > 2 || !ordered || starts[0] !== 0 || !(count <= rows.length)) throw this.garbled();
    // MATLAB tags the bytes of a sparse logical as doubles; they are all true anyway.
    const re = logical ? new Float64Array(count).fill(1) : this.numbers(next()).subarray(0, count);
    const im = flags & COMPLEX_FLAG ? this.numbers(next()).subarray(0, count) : undefined;
    const used = rows.subarray(0, count);
    const inside = used.every((row) => Number.isInteger(row) && row >= 0 && row < shape[0]);
    if (!inside || re.length < count || (im && im.length < count)) throw this.garbled();
    const columns = new Float64Array(count);
    for (let j = 0; j < shape[1]; j++) columns.fill(j, starts[j], starts[j + 1]);
    return { kind: 'triplets', shape, rows: used, columns, re, im, logical };
  }
}

/** Integer and single arrays become double. */
export function readMat(bytes: Uint8Array, file: string): MatFile {
  if (hasSignature(bytes, 'MATLAB 7.3'))
    throw new UserError(`${file} is a version 7.3 (HDF5) MAT-file, which Rowspace cannot read.`, RESAVE);
  if (hasSignature(bytes, 'Octave-1-'))
    throw new UserError(`${file} is in Octave's own binary format, which Rowspace cannot read.`, RESAVE);
  if (!isMat(bytes)) throw new UserError(`${file} is not a MAT-file of version 4 to 7, or is damaged.`, RESAVE);
  const read = isLevel4(bytes) ? readLevel4 : isLevel5(bytes) ? readLevel5 : readOctaveText;
  const { values, ...rest } = read(bytes, file);
  const variables = new Map<string, MatValue>();
  const unreadable: string[] = [];
  for (const [name, value] of values) {
    if (value && /^[A-Za-z_]\w*$/.test(name)) variables.set(name, value);
    else unreadable.push(name);
  }
  return { variables, unreadable, ...rest };
}

function readLevel5(bytes: Uint8Array, file: string): MatContent {
  const reader = new Reader(file, bytes[126] === 0x49);
  const { next, left, giveBack } = reader.elements(bytes.subarray(HEADER_BYTES));
  const values = new Map<string, MatValue | undefined>();
  while (left() > 0) {
    const element = next();
    const isPacked = element.type === DataType.compressed;
    const { name, value, unused } = reader.variable(isPacked ? reader.unpack(element) : element);
    if (!isPacked) giveBack(unused);
    // The data behind objects stands in a last variable with no name.
    if (name !== '') values.set(name, value);
  }
  return { values, warnings: [...reader.warnings], items: reader.items };
}
