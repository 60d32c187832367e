import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { NOTICEABLE_MS } from '../../../../src/ui/state/engine/progress';
import { GRACE_MS, RunMachine } from '../../../../src/ui/state/engine/run-machine';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const wait = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds);
const report = (status, outputs = []) => ({ status, outputs, milliseconds: 1 });

/** A machine that has been given cells a and b, and whose engine has started on a. */
function running({ stopsGently = true } = {}) {
  const attachments = [];
  const world = {
    cells: ['a', 'b'].map((id) => ({ id, source: id, revision: 1 })),
    requests: [],
    results: { reports: {}, variables: [], queued: [] },
    flag: false,
    discarded: 0,
    paused: false,
  };
  const amend = (id, change) => {
    world.cells = world.cells.map((cell) => (cell.id === id ? { ...cell, ...change } : cell));
  };
  const machine = new RunMachine({
    wanted: () => ({ cells: world.paused ? [] : world.cells, attachments }),
    send: ({ cells }) => new Promise((answer) => world.requests.push({ cells, answer })),
    stopsGently,
    setStopFlag: (raised) => Object.assign(world, { flag: raised }),
    discardEngine: () => world.discarded++,
    markStopped: (id) => amend(id, { stopped: true }),
    runAgain: (id) => amend(id, { revision: 99 }),
    pause: () => Object.assign(world, { paused: true }),
    becameIdle() {},
    show: (change) => Object.assign(world.results, change(world.results)),
  });
  const change = (id, patch) => {
    amend(id, patch);
    machine.handle({ type: 'notebook changed' });
  };
  const answer = (at = -1) => {
    world.requests.at(at).answer();
    return wait(0);
  };
  change();
  machine.handle({ type: 'started', cellId: 'a' });
  return { machine, world, change, answer };
}

test('quick work shows its result and no sign of running', async () => {
  const { machine, world, answer } = running();
  await wait(NOTICEABLE_MS - 1);
  expect([machine.phaseName, world.results.running]).toEqual(['working', undefined]);
  machine.handle({ type: 'finished', cellId: 'a', report: report('done') });
  await answer();
  expect([machine.phaseName, world.results.reports.a.status, world.requests.length]).toEqual(['idle', 'done', 1]);
});

test('slow work shows which cell is running', async () => {
  const { world } = running();
  await wait(NOTICEABLE_MS);
  expect(world.results.running.cellId).toBe('a');
});

test('the answer to an overtaken request does not end the work', async () => {
  const { machine, change, answer } = running();
  change('b', { revision: 2 });
  await answer(0);
  expect(machine.phaseName).toBe('working');
  await answer(1);
  expect(machine.phaseName).toBe('idle');
});

test('Stop keeps the worker if the cell ends at a checkpoint', async () => {
  const { machine, world } = running();
  machine.handle({ type: 'stop pressed' });
  expect([machine.phaseName, world.flag]).toEqual(['stopping', true]);
  machine.handle({ type: 'finished', cellId: 'a', report: report('stopped', [{ kind: 'value', text: 'x = 1' }]) });
  await wait(2 * GRACE_MS);
  expect([machine.phaseName, world.flag, world.discarded, world.cells[0].stopped]).toEqual(['working', false, 0, true]);
  expect(world.results.reports.a.outputs).toEqual([{ kind: 'text', text: 'x = 1' }]);
});

test.each([
  [true, GRACE_MS],
  [false, 0],
])(
  'a cell that does not end costs the worker, and the rest runs on (shared memory: %s)',
  async (stopsGently, delay) => {
    const { machine, world } = running({ stopsGently });
    machine.handle({ type: 'stop pressed' });
    await wait(delay);
    expect(world.discarded).toBe(1);
    expect(world.requests.at(-1).cells.map(({ stopped }) => stopped)).toEqual([true, undefined]);
  },
);

test('Stop stands for the next cell if the first ends by itself', () => {
  const { machine, world } = running();
  machine.handle({ type: 'stop pressed' });
  machine.handle({ type: 'finished', cellId: 'a', report: report('done') });
  expect([machine.phaseName, world.flag, world.cells[0].stopped]).toEqual(['stopping', true, undefined]);
});

test('Stop does nothing when nothing runs', async () => {
  const { machine, world, answer } = running();
  await answer();
  machine.handle({ type: 'stop pressed' });
  expect([machine.phaseName, world.flag]).toEqual(['idle', false]);
});

test('a slow cell that is run anew is interrupted, and is not left stopped', async () => {
  const { machine, world, change } = running();
  change('a', { revision: 2 });
  await wait(NOTICEABLE_MS);
  expect(machine.phaseName).toBe('stopping');
  machine.handle({ type: 'finished', cellId: 'a', report: report('stopped') });
  await wait(GRACE_MS);
  expect([machine.phaseName, world.cells[0].stopped, world.results.reports.a]).toEqual([
    'working',
    undefined,
    undefined,
  ]);
});

test('moves of a slider wait for the work in hand, and only the last is sent', async () => {
  const { world, change, answer } = running();
  for (const value of [1, 2, 3]) change('a', { controls: [value] });
  expect(world.requests).toHaveLength(1);
  await answer();
  expect(world.requests.map(({ cells }) => cells[0].controls)).toEqual([undefined, [3]]);
});

test('a slider at rest restarts a slow cell that has an earlier position', async () => {
  const { machine, world, change, answer } = running();
  await answer();
  change('a', { controls: [1] });
  machine.handle({ type: 'started', cellId: 'b' });
  change('a', { controls: [2] });
  await wait(2 * NOTICEABLE_MS);
  expect(world.requests.at(-1).cells).toMatchObject([{ controls: [2] }, { revision: 99 }]);
  expect(machine.phaseName).toBe('stopping');
});

test('a crash stops the cell that ran, and the fourth in a row pauses the notebook', async () => {
  const { machine, world } = running();
  machine.handle({ type: 'crashed' });
  await wait(NOTICEABLE_MS);
  expect(world.results.reports.a.outputs[0].text).toContain('crashed');
  for (const paused of [false, false, true]) {
    machine.handle({ type: 'crashed' });
    expect(world.paused).toBe(paused);
  }
  expect(machine.phaseName).toBe('idle');
});
