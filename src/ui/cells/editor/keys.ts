// The keys that lead out of a cell's editor.
import type { EditorCommand } from '../../state/notebook/editing';
import { type editor, KeyCode, KeyMod } from './monaco';

const NO_POPUP = '!suggestWidgetVisible && !parameterHintsVisible';

const BINDINGS: readonly (readonly [EditorCommand, key: number, when?: string])[] = [
  ['run', KeyMod.CtrlCmd | KeyCode.Enter],
  ['run-and-advance', KeyMod.Shift | KeyCode.Enter],
  ['run-and-insert', KeyMod.Alt | KeyCode.Enter],
  ['escape', KeyCode.Escape, `${NO_POPUP} && !editorHasMultipleSelections`],
  ['up', KeyCode.UpArrow, `${NO_POPUP} && caretOnFirstLine`],
  ['down', KeyCode.DownArrow, `${NO_POPUP} && caretOnLastLine`],
];

/** Returns what undoes the bindings. */
export function bindKeys(view: editor.IStandaloneCodeEditor, obey: (command: EditorCommand) => void): () => void {
  const onFirstLine = view.createContextKey<boolean>('caretOnFirstLine', false);
  const onLastLine = view.createContextKey<boolean>('caretOnLastLine', false);

  // Tab indents only where the user has put the caret in a margin or selected lines. Otherwise it moves the focus,
  // so tabbing through the page neither stops in a cell nor changes it.
  function follow(placedByUser: boolean): void {
    const [model, selection] = [view.getModel(), view.getSelection()];
    if (!model || !selection) return;
    const { startLineNumber: line, startColumn: column, endLineNumber } = selection;
    const last = model.getFullModelRange();
    const top = view.getTopForPosition(line, column);
    onFirstLine.set(selection.isEmpty() && top === view.getTopForPosition(1, 1));
    onLastLine.set(selection.isEmpty() && top === view.getTopForPosition(last.endLineNumber, last.endColumn));
    const inMargin =
      line > 1 &&
      !model
        .getLineContent(line)
        .slice(0, column - 1)
        .trim();
    view.updateOptions({ tabFocusMode: !(placedByUser && (inMargin || endLineNumber > line)) });
  }

  view.onDidChangeCursorSelection(() => follow(view.hasTextFocus()));
  view.onDidFocusEditorText(() => follow(false));
  const actions = BINDINGS.map(([command, key, when]) =>
    view.addAction({
      id: `rowspace.${command}`,
      label: command,
      keybindings: [key],
      keybindingContext: when,
      run() {
        view.trigger('keyboard', 'hideSuggestWidget', null);
        view.trigger('keyboard', 'closeParameterHints', null);
        obey(command);
      },
    }),
  );
  return () => {
    for (const action of actions) action.dispose();
  };
}
