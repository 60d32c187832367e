import { type Dense, reshaped } from '../../core/array/dense';
import { banded, diagonalOf } from '../../core/array/move';
import { bandwidths } from '../../core/linalg/structure';
import * as updates from '../../core/linalg/updates';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { finite, finiteMatrix, finiteSquare } from './inputs';

function columnAt(args: Args, position: number, length: number): Dense {
  const x = finite(args, position, args.vector(position));
  if (x.re.length !== length) throw args.mismatch(position, `a vector of ${counted(length, 'entry', 'entries')}`);
  return reshaped(x, [length, 1]);
}

export const cholupdate = builtin({
  forms: ['R1 = cholupdate(R, x)', "[R1, p] = cholupdate(R, x, '-')"],
  summary:
    "The Cholesky factor of R' * R + x * x', or with '-' of R' * R - x * x', in n^2 steps. p is 1 if that is not positive definite, and 2 if R is singular.",
  example: 'cholupdate(chol([4 1; 1 3]), [1; 2])',
  seeAlso: ['chol', 'qrupdate'],
  call(args, wanted) {
    const given = finiteSquare(args, 0);
    const [r, x] = [banded(given, 0, Infinity), columnAt(args, 1, given.shape[0])];
    if (bandwidths(given).lower > 0)
      args.session.warn(`cholupdate reads only the upper triangle of ${args.name(0)}, which is not triangular.`);
    const adds = args.count < 3 || args.choice(2, ['+', '-']) === '+';
    const result = adds ? updates.choleskyPlus(r, x) : updates.choleskyMinus(r, x);
    if (result) return [numeric(result), scalar(0)];
    if (wanted > 1) return [given, scalar(diagonalOf(r).re.includes(0) ? 2 : 1)];
    throw args.error("cannot take x * x' away: what is left is not positive definite.");
  },
});

function factorsAt(args: Args): updates.Factors {
  const [q, r] = [finiteMatrix(args, 0), finiteMatrix(args, 1)];
  if (q.shape[0] === q.shape[1] && q.shape[1] === r.shape[0]) return { q, r };
  throw args.error(
    `needs a square Q and an R with as many rows, but was given ${args.describe(0)} and ${args.describe(1)}.`,
    "Get them from [Q, R] = qr(A), without 'econ'.",
  );
}

const results = ({ q, r }: updates.Factors): Value[] => [numeric(q), numeric(r)];

export const qrupdate = builtin({
  forms: ['[Q1, R1] = qrupdate(Q, R, u, v)'],
  summary: "The QR factorization of Q * R + u * v', in n^2 steps.",
  example: '[Q, R] = qr(magic(3));\n[Q1, R1] = qrupdate(Q, R, [1; 0; 0], [0; 0; 1])',
  seeAlso: ['qr', 'qrinsert', 'qrdelete', 'cholupdate'],
  call(args) {
    const factors = factorsAt(args);
    const [m, n] = factors.r.shape;
    return results(updates.qrWithRankOne(factors, columnAt(args, 2, m), columnAt(args, 3, n)));
  },
});

const isRowAt = (args: Args, position: number): boolean =>
  args.count > position && args.choice(position, ['col', 'row']) === 'row';

/** The third argument, made zero-based. */
function placeAt(args: Args, last: number): number {
  const place = args.integer(2, 1);
  if (place > last) throw args.error(`needs a place from 1 to ${last}, but was given ${place}.`);
  return place - 1;
}

export const qrinsert = builtin({
  forms: ['[Q1, R1] = qrinsert(Q, R, j, x)', "[Q1, R1] = qrinsert(Q, R, j, x, 'row')"],
  summary: 'The QR factorization of Q * R with x put in as column j, or as row j.',
  example: '[Q, R] = qr([1 2; 3 4; 5 6]);\n[Q1, R1] = qrinsert(Q, R, 1, [1; 1; 0])',
  seeAlso: ['qrdelete', 'qrupdate', 'qr'],
  call(args) {
    const factors = factorsAt(args);
    const [m, n] = factors.r.shape;
    if (!isRowAt(args, 4)) return results(updates.qrWithColumn(factors, placeAt(args, n + 1), columnAt(args, 3, m)));
    return results(updates.qrWithRow(factors, placeAt(args, m + 1), reshaped(columnAt(args, 3, n), [1, n])));
  },
});

export const qrdelete = builtin({
  forms: ['[Q1, R1] = qrdelete(Q, R, j)', "[Q1, R1] = qrdelete(Q, R, j, 'row')"],
  summary: 'The QR factorization of Q * R without its column j, or its row j.',
  example: '[Q, R] = qr(magic(3));\n[Q1, R1] = qrdelete(Q, R, 2)',
  seeAlso: ['qrinsert', 'qrupdate', 'qr'],
  call(args) {
    const factors = factorsAt(args);
    const [m, n] = factors.r.shape;
    if (isRowAt(args, 3)) return results(updates.qrWithoutRow(factors, placeAt(args, m)));
    return results(updates.qrWithoutColumn(factors, placeAt(args, n)));
  },
});
