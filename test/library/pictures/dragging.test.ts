import { describe, expect, test } from 'vitest';
import { withControl } from '../../../src/formats/notebook/controls';
import { readScript } from '../../../src/formats/notebook/script';
import { firstArgumentOf } from '../../../src/notebook/control-calls';
import { runNotebook } from '../../support/run';
import { exhibits } from '../plots/figures';

const shown = ({ outputs }) => outputs.flatMap(({ exhibit }) => exhibit ?? []);
const idOf = ({ data }) => data.id ?? data.control?.id ?? data.tips[0].control.id;

/** The cells, after the first control of the first has been set. */
async function afterSetting(source, value) {
  const notebook = readScript(source, 'Test');
  const [first] = (await runNotebook(notebook)).cells;
  const controls = withControl([], idOf(shown(first)[0]), value);
  return (await runNotebook({ ...notebook, cells: notebook.cells.with(0, { ...notebook.cells[0], controls }) })).cells;
}

describe('a control gives what the user set', () => {
  test.each([
    ['x = drag([2; 1]);', '[[3], [0.5]]', '[3; 0.5]'],
    ['x = drag([2 1 0]);', '[[3, 4, 5]]', '[3 4 5]'],
    ['x = drag(eye(2));', '[[1, 2], [3, 4]]', '[1 2; 3 4]'],
    ['x = drag(sym([1; 2]));', '[[0.1], [2]]', 'sym([1; 20]) / 10'],
    ['x = transform(eye(2));', '[[1, 2], [3, 4]]', '[1 2; 3 4]'],
    ['x = drag([2; 1]);', '[[3, 4], [5, 6]]', '[2; 1]'],
    ['x = drag([2; 1]);', '[["3"], [4]]', '[2; 1]'],
    ['x = toggle;', 'true', 'true'],
    ["x = toggle(true, 'Grid');", '"no"', 'true'],
    ["x = choice('a', 'b');", '[0, "b"]', "'b'"],
    ["x = choice({'a', 'b'}, 'b', 'Letter');", '[2, "gone"]', "'b'"],
    ['x = choice([1 2 5], 2);', '[2, "5"]', '5'],
    ['A = 1; x = choice({A, eye(2)});', '[1, "eye(2)"]', 'eye(2)'],
  ])('%s set to %s', async (source, saved, expected) => {
    const check = `y = ${expected}; same = isequal(x, y) && strcmp(class(x), class(y));`;
    const [, { variables }] = await afterSetting(`${source}\n%%\n${check}`, JSON.parse(saved));
    expect(variables.same.re).toEqual([1]);
  });
});

test('a tip stays in view where the cell fails, so that it can be dragged back', async () => {
  const [cell] = await afterSetting('v = drag([2; 1]); chol(diag(v)); plotspan(v)', [[-1], [1]]);
  expect(cell.error.message).toMatch(/positive definite/);
  expect(shown(cell)[0].data.tips[0].control.columns).toEqual([[-1, 1]]);
});

/** Each picture as its number of calls and the names of its tips. */
const layoutOf = async (source) =>
  (await exhibits(source)).map(({ text, data }) => {
    const calls = text.split('\n')[0].match(/Vectors in|The |Transformation|A system/g)?.length ?? 0;
    return [calls, ...data.tips.map(({ control }) => control.name)].join(' ');
  });

test.each([
  ['u = drag([1; 2]); v = drag([2; 1]); w = drag([1; 1; 1]);', ['0 u v', '0 w']],
  ['u = drag([1; 2]); v = drag([2; 1]); plotspan([u v])', ['1 u v']],
  ['u = drag([1; 2]); A = [u, [0; 1]]; B = A; plotsystem(B, [1; 1])', ['1 u']],
  ['u = drag([1; 2]); v = drag([2; 1]); plotvectors(u), plotspan(v), plotspan(u)', ['1 u', '1 v', '1 u']],
  ['u = drag([1; 2]); w = [1; 2]; plotvectors(w)', ['0 u', '1']],
  ['v = drag([2; 1]); w = drag([1; 1]); transform(eye(2)), hold on, 1, plotvectors(v)', ['2 v w']],
  ['A = drag([1 0; 1 1]); transform(A)', ['1 A']],
  ['plotspan([1; 2]), hold on, v = drag([2; 1]); plotvectors(v), hold off, plotform(eye(2))', ['2 v', '1']],
  ['transform(eye(2)), hold on, plotorbit(eye(2), [1; 1]), transform(eye(2))', ['2', '1']],
  ['plotvectors([1; 1]), hold on, plotsystem(eye(2), [1; 1])', ['2']],
  ['plotspan([1; 2]), hold on, plotvectors([1; 2; 3])', ['1', '1']],
  ['plotspan([1; 2]), figure, hold on, plotvectors([1; 1])', ['1', '1']],
  ['v = drag([1; 2]); plotspan(v), hold on\n%%\nplotvectors([1; 1])', ['2']],
])('%s shares its pictures', async (source, layout) => expect(await layoutOf(source)).toEqual(layout));

test('a title goes to the picture before it', async () => {
  const pictures = await exhibits("plotspan([1; 2]), title('One'), plotform(eye(2)), plotspan([1; 0]), title('Three')");
  expect(pictures.map(({ data }) => data.title)).toEqual(['One', undefined, 'Three']);
});

test('the starting value of a call is found in the source, among calls that read alike', async () => {
  const source = 'u = drag([1; 0]);\nv = drag( [1; 0] ); % drag([1; 0])\n';
  const [{ data }] = await exhibits(source);
  const { start, end } = firstArgumentOf(source, data.tips[1].control.id.call);
  expect(`${source.slice(0, start)}X${source.slice(end)}`).toBe('u = drag([1; 0]);\nv = drag( X ); % drag([1; 0])\n');
});
