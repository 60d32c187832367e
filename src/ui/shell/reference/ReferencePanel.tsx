import { ChevronRight, Play } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { counted } from '../../../core/user-error';
import type { HelpEntry } from '../../../worker/protocol';
import { useHelp } from '../../cells/editor/knowledge';
import { StaticCode } from '../../cells/editor/StaticCode';
import { Button } from '../../kit/Button';
import { insertCell } from '../../state/notebook/actions';
import { useNotebook } from '../../state/notebook/store';
import { setQuery, showPanel, useView } from '../../state/view';
import { searchHelp } from './search';
import './reference.css';

const MOST_FOUND = 60;

/** It goes at the end, where its variables cannot change any result of the user's. */
function runExample(source: string, from: HTMLElement): void {
  insertCell({ kind: 'code', source }, { run: true, index: useNotebook.getState().cells.length });
  const panel = from.closest('aside');
  if (panel && getComputedStyle(panel).position === 'fixed') showPanel(undefined);
}

interface EntryProps {
  readonly entry: HelpEntry;
  readonly startsOpen?: boolean;
  readonly onLookUp: (name: string) => void;
}

function Entry({ entry, startsOpen = false, onLookUp }: EntryProps): ReactElement {
  const { name, summary, forms, example, seeAlso } = entry;
  const [chosen, setOpen] = useState<boolean>();
  const open = chosen ?? startsOpen;
  return (
    <li className="reference-entry">
      <button type="button" className="reference-title" aria-expanded={open} onClick={() => setOpen(!open)}>
        <code>{name}</code> <span>{summary}</span>
      </button>
      {open && (
        <div className="reference-details">
          <pre className="reference-forms">{forms.join('\n')}</pre>
          <div className="reference-example">
            <StaticCode source={example} />
          </div>
          <Button size="small" icon={Play} onClick={({ currentTarget }) => runExample(example, currentTarget)}>
            Run example
          </Button>
          {seeAlso && (
            <p className="reference-related">
              See also
              {seeAlso.map((other) => (
                <button key={other} type="button" onClick={() => onLookUp(other)}>
                  {other}
                </button>
              ))}
            </p>
          )}
        </div>
      )}
    </li>
  );
}

function Section(props: {
  title: string;
  entries: readonly HelpEntry[];
  onLookUp: EntryProps['onLookUp'];
}): ReactElement {
  const { title, entries, onLookUp } = props;
  const [open, setOpen] = useState(false);
  return (
    <li>
      <button type="button" className="reference-section" aria-expanded={open} onClick={() => setOpen(!open)}>
        <ChevronRight aria-hidden />
        {title} <span className="muted">{entries.length}</span>
      </button>
      {open && (
        <ul>
          {entries.map((entry) => (
            <Entry key={entry.name} entry={entry} onLookUp={onLookUp} />
          ))}
        </ul>
      )}
    </li>
  );
}

export function ReferencePanel(): ReactElement {
  const entries = useHelp();
  const query = useView((view) => view.query);
  const box = useRef<HTMLInputElement>(null);
  const found = query.trim() ? searchHelp(entries, query) : undefined;
  const titles = [...new Set(entries.map(({ section }) => section))].sort();
  function lookUp(name: string): void {
    setQuery(name);
    box.current?.focus();
  }
  return (
    <div className="reference">
      <input
        ref={box}
        type="search"
        className="field"
        aria-label="Search the functions"
        placeholder="Search: eig, least squares…"
        autoCapitalize="off"
        spellCheck={false}
        value={query}
        onChange={(event) => setQuery(event.target.value)}
      />
      <p role="status" className="reference-count">
        {entries.length === 0 ? 'Loading…' : counted((found ?? entries).length, 'function')}
        {found && found.length > MOST_FOUND && `, of which the best ${MOST_FOUND} are shown`}
      </p>
      <ul>
        {found
          ? found
              .slice(0, MOST_FOUND)
              .map((entry, rank) => (
                <Entry key={`${query} ${entry.name}`} entry={entry} startsOpen={rank === 0} onLookUp={lookUp} />
              ))
          : titles.map((title) => (
              <Section
                key={title}
                title={title}
                entries={entries.filter(({ section }) => section === title)}
                onLookUp={lookUp}
              />
            ))}
      </ul>
    </div>
  );
}
