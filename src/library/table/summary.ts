import { columnOf, rowOf } from '../../core/array/dense';
import { elementCount, shapeText } from '../../core/array/shape';
import { counted } from '../../core/user-error';
import { builtin } from '../../language/builtin';
import { entryLine } from '../../language/display/encoded';
import { numeric, scalar, struct, text } from '../../language/values/construct';
import { isEncoded } from '../../language/values/encoded';
import { className, isNumeric, type Value } from '../../language/values/value';
import { categoricalOf } from '../categorical/make';
import { missingMask } from '../encoded/missing';
import { groupSizes } from '../groups/grouping';
import { appliesTo, STATISTICS, summarized } from '../groups/statistics';
import { shortNumber } from '../strings/value';
import { textCells } from '../text/lines';
import { asColumn, columnType, flatColumns } from './columns';
import { Table } from './value';

const FIGURES = {
  Min: STATISTICS.min,
  Median: STATISTICS.median,
  Mean: STATISTICS.mean,
  Max: STATISTICS.max,
  Std: STATISTICS.std,
};
const MOST_LISTED = 6;

/** What there is to say of a column, as fields and in words. */
interface Facts {
  readonly fields: [string, Value][];
  readonly words: string;
}

function figuresOf(column: Value, name: string): Facts {
  const whole = { codes: new Int32Array(column.shape[0]), count: 1 };
  const fields = Object.entries(FIGURES)
    .filter(([, statistic]) => appliesTo(statistic, column))
    .map(([field, statistic]): [string, Value] => [field, summarized(column, name, whole, statistic)]);
  const spelled = (value: Value): string =>
    isEncoded(value) ? entryLine(value, 0) : isNumeric(value) ? shortNumber(value.re[0]) : '';
  const said = columnType(column) === 'date' ? fields.filter(([field]) => !/Mean|Std/.test(field)) : fields;
  return { fields, words: said.map(([field, value]) => `${field.toLowerCase()} ${spelled(value)}`).join(', ') };
}

function countsOf(column: Value): Facts {
  const { codes, categories } = categoricalOf(column);
  const counts = groupSizes({ codes, count: categories.length });
  const commonest = [...counts.keys()].sort((a, b) => counts[b] - counts[a]).slice(0, MOST_LISTED);
  const listed = (categories.length > MOST_LISTED ? commonest : [...counts.keys()]).map(
    (k) => `${categories[k].replace(/\s+/g, ' ').slice(0, 40)} (${counts[k]})`,
  );
  return {
    fields: [
      ['Categories', textCells([categories.length, 1], categories)],
      ['Counts', numeric(columnOf(counts))],
    ],
    words:
      categories.length > MOST_LISTED
        ? `${counted(categories.length, 'different value')}: ${listed.slice(0, 3).join(', ')}, …`
        : listed.join(', '),
  };
}

function factsOf(column: Value, name: string): Facts {
  const type = columnType(column);
  if (type === 'text' || type === 'category') return countsOf(column);
  if (type === 'other' || (isNumeric(column) && column.im)) return { fields: [], words: '' };
  if (!isNumeric(column) || type !== 'logical') return figuresOf(column, name);
  const trues = column.re.reduce((total, x) => total + x, 0);
  const falses = column.re.length - trues;
  return {
    fields: [
      ['True', scalar(trues)],
      ['False', scalar(falses)],
    ],
    words: `true (${trues}), false (${falses})`,
  };
}

export const summary = builtin({
  forms: ['summary(T)', 's = summary(T)'],
  summary:
    'Describes each variable of a table, or each column: its range and centre or its commonest values, and how many are missing.',
  example: "summary(table({'North'; 'South'; 'North'}, [12; 9; NaN], 'VariableNames', {'shop', 'cups'}))",
  seeAlso: ['head', 'groupsummary', 'groupcounts'],
  anyClass: true,
  call(args, wanted) {
    const source = args.value(0);
    const title = /^\w+$/.test(args.name(0)) ? args.name(0) : 'Var';
    const lying = !(source instanceof Table) && source.shape[0] === 1 && source.kind !== 'char';
    const array = (): Value => asColumn(lying ? args.session.call('transpose', [source])[0] : source, title);
    const flat = flatColumns(source instanceof Table ? source : { names: [title], columns: [array()] });
    const headings = isNumeric(source) && !lying ? source.labels?.columns : undefined;
    const described = flat.columns.map((column, k) => {
      const name = headings?.[k] || flat.names[k];
      const missing = column.kind === 'struct' ? 0 : missingMask(column, 'summary').reduce((total, x) => total + x, 0);
      return { name, column, missing, ...factsOf(column, name) };
    });
    if (wanted > 0) {
      const structs = described.map(({ name, column, missing, fields }): [string, Value] => [
        name,
        struct([
          ['Size', numeric(rowOf(column.shape))],
          ['Type', text(className(column))],
          ['NumMissing', scalar(missing)],
          ...fields,
        ]),
      ]);
      return [source instanceof Table || structs.length !== 1 ? struct(structs) : structs[0][1]];
    }
    const widest = (texts: string[]): number => texts.reduce((most, { length }) => Math.max(most, length), 0);
    const widths = [widest(described.map(({ name }) => name)), widest(flat.columns.map(className))];
    const lines = described.map(({ name, column, missing, words }) => {
      const all = missing === elementCount(column.shape);
      const said = [all ? '' : words, missing > 0 ? `${missing} missing` : ''].filter(Boolean).join('; ');
      return `  ${name.padEnd(widths[0])}   ${className(column).padEnd(widths[1])}   ${said}`.trimEnd();
    });
    args.session.print(`${shapeText(source.shape)} ${className(source)}\n\n${lines.join('\n')}\n`);
    return [];
  },
});
