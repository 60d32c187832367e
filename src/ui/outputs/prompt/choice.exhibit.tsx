import type { ReactElement } from 'react';
import type { ChoiceData } from '../../../library/interactive/prompts';
import type { ExhibitOutput } from '../../../worker/protocol';
import { Button } from '../../kit/Button';
import { answer, useKeyboardWhile } from './answering';
import './prompt.css';

interface Props {
  readonly output: ExhibitOutput<ChoiceData>;
  readonly cellId: string;
}

export default function Choice({ output: { data }, cellId }: Props): ReactElement {
  const { id, title, options, chosen, start } = data;
  const group = useKeyboardWhile<HTMLFieldSetElement>(chosen === undefined);
  return (
    <fieldset
      ref={group}
      className="prompt"
      aria-label={title}
      data-inline={start !== undefined || undefined}
      data-waiting={chosen === undefined || undefined}
    >
      <span>{title.trim()}</span>
      <div className="prompt-buttons">
        {options.map((option, k) => (
          <Button
            key={k}
            variant={k === chosen ? 'primary' : 'secondary'}
            aria-pressed={k === chosen}
            onClick={() => answer(cellId, id, k === (start ?? chosen) ? null : [k, option])}
          >
            {option.trim() || k + 1}
          </Button>
        ))}
      </div>
    </fieldset>
  );
}
