import type { Builtin, Family, Library, Overload } from '../language/builtin';
import { TEXTBOOK_WORDS } from '../language/textbook-words';

/** One function's help, as completion, hover, `help` and the reference show it. */
export interface HelpEntry extends Pick<Builtin, 'forms' | 'summary' | 'example' | 'seeAlso'> {
  readonly name: string;
  readonly section: string;
  /** What a textbook calls it. */
  readonly words?: readonly string[];
}

export interface Assembly {
  readonly library: Library;
  helpEntries(): HelpEntry[];
}

type Entries = ReadonlyMap<string, { readonly entry: Builtin; readonly section: string }>;

export function entriesOf(families: readonly Family[]): Entries {
  const entries = new Map<string, { readonly entry: Builtin; readonly section: string }>();
  for (const [section, members] of families.flatMap((family) => Object.entries(family.sections ?? {}))) {
    for (const [name, entry] of Object.entries(members)) {
      if (entries.has(name)) throw new Error(`The library defines ${name} twice`);
      entries.set(name, { entry, section });
    }
  }
  return entries;
}

/** By type and name, with a space between. The build runs this, so a mistake here fails it. */
function overloadsOf(families: readonly Family[], entries: Entries): ReadonlyMap<string, Overload> {
  const overloads = new Map<string, Overload>();
  for (const [type, members] of families.flatMap((family) => Object.entries(family.overloads ?? {}))) {
    for (const [name, overload] of Object.entries(members)) {
      if (!entries.has(name)) throw new Error(`The library overloads ${name} for ${type}, but has no such function`);
      if (overloads.has(`${type} ${name}`)) throw new Error(`The library overloads ${name} for ${type} twice`);
      overloads.set(`${type} ${name}`, overload);
    }
  }
  const fill = (type: string, make: (name: string, entry: Builtin) => Overload | undefined): void => {
    for (const [name, { entry }] of entries) {
      const overload = overloads.get(`${type} ${name}`) ?? make(name, entry);
      if (overload) overloads.set(`${type} ${name}`, overload);
    }
  };
  for (const { derivedOverloads = {}, otherOverloads = {} } of families) {
    for (const [type, derive] of Object.entries(derivedOverloads))
      fill(type, (_, { nature }) => nature && derive(nature));
    for (const [type, make] of Object.entries(otherOverloads)) fill(type, make);
  }
  return overloads;
}

/** Joins families into one library. */
export function assemble(families: readonly Family[], lacking?: ReadonlyMap<string, string>): Assembly {
  const entries = entriesOf(families);
  const overloads = overloadsOf(families, entries);
  return {
    library: {
      find: (name) => entries.get(name)?.entry,
      overload: (type, name) => overloads.get(`${type} ${name}`),
      names: () => [...entries.keys()],
      lacking: (name) => lacking?.get(name),
    },
    helpEntries: () =>
      Array.from(entries, ([name, { entry, section }]) => {
        const { forms, summary, example, seeAlso } = entry;
        const words = TEXTBOOK_WORDS.flatMap((row) => (row.name === name ? row.words : []));
        return { name, section, forms, summary, example, seeAlso, words };
      }),
  };
}
