import { add } from '../../core/array/arithmetic';
import { columnOf, type Dense, dense, mapParts, zeros } from '../../core/array/dense';
import { elementCount, type Shape, shapeText } from '../../core/array/shape';
import { unsetEntries } from '../../core/array/temporaries';
import { fromBands, occupiedOffsets, toBands } from '../../core/sparse/bands';
import {
  allocateCsc,
  checkedShape,
  filtered,
  identityCsc,
  patternOf,
  toDense,
  withValues,
} from '../../core/sparse/csc';
import { combine } from '../../core/sparse/merge';
import { fromTriplets } from '../../core/sparse/triplets';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric, scalar, truth } from '../../language/values/construct';
import { toNumeric } from '../../language/values/convert';
import type { Value } from '../../language/values/value';
import { commonClass, isCheapToExpand, Sparse, sparseArgument } from './value';

export function sizeArguments(args: Args, position: number): Shape {
  return checkedShape([args.integer(position, 0), args.integer(position + 1, 0)]);
}

/** `count` entries: those of `part`, or its only one repeated. */
function stretched(part: Float64Array, count: number): Float64Array {
  return part.length === count ? part : new Float64Array(count).fill(part[0]);
}

/** One-based indices made zero-based, and the size that they need. */
function indexArgument(args: Args, position: number, count: number): { offsets: Float64Array; extent: number } {
  const indices = stretched(args.real(position).re, count);
  const offsets = unsetEntries(count);
  let extent = 0;
  for (let k = 0; k < count; k++) {
    const index = indices[k];
    if (!(index >= 1 && Number.isSafeInteger(index))) {
      throw args.error(
        `needs whole numbers from 1 up as ${position ? 'column' : 'row'} indices, but ${args.name(position)} holds ${index}.`,
        index === 0 ? 'Indices start at 1: add 1 to indices that start at 0.' : undefined,
      );
    }
    offsets[k] = index - 1;
    if (index > extent) extent = index;
  }
  return { offsets, extent };
}

function fromEntries(args: Args): Sparse {
  const repeats = args.takeFlag('unique', 'sum', 'summation') === 'unique' ? 'last' : 'sum';
  const given = args.numeric(2);
  const counts = [0, 1, 2].map((position) => elementCount(args.peek(position).shape));
  const count = counts.find((length) => length !== 1) ?? 1;
  if (counts.some((length) => length !== 1 && length !== count)) {
    throw args.error(
      `needs as many rows and columns as values, but was given ${counts[0]}, ${counts[1]} and ${counts[2]}.`,
      'Any of the three may also be a single number.',
    );
  }
  const indices = [0, 1].map((position) => indexArgument(args, position, count));
  const shape = args.count > 3 ? sizeArguments(args, 3) : indices.map(({ extent }) => extent);
  // MATLAB's sixth argument reserves room, which assignment here has no need of.
  if (args.count > 5) args.integer(5, 0);
  const past = indices.findIndex(({ extent }, d) => extent > shape[d]);
  if (past >= 0) {
    const noun = past ? 'column' : 'row';
    throw args.error(
      `was given ${noun} index ${indices[past].extent}, but the matrix has ${counted(shape[past], noun)}.`,
    );
  }
  const values = mapParts(given, [count, 1], (part) => stretched(part, count));
  const matrix = fromTriplets(shape, indices[0].offsets, indices[1].offsets, values, repeats);
  return given.kind === 'logical' ? new Sparse(patternOf(matrix), 'logical') : new Sparse(matrix);
}

export const sparse = builtin({
  forms: ['S = sparse(A)', 'S = sparse(m, n)', 'S = sparse(i, j, v)', 'S = sparse(i, j, v, m, n)'],
  summary: 'A matrix that stores only its nonzeros. S(i(k), j(k)) is v(k), and values at the same place add up.',
  example: 'S = sparse([1 2 3 3], [1 2 1 3], [4 5 6 7])',
  seeAlso: ['full', 'speye', 'spdiags', 'spy', 'find'],
  call(args) {
    if (args.count > 2) return [fromEntries(args)];
    if (args.count === 2) return [new Sparse(allocateCsc(sizeArguments(args, 0), 0))];
    if (args.peek(0).kind === 'char') throw args.mismatch(0, 'numbers');
    return [new Sparse(sparseArgument(args, 0), commonClass(args.peek(0)))];
  },
});

export const full = builtin({
  forms: ['A = full(S)'],
  summary: 'An ordinary matrix with the same entries as a sparse one.',
  example: 'full(speye(3))',
  seeAlso: ['sparse', 'issparse'],
  call(args) {
    const value = args.value(0);
    return [value instanceof Sparse ? numeric(toDense(value.csc), value.className) : value];
  },
});

export const issparse = builtin({
  forms: ['tf = issparse(A)'],
  summary: 'True for a matrix that is stored as sparse.',
  example: 'issparse(speye(3) + speye(3))',
  seeAlso: ['sparse', 'full'],
  lazy: true,
  call: (args) => [truth(args.value(0) instanceof Sparse)],
});

export const speye = builtin({
  forms: ['S = speye(n)', 'S = speye(m, n)', 'S = speye([m n])'],
  summary: 'The identity matrix, sparse.',
  example: 'speye(1000)',
  seeAlso: ['eye', 'spdiags'],
  call(args) {
    const [rows, columns] = checkedShape(args.shape(0));
    return [new Sparse(identityCsc(rows, columns))];
  },
});

export const spalloc = builtin({
  forms: ['S = spalloc(m, n, room)'],
  summary: 'An m×n sparse matrix of zeros. Room for entries grows by itself, so the third argument changes nothing.',
  example: 'S = spalloc(100, 100, 100);\nfor k = 1:100, S(k, 101 - k) = k; end\nS',
  seeAlso: ['sparse', 'nzmax'],
  call(args) {
    if (args.count > 2) args.integer(2, 0);
    return [new Sparse(allocateCsc(args.count > 1 ? sizeArguments(args, 0) : checkedShape(args.shape(0)), 0))];
  },
});

export const nzmax = builtin({
  forms: ['n = nzmax(S)'],
  summary: 'How many entries are stored: the nonzeros of a sparse matrix, and all of a full one.',
  example: 'nzmax(speye(5))',
  seeAlso: ['nnz', 'spalloc'],
  call(args) {
    const value = args.raw(0);
    return [scalar(value instanceof Sparse ? value.csc.rows.length : args.numeric(0).re.length)];
  },
});

export const spones = builtin({
  forms: ['P = spones(S)'],
  summary: 'The pattern of a matrix: ones in place of its nonzeros.',
  example: 'full(spones([0 7; -2 0]))',
  seeAlso: ['spfun', 'spy', 'nnz'],
  call: (args) => [new Sparse(patternOf(sparseArgument(args, 0)))],
});

export const spfun = builtin({
  forms: ['R = spfun(f, S)'],
  summary: 'Applies a function to the nonzeros alone, which it gets as one column. Zeros stay zero.',
  example: 'full(spfun(@exp, speye(3)))',
  seeAlso: ['spones', 'nonzeros'],
  call(args) {
    const [handle, a] = [args.handle(0), sparseArgument(args, 1)];
    const [result] = args.session.invoke(handle, [numeric(a.values, commonClass(args.peek(1)))], 1);
    const values = toNumeric(result, 'spfun');
    if (values.re.length !== a.rows.length) {
      throw args.error(
        `needs one result for each nonzero, but ${handle.text} gave ${values.re.length} for ${a.rows.length}.`,
        'Write the function with .*, ./ and .^ so that it works entry by entry.',
      );
    }
    return [new Sparse(withValues(a, values), commonClass(values))];
  },
});

export const spconvert = builtin({
  forms: ['S = spconvert(T)'],
  summary: 'A sparse matrix from a table whose rows are [i j value] or [i j real imaginary].',
  example: 'spconvert([1 1 4; 2 3 5; 3 3 0])',
  seeAlso: ['sparse', 'find'],
  call(args) {
    if (args.peek(0) instanceof Sparse) return [args.raw(0)];
    const { shape, re } = args.real(0);
    const [count, width] = shape;
    if (shape.length > 2 || (width !== 3 && width !== 4)) throw args.mismatch(0, 'three or four columns');
    const column = (j: number): Float64Array => re.subarray(j * count, (j + 1) * count);
    const parts = [0, 1, 2].map((j) => dense([count, 1], column(j), j === 2 && width === 4 ? column(3) : undefined));
    return args.session.call(
      'sparse',
      parts.map((part) => numeric(part)),
    );
  },
});

function offsetArgument(args: Args, position: number): number[] {
  args.vector(position);
  const offsets = Array.from(args.real(position).re);
  const bad = offsets.find((offset) => !Number.isInteger(offset));
  if (bad !== undefined) throw args.error(`needs whole numbers as diagonals, but ${args.name(position)} holds ${bad}.`);
  return offsets;
}

/** The first argument with a column for each diagonal and enough rows. A single row or column is repeated. */
function bandArgument(args: Args, count: number, shape: Shape): Dense {
  const given = args.matrix(0);
  const needed = Math.min(...shape);
  const [height, width] = count === 1 && given.shape[0] === 1 ? [given.shape[1], 1] : given.shape;
  if ((width !== count && width !== 1) || (height < needed && height !== 1)) {
    throw args.error(
      `needs ${counted(needed, 'row')} and ${counted(count, 'column')} for ${counted(count, 'diagonal')} of a ${shapeText(shape)} matrix, but was given ${args.describe(0)}.`,
      'Each column is one diagonal at full length; the ends that fall outside the matrix are left out.',
    );
  }
  const bands = dense([height, width], given.re, given.im);
  const filledOut = [Math.max(height, needed), count];
  return width === count && height >= needed ? bands : add(bands, zeros(filledOut), filledOut);
}

function extractBands(args: Args): Value[] {
  const a = sparseArgument(args, 0);
  const offsets = args.count > 1 ? offsetArgument(args, 1) : occupiedOffsets(a);
  const distinct = [...new Set(offsets)];
  if (args.count === 1 && !isCheapToExpand([Math.min(...a.shape), offsets.length], a.rows.length)) {
    throw args.error(
      `would give a large full matrix: the nonzeros of ${args.describe(0)} lie on ${counted(offsets.length, 'diagonal')}.`,
      'Name the diagonals that you want: spdiags(A, -1:1).',
    );
  }
  if (distinct.length < offsets.length) throw args.error('needs each diagonal to be named only once.');
  return [numeric(toBands(a, offsets)), numeric(columnOf(offsets))];
}

export const spdiags = builtin({
  forms: ['S = spdiags(B, d, m, n)', 'S = spdiags(B, d, A)', '[B, d] = spdiags(A)', 'B = spdiags(A, d)'],
  summary:
    'Puts the columns of B on the diagonals d of a sparse matrix, or takes diagonals out. Diagonal 0 is the main one, and positive ones lie above it.',
  example: 'e = ones(6, 1);\nfull(spdiags([-e 2*e -e], -1:1, 6, 6))',
  seeAlso: ['diag', 'speye', 'sparse'],
  call(args) {
    if (args.count < 3) return extractBands(args);
    const offsets = offsetArgument(args, 1);
    const old = args.count === 3 ? sparseArgument(args, 2) : undefined;
    const shape = old?.shape ?? sizeArguments(args, 2);
    const built = fromBands(bandArgument(args, offsets.length, shape), offsets, shape);
    if (!old) return [new Sparse(built)];
    const replaced = new Set(offsets);
    const others = filtered(old, (row, column) => !replaced.has(column - row));
    return [new Sparse(combine(built, others, add))];
  },
});
