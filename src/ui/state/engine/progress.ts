import type { CellInput, CellReport, EngineEvent, Output } from '../../../worker/protocol';
import type { Results, RunningCell } from './results';

/** Work shorter than this shows no sign of running. */
export const NOTICEABLE_MS = 150;
const BATCH_MS = 40;

export type ShowResults = (change: (results: Results) => Partial<Results>) => void;

/** The part of the run machine that turns the engine's events into the page's results, a batch at a time. */
export class Progress {
  private inputs: readonly CellInput[] = [];
  private unpublished: Record<string, CellReport> = {};
  private queued: readonly string[] = [];
  /** The cell that started last. It stays on show between cells, so that Stop does not blink. */
  private latest: { readonly cell: RunningCell; readonly isOver: boolean } | undefined;
  /** Absent while there is no work. */
  private notice: { readonly timer: ReturnType<typeof setTimeout>; due: boolean } | undefined;
  private batchTimer: ReturnType<typeof setTimeout> | undefined;
  /** What a stopped cell had printed, which the engine forgets once it is told not to run the cell. */
  private readonly printedBeforeStop = new Map<string, readonly Output[]>();

  constructor(private readonly show: ShowResults) {}

  /** The cell that the engine is inside now. The object changes as the cell prints; `startedAt` identifies the run. */
  get activeCell(): RunningCell | undefined {
    return this.latest?.isOver ? undefined : this.latest?.cell;
  }

  /** `changed` is the first cell whose results may no longer hold. */
  workBegan(cells: readonly CellInput[], changed: CellInput | undefined): void {
    this.inputs = cells;
    if (changed) this.queued = [...this.queued, changed.id];
    for (const { id, stopped } of cells) if (!stopped) this.printedBeforeStop.delete(id);
    const becomeNoticeable = (): void => {
      if (this.notice) this.notice.due = true;
      this.publish();
    };
    this.notice ??= { timer: setTimeout(becomeNoticeable, NOTICEABLE_MS), due: false };
    this.publishSoon();
  }

  workEnded(): void {
    clearTimeout(this.notice?.timer);
    this.notice = undefined;
    this.latest = undefined;
    this.queued = [];
    this.publish();
  }

  /** Ends the active cell on the page's side. Its values are kept as text, since their handles are gone. */
  abandonActiveCell(explanation?: string): void {
    const cell = this.activeCell;
    if (!cell) return;
    const outputs = cell.outputs.flatMap((output): Output[] => {
      if (output.kind === 'value') return [{ kind: 'text', text: output.text }];
      return output.kind === 'file' || output.kind === 'exhibit' ? [] : [output];
    });
    if (explanation) outputs.push({ kind: 'warning', text: explanation });
    this.printedBeforeStop.set(cell.cellId, outputs);
    this.finish(cell.cellId, { status: 'stopped', outputs, milliseconds: performance.now() - cell.startedAt });
  }

  record(event: EngineEvent): void {
    if (event.type === 'started') {
      this.latest = { cell: { cellId: event.cellId, startedAt: performance.now(), outputs: [] }, isOver: false };
      const positionOf = (cellId: string): number => this.inputs.findIndex(({ id }) => id === cellId);
      this.queued = this.queued.filter((id) => positionOf(id) > positionOf(event.cellId));
    } else if (event.type === 'finished') {
      this.finish(event.cellId, event.report);
    } else if (event.type === 'settled') {
      const batch = this.takeBatch();
      this.show(({ reports }) => ({
        reports: Object.fromEntries(this.inputs.map(({ id }) => [id, batch[id] ?? reports[id]])),
        variables: event.variables,
      }));
    } else if (this.latest?.cell.cellId === event.cellId) {
      const { cell, isOver } = this.latest;
      const news =
        event.type === 'outputs'
          ? { outputs: [...cell.outputs.slice(0, event.from), ...event.outputs] }
          : { progress: { label: event.label, fraction: event.fraction } };
      this.latest = { cell: { ...cell, ...news }, isOver };
    }
    this.publishSoon();
  }

  private finish(cellId: string, report: CellReport): void {
    const outputs = (report.status === 'stopped' && this.printedBeforeStop.get(cellId)) || report.outputs;
    this.unpublished[cellId] = { ...report, outputs };
    this.queued = this.queued.filter((id) => id !== cellId);
    if (this.latest?.cell.cellId === cellId) {
      this.latest = { cell: { ...this.latest.cell, outputs, progress: undefined }, isOver: true };
    }
    this.publishSoon();
  }

  private takeBatch(): Record<string, CellReport> {
    const batch = this.unpublished;
    this.unpublished = {};
    return batch;
  }

  private publish(): void {
    clearTimeout(this.batchTimer);
    this.batchTimer = undefined;
    const batch = this.takeBatch();
    this.show(({ reports }) => ({
      reports: Object.keys(batch).length > 0 ? { ...reports, ...batch } : reports,
      running: this.notice?.due ? this.latest?.cell : undefined,
      queued: this.notice?.due ? this.queued : [],
    }));
  }

  private publishSoon(): void {
    this.batchTimer ??= setTimeout(() => this.publish(), BATCH_MS);
  }
}
