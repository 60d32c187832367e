// A cell's text model outlives its editor, so undo still works after the cell has scrolled out of view and back.
import { editorText } from '../../../notebook/document';
import { LANGUAGE } from './language';
import { editor } from './monaco';

const MOST_KEPT = 60;
const models = new Map<string, editor.ITextModel>();

/** Replaces the text as an edit that can be undone. */
export function showText(model: editor.ITextModel, text: string): void {
  if (model.getValue() === editorText(text)) return;
  model.pushStackElement();
  model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null);
  model.pushStackElement();
}

export function modelFor(cellId: string, text: string): editor.ITextModel {
  const model = models.get(cellId) ?? editor.createModel(editorText(text), LANGUAGE);
  model.setEOL(editor.EndOfLineSequence.LF);
  showText(model, text);
  models.delete(cellId);
  models.set(cellId, model);
  for (const [id, oldest] of models) {
    if (models.size <= MOST_KEPT) break;
    if (oldest.isAttachedToEditor()) continue;
    oldest.dispose();
    models.delete(id);
  }
  return model;
}
