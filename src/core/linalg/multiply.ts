import { reserveMemory } from '../array/budget';
import { type Dense, dense, zeros } from '../array/dense';
import { checkedCount } from '../array/shape';
import { newEntries, unsetEntries } from '../array/temporaries';
import { checkpoint } from '../interrupt';
import {
  allocateBlock,
  type Block,
  fromBlock,
  part,
  readBlock,
  residentBlock,
  toBlock,
  writeBlock,
} from '../kernels/block';
import { mirrorHermitian } from '../kernels/entries';
import { multiplyBlocks } from '../kernels/gemm';
import { withScratch } from '../kernels/scratch';
import { overlap } from '../kernels/threads';
import { plainProduct } from './plain-product';

export interface Adjoints {
  /** Use the conjugate transpose of the left factor, without building it. */
  readonly adjointLeft?: boolean;
  readonly adjointRight?: boolean;
}

/** Up to this many multiplications, copying to the kernels' memory costs more than they save. */
const PLAIN_WORK = 400;
/** Up to this many, the factors are copied whole, with no planning. */
const SMALL_WORK = 100_000;
/** Factors pass through scratch space in pieces of at most this many entries, so any size fits. */
const PIECE_ENTRIES = 2 ** 22;
const PIECE_SIDE = 2048;
/** Pieces of a thin product are small enough to be still in the cache when the kernel reads them. */
const CACHED_ENTRIES = 2 ** 16;
export const THIN = 64;
/** With so few terms, the time goes to moving the result, so it is made in pieces that stay in the cache. */
const SHALLOW = 24;
/** Doubles in a page of memory. */
const PAGE_ENTRIES = 512;

/** The sides of one piece of the result, and how many terms of its sums are taken at once. */
function pieceSizes(m: number, n: number, k: number, gram: boolean): { height: number; width: number; depth: number } {
  const thin = Math.min(m, n) <= THIN;
  let [height, width] = [m, n];
  if (!gram && thin && Math.max(m, n) > PIECE_SIDE) {
    const side = Math.max(PIECE_SIDE, 8 * Math.floor(CACHED_ENTRIES / Math.max(k, Math.min(m, n)) / 8));
    [height, width] = [Math.min(m, side), Math.min(n, side)];
  } else if (!gram && !thin && k <= SHALLOW) {
    height = Math.min(m, PIECE_SIDE);
    width = Math.min(n, 8 * Math.ceil(CACHED_ENTRIES / height / 8));
  } else if (!gram && m * n > PIECE_ENTRIES) {
    width = Math.min(n, Math.max(PIECE_SIDE, Math.floor(PIECE_ENTRIES / m)));
    height = Math.min(m, Math.floor(PIECE_ENTRIES / width));
  }
  const depth = 256 * Math.ceil((thin ? CACHED_ENTRIES : PIECE_ENTRIES) / Math.max(height, width) / 256);
  return { height, width, depth: Math.min(k, depth) };
}

/** Room for a `rows`×`columns` rectangle of `a`, or of its transpose, as it is stored. */
function roomFor(a: Dense, transposed: boolean, rows: number, columns: number): Block {
  return allocateBlock(transposed ? columns : rows, transposed ? rows : columns, a.im !== undefined);
}

/** Copies the `rows`×`columns` rectangle at (`row`, `column`) of `a`, or of its transpose, unless it is resident. */
function copyPiece(
  a: Dense,
  transposed: boolean,
  room: Block,
  row: number,
  column: number,
  rows: number,
  columns: number,
): Block {
  if (transposed) return copyPiece(a, false, room, column, row, columns, rows);
  // The stride of a single row decides the order of its sums, which must not depend on being resident.
  const resident = rows > 1 && residentBlock(a);
  if (resident) return part(resident, row, column, rows, columns);
  const piece = { at: room.at, im: room.im, rows, columns, stride: rows };
  writeBlock(a, piece, row, column);
  return piece;
}

/** The system hands out memory a page at a time on first use, which costs more than filling it. */
function claimedRoom(m: number, n: number, complex: boolean): Dense {
  reserveMemory((complex ? 16 : 8) * m * n);
  const result = dense([m, n], unsetEntries(m * n), complex ? unsetEntries(m * n) : undefined);
  for (let at = 0; at < m * n; at += PAGE_ENTRIES) {
    result.re[at] = 0;
    if (result.im) result.im[at] = 0;
  }
  return result;
}

function smallProduct(a: Dense, b: Dense, m: number, n: number, adjoints: Adjoints, gram: boolean): Dense {
  const c = allocateBlock(m, n, a.im !== undefined || b.im !== undefined);
  multiplyBlocks(toBlock(a), toBlock(b), c, adjoints);
  if (gram) mirrorHermitian(c);
  return fromBlock(c);
}

/** A pair of pieces of the factors, and the piece at row `i` and column `j` of the result that they add to. */
interface Step {
  readonly left: Block;
  readonly right: Block;
  readonly c: Block;
  readonly i: number;
  readonly j: number;
}

/** While the helpers multiply one pair of pieces, this thread copies in the next, and copies out the last result. */
function pipedProduct(a: Dense, b: Dense, m: number, n: number, k: number, adjoints: Adjoints, gram: boolean): Dense {
  const { adjointLeft = false, adjointRight = false } = adjoints;
  const complex = a.im !== undefined || b.im !== undefined;
  const { height, width, depth } = pieceSizes(m, n, k, gram);
  const [down, deep] = [Math.ceil(m / height), Math.ceil(k / depth)];
  const steps = down * Math.ceil(n / width) * deep;
  const rooms = Array.from({ length: steps > deep ? 2 : 1 }, () => allocateBlock(height, width, complex));
  const pairs = Array.from({ length: steps > 1 ? 2 : 1 }, () => {
    const left = roomFor(a, adjointLeft, height, depth);
    return [left, gram ? left : roomFor(b, adjointRight, depth, width)];
  });
  const copyIn = (step: number): Step => {
    const piece = Math.floor(step / deep);
    const [i, j, p] = [(piece % down) * height, Math.floor(piece / down) * width, (step % deep) * depth];
    const [rows, columns, terms] = [Math.min(height, m - i), Math.min(width, n - j), Math.min(depth, k - p)];
    const [{ at, im }, [leftRoom, rightRoom]] = [rooms[piece % 2], pairs[step % 2]];
    const left = copyPiece(a, adjointLeft, leftRoom, i, p, rows, terms);
    const right = gram ? left : copyPiece(b, adjointRight, rightRoom, p, j, terms, columns);
    return { left, right, c: { at, im, rows, columns, stride: rows }, i, j };
  };
  let result: Dense | undefined;
  const claimResult = (): Dense => (result ??= claimedRoom(m, n, complex));
  const copyOut = ({ c, i, j }: Step): void => {
    if (gram) mirrorHermitian(c);
    readBlock(c, claimResult(), i, j);
  };
  let next = copyIn(0);
  let last = next;
  for (let step = 0; step < steps; step++) {
    const [current, isFirst] = [next, step % deep === 0];
    const options = { beta: isFirst ? 0 : 1, adjointLeft, adjointRight, triangle: gram ? 'upper' : undefined } as const;
    overlap(
      () => multiplyBlocks(current.left, current.right, current.c, options),
      () => {
        if (isFirst && step > 0) copyOut(last);
        if (step + 1 < steps) next = copyIn(step + 1);
        else claimResult();
      },
    );
    last = current;
    checkpoint();
  }
  copyOut(last);
  return claimResult();
}

/**
 * The matrix product of factors whose inner sizes agree. No term is skipped, so NaN or Inf beside a zero gives NaN.
 * The product of a matrix and its own adjoint is exactly Hermitian.
 */
export function multiply(a: Dense, b: Dense, adjoints: Adjoints = {}): Dense {
  const { adjointLeft = false, adjointRight = false } = adjoints;
  const m = a.shape[adjointLeft ? 1 : 0];
  const k = a.shape[adjointLeft ? 0 : 1];
  const n = b.shape[adjointRight ? 0 : 1];
  const count = checkedCount([m, n]);
  if (count === 0 || k === 0) return zeros([m, n]);
  const gram = adjointLeft !== adjointRight && a.re === b.re && a.im === b.im && m === n;
  if (m > 1 && n > 1 && count * k > PLAIN_WORK) {
    const small = count * k <= SMALL_WORK;
    return withScratch(() =>
      small ? smallProduct(a, b, m, n, adjoints, gram) : pipedProduct(a, b, m, n, k, adjoints, gram),
    );
  }

  const re = plainProduct(a.re, b.re, m, n, k, adjointLeft, adjointRight);
  if (!a.im && !b.im) return dense([m, n], re);
  const im = newEntries(count);
  const add = (into: Float64Array, sign: number, left: Float64Array, right: Float64Array): void => {
    const term = plainProduct(left, right, m, n, k, adjointLeft, adjointRight);
    for (let at = 0; at < count; at++) into[at] += sign * term[at];
  };
  const [aSign, bSign] = [adjointLeft ? -1 : 1, adjointRight ? -1 : 1];
  if (a.im && b.im) add(re, -aSign * bSign, a.im, b.im);
  if (a.im) add(im, aSign, a.im, b.re);
  if (b.im) add(im, bSign, a.re, b.im);
  return dense([m, n], re, im);
}
