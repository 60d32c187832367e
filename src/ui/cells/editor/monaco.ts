// Monaco's editor core, with only the features that a notebook cell uses.
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/parameterHints/register';
import 'monaco-editor/features/wordOperations/register';
import { editor, Range } from 'monaco-editor/editor';
import type { Span } from '../../../language/syntax/span';

export { editor, KeyCode, KeyMod, languages, MarkerSeverity } from 'monaco-editor/editor';

export function rangeOf(model: editor.ITextModel, { start, end }: Span): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

document.fonts.addEventListener('loadingdone', () => editor.remeasureFonts());
