// Products of Householder reflections, Q = H1 H2 … Hk with H = I - tau v v'. Each v is a column of a block, stored
// below the diagonal with its leading 1 implied. `tau` is the address of k pairs of doubles, real part first.
import { addressOf, allocateBlock, type Block, copyBlock, identityBlock, part, zeroBlock } from '../kernels/block';
import { keepUnitLower } from '../kernels/entries';
import { multiplyBlocks } from '../kernels/gemm';
import { kernels } from '../kernels/module';
import { withScratch } from '../kernels/scratch';

export const TAU_BYTES = 16;
/** A Q of up to this many entries is formed one reflection at a time, in narrow panels that skip its zeros. */
const SMALL_Q = 4096;

/** How many reflections are applied at once, as two products. */
export function panelWidth(columns: number): number {
  return columns > 768 ? 64 : 32;
}

/** Finds H with H' x = (beta, 0, …) for the first column x, and overwrites x with the real beta and the rest of v. */
export function makeReflector(column: Block, tau: number): void {
  kernels().householderVector(column.rows, column.at, column.im, tau);
}

interface Application {
  /** Apply Q' rather than Q. */
  readonly adjoint?: boolean;
  /** Compute C Q rather than Q C. */
  readonly right?: boolean;
}

function applyOneByOne(v: Block, tau: number, c: Block, adjoint: boolean): void {
  const { householderColumns } = kernels();
  for (let step = 0; step < v.columns; step++) {
    const k = adjoint ? step : v.columns - 1 - step;
    const [vector, rows] = [addressOf(v, k, k), addressOf(c, k, 0)];
    householderColumns(v.rows - k, c.columns, vector, v.im, tau + TAU_BYTES * k, adjoint, rows, c.im, c.stride);
  }
}

/** Applies one panel as I - V T V'. The top of `v` is borrowed to spell out its ones and zeros, then put back. */
function applyPanel(v: Block, tau: number, c: Block, { adjoint = false, right = false }: Application): void {
  if (!right && (c.columns < 8 || c.rows * c.columns < 1024)) {
    applyOneByOne(v, tau, c, adjoint);
    return;
  }
  withScratch(() => {
    const [k, complex] = [v.columns, v.im !== 0];
    const [top, saved] = [part(v, 0, 0, k), allocateBlock(k, k, complex)];
    const [gram, t] = [allocateBlock(k, k, complex), zeroBlock(k, k, complex)];
    const [rows, columns] = right ? [c.rows, k] : [k, c.columns];
    const [w, y] = [allocateBlock(rows, columns, complex), allocateBlock(rows, columns, complex)];
    copyBlock(top, saved);
    keepUnitLower(top);
    multiplyBlocks(v, v, gram, { adjointLeft: true, triangle: 'upper' });
    kernels().householderTriangle(k, gram.at, gram.im, tau, t.at, t.im);
    if (right) {
      multiplyBlocks(c, v, w);
      multiplyBlocks(w, t, y, { adjointRight: adjoint });
      multiplyBlocks(y, v, c, { alpha: -1, beta: 1, adjointRight: true });
    } else {
      multiplyBlocks(v, c, w, { adjointLeft: true });
      multiplyBlocks(t, w, y, { adjointLeft: adjoint });
      multiplyBlocks(v, y, c, { alpha: -1, beta: 1 });
    }
    copyBlock(saved, top);
  });
}

/** Calls `apply` with each panel of reflections and its first column, from first to last or back. */
function forEachPanel(v: Block, width: number, forward: boolean, apply: (panel: Block, first: number) => void): void {
  const count = Math.min(v.rows, v.columns);
  const panels = Math.ceil(count / width);
  for (let step = 0; step < panels; step++) {
    const first = width * (forward ? step : panels - 1 - step);
    apply(part(v, first, first, v.rows - first, Math.min(width, count - first)), first);
  }
}

/** Overwrites `c` with Q c, Q' c, c Q or c Q'. `v` and `c` are both real or both complex. */
export function applyReflectors(v: Block, tau: number, c: Block, how: Application = {}): void {
  const { adjoint = false, right = false } = how;
  if (c.rows === 0 || c.columns === 0) return;
  forEachPanel(v, panelWidth(right ? c.rows : c.columns), adjoint !== right, (panel, first) =>
    applyPanel(panel, tau + TAU_BYTES * first, right ? part(c, 0, first) : part(c, first, 0), how),
  );
}

/** The first `columns` columns of Q, in new scratch space. There must be at least as many as reflections. */
export function formQ(v: Block, tau: number, columns: number): Block {
  const q = identityBlock(v.rows, columns, v.im !== 0);
  const isSmall = v.rows * columns <= SMALL_Q;
  forEachPanel(v, isSmall ? 4 : panelWidth(columns), false, (panel, first) => {
    const rest = part(q, first, first);
    if (isSmall) applyOneByOne(panel, tau + TAU_BYTES * first, rest, false);
    else applyPanel(panel, tau + TAU_BYTES * first, rest, {});
  });
  return q;
}
