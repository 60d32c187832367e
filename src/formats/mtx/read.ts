import { zeros } from '../../core/array/dense';
import { checkedCount } from '../../core/array/shape';
import { counted, UserError } from '../../core/user-error';
import { TextCursor } from '../csv/cursor';
import type { StoredArray, Triplets } from '../matrix';
import { excerpt } from '../table/findings';
import type { Progress } from '../table/options';
import { Kind } from '../table/rows';
import { decodeText } from '../text/decode';
import { asUtf8 } from '../text/utf8';

/** What the two parts of an entry are multiplied by across the diagonal. */
const MIRRORS: Readonly<Record<string, readonly [number, number]>> = {
  symmetric: [1, 1],
  'skew-symmetric': [-1, -1],
  hermitian: [1, -1],
};

const BANNER =
  /^\s*%%?MatrixMarket\s+matrix\s+(coordinate|array)\s+(real|double|integer|unsigned-integer|complex|pattern)\s+(general|symmetric|skew-symmetric|hermitian)\s*?$/im;

interface MarketFile {
  /** Triplets for a coordinate file, with both triangles of a symmetric matrix. */
  readonly matrix: StoredArray | Triplets;
  /** As the banner names them. */
  readonly layout: string;
  readonly field: string;
  readonly symmetry: string;
  /** The number of entries that the file lists. */
  readonly entries: number;
}

export function isMatrixMarket(bytes: Uint8Array): boolean {
  return /%MatrixMarket/i.test(decodeText(bytes.subarray(0, 64)));
}

/** The lines of numbers below the banner. */
class Lines {
  private readonly cursor: TextCursor;
  private taken = 0;

  constructor(
    text: Uint8Array,
    private readonly name: string,
    private readonly progress: Progress,
  ) {
    this.cursor = new TextCursor(text, name, { delimiter: ' ' }, '.', 0);
  }

  fault(predicate: string): UserError {
    return new UserError(`${this.name}: line ${this.cursor.line} ${predicate}.`);
  }

  /** The next line's numbers, valid until the next call. */
  take(count: number): Float64Array {
    const { cursor } = this;
    if (!this.advance())
      throw new UserError(`${this.name} is cut short: it ends at line ${cursor.line}, before all of its entries.`);
    if (cursor.count !== count) throw this.fault(`should have ${counted(count, 'number')}, but has ${cursor.count}`);
    for (let k = 0; k < count; k++) {
      const valid = cursor.kinds[k] === Kind.number || /^[+-]?nan$/i.test(cursor.text(k));
      // A comma, as in 1,234, would be a guess.
      if (!valid || cursor.tally.ambiguous[','] > 0)
        throw this.fault(`has ${excerpt(cursor.text(k))} in place of a number`);
    }
    if (++this.taken % 50_000 === 0) this.progress(cursor.fractionDone);
    return cursor.re;
  }

  finish(): void {
    if (this.advance()) throw this.fault('is one entry more than the line of sizes announces');
  }

  private advance(): boolean {
    const { cursor } = this;
    while (cursor.next()) if (!cursor.commented && cursor.extent > 0) return true;
    return false;
  }
}

function readArray(lines: Lines, m: number, n: number, complex: boolean, symmetry: string): StoredArray {
  const matrix = zeros([m, n], complex);
  const mirror = MIRRORS[symmetry];
  for (let j = 0; j < n && m > 0; j++) {
    for (let i = !mirror ? 0 : symmetry === 'skew-symmetric' ? j + 1 : j; i < m; i++) {
      const values = lines.take(complex ? 2 : 1);
      for (const [part, entries] of [matrix.re, matrix.im].entries()) {
        if (entries && mirror) entries[j + i * m] = mirror[part] * values[part];
        if (entries) entries[i + j * m] = values[part];
      }
    }
  }
  return matrix;
}

function readCoordinates(lines: Lines, [m, n, entries]: readonly number[], field: string, symmetry: string): Triplets {
  const mirror = MIRRORS[symmetry];
  const room = checkedCount([entries, mirror ? 2 : 1]);
  const [rows, columns, re] = [0, 1, 2].map(() => new Float64Array(room));
  const im = field === 'complex' ? new Float64Array(room) : undefined;
  let [count, side] = [0, 0];
  const add = (i: number, j: number, real: number, imaginary: number): void => {
    rows[count] = i - 1;
    columns[count] = j - 1;
    re[count] = real;
    if (im) im[count] = imaginary;
    count++;
  };
  for (let k = 0; k < entries; k++) {
    const values = lines.take(field === 'pattern' ? 2 : im ? 4 : 3);
    const [i, j, real] = [values[0], values[1], field === 'pattern' ? 1 : values[2]];
    if (!(Number.isInteger(i) && Number.isInteger(j) && i >= 1 && j >= 1 && i <= m && j <= n)) {
      throw lines.fault(`has an entry at (${i}, ${j}), outside rows 1 to ${m} and columns 1 to ${n}`);
    }
    add(i, j, real, values[3]);
    if (!mirror || i === j) continue;
    side ||= Math.sign(i - j);
    // Mirroring a file that lists both triangles would double its entries.
    if (side !== Math.sign(i - j))
      throw lines.fault(`is on the other side of the diagonal, but a ${symmetry} file lists one triangle only`);
    add(j, i, mirror[0] * real, mirror[1] * values[3]);
  }
  const used = (array: Float64Array): Float64Array => array.subarray(0, count);
  return {
    kind: 'triplets',
    shape: [m, n],
    rows: used(rows),
    columns: used(columns),
    re: used(re),
    im: im && used(im),
  };
}

export function readMatrixMarket(bytes: Uint8Array, name: string, progress: Progress = () => {}): MarketFile {
  const { text } = asUtf8(bytes, name);
  const banner = BANNER.exec(new TextDecoder().decode(text.subarray(0, 1024)));
  const [layout, field, symmetry] = banner?.slice(1).map((word) => word.toLowerCase()) ?? [];
  if (!banner || (layout === 'array' && field === 'pattern')) {
    throw new UserError(
      `${name} is not a Matrix Market matrix: line 1 should be like %%MatrixMarket matrix coordinate real general.`,
      'To read a plain table of numbers, use readmatrix.',
    );
  }
  const lines = new Lines(text, name, progress);
  const sizeCount = layout === 'array' ? 2 : 3;
  const sizes = Array.from(lines.take(sizeCount).subarray(0, sizeCount));
  const [m, n] = sizes;
  if (!sizes.every((size) => Number.isInteger(size) && size >= 0 && size < 2 ** 31))
    throw lines.fault('should give the sizes as whole numbers');
  if (symmetry !== 'general' && m !== n)
    throw lines.fault(`gives the size ${m}×${n}, but a ${symmetry} matrix is square`);
  const listed = symmetry === 'general' ? m * n : (n * (n + (symmetry === 'skew-symmetric' ? -1 : 1))) / 2;
  const entries = sizes[2] ?? listed;
  if (entries > text.length)
    throw lines.fault(`announces ${counted(entries, 'entry', 'entries')}, but the file is cut short of them`);
  const matrix =
    layout === 'array'
      ? readArray(lines, m, n, field === 'complex', symmetry)
      : readCoordinates(lines, sizes, field, symmetry);
  lines.finish();
  return { matrix, layout, field, symmetry, entries };
}
