import { fromAtom, unknownsOf } from '../../../core/symbolic/expression';
import { forEachName, type Overload } from '../../../language/builtin';
import { cellArray, text } from '../../../language/values/construct';
import type { Value } from '../../../language/values/value';
import { usualUnknown } from '../unknowns';
import { Exact, exactScalar, rounded } from '../value';
import { sideOf } from './comparing';
import { Equations } from './equations';

/** Draws each entry, or with several arguments each set of entries, as a function of up to `most` unknowns. */
const asFunctions =
  (most: 1 | 2): Overload =>
  (args, wanted) => {
    const { session } = args;
    const values = args
      .rest()
      .map((value) =>
        value instanceof Equations
          ? session.call('minus', [sideOf(args, value, 'left'), sideOf(args, value, 'right')])[0]
          : value,
      );
    const isCurve = (value: Value, position: number): value is Exact =>
      value instanceof Exact && (position === 0 || value.unknowns.length > 0 || value.entries.length === 1);
    const curves = values.filter(isCurve);
    const unknowns = unknownsOf(curves.flatMap(({ entries }) => entries));
    if (unknowns.length > most)
      throw args.error(
        `draws a function of ${most === 1 ? 'one unknown' : 'two unknowns'}, but was given ${unknowns.map(({ name }) => name).join(', ')}.`,
        'Give the others values with subs first.',
      );
    const parameters =
      unknowns.length > 1 ? unknowns.toSorted((a, b) => (a.name < b.name ? -1 : 1)) : [usualUnknown(session, unknowns)];
    const variable = [
      text('Vars'),
      cellArray(
        [1, parameters.length],
        parameters.map((unknown) => exactScalar(fromAtom(unknown))),
      ),
    ];
    const handles = ({ shape, entries }: Exact): Value =>
      cellArray(
        shape,
        entries.map((x) => session.call('matlabFunction', [exactScalar(x), ...variable], 1)[0]),
      );
    return session.call(
      args.functionName,
      values.map((value, position) => (isCurve(value, position) ? handles(value) : rounded(value))),
      wanted,
    );
  };

export const functionPlots: Record<string, Overload> = {
  ...forEachName('fplot fplot3 ezplot3 ezpolar', asFunctions(1)),
  ...forEachName(
    'ezplot fimplicit fcontour fsurf fmesh ezsurf ezsurfc ezmesh ezmeshc ezcontour ezcontourf',
    asFunctions(2),
  ),
};
