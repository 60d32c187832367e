// Tables under and beside each other.
import { isBlank } from '../../core/array/shape';
import { counted, UserError } from '../../core/user-error';
import type { Args } from '../../language/args';
import { settled } from '../../language/values/convert';
import { isEncoded } from '../../language/values/encoded';
import { isNumeric, type Value } from '../../language/values/value';
import { someOf } from '../categorical/value';
import { joinValues } from '../encoded/join';
import { isAllMissing } from '../encoded/missing';
import { Dictionary, sameTexts } from '../encoded/storage';
import { asColumn, contentsOf, unusedName } from './columns';
import { Table } from './value';
import { stackedItems } from './write';

/** Parts of one variable under each other. Numbers never turn into text, or text into numbers, on the way. */
export function stackedColumns(parts: readonly Value[], name: string): Value {
  const filled = parts.filter(({ shape }) => shape[0] > 0);
  const known = filled.filter((part) => !isAllMissing(part));
  const [numbers, other] = [known.find(isNumeric), known.find((part) => !isNumeric(part))];
  if (numbers && other)
    throw new UserError(
      `${name} holds ${contentsOf(numbers)} in one part and ${contentsOf(other)} in another.`,
      'Convert one of them first, as with string or double.',
    );
  if (filled.length === 0) return parts.find(isEncoded) ?? parts[0];
  return asColumn(
    joinValues(filled, 0, (k) => `part ${k + 1} of ${name}`),
    name,
  );
}

/** The parts as tables. A cell array has a column for each variable, and `[]` is left out. */
function asTables(values: readonly Value[], args: Args, namesFor: (width: number) => readonly string[]): Table[] {
  return values.flatMap((given, position) => {
    const value = settled(given);
    if (isBlank(value.shape)) return [];
    if (value instanceof Table) return [value];
    if (value.kind !== 'cell' || value.shape.length > 2)
      throw args.mismatch(
        position,
        'tables or cell arrays',
        'To add a column write T.name = x, and to add a row [T; {…}].',
      );
    const [height, width] = value.shape;
    const columns = Array.from({ length: width }, (_, j) =>
      stackedItems(value.items.slice(j * height, (j + 1) * height)),
    );
    return [new Table(namesFor(width), columns, height)];
  });
}

/** Variables are matched by name. */
export function stacked(values: readonly Value[], args: Args): Table {
  const all = values.filter((value) => value instanceof Table);
  const lead = all.find(({ shape }) => !isBlank(shape)) ?? all[0];
  const tables = asTables(values, args, (width) => {
    if (width === lead.names.length) return lead.names;
    if (isBlank(lead.shape)) return Array.from({ length: width }, (_, k) => `Var${k + 1}`);
    throw new UserError(
      `The table has ${counted(lead.names.length, 'variable')}, but the new row has ${counted(width, 'cell')}.`,
    );
  });
  if (tables.length <= 1) return tables[0] ?? lead;
  const { names } = tables[0];
  const misfit = tables.find((table) => !sameTexts(table.names.toSorted(), names.toSorted()));
  if (misfit) {
    throw new UserError(
      `Tables stack only if they have the same variables, but one has ${someOf(names)} and another has ${someOf(misfit.names)}.`,
      'renamevars changes a name, and outerjoin combines different tables.',
    );
  }
  const columns = names.map((name) =>
    stackedColumns(
      tables.map((table) => table.columns[table.names.indexOf(name)]),
      name,
    ),
  );
  const height = tables.reduce((total, table) => total + table.height, 0);
  const result = new Table(names, columns, height, undefined, lead.notes);
  if (!tables.some(({ rowNames }) => rowNames)) return result;
  const rowNames = tables.flatMap((table) => table.rowNames ?? new Array<string>(table.height).fill(''));
  return result.withRowNames(rowNames.map((name, k) => name || `Row${k + 1}`));
}

export function sideBySide(values: readonly Value[], args: Args): Table {
  const taken = new Set(values.flatMap((value) => (value instanceof Table ? value.names : [])));
  const tables = asTables(values, args, (width) =>
    Array.from({ length: width }, () => {
      const name = unusedName(`Var${taken.size + 1}`, taken);
      taken.add(name);
      return name;
    }),
  );
  if (tables.length === 0) return new Table([], [], 0);
  const { height } = tables[0];
  const misfit = tables.find((table) => table.height !== height);
  if (misfit)
    throw new UserError(
      `Cannot put tables of ${counted(height, 'row')} and ${counted(misfit.height, 'row')} side by side.`,
      'innerjoin and outerjoin match rows by a key.',
    );
  const rowNames = tables.find((table) => table.rowNames)?.rowNames;
  const aligned = tables.map((table) => {
    if (!rowNames || !table.rowNames || sameTexts(rowNames, table.rowNames)) return table;
    const places = new Dictionary(table.rowNames).codesOf(rowNames);
    if (places.some((place) => place >= height))
      throw new UserError('Tables go side by side only if their rows have the same names.');
    return table.rows(places);
  });
  return new Table(
    aligned.flatMap(({ names }) => names),
    aligned.flatMap(({ columns }) => columns),
    height,
    rowNames,
    tables[0].notes,
  );
}
