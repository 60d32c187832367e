// When a sparse overload applies, and what it falls back on.
import { fromDense } from '../../core/sparse/csc';
import type { Args } from '../../language/args';
import type { Builtin, Overload } from '../../language/builtin';
import { toNumeric } from '../../language/values/convert';
import { isNumeric, type Numeric, type Value } from '../../language/values/value';
import { commonClass, Sparse } from './value';

export type Overloads = Record<string, Overload>;

function onlyIf(overloads: Overloads, applies: (args: Args) => boolean): Overloads {
  const guarded =
    (overload: Overload): Overload =>
    (args, wanted) =>
      applies(args) ? overload(args, wanted) : undefined;
  return Object.fromEntries(Object.entries(overloads).map(([name, overload]) => [name, guarded(overload)]));
}

/** For functions of one matrix: a sparse size or option among the later arguments is no reason to take over. */
export function ofFirstArgument(overloads: Overloads): Overloads {
  return onlyIf(overloads, (args) => args.peek(0) instanceof Sparse);
}

/** For functions of several operands: cells, decompositions and exact matrices among them keep their own rules. */
export function amongNumbers(overloads: Overloads): Overloads {
  const holdsNumbers = (value: Value): boolean =>
    isNumeric(value) || (value.kind === 'special' && (value.className === 'double' || value.className === 'logical'));
  return onlyIf(overloads, (args) => {
    for (let position = 0; position < args.count; position++) if (!holdsNumbers(args.peek(position))) return false;
    return true;
  });
}

export function sparsified(value: Value): Value {
  if (!isNumeric(value) || value.kind === 'char' || value.shape.length > 2) return value;
  return new Sparse(fromDense(value), commonClass(value));
}

/** Runs the usual function, which expands only a small matrix, and makes its first result sparse again. */
export function throughFull(args: Args, wanted: number): Value[] {
  const [first, ...others] = (args.session.library.find(args.functionName) as Builtin).call(args, wanted);
  return [sparsified(first), ...others];
}

/** The function that is being called, applied to ordinary arrays. */
export function onFull(args: Args, values: readonly Value[], wanted = 1): Numeric[] {
  return args.session.call(args.functionName, values, wanted).map((result) => toNumeric(result, args.functionName));
}
