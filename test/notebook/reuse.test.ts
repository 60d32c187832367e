import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reportCell } from '../../src/cli/report';
import { Interrupted, onCheckpoint } from '../../src/core/interrupt';
import { withControl } from '../../src/formats/notebook/controls';
import { library } from '../../src/library';
import { Runner } from '../../src/notebook/runner';

const attachment = (name, text) => ({ id: `${name} ${text}`, name, content: new Blob([text]) });

/** A notebook whose cells are named by their keys. Each update gives the names of the cells that ran. */
function notebook() {
  let ran = [];
  const runner = new Runner({ library, observer: { started: (id) => ran.push(id) } });
  const update = async (cells, attachments = []) => {
    ran = [];
    await runner.update(
      Object.entries(cells).map(([id, cell]) => (typeof cell === 'string' ? { id, source: cell } : { id, ...cell })),
      attachments,
    );
    return ran;
  };
  return { runner, update, report: (id) => reportCell(runner.resultOf(id), (other) => other) };
}

test('an edit runs exactly the cells that depend on it', async () => {
  const { update, report } = notebook();
  const cells = { a: 'a = 1;', b: 'b = 2;', c: 'c = a + 1;', d: 'd = b + 1;', e: 'e = c * d;' };
  expect(await update(cells)).toEqual(['a', 'b', 'c', 'd', 'e']);
  expect(await update(cells)).toEqual([]);
  expect(await update({ ...cells, a: 'a = 4;' })).toEqual(['a', 'c', 'e']);
  expect(report('e').variables.e.re).toEqual([15]);
});

test('a value that comes out the same runs nothing below it', async () => {
  const { update } = notebook();
  await update({ a: 'a = [1 2];', b: 'b = a * 2;' });
  expect(await update({ a: 'a = [2 4] / 2;', b: 'b = a * 2;' })).toEqual(['a']);
});

test('a cell sees the variables as the cells above left them, however often it runs', async () => {
  const { update, report } = notebook();
  await update({ a: 'v = [1 1]; v(1) = 1;', b: 'v(2) = v(2) + 1;' });
  await update({ a: 'v = [1 1]; v(1) = 1;', b: { source: 'v(2) = v(2) + 1;', revision: 1 } });
  expect(report('a').variables.v.re).toEqual([1, 1]);
  expect(report('b').variables.v.re).toEqual([1, 2]);
});

test('deleting a cell takes its effects away', async () => {
  const { update, report } = notebook();
  await update({ a: 'x = 1;', b: 'x = 2;', c: 'y = x;' });
  expect(await update({ a: 'x = 1;', c: 'y = x;' })).toEqual(['c']);
  expect(report('c').variables.y.re).toEqual([1]);
});

test('a failed cell writes nothing; its readers wait for it and the others run on', async () => {
  const { update, report } = notebook();
  await update({ a: 'x = 1;', b: 'x = 2; oops', c: 'y = x', d: 'z = y', e: 'w = 5;' });
  expect(report('b').variables).toEqual({});
  for (const id of ['c', 'd'])
    expect(report(id)).toMatchObject({ output: '', error: { message: expect.stringMatching(/waits for cell b/) } });
  expect(report('e').variables.w.re).toEqual([5]);
});

test('a stopped cell writes nothing, and try cannot catch Stop', async () => {
  const { runner, update } = notebook();
  let checkpoints = 0;
  onCheckpoint(() => {
    if (++checkpoints === 20) throw new Interrupted();
  });
  await update({ a: 'x = 0; while true, try, x = x + 1; catch, end; end', b: 'x' }).finally(() =>
    onCheckpoint(() => {}),
  );
  expect(['a', 'b'].map((id) => runner.resultOf(id).status)).toEqual(['stopped', 'waiting']);
});

test('a cell that lacks its file runs when the file arrives, and again when it changes', async () => {
  const { update, report } = notebook();
  const cells = { a: "X = readmatrix('x.csv');", b: 'y = 1;' };
  await update(cells);
  expect(report('a').error.message).toMatch(/no file named x\.csv/);
  expect(await update(cells, [attachment('x.csv', '1,2')])).toEqual(['a']);
  expect(await update(cells, [attachment('x.csv', '3,4'), attachment('y.csv', '0')])).toEqual(['a']);
  expect(report('a').variables.X.re).toEqual([3, 4]);
});

test('a function is known above its cell, and editing it runs its callers', async () => {
  const { update, report } = notebook();
  const cells = { a: 'y = f(2);', b: 'z = 1;' };
  await update({ ...cells, f: 'function y = f(x)\n  y = x + 1;\nend' });
  expect(await update({ ...cells, f: 'function y = f(x)\n  y = x * 5;\nend' })).toEqual(['a', 'f']);
  expect(report('a').variables.y.re).toEqual([10]);
});

const SOURCES = [
  'a = 1',
  'a = [1 2 3]',
  'b = a * 2',
  'a(2) = 7',
  'a(end+1) = numel(a)',
  'c = b + a',
  'b = 5; a = b',
  'a = a + 1',
  'clear a',
  'clear',
  'who',
  "k = exist('b')",
  'a + 1',
  'ans * 2',
  'oops',
  'b = 3; oops',
  'c = (',
  'try, d = b; catch, d = 0; end',
  'if numel(a) > 1, b = 9; end',
  'a = rand',
  'b = randn(1, 2)',
  'rng(4)',
  'format long',
  'format short',
  'pi',
  'sum = [4 5]',
  'sum(2)',
  'h = @(x) x + a',
  'h(1)',
  's.v = a',
  's.w = 2',
  's',
  'function y = f(x)\n  y = x + 1;\nend',
  'function y = f(x)\n  y = g(x) * 2;\nend',
  'function y = g(x)\n  y = x(2);\nend',
  'function y = f(x)\n  y = (;\nend',
  'c = f(a)',
  'f = 3',
  'function n = count()\n  persistent k\n  k = [k 1]; n = numel(k);\nend',
  'n = count()',
  'global z\nz = [z 1]',
  'z',
  'clear all',
  "writematrix(a, 'x.csv')",
  "a = readmatrix('x.csv')",
  'warning off',
  "warning('careful')",
  'lastwarn',
  'a = slider(0, 9, 2, 1)',
];

/** Each pool is small, so that its lines meet each other often. `first` is the cell that a notebook starts with. */
const POOLS = [
  { name: 'variables and functions', first: 'a = [3 4]; b = 1;', sources: SOURCES, runs: 200 },
  {
    name: 'code in text',
    first: "a = 1; name = 'a';",
    sources: [
      'a = 2',
      "name = 'b'",
      "eval([name ' = a + 1'])",
      'c = eval(name)',
      "eval('a = 7; oops', 'b = 0')",
      "eval('b = 5; oops')",
      "t = evalc('a')",
      "c = str2num('[1 f(2)]')",
      "h = str2func('@(x) f(x) + 1'); h(a)",
      "eval(['clear ' name])",
      "assignin('base', name, 9)",
      'function y = f(x)\n  y = x + 1;\nend',
      "function y = f(x)\n  y = x + evalin('base', 'a');\nend",
      '[a b]',
    ],
    runs: 40,
  },
  {
    name: 'maps and values that change in place',
    first: "m = containers.Map('k', 1); d = dictionary(1, 2); x = zeros(1, 20, 'int8'); x(1) = 1; d(2) = 3;",
    sources: [
      "m = containers.Map('k', 5)",
      "m('k') = m('k') + 1",
      "m('new') = m.Count",
      "m('k') = 0; oops",
      "remove(m, 'k');",
      'n = m;',
      "n('k') = 10;",
      'keys(m), values(m)',
      "h = @() m('k');",
      'h()',
      'd(1) = d(1) + 1',
      'd(7) = 1; oops',
      'x(1) += 1; x(2) = x(1)',
      'x(1) = 9; oops',
      'x, d',
    ],
    runs: 40,
  },
  {
    name: 'open files',
    first: "f = fopen('x.csv', 'a+'); fprintf(f, '1\\n2\\n3\\n'); frewind(f);",
    sources: [
      "f = fopen('x.csv')",
      "f = fopen('x.csv', 'w+')",
      "g = fopen('x.csv', 'a'); fprintf(g, '8\\n'); fclose(g);",
      'line = fgetl(f)',
      'fgetl(f), oops',
      "fprintf(f, '5\\n');",
      "fprintf(f, '6\\n'); oops",
      "v = fscanf(f, '%d')",
      "c = textscan(f, '%f', 1)",
      'frewind(f)',
      '[ftell(f), feof(f)]',
      'fclose(f)',
      "readmatrix('x.csv')",
    ],
    runs: 40,
  },
];

const SLIDER = { call: { kind: 'slider', within: '', name: 'a', code: 'slider(0,9,2,1)' }, turn: 0 };

const editWith = (sources) =>
  fc.record({
    kind: fc.constantFrom('insert', 'insert', 'insert', 'change', 'change', 'delete', 'move', 'slide', 'attach'),
    at: fc.nat(20),
    to: fc.nat(9),
    source: fc.constantFrom(...sources),
    /** An update that is not awaited is superseded by the next. */
    awaited: fc.boolean(),
  });

test.each(POOLS)('any sequence of edits gives the results of a fresh run: $name', async ({ first, sources, runs }) => {
  const start = notebook();
  await start.update({ first });
  expect(start.report('first').error).toBeNull();
  const reports = (runner, cells) => cells.map(({ id }) => reportCell(runner.resultOf(id), (other) => other));
  await fc.assert(
    fc.asyncProperty(fc.array(editWith(sources), { minLength: 10, maxLength: 30 }), async (edits) => {
      const runner = new Runner({ library });
      let cells = [{ id: 'first', source: first }];
      let attachments = [];
      for (const [step, { kind, at, to, source, awaited }] of edits.entries()) {
        const place = at % cells.length;
        if (kind === 'insert') cells = cells.toSpliced(place + 1, 0, { id: `cell ${step}`, source });
        else if (kind === 'change') cells = cells.with(place, { ...cells[place], source });
        else if (kind === 'slide')
          cells = cells.with(place, { ...cells[place], controls: withControl([], SLIDER, to) });
        else if (kind === 'attach') attachments = to < 2 ? [] : [attachment('x.csv', `${to},1`)];
        else if (kind === 'move') cells = cells.toSpliced(place, 1).toSpliced(to, 0, cells[place]);
        else if (cells.length > 1) cells = cells.toSpliced(place, 1);
        const update = runner.update(cells, attachments);
        if (!awaited) continue;
        await update;
        const fresh = new Runner({ library });
        await fresh.update(cells, attachments);
        expect(reports(runner, cells)).toEqual(reports(fresh, cells));
      }
    }),
    { seed: 5, numRuns: runs },
  );
});
