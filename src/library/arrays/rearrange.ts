import { type Dense, reshaped } from '../../core/array/dense';
import { takeSlices } from '../../core/array/lanes';
import { banded, flipped, permuted, rotated, tiled } from '../../core/array/move';
import { checkedCount, firstNonSingleton, isVector, sizeAlong } from '../../core/array/shape';
import type { Args } from '../../language/args';
import { builtin, MOVES_FIRST } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import { rearranged } from '../../language/values/rearrange';
import { isNumeric, type Value } from '../../language/values/value';
import { moved } from './moved';
import { newShape, wholeNumbers } from './new-shape';

export const reshape = builtin({
  forms: ['B = reshape(A, m, n, …)', 'B = reshape(A, [m n …])', 'B = reshape(A, [], n)'],
  summary: 'The same entries in another shape, taken column by column. One size may be [], to be worked out.',
  example: 'reshape(1:6, 2, [])',
  seeAlso: ['permute', 'squeeze', 'size'],
  nature: MOVES_FIRST,
  call(args) {
    const shape = newShape(args);
    return [rearranged(args.value(0), 'reshape', (array) => reshaped(array, shape))];
  },
});

export const squeeze = builtin({
  forms: ['B = squeeze(A)'],
  summary: 'Removes dimensions of size 1. A matrix stays as it is.',
  example: 'squeeze(ones(1, 2, 3))',
  seeAlso: ['reshape', 'permute'],
  nature: MOVES_FIRST,
  call(args) {
    const source = args.value(0);
    if (source.shape.length === 2) return [source];
    return [
      rearranged(source, 'squeeze', (array) =>
        reshaped(
          array,
          array.shape.filter((size) => size !== 1),
        ),
      ),
    ];
  },
});

function reordered(args: Args, inverse: boolean): Value[] {
  const given = wholeNumbers(args, 1, 1).map((dimension) => dimension - 1);
  const rank = Math.max(given.length, args.peek(0).shape.length);
  if (new Set(given.filter((d) => d < rank)).size !== rank) {
    throw args.error(
      `needs an order that lists each of 1 to ${rank} once, but was given [${given.map((d) => d + 1).join(' ')}].`,
    );
  }
  const order = inverse ? given.map((_, d) => given.indexOf(d)) : given;
  return [moved(args, (array) => permuted(array, order), order[0] === 1)];
}

export const permute = builtin({
  forms: ['B = permute(A, order)'],
  summary: 'Reorders dimensions: dimension k of B is dimension order(k) of A.',
  example: 'size(permute(ones(2, 3, 4), [3 1 2]))',
  seeAlso: ['ipermute', 'transpose'],
  nature: MOVES_FIRST,
  call: (args) => reordered(args, false),
});

export const ipermute = builtin({
  forms: ['A = ipermute(B, order)'],
  summary: 'Undoes permute with the same order.',
  example: 'size(ipermute(ones(4, 2, 3), [3 1 2]))',
  seeAlso: ['permute'],
  nature: MOVES_FIRST,
  call: (args) => reordered(args, true),
});

export const flip = builtin({
  forms: ['B = flip(A)', 'B = flip(A, dim)'],
  summary: 'Reverses a vector, each column of a matrix, or the order along dimension dim.',
  example: 'flip(1:4)',
  seeAlso: ['fliplr', 'flipud', 'rot90'],
  nature: MOVES_FIRST,
  call(args) {
    const dimension = args.count > 1 ? args.dimension(1) : firstNonSingleton(args.peek(0).shape);
    return [moved(args, (array) => flipped(array, dimension))];
  },
});

export const fliplr = builtin({
  forms: ['B = fliplr(A)'],
  summary: 'Reverses the order of the columns.',
  example: 'fliplr([1 2 3; 4 5 6])',
  seeAlso: ['flipud', 'flip'],
  nature: MOVES_FIRST,
  call: (args) => [moved(args, (array) => flipped(array, 1))],
});

export const flipud = builtin({
  forms: ['B = flipud(A)'],
  summary: 'Reverses the order of the rows.',
  example: 'flipud([1 2; 3 4; 5 6])',
  seeAlso: ['fliplr', 'flip'],
  nature: MOVES_FIRST,
  call: (args) => [moved(args, (array) => flipped(array, 0))],
});

export const rot90 = builtin({
  forms: ['B = rot90(A)', 'B = rot90(A, k)'],
  summary: 'Turns a matrix counterclockwise by a quarter turn, or by k of them.',
  example: 'rot90([1 2; 3 4])',
  seeAlso: ['flip', 'transpose'],
  nature: MOVES_FIRST,
  call(args) {
    const turns = (((args.count > 1 ? args.integer(1) : 1) % 4) + 4) % 4;
    const turn = (array: Dense): Dense => {
      if (turns % 2 === 0) return turns === 0 ? array : flipped(flipped(array, 0), 1);
      const swapped = permuted(
        array,
        array.shape.map((_, d) => (d < 2 ? 1 - d : d)),
      );
      return flipped(swapped, turns === 1 ? 0 : 1);
    };
    return [moved(args, turn, turns % 2 === 1)];
  },
});

export const circshift = builtin({
  forms: ['B = circshift(A, k)', 'B = circshift(A, k, dim)', 'B = circshift(A, [down right])'],
  summary: 'Moves entries k places forward, wrapping around at the end.',
  example: 'circshift(1:5, 2)',
  seeAlso: ['flip', 'fftshift'],
  nature: MOVES_FIRST,
  call(args) {
    const shifts = args.count > 2 ? [args.integer(1)] : wholeNumbers(args, 1);
    const usual = shifts.length === 1 ? firstNonSingleton(args.peek(0).shape) : 0;
    const first = args.count > 2 ? args.dimension(2) : usual;
    return [moved(args, (array) => shifts.reduce((result, shift, d) => rotated(result, first + d, shift), array))];
  },
});

function triangle(args: Args, keep: (matrix: Dense, diagonal: number) => Dense): Value[] {
  const source = args.value(0);
  if (source.shape.length > 2) throw args.mismatch(0, 'a matrix');
  const diagonal = args.count > 1 ? args.integer(1) : 0;
  const result = rearranged(source, args.functionName, (matrix) => keep(matrix, diagonal));
  return [isNumeric(source) && isNumeric(result) ? numeric(result, result.kind, source.labels) : result];
}

export const triu = builtin({
  forms: ['U = triu(A)', 'U = triu(A, k)'],
  summary: 'The upper triangle: keeps entries on and above diagonal k, and zeroes the rest.',
  example: 'triu(magic(4), 1)',
  seeAlso: ['tril', 'diag', 'istriu'],
  nature: MOVES_FIRST,
  call: (args) => triangle(args, (matrix, diagonal) => banded(matrix, diagonal, Infinity)),
});

export const tril = builtin({
  forms: ['L = tril(A)', 'L = tril(A, k)'],
  summary: 'The lower triangle: keeps entries on and below diagonal k, and zeroes the rest.',
  example: 'tril(magic(4), -1)',
  seeAlso: ['triu', 'diag', 'istril'],
  nature: MOVES_FIRST,
  call: (args) => triangle(args, (matrix, diagonal) => banded(matrix, -Infinity, diagonal)),
});

export const repmat = builtin({
  forms: ['B = repmat(A, n)', 'B = repmat(A, m, n, …)', 'B = repmat(A, [m n …])'],
  summary: 'Tiles copies of an array, m down and n across.',
  example: 'repmat([1 2; 3 4], 1, 2)',
  seeAlso: ['repelem', 'kron'],
  nature: MOVES_FIRST,
  call(args) {
    if (args.isText(1) || args.count < 2) throw args.mismatch(1, 'the number of copies');
    const copies = args.shape(1);
    return [moved(args, (array) => tiled(array, copies))];
  },
});

function repeatedAlong(args: Args, array: Dense, dimension: number, counts: number[]): Dense {
  const length = sizeAlong(array.shape, dimension);
  if (counts.length === 1) return takeSlices(array, dimension, length * counts[0], (k) => Math.floor(k / counts[0]));
  if (counts.length !== length) {
    throw args.error(
      `needs 1 or ${length} counts for dimension ${dimension + 1} of ${args.describe(0)}, but was given ${counts.length}.`,
    );
  }
  const sources = new Int32Array(checkedCount([1, counts.reduce((total, count) => total + count, 0)]));
  for (let k = 0, at = 0; k < length; at += counts[k++]) sources.fill(k, at, at + counts[k]);
  return takeSlices(array, dimension, sources.length, (k) => sources[k]);
}

export const repelem = builtin({
  forms: ['w = repelem(v, n)', 'w = repelem(v, counts)', 'B = repelem(A, m, n, …)'],
  summary: 'Repeats each entry in place: n times in a vector, or as an m×n block in a matrix.',
  example: 'repelem([1 2 3], [2 0 3])',
  seeAlso: ['repmat', 'kron'],
  nature: MOVES_FIRST,
  call(args) {
    const { shape } = args.peek(0);
    const counts = Array.from({ length: Math.max(args.count - 1, 1) }, (_, d) => wholeNumbers(args, d + 1, 0));
    if (counts.length === 1 && !isVector(shape)) {
      throw args.mismatch(0, 'a vector when given one count', 'For a matrix write repelem(A, m, n).');
    }
    const first = counts.length === 1 && shape[0] === 1 ? 1 : 0;
    return [
      moved(args, (array) => counts.reduce((result, each, d) => repeatedAlong(args, result, first + d, each), array)),
    ];
  },
});
