// Functions that treat expressions and equations alike.
import type { Scalar } from '../../../core/exact/field';
import { mapped } from '../../../core/exact/matrix';
import type { Form } from '../../../core/symbolic/notation';
import type { Args } from '../../../language/args';
import { Exact, exactArgument, inheritedManner } from '../value';
import { Equations, equationsArgument } from './equations';

export type Symbolic = Exact | Equations;

export function symbolicArgument(args: Args, position: number): Symbolic {
  return args.peek(position) instanceof Equations ? equationsArgument(args, position) : exactArgument(args, position);
}

export function expressionsOf(value: Symbolic): readonly Scalar[] {
  return value instanceof Equations ? value.sides : value.entries;
}

/** With `rule` applied to each entry or side, and shown in the given form. */
export function transformed(value: Symbolic, rule: (x: Scalar) => Scalar, form: Form = {}): Symbolic {
  if (value instanceof Equations) return value.withSides(rule, form);
  return new Exact(mapped(value, rule), { ...inheritedManner([value]), ...form });
}
