import { broadcastShape } from '../../core/array/broadcast';
import type { Dense } from '../../core/array/dense';
import { type Shape, sizeAlong } from '../../core/array/shape';
import { counted, UserError } from '../../core/user-error';
import type { Args } from '../../language/args';
import { asGiven } from '../../language/text-arguments';
import { numeric } from '../../language/values/construct';
import { describeValue, toNumeric } from '../../language/values/convert';
import { agreedLabels } from '../../language/values/labels';
import type { Numeric, NumericKind, Value } from '../../language/values/value';

/** An operand as numbers. The message names the operator as it is written. */
export function operand(args: Args, position: number, symbol: string): Numeric {
  const value = asGiven(args.raw(position));
  if (value.kind !== 'cell' && value.kind !== 'struct' && value.kind !== 'function') return toNumeric(value, symbol);
  const name = args.name(position);
  const hints = {
    cell:
      symbol === '=='
        ? 'To compare text use strcmp; for anything, isequal.'
        : 'Curly brackets take the contents out of a cell: c{1}.',
    struct: 'Pick one of its fields: s.name.',
    function: 'Call it to get numbers: f(x).',
  };
  throw new UserError(`${symbol} needs numbers, but ${name} is ${describeValue(value)}.`, hints[value.kind]);
}

/** What a message calls an operand. */
export function operandName(args: Args, position: number): string {
  const name = args.name(position);
  return name.startsWith('argument ') ? `the ${position === 0 ? 'left' : 'right'} side` : name;
}

/** The shape of an entrywise operation on the first two arguments, of any class. */
export function entrywiseShape(args: Args, symbol: string): Shape {
  const [a, b] = [args.peek(0), args.peek(1)];
  const shape = broadcastShape(a.shape, b.shape);
  if (shape) return shape;
  const d = a.shape.findIndex((size, k) => size !== 1 && sizeAlong(b.shape, k) !== 1 && size !== b.shape[k]);
  const noun = ['row', 'column', 'page'][d] ?? `dimension-${d + 1} position`;
  const [left, right] = [operandName(args, 0), operandName(args, 1)];
  const hint =
    a.kind === 'char' && b.kind === 'char'
      ? 'To compare texts use strcmp; to join them, [a b].'
      : symbol === '.*' && a.shape[1] === b.shape[0]
        ? 'For the matrix product write * without the dot.'
        : b.shape.length === 2 && broadcastShape(a.shape, b.shape.toReversed())
          ? `One side may need transposing with '.`
          : 'In each dimension the sizes must be equal, or one of them must be 1.';
  throw new UserError(
    `Cannot apply ${symbol} to ${args.describe(0)} and ${args.describe(1)}: ${left} has ${counted(a.shape[d], noun)} but ${right} has ${b.shape[d]}.`,
    hint,
    'Rowspace:sizeMismatch',
  );
}

export function entrywise(
  args: Args,
  symbol: string,
  rule: (a: Numeric, b: Numeric, shape: Shape) => Dense,
  kind: NumericKind = 'double',
): [Numeric] {
  const [a, b] = [operand(args, 0, symbol), operand(args, 1, symbol)];
  const shape = entrywiseShape(args, symbol);
  return [numeric(rule(a, b, shape), kind, agreedLabels([a, b], shape))];
}

/** Octave's `plus(a, b, c)`: applies the function again to each further argument. */
export function folded(args: Args, [first]: [Value]): Value[] {
  return [args.rest(2).reduce<Value>((result, next) => args.session.call(args.functionName, [result, next])[0], first)];
}
