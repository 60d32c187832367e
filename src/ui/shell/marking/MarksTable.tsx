import { ChevronRight } from 'lucide-react';
import { memo, type ReactElement, useState } from 'react';
import {
  feedbackOf,
  hardestChecks,
  type MarkedFile,
  type MarkScheme,
  pointsOf,
  possibleOf,
  totalOf,
} from '../../../notebook/assignment/marks';
import { Button } from '../../kit/Button';
import { copyText } from '../../kit/clipboard';

interface RowProps {
  readonly scheme: MarkScheme;
  readonly row: MarkedFile;
  readonly position: number;
  readonly onOpen: (position: number) => void;
}

const Row = memo(function Row({ scheme, row, position, onOpen }: RowProps): ReactElement {
  const [expanded, setExpanded] = useState(false);
  const [points, feedback] = [pointsOf(scheme, row), feedbackOf(scheme, row)];
  const who = row.identities.filter(Boolean).join(', ');
  return (
    <>
      <tr>
        <th scope="row">
          <button type="button" aria-expanded={expanded} onClick={() => setExpanded(!expanded)}>
            <ChevronRight aria-hidden />
            <span>
              {row.file} {who && <small>{who}</small>}
            </span>
          </button>
        </th>
        <td className="marks-total">{totalOf(scheme, row)}</td>
        {row.reason ? (
          <td className="marks-reason" colSpan={scheme.checks.length}>
            <b>{row.status}</b> {row.reason}
          </td>
        ) : (
          scheme.checks.map(({ name }, at) => (
            <td key={name} data-verdict={row.checks[at].verdict}>
              {row.checks[at].verdict === 'unanswered' ? <span title="Not answered">–</span> : points[at]}
            </td>
          ))
        )}
      </tr>
      {expanded && (
        <tr className="marks-feedback">
          <td colSpan={scheme.checks.length + 2}>
            <div>
              <p>{feedback.join('\n') || 'Every check is right.'}</p>
              {feedback.length > 0 && (
                <Button size="small" onClick={() => copyText(feedback.join('\n'), 'the feedback')}>
                  Copy feedback
                </Button>
              )}
              {row.status === 'marked' && (
                <Button size="small" onClick={() => onOpen(position)}>
                  Open the notebook
                </Button>
              )}
            </div>
          </td>
        </tr>
      )}
    </>
  );
});

const HARDEST_SHOWN = 3;

export function HardestChecks({
  scheme,
  rows,
}: {
  scheme: MarkScheme;
  rows: readonly MarkedFile[];
}): ReactElement | undefined {
  const hardest = hardestChecks(scheme, rows).slice(0, HARDEST_SHOWN);
  if (hardest.length === 0) return undefined;
  return (
    <div className="marks-hardest">
      <span className="muted">Hardest</span>
      <ol aria-label="Hardest checks">
        {hardest.map(({ name, right, of }) => (
          <li key={name}>
            <b>{name}</b> {right} of {of} right
          </li>
        ))}
      </ol>
    </div>
  );
}

export function MarksTable({
  rows,
  ...each
}: Pick<RowProps, 'scheme' | 'onOpen'> & { readonly rows: readonly MarkedFile[] }): ReactElement {
  const { scheme } = each;
  return (
    <div className="marks">
      <table aria-label="Marks">
        <thead>
          <tr>
            <th scope="col">File</th>
            <th scope="col">
              Total <small>of {possibleOf(scheme)}</small>
            </th>
            {scheme.checks.map(({ name, points }) => (
              <th key={name} scope="col">
                {name} <small>of {points}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...rows.entries()].map(([position, row]) => (
            <Row key={position} row={row} position={position} {...each} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
