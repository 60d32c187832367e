import { type Dense, dense, zeros } from '../../core/array/dense';
import { entriesAt } from '../../core/array/move';
import { builtin } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import { foundShape, searchLimit } from './found';

/** Neither loop branches on an entry, which in a mask would be mispredicted half the time. */
function allNonzeroPositions(x: Float64Array): Float64Array {
  let count = 0;
  for (let k = 0; k < x.length; k++) count += +(x[k] !== 0);
  const positions = zeros([count, 1]).re;
  for (let k = 0, next = 0; next < count; k++) {
    positions[next] = k;
    next += +(x[k] !== 0);
  }
  return positions;
}

/** The zero-based positions of up to `limit` nonzero entries, ascending, from the start or the end of the array. */
function nonzeroPositions({ re, im }: Dense, limit: number, fromEnd: boolean): Float64Array {
  if (!im && limit >= re.length) return allNonzeroPositions(re);
  const [start, step] = fromEnd ? [re.length - 1, -1] : [0, 1];
  let count = 0;
  for (let k = start; k >= 0 && k < re.length && count < limit; k += step)
    if (re[k] !== 0 || (im && im[k] !== 0)) count++;
  const positions = new Float64Array(count);
  for (let k = start, next = 0; next < count; k += step) if (re[k] !== 0 || (im && im[k] !== 0)) positions[next++] = k;
  return fromEnd ? positions.reverse() : positions;
}

export const find = builtin({
  forms: ['k = find(A)', 'k = find(A, n)', "k = find(A, n, 'last')", '[i, j] = find(A)', '[i, j, v] = find(A)'],
  summary: 'The positions of the nonzero entries, or of the first or last n of them.',
  example: 'find([3 8 1 9] > 5)',
  seeAlso: ['nonzeros', 'any', 'ind2sub'],
  call(args, wanted) {
    const source = args.numeric(0);
    const { limit, fromEnd } = searchLimit(args);
    const positions = nonzeroPositions(source, limit, fromEnd);
    const shape = foundShape(source.shape, positions.length);
    if (wanted < 2) {
      for (let k = 0; k < positions.length; k++) positions[k]++;
      return [numeric(dense(shape, positions))];
    }
    const rows = source.shape[0];
    return [
      numeric(
        dense(
          shape,
          positions.map((at) => (at % rows) + 1),
        ),
      ),
      numeric(
        dense(
          shape,
          positions.map((at) => Math.floor(at / rows) + 1),
        ),
      ),
      numeric(entriesAt(source, positions, shape), source.kind),
    ];
  },
});

export const nonzeros = builtin({
  forms: ['v = nonzeros(A)'],
  summary: 'The nonzero entries, as a column.',
  example: 'nonzeros([0 3; 4 0])',
  seeAlso: ['find', 'nnz'],
  call(args) {
    const source = args.numeric(0);
    const positions = nonzeroPositions(source, Infinity, false);
    return [numeric(entriesAt(source, positions, [positions.length, 1]), source.kind)];
  },
});
