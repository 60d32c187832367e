// Adding, removing, moving and changing a table's variables, and its first and last rows.
import { everything, stepping } from '../../core/array/subscript';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { type Builtin, builtin } from '../../language/builtin';
import { select } from '../../language/indexing/read';
import { cellArray } from '../../language/values/construct';
import { perGroup } from '../groups/apply';
import { groupingOf, withCounts } from '../groups/by-variables';
import { tableAt, takeVariables, variablesAt } from './arguments';
import { unusedName } from './columns';
import { namesIn, renamed } from './properties';
import { Table } from './value';
import { wholeVariable } from './write';

const SAMPLE = "T = table({'North'; 'South'}, [12; 9], 'VariableNames', {'shop', 'cups'});\n";

function ends(name: 'head' | 'tail'): Builtin {
  return builtin({
    forms: [`B = ${name}(A)`, `B = ${name}(A, k)`],
    summary: `The ${name === 'head' ? 'first' : 'last'} eight rows of a table or matrix, or k of them.`,
    example: `${name}(array2table(magic(12)), 3)`,
    seeAlso: [name === 'head' ? 'tail' : 'head', 'summary'],
    anyClass: true,
    call(args) {
      const source = args.value(0);
      const [height, ...others] = source.shape;
      const count = Math.min(args.count > 1 ? args.integer(1, 0) : 8, height);
      return [select(source, [stepping(name === 'head' ? 0 : height - count, count), ...others.map(everything)])];
    },
  });
}

export const head = ends('head');
export const tail = ends('tail');

/** Takes 'Before' or 'After' off the arguments, and gives the number of variables that come before that place. */
function takePlace(args: Args, table: Table): number {
  const [before, after] = ['Before', 'After'].map((option) => takeVariables(args, option, table)?.[0]);
  return before ?? (after ?? table.names.length - 1) + 1;
}

function moved(table: Table, positions: readonly number[], place: number): Table {
  const others = [...table.names.keys()].filter((at) => !positions.includes(at));
  return table.pick([...others.filter((at) => at < place), ...positions, ...others.filter((at) => at >= place)]);
}

export const addvars = builtin({
  forms: [
    'U = addvars(T, x, …)',
    "U = addvars(…, 'NewVariableNames', names)",
    "U = addvars(…, 'Before', name)",
    "U = addvars(…, 'After', name)",
  ],
  summary: 'Adds variables to a table, on the right unless told. T.name = x adds one too.',
  example: `${SAMPLE}price = [2.5; 3];\naddvars(T, price, 'After', 'shop')`,
  seeAlso: ['removevars', 'movevars'],
  anyClass: true,
  call(args) {
    const table = tableAt(args, 0);
    const place = takePlace(args, table);
    const given = args.takeOption('NewVariableNames', (at) => namesIn(args.value(at), 'NewVariableNames'));
    const values = args.rest(1);
    if (given && given.length !== values.length)
      throw args.error(`was given ${counted(given.length, 'name')} for ${counted(values.length, 'variable')}.`);
    const wider = values.reduce<Table>((result, value, k) => {
      const source = args.name(k + 1);
      const name =
        given?.[k] ??
        unusedName(/^\w+$/.test(source) ? source : `Var${result.names.length + 1}`, new Set(result.names));
      if (result.names.includes(name))
        throw args.error(`cannot add ${name}, since the table has a variable of that name.`);
      return wholeVariable(result, name, value, 'The table');
    }, table);
    return [
      moved(
        wider,
        values.map((_, k) => table.names.length + k),
        place,
      ),
    ];
  },
});

export const removevars = builtin({
  forms: ['U = removevars(T, names)'],
  summary: 'A table without some of its variables. T.name = [] removes one too.',
  example: `${SAMPLE}removevars(T, 'shop')`,
  seeAlso: ['addvars', 'vartype'],
  call(args) {
    const table = tableAt(args, 0);
    return [table.without(variablesAt(args, 1, table))];
  },
});

export const movevars = builtin({
  forms: ["U = movevars(T, names, 'Before', name)", "U = movevars(T, names, 'After', name)"],
  summary: 'Moves variables to another place in a table, or to its end.',
  example: `${SAMPLE}movevars(T, 'cups', 'Before', 1)`,
  seeAlso: ['addvars', 'renamevars'],
  call(args) {
    const table = tableAt(args, 0);
    const place = takePlace(args, table);
    return [moved(table, [...new Set(variablesAt(args, 1, table))], place)];
  },
});

export const renamevars = builtin({
  forms: ['U = renamevars(T, old, new)'],
  summary: 'Gives variables new names.',
  example: `${SAMPLE}renamevars(T, 'cups', 'sold')`,
  seeAlso: ['movevars', 'table'],
  call(args) {
    const table = tableAt(args, 0);
    const [positions, names] = [variablesAt(args, 1, table), namesIn(args.value(2), 'The new names')];
    if (names.length !== positions.length)
      throw args.error(`was given ${counted(names.length, 'name')} for ${counted(positions.length, 'variable')}.`);
    return [
      renamed(
        table,
        table.names.map((name, at) => names[positions.indexOf(at)] ?? name),
      ),
    ];
  },
});

export const convertvars = builtin({
  forms: ['U = convertvars(T, names, class)', 'U = convertvars(T, names, f)'],
  summary: "Converts variables to a class, such as 'categorical', or with a function.",
  example: `${SAMPLE}convertvars(T, 'shop', 'categorical')`,
  seeAlso: ['varfun', 'vartype'],
  call(args) {
    const table = tableAt(args, 0);
    const [positions, f] = [variablesAt(args, 1, table), args.handle(2)];
    const convert = (result: Table, at: number): Table =>
      wholeVariable(result, table.names[at], args.session.invoke(f, [table.columns[at]], 1)[0], 'The table');
    return [positions.reduce(convert, table)];
  },
});

export const varfun = builtin({
  forms: [
    'U = varfun(f, T)',
    "U = varfun(f, T, 'InputVariables', names)",
    "U = varfun(…, 'GroupingVariables', names)",
    "x = varfun(…, 'OutputFormat', 'uniform')",
  ],
  summary: 'Calls a function on each variable of a table, or on each group of its rows.',
  example: `${SAMPLE}varfun(@sum, T, 'InputVariables', @isnumeric)`,
  seeAlso: ['groupsummary', 'splitapply'],
  call(args) {
    const [f, table] = [args.handle(0), tableAt(args, 1)];
    const by = takeVariables(args, 'GroupingVariables', table, 1) ?? [];
    const inputs =
      takeVariables(args, 'InputVariables', table, 1) ?? [...table.names.keys()].filter((at) => !by.includes(at));
    const format = args.takeOption('OutputFormat', (at) => args.choice(at, ['table', 'uniform', 'cell'])) ?? 'table';
    const grouping = by.length > 0 ? groupingOf(table.pick(by), { missing: false, empty: false }, 'varfun') : undefined;
    const names = inputs.map((at) => `${f.name ?? 'Fun'}_${table.names[at]}`);
    const results = inputs.map((at) => {
      const column = table.readField(table.names[at], 'T');
      return grouping ? perGroup(args, f, [column], grouping, 1)[0] : args.session.invoke(f, [column], 1)[0];
    });
    if (format === 'cell') return [cellArray([1, results.length], results)];
    if (format === 'uniform') return args.session.call('horzcat', results);
    const start = grouping ? withCounts(grouping) : new Table([], [], 0);
    return [results.reduce<Table>((result, value, k) => wholeVariable(result, names[k], value, 'The result'), start)];
  },
});
