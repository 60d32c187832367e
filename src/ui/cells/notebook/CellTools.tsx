import { GripVertical, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { isCodeHidden, isFolded } from '../../../formats/notebook/jupyter-fields';
import type { Cell } from '../../../formats/notebook/model';
import { IconButton } from '../../kit/Button';
import { type Command, menuItem } from '../../kit/command';
import { Menu, type MenuAction } from '../../kit/Menu';
import { noteSelected } from '../../state/notebook/actions';
import { cellCommands } from '../commands';
import { dragCell } from './drag';

/** The buttons at a cell's corner. They show on hover too, so each selects the cell before it acts. */
export function CellTools({ cell }: { readonly cell: Cell }): ReactElement {
  const onThisCell = (command: Command) => (): void => {
    noteSelected(cell.id);
    command.run();
  };
  const item = (command: Command): MenuAction => ({ ...menuItem(command), onSelect: onThisCell(command) });
  const button = (command: Command, label = command.label): ReactElement => (
    <IconButton size="small" icon={command.icon} label={label} onClick={onThisCell(command)} />
  );
  const { above, code, text, matrix, up, down, duplicate, split, merge, toText, toCode, cut, copy, paste } =
    cellCommands;
  const fold = { ...cellCommands.fold, label: isFolded(cell) ? 'Unfold the output' : 'Fold the output' };
  const hide = { ...cellCommands.hide, label: isCodeHidden(cell) ? 'Show the code' : 'Hide the code' };
  const fitting = { code: [split, merge, toText, hide, fold], text: [split, merge, toCode], matrix: [merge] }[
    cell.kind
  ];
  return (
    <div className="cell-tools">
      {/* For the keyboard there are the two arrows. */}
      <span
        className="cell-grip"
        title="Drag to move the cell"
        aria-hidden
        onPointerDown={(press) => {
          noteSelected(cell.id);
          dragCell(press, cell.id);
        }}
      >
        <GripVertical />
      </span>
      {cell.kind === 'text' && button(cellCommands.edit)}
      <Menu
        size="small"
        icon={Plus}
        label="Add a cell"
        items={[...[code, text, matrix].map(item), 'separator', item(above)]}
      />
      {button(up)}
      {button(down)}
      {button(cellCommands.delete, 'Delete the cell')}
      <Menu
        size="small"
        label="More for this cell"
        items={[...[duplicate, ...fitting].map(item), 'separator', ...[cut, copy, paste].map(item)]}
      />
    </div>
  );
}
