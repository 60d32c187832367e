import { Command as List } from 'cmdk';
import { BookOpen } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useHelp } from '../../cells/editor/knowledge';
import { Dialog } from '../../kit/Dialog';
import { keyLabel } from '../../kit/key-names';
import { hasWords } from '../../kit/word-filter';
import { closeDialog, closeDialogAnd, setQuery, showPanel } from '../../state/view';
import { searchHelp } from '../reference/search';
import { commandGroups, viewCommands } from './commands';
import '../../kit/palette.css';

const MOST_FUNCTIONS = 5;

function lookUp(name: string): void {
  setQuery(name);
  showPanel('Reference');
}

function Functions({ query }: { readonly query: string }): ReactElement {
  const found = searchHelp(useHelp(), query).slice(0, MOST_FUNCTIONS);
  return (
    <List.Group heading={<div className="menu-heading">Functions</div>}>
      {found.map(({ name, summary }) => (
        // The search has chosen them, so each carries the query for the list's own filter to find.
        <List.Item
          key={name}
          value={`${name}() ${query}`}
          className="menu-item"
          onSelect={() => closeDialogAnd(() => lookUp(name))}
        >
          <BookOpen aria-hidden />
          <code>{name}</code>
          <span className="palette-summary muted">{summary}</span>
        </List.Item>
      ))}
    </List.Group>
  );
}

export default function Palette(): ReactElement {
  const [query, setTyped] = useState('');
  return (
    <Dialog title="Commands" size="small" onClose={closeDialog}>
      <List className="palette" label="Find a command" filter={hasWords} loop vimBindings={false}>
        <List.Input
          className="field"
          placeholder="Type to find a command or a function"
          onValueChange={setTyped}
          data-autofocus
        />
        <List.List label="Commands">
          {Object.entries(commandGroups).map(([group, commands]) => (
            <List.Group key={group} heading={<div className="menu-heading">{group}</div>}>
              {commands
                .filter((command) => command !== viewCommands.palette)
                .map((command) => (
                  <List.Item
                    key={command.label}
                    value={`${command.label} ${group}`}
                    className="menu-item"
                    onSelect={() => closeDialogAnd(command.run)}
                  >
                    <command.icon aria-hidden />
                    {command.label}
                    {command.keys?.[0] && <kbd>{keyLabel(command.keys[0])}</kbd>}
                  </List.Item>
                ))}
            </List.Group>
          ))}
          {query.trim().length > 1 && <Functions key={query} query={query} />}
        </List.List>
        <List.Empty className="palette-empty muted">No command or function has those words.</List.Empty>
      </List>
    </Dialog>
  );
}
