// Making tables, and turning them into other values.
import { zeros } from '../../core/array/dense';
import { checkedCount, checkedItems, elementCount } from '../../core/array/shape';
import { everything, stepping } from '../../core/array/subscript';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { select } from '../../language/indexing/read';
import { cellArray, EMPTY, numeric, struct, structArray, text, truth } from '../../language/values/construct';
import { isEncoded } from '../../language/values/encoded';
import { isNumeric, type Value } from '../../language/values/value';
import { Categorical } from '../categorical/value';
import { Datetime } from '../datetime/value';
import { Duration } from '../duration/value';
import { stringsOf } from '../strings/value';
import { tableAt } from './arguments';
import { asColumn, distinctNames, takeRows } from './columns';
import { namesIn } from './properties';
import { typeIndex } from './subscripts';
import { Table } from './value';
import { stackedItems } from './write';

const isName = (source: string): boolean => /^[A-Za-z]\w*$/.test(source);

/** Takes the options for names off the arguments, and gives the function that makes the table. */
function naming(
  args: Args,
): (names: readonly string[], columns: readonly Value[], height: number, rows?: readonly string[]) => Table {
  const [given, givenRows] = ['VariableNames', 'RowNames'].map((option) =>
    // Text may be data here, so of the short forms only the singular is taken.
    [option, option.slice(0, -1)]
      .map((word) => args.takeOption(word, (at) => namesIn(args.value(at), option)))
      .find(Boolean),
  );
  return (names, columns, height, rows) => {
    if (given && given.length !== columns.length)
      throw args.error(`was given ${counted(given.length, 'name')} for ${counted(columns.length, 'variable')}.`);
    const made = new Table(given ?? distinctNames(names), columns, height);
    return made.withRowNames(givenRows?.length ? givenRows : rows);
  };
}

const numbered = (stem: string, count: number): string[] => Array.from({ length: count }, (_, k) => `${stem}${k + 1}`);

const BLANKS: Readonly<Record<string, (height: number) => Value>> = {
  double: (height) => numeric(zeros([height, 1])),
  logical: (height) => numeric(zeros([height, 1]), 'logical'),
  doublenan: (height) => takeRows(numeric(zeros([0, 1])), noRows(height)),
  string: (height) => takeRows(stringsOf([]), noRows(height)),
  categorical: (height) => new Categorical([height, 1], noRows(height), []),
  datetime: (height) => new Datetime([height, 1], new Float64Array(height).fill(NaN)),
  duration: (height) => new Duration([height, 1], new Float64Array(height)),
  cell: (height) => cellArray([height, 1], new Array(checkedItems([height, 1])).fill(EMPTY)),
  cellstr: (height) => cellArray([height, 1], new Array(checkedItems([height, 1])).fill(text(''))),
};

const noRows = (height: number): Int32Array => new Int32Array(height).fill(-1);

function preallocated(args: Args): { columns: Value[]; height: number } {
  args.text(0);
  const types = args.takeOption('VariableTypes', (at) => namesIn(args.value(at), 'VariableTypes'));
  const size = args.real(1).re;
  if (size.length !== 2 || !size.every((length) => Number.isInteger(length) && length >= 0))
    throw args.error("needs [rows variables] after 'Size'.");
  if (types?.length !== size[1])
    throw args.error(`needs 'VariableTypes' with one class for each of the ${size[1]} variables.`);
  checkedCount([size[0], Math.max(size[1], 1)]);
  const columns = types.map((type) => {
    if (Object.hasOwn(BLANKS, type.toLowerCase())) return BLANKS[type.toLowerCase()](size[0]);
    throw args.error(`has no variable type '${type}'.`, `Choose from ${Object.keys(BLANKS).join(', ')}.`);
  });
  return { columns, height: size[0] };
}

export const table = builtin({
  forms: [
    'T = table(x, y, …)',
    "T = table(…, 'VariableNames', names, 'RowNames', names)",
    "T = table('Size', [m n], 'VariableTypes', types)",
  ],
  summary: 'Puts columns of any kinds side by side under their names. T.x is a column, and T(rows, :) picks rows.',
  example: "shop = {'North'; 'South'};\ncups = [12; 9];\nT = table(shop, cups)",
  seeAlso: ['array2table', 'groupsummary', 'sortrows'],
  anyClass: true,
  call(args) {
    const make = naming(args);
    if (args.count > 1 && args.peek(0).kind === 'char' && args.isText(0) && args.text(0).toLowerCase() === 'size') {
      const { columns, height } = preallocated(args);
      return [make(numbered('Var', columns.length), columns, height)];
    }
    const values = args.rest();
    const names = values.map((value, k) => {
      const heading = isNumeric(value) && value.shape[1] === 1 ? value.labels?.columns?.[0] : undefined;
      return isName(args.name(k)) ? args.name(k) : heading || `Var${k + 1}`;
    });
    const columns = values.map((value, k) => asColumn(value, names[k]));
    const height = columns[0]?.shape[0] ?? 0;
    const misfit = columns.findIndex(({ shape }) => shape[0] !== height);
    if (misfit < 0) return [make(names, columns, height)];
    throw args.error(
      `needs as many rows in each variable, but was given ${args.describe(0)} and ${args.describe(misfit)}.`,
      columns.some(({ shape }) => shape[0] === 1 && shape[1] > 1) ? "Turn a row into a column with '." : undefined,
    );
  },
});

function columnsOf(args: Args): { source: Value; columns: Value[]; names: string[] } {
  if (args.peek(0).shape.length > 2) throw args.mismatch(0, 'a matrix');
  const source = args.value(0);
  const array = asColumn(source, 'made of it');
  const [height, width] = array.shape;
  checkedItems([width, 1]);
  const headings = isNumeric(source) ? source.labels?.columns : undefined;
  return {
    source,
    columns: Array.from({ length: width }, (_, j) => select(array, [everything(height), stepping(j, 1)])),
    names: numbered(isName(args.name(0)) ? args.name(0) : 'Var', width).map((name, j) => headings?.[j] || name),
  };
}

export const array2table = builtin({
  forms: ['T = array2table(A)', "T = array2table(A, 'VariableNames', names, 'RowNames', names)"],
  summary: 'A table with one variable for each column of a matrix. Headings become its names.',
  example: "array2table(magic(3), 'VariableNames', {'x', 'y', 'z'})",
  seeAlso: ['table2array', 'table'],
  anyClass: true,
  call(args) {
    const make = naming(args);
    const { source, columns, names } = columnsOf(args);
    const rows = isNumeric(source) ? source.labels?.rows?.map((name, k) => name || `Row${k + 1}`) : undefined;
    return [make(names, columns, columns[0]?.shape[0] ?? source.shape[0], rows && distinctNames(rows))];
  },
});

export const cell2table = builtin({
  forms: ['T = cell2table(C)', "T = cell2table(C, 'VariableNames', names)"],
  summary: 'A table with one variable for each column of a cell array.',
  example: "cell2table({'North', 12; 'South', 9}, 'VariableNames', {'shop', 'cups'})",
  seeAlso: ['table2cell', 'table'],
  call(args) {
    const make = naming(args);
    if (args.peek(0).kind !== 'cell') throw args.mismatch(0, 'a cell array');
    const { source, columns, names } = columnsOf(args);
    const stacked = columns.map((column) => (column.kind === 'cell' ? stackedItems(column.items) : column));
    return [make(names, stacked, source.shape[0])];
  },
});

export const struct2table = builtin({
  forms: ['T = struct2table(S)', "T = struct2table(S, 'AsArray', true)"],
  summary: 'A table with one variable for each field: a row for each element, or from a single struct its columns.',
  example: "struct2table(struct('shop', {'North', 'South'}, 'cups', {12, 9}))",
  seeAlso: ['table2struct', 'table'],
  call(args) {
    const make = naming(args);
    const asArray = args.takeOption('AsArray', (at) => args.number(at));
    const source = args.value(0);
    if (source.kind !== 'struct') throw args.mismatch(0, 'a struct');
    const whole = elementCount(source.shape) === 1 && !asArray;
    const columns = Array.from(source.fields, ([name, items]) =>
      whole ? asColumn(items[0], name) : stackedItems(items),
    );
    const height = columns[0]?.shape[0] ?? 0;
    if (columns.some(({ shape }) => shape[0] !== height))
      throw args.error('needs as many rows in each field.', "For a table of one row add 'AsArray', true.");
    return [make([...source.fields.keys()], columns, height)];
  },
});

export const table2array = builtin({
  forms: ['A = table2array(T)'],
  summary: "A table's variables side by side in one array, as T{:, :} gives. Numbers keep the names as headings.",
  example: 'x = [1; 2];\ny = [3; 4];\ntable2array(table(x, y))',
  seeAlso: ['array2table', 'vartype'],
  call: (args) => [tableAt(args, 0).contents('table2array')],
});

/** A variable as one value for each row. */
function itemsOf(column: Value): readonly Value[] {
  const [height, width] = column.shape;
  checkedItems([height, 1]);
  if (column.kind === 'cell' && width === 1) return column.items;
  return Array.from({ length: height }, (_, row) =>
    isEncoded(column) ? takeRows(column, Int32Array.of(row)) : select(column, [stepping(row, 1), everything(width)]),
  );
}

export const table2cell = builtin({
  forms: ['C = table2cell(T)'],
  summary: 'A cell array with one cell for each row of each variable.',
  example: "table2cell(table([1; 2], {'a'; 'b'}))",
  seeAlso: ['cell2table', 'table2array'],
  call(args) {
    const { shape, columns } = tableAt(args, 0);
    checkedItems(shape);
    return [cellArray(shape, columns.flatMap(itemsOf))];
  },
});

export const table2struct = builtin({
  forms: ['S = table2struct(T)', "S = table2struct(T, 'ToScalar', true)"],
  summary: 'A struct array with an element for each row, or one struct that holds the whole columns.',
  example: "table2struct(table([1; 2], {'a'; 'b'}))",
  seeAlso: ['struct2table'],
  call(args) {
    const whole = args.takeOption('ToScalar', (at) => args.number(at));
    const { names, columns, height } = tableAt(args, 0);
    if (whole) return [struct(names.map((name, k) => [name, columns[k]]))];
    return [structArray([height, 1], new Map(names.map((name, k) => [name, itemsOf(columns[k])])))];
  },
});

export const istable = builtin({
  forms: ['tf = istable(A)'],
  summary: 'True for a table.',
  example: 'istable(table([1; 2]))',
  seeAlso: ['table', 'class'],
  lazy: true,
  call: (args) => [truth(args.raw(0) instanceof Table)],
});

export const vartype = builtin({
  forms: ['T(:, vartype(class))'],
  summary: "An index that picks a table's variables by their class, such as 'numeric', 'string' or 'datetime'.",
  example: "T = table([1; 2], {'a'; 'b'});\nT(:, vartype('numeric'))",
  seeAlso: ['table', 'table2array'],
  call: (args) => [typeIndex(args.text(0))],
});
