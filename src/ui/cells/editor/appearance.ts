// Gives Monaco the look of the page, from the page's own tokens.
import type { Theme } from '../../kit/theme/theme';
import { editor } from './monaco';

const CLEAR = '#00000000';
let applied: Theme | undefined;

export function applyTheme(theme: Theme): void {
  if (theme === applied) return;
  applied = theme;
  const tokens = getComputedStyle(document.documentElement);
  // The build shortens colours, and Monaco takes only the long form in some places.
  const colour = (name: string): string =>
    tokens
      .getPropertyValue(`--${name}`)
      .trim()
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  const [text, accent] = [colour('text'), colour('accent')];
  editor.defineTheme('rowspace', {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: true,
    rules: [],
    colors: {
      focusBorder: CLEAR,
      foreground: text,
      'editor.background': colour('surface'),
      'editor.foreground': text,
      'editor.selectionBackground': `${accent}38`,
      'editor.inactiveSelectionBackground': CLEAR,
      'editorLineNumber.foreground': colour('text-muted'),
      'editorLineNumber.activeForeground': text,
      'editorCursor.foreground': text,
      'editorBracketMatch.background': `${accent}28`,
      'editorBracketMatch.border': CLEAR,
      'editorError.foreground': colour('danger'),
      'editorWarning.foreground': colour('warning'),
      'editorWidget.background': colour('surface'),
      'editorWidget.foreground': text,
      'editorWidget.border': colour('border'),
      'editorHoverWidget.border': colour('border'),
      'editorSuggestWidget.border': colour('border'),
      'editorSuggestWidget.selectedBackground': colour('accent-soft'),
      'editorSuggestWidget.selectedForeground': text,
      'editorSuggestWidget.selectedIconForeground': accent,
      'editorSuggestWidget.focusHighlightForeground': accent,
      'list.highlightForeground': accent,
      'list.hoverBackground': colour('surface-hover'),
      'textCodeBlock.background': CLEAR,
    },
  });
  editor.setTheme('rowspace');
}

/** The font that the style sheet gives `host`, which grows in the presentation view. */
export function fontOf(host: HTMLElement): { fontFamily: string; fontSize: number; lineHeight: number } {
  const { fontFamily, fontSize, lineHeight } = getComputedStyle(host);
  return { fontFamily, fontSize: Number.parseFloat(fontSize), lineHeight: Number.parseFloat(lineHeight) };
}

/** Nothing but the text: no margin, no scroll bars, and no feature that would start Monaco's own worker. */
export const BARE: editor.IStandaloneEditorConstructionOptions = {
  acceptSuggestionOnCommitCharacter: false,
  acceptSuggestionOnEnter: 'smart',
  autoIndent: 'full',
  bracketPairColorization: { enabled: false },
  contextmenu: false,
  editContext: false,
  fixedOverflowWidgets: true,
  folding: false,
  guides: { indentation: false },
  hideCursorInOverviewRuler: true,
  hover: { above: false },
  lineDecorationsWidth: 0,
  lineNumbers: 'off',
  matchBrackets: 'near',
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  parameterHints: { cycle: false },
  quickSuggestions: { other: 'on' },
  renderLineHighlight: 'none',
  renderWhitespace: 'none',
  scrollBeyondLastLine: false,
  scrollbar: { alwaysConsumeMouseWheel: false, horizontal: 'hidden', verticalScrollbarSize: 0, useShadows: false },
  selectionHighlight: false,
  suggest: { showWords: false },
  tabFocusMode: true,
  wordBasedSuggestions: 'off',
  wordWrap: 'on',
  wordWrapBreakAfterCharacters: ' \t',
  wordWrapBreakBeforeCharacters: '',
  wrappingIndent: 'none',
};

/** What the editor of a whole file adds to that. */
export const PANE: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  lineDecorationsWidth: 14,
  lineNumbers: 'on',
  lineNumbersMinChars: 3,
  scrollbar: { horizontal: 'hidden', verticalScrollbarSize: 10, useShadows: false },
  stickyScroll: { enabled: false },
};
