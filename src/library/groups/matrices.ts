// Groups as matrices: counts of their combinations, and columns for a regression.

import { zeros } from '../../core/array/dense';
import { checkedCount, elementCount, isVector, toShape } from '../../core/array/shape';
import { incompleteGamma } from '../../core/special/incomplete';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { cellArray, EMPTY, numeric, scalar, text } from '../../language/values/construct';
import { fittingLabels } from '../../language/values/labels';
import { isNumeric, type Value } from '../../language/values/value';
import { categoricalOf } from '../categorical/make';
import { keysAsCodes } from '../encoded/storage';
import { holdsText } from '../strings/value';
import { optionalTable } from '../table/arguments';
import { asColumn, flatColumns } from '../table/columns';
import { groupingTable } from './apply';
import { groupsOf } from './grouping';

/** Pearson's statistic for the independence of all the variables, and its degrees of freedom. */
function independence(counts: Float64Array, sizes: readonly number[]): [chi2: number, freedom: number] {
  const placesOf = (offset: number): number[] =>
    sizes.map((size, d) => Math.floor(offset / elementCount(sizes.slice(0, d))) % size);
  const margins = sizes.map((size) => new Float64Array(size));
  const total = counts.reduce((sum, count) => sum + count, 0);
  for (const [offset, count] of counts.entries())
    for (const [d, place] of placesOf(offset).entries()) margins[d][place] += count;
  const chi2 = counts.reduce((sum, count, offset) => {
    const expected = placesOf(offset).reduce((product, place, d) => (product * margins[d][place]) / total, total);
    return expected > 0 ? sum + (count - expected) ** 2 / expected : sum;
  }, 0);
  const used = margins.map((margin) => margin.filter(Boolean).length);
  return [chi2, elementCount(used) - 1 - used.reduce((sum, size) => sum + size - 1, 0)];
}

export const crosstab = builtin({
  forms: ['N = crosstab(x, y)', 'N = crosstab(x, y, z, …)', '[N, chi2, p, labels] = crosstab(…)'],
  summary:
    'Counts each combination of values, sorted and with headings, and tests whether the variables are independent.',
  example: "crosstab({'North'; 'South'; 'North'}, {'tea'; 'tea'; 'coffee'})",
  seeAlso: ['groupcounts', 'unstack', 'accumarray'],
  anyClass: true,
  call(args, wanted) {
    const by = optionalTable(args, 0) ?? groupingTable(args, args.rest());
    const groups = by.columns.map((column) => groupsOf(column, 'crosstab'));
    const sizes = groups.map(({ count }) => count);
    const counts = zeros(toShape([...sizes, 1, 1]));
    for (let row = 0; row < by.height; row++) {
      if (groups.every(({ codes }) => codes[row] >= 0))
        counts.re[groups.reduceRight((offset, { codes, count }) => offset * count + codes[row], 0)]++;
    }
    const names = groups.map((each) => each.names());
    const table = numeric(counts, 'double', fittingLabels(counts.shape, names[0], names[1]));
    if (wanted < 2) return [table];
    const [chi2, freedom] = independence(counts.re, sizes);
    const height = Math.max(0, ...sizes);
    const labels = names.flatMap((list) =>
      Array.from({ length: height }, (_, k) => (k < list.length ? text(list[k]) : EMPTY)),
    );
    const figures = freedom > 0 ? [chi2, incompleteGamma(chi2 / 2, freedom / 2)[1]] : [NaN, NaN];
    return [table, ...figures.map((x) => scalar(x)), cellArray([height, names.length], labels)];
  },
});

/** Numbers are their own categories 1, 2, …, whether or not each occurs. */
function levelsOf(args: Args, column: Value): { codes: Int32Array; categories: readonly string[] } {
  if (column.kind !== 'double') return categoricalOf(column);
  const count = column.re.reduce((most, x) => Math.max(most, x || 0), 0);
  if (column.im || column.re.some((x) => x < 1 || x % 1 > 0 || x === Infinity))
    throw args.error(
      'needs categories, or whole numbers from 1 up.',
      'categorical(x) makes a category of each different value.',
    );
  checkedCount([column.re.length + 16, count]);
  return { codes: keysAsCodes(column.re, count), categories: Array.from({ length: count }, (_, k) => String(k + 1)) };
}

export const dummyvar = builtin({
  forms: ['D = dummyvar(c)', 'D = dummyvar({c1, c2, …})'],
  summary:
    'A column of 0 and 1 for each category, with its name as heading, for a regression. A missing value gives NaN.',
  example: "D = dummyvar(categorical({'North'; 'South'; 'North'}));\nmeans = D \\ [12; 9; 14]",
  seeAlso: ['categorical', 'mldivide', 'findgroups'],
  anyClass: true,
  call(args) {
    const source = args.value(0);
    const several = source.kind === 'cell' && !holdsText(source);
    const variables =
      optionalTable(args, 0)?.columns ??
      (several
        ? source.items
        : isVector(source.shape)
          ? [source]
          : flatColumns({ names: ['x'], columns: [asColumn(source, 'to code')] }).columns);
    const { columns, height } = groupingTable(args, variables);
    const parts = columns.map((column) => levelsOf(args, column));
    const headings = parts.flatMap(({ categories }) => categories);
    const result = zeros([height, headings.length]);
    let start = 0;
    for (const { codes, categories } of parts) {
      for (let row = 0; row < height; row++) {
        if (codes[row] >= 0) result.re[row + height * (start + codes[row])] = 1;
        else for (let j = 0; j < categories.length; j++) result.re[row + height * (start + j)] = NaN;
      }
      start += categories.length;
    }
    return [
      numeric(
        result,
        'double',
        columns.every(isNumeric) ? undefined : fittingLabels(result.shape, undefined, headings),
      ),
    ];
  },
});
