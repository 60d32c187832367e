import { ChevronLeft, ChevronRight, Copy, Footprints, List } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, use, useState } from 'react';
import type { StepsData } from '../../../library/steps/working';
import type { ExhibitOutput } from '../../../worker/protocol';
import { Button } from '../../kit/Button';
import { copyText } from '../../kit/clipboard';
import { PassageView } from '../exact/Typeset';
import { Pace } from './pace';
import './steps.css';

export default function Steps({ output }: { readonly output: ExhibitOutput<StepsData> }): ReactElement {
  const { title, steps, remark, latex } = output.data;
  const own = useState<number>();
  const pace = use(Pace);
  const [chosen, setChosen] = pace ?? own;
  const last = steps.length - 1;
  const current = chosen === undefined ? undefined : Math.min(chosen, last);
  // The step before stays in view: a step only makes sense beside what it changed.
  const from = Math.max(0, (current ?? 0) - 1);
  const to = current ?? last;
  const move = (by: number): void => setChosen(Math.max(0, Math.min(last, (current ?? 0) + by)));
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
    event.preventDefault();
    move(event.key === 'ArrowLeft' ? -1 : 1);
  };

  return (
    <div className="worksheet steps">
      <div className="worksheet-head">
        <strong>{title}</strong>
        {current !== undefined && (
          <span className="steps-pager">
            <Button
              size="small"
              icon={ChevronLeft}
              aria-disabled={current === 0}
              onClick={() => move(-1)}
              onKeyDown={onKeyDown}
            >
              Back
            </Button>
            <span>
              Step {current + 1} of {steps.length}
            </span>
            <Button
              size="small"
              variant="primary"
              autoFocus={!pace}
              aria-disabled={current === last}
              onClick={() => move(1)}
              onKeyDown={onKeyDown}
            >
              Next <ChevronRight aria-hidden />
            </Button>
          </span>
        )}
        <Button
          size="small"
          variant="ghost"
          icon={current === undefined ? Footprints : List}
          onClick={() => setChosen(current === undefined ? 0 : undefined)}
        >
          {current === undefined ? 'Step through' : 'Show all'}
        </Button>
        {current === undefined && (
          <Button size="small" variant="ghost" icon={Copy} onClick={() => copyText(latex, 'the steps as LaTeX')}>
            Copy as LaTeX
          </Button>
        )}
      </div>
      <ol aria-label={title} aria-live={current === undefined ? undefined : 'polite'}>
        {steps.map((step, k) => (
          <li
            key={k}
            className={k < from || k > to ? 'steps-on-paper' : undefined}
            data-number={k + 1}
            aria-current={k === current ? 'step' : undefined}
          >
            <PassageView passage={step} />
          </li>
        ))}
      </ol>
      {remark && <p className={to === last ? 'steps-remark' : 'steps-remark steps-on-paper'}>{remark}</p>}
    </div>
  );
}
