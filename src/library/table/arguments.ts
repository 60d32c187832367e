// Reading tables, and choices of their variables, from a call's arguments.

import type { Args } from '../../language/args';
import { holds } from '../../language/runtime/truth';
import { variablesOf } from '../../language/values/convert';
import { variablePositions } from './subscripts';
import { Table } from './value';

export function tableAt(args: Args, position: number): Table {
  const value = args.raw(position);
  if (value instanceof Table) return value;
  throw args.mismatch(position, 'a table', 'array2table makes one from a matrix.');
}

/** Undefined if the argument is something else. */
export function optionalTable(args: Args, position: number): Table | undefined {
  return variablesOf(args.peek(position)) && tableAt(args, position);
}

/** What a message calls the table at a position. */
export function tableName(args: Args, position = 0): string {
  return args.name(position).replace(/^argument.*/, 'the table');
}

/** The zero-based variables that an argument picks: by name, number, mask, `vartype` or a test such as `@isnumeric`. */
export function variablesAt(args: Args, position: number, table: Table, tablePosition = 0): number[] {
  const index = args.raw(position);
  if (index.kind !== 'function') return variablePositions(table, index, tableName(args, tablePosition));
  return [...table.columns.keys()].filter((k) =>
    holds(args.session.invoke(index, [table.columns[k]], 1)[0], index.text),
  );
}

/** Takes an option that picks variables off the arguments. */
export function takeVariables(args: Args, option: string, table: Table, tablePosition = 0): number[] | undefined {
  return args.takeOption(option, (at) => variablesAt(args, at, table, tablePosition));
}
