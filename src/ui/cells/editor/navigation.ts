// Ties a cell's editor to the commands that reach across cells.
import { noteCaret } from '../../state/notebook/caret';
import { navigationCommands } from '../commands';
import { type editor, KeyCode, KeyMod } from './monaco';

/** Returns what undoes it. */
export function bindNavigation(view: editor.IStandaloneCodeEditor, cellId: string): () => void {
  function followCaret(): void {
    const [model, selection] = [view.getModel(), view.getSelection()];
    if (!model || !selection || !view.hasTextFocus()) return;
    const [start, end] = [selection.getStartPosition(), selection.getEndPosition()].map((at) => model.getOffsetAt(at));
    noteCaret(cellId, { start, end });
  }
  view.onDidChangeCursorSelection(followCaret);
  view.onDidFocusEditorText(followCaret);
  view.onMouseUp(({ event }) => {
    if (event.leftButton && (event.ctrlKey || event.metaKey)) navigationCommands.definition.run();
  });
  // Monaco's own search would cover the cell, and look in no other.
  const { label, run } = navigationCommands.find;
  const keybindings = [KeyMod.CtrlCmd | KeyCode.KeyF, KeyMod.CtrlCmd | KeyCode.KeyH];
  const action = view.addAction({ id: 'rowspace.find', label, keybindings, run: () => run() });
  return () => action.dispose();
}
