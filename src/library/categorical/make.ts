import { dense } from '../../core/array/dense';
import { elementCount } from '../../core/array/shape';
import { counted, UserError } from '../../core/user-error';
import { builtin } from '../../language/builtin';
import { EMPTY, numeric, truth } from '../../language/values/construct';
import { toNumeric } from '../../language/values/convert';
import { isEncoded } from '../../language/values/encoded';
import type { Value } from '../../language/values/value';
import { Dictionary, keysAsCodes, takeCodes } from '../encoded/storage';
import { groupsOf } from '../groups/grouping';
import { holdsText, toStrings } from '../strings/value';
import { namesIn } from '../table/properties';
import { Categorical, categoryName } from './value';

/** The entries as one column. Blanks around a text do not count, and a blank text is missing. */
function entriesOf(value: Value): Value {
  const source = holdsText(value) ? toStrings(value).map(categoryName) : value;
  const shape = [elementCount(source.shape), 1];
  if (isEncoded(source)) return source.withKeys(source.keys(), shape);
  const { re, im, kind } = toNumeric(source, 'categorical');
  return numeric(dense(shape, re, im), kind);
}

const shapeOf = (value: Value): readonly number[] => (value.kind === 'char' ? toStrings(value) : value).shape;

/** What `categorical(value)` gives: a category for each different value, in sorted order. */
export function categoricalOf(value: Value): Categorical {
  if (value instanceof Categorical) return value;
  const { codes, names } = groupsOf(entriesOf(value), 'categorical');
  return new Categorical(shapeOf(value), codes, names());
}

export function checkedCategories(names: readonly string[]): string[] {
  return names.map((name) => {
    const category = categoryName(name);
    if (category === undefined) throw new UserError('A category needs a name, but one is blank.');
    return category;
  });
}

export const categorical = builtin({
  forms: [
    'c = categorical(A)',
    'c = categorical(A, values)',
    'c = categorical(A, values, names)',
    "c = categorical(…, 'Ordinal', true)",
  ],
  summary: 'Turns texts or numbers into choices from a list of categories, which is sorted unless you give its values.',
  example: "sizes = categorical({'S', 'L', 'M', 'S'}, {'S', 'M', 'L'}, 'Ordinal', true);\nsizes >= 'M'",
  seeAlso: ['categories', 'countcats', 'dummyvar'],
  anyClass: true,
  call(args) {
    const ordinal = args.takeOption('Ordinal', (at) => args.number(at) !== 0);
    const source = args.count > 0 ? args.value(0) : EMPTY;
    if (args.count < 2) {
      const made = categoricalOf(source);
      return [new Categorical(made.shape, made.codes, made.categories, ordinal ?? made.ordinal)];
    }
    const values = entriesOf(args.value(1));
    const own = categoricalOf(values);
    const count = own.count;
    if (new Set(own.codes).size < count || own.codes.includes(-1))
      throw args.error('needs values that are all different, and not missing.');
    const names =
      args.count > 2 ? checkedCategories(namesIn(args.value(2), 'The names')) : (toStrings(own).texts() as string[]);
    if (names.length !== count)
      throw args.error(`was given ${counted(names.length, 'name')} for ${counted(count, 'value')}.`);
    const entries = entriesOf(source instanceof Categorical ? toStrings(source) : source);
    const [, places] = args.session.call('ismember', [entries, values], 2);
    const categories = new Dictionary();
    const codes = takeCodes(categories.codesOf(names), keysAsCodes(toNumeric(places, 'categorical').re, count));
    return [new Categorical(shapeOf(source), codes, categories.texts, ordinal)];
  },
});

export const iscategorical = builtin({
  forms: ['tf = iscategorical(A)'],
  summary: 'True for a categorical array.',
  example: 'iscategorical(categorical([1 2]))',
  seeAlso: ['categorical', 'class'],
  lazy: true,
  call: (args) => [truth(args.raw(0) instanceof Categorical)],
});
