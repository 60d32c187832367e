import { pivotColumns } from '../../core/exact/elimination';
import { transposed } from '../../core/exact/matrix';
import { Surd } from '../../core/exact/surd';
import { hasUnknowns } from '../../core/symbolic/expression';
import type { Args } from '../../language/args';
import { checkProduct, checkSystem } from '../exact/division';
import { Exact, exactArgument, squareArgument } from '../exact/value';
import { fitsByHand, MOST_COLUMNS, MOST_ROWS, type Signature, WORKABLE, type Workable } from './offer';
import { isSelfAdjoint } from './spectral';

export function smallMatrix(args: Args, position: number, square = false): Exact {
  if (!fitsByHand(args.peek(position)))
    throw args.mismatch(position, `a matrix of 1 to ${MOST_ROWS} rows and 1 to ${MOST_COLUMNS} columns`);
  return square ? squareArgument(args, position) : exactArgument(args, position);
}

/** The one or two matrices that follow the function in a call of `steps`, if they suit it. */
export function matricesFor(args: Args, name: Workable, option: string | undefined): [Exact, Exact] {
  const signature: Signature = WORKABLE[name];
  const a = smallMatrix(args, 1, signature.square || option === 'cramer');
  if (name === 'definiteness' && !isSelfAdjoint(a)) throw asymmetry(args, 1);
  if (signature.matrices === 1) return [a, a];
  const b = smallMatrix(args, 2);
  if (name === 'mldivide') checkSystem(args, 1);
  if (option === 'cramer' && b.shape[1] > 1) throw args.mismatch(2, "one column for Cramer's rule");
  if (name === 'mtimes' && a.shape[1] !== b.shape[0] && (a.entries.length === 1 || b.entries.length === 1))
    throw args.error('works out the product of two matrices, but a single number only scales each entry.');
  if (name === 'mtimes') checkProduct(args, 1);
  const [n, more] = b.entries;
  if (name === 'mpower' && (more || !(hasUnknowns(n) || (n instanceof Surd && n.isInteger && n.whole >= 2n))))
    throw args.mismatch(2, 'a whole power from 2 on, or an unknown');
  if (signature.letters?.[0] !== 'b') return [a, b];
  const vector = a.shape[0] === 1 && b.shape[0] > 1 && name !== 'changeofbasis' ? new Exact(transposed(a)) : a;
  if (vector.shape[0] !== b.shape[0] || (name === 'changeofbasis' && a.shape[1] !== b.shape[1]))
    throw args.error(`cannot fit ${args.describe(1)} to the columns of ${args.describe(2)}.`);
  if (name === 'inspan' && vector.shape[1] > 1) throw args.mismatch(1, 'one vector first, as in steps(@inspan, b, A)');
  if (name === 'changeofbasis' && pivotColumns(a).length < a.shape[1])
    throw args.mismatch(1, 'a basis, with independent columns');
  return [vector, b];
}

export const asymmetry = (args: Args, position: number): Error =>
  args.mismatch(
    position,
    'a symmetric matrix',
    "A quadratic form's matrix is (A + A')/2. Unknowns must be declared real.",
  );
