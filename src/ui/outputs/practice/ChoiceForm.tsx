import type { ReactElement, Ref } from 'react';
import type { Choice } from '../../../library/steps/position';
import { Button } from '../../kit/Button';

const KINDS: readonly (readonly [Choice['kind'], string])[] = [
  ['add', 'Add a multiple'],
  ['swap', 'Swap'],
  ['scale', 'Scale'],
];

interface Props {
  readonly choice: Choice;
  readonly height: number;
  readonly applyButton: Ref<HTMLButtonElement>;
  readonly onChange: (choice: Choice) => void;
  readonly onApply: () => void;
}

/** One row operation, as a sentence with blanks. */
export function ChoiceForm({ choice, height, applyButton, onChange, onApply }: Props): ReactElement {
  const numbers = Array.from({ length: height }, (_, row) => row + 1);
  const row = (part: 'target' | 'source', label: string): ReactElement => (
    <select
      className="field"
      aria-label={label}
      value={choice[part] + 1}
      onChange={({ target }) => onChange({ ...choice, [part]: Number(target.value) - 1 })}
    >
      {numbers.map((number) => (
        <option key={number} value={number}>
          row {number}
        </option>
      ))}
    </select>
  );
  const factor = (
    <input
      className="field"
      aria-label="Multiplier"
      placeholder="e.g. -1/2"
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      maxLength={400}
      value={choice.factor}
      onChange={({ target }) => onChange({ ...choice, factor: target.value })}
      onKeyDown={({ key }) => key === 'Enter' && onApply()}
    />
  );
  return (
    <>
      <fieldset className="practice-kinds" aria-label="Kind of row operation">
        {KINDS.map(([kind, label]) => (
          <Button
            key={kind}
            size="small"
            variant="ghost"
            aria-pressed={choice.kind === kind}
            onClick={() => onChange({ ...choice, kind })}
          >
            {label}
          </Button>
        ))}
      </fieldset>
      <div className="practice-sentence">
        {choice.kind === 'add' && (
          <>
            Add {factor} times {row('source', 'Row to add')} to {row('target', 'Row to change')}
          </>
        )}
        {choice.kind === 'swap' && (
          <>
            Swap {row('source', 'First row')} and {row('target', 'Second row')}
          </>
        )}
        {choice.kind === 'scale' && (
          <>
            Multiply {row('target', 'Row to change')} by {factor}
          </>
        )}
        <Button ref={applyButton} variant="primary" onClick={onApply}>
          Apply
        </Button>
      </div>
    </>
  );
}
