// Overloads that lead out of exact numbers, or into them by way of an ordinary function.

import { indices } from '../../core/array/shape';
import { checkedExactCount } from '../../core/exact/limits';
import { build } from '../../core/exact/matrix';
import { toDouble } from '../../core/exact/order';
import { ONE, Surd } from '../../core/exact/surd';
import { floorOfConstant } from '../../core/symbolic/constants';
import { written } from '../../core/symbolic/notation';
import type { Args } from '../../language/args';
import { forEachName, type Overload } from '../../language/builtin';
import { cellArray, text } from '../../language/values/construct';
import { isText } from '../../language/values/convert';
import type { Value } from '../../language/values/value';
import { approximate, Exact, exactArgument, exactValue, rounded, scalarArgument, vectorArgument } from './value';
import { codeText } from './view';

const inDoubles = (args: Args, wanted: number): Value[] =>
  args.session.call(args.functionName, args.rest().map(rounded), wanted);

const asCode: Overload = (args, wanted) =>
  args.count > 1 ? inDoubles(args, wanted) : [text(codeText(exactArgument(args, 0).shown))];

const CONVERSION = /%([-+ 0#]*)(\d*)(?:\.\d*)?l?([a-zA-Z%])/g;

/** `%s` and `%d` write an exact number in full; `%f`, `%e` and `%g` ask for decimals. */
function formatted(args: Args, wanted: number): Value[] {
  const values = args.rest();
  const at = values.findIndex(isText);
  if (at < 0) return inDoubles(args, wanted);
  const template = args.text(at);
  const kinds = Array.from(template.matchAll(CONVERSION), (match) => match[3]).filter((kind) => kind !== '%');
  let used = 0;
  const inFull = new Set<number>();
  const items = values.slice(at + 1).flatMap((value): Value[] => {
    if (!(value instanceof Exact)) {
      used += isText(value) && kinds[used % kinds.length] === 's' ? 1 : value.shape.reduce((a, b) => a * b);
      return [value];
    }
    return value.entries.map((x) => {
      const slot = used++ % kinds.length;
      if (!/^[sdiu]$/.test(kinds[slot])) return approximate({ shape: [1, 1], entries: [x] });
      inFull.add(slot);
      return text(written(x, value.manner).text);
    });
  });
  let slot = 0;
  const rewritten = template.replace(CONVERSION, (whole, flags: string, width: string, kind: string) =>
    kind !== '%' && inFull.has(slot++) ? `%${flags.includes('-') ? '-' : ''}${width}s` : whole,
  );
  return args.session.call(args.functionName, [...values.slice(0, at).map(rounded), text(rewritten), ...items], wanted);
}

export const conversions: Record<string, Overload> = {
  double: (args) => [approximate(exactArgument(args, 0))],
  char: (args) =>
    args.session.call(
      'char',
      args.rest().map((value) => (value instanceof Exact ? text(codeText(value.shown)) : value)),
      1,
    ),
  string(args) {
    const { shape, entries, shown } = exactArgument(args, 0);
    return args.session.call(
      'string',
      [
        cellArray(
          shape,
          entries.map((_, k) => text(shown.formulaAt(k).text)),
        ),
      ],
      1,
    );
  },
  // Puts in the variables that have the names of its unknowns.
  eval(args) {
    const [value] = args.session.call('subs', [exactArgument(args, 0)], 1);
    return [value instanceof Exact && value.unknowns.length === 0 ? approximate(value) : value];
  },
  ...forEachName('inline vectorize', (args, wanted) =>
    args.session.call(
      args.functionName,
      args.rest().map((value) => (value instanceof Exact ? text(codeText(value.shown)) : value)),
      wanted,
    ),
  ),
  ...forEachName('num2str mat2str rats', asCode),
  ...forEachName('sprintf fprintf printf', formatted),
  full: (args) => [exactArgument(args, 0)],
  // A picture or a file of decimals loses nothing that it could have shown.
  ...forEachName(
    'plot scatter bar stem histogram semilogx semilogy loglog imagesc heatmap contour quiver plot3 scatter3 surf slider writematrix csvwrite dlmwrite',
    inDoubles,
  ),
  // An exact size asks for an exact matrix: hilb(sym(4)).
  ...forEachName('zeros ones eye magic hilb invhilb pascal hadamard wilkinson', (args) => [
    exactValue(args, inDoubles(args, 1)[0]),
  ]),
  colon(args) {
    const [start, end] = [scalarArgument(args, 0), scalarArgument(args, args.count - 1)];
    const step = args.count > 2 ? scalarArgument(args, 1) : ONE;
    const count = step.isZero ? 0 : Math.max(0, toDouble(floorOfConstant(end.minus(start).dividedBy(step).real())) + 1);
    return [new Exact(build(1, count, (_, k) => start.plus(step.times(Surd.of(k)))))];
  },
  linspace(args) {
    const [start, end] = [scalarArgument(args, 0), scalarArgument(args, 1)];
    const count = checkedExactCount([1, args.has(2) ? args.integer(2, 1) : 100]);
    const step = end.minus(start).over(BigInt(Math.max(1, count - 1)));
    return [
      new Exact({
        shape: [1, count],
        entries: indices(count).map((k) => end.minus(step.times(Surd.of(count - 1 - k)))),
      }),
    ];
  },
  vander(args) {
    const { entries } = vectorArgument(args, 0);
    return [
      new Exact(build(entries.length, entries.length, (i, j) => entries[i].power(BigInt(entries.length - 1 - j)))),
    ];
  },
};
