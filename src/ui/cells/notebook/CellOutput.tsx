import { ChevronRight, CirclePause, Hourglass, Play } from 'lucide-react';
import { memo, type ReactElement, useDeferredValue, useEffect, useReducer } from 'react';
import type { CellReport, Output } from '../../../worker/protocol';
import { Button } from '../../kit/Button';
import { touchOnly } from '../../kit/key-names';
import { OutputList } from '../../outputs/OutputList';
import { type RunningCell, useResults } from '../../state/engine/results';
import { runCell, selectCell } from '../../state/notebook/actions';
import { toggleFold } from '../../state/notebook/editing';
import { cellNumber, useNotebook } from '../../state/notebook/store';
import { useView } from '../../state/view';
import { FailureNotice } from './FailureNotice';

/** A run shorter than this is not worth a line. */
const SHORTEST_TIME_SHOWN = 100;

function duration(milliseconds: number): string {
  const seconds = milliseconds / 1000;
  return seconds < 60 ? `${seconds.toFixed(1)} s` : `${Math.floor(seconds / 60)} min ${Math.floor(seconds % 60)} s`;
}

function Elapsed({ running: { startedAt, progress } }: { readonly running: RunningCell }): ReactElement {
  const [, tick] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const timer = setInterval(tick, 300);
    return () => clearInterval(timer);
  }, []);
  return (
    <>
      {progress && <progress aria-label={progress.label} value={progress.fraction} />}
      {progress?.label ?? 'Running'} · {duration(performance.now() - startedAt)}
    </>
  );
}

function Waiting({ name, cellId }: NonNullable<CellReport['waitingFor']>): ReactElement {
  const number = useNotebook(({ cells }) => cellNumber(cells, cellId));
  return (
    <p className="notice notice-note">
      <Hourglass aria-hidden />
      <span>
        Waiting for{' '}
        <button type="button" className="link" onClick={() => selectCell(cellId)}>
          cell {number}
        </button>
        , which sets <code>{name}</code>.
      </span>
    </p>
  );
}

function Ending({
  cellId,
  report,
}: {
  readonly cellId: string;
  readonly report: CellReport;
}): ReactElement | undefined {
  if (report.waitingFor) return <Waiting {...report.waitingFor} />;
  if (report.status !== 'stopped') return report.error && <FailureNotice cellId={cellId} error={report.error} />;
  return (
    <div className="notice notice-note">
      <CirclePause aria-hidden />
      <span>Stopped before it finished, so it has set nothing.</span>
      <Button size="small" icon={Play} onClick={() => runCell(cellId)}>
        Run again
      </Button>
    </div>
  );
}

/** Folding hides no warning. */
const isUrgent = ({ kind }: Output): boolean => kind === 'warning';

function Unfold({ cellId }: { readonly cellId: string }): ReactElement {
  const unfold = (): void => {
    selectCell(cellId);
    toggleFold();
  };
  return (
    <Button className="cell-unfold" size="small" variant="ghost" icon={ChevronRight} onClick={unfold}>
      Show the output
    </Button>
  );
}

/** Its code or entries, the output at a position, or how it ended if that was badly. */
export type CellPart = 'input' | number | 'ending';

interface Props {
  readonly only?: readonly CellPart[];
  readonly cellId: string;
  readonly edited: boolean;
  readonly queued: boolean;
  readonly folded: boolean;
}

export const CellOutput = memo(function CellOutput({ cellId, edited, queued, folded, only }: Props): ReactElement {
  // Deferred, so that React can pause between cells when a long notebook's results come at once.
  const report = useDeferredValue(useResults((results) => results.reports[cellId]));
  const running = useResults((results) => (results.running?.cellId === cellId ? results.running : undefined));
  const earlier = report?.outputs ?? [];
  // While a cell runs again, what it prints replaces the earlier outputs one by one.
  const all = running ? [...running.outputs, ...earlier.slice(running.outputs.length)] : earlier;
  const outputs = only ? all.filter((_, position) => only.includes(position)) : all;
  const hides = useView((view) => folded && !view.printing) && outputs.some((output) => !isUrgent(output));
  const ended =
    !running && report && report.status !== 'done' && only?.includes('ending') !== false ? report : undefined;
  const time = report && report.milliseconds >= SHORTEST_TIME_SHOWN ? duration(report.milliseconds) : undefined;
  const editedHint = `${report ? 'Edited' : 'Not run yet'} · ${touchOnly ? 'tap ▶' : 'Shift+Enter'} to run`;
  const status = edited ? editedHint : queued ? 'Queued' : time;
  return (
    <>
      <div className="cell-status">{running ? <Elapsed running={running} /> : status}</div>
      {(outputs.length > 0 || ended) && (
        <div className="cell-output" data-testid="output">
          {hides && <Unfold cellId={cellId} />}
          <OutputList
            outputs={hides ? outputs.filter(isUrgent) : outputs}
            cellId={cellId}
            staleFrom={only ? running && 0 : running?.outputs.length}
          />
          {ended && <Ending cellId={cellId} report={ended} />}
        </div>
      )}
    </>
  );
});
