import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { IconButton } from '../../kit/Button';
import { pageAt, pageSubscripts } from './captions';

interface Props {
  readonly shape: readonly number[];
  readonly page: number;
  readonly pages: number;
  readonly onChange: (page: number) => void;
}

/** Steps through the pages of an array with more than two dimensions, or goes to one by its subscripts. */
export function PagePicker({ shape, page, pages, onChange }: Props): ReactElement {
  const subscripts = pageSubscripts(shape, page);
  const [draft, setDraft] = useState<{ dimension: number; text: string }>();
  const step = (by: number): void => onChange((page + by + pages) % pages);

  function type(dimension: number, text: string): void {
    setDraft({ dimension, text });
    const subscript = Number(text);
    if (!Number.isInteger(subscript) || subscript < 1 || subscript > shape[dimension + 2]) return;
    onChange(pageAt(shape, subscripts.with(dimension, subscript)));
  }

  return (
    <span className="page-picker">
      <IconButton size="small" icon={ChevronLeft} label="Previous page" onClick={() => step(-1)} />
      {subscripts.map((subscript, dimension) => (
        <input
          key={dimension}
          className="field"
          inputMode="numeric"
          aria-label={`Index in dimension ${dimension + 3}, from 1 to ${shape[dimension + 2]}`}
          style={{ width: `calc(${String(shape[dimension + 2]).length}ch + 1.125rem)` }}
          value={draft?.dimension === dimension ? draft.text : subscript}
          onChange={(event) => type(dimension, event.target.value)}
          onBlur={() => setDraft(undefined)}
        />
      ))}
      <IconButton size="small" icon={ChevronRight} label="Next page" onClick={() => step(1)} />
    </span>
  );
}
