import type { ReactElement } from 'react';
import { cellCommands, navigationCommands } from '../../cells/commands';
import type { Command } from '../../kit/command';
import { Dialog } from '../../kit/Dialog';
import { keyLabel } from '../../kit/key-names';
import { closeDialog } from '../../state/view';
import { commandGroups, runCommands } from './commands';
import './shortcuts.css';

type Shortcut = Pick<Command, 'label' | 'keys'>;

const commands = Object.values(commandGroups).flat();
const whileTyping = [
  runCommands.advance,
  runCommands.run,
  runCommands.insert,
  ...commands.filter(({ anywhere }) => anywhere),
];

const inEditor = [cellCommands.split, navigationCommands.definition, navigationCommands.rename];

const sections: Readonly<Record<string, readonly Shortcut[]>> = {
  'With a cell selected': commands.filter(
    (command) => command.keys?.length && ![...whileTyping, ...inEditor].includes(command),
  ),
  Anywhere: whileTyping,
  'In an editor': [
    { label: 'Leave it and select the cell', keys: ['Esc'] },
    { label: 'Suggest names', keys: ['Ctrl+Space'] },
    { label: 'Comment lines', keys: ['Mod+/'] },
    ...inEditor,
  ],
  'In a matrix': [
    { label: 'Move', keys: ['Arrows'] },
    { label: 'Select a range', keys: ['Shift+Arrows'] },
    { label: 'Copy for a spreadsheet', keys: ['Mod+C'] },
    { label: 'Select whole columns', keys: ['Ctrl+Space'] },
    { label: "Open the column's menu", keys: ['Alt+ArrowDown'] },
    { label: 'Find a value', keys: ['Mod+F'] },
    { label: 'Leave it', keys: ['Tab', 'Esc'] },
  ],
};

export default function ShortcutsDialog(): ReactElement {
  return (
    <Dialog
      title="Keyboard shortcuts"
      description="As in Jupyter: Esc selects a cell, and Enter edits it."
      size="large"
      onClose={closeDialog}
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else that takes the keyboard */}
      <div className="shortcuts" tabIndex={0} data-autofocus>
        {Object.entries(sections).map(([heading, shortcuts]) => (
          <section key={heading}>
            <h3>{heading}</h3>
            <dl>
              {shortcuts.map(({ label, keys = [] }) => (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>
                    {keys.map((key) => (
                      <kbd key={key}>{keyLabel(key)}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
