import { everything, stepping } from '../../core/array/subscript';
import { type Family, forEachName, type Overload } from '../../language/builtin';
import { truth } from '../../language/values/construct';
import { isNumeric } from '../../language/values/value';
import { sameTexts } from '../encoded/storage';
import { tableAt } from './arguments';
import { sideBySide, stacked } from './concatenate';
import { innerjoin, lookUp, outerjoin } from './joins';
import {
  array2table,
  cell2table,
  istable,
  struct2table,
  table,
  table2array,
  table2cell,
  table2struct,
  vartype,
} from './make';
import { byRows, sortrows } from './order';
import * as reshape from './reshape';
import { summary } from './summary';
import { Table } from './value';
import * as variables from './variables';

/** Tables are equal if their names and their values are. Units and descriptions do not count. */
const equal: Overload = (args) => {
  args.peek(1);
  const [first, ...others] = args.rest();
  const same = (a: Table, b: Table): boolean =>
    a.height === b.height &&
    sameTexts(a.names, b.names) &&
    sameTexts(a.rowNames, b.rowNames) &&
    a.columns.every((column, k) => {
      const [answer] = args.session.call(args.functionName, [column, b.columns[k]]);
      return isNumeric(answer) && answer.re[0] === 1;
    });
  return [truth(others.every((other) => first instanceof Table && other instanceof Table && same(first, other)))];
};

const backwards = (size: number) => stepping(Math.max(size - 1, 0), size, -1);

const overloads: Record<string, Overload> = {
  ...forEachName('isequal isequaln', equal),
  ...forEachName('union intersect setdiff setxor ismember', byRows(2)),
  unique: byRows(1),
  sortrows,
  join: lookUp,
  horzcat: (args) => [sideBySide(args.rest(), args)],
  vertcat: (args) => [stacked(args.rest(), args)],
  flipud: (args) => [tableAt(args, 0).index([backwards(args.peek(0).shape[0]), everything(args.peek(0).shape[1])])],
  fliplr: (args) => [tableAt(args, 0).index([everything(args.peek(0).shape[0]), backwards(args.peek(0).shape[1])])],
  sort(args) {
    if (!(args.peek(0) instanceof Table)) return undefined;
    throw args.error(
      'would sort each column of the table by itself, and tear its rows apart.',
      "Use sortrows(T, 'name').",
    );
  },
};

const makers = {
  table,
  array2table,
  cell2table,
  struct2table,
  table2array,
  table2cell,
  table2struct,
  istable,
  vartype,
};

export const family: Family = {
  sections: { Tables: { ...makers, summary, ...variables, innerjoin, outerjoin, ...reshape } },
  overloads: { table: overloads },
};
