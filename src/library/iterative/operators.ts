// The user's matrices and functions as the linear maps that the iterations apply.
import { copy, type Dense, dense, widened, zeros } from '../../core/array/dense';
import { columnRange, paste } from '../../core/array/move';
import { isVector } from '../../core/array/shape';
import { isRegular, type Operator } from '../../core/iterative/matrix';
import { SingularPreconditioner } from '../../core/iterative/monitor';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { numeric, text } from '../../language/values/construct';
import { describeValue, toNumeric } from '../../language/values/convert';
import type { Value } from '../../language/values/value';
import { factorizationOf, storedMatrix } from '../fitting/inputs';
import { heldFactors } from '../solve/decomposition';
import { finite } from '../spectral/inputs';

export function isFunction(args: Args, position: number): boolean {
  return args.peek(position).kind === 'function' || args.isText(position);
}

/** The second argument of a function that stands for both A and A'. */
export function direction(adjoint: boolean): Value {
  return text(adjoint ? 'transp' : 'notransp');
}

/** Calls the function at `position` on each column, followed by `extras`. It must give `rows` entries, if that is known. */
export function functionOperator(
  args: Args,
  position: number,
  rows: number | undefined,
  extras: readonly Value[],
): Operator {
  const f = args.handle(position);
  const once: Operator = (x) => {
    const y = toNumeric(args.session.invoke(f, [numeric(copy(x)), ...extras], 1)[0], args.functionName);
    if (y.shape.length === 2 && y.shape[1] === 1 && y.shape[0] === (rows ?? y.shape[0])) return copy(y);
    const column = rows === undefined ? 'a column' : `a column of ${counted(rows, 'entry', 'entries')}`;
    throw args.error(`needs ${f.text} to give ${column}, but it gave ${describeValue(y)}.`);
  };
  return (x) => {
    if (x.shape[1] === 1) return once(x);
    let result = zeros([rows ?? 0, x.shape[1]]);
    for (let j = 0; j < x.shape[1]; j++) {
      const y = once(columnRange(x, j, j + 1));
      if (y.im) result = widened(result);
      paste(result, y, 0, j);
    }
    return result;
  };
}

/** A finite vector as a column, with `length` entries if that is known. */
export function columnAt(args: Args, position: number, length: number | undefined): Dense {
  const { re, im, shape } = finite(args, position, args.matrix(position));
  if ((isVector(shape) || re.length === 0) && re.length === (length ?? re.length)) return dense([re.length, 1], re, im);
  throw args.mismatch(
    position,
    length === undefined ? 'one column' : `a column of ${counted(length, 'entry', 'entries')}`,
  );
}

/** Solves with M, or with M'. */
type Inverse = (adjoint: boolean) => Operator;

/** One factor of a preconditioner: a matrix, a decomposition, or a function that solves and is passed `extras`. */
function factorAt(args: Args, position: number, n: number, extras: (adjoint: boolean) => readonly Value[]): Inverse {
  if (isFunction(args, position)) return (adjoint) => functionOperator(args, position, n, extras(adjoint));
  const value = args.raw(position);
  if (value.shape[0] !== n || value.shape[1] !== n) {
    throw args.mismatch(
      position,
      `a ${n}×${n} preconditioner`,
      isVector(value.shape) ? 'For a diagonal one, write diag(d).' : undefined,
    );
  }
  const kept = heldFactors(value);
  const factors = kept?.factorization ?? factorizationOf(args, storedMatrix(args, position));
  const singular = factors.rank !== n && !isRegular(factors);
  return (adjoint) => (x) => {
    if (singular) throw new SingularPreconditioner();
    return factors.solve(x, adjoint !== (kept?.transposed ?? false));
  };
}

/** The preconditioner M = M1 * M2, whose factors are at `position` and after it. */
export function preconditionerAt(
  args: Args,
  position: number,
  n: number,
  extras: (adjoint: boolean) => readonly Value[],
): Inverse | undefined {
  const factors = [position, position + 1].filter((at) => args.has(at)).map((at) => factorAt(args, at, n, extras));
  if (factors.length === 0) return undefined;
  return (adjoint) => {
    const steps = (adjoint ? factors.toReversed() : factors).map((factor) => factor(adjoint));
    return (x) => steps.reduce((y, step) => step(y), x);
  };
}
