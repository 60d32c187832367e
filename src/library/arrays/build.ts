import { blockDiagonal, chained, evenlySpaced, kronecker } from '../../core/array/build';
import { powerComplex } from '../../core/array/complex';
import { copy, type Dense, dense, filled, identity, reshaped } from '../../core/array/dense';
import { diagonalOf, onDiagonal, tiled } from '../../core/array/move';
import { checkedCount, elementCount, isBlank, isVector } from '../../core/array/shape';
import { transpose } from '../../core/array/transpose';
import type { Args } from '../../language/args';
import { builtin, MOVES_ALL, MOVES_FIRST } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import { fittingLabels } from '../../language/values/labels';
import { rearranged } from '../../language/values/rearrange';
import { isNumeric, type Value } from '../../language/values/value';
import { diagonalMatrix } from '../diagonal/value';
import { mapEntries } from '../elementwise/mechanism';
import { takeClass } from './like';

function filledWith(args: Args, value: number): Value[] {
  const convert = takeClass(args);
  return [convert(numeric(filled(args.shape(0), value)))];
}

export const zeros = builtin({
  forms: ['A = zeros(n)', 'A = zeros(m, n, …)', 'A = zeros(size(B))'],
  summary: 'An array of zeros. With one size it is square.',
  example: 'zeros(2, 3)',
  seeAlso: ['ones', 'eye', 'NaN'],
  call: (args) => filledWith(args, 0),
});

export const ones = builtin({
  forms: ['A = ones(n)', 'A = ones(m, n, …)', 'A = ones(size(B))'],
  summary: 'An array of ones. With one size it is square.',
  example: '5 * ones(2, 3)',
  seeAlso: ['zeros', 'eye', 'repmat'],
  call: (args) => filledWith(args, 1),
});

export const eye = builtin({
  forms: ['I = eye(n)', 'I = eye(m, n)', 'I = eye(size(A))'],
  summary: 'The identity matrix: ones on the diagonal and zeros elsewhere.',
  example: 'eye(3)',
  seeAlso: ['diag', 'speye'],
  call(args) {
    const convert = takeClass(args);
    const shape = args.shape(0);
    if (shape.length > 2) throw args.error(`makes matrices only, but was given ${shape.length} sizes.`);
    return [
      convert(shape[0] === shape[1] ? diagonalMatrix(filled([shape[0], 1], 1)) : numeric(identity(shape[0], shape[1]))),
    ];
  },
});

export const diag = builtin({
  forms: ['D = diag(v)', 'D = diag(v, k)', 'v = diag(A)', 'v = diag(A, k)'],
  summary: 'Puts a vector on the diagonal of a matrix, or takes a diagonal out. k counts diagonals upward.',
  example: 'diag([2 2 2]) + diag([-1 -1], 1)',
  seeAlso: ['blkdiag', 'triu', 'trace'],
  nature: MOVES_FIRST,
  call(args) {
    const source = args.value(0);
    if (source.shape.length > 2) throw args.mismatch(0, 'a vector or a matrix');
    const offset = args.count === 2 ? args.integer(1) : 0;
    const count = elementCount(source.shape);
    if (isVector(source.shape) || isBlank(source.shape)) {
      if (source.kind === 'double' && offset === 0 && args.count <= 2) return [diagonalMatrix(copy(source))];
      const side = count + Math.abs(offset);
      const shape = args.count > 2 ? [args.integer(1, count), args.integer(2, count)] : [side, side];
      return [rearranged(source, 'diag', (entries) => onDiagonal(entries, shape, offset))];
    }
    const result = rearranged(source, 'diag', (matrix) => diagonalOf(matrix, offset));
    if (!isNumeric(source) || !isNumeric(result) || offset !== 0) return [result];
    const shared = source.labels?.rows?.map((name, k) => (name === source.labels?.columns?.[k] ? name : ''));
    return [numeric(result, result.kind, fittingLabels(result.shape, shared, undefined))];
  },
});

function spaced(args: Args, usualCount: number): Dense {
  const count = args.count > 2 ? Math.max(0, Math.floor(args.number(2))) : usualCount;
  if (Number.isNaN(count)) throw args.error('needs a number of points, but was given NaN.');
  const [first, last] = [0, 1].map((at) => {
    if (!isVector(args.peek(at).shape)) throw args.mismatch(at, 'a number, or a vector of them, for each end');
    return args.numeric(at);
  });
  const [m, n] = [first.re.length, last.re.length];
  if (m !== n && m !== 1 && n !== 1)
    throw args.error(`cannot pair the ends ${args.describe(0)} and ${args.describe(1)}.`);
  const rows = m === 1 ? n : m;
  checkedCount([rows, count]);
  const part = (name: 're' | 'im'): Float64Array => {
    const row = (k: number): Dense =>
      dense([1, count], evenlySpaced(first[name]?.[k % m] ?? 0, last[name]?.[k % n] ?? 0, count));
    return transpose(reshaped(chained(Array.from({ length: rows }, (_, k) => row(k))), [count, rows])).re;
  };
  return dense([rows, count], part('re'), first.im || last.im ? part('im') : undefined);
}

export const linspace = builtin({
  forms: ['x = linspace(first, last)', 'x = linspace(first, last, n)'],
  summary: 'A row of n evenly spaced points, 100 unless told, with both ends included.',
  example: 'linspace(0, 1, 5)',
  seeAlso: ['colon', 'logspace'],
  call: (args) => [numeric(spaced(args, 100))],
});

export const logspace = builtin({
  forms: ['x = logspace(a, b)', 'x = logspace(a, b, n)'],
  summary: 'A row of n points from 10^a to 10^b, 50 unless told, in equal ratios. If b is pi, it ends at pi.',
  example: 'logspace(-2, 2, 5)',
  seeAlso: ['linspace'],
  call(args) {
    const given = spaced(args, 50);
    const count = given.re.length;
    const toPi = given.shape[0] === 1 && given.re[count - 1] === Math.PI && !given.im;
    const exponents = toPi ? dense(given.shape, evenlySpaced(args.number(0), Math.log10(Math.PI), count)) : given;
    const complex = (re: number, im: number): { re: number; im: number } => powerComplex(10, 0, re, im);
    return [numeric(mapEntries(exponents, { real: (x) => complex(x, 0).re, complex }))];
  },
});

/** One array per axis, in which axis `k` runs along dimension `dimensionOf(k)`. One argument serves every axis. */
function grids(args: Args, axisCount: number, wanted: number, dimensionOf: (axis: number) => number): Value[] {
  const axes = Array.from({ length: axisCount }, (_, k) => args.value(args.count === 1 ? 0 : k));
  const sizes = axes.map((_, d) => elementCount(axes[dimensionOf(d)].shape));
  return axes.slice(0, Math.max(wanted, 1)).map((axis, k) => {
    const along = dimensionOf(k);
    const line = sizes.map((size, d) => (d === along ? size : 1));
    const copies = sizes.map((size, d) => (d === along ? 1 : size));
    return rearranged(axis, args.functionName, (points) => tiled(reshaped(points, line), copies));
  });
}

export const meshgrid = builtin({
  forms: ['[X, Y] = meshgrid(x, y)', '[X, Y] = meshgrid(x)', '[X, Y, Z] = meshgrid(x, y, z)'],
  summary: 'The coordinates of a grid: every row of X is x, and every column of Y is y.',
  example: '[X, Y] = meshgrid(1:3, [10 20])',
  seeAlso: ['ndgrid', 'surf', 'contour'],
  call: (args, wanted) => grids(args, wanted > 2 || args.count > 2 ? 3 : 2, wanted, (k) => (k < 2 ? 1 - k : k)),
});

export const ndgrid = builtin({
  forms: ['[X1, X2, …] = ndgrid(x1, x2, …)', '[X1, X2, …] = ndgrid(x)'],
  summary: 'The coordinates of a grid in any number of dimensions, with x1 running down the columns.',
  example: '[I, J] = ndgrid(1:2, 1:3)',
  seeAlso: ['meshgrid'],
  call: (args, wanted) => grids(args, Math.max(args.count, wanted, 1), wanted, (k) => k),
});

function matrices(args: Args, least: number): Dense[] {
  return Array.from({ length: Math.max(args.count, least) }, (_, k) => args.matrix(k));
}

export const blkdiag = builtin({
  forms: ['D = blkdiag(A, B, …)'],
  summary: 'A matrix with the given blocks along its diagonal and zeros elsewhere.',
  example: 'blkdiag([1 2; 3 4], 5)',
  seeAlso: ['diag', 'kron'],
  nature: MOVES_ALL,
  call: (args) => [numeric(blockDiagonal(matrices(args, 1)))],
});

export const kron = builtin({
  forms: ['K = kron(A, B)'],
  summary: 'The Kronecker product: a copy of B scaled by each entry of A.',
  example: 'kron(eye(2), [1 2; 3 4])',
  seeAlso: ['repmat', 'blkdiag'],
  call: (args) => [numeric(matrices(args, 2).reduce(kronecker))],
});
