// What a table of properties is. `get`, `set`, dots and the name-value pairs of every plot all read the same tables.
import { UserError } from '../../../core/user-error';
import type { Args } from '../../../language/args';
import type { Session } from '../../../language/session';
import { didYouMean } from '../../../language/suggest';
import { oneAsChars, textOf } from '../../../language/values/convert';
import type { Numeric, Value } from '../../../language/values/value';
import type { Keeper } from '../model';
import { type Codec, usualValue } from './codecs';

export interface Property<T> {
  get(object: T): Value;
  /** The object with the argument as this property's value. Absent if it can only be read. */
  set?(object: T, args: Args, position: number): T;
  /** It changes nothing in the picture. */
  readonly inert?: boolean;
}

export type Table<T> = Readonly<Record<string, Property<T>>>;

/** A property that is one field of its object. */
export function field<T, Key extends keyof T>(key: Key, codec: Codec<NonNullable<T[Key]>>): Property<T> {
  return {
    get: (object) => codec.write(object[key] ?? undefined),
    set: (object, args, position) => ({ ...object, [key]: codec.read(args, position) }),
  };
}

/** The properties of a part, as properties of the whole. */
export function within<Whole, Part>(
  table: Table<Part>,
  pick: (whole: Whole) => Part,
  put: (whole: Whole, part: Part) => Whole,
): Table<Whole> {
  const lifted = ({ get, set, inert }: Property<Part>): Property<Whole> => ({
    get: (whole) => get(pick(whole)),
    set: set && ((whole, args, position) => put(whole, set(pick(whole), args, position))),
    inert,
  });
  return Object.fromEntries(Object.entries(table).map(([name, property]) => [name, lifted(property)]));
}

function startList(session: Session): Set<string> {
  const names = new Set<string>();
  session.atEnd(() =>
    session.note(
      `${[...names].join(', ')} ${names.size > 1 ? 'have' : 'has'} no effect here: the page styles figures itself.`,
    ),
  );
  return names;
}

/** Adds a property or command that only affects looks to the one note that the cell gets about them. */
export function noteNoEffect(session: Session, name: string): void {
  session.local(startList).add(name);
}

function keeping<T extends Keeper>(list: string, noted: boolean): Table<T> {
  const entries = list.split(' ').map((entry): [string, Property<T>] => {
    const [name, usual] = entry.split('=');
    const set = (object: T, args: Args, position: number): T => {
      if (noted) noteNoEffect(args.session, name);
      return { ...object, kept: { ...object.kept, [name]: args.value(position) } };
    };
    return [name, { get: (object) => object.kept?.[name] ?? usualValue(usual), set, inert: true }];
  });
  return Object.fromEntries(entries);
}

/** Real properties that only affect looks and are not honoured, as `Name=usual` with spaces between. */
export function unhonoured<T extends Keeper>(list: string): Table<T> {
  return keeping(list, true);
}

/** Properties that hold a value for the code, or concern windows and printers, which nobody misses on a page. */
export function stored<T extends Keeper>(list: string): Table<T> {
  return keeping(list, false);
}

/** The property that `word` names, in any case, or begins, as 'LineW' does. */
export function propertyNamed<T>(word: string, table: Table<T>): string | undefined {
  if (Object.hasOwn(table, word)) return word;
  const lower = word.toLowerCase().replace(/(ticklabel)s$/, '$1');
  const names = lower.length < 2 ? [] : Object.keys(table).filter((name) => name.toLowerCase().startsWith(lower));
  const exact = names.find((name) => name.length === lower.length);
  if (exact) return exact;
  const honoured = names.filter((name) => !table[name].inert);
  const plain = honoured.filter((name) => !/(Alpha|Mode)$/.test(name));
  const likely = plain.length > 0 ? plain : honoured;
  if (likely.length === 0) return names.find((name) => !/(Method|Mode|Mapping|Source)$/.test(name));
  return likely.find((name) => likely.every((other) => other.startsWith(name)));
}

/** Whether the argument names a property, and is too long to be a line spec. It is not counted as read. */
export function isProperty<T>(args: Args, position: number, table: Table<T>): boolean {
  if (!args.isText(position)) return false;
  const word = textOf(oneAsChars(args.peek(position)) as Numeric);
  const name = propertyNamed(word, table);
  return name !== undefined && (word.length > 3 || word.length === name.length);
}

/** `owner` is what has the properties, such as 'a line'; without it they are the function's options. */
export function readPropertyName<T>(args: Args, position: number, table: Table<T>, owner?: string): string {
  const word = args.text(position);
  const name = propertyNamed(word, table);
  if (name) return name;
  const honoured = Object.keys(table).filter((other) => !table[other].inert);
  const begun = honoured.filter((other) => word !== '' && other.toLowerCase().startsWith(word.toLowerCase()));
  const hint =
    (begun.length === 0 && didYouMean(word, [...honoured, ...Object.keys(table)])) ||
    `Choose from ${(begun.length > 0 ? begun : honoured).join(', ')}.`;
  throw owner
    ? new UserError(`There is no property named ${word} for ${owner}.`, hint)
    : args.error(`has no option '${word}'.`, hint);
}

/** The object after the name-value pairs from `position` to the end. */
export function withOptions<T>(object: T, table: Table<T>, args: Args, position: number, owner?: string): T {
  let result = object;
  for (let at = position; at < args.count; at += 2) {
    if (!args.isText(at))
      throw args.error(
        `has no use for ${args.describe(at)} here.`,
        `Type help ${args.functionName} to see how to call it.`,
      );
    if (/^default[a-z]{4}/i.test(args.text(at)) && at + 1 < args.count) {
      args.raw(at + 1);
      noteNoEffect(args.session, args.text(at));
      continue;
    }
    const name = readPropertyName(args, at, table, owner);
    if (at + 1 === args.count) throw args.error(`needs a value after '${args.text(at)}'.`);
    const { set } = table[name];
    if (!set) throw new UserError(`The property ${name} of ${owner ?? 'this plot'} can be read, but not set.`);
    result = set(result, args, at + 1);
  }
  return result;
}
