/** The page draws a result and loads the editor first. */
const FIRST_WAIT_MS = 250;
/** A second round runs what the first only brought to the compiler's notice. */
const ROUNDS = 2;
/** A slow device gives up after this much work, to spare its battery. */
const BUDGET_MS = 1000;

let [done, spent] = [0, 0];
/** Counts the pauses, so that a step that was waiting can tell that it is no longer wanted. */
let pauses = 0;

export function pauseWarmUp(): void {
  pauses++;
}

/** Goes on with the exercises of `warm-up.ts` until they are done or paused. They run once in a worker's life. */
export async function resumeWarmUp(): Promise<void> {
  const own = ++pauses;
  try {
    for (let wait = FIRST_WAIT_MS; spent < BUDGET_MS; wait = 0) {
      await new Promise((resolve) => setTimeout(resolve, wait));
      const exercises = own === pauses ? (await import('./warm-up')).EXERCISES : [];
      if (own !== pauses || done >= ROUNDS * exercises.length) return;
      const start = performance.now();
      exercises[done++ % exercises.length]();
      spent += performance.now() - start;
    }
  } catch {
    // Without a connection, WebAssembly or memory, the first run is only slower, or tells the user itself.
    spent = Infinity;
  }
}
