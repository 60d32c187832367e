import fc from 'fast-check';
import { expect, test } from 'vitest';
import { storedControls, withControl } from '../../src/formats/notebook/controls';
import { library } from '../../src/library';
import { Runner } from '../../src/notebook/runner';

/** A cell that is run, edited and set as the page does it. */
function openCell(saved = undefined) {
  let controls = storedControls(saved).controls;
  let source = '';
  let runs = 0;
  const runner = new Runner({ library, observer: { started: () => runs++ } });
  const sliders = () => runner.resultOf('c').outputs.flatMap(({ exhibit }) => exhibit?.data ?? []);
  const run = async (edited = source) => {
    source = edited;
    await runner.update([{ id: 'c', source, controls }]);
    controls = runner.resultOf('c').renamedControls?.to ?? controls;
    await runner.update([{ id: 'c', source, controls }]);
    return sliders().map(({ value }) => value);
  };
  const set = (position, value) => {
    controls = withControl(controls ?? [], sliders()[position].id, value);
    return run();
  };
  return { run, set, runs: () => runs, controls: () => controls };
}

const A = 'a = slider(0, 9);';
const B = 'b = slider(0, 9);';

test.each([
  ['a slider is added before it', A, `${B} ${A}`, [0, 7]],
  ['it changes places with another', `${A} ${B}`, `${B}\n${A}`, [0, 7]],
  ['its range is edited', `${A} ${B}`, `a = slider(1, 20); ${B}`, [7, 0]],
  ['its variable is renamed', `${A} ${B}`, `${B} c = slider(0,9);`, [0, 7]],
  ['it becomes part of a formula', A, `${B} a = 2 * slider(0, 9) + 1;`, [0, 7]],
  ['its statement gets another', A, 'a = slider(0, 8) + slider(0, 9);', [0, 7]],
  ['its variable gets another', A, `a = slider(0, 8); ${A}`, [0, 7]],
  ['it has only a label', "abs(slider(0, 9, 'x'));", "abs(slider(0, 9, 'y')); abs(slider(0, 8, 'x'));", [0, 7]],
  ['it has no name at all', 'abs(slider(0, 9));', 'abs(slider(0, 8)); abs(slider(0, 9));', [0, 7]],
  ['it has no name and its range is edited', 'abs(slider(0, 9));', 'abs(slider(0, 8));', [7]],
  ['it stands in a function', `f();\nfunction f\n${A}\nend`, `${A} f();\nfunction f\n${A}\nend`, [0, 7]],
  ['it is made through a handle', 'feval(@slider, 0, 9);', `${A} feval(@slider, 0, 9);`, [0, 7]],
  ['it is deleted', `${A} ${B}`, B, [0]],
  ['it is deleted beside another without a name', 'abs(slider(0, 9)); abs(slider(0, 8));', 'abs(slider(0, 8));', [0]],
])('a value stays with its slider when %s', async (_, before, after, values) => {
  const cell = openCell();
  await cell.run(before);
  await cell.set(0, 7);
  expect(await cell.run(after)).toEqual(values);
});

test('a value outlasts a branch not taken, an error and being commented out, and goes to no newcomer', async () => {
  const cell = openCell();
  await cell.run(`${A} ${B}`);
  await cell.set(0, 7);
  for (const source of [`if false, ${A} end; ${B}`, `${A} (`, `error('x'); ${A}`, `${B} % ${A}`])
    await cell.run(source);
  expect(await cell.run(`c = slider(0, 9); ${B}`)).toEqual([0, 0]);
  expect(await cell.run(`${A} ${B}`)).toEqual([7, 0]);
});

test('each turn of a loop has its own control', async () => {
  const cell = openCell();
  await cell.run('for k = 1:3, v(k) = slider(0, 9); end');
  expect(await cell.set(1, 7)).toEqual([0, 7, 0]);
  expect(await cell.run(`for k = 1:2, ${A} v(k) = slider(0, 9); end`)).toEqual([0, 0, 0, 7]);
  expect(await cell.set(3, null)).toEqual([0, 0, 0, 0]);
  expect(cell.controls()).toEqual([]);
});

test('positions that version 1 stored by order get names at the first run, without a second', async () => {
  const loop = 'for k = 1:2, v(k) = slider(0, 9); end';
  const cell = openCell([1, null, 3, 4]);
  expect(await cell.run(`${A} ${loop}; ${B}`)).toEqual([1, 0, 3, 4]);
  expect(cell.runs()).toBe(1);
  expect(await cell.run(`${B} c = slider(0, 9); ${loop}; ${A}`)).toEqual([4, 0, 0, 3, 1]);
});

test('a position of version 1 waits for a cell that fails before its slider', async () => {
  const cell = openCell([1, 2]);
  expect(await cell.run(`${A} no_such_name; ${B}`)).toEqual([1]);
  expect(await cell.run(`${A} ${B}`)).toEqual([1, 2]);
});

test('through any additions, moves, renamings and new ranges, each slider has the value that it was given', async () => {
  const edit = fc.record({
    kind: fc.constantFrom('add', 'set', 'move', 'rename', 'range', 'delete'),
    at: fc.nat(9),
    to: fc.nat(9),
  });
  const holds = async (edits) => {
    const cell = openCell();
    let sliders = [{ name: 'first', high: 9, value: 0 }];
    const source = () => sliders.map(({ name, high }) => `${name} = slider(0, ${high});`).join('\n');
    await cell.run(source());
    for (const [step, { kind, at, to }] of edits.entries()) {
      const place = at % sliders.length;
      const slider = sliders[place];
      if (kind === 'add') sliders = sliders.toSpliced(place, 0, { name: `s${step}`, high: 9, value: 0 });
      else if (kind === 'move') sliders = sliders.toSpliced(place, 1).toSpliced(to, 0, slider);
      else if (kind === 'rename') slider.name = `s${step}`;
      else if (kind === 'range') slider.high = 9 + to;
      else if (kind === 'delete' && sliders.length > 1) sliders = sliders.toSpliced(place, 1);
      else {
        slider.value = to;
        await cell.set(place, to);
      }
      expect(await cell.run(source())).toEqual(sliders.map(({ value }) => value));
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(edit, { minLength: 10, maxLength: 20 }), holds), { seed: 1, numRuns: 40 });
});
