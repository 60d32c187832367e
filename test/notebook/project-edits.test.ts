import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reportCell } from '../../src/cli/report';
import { withControl } from '../../src/formats/notebook/controls';
import { library } from '../../src/library';
import { Runner } from '../../src/notebook/runner';

const attachment = (name, text) => ({ id: `${name} ${text}`, name, content: new Blob([text]) });
const gives = (expression) => `function y = main(x)\n  y = ${expression};\nend`;
const reports = (runner, cells) => cells.map(({ id }) => reportCell(runner.resultOf(id), (other) => other));

test('editing a file runs the cells that used it, however indirectly, and no others', async () => {
  const ran = [];
  const runner = new Runner({ library, observer: { started: (id) => ran.push(id) } });
  const cells = ['a = f(1);', 'b = h(1);', 'c = a + 1;'].map((source) => ({ id: source[0], source }));
  const others = [attachment('f.m', gives('g(x)')), attachment('h.m', gives('x'))];
  await runner.update(cells, [...others, attachment('lib/g.m', gives('x + 1'))]);
  ran.length = 0;
  await runner.update(cells, [...others, attachment('lib/g.m', gives('x + 5'))]);
  expect(ran).toEqual(['a', 'c']);
  expect(reports(runner, cells)[2].variables.c.re).toEqual([7]);
});

const SOURCES = [
  'a = f(a)',
  'b = g(2)',
  "b = feval('f', 3)",
  'h = @f;',
  'h(a)',
  'a = abs(-a)',
  'setup',
  'oops; setup',
  'run lib/setup',
  'a + b',
  'addpath lib',
  'addpath other',
  'rmpath lib',
  'cd lib',
  "k = exist('g')",
  'which f',
  'help f',
  'ls',
  'function y = g(x)\n  y = -x;\nend',
  "writematrix(a, 'setup.m')",
  "a = input('a? ')",
  "b = input('b? '); a = input('a? ')",
  "for k = 1:2, b = b + menu('Add', 'one', 'two'); end",
  "c = inputdlg('c?')",
  'if a > 3, quit, end',
];

const FILES = ['f.m', 'g.m', 'abs.m', 'setup.m', 'lib/f.m', 'lib/g.m', 'lib/setup.m', 'other/f.m', 'lib/private/g.m'];

/** Undefined removes the file. */
const CONTENTS = [
  undefined,
  undefined,
  gives('x + 1'),
  gives('2 * g(x)'),
  `% Asks.\n${gives("x + input('more? ')")}`,
  `${gives('g(x)')}\nfunction y = g(x)\n  y = 7;\nend`,
  'function y = main(x)\n  persistent n\n  n = [n x]; y = numel(n);\nend',
  gives('(x'),
  'a = 5;',
  'b = a + 1; addpath lib',
  '1;\nfunction y = g(x)\n  y = 9;\nend',
];

const edit = fc.record({
  kind: fc.constantFrom('insert', 'insert', 'change', 'delete', 'move', 'file', 'file', 'answer', 'answer'),
  at: fc.nat(20),
  source: fc.constantFrom(...SOURCES),
  name: fc.constantFrom(...FILES),
  content: fc.constantFrom(...CONTENTS),
  answer: fc.constantFrom('1', '4', 'b + 1', 'f(1)', 'oops', null),
});

/** Answers one of the prompts on show, as the page does. */
function withAnswer(runner, cells, { at, answer }) {
  const prompts = cells.flatMap((cell) =>
    runner.resultOf(cell.id).outputs.flatMap(({ exhibit }) => (exhibit?.data.id ? { cell, ...exhibit.data } : [])),
  );
  const { cell, id, options } = prompts[at % prompts.length] ?? {};
  const value = answer && (options ? [at % 2, options[at % 2]] : [answer]);
  const before = cell && (runner.resultOf(cell.id).renamedControls?.to ?? cell.controls ?? []);
  return cells.map((other) => (other === cell ? { ...cell, controls: withControl(before, id, value) } : other));
}

test('any edits to cells, function files and answers give the results of a fresh run', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 15, maxLength: 30 }), async (edits) => {
      const runner = new Runner({ library });
      let cells = [{ id: 'first', source: 'a = 2; b = 1;' }];
      let files = [attachment('lib/f.m', gives('x + 2')), attachment('other/g.m', gives('3 * x'))];
      await runner.update(cells, files);
      for (const [step, change] of edits.entries()) {
        const { kind, at, source, name, content } = change;
        const place = at % cells.length;
        if (kind === 'insert') cells = cells.toSpliced(place + 1, 0, { id: `cell ${step}`, source });
        else if (kind === 'change') cells = cells.with(place, { ...cells[place], source });
        else if (kind === 'move') cells = [...cells.toSpliced(place, 1), cells[place]];
        else if (kind === 'answer') cells = withAnswer(runner, cells, change);
        else if (kind === 'file')
          files = [...files.filter((file) => file.name !== name), ...(content ? [attachment(name, content)] : [])];
        else if (cells.length > 1) cells = cells.toSpliced(place, 1);
        const fresh = new Runner({ library });
        await Promise.all([runner.update(cells, files), fresh.update(cells, files)]);
        expect(reports(runner, cells)).toEqual(reports(fresh, cells));
        expect(cells.flatMap(({ id }) => runner.resultOf(id).defect ?? [])).toEqual([]);
      }
    }),
    { seed: 15, numRuns: 60 },
  );
});
