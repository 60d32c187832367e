import { Command as List } from 'cmdk';
import type { ReactElement } from 'react';
import { Dialog } from '../../kit/Dialog';
import { keyLabel } from '../../kit/key-names';
import { hasWords } from '../../kit/word-filter';
import { closeDialog, closeDialogAnd } from '../../state/view';
import { commandGroups, viewCommands } from './commands';
import '../../kit/palette.css';

export default function Palette(): ReactElement {
  return (
    <Dialog title="Commands" size="small" onClose={closeDialog}>
      <List className="palette" label="Find a command" filter={hasWords} loop vimBindings={false}>
        <List.Input className="field" placeholder="Type to find a command" data-autofocus />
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
        </List.List>
        <List.Empty className="palette-empty muted">No command has those words.</List.Empty>
      </List>
    </Dialog>
  );
}
