import type { Dense } from '../array/dense';
import { checkedCount } from '../array/shape';
import { type Block, fromBlock, part, toBlock, upperFromBlock } from '../kernels/block';
import { kernels } from '../kernels/module';
import { allocate, withScratch } from '../kernels/scratch';
import { applyReflectors, formQ, panelWidth, TAU_BYTES } from './householder';
import { factorPivotedQr } from './pivoted-qr';

const LEAF = 8;
/** A panel with fewer entries stays in the cache, where single reflections are as fast as blocks. */
const CACHED_ENTRIES = 8192;

function factorPanels(a: Block, tau: number, width: number): void {
  const steps = Math.min(a.rows, a.columns);
  if (steps <= LEAF || a.rows * a.columns <= CACHED_ENTRIES) {
    kernels().qrPanel(a.rows, a.columns, a.at, a.im, a.stride, tau);
    return;
  }
  for (let k = 0; k < steps; k += width) {
    const panel = part(a, k, k, a.rows - k, Math.min(width, steps - k));
    factorPanels(panel, tau + TAU_BYTES * k, width / 2);
    applyReflectors(panel, tau + TAU_BYTES * k, part(a, k, k + panel.columns), { adjoint: true });
  }
}

/** Overwrites `a` with R and, below it, the reflections of Q. Gives the address of their `tau`, newly allocated. */
export function factorQr(a: Block): number {
  const tau = allocate(2 * Math.min(a.rows, a.columns));
  factorPanels(a, tau, panelWidth(a.columns));
  return tau;
}

interface QrOptions {
  /** Keep only as many columns of Q and rows of R as the shorter side. */
  readonly economy?: boolean;
  /** Take the longest remaining column at each step, so that the diagonal of R falls and shows the rank. */
  readonly pivoted?: boolean;
}

interface QrTriangle {
  readonly r: Dense;
  /** Column k of Q R is column `order[k]` of the matrix, from zero. */
  readonly order: readonly number[];
}

/** Factors `a`, lets `use` work with the reflections, and gives R beside what it returns. */
function withReflections<T>(
  a: Dense,
  { economy, pivoted }: QrOptions,
  complex: boolean,
  use: (v: Block, tau: number, kept: number) => T,
): QrTriangle & T {
  const [m, n] = a.shape;
  const kept = economy ? Math.min(m, n) : m;
  return withScratch(() => {
    const factors = toBlock(a, complex);
    const { tau, order } = pivoted
      ? factorPivotedQr(factors)
      : { tau: factorQr(factors), order: new Array<number>(n).fill(0).map((_, column) => column) };
    const more = use(factors, tau, kept);
    return { r: upperFromBlock(part(factors, 0, 0, kept)), order, ...more };
  });
}

/** Householder QR at any shape and rank. */
export function qr(a: Dense, options: QrOptions = {}): QrTriangle & { readonly q: Dense } {
  if (!options.economy) checkedCount([a.shape[0], a.shape[0]]);
  return withReflections(a, options, false, (v, tau, kept) => ({ q: fromBlock(formQ(v, tau, kept)) }));
}

/** R and `c` = Q' b, without forming Q. For R alone, pass a `b` with no columns. */
export function qrApplied(a: Dense, b: Dense, options: QrOptions = {}): QrTriangle & { readonly c: Dense } {
  return withReflections(a, options, b.im !== undefined, (v, tau, kept) => {
    const c = toBlock(b, v.im !== 0);
    applyReflectors(v, tau, c, { adjoint: true });
    return { c: fromBlock(part(c, 0, 0, kept)) };
  });
}
