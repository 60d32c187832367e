import { Command as List } from 'cmdk';
import type { ReactElement } from 'react';
import { Dialog } from '../../kit/Dialog';
import { hasWords } from '../../kit/word-filter';
import { selectCell } from '../../state/notebook/actions';
import { useNotebook } from '../../state/notebook/store';
import { closeDialog, closeDialogAnd } from '../../state/view';
import { outlineOf } from './outline';
import '../../kit/palette.css';

function goTo(cellId: string): void {
  selectCell(cellId);
  document.querySelector(`[data-cell="${CSS.escape(cellId)}"] > .cell-input`)?.scrollIntoView({ block: 'start' });
}

export default function OutlineDialog(): ReactElement {
  const headings = outlineOf(useNotebook((state) => state.cells));
  const top = Math.min(...headings.map(({ level }) => level));
  return (
    <Dialog title="Outline" size="small" onClose={closeDialog}>
      <List
        className="palette"
        label="Find a heading"
        filter={(_value, typed, [text] = []) => hasWords(text, typed)}
        loop
        vimBindings={false}
      >
        <List.Input className="field" placeholder="Type to find a heading" data-autofocus />
        <List.List label="Headings">
          {headings.map(({ cellId, text, level, isFunction }, at) => (
            <List.Item
              key={at}
              value={String(at)}
              keywords={[text]}
              className="menu-item"
              style={{ paddingLeft: `${level - top + 0.5}rem` }}
              onSelect={() => closeDialogAnd(() => goTo(cellId))}
            >
              {isFunction ? <code>{text}</code> : text}
            </List.Item>
          ))}
        </List.List>
        <List.Empty className="palette-empty muted">
          {headings.length > 0
            ? 'No heading has those words.'
            : 'Start a line of a text cell with # to make a heading.'}
        </List.Empty>
      </List>
    </Dialog>
  );
}
