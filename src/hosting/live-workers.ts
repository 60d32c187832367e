// An exported page has one program for the page and all its workers: under file://, only a classic worker from a Blob starts.

declare const rowspaceProgram: Blob;
declare function importScripts(url: string): void;

const scope = globalThis as { rowspaceRole?: string; rowspaceMade?: unknown };

const scriptOf = (parts: BlobPart[]): string => URL.createObjectURL(new Blob(parts, { type: 'text/javascript' }));

/** The entry file of this worker. In the page it is undefined. */
export const role = scope.rowspaceRole;

const scripts = new Map<string, string>();

/** The build puts this in place of each `new Worker`. Inside a worker it throws, so the engine has no helper threads. */
export function startWorker(entry: string, { name }: WorkerOptions = {}): Worker {
  const script = scripts.get(entry) ?? scriptOf([`self.rowspaceRole = ${JSON.stringify(entry)};\n`, rowspaceProgram]);
  scripts.set(entry, script);
  return new Worker(script, { name });
}

/** As `new Function`, in a worker. Such a worker has the page's policy, which allows scripts from Blobs but no `eval`. */
export function functionFromBlob(parameters: readonly string[], body: string): unknown {
  const script = scriptOf([`self.rowspaceMade = function (${parameters.join(', ')}) {\n${body}\n};`]);
  try {
    importScripts(script);
    return scope.rowspaceMade;
  } finally {
    URL.revokeObjectURL(script);
  }
}
