// When a sparse overload applies, and what it falls back on.
import { indices } from '../../core/array/shape';
import { fromDense } from '../../core/sparse/csc';
import type { Args } from '../../language/args';
import type { Builtin, Overload } from '../../language/builtin';
import { hasNumberEntries } from '../../language/display/block';
import { toNumeric } from '../../language/values/convert';
import { isNumeric, type Numeric, type Value } from '../../language/values/value';
import { commonClass, Sparse } from './value';

export type Overloads = Record<string, Overload>;

type Condition = (args: Args) => boolean;

export function onlyIf(applies: Condition, overload: Overload): Overload {
  return (args, wanted) => (applies(args) ? overload(args, wanted) : undefined);
}

/** For functions of one matrix: a sparse size or option among the later arguments changes nothing. */
export const firstIsSparse: Condition = (args) => args.peek(0) instanceof Sparse;

/** For functions of several operands: cells, decompositions and exact matrices among them keep their own rules. */
export const allAreNumbers: Condition = (args) =>
  indices(args.count).every((position) => isNumeric(args.peek(position)) || hasNumberEntries(args.peek(position)));

const allOnlyIf =
  (applies: Condition) =>
  (overloads: Overloads): Overloads =>
    Object.fromEntries(Object.entries(overloads).map(([name, overload]) => [name, onlyIf(applies, overload)]));

export const ofFirstArgument = allOnlyIf(firstIsSparse);
export const amongNumbers = allOnlyIf(allAreNumbers);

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
