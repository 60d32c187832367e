import { embedded, exported } from '../../kit/embedded';
import { keyName } from '../../kit/key-names';
import { selectCell } from '../../state/notebook/actions';
import { useNotebook } from '../../state/notebook/store';
import { togglePresenting, useView } from '../../state/view';
import { commandGroups, exportedCommands } from './commands';

const COMMANDS = (
  embedded ? [commandGroups.Run, commandGroups.Cell, exported ? exportedCommands : []] : Object.values(commandGroups)
).flat();

/** The keys that type nothing, and so can act from inside a cell's editor or output. */
const WITHIN_CELL = /\+Enter$|^(F2|F12|Mod\+F|Mod\+Shift\+-)$/;
const DOUBLE_PRESS_MS = 800;
let previous = { name: '', at: 0 };

function handle(event: KeyboardEvent, whileTyping: boolean): void {
  const name = keyName(event);
  const twice = name === previous.name && !event.repeat && event.timeStamp - previous.at < DOUBLE_PRESS_MS;
  const command = COMMANDS.find(
    ({ keys, anywhere = false }) =>
      anywhere === whileTyping && keys?.some((key) => key === name || (twice && key === `${name} ${name}`)),
  );
  if (!whileTyping) previous = { name: command ? '' : name, at: event.timeStamp };
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  command.run();
}

function onKeyDown(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  if (event.defaultPrevented || event.isComposing) return;
  const onCell = target.matches('.cell');
  // With the keyboard nowhere in particular, arrows scroll the page and letters must not change an unseen cell.
  const idle = target === document.body && /^(\?|P|(Shift|Mod)\+Enter|Mod\+(Shift\+)?Z)$/.test(keyName(event));
  if (event.key === 'Escape') {
    const { selectedId } = useNotebook.getState();
    if (!onCell && target.closest('.cell') && selectedId) selectCell(selectedId);
    else if (useView.getState().presenting && !target.closest('[role=dialog], [role=menu]')) togglePresenting();
  } else if (onCell || idle || (target.closest('.cell') && WITHIN_CELL.test(keyName(event)))) {
    handle(event, false);
  }
}

export function startKeyboard(): void {
  // An editor would keep these for itself if it saw them first.
  addEventListener('keydown', (event) => handle(event, true), { capture: true });
  addEventListener('keydown', onKeyDown);
}
