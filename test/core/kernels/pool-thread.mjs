// A helper of the thread pool under Node, which needs tsx to read the sources.
import { parentPort, workerData } from 'node:worker_threads';
import { tsImport } from 'tsx/esm/api';

const { help } = await tsImport('../../../src/core/kernels/pool-thread.ts', import.meta.url);
help(workerData, () => parentPort.postMessage('ready'));
