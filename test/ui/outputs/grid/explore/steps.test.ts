// The code that the grid's menus write is run, and its result compared with what the step promises.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textLiteral } from '../../../../../src/formats/literals';
import * as across from '../../../../../src/ui/outputs/grid/explore/column-steps';
import * as down from '../../../../../src/ui/outputs/grid/explore/row-steps';
import { freshNames } from '../../../../../src/ui/outputs/grid/explore/source';
import { factsOf } from '../../../../../src/worker/values/explore/columns';
import { sheetOf } from '../../../../../src/worker/values/sheet';
import { plain } from '../../../../support/plain';
import { lastCell } from '../../../../support/run';

// Where nothing is missing, y is 1 + 2x, and 10 more in the South.
const TABLE = `id = (1:7)'; x = [3; 1; NaN; 2; 5; 4; 6]; y = [7; 13; 8; 5; 21; NaN; 13];
shop = [string({'North'; 'South'; 'Quay'; 'North'; 'South'}); missing; 'North'];
sold = datetime(2024, 1, [30; 31; 32; 33; 34; 61; 29]); wait = seconds(10 * id); paid = id > 4;
kind = categorical(shop); code = {'a'; 'b'; 'a'; 'c'; 'b'; 'a'; 'a'};
T = table(id, x, y, shop, sold, wait, paid, kind, code)`;
const MATRICES = { headed: `${TABLE}; T = T{:, 1:3}`, bare: `${TABLE}; T = [id x y]` };

/** Runs the code that `write` gives for T, which `setup` shows last. */
async function stepped(setup, write) {
  const { value } = (await lastCell(setup)).outputs.at(-1);
  const sheet = sheetOf(value);
  const columns = factsOf(value, sheet);
  const source = { name: 'T', isTable: sheet.content === 'table', columns, fresh: freshNames([setup]) };
  const [id, x, y, shop, sold, wait, paid, kind, code] = columns;
  const written = write(source, { id, x, y, shop, sold, wait, paid, kind, code });
  const { variables, warnings, outputs } = await lastCell(`${setup};\n%%\n${written}`);
  expect(warnings).toEqual([]);
  return { ...Object.fromEntries(Object.entries(variables).map(([name, v]) => [name, plain(v)])), outputs, written };
}

const near = (numbers) => numbers.map((x) => expect.closeTo(x, 9));
const day = (month, date) => Date.UTC(2024, month - 1, date);

const ROW_STEPS = [
  ['ascending', (T, { x }) => down.sortCode(T, x, false), [2, 4, 1, 6, 5, 7, 3]],
  ['descending, with missing values last', (T, { x }) => down.sortCode(T, x, true), [7, 5, 6, 1, 4, 2, 3]],
  ['descending', (T, { id }) => down.sortCode(T, id, true), [7, 6, 5, 4, 3, 2, 1]],
  ['between limits', (T, { x }) => down.filterCode(T, x, { from: 2, to: 4 }), [1, 4, 6]],
  ['above a limit or missing', (T, { x }) => down.filterCode(T, x, { from: 5, missing: true }), [3, 5, 7]],
  ['where x is there', (T, { x }) => down.dropMissingCode(T, x), [1, 2, 4, 5, 6, 7]],
  ['where all is there', (T) => down.dropMissingCode(T), [1, 2, 4, 5, 7]],
];

test.each([
  ...ROW_STEPS,
  ['one text', (T, { shop }) => down.filterCode(T, shop, { values: ['South'] }), [2, 5]],
  ['two categories', (T, { kind }) => down.filterCode(T, kind, { values: ['South', 'Quay'] }), [2, 3, 5]],
  ['a text in cells', (T, { code }) => down.filterCode(T, code, { values: ['b'] }), [2, 5]],
  ['part of a category', (T, { kind }) => down.filterCode(T, kind, { containing: 'qU', missing: true }), [3, 6]],
  ['false', (T, { paid }) => down.filterCode(T, paid, { values: ['false'] }), [1, 2, 3, 4]],
  ['dates', (T, { sold }) => down.filterCode(T, sold, { from: day(1, 31), to: day(2, 2) + 1000 }), [2, 3, 4]],
  ['durations', (T, { wait }) => down.filterCode(T, wait, { to: 20_000 }), [1, 2]],
])('the rows of a table: %s', async (_, write, ids) => {
  const { sorted, filtered, complete } = await stepped(TABLE, write);
  expect((sorted ?? filtered ?? complete).id).toEqual(ids);
});

test.each(Object.entries(MATRICES))('a %s matrix takes the same steps', async (_, setup) => {
  for (const [, write, ids] of ROW_STEPS) {
    const { sorted, filtered, complete } = await stepped(setup, write);
    expect((sorted ?? filtered ?? complete).slice(0, -2 * ids.length)).toEqual(ids);
  }
  const { groups } = await stepped(setup, (T, { id, x }) => down.groupCode(T, { by: x, methods: ['sum'], of: [id] }));
  expect(Object.values(groups).at(-1)).toEqual([2, 4, 1, 6, 5, 7, 3]);
  const fit = await stepped(setup, (T, { id, x }) => across.fitCode(T, x, [id]));
  expect(fit.coefficients).toEqual(near([3.5 - (99 / 161) * (25 / 6), 99 / 161]));
  const { explained } = await stepped(setup, (T, { id, x }) => across.componentsCode(T, [id, x], true));
  expect(explained[0] / 50 - 1).toBeCloseTo(Math.sqrt(fit.rSquared[0]), 9);
});

test('groups by a text or by month, or only counts', async () => {
  const grouped = (grouping) => stepped(TABLE, (T, columns) => down.groupCode(T, grouping(columns)));
  const { groups } = await grouped(({ shop, y }) => ({ by: shop, methods: ['min', 'max'], of: [y] }));
  expect(groups).toMatchObject({ shop: ['North', 'Quay', 'South', null], max_y: [13, 8, 21, NaN] });
  const { counts } = await grouped(({ sold }) => ({ by: sold, period: 'month', methods: ['mean'], of: [] }));
  expect(counts).toMatchObject({ month_sold: ['Jan-2024', 'Feb-2024', 'Mar-2024'], GroupCount: [3, 3, 1] });
});

test.each(['shop', 'kind'])('a fit on a number and %s finds the rule, without the incomplete rows', async (name) => {
  const { coefficients, rSquared } = await stepped(TABLE, (T, c) => across.fitCode(T, c.y, [c.x, c[name]]));
  expect([...coefficients, ...rSquared]).toEqual(near([1, 2, 10, 1]));
});

test('a matrix, and correlations over the complete rows', async () => {
  expect((await stepped(TABLE, (T, { id, paid }) => across.matrixCode(T, [id, paid]))).X.slice(6, 8)).toEqual([7, 0]);
  // Over the six rows with an x, the sums of products about the means are 161/6, 35/2 and 33/2.
  const { correlations } = await stepped(TABLE, (T, { id, x }) => across.correlationCode(T, [id, x]));
  expect(correlations[1]).toBeCloseTo(33 / 2 / Math.sqrt((35 / 2) * (161 / 6)), 9);
});

test.each([
  ['x', ['', 'id', 'id shop', 'sold', 'sold kind', 'wait', 'shop', 'paid', 'code']],
  ...['shop', 'sold', 'wait', 'paid', 'kind', 'code'].map((name) => [name, ['']]),
])('%s can be plotted', async (name, partners) => {
  for (const names of partners) {
    const write = (T, c) => across.plotCode(T, c[name], ...names.split(' ').map((other) => c[other]));
    const { outputs, written } = await stepped(TABLE, write);
    expect(
      outputs.filter(({ kind }) => kind === 'exhibit'),
      written,
    ).toHaveLength(1);
  }
});

test('a step takes no name that the notebook uses', async () => {
  const { written } = await stepped(`sorted = 1; sorted2 = 2; ${TABLE}`, (T, { x }) => down.sortCode(T, x, false));
  expect(written).toBe("sorted3 = sortrows(T, 'x')");
});

test('headings and values stay text, whatever they hold', async () => {
  const pieces = fc.constantFrom(...`' " ’ \n \r \t \u2028 % %% ... \\ ) ; : é 😀 a`.split(' '), ' ', "');error('ran");
  const texts = fc.array(pieces, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));
  const coded = (text) => `char([${Array.from(text, (character) => character.codePointAt(0)).join(' ')}])`;
  const property = fc.asyncProperty(texts, texts, async (heading, value) => {
    const setup = `T = table([1; 2; 3], string({'?'; ${coded(value)}; '!'}), 'VariableNames', {'id', ${coded(heading)}})`;
    const { filtered, sorted, counts, same } = await stepped(setup, (T, { x: column }) =>
      [
        down.filterCode(T, column, { values: [value] }),
        down.sortCode(T, column, true),
        down.groupCode(T, { by: column, methods: [], of: [] }),
        `same = ${textLiteral(value)};`,
      ].join('\n'),
    );
    expect([filtered, same]).toEqual([{ id: [2], [heading]: [value] }, value]);
    expect([sorted[heading], counts.GroupCount]).toEqual([['?', value, '!'].sort().reverse(), [1, 1, 1]]);
  });
  await fc.assert(property, { seed: 1, numRuns: 40, examples: [[':', ':']] });
});
