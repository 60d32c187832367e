import { RotateCcw } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { PromptData } from '../../../library/interactive/prompts';
import type { ExhibitOutput } from '../../../worker/protocol';
import { Button, IconButton } from '../../kit/Button';
import { answer, useKeyboardWhile } from './answering';
import './prompt.css';

interface Props {
  readonly output: ExhibitOutput<PromptData>;
  readonly cellId: string;
}

export default function Prompt({ output: { data }, cellId }: Props): ReactElement {
  const { id, title, fields, cancels, answers } = data;
  const form = useKeyboardWhile<HTMLFormElement>(!answers);
  const given = fields.map(({ start }, k) => answers?.[k] ?? start);
  // What is typed belongs to one question with one answer, and another may take this place when the cell runs again.
  const basis = JSON.stringify([id, answers]);
  const [draft, setDraft] = useState({ basis, texts: given });
  if (draft.basis !== basis) setDraft({ basis, texts: given });
  const texts = given.map((text, k) => draft.texts[k] ?? text);
  const pending = !answers?.length || texts.some((text, k) => text !== given[k]);
  return (
    <form
      ref={form}
      className="prompt"
      data-waiting={!answers || undefined}
      data-several={fields.length > 1 || undefined}
      onSubmit={(event) => {
        event.preventDefault();
        answer(cellId, id, texts);
      }}
    >
      {title && <strong>{title}</strong>}
      {fields.map(({ label }, k) => (
        <label key={k}>
          {label.trim() && <span>{label.trim()}</span>}
          <input
            className="field"
            aria-label={label.trim() ? undefined : 'Answer'}
            value={texts[k]}
            spellCheck={false}
            autoCapitalize="off"
            autoCorrect="off"
            autoComplete="off"
            onChange={({ target }) => setDraft({ basis, texts: texts.with(k, target.value) })}
          />
        </label>
      ))}
      <div className="prompt-buttons">
        <Button type="submit" variant="primary" hidden={!pending}>
          OK
        </Button>
        {cancels && !answers && <Button onClick={() => answer(cellId, id, [])}>Cancel</Button>}
        {answers?.length === 0 && <small className="muted">Cancelled</small>}
        {answers && (
          <IconButton size="small" icon={RotateCcw} label="Ask again" onClick={() => answer(cellId, id, null)} />
        )}
      </div>
    </form>
  );
}
