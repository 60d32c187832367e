// Reading and changing the list of categories.
import { dense } from '../../core/array/dense';
import { mapLanes } from '../../core/array/lanes';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { type Builtin, builtin } from '../../language/builtin';
import { numeric, truth } from '../../language/values/construct';
import { fittingLabels } from '../../language/values/labels';
import { className } from '../../language/values/value';
import { Dictionary, takeCodes } from '../encoded/storage';
import { dimensionAt } from '../reduce/mechanism';
import { stringsAt } from '../strings/arguments';
import { namesIn } from '../table/properties';
import { textCells } from '../text/lines';
import { checkedCategories } from './make';
import { Categorical, someOf } from './value';

function categoricalAt(args: Args): Categorical {
  const value = args.raw(0);
  if (value instanceof Categorical) return value;
  throw args.mismatch(0, 'a categorical array', 'categorical(x) makes one.');
}

const namesAt = (args: Args, position: number): string[] =>
  checkedCategories(namesIn(args.value(position), 'The categories'));

function knownAt(args: Args, position: number, { categories }: Categorical): string[] {
  const names = namesAt(args, position);
  const unknown = names.find((name) => !categories.includes(name));
  if (unknown === undefined) return names;
  throw args.error(`finds no category '${unknown}' in ${args.name(0)}.`, `Its categories are ${someOf(categories)}.`);
}

function distinct(args: Args, names: string[]): string[] {
  const seen = new Set<string>();
  const repeated = names.find((name) => seen.size === seen.add(name).size);
  if (repeated === undefined) return names;
  throw args.error(`would make two categories named '${repeated}'.`, 'mergecats makes one category of several.');
}

const SAMPLE = "c = categorical({'S', 'L', 'M', 'S'});\n";

export const categories = builtin({
  forms: ['names = categories(c)'],
  summary: 'The categories of a categorical array, in their order.',
  example: `${SAMPLE}categories(c)`,
  seeAlso: ['countcats', 'reordercats', 'unique'],
  call(args) {
    const names = categoricalAt(args).categories;
    return [textCells([names.length, 1], names)];
  },
});

export const countcats = builtin({
  forms: ['n = countcats(c)', 'n = countcats(c, dim)'],
  summary: 'How many entries each category has, in a vector or in each column.',
  example: `${SAMPLE}countcats(c)`,
  seeAlso: ['categories', 'groupcounts', 'crosstab'],
  call(args) {
    const source = categoricalAt(args);
    const { shape, categories: names } = source;
    const dimension = dimensionAt(args, 1, shape);
    const counts = mapLanes(dense(shape, source.keys()), dimension, names.length, false, (lane, { re }) => {
      re.fill(0);
      for (const key of lane.re) if (key > 0) re[key - 1]++;
    });
    return [
      numeric(
        counts,
        'double',
        fittingLabels(counts.shape, dimension === 0 ? names : undefined, dimension === 1 ? names : undefined),
      ),
    ];
  },
});

export const iscategory = builtin({
  forms: ['tf = iscategory(c, names)'],
  summary: 'True for each name that is one of the categories.',
  example: `${SAMPLE}iscategory(c, {'M', 'XL'})`,
  seeAlso: ['categories', 'ismember'],
  call(args) {
    const known = new Set(categoricalAt(args).categories);
    return [stringsAt(args, 1).test((name) => known.has(name.trim()))];
  },
});

export const isordinal = builtin({
  forms: ['tf = isordinal(c)'],
  summary: 'True if the categories have an order, so that < and max apply.',
  example: `${SAMPLE}isordinal(c)`,
  seeAlso: ['categorical'],
  call: (args) => [truth(categoricalAt(args).ordinal)],
});

export const isundefined = builtin({
  forms: ['tf = isundefined(c)'],
  summary: 'True for each entry that is in no category.',
  example: "isundefined(categorical({'S', '', 'M'}))",
  seeAlso: ['ismissing'],
  call: (args) => args.session.call('ismissing', [categoricalAt(args)]),
});

function change(
  forms: string[],
  summary: string,
  sample: string,
  make: (source: Categorical, args: Args) => Categorical,
): Builtin {
  return builtin({
    forms: forms.map((form) => `d = ${form}`),
    summary,
    example: `${SAMPLE}categories(${sample})`,
    seeAlso: ['categories', 'categorical'],
    call: (args) => [make(categoricalAt(args), args)],
  });
}

export const addcats = change(
  ['addcats(c, names)', "addcats(c, names, 'Before', name)", "addcats(c, names, 'After', name)"],
  'Adds categories that no entry has yet.',
  "addcats(c, 'XL')",
  (source, args) => {
    const placeOf = (option: string): number | undefined =>
      args.takeOption(option, (at) => source.categories.indexOf(knownAt(args, at, source)[0]));
    const [before, after] = [placeOf('Before'), placeOf('After')];
    if (source.ordinal && (before ?? after) === undefined)
      throw args.error("needs 'Before' or 'After' to place a category in an order.");
    const place = before ?? (after ?? source.categories.length) + 1;
    return source.withCategories(distinct(args, source.categories.toSpliced(place, 0, ...namesAt(args, 1))));
  },
);

export const removecats = change(
  ['removecats(c)', 'removecats(c, names)'],
  'Removes the categories that no entry has, or the named ones, whose entries become undefined.',
  "removecats(c(c ~= 'L'))",
  (source, args) => {
    const [gone, used] = [args.count > 1 ? namesAt(args, 1) : undefined, new Set(source.codes)];
    return source.withCategories(
      source.categories.filter((name, code) => (gone ? !gone.includes(name) : used.has(code))),
    );
  },
);

export const setcats = change(
  ['setcats(c, names)'],
  'Replaces the list of categories. Entries whose category is not in it become undefined.',
  "setcats(c, {'S', 'M'})",
  (source, args) => source.withCategories(distinct(args, namesAt(args, 1))),
);

export const reordercats = change(
  ['reordercats(c)', 'reordercats(c, names)', 'reordercats(c, order)'],
  'Puts the categories in another order, or else in alphabetical order. Sorting, groups and plots follow it.',
  "reordercats(c, {'S', 'M', 'L'})",
  (source, args) => {
    const old = source.categories;
    if (args.count < 2) return source.withCategories(old.toSorted());
    const numbered = className(args.peek(1)) === 'double';
    const names = numbered ? Array.from(args.real(1).re, (place) => old[place - 1]) : knownAt(args, 1, source);
    if (names.length === old.length && new Set(names.filter(Boolean)).size === old.length)
      return source.withCategories(names);
    throw args.error('needs each category once.', `They are ${someOf(old)}.`);
  },
);

export const renamecats = change(
  ['renamecats(c, names)', 'renamecats(c, old, new)'],
  'Gives all the categories, or some, new names.',
  "renamecats(c, 'S', 'small')",
  (source, args) => {
    const olds = args.count > 2 ? knownAt(args, 1, source) : source.categories;
    const news = namesAt(args, args.count > 2 ? 2 : 1);
    if (news.length !== olds.length)
      throw args.error(
        `was given ${counted(news.length, 'name')} for ${counted(olds.length, 'category', 'categories')}.`,
      );
    const names = source.categories.map((name) => news[olds.indexOf(name)] ?? name);
    return new Categorical(source.shape, source.codes, distinct(args, names), source.ordinal);
  },
);

export const mergecats = change(
  ['mergecats(c, names)', 'mergecats(c, names, new)'],
  'Makes one category of several, under the first name or a new one.',
  "mergecats(c, {'M', 'L'}, 'big')",
  (source, args) => {
    const olds = knownAt(args, 1, source);
    const [merged] = args.count > 2 ? namesAt(args, 2) : olds;
    const names = source.categories.map((name) => (olds.includes(name) ? merged : name));
    const all = new Dictionary();
    const places = all.codesOf(names);
    if (source.ordinal && places.some((place, k) => place < places[k - 1]))
      throw args.error('can merge only neighbours in an order.');
    return new Categorical(source.shape, takeCodes(places, source.codes), all.texts, source.ordinal);
  },
);
