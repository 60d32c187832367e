import { type Dense, mapParts, reshaped } from './dense';
import { takeSlices } from './lanes';
import { checkedCount, elementCount, type Shape, sizeAlong } from './shape';
import { newEntries, unsetEntries } from './temporaries';
import { transpose } from './transpose';

/** Dimension `d` of the result is dimension `order[d]` of `a`, zero-based. Shares storage if no entry moves. */
export function permuted(a: Dense, order: readonly number[]): Dense {
  const shape = order.map((d) => sizeAlong(a.shape, d));
  const moving = order.filter((d) => sizeAlong(a.shape, d) !== 1);
  if (a.re.length === 0 || moving.every((d, k) => k === 0 || d > moving[k - 1])) return reshaped(a, shape);
  const sizes = moving.map((d) => a.shape[d]);
  if (moving.length === 2) return reshaped(transpose(reshaped(a, [sizes[1], sizes[0]])), shape);
  const strides = moving.map((d) => elementCount(a.shape.slice(0, d)));
  return mapParts(a, shape, (part) => {
    const result = unsetEntries(part.length);
    const position = sizes.map(() => 0);
    const [length, stride] = [sizes[0], strides[0]];
    for (let to = 0, from = 0; to < result.length; ) {
      for (let k = 0; k < length; k++) result[to++] = part[from + k * stride];
      for (let d = 1; d < sizes.length; d++) {
        from += strides[d];
        if (++position[d] < sizes[d]) break;
        from -= strides[d] * sizes[d];
        position[d] = 0;
      }
    }
    return result;
  });
}

export function flipped(a: Dense, dimension: number): Dense {
  const length = sizeAlong(a.shape, dimension);
  return takeSlices(a, dimension, length, (k) => length - 1 - k);
}

/** Moves entries `shift` places forward along a dimension, wrapping around. */
export function rotated(a: Dense, dimension: number, shift: number): Dense {
  const length = sizeAlong(a.shape, dimension);
  const back = length - (shift % length);
  return length < 2 || shift % length === 0 ? a : takeSlices(a, dimension, length, (k) => (k + back) % length);
}

export function tiled(a: Dense, copies: Shape): Dense {
  const shape = Array.from(
    { length: Math.max(a.shape.length, copies.length) },
    (_, d) => sizeAlong(a.shape, d) * sizeAlong(copies, d),
  );
  const count = checkedCount(shape);
  if (count === 0 || a.re.length === 1) return mapParts(a, shape, (part) => unsetEntries(count).fill(part[0]));
  return copies.reduce((result, times, d) => {
    const length = sizeAlong(a.shape, d);
    return times === 1 ? result : takeSlices(result, d, length * times, (k) => k % length);
  }, a);
}

/** Keeps the entries from diagonal `lowest` up to diagonal `highest`, where 0 is the main one, and zeroes the rest. */
export function banded(a: Dense, lowest: number, highest: number): Dense {
  const [m, n] = a.shape;
  return mapParts(a, a.shape, (part) => {
    const result = newEntries(part.length);
    for (let j = 0; j < n && m > 0; j++) {
      const end = Math.min(m, j - lowest + 1);
      for (let i = Math.max(0, j - highest); i < end; i++) result[i + j * m] = part[i + j * m];
    }
    return result;
  });
}

/** Diagonal `k` of a matrix, as a column. */
export function diagonalOf(a: Dense, k = 0): Dense {
  const [m, n] = a.shape;
  const count = Math.max(0, k >= 0 ? Math.min(m, n - k) : Math.min(m + k, n));
  const first = k >= 0 ? k * m : -k;
  return mapParts(a, [count, 1], (part) => new Float64Array(count).map((_, i) => part[first + i * (m + 1)]));
}

/** A matrix of the given shape with `entries` on diagonal `k`, where they must fit. */
export function onDiagonal(entries: Dense, shape: Shape, k = 0): Dense {
  const m = shape[0];
  const first = k >= 0 ? k * m : -k;
  return mapParts(entries, shape, (part) => {
    const result = newEntries(checkedCount(shape));
    for (let i = 0; i < part.length; i++) result[first + i * (m + 1)] = part[i];
    return result;
  });
}

/** The entries at zero-based linear positions. */
export function entriesAt(a: Dense, positions: ArrayLike<number>, shape: Shape): Dense {
  return mapParts(a, shape, (part) => {
    const result = unsetEntries(positions.length);
    for (let k = 0; k < result.length; k++) result[k] = part[positions[k]];
    return result;
  });
}

/** All entries as one column. Shares storage with `a`. */
export function flattened(a: Dense): Dense {
  return reshaped(a, [a.re.length, 1]);
}

export function pickColumns(a: Dense, columns: readonly number[]): Dense {
  const m = a.shape[0];
  return mapParts(a, [m, columns.length], (part) => {
    const picked = unsetEntries(m * columns.length);
    for (let k = 0; k < columns.length; k++) picked.set(part.subarray(columns[k] * m, (columns[k] + 1) * m), k * m);
    return picked;
  });
}

export function pickRows(a: Dense, rows: ArrayLike<number>): Dense {
  const [m, n] = a.shape;
  return mapParts(a, [rows.length, n], (part) => {
    const picked = unsetEntries(rows.length * n);
    for (let j = 0, at = 0; j < n; j++) for (let k = 0; k < rows.length; k++) picked[at++] = part[rows[k] + j * m];
    return picked;
  });
}

/** Columns `from` up to `to`, sharing storage with `a`. */
export function columnRange(a: Dense, from: number, to: number): Dense {
  const m = a.shape[0];
  return mapParts(a, [m, to - from], (part) => part.subarray(from * m, to * m));
}

/** Overwrites the part of `target` whose corner is at the given row and column. */
export function paste(target: Dense, source: Dense, row: number, column: number): void {
  const [m, n] = source.shape;
  for (let j = 0; j < n; j++) {
    const at = row + (column + j) * target.shape[0];
    target.re.set(source.re.subarray(j * m, (j + 1) * m), at);
    if (source.im) target.im?.set(source.im.subarray(j * m, (j + 1) * m), at);
  }
}
