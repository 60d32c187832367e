// The level 4 MAT-file: for each matrix five 32-bit numbers, its name, and its entries by columns.
import { checkedCount } from '../../core/array/shape';
import { UserError } from '../../core/user-error';
import { type NumberType, readNumbers } from '../binary-numbers';
import { viewOf } from '../bytes';
import { damaged } from '../damage';
import type { Triplets } from '../matrix';
import type { MatContent, MatValue } from './model';

const PRECISIONS: readonly NumberType[] = ['f8', 'f4', 'i4', 'i2', 'u2', 'u1'];
const [TEXT, SPARSE] = [1, 2];
const HEADER_BYTES = 20;

interface Header {
  /** 0 and 1 are IEEE numbers, little-endian and big-endian. The rest are those of VAX and Cray computers. */
  readonly machine: number;
  readonly little: boolean;
  readonly type: NumberType;
  readonly form: number;
  readonly rows: number;
  readonly columns: number;
  readonly complex: boolean;
  readonly name: string;
  readonly dataStart: number;
}

/** The format has no signature, so every field is checked. */
function headerAt(bytes: Uint8Array, at: number): Header | undefined {
  if (at + HEADER_BYTES > bytes.length) return undefined;
  const view = viewOf(bytes);
  for (const little of [true, false]) {
    const [code, rows, columns, complex, length] = [0, 4, 8, 12, 16].map((k) => view.getUint32(at + k, little));
    // The code's four decimal digits are the machine, a zero, the precision and the form.
    const [machine, type, form] = [Math.floor(code / 1000), PRECISIONS[Math.floor(code / 10) % 100], code % 10];
    if (machine > 4 || !type || form > SPARSE || complex > 1 || length < 2 || length > 256) continue;
    const dataStart = at + HEADER_BYTES + length;
    const name = /^([ -~]+)\0/.exec(String.fromCharCode(...bytes.subarray(at + HEADER_BYTES, dataStart)))?.[1];
    if (name) return { machine, little, type, form, rows, columns, complex: complex === 1, name, dataStart };
  }
  return undefined;
}

export function isLevel4(bytes: Uint8Array): boolean {
  return headerAt(bytes, 0) !== undefined;
}

/** A sparse matrix is stored as a table of rows, columns and entries, whose last row gives its size. */
function sparseOf(table: Float64Array, { rows: height, columns: width }: Header): Triplets | undefined {
  if (height === 0 || (width !== 3 && width !== 4)) return undefined;
  const shape = [table[height - 1], table[2 * height - 1]];
  const column = (j: number): Float64Array => table.slice(j * height, (j + 1) * height - 1);
  const [rows, columns] = [0, 1].map((j) => column(j).map((index) => index - 1));
  const fits = (indices: Float64Array, size: number): boolean =>
    Number.isInteger(size) && size >= 0 && indices.every((k) => Number.isInteger(k) && k >= 0 && k < size);
  if (!fits(rows, shape[0]) || !fits(columns, shape[1])) return undefined;
  return { kind: 'triplets', shape, rows, columns, re: column(2), im: width === 4 ? column(3) : undefined };
}

export function readLevel4(bytes: Uint8Array, file: string): MatContent {
  const values = new Map<string, MatValue>();
  for (let at = 0; at < bytes.length; ) {
    const header = headerAt(bytes, at);
    if (!header) throw damaged(file, 'it is cut short, or a variable has no description');
    const { machine, little, type, form, rows, columns, complex, name, dataStart } = header;
    if (machine > 1) throw new UserError(`${file} holds the numbers of a VAX or Cray, which Rowspace cannot read.`);
    const size = rows * columns * Number(type[1]);
    at = dataStart + size * (complex ? 2 : 1);
    if (at > bytes.length) throw damaged(file, 'it is cut short');
    const shape = [rows, columns];
    checkedCount(shape);
    const part = (start: number): Float64Array => readNumbers(bytes.subarray(start, start + size), type, little);
    const [re, im] = [part(dataStart), complex ? part(dataStart + size) : undefined];
    const isText = form === TEXT && re.every((code) => Number.isInteger(code) && code >= 0 && code <= 0x10ffff);
    const value =
      form === SPARSE ? sparseOf(re, header) : isText ? { shape, re, kind: 'char' as const } : { shape, re, im };
    if (!value) throw damaged(file, `the sparse matrix ${name} does not match its description`);
    values.set(name, value);
  }
  return { values, warnings: [], items: 0 };
}
