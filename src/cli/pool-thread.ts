import { workerData } from 'node:worker_threads';
import { type HelperSetup, help } from '../core/kernels/pool-thread';

help(workerData as HelperSetup, () => {});
