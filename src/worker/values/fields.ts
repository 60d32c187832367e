import type { Value } from '../../language/values/value';

/** A field of a struct, or a named column. */
export interface Field {
  readonly name: string;
  readonly fields?: readonly Field[];
}

const MOST_FIELDS = 500;
const DEEPEST = 4;

/** The names that can follow a dot, for the editor to offer. Those nearer the top come first within the limit. */
export function fieldsOf(value: Value, room = { left: MOST_FIELDS }, depth = 1): Field[] | undefined {
  const labels = 'labels' in value ? value.labels?.columns : undefined;
  const all =
    value.kind === 'struct' ? value.fields.keys() : value.kind === 'special' ? value.variables?.().names : labels;
  if (!all) return undefined;
  const names: string[] = [];
  for (const name of all) {
    if (room.left-- <= 0) break;
    if (name) names.push(name);
  }
  return names.map((name) => {
    const inner = value.kind === 'struct' && depth < DEEPEST ? value.fields.get(name)?.[0] : undefined;
    return { name, fields: inner && fieldsOf(inner, room, depth + 1) };
  });
}
