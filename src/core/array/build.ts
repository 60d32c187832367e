import { type Dense, mapParts, widened, zeros } from './dense';

/** `count` evenly spaced numbers that end exactly on `last`, and are symmetric if the ends are. */
export function evenlySpaced(first: number, last: number, count: number): Float64Array {
  const points = zeros([1, count]).re;
  const steps = count - 1;
  const span = last - first;
  for (let k = 1; k < steps; k++) {
    if (first === last) points[k] = first;
    else if (first === -last) points[k] = 2 * k === steps ? 0 : (2 * k - steps) * (last / steps);
    else if (Number.isFinite(span * steps)) points[k] = first + (k * span) / steps;
    else points[k] = first * (1 - k / steps) + last * (k / steps);
  }
  points[0] = first;
  points[steps] = last;
  return points;
}

/** Adds `sign` times the Kronecker product of two real matrices to `target`. */
function addKronecker(a: Dense, x: Float64Array, b: Dense, y: Float64Array, sign: number, target: Float64Array): void {
  const [[m, n], [p, q]] = [a.shape, b.shape];
  for (let j = 0, at = 0; j < n && at < target.length; j++) {
    for (let s = 0; s < q; s++) {
      for (let i = 0; i < m; i++) {
        const factor = sign * x[i + j * m];
        for (let r = s * p, end = r + p; r < end; r++, at = (at + 1) | 0) target[at] += factor * y[r];
      }
    }
  }
}

export function kronecker(a: Dense, b: Dense): Dense {
  const result = zeros([a.shape[0] * b.shape[0], a.shape[1] * b.shape[1]], Boolean(a.im || b.im));
  addKronecker(a, a.re, b, b.re, 1, result.re);
  if (a.im && b.im) addKronecker(a, a.im, b, b.im, -1, result.re);
  if (a.im && result.im) addKronecker(a, a.im, b, b.re, 1, result.im);
  if (b.im && result.im) addKronecker(a, a.re, b, b.im, 1, result.im);
  return result;
}

export function blockDiagonal(blocks: readonly Dense[]): Dense {
  const [rows, columns] = [0, 1].map((d) => blocks.reduce((total, block) => total + block.shape[d], 0));
  const result = zeros(
    [rows, columns],
    blocks.some((block) => block.im),
  );
  let corner = 0;
  for (const { shape, re, im } of blocks) {
    const [m, n] = shape;
    for (let j = 0; j < n; j++) {
      result.re.set(re.subarray(j * m, (j + 1) * m), corner + j * rows);
      if (im) result.im?.set(im.subarray(j * m, (j + 1) * m), corner + j * rows);
    }
    corner += m + n * rows;
  }
  return result;
}

/** The entries of all `parts`, one after another, as a column. */
export function chained(parts: readonly Dense[]): Dense {
  const result = zeros(
    [parts.reduce((total, part) => total + part.re.length, 0), 1],
    parts.some((part) => part.im),
  );
  let at = 0;
  for (const part of parts) {
    result.re.set(part.re, at);
    if (result.im) result.im.set(widened(part).im, at);
    at += part.re.length;
  }
  return result;
}

/** The matrix whose entry (i, j) is entry `source(i, j)` of `entries`, or zero where there is none. */
export function patterned(
  entries: Dense,
  rows: number,
  columns: number,
  source: (i: number, j: number) => number,
): Dense {
  return mapParts(entries, [rows, columns], (part) => {
    const { re } = zeros([rows, columns]);
    for (let j = 0; j < columns; j++) for (let i = 0; i < rows; i++) re[i + j * rows] = part[source(i, j)] ?? 0;
    return re;
  });
}

/** 1, 2, …, count. */
export function counting(count: number): Float64Array {
  const result = new Float64Array(count);
  for (let k = 0; k < count; k++) result[k] = k + 1;
  return result;
}
