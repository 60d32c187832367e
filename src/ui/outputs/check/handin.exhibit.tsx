import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '../../../core/user-error';
import { Button } from '../../kit/Button';
import { useResults } from '../../state/engine/results';
import { selectCell } from '../../state/notebook/actions';
import { checksIn, openAnswers, verdictOf } from '../../state/notebook/answers';
import { currentNotebook, useNotebook } from '../../state/notebook/store';
import { downloadNotebook } from '../../state/storage/transfer';
import './check.css';

/** How far a student has come with the whole notebook, and the file to hand in. */
export default function Handin(): ReactElement {
  const cells = useNotebook((state) => state.cells);
  const reports = useResults((results) => results.reports);
  const verdicts = cells.flatMap(({ id }) => checksIn(reports[id])).map((check) => verdictOf(check, cells));
  const right = verdicts.filter((verdict) => verdict === 'right').length;
  const open = cells.flatMap((cell) => openAnswers(cell).map((name) => ({ name, id: cell.id })));
  return (
    <section className="handin" aria-label="Your progress">
      <div>
        {verdicts.length > 0 && (
          <>
            <p>
              <b>
                {right} of {counted(verdicts.length, 'check')} right
              </b>
            </p>
            <div className="handin-marks" aria-hidden>
              {[...verdicts.entries()].map(([number, verdict]) => (
                <span key={number} data-verdict={verdict} />
              ))}
            </div>
          </>
        )}
        <p className="muted">
          {open.length > 0 ? 'Still to answer:' : 'Every question has an answer.'}
          {open.map(({ name, id }) => (
            <button key={`${id} ${name}`} type="button" className="link" onClick={() => selectCell(id, true)}>
              {name}
            </button>
          ))}
        </p>
      </div>
      <Button
        icon={Download}
        variant={open.length > 0 ? 'secondary' : 'primary'}
        onClick={() => downloadNotebook(currentNotebook())}
      >
        Download to hand in
      </Button>
    </section>
  );
}
