import { isAllFinite } from '../../core/array/dense';
import { elementCount, isVector } from '../../core/array/shape';
import { entrywiseNorm } from '../../core/linalg/norms';
import { type Csc, transposeCsc } from '../../core/sparse/csc';
import { oneNormCsc } from '../../core/sparse/structure';
import { twoNormCsc } from '../../core/sparse/two-norm';
import type { Args } from '../../language/args';
import type { Overload } from '../../language/builtin';
import { scalar } from '../../language/values/construct';
import { readKind } from '../norms/norm-kind';
import { type Overloads, ofFirstArgument } from './overloading';
import { sparseArgument } from './value';

/** Up to this many entries, the full matrix gives the 2-norm to all digits at once. */
const SMALL = 250_000;

function twoNorm(args: Args, a: Csc, tolerance: number): number {
  if (!isAllFinite(a.values)) return entrywiseNorm(a.values, Infinity);
  const { norm, error } = twoNormCsc(a, tolerance);
  if (error > tolerance) {
    args.session.warn(
      `${args.functionName} stopped at a relative error of about ${error.toExponential(0)}: the largest singular values of ${args.name(0)} lie very close together.\nnorm(A, 1) and norm(A, 'fro') are exact and quick.`,
    );
  }
  return norm;
}

const norm: Overload = (args) => {
  const a = sparseArgument(args, 0);
  const count = elementCount(a.shape);
  const along = args.takeFlag('columns', 'cols', 'rows');
  if (along || count === 0) return undefined;
  const kind = readKind(args, 1);
  if (kind === 'fro') return [scalar(entrywiseNorm(a.values))];
  if (isVector(a.shape)) return [scalar(kind < 0 && a.rows.length < count ? 0 : entrywiseNorm(a.values, kind))];
  if (kind === 1 || kind === Infinity) return [scalar(oneNormCsc(kind === 1 ? a : transposeCsc(a)))];
  return kind === 2 && count > SMALL ? [scalar(twoNorm(args, a, 1e-13))] : undefined;
};

const normest: Overload = (args) => {
  const tolerance = args.has(1) ? args.number(1) : 1e-6;
  if (!(tolerance >= 0)) throw args.error(`needs a tolerance of zero or more, but was given ${tolerance}.`);
  return [scalar(twoNorm(args, sparseArgument(args, 0), Math.max(tolerance, 1e-13)))];
};

export const norms: Overloads = ofFirstArgument({ norm, normest });
