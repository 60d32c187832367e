// Keeps the engine in step with the open notebook, and ends work that is no longer wanted.
//
//   idle      --- the notebook changes ------------------> working
//   working   --- Stop, or the running cell is obsolete -> stopping
//   stopping  --- the cell ends at a checkpoint ---------> working
//   stopping  --- it does not: the worker is replaced ---> idle, and at once working
//   any       --- the last request is answered ----------> idle
//   any       --- the worker crashes --------------------> idle, and working unless it keeps crashing
import type { Attachment } from '../../../formats/notebook/model';
import type { CellInput, EngineEvent } from '../../../worker/protocol';
import { firstDifference, sameSubmission } from './inputs';
import { NOTICEABLE_MS, Progress, type ShowResults } from './progress';

/** How long a cell has to reach a checkpoint before its worker is replaced. */
export const GRACE_MS = 400;
const MOST_CRASHES_IN_A_ROW = 3;
const CRASH_NOTICE = 'The engine crashed while this cell ran, perhaps for lack of memory. It has been restarted.';

export interface RunRequest {
  readonly cells: readonly CellInput[];
  readonly attachments: readonly Attachment[];
}

/** All that the machine knows of the engine, the notebook and the page. */
export interface Surroundings {
  /** What the notebook asks for now. */
  wanted(): RunRequest;
  /** Resolves when the engine has done this request or dropped it for a later one. */
  send(request: RunRequest): Promise<void>;
  /** Whether a cell can be ended without ending the worker. */
  readonly stopsGently: boolean;
  setStopFlag(raised: boolean): void;
  discardEngine(): void;
  markStopped(cellId: string): void;
  runAgain(cellId: string): void;
  pause(): void;
  becameIdle(): void;
  readonly show: ShowResults;
}

type Timer = ReturnType<typeof setTimeout>;

type Phase =
  | { readonly name: 'idle' }
  /** `sliderLed` is set where the work is only the effect of a slider. */
  | { readonly name: 'working'; readonly sliderLed: boolean }
  | { readonly name: 'stopping'; readonly sliderLed: boolean; readonly byUser: boolean; readonly grace: Timer };

export type RunEvent =
  | EngineEvent
  | { readonly type: 'crashed' }
  | { readonly type: 'notebook changed' }
  | { readonly type: 'stop pressed' };

export class RunMachine {
  private phase: Phase = { name: 'idle' };
  /** What the engine was last given. */
  private sent: RunRequest = { cells: [], attachments: [] };
  private crashes = 0;
  private sliderRest: Timer | undefined;
  private readonly progress: Progress;

  constructor(private readonly surroundings: Surroundings) {
    this.progress = new Progress(surroundings.show);
  }

  get phaseName(): Phase['name'] {
    return this.phase.name;
  }

  handle(event: RunEvent): void {
    if (event.type === 'notebook changed') this.catchUp();
    else if (event.type === 'stop pressed') this.interrupt(true);
    else if (event.type === 'crashed') this.recoverFromCrash();
    else this.hear(event);
  }

  private enter(next: Phase): void {
    if (this.phase.name === 'stopping' && next.name !== 'stopping') {
      clearTimeout(this.phase.grace);
      this.surroundings.setStopFlag(false);
    }
    if (next.name === 'idle') clearTimeout(this.sliderRest);
    this.phase = next;
  }

  /** Sends what the notebook asks for, if the engine does not have it yet. */
  private catchUp(): void {
    const { sent, phase } = this;
    const request = this.surroundings.wanted();
    const { cells } = request;
    const sameFiles = request.attachments === sent.attachments;
    const from = sameFiles ? firstDifference(sent.cells, cells) : 0;
    if (from < 0) return;
    const sliderLed =
      sameFiles &&
      cells.length === sent.cells.length &&
      cells.every((cell, at) => sameSubmission(cell, sent.cells[at]));
    clearTimeout(this.sliderRest);
    // Were each move of a slider to supersede the last, the cells below it would never get to run.
    if (sliderLed && phase.name !== 'idle') {
      this.sliderRest = setTimeout(() => this.dropSupersededRun(), NOTICEABLE_MS);
      return;
    }

    // A running cell that has been deleted or run anew would hold up its own replacement, perhaps for ever.
    const activeId = this.progress.activeCell?.cellId;
    const revisionIn = (list: readonly CellInput[]): unknown => list.find(({ id }) => id === activeId)?.revision;
    if (revisionIn(cells) !== revisionIn(sent.cells)) this.interruptIfSlow();

    this.enter(phase.name === 'stopping' ? { ...phase, sliderLed } : { name: 'working', sliderLed });
    this.sent = request;
    this.progress.workBegan(cells, cells[from]);
    this.surroundings.send(request).then(() => {
      if (this.sent !== request) return;
      this.rest();
      this.catchUp();
    });
  }

  private rest(): void {
    this.enter({ name: 'idle' });
    this.progress.workEnded();
    this.surroundings.becameIdle();
  }

  /** Once a slider has come to rest, a slow cell that is still working on an earlier position starts again. */
  private dropSupersededRun(): void {
    const { phase } = this;
    const active = this.progress.activeCell;
    // Ending the worker for this would lose the results of all the other cells.
    if (phase.name === 'idle' || !phase.sliderLed || !active || !this.surroundings.stopsGently) return;
    this.surroundings.runAgain(active.cellId);
    this.catchUp();
    // The new revision looks like an edit, but the slider still leads.
    this.enter(phase);
  }

  private interruptIfSlow(): void {
    const active = this.progress.activeCell;
    if (!active) return;
    setTimeout(() => this.progress.activeCell?.startedAt === active.startedAt && this.interrupt(false), NOTICEABLE_MS);
  }

  private interrupt(byUser: boolean): void {
    if (this.phase.name !== 'working') return;
    this.surroundings.setStopFlag(true);
    const grace = setTimeout(() => this.replaceEngine(byUser), this.surroundings.stopsGently ? GRACE_MS : 0);
    this.enter({ name: 'stopping', sliderLed: this.phase.sliderLed, byUser, grace });
  }

  private replaceEngine(blameActiveCell: boolean, explanation?: string): void {
    const active = this.progress.activeCell;
    this.enter({ name: 'idle' });
    this.surroundings.discardEngine();
    this.progress.abandonActiveCell(explanation);
    this.sent = { cells: [], attachments: [] };
    if (active && blameActiveCell) this.surroundings.markStopped(active.cellId);
    this.catchUp();
  }

  private recoverFromCrash(): void {
    if (++this.crashes <= MOST_CRASHES_IN_A_ROW) {
      this.replaceEngine(true, CRASH_NOTICE);
      return;
    }
    this.crashes = 0;
    this.surroundings.discardEngine();
    this.sent = { cells: [], attachments: this.surroundings.wanted().attachments };
    this.surroundings.pause();
    this.rest();
  }

  private hear(event: EngineEvent): void {
    const { phase, progress } = this;
    if (event.type === 'settled') this.crashes = 0;
    if (event.type === 'finished' && phase.name === 'stopping') {
      const stopped = event.report.status === 'stopped';
      // A cell may finish by itself just as Stop is pressed. The request then stands for the next.
      if (stopped || !phase.byUser) this.enter({ name: 'working', sliderLed: phase.sliderLed });
      // An obsolete cell's replacement is on the way, and the earlier outputs hold the place until then.
      if (stopped && !phase.byUser) return;
      if (stopped) {
        progress.record({ type: 'outputs', cellId: event.cellId, from: 0, outputs: event.report.outputs });
        progress.abandonActiveCell();
        this.surroundings.markStopped(event.cellId);
      }
    }
    progress.record(event);
    // An update that was already waiting in the worker may start a cell that has since been stopped or deleted.
    if (event.type === 'started' && !this.sent.cells.some(({ id, stopped }) => id === event.cellId && !stopped)) {
      this.interruptIfSlow();
    }
  }
}
