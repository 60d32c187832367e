import { Check, Lightbulb, RotateCcw, Undo2 } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { Choice, Position } from '../../../library/steps/position';
import type { Action, PracticeData } from '../../../library/steps/practice';
import type { ExhibitOutput } from '../../../worker/protocol';
import { Button } from '../../kit/Button';
import { setControl } from '../../state/notebook/controls';
import { CaseTable, FormulaView, MatrixView, Overflow, Words } from '../exact/Typeset';
import { ChoiceForm } from './ChoiceForm';
import './practice.css';

interface Props {
  readonly output: ExhibitOutput<PracticeData>;
  readonly cellId: string;
}

function verdict({ form, conclusion, next, cases }: Position, turns: number): string {
  if (form === 'unreduced') return 'Choose row operations that put zeros below each pivot.';
  if (form === 'echelon') return 'This is an echelon form. Now make each pivot 1, with zeros above it.';
  if (next || cases) return `${next ? 'This case is' : 'All cases are'} done. ${next ? conclusion : ''}`;
  if (turns === 0) return `This matrix is already in reduced row echelon form. ${conclusion}`;
  return `Done: reduced row echelon form in ${turns} ${turns === 1 ? 'operation' : 'operations'}. ${conclusion}`;
}

function Board({ output: { data }, cellId }: Props): ReactElement {
  const height = data.start.matrix.rows.length;
  const { turns, problem } = data;
  const [choice, setChoice] = useState<Choice>({
    kind: height > 1 ? 'add' : 'scale',
    source: 0,
    target: Math.min(1, height - 1),
    factor: '',
  });
  const [help, setHelp] = useState<'goal' | 'move'>();
  const fault = help ? undefined : data.fault;
  const [applyButton, status] = [useRef<HTMLButtonElement>(null), useRef<HTMLParagraphElement>(null)];
  const position = turns.at(-1)?.position ?? data.start;
  const { form, hint, last, within, next, cases } = position;
  const { question } = data;

  // A button goes when its work is done, and the keyboard must not be left nowhere.
  useEffect(() => {
    if (last && (form === 'reduced' || !last.notation) && document.activeElement === document.body)
      status.current?.focus();
  }, [form, last, status]);

  // A factor that was refused stays in its box, to be mended.
  const [seen, setSeen] = useState(turns.length);
  if (seen !== turns.length) {
    setSeen(turns.length);
    if (turns.length > seen) setChoice({ ...choice, factor: '' });
  }

  const made = turns.map((turn) => turn.choice);
  const goTo = (choices: readonly Action[]): void => {
    setControl(cellId, data.control, choices.length > 0 ? { problem, choices } : null);
    setHelp(undefined);
  };
  const apply = (): void => {
    const { kind, target, source, factor } = choice;
    goTo([...made, { kind, target, source, factor }]);
  };
  const undo = (): void => {
    const undone = made[made.length - 1];
    if (undone.kind !== 'next') setChoice(undone);
    goTo(made.slice(0, -1));
  };
  const advise = (): void => {
    setHelp(help ? 'move' : 'goal');
    if (!help || !hint) return;
    setChoice(hint.choice);
    applyButton.current?.focus();
  };

  return (
    <div className="worksheet practice" data-form={form}>
      <div className="worksheet-head">
        <strong>Practice</strong>
        <Button size="small" variant="ghost" icon={Lightbulb} disabled={!hint} onClick={advise}>
          {help ? 'Show the move' : 'Hint'}
        </Button>
        <Button size="small" variant="ghost" icon={Undo2} disabled={!last} onClick={undo}>
          Undo
        </Button>
        <Button size="small" variant="ghost" icon={RotateCcw} disabled={!last} onClick={() => goTo([])}>
          Start over
        </Button>
      </div>
      <div className="practice-body">
        {within && (
          <p className="passage-heading">
            Where <Words sentence={within} />
          </p>
        )}
        <div className="practice-state">
          <Overflow>
            <MatrixView picture={position.matrix} rowNames />
          </Overflow>
          <div className="practice-goals" aria-hidden>
            <span data-reached={form !== 'unreduced'}>
              <Check /> Echelon form
            </span>
            <span data-reached={form === 'reduced'}>
              <Check /> Reduced form
            </span>
          </div>
        </div>
        <p ref={status} className="practice-status" role="status" tabIndex={-1}>
          {last && (
            <span className="visually-hidden">
              <Words sentence={last.words} />.{' '}
            </span>
          )}
          {verdict(position, turns.length)} {position.doubt && <Words sentence={position.doubt} />}
          {help && hint && (
            <span className="practice-hint">
              {hint.goal} {help === 'move' && <Words sentence={hint.words} />}
            </span>
          )}
        </p>
        {hint && (
          <ChoiceForm choice={choice} height={height} applyButton={applyButton} onChange={setChoice} onApply={apply} />
        )}
        {question && (
          <div className="practice-question" role="alert">
            <p>
              <Words sentence={question.words} />
            </p>
            {[...question.answers.entries()].map(([answer, words]) => (
              <Button
                key={answer}
                onClick={() => {
                  goTo([...made, { ...question.choice, answer }]);
                  applyButton.current?.focus();
                }}
              >
                <span>
                  Suppose <Words sentence={words} />
                </span>
              </Button>
            ))}
          </div>
        )}
        {next && !hint && (
          <div>
            <Button variant="primary" onClick={() => goTo([...made, { kind: 'next' }])}>
              <span>
                Next case: <Words sentence={next} />
              </span>
            </Button>
          </div>
        )}
        {cases && <CaseTable cases={cases} />}
        {fault && (
          <p className="practice-fault" role="alert">
            {fault}
          </p>
        )}
        {last && (
          <ol className="practice-history" aria-label="Your operations">
            {[...turns.entries()].map(([number, { position: after }]) => (
              <li key={number}>
                {after.last?.notation ? (
                  <FormulaView formula={after.last.notation} inline />
                ) : (
                  <Words sentence={after.last?.words ?? []} />
                )}
              </li>
            ))}
          </ol>
        )}
      </div>
    </div>
  );
}

/** The student's work stays for as long as the matrix is the same. */
export default function Practice(props: Props): ReactElement {
  return <Board key={props.output.data.problem} {...props} />;
}
