import type { Place } from './selection';

const STEP_MS = 50;
/** The pointer's distance from the grid, in pixels, that adds a row to each step. */
const PIXELS_PER_ROW = 16;

/** While the button stays down outside `grid`, calls `step` again and again with the rows and columns to move by. */
export function followDragBeyond(grid: Element, step: (by: Place) => void): void {
  let by: Place = { row: 0, column: 0 };
  const beyond = (at: number, low: number, high: number): number => at - Math.max(low, Math.min(at, high));
  const timer = setInterval(() => (by.row || by.column) && step(by), STEP_MS);
  const ending = new AbortController();
  function end(): void {
    clearInterval(timer);
    ending.abort();
  }
  function onMove({ clientX, clientY, buttons }: MouseEvent): void {
    if (buttons !== 1) end();
    const { left, right, top, bottom } = grid.getBoundingClientRect();
    const down = beyond(clientY, top, bottom) / PIXELS_PER_ROW;
    by = { row: Math.sign(down) * Math.ceil(Math.abs(down)), column: Math.sign(beyond(clientX, left, right)) };
  }
  addEventListener('mousemove', onMove, { signal: ending.signal });
  addEventListener('mouseup', end, { signal: ending.signal });
}
