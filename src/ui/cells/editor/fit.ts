// The editor is as tall as its text, so the page does the scrolling.
import { fontOf } from './appearance';
import type { editor } from './monaco';

/** Past this many lines it scrolls by itself, since Monaco draws every line that it has room for. */
const MOST_LINES = 500;
/** In lines: what the top bar covers, and the room kept under the caret. */
const CLEARANCE = { above: 4, below: 2 };

function revealCaret(view: editor.ICodeEditor, host: HTMLElement): void {
  const position = view.getPosition();
  const caret = position && view.getScrolledVisiblePosition(position);
  if (!caret) return;
  const top = host.getBoundingClientRect().top + caret.top;
  const over = top - CLEARANCE.above * caret.height;
  const under = top + (1 + CLEARANCE.below) * caret.height - innerHeight;
  if (over < 0) scrollBy(0, over);
  else if (under > 0) scrollBy(0, under);
}

/** Keeps the editor's size and font in step with its text and its host. Returns what ends that. */
export function fitToText(view: editor.ICodeEditor, host: HTMLElement): () => void {
  let { lineHeight } = fontOf(host);
  let width = host.clientWidth;
  const layOut = (): void => view.layout({ width, height: Math.min(view.getContentHeight(), MOST_LINES * lineHeight) });
  // It watches a line of no height: watching the host would report the changes that it makes itself.
  const ruler = host.appendChild(document.createElement('div'));
  const observer = new ResizeObserver(() => {
    if (host.clientWidth === 0) return;
    const font = fontOf(host);
    [width, lineHeight] = [host.clientWidth, font.lineHeight];
    view.updateOptions(font);
    layOut();
  });
  ruler.className = 'code-editor-ruler';
  observer.observe(ruler);
  view.onDidContentSizeChange(({ contentHeightChanged }) => contentHeightChanged && layOut());
  view.onDidChangeCursorPosition(({ source }) => source === 'keyboard' && revealCaret(view, host));
  layOut();
  return () => {
    observer.disconnect();
    ruler.remove();
  };
}
