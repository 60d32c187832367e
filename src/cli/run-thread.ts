// A notebook runs on a thread of its own, so that `--timeout` can end even work that never reaches a checkpoint.
import { parentPort, workerData } from 'node:worker_threads';
import { type RunRequest, runFile } from './run';
import { startHelpers } from './threads';

startHelpers();
await runFile(workerData as RunRequest, (event) => parentPort?.postMessage(event));
