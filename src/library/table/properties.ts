// `T.Properties`: the names of a table's variables and rows, and what the user notes about them.
import { counted, UserError } from '../../core/user-error';
import { didYouMean } from '../../language/suggest';
import { struct, text } from '../../language/values/construct';
import { describeValue } from '../../language/values/convert';
import type { StructArray, Value } from '../../language/values/value';
import { holdsText, toStrings } from '../strings/value';
import { textCells } from '../text/lines';
import { Table } from './value';

/** By the property's name, then by the variable's name, so that a note follows its variable. The table's own is under ''. */
export type Notes = ReadonlyMap<string, ReadonlyMap<string, string>>;

const PER_VARIABLE = ['VariableDescriptions', 'VariableUnits'];

export function sameNotes(a: Notes | undefined, b: Notes | undefined): boolean {
  const spelled = (notes?: Notes): string => JSON.stringify(Array.from(notes ?? [], ([key, each]) => [key, [...each]]));
  return a === b || spelled(a) === spelled(b);
}

export function propertiesOf({ names, rowNames, notes }: Table): StructArray {
  const perVariable = (property: string): [string, Value] => {
    const noted = notes?.get(property);
    const texts = noted ? names.map((name) => noted.get(name) ?? '') : [];
    return [property, textCells([noted ? 1 : 0, texts.length], texts)];
  };
  return struct([
    ['Description', text(notes?.get('Description')?.get('') ?? '')],
    ['VariableNames', textCells([1, names.length], names)],
    ...PER_VARIABLE.map(perVariable),
    ['RowNames', textCells(rowNames ? [rowNames.length, 1] : [0, 0], rowNames ?? [])],
  ]);
}

/** The texts in a value that lists names. `[]` lists none. */
export function namesIn(value: Value, what: string): string[] {
  if (value.kind === 'double' && value.re.length === 0) return [];
  if (!holdsText(value))
    throw new UserError(`${what} must be texts, such as {'a', 'b'}, but is ${describeValue(value)}.`);
  return toStrings(value)
    .texts()
    .map((name) => name ?? '');
}

/** Notes stay with their variables. */
export function renamed(table: Table, names: readonly string[]): Table {
  const moved = (noted: ReadonlyMap<string, string>): Map<string, string> =>
    new Map([['', noted.get('') ?? ''], ...names.map((name, k) => [name, noted.get(table.names[k]) ?? ''] as const)]);
  const notes = table.notes && new Map(Array.from(table.notes, ([property, noted]) => [property, moved(noted)]));
  return new Table(names, table.columns, table.height, table.rowNames, notes);
}

export function withProperty(table: Table, property: string, value: Value): Table {
  const known = [...propertiesOf(table).fields.keys()];
  if (!known.includes(property))
    throw new UserError(
      `A table has no property ${property}.`,
      didYouMean(property, known) ?? `It has ${known.join(', ')}.`,
    );
  const texts = namesIn(value, property);
  if (property === 'RowNames') return table.withRowNames(texts.length > 0 ? texts : undefined);
  const { names, columns, height, rowNames } = table;
  const cleared = texts.length === 0 && property !== 'VariableNames';
  if (property !== 'Description' && !cleared && texts.length !== names.length)
    throw new UserError(`The table has ${counted(names.length, 'variable')}, but ${property} lists ${texts.length}.`);
  if (property === 'VariableNames') return renamed(table, texts);
  const notes = new Map(table.notes);
  if (cleared) notes.delete(property);
  else notes.set(property, new Map(texts.map((note, k) => [property === 'Description' ? '' : names[k], note])));
  return new Table(names, columns, height, rowNames, notes);
}
