import { rowOf } from '../../core/array/dense';
import { elementCount, firstNonSingleton, isVector, type Shape, toShape } from '../../core/array/shape';
import { everything, listed, type Subscript, stepping } from '../../core/array/subscript';
import { joinCsc, kronCsc, reshapeCsc, tiledCsc } from '../../core/sparse/arrange';
import {
  allocateCsc,
  type Csc,
  checkedShape,
  compact,
  diagonalOf,
  filtered,
  fromDense,
  identityCsc,
  linearPositions,
  transposeCsc,
} from '../../core/sparse/csc';
import { sparseProduct } from '../../core/sparse/product';
import { selectCsc } from '../../core/sparse/select';
import { fromTriplets } from '../../core/sparse/triplets';
import type { Args } from '../../language/args';
import { forEachName, type Overload } from '../../language/builtin';
import { planJoin } from '../../language/values/concatenate';
import { numeric } from '../../language/values/construct';
import { newShape } from '../arrays/new-shape';
import { type Change, changesOf } from '../arrays/resize';
import { amongNumbers, type Overloads, ofFirstArgument, onFull, throughFull } from './overloading';
import { commonClass, Sparse, sparseArgument } from './value';

/** A function that moves the entries of its first argument. Undefined leaves the case to the ordinary function. */
function moving(move: (a: Csc, args: Args) => Csc | undefined): Overload {
  return (args, wanted) => {
    const moved = move(sparseArgument(args, 0), args);
    return moved ? [new Sparse(moved, commonClass(args.peek(0)))] : throughFull(args, wanted);
  };
}

function along(a: Csc, dimension: number, pick: (size: number) => Subscript): Csc {
  const [down, across] = a.shape.map((size, d) => (d === dimension ? pick(size) : everything(size)));
  return selectCsc(a, down, across);
}

const flipped = (a: Csc, dimension: number): Csc => along(a, dimension, (size) => stepping(size - 1, size, -1));

function circshift(a: Csc, args: Args): Csc | undefined {
  const shifts = Array.from(args.real(1).re);
  if (!shifts.every(Number.isInteger) || (args.count > 2 && shifts.length !== 1)) return undefined;
  const first = args.count > 2 ? args.dimension(2) : shifts.length === 1 ? firstNonSingleton(a.shape) : 0;
  const rotation = (shift: number) => (size: number) =>
    listed(Float64Array.from({ length: size }, (_, k) => (((k - shift) % size) + size) % size));
  return shifts.reduce((result, shift, d) => along(result, first + d, rotation(shift)), a);
}

function diag(a: Csc, args: Args): Csc | undefined {
  if (args.count > 2 || elementCount(a.shape) === 0) return undefined;
  const offset = args.count > 1 ? args.integer(1) : 0;
  if (!isVector(a.shape)) return fromDense(diagonalOf(a, offset));
  const side = elementCount(a.shape) + Math.abs(offset);
  const [rows, columns] = [-offset, offset].map((shift) => linearPositions(a).map((k) => k + Math.max(shift, 0)));
  return fromTriplets([side, side], rows, columns, a.values);
}

function triangle(sign: number): Overload {
  return moving((a, args) => {
    const offset = args.count > 1 ? args.integer(1) : 0;
    return filtered(a, (row, column) => sign * (column - row - offset) >= 0);
  });
}

function rot90(a: Csc, args: Args): Csc {
  const turns = args.count > 1 ? ((args.integer(1) % 4) + 4) % 4 : 1;
  let result = a;
  for (let turn = 0; turn < turns; turn++) result = flipped(transposeCsc(result), 0);
  return result;
}

function permute(a: Csc, args: Args): Csc | undefined {
  const order = args.real(1).re.join();
  return order === '1,2' ? a : order === '2,1' ? transposeCsc(a) : undefined;
}

/** Repeats the row and column numbers, and picks those. */
function repelem(a: Csc, args: Args): Csc | undefined {
  if (args.count !== 3 || elementCount(a.shape) === 0) return undefined;
  const counts = [args.real(1), args.real(2)];
  if (counts.some(({ re }, d) => re.length !== 1 && re.length !== a.shape[d])) return undefined;
  const [down, across] = a.shape.map((size, d) => {
    const places = numeric(rowOf(Float64Array.from({ length: size }, (_, k) => k)));
    return listed(onFull(args, [places, counts[d]])[0].re);
  });
  return selectCsc(a, down, across);
}

/** Multiplies by a matrix of ones that picks the rows or columns, which takes time only for the nonzeros. */
function resizedAlong(a: Csc, { dimension, sources }: Change): Csc {
  const picker = allocateCsc([a.shape[dimension], sources.length], sources.length);
  sources.forEach((k, j) => {
    [picker.starts[j + 1], picker.rows[j], picker.values.re[j]] = [j + 1, Math.max(k, 0), Number(k >= 0)];
  });
  return dimension === 0 ? sparseProduct(transposeCsc(compact(picker)), a) : sparseProduct(a, compact(picker));
}

const resize: Overload = (args) => {
  if (args.takeOption('FillValue', () => true)) return undefined;
  const changes = changesOf(args);
  if (changes.some(({ dimension }) => dimension > 1)) return undefined;
  return [new Sparse(changes.reduce(resizedAlong, sparseArgument(args, 0)), commonClass(args.peek(0)))];
};

function allOperands(args: Args): Csc[] {
  return Array.from({ length: args.count }, (_, position) => sparseArgument(args, position));
}

function join(dimension: 0 | 1): Overload {
  return (args) => {
    const values = Array.from({ length: args.count }, (_, position) => args.raw(position));
    if (values.some(({ kind }) => kind === 'char')) return undefined;
    const { shape, joined } = planJoin(values, dimension, (k) => args.name(k).replace(/^argument/, 'part'));
    const taking = new Set(joined);
    checkedShape(shape);
    const parts = allOperands(args).filter((_, position) => taking.has(values[position]));
    return [new Sparse(joinCsc(parts, shape, dimension === 0 ? 'down' : 'right'), commonClass(...values))];
  };
}

/** `zeros(n, 'like', S)` and `eye(n, 'like', S)`. */
function like(build: (shape: Shape) => Csc): Overload {
  return (args) => {
    const model = args.takeOption('like', (position) => args.raw(position));
    return model instanceof Sparse ? [new Sparse(build(checkedShape(args.shape(0))), model.className)] : undefined;
  };
}

export const arrangement: Overloads = {
  ...ofFirstArgument({
    transpose: moving((a) => transposeCsc(a)),
    ctranspose: moving((a) => transposeCsc(a, true)),
    reshape: moving((a, args) => reshapeCsc(a, toShape(newShape(args)))),
    repmat: moving((a, args) => {
      if (args.count < 2 || args.isText(1)) return undefined;
      const copies = args.shape(1);
      return copies.length > 2 ? undefined : tiledCsc(a, copies[0], copies[1]);
    }),
    flipud: moving((a) => flipped(a, 0)),
    fliplr: moving((a) => flipped(a, 1)),
    flip: moving((a, args) => flipped(a, args.count > 1 ? args.dimension(1) : firstNonSingleton(a.shape))),
    circshift: moving(circshift),
    rot90: moving(rot90),
    ...forEachName('permute ipermute', moving(permute)),
    diag: moving(diag),
    triu: triangle(1),
    tril: triangle(-1),
    repelem: moving(repelem),
    resize,
  }),
  ...amongNumbers({
    vertcat: join(0),
    horzcat: join(1),
    kron: (args) => (args.count < 2 ? undefined : [new Sparse(allOperands(args).reduce(kronCsc))]),
    blkdiag(args) {
      const parts = allOperands(args);
      const shape = [0, 1].map((d) => parts.reduce((sum, part) => sum + part.shape[d], 0));
      return [new Sparse(joinCsc(parts, shape, 'diagonal'))];
    },
  }),
  zeros: like((shape) => allocateCsc(shape, 0)),
  eye: like((shape) => identityCsc(shape[0], shape[1])),
};
