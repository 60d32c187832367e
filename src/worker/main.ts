import { expose } from 'comlink';
import { whenLoaded } from '../core/deferred';
import { onCheckpoint } from '../core/interrupt';
import { releaseMemory, startThreads } from '../core/kernels/workers';
import { UserError } from '../core/user-error';
import type { Origin } from '../language/runtime/host';
import { toUserError } from '../language/runtime/run-error';
import type { Exhibit } from '../language/session';
import { namedHandle } from '../language/values/construct';
import { stagedLibrary as library, wholeLibrary } from '../library/staged';
import { beyondExact, callAside } from '../notebook/aside';
import { Runner } from '../notebook/runner';
import { sourcesOf } from '../notebook/sources';
import { unchanged } from '../notebook/unchanged';
import { assignmentApi } from './assignment';
import { lookUp, release } from './handles';
import { pauseWarmUp, resumeWarmUp } from './idle';
import { importApi } from './import/api';
import { presentOutputs, presentVariable } from './present';
import type { EngineApi, Handle, VariableSummary } from './protocol';
import { Reporter } from './reporter';
import { valueApi } from './values/api';
import { smallMatrices } from './values/small-matrices';

const reporter = new Reporter();
const runner = new Runner({ library, observer: reporter });
onCheckpoint(reporter.checkpoint);

function variables(owner: string, aboveCell?: string): VariableSummary[] {
  release(owner);
  return runner.variablesAbove(aboveCell).map((variable) => presentVariable(variable, owner));
}

async function withHeld<Thing, Result>(
  handle: Handle,
  work: (thing: Thing, cellId: string) => Result,
): Promise<Result> {
  try {
    const held = lookUp<Thing>(handle);
    if (!held) throw new UserError('This output is out of date: its cell has run again.');
    return await whenLoaded(() => work(held.thing, held.cellId));
  } catch (error) {
    throw toUserError(error);
  }
}

/** Holds a lock for as long as this worker lives, which is how the page learns of its death. */
function holdLock(): Promise<void> {
  return new Promise((held) => {
    if (!navigator.locks) return held();
    navigator.locks.request(self.name, () => new Promise(() => held())).catch(() => held());
  });
}

const api: EngineApi = {
  connect(listener, stopFlag) {
    reporter.send = listener;
    reporter.stopFlag = stopFlag;
    return holdLock();
  },
  async update(cells, attachments) {
    pauseWarmUp();
    await startThreads();
    if (!(await runner.update(cells, attachments))) return;
    reporter.send({ type: 'settled', variables: variables('the variables panel') });
    releaseMemory();
    resumeWarmUp();
  },
  variablesAbove: (cellId) => variables('the editor', cellId),
  smallMatrices: (cellId) => runner.settled().then(() => smallMatrices(runner.variablesAbove(cellId))),
  isBeyondExact(name, wanted, variable, cellId) {
    const values = runner.variablesAbove(cellId).flatMap((seen) => (seen.name === variable ? [seen.value] : []));
    return whenLoaded(() => beyondExact(library, name, values, wanted) !== undefined);
  },
  whyNotExact: (handle) => withHeld(handle, ({ name, values }: Origin) => beyondExact(library, name, values)),
  typeset: async (names, cellId) => (await import('./typeset')).typesetVariables(runner, names, cellId),
  sources: (cellIds) => sourcesOf(runner, cellIds),
  isVariable: (name, handle, cellId) =>
    runner.variablesAbove(cellId).some((seen) => seen.name === name && unchanged(seen.value, lookUp(handle)?.thing)),
  ask: (handle, request) => withHeld(handle, (exhibit: Exhibit) => exhibit.respond?.(request)),
  showSteps: (handle) =>
    withHeld(handle, ({ name, values, site }: Origin, cellId) =>
      presentOutputs(
        callAside(library, 'steps', [namedHandle(name), ...values], [undefined, ...site.argumentNames]),
        cellId,
      ),
    ),
  help: () => whenLoaded(() => wholeLibrary().helpEntries()),
  values: valueApi,
  imports: importApi,
  assignment: assignmentApi,
};

expose(api);
