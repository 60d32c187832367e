import { delimiterNamed } from '../../formats/csv/read';
import type { Args } from '../../language/args';
import { asChars, isText, oneAsChars, textOf } from '../../language/values/convert';

/**
 * The position of each option's value, among the `'Name', value` pairs from `from` on. Unlike `takeOption`, it never
 * takes a value, such as a column called Sheet, for an option's name.
 */
export function optionPositions<const Name extends string>(
  args: Args,
  from: number,
  names: readonly Name[],
): Partial<Record<Name, number>> {
  const positions: Partial<Record<Name, number>> = {};
  for (let at = from; at < args.count; at += 2) {
    const name = args.choice(at, names);
    if (at + 1 === args.count) throw args.error(`needs a value after '${name}'.`);
    positions[name] = at + 1;
  }
  return positions;
}

export function delimiterAt(args: Args, position: number): string {
  return delimiterNamed(args.text(position));
}

/** One text, or a cell array of them. */
export function textsAt(args: Args, position: number): string[] {
  const value = asChars(args.value(position));
  const items = value.kind === 'cell' ? value.items.map(oneAsChars) : [value];
  if (!items.every(isText)) throw args.mismatch(position, "names in a list such as {'a', 'b'}");
  return items.map(textOf);
}
