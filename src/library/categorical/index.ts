import { dense } from '../../core/array/dense';
import { type Family, forEachName, type Overload } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';
import { asText, compare, comparisons, extremes, shared } from '../encoded/overloads';
import { toStrings } from '../strings/value';
import { textCells } from '../text/lines';
import * as categories from './categories';
import { categorical, iscategorical } from './make';
import { Categorical } from './value';

function ifOrdinal(overload: Overload): Overload {
  return (args, wanted) => {
    const position = args.rest().findIndex((value) => value instanceof Categorical && !value.ordinal);
    if (position < 0) return overload(args, wanted);
    throw args.error(
      `needs categories that have an order, but those of ${args.name(position)} have none.`,
      "Give them one: categorical(x, {'low', 'high'}, 'Ordinal', true).",
    );
  };
}

const overloads: Record<string, Overload> = {
  ...shared,
  ...asText,
  ...Object.fromEntries(
    Object.entries({ ...comparisons, ...extremes }).map(([name, overload]) => [name, ifOrdinal(overload)]),
  ),
  ...forEachName('eq ne', compare),
  ...forEachName('strcmp strcmpi strncmp strncmpi contains startsWith endsWith matches', (args) =>
    args.session.call(
      args.functionName,
      args.rest().map((value) => (value instanceof Categorical ? toStrings(value) : value)),
    ),
  ),
  double(args) {
    const source = args.raw(0);
    return source instanceof Categorical ? [numeric(dense(source.shape, source.keys()))] : undefined;
  },
  histcounts(args) {
    const source = args.raw(0);
    if (!(source instanceof Categorical)) return undefined;
    const row = new Categorical([1, source.count], source.codes, source.categories);
    return [...args.session.call('countcats', [row, scalar(2)]), textCells([1, row.categories.length], row.categories)];
  },
};

export const family: Family = {
  sections: { Categories: { categorical, iscategorical, ...categories } },
  overloads: { categorical: overloads },
};
