// The form plot(T, 'x', 'y'), in which a table's columns are given by name.
import type { Args } from '../../language/args';
import type { Builtin } from '../../language/builtin';
import { didYouMean } from '../../language/suggest';
import { numeric } from '../../language/values/construct';
import { variablesOf } from '../../language/values/convert';
import type { Variables } from '../../language/values/special';
import { isNumeric, type Value } from '../../language/values/value';
import { readTexts } from './arguments';
import { headingLabel } from './captions';
import { COORDINATES } from './model';
import { Target } from './target';

function columnNamed(args: Args, { names, columns, rowNames }: Variables, name: string): Value {
  const column = columns[names.indexOf(name)];
  if (!column)
    throw args.error(
      `finds no column named ${name} in ${args.name(0)}.`,
      didYouMean(name, names) ?? `Its columns are ${names.join(', ')}.`,
    );
  return isNumeric(column) && column.shape[1] === 1
    ? numeric(column, column.kind, { rows: rowNames, columns: [name] })
    : column;
}

/** Lets a plot of `count` coordinates also take a table and the names of that many columns, or lists of them. */
export function alsoFromTable(count: number, call: Builtin['call']): Builtin['call'] {
  return (args, wanted) => {
    const table = args.count > count ? variablesOf(args.peek(0)) : undefined;
    if (!table || !(args.isText(1) || args.peek(1).kind === 'cell')) return call(args, wanted);
    args.raw(0);
    const lists = Array.from({ length: count }, (_, k) => readTexts(args, k + 1));
    const coordinates = lists.map((names) => {
      const columns = names.map((name) => columnNamed(args, table, name));
      return columns.length === 1 ? columns[0] : args.session.call('horzcat', columns)[0];
    });
    const handles = args.session.call(args.functionName, [...coordinates, ...args.rest(count + 1)], wanted);
    const target = new Target(args);
    lists.forEach((names, k) => {
      if (names.length === 1 && !target.axes.look[COORDINATES[k]]?.label)
        target.rule(COORDINATES[k], { label: headingLabel(names[0]) });
    });
    return handles;
  };
}
