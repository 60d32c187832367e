// Connects the run machine to the engine, the notebook and the page.
import { toastError } from '../../kit/toast';
import { markStopped, pauseWithoutEngine, renewSubmission } from '../notebook/actions';
import { keepRenamedControls } from '../notebook/controls';
import { filesToRun } from '../notebook/files';
import { useNotebook } from '../notebook/store';
import { noteIdle, noteRunning } from '../storage/crash-marker';
import { discardEngine, engine, onEngineEvent, setStopFlag, sharesMemory } from './client';
import { inputsOf } from './inputs';
import { useResults } from './results';
import { RunMachine } from './run-machine';

/** False where the browser has no workers, or refuses to start one. */
function startEngine(): boolean {
  try {
    engine();
    return true;
  } catch {
    return false;
  }
}

const machine = new RunMachine({
  wanted() {
    const state = useNotebook.getState();
    return { cells: inputsOf(state), attachments: filesToRun(state) };
  },
  async send({ cells, attachments }) {
    if (cells.length === 0 && useNotebook.getState().paused === 'no engine') return;
    if (cells.length > 0) noteRunning(useNotebook.getState().id);
    if (startEngine()) await engine().update(cells, attachments).catch(toastError);
    else pauseWithoutEngine();
  },
  stopsGently: sharesMemory,
  setStopFlag,
  discardEngine,
  markStopped,
  runAgain: renewSubmission,
  pause: pauseWithoutEngine,
  becameIdle() {
    noteIdle();
    keepRenamedControls();
  },
  show: useResults.setState,
});

/** Ends the running cell. It stays stopped until it is run again; cells that do not need it run on. */
export function stop(): void {
  machine.handle({ type: 'stop pressed' });
}

/** Starts the worker at once, so that it loads while the notebook is read from storage. */
export function startRunner(): void {
  onEngineEvent((event) => machine.handle(event));
  startEngine();
  useNotebook.subscribe((state, before) => {
    const keys = ['cells', 'submitted', 'attachments', 'paused'] as const;
    if (keys.every((key) => state[key] === before[key])) return;
    // One action can change the store several times.
    queueMicrotask(() => machine.handle({ type: 'notebook changed' }));
  });
}
