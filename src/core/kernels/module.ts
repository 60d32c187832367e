import encoded from 'virtual:kernels';
import { UserError } from '../user-error';
import type { Kernels } from './signatures';

export const PAGE_BYTES = 65_536;
export const MAX_THREADS = 8;

/** Memory holds the module's constants, then a workspace for each thread, then scratch space. */
const CONSTANT_BYTES = 1 << 20;
const WORKSPACE_BYTES = 3 << 19;

export function workspaceOf(thread: number): number {
  return CONSTANT_BYTES + thread * WORKSPACE_BYTES;
}

export const SCRATCH_START = workspaceOf(MAX_THREADS);

/** Shared memory reserves its maximum at once, and phones refuse the 4 GB that a desktop grants. */
const MAXIMUM_PAGES = [65_536, 32_768, 16_384, 4096];

interface Machine {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly exports: Kernels;
}

let isOutsideBrowser = false;

/** Lets threads share memory where there is no page to be isolated. Call it before any kernel runs. */
export function allowSharedMemory(): void {
  isOutsideBrowser = true;
}

/** In a browser that needs a page that is cross-origin isolated, and some WebKits lack the means even there. */
export function canShareMemory(): boolean {
  return (isOutsideBrowser || globalThis.crossOriginIsolated === true) && typeof SharedArrayBuffer !== 'undefined';
}

function compile(shared: boolean): WebAssembly.Module {
  const text = atob(encoded);
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) bytes[k] = text.charCodeAt(k);
  // A module says whether its memory is shared in one bit of the import's limits, so one binary serves both ways.
  const memoryImport = '\x03env\x06memory\x02';
  if (shared) bytes[text.indexOf(memoryImport) + memoryImport.length] |= 2;
  try {
    return new WebAssembly.Module(bytes);
  } catch {
    throw new UserError(
      'This browser cannot run the matrix routines, which need WebAssembly with SIMD.',
      'Update the browser, or turn WebAssembly on in its security settings.',
    );
  }
}

function reserveMemory(shared: boolean): WebAssembly.Memory {
  for (const maximum of MAXIMUM_PAGES) {
    try {
      return new WebAssembly.Memory({ initial: SCRATCH_START / PAGE_BYTES + 64, maximum, shared });
    } catch {
      // The next is smaller.
    }
  }
  throw new UserError('There is not enough memory to start the matrix routines.', 'Close some other tabs.');
}

let current: Machine | undefined;

/** The kernels and their memory, set up on first use. */
export function machine(): Machine {
  if (current) return current;
  const shared = canShareMemory();
  const [module, memory] = [compile(shared), reserveMemory(shared)];
  const exports = new WebAssembly.Instance(module, { env: { memory } }).exports as WebAssembly.Exports & Kernels;
  exports.useWorkspace(workspaceOf(0));
  current = { module, memory, exports };
  return current;
}

/** The functions exported by the files in `assembly/`. */
export function kernels(): Kernels {
  return machine().exports;
}

/** The next use starts afresh, with a small memory. */
export function discardMachine(): void {
  current = undefined;
}
