/** Storage that has not answered for this long is taken to be unavailable, until it does. */
const PATIENCE_MS = 4000;

/** Rejects if storage is slow to answer. The work itself goes on. */
export function promptly<Answer>(work: Promise<Answer>): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('This browser’s storage does not answer.')), PATIENCE_MS);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
