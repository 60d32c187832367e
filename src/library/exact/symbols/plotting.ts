import { fromAtom, unknownsOf } from '../../../core/symbolic/expression';
import type { Overload } from '../../../language/builtin';
import { cellArray, text } from '../../../language/values/construct';
import type { Value } from '../../../language/values/value';
import { usualUnknown } from '../unknowns';
import { Exact, exactScalar, rounded } from '../value';

/** Draws a curve for each entry, or with two arguments for each pair of entries. */
export const fplot: Overload = (args, wanted) => {
  const { session } = args;
  const values = args.rest();
  const isCurve = (value: Value, position: number): value is Exact =>
    value instanceof Exact && (position === 0 || value.unknowns.length > 0 || value.entries.length === 1);
  const curves = values.filter(isCurve);
  const unknowns = unknownsOf(curves.flatMap(({ entries }) => entries));
  if (unknowns.length > 1)
    throw args.error(
      `draws a function of one unknown, but was given ${unknowns.map(({ name }) => name).join(', ')}.`,
      'Give the others values with subs first.',
    );
  const variable = [text('Vars'), exactScalar(fromAtom(usualUnknown(session, unknowns)))];
  const handles = ({ shape, entries }: Exact): Value =>
    cellArray(
      shape,
      entries.map((x) => session.call('matlabFunction', [exactScalar(x), ...variable], 1)[0]),
    );
  return session.call(
    'fplot',
    values.map((value, position) => (isCurve(value, position) ? handles(value) : rounded(value))),
    wanted,
  );
};
