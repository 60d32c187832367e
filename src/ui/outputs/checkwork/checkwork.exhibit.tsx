import { CircleCheck, Plus, SearchCheck, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { WorkData } from '../../../library/steps/checkwork';
import type { ExhibitOutput } from '../../../worker/protocol';
import { Button } from '../../kit/Button';
import { PassageView } from '../exact/Typeset';
import '../steps/steps.css';
import { addNextMatrix } from './next-matrix';
import './checkwork.css';

interface Props {
  readonly output: ExhibitOutput<WorkData>;
  readonly cellId: string;
}

export default function Checkwork({ output: { data }, cellId }: Props): ReactElement {
  const { headline, verdict, start, steps, last } = data;
  const Icon = verdict === 'right' ? CircleCheck : verdict === 'wrong' ? TriangleAlert : SearchCheck;
  return (
    <div className="worksheet steps checkwork" data-verdict={verdict}>
      <div className="worksheet-head">
        <strong>
          <Icon aria-hidden /> {headline}
        </strong>
        <Button size="small" icon={Plus} onClick={() => addNextMatrix(cellId, last)}>
          Add the next matrix
        </Button>
      </div>
      <ol aria-label="Your steps">
        <li data-number={0}>
          <PassageView passage={start} />
        </li>
        {[...steps.entries()].map(([k, step]) => (
          <li key={k} data-number={k + 1} data-wrong={step.isWrong || undefined}>
            <PassageView passage={step} />
          </li>
        ))}
      </ol>
    </div>
  );
}
