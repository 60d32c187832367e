// A result arrives after the key that asked for it, often below the edge of the window.
import { useNotebook } from './store';

/** After this long the user has moved on, and a jump of the page would startle. */
const PATIENCE_MS = 2500;
/** In rem: what the top bar and a line or two of code take, and the room kept at the foot. */
const clearance = { above: 8, below: 1.5 };

let following: AbortController | undefined;

function scrollToShow(cell: Element): void {
  const output = cell.querySelector('.cell-output');
  if (!output) return;
  const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  const next = cell.nextElementSibling?.querySelector('[data-selected] > .cell-input > .cell-editor');
  const hidden = (next ?? output).getBoundingClientRect().bottom + clearance.below * rem - innerHeight;
  // The start of the result stays in view, and so does the code while the keyboard is in it.
  const kept = useNotebook.getState().editing && cell.matches('[data-selected]') ? cell : output;
  const distance = Math.min(hidden, kept.getBoundingClientRect().top - clearance.above * rem);
  if (distance > 0) scrollBy(0, distance);
}

/** Scrolls as this cell's result appears, until the user scrolls or clicks. */
export function followResult(cellId: string): void {
  following?.abort();
  const ending = new AbortController();
  following = ending;
  const end = (): void => ending.abort();
  setTimeout(end, PATIENCE_MS);
  // By the next frame a new cell is on the page, and the event that asked has passed.
  requestAnimationFrame(() => {
    const cell = document.querySelector(`[data-cell="${CSS.escape(cellId)}"]`);
    if (!cell || ending.signal.aborted) return;
    const observer = new ResizeObserver(() => scrollToShow(cell));
    observer.observe(cell);
    ending.signal.onabort = () => observer.disconnect();
    for (const type of ['wheel', 'pointerdown']) addEventListener(type, end, { passive: true, signal: ending.signal });
  });
}
