import {
  ArrowDown,
  ArrowUp,
  Braces,
  Brackets,
  ClipboardPaste,
  Code,
  Copy,
  CopyPlus,
  EyeOff,
  FoldVertical,
  ListTree,
  LocateFixed,
  Merge,
  Pencil,
  Plus,
  Redo2,
  Replace,
  Scissors,
  Split,
  TextCursorInput,
  Trash2,
  Type,
  Undo2,
} from 'lucide-react';
import { command } from '../kit/command';
import { toastError } from '../kit/toast';
import * as cell from '../state/notebook/editing';
import { redo, undo } from '../state/notebook/history';
import { openDialog } from '../state/view';

export const cellCommands = {
  edit: command('Edit the cell', Pencil, cell.edit, 'Enter'),
  previous: command('Select the cell above', ArrowUp, () => cell.selectNeighbour(-1), 'ArrowUp', 'K'),
  next: command('Select the cell below', ArrowDown, () => cell.selectNeighbour(1), 'ArrowDown', 'J'),
  above: command('Add a cell above', Plus, cell.insertAbove, 'A'),
  below: command('Add a cell below', Plus, cell.insertBelow, 'B'),
  code: command('Add a code cell', Code, () => cell.addCell('code')),
  text: command('Add a text cell', Type, () => cell.addCell('text')),
  matrix: command('Add a matrix cell', Brackets, () => cell.addCell('matrix')),
  equations: command('Add equations to solve…', Braces, () => openDialog('equations')),
  up: command('Move up', ArrowUp, cell.moveSelected(-1), 'Alt+ArrowUp', 'Mod+Shift+ArrowUp'),
  down: command('Move down', ArrowDown, cell.moveSelected(1), 'Alt+ArrowDown', 'Mod+Shift+ArrowDown'),
  duplicate: command('Duplicate', CopyPlus, cell.duplicateSelected, 'Shift+D'),
  split: command('Split at the caret', Split, cell.splitSelected, 'Mod+Shift+-'),
  merge: command('Merge with the cell below', Merge, cell.mergeWithNext, 'Shift+M'),
  fold: command('Fold or unfold the output', FoldVertical, cell.toggleFold, 'O'),
  hide: command('Hide or show the code', EyeOff, cell.toggleCodeOfCell, 'Shift+H'),
  toText: command('Change to text', Type, cell.convertSelected('text'), 'M'),
  toCode: command('Change to code', Code, cell.convertSelected('code'), 'Y'),
  cut: command('Cut the cell', Scissors, cell.cutSelected, 'X'),
  copy: command('Copy the cell', Copy, cell.copySelected, 'C'),
  paste: command('Paste the cell below', ClipboardPaste, cell.pasteBelow, 'V'),
  delete: command('Delete', Trash2, cell.deleteSelected, 'D D'),
  undo: command('Undo the cell change', Undo2, undo, 'Z', 'Mod+Z'),
  redo: command('Redo the cell change', Redo2, redo, 'Shift+Z', 'Mod+Shift+Z'),
};

const goToDefinition = (): unknown => import('./navigation/go-to').then((go) => go.goToDefinition(), toastError);

export const navigationCommands = {
  find: command('Find and replace…', Replace, () => openDialog('find'), 'Mod+F', 'F'),
  outline: command('Outline…', ListTree, () => openDialog('outline'), 'Shift+O'),
  definition: command('Go to the definition', LocateFixed, goToDefinition, 'F12'),
  rename: command('Rename a variable or function…', TextCursorInput, () => openDialog('rename'), 'F2'),
};
