import { type Dense, dense, mapParts } from './dense';
import { copyStrided } from './strided';
import { unsetEntries } from './temporaries';

function transposePart(source: Float64Array, m: number, n: number): Float64Array {
  if (m === 1 || n === 1) return source;
  const re = unsetEntries(source.length);
  copyStrided({ re: source, start: 0, down: m, across: 1 }, { re, start: 0, down: 1, across: n }, n, m);
  return re;
}

/** The transpose of a vector shares its storage. */
export function transpose(a: Dense): Dense {
  const [m, n] = a.shape;
  return mapParts(a, [n, m], (part) => transposePart(part, m, n));
}

/** Shares the real part with `a`. */
export function conjugate(a: Dense): Dense {
  return dense(
    a.shape,
    a.re,
    a.im?.map((x) => -x),
  );
}

/** The conjugate transpose. */
export function adjoint(a: Dense): Dense {
  return conjugate(transpose(a));
}
