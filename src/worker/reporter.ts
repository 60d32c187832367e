import { Interrupted } from '../core/interrupt';
import type { CellOutput } from '../notebook/outputs';
import type { CellResult } from '../notebook/run-cell';
import type { Observer } from '../notebook/runner';
import { release } from './handles';
import { presentOutputs } from './present';
import type { EngineEvent } from './protocol';

/** How often a running cell's output goes to the page. A quicker cell sends only its report. */
const STREAM_MS = 60;
/** How long the worker runs quick cells before it looks at its messages. */
const BREATH_MS = 12;

/** Tells the page how a run is going, and hears its Stop. */
export class Reporter implements Observer {
  send: (event: EngineEvent) => void = () => undefined;
  stopFlag: Int32Array | undefined;
  private cellId: string | undefined;
  private unsent: { outputs: readonly CellOutput[]; from: number } | undefined;
  private unsentProgress: { label: string; fraction: number } | undefined;
  private sentAt = 0;
  private breathedAt = 0;

  started(cellId: string): void {
    release(cellId);
    this.cellId = cellId;
    this.unsentProgress = undefined;
    this.sentAt = performance.now();
    this.send({ type: 'started', cellId });
  }

  changed(outputs: readonly CellOutput[], position: number): void {
    this.unsent = { outputs, from: Math.min(position, this.unsent?.from ?? position) };
  }

  progress(label: string, fraction: number): void {
    this.unsentProgress = { label, fraction };
    if (this.cellId !== undefined && this.isDue()) this.flush(this.cellId);
  }

  finished(cellId: string, result: CellResult): void {
    const { status, outputs, error, waitingFor, unanswered, renamedControls, milliseconds } = result;
    this.cellId = undefined;
    this.unsent = undefined;
    this.send({
      type: 'finished',
      cellId,
      report: {
        status,
        outputs: presentOutputs(outputs, cellId),
        error,
        waitingFor,
        unanswered,
        renamedControls,
        milliseconds,
      },
    });
  }

  removed(cellId: string): void {
    release(cellId);
  }

  async breathe(): Promise<void> {
    if (performance.now() - this.breathedAt < BREATH_MS) return;
    // A message is the one task that browsers neither delay nor throttle.
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
    port1.close();
    this.breathedAt = performance.now();
  }

  /** A busy worker runs no timers, so streaming and Stop both ride on the computation's checkpoints. */
  readonly checkpoint = (): void => {
    const { cellId, stopFlag } = this;
    if (cellId === undefined) return;
    if (stopFlag && Atomics.load(stopFlag, 0) !== 0) {
      Atomics.store(stopFlag, 0, 0);
      throw new Interrupted();
    }
    if ((this.unsent || this.unsentProgress) && this.isDue()) this.flush(cellId);
  };

  private isDue(): boolean {
    return performance.now() - this.sentAt >= STREAM_MS;
  }

  private flush(cellId: string): void {
    const { unsent, unsentProgress } = this;
    this.unsent = undefined;
    this.unsentProgress = undefined;
    if (unsentProgress) this.send({ type: 'progress', cellId, ...unsentProgress });
    if (unsent)
      this.send({
        type: 'outputs',
        cellId,
        from: unsent.from,
        outputs: presentOutputs(unsent.outputs.slice(unsent.from), cellId),
      });
    this.sentAt = performance.now();
  }
}
