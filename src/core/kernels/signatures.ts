// Generated from assembly/ by `npm run generate`. Each kernel is described where it is defined.

export interface Kernels {
  // bulge.ts
  chaseBulge(h: number, ld: number, im: number, low: number, high: number, from: number, to: number, top: number, right: number, x: number, y: number, yIm: number, z: number, move: number): number;
  replayMoves(task: number, tasks: number, log: number, end: number, top: number, bottom: number, firstRow: number, endColumn: number, h: number, ld: number, im: number, m: number, z: number, ldz: number, zIm: number): void;

  // convolution.ts
  addConvolution(task: number, share: number, pieces: number, rows: number, top: number, left: number, m: number, n: number, x: number, p: number, q: number, w: number, z: number): void;

  // eigenvectors.ts
  triangularEigenvectors(task: number, width: number, n: number, first: number, firstIm: number, second: number, secondIm: number, values: number, vectors: number, vectorsIm: number, growth: number): void;

  // elimination.ts
  luPanel(m: number, n: number, a: number, im: number, lda: number, first: number, pivots: number): void;
  exchangeRows(task: number, width: number, n: number, a: number, lda: number, pivots: number, from: number, to: number, backward: boolean): void;
  luSolveColumn(n: number, a: number, lda: number, pivots: number, adjoint: boolean, x: number): void;
  solveSmall(n: number, a: number): number;
  choleskyPanel(n: number, a: number, im: number, lda: number): number;
  bandLu(from: number, to: number, n: number, below: number, above: number, a: number, im: number, lda: number, pivots: number): void;
  subtractInner(n: number, column: number, im: number, x: number, xIm: number, entry: number): void;
  bandSolve(task: number, n: number, below: number, above: number, a: number, im: number, lda: number, pivots: number, adjoint: boolean, columns: number, xIm: number): void;

  // fourier.ts
  transformPanel(n: number, row: number, x: number, y: number, roots: number): number;
  gatherPanel(n: number, lanes: number, row: number, panel: number, x: number, step: number, gap: number): void;
  scatterPanel(n: number, lanes: number, row: number, panel: number, y: number, step: number, gap: number): void;
  turnPanel(n: number, first: number, lanes: number, panel: number, table: number): void;
  fourierPanels(task: number, share: number, panels: number, width: number, count: number, n: number, roots: number, table: number, xRe: number, xIm: number, xStep: number, xGap: number, xGroup: number, yRe: number, yIm: number, yStep: number, yGap: number, yGroup: number): void;
  unfoldReal(task: number, share: number, frequencies: number, h: number, count: number, table: number, re: number, im: number, step: number, gap: number): void;
  fillChirp(n: number, table: number, re: number, im: number): void;
  multiplyLanes(n: number, count: number, wRe: number, wIm: number, xRe: number, xIm: number, xStep: number, xGap: number, yRe: number, yIm: number, yStep: number, yGap: number): void;

  // householder.ts
  householderVector(n: number, x: number, im: number, tau: number): void;
  householderColumns(m: number, n: number, v: number, vIm: number, tau: number, adjoint: boolean, c: number, cIm: number, ldc: number): void;
  qrPanel(m: number, n: number, a: number, im: number, lda: number, tau: number): void;
  householderTriangle(k: number, gram: number, gramIm: number, tau: number, t: number, tIm: number): void;

  // lines.ts
  getEntry(x: number, i: number): number;
  putEntry(x: number, i: number, value: number): void;
  reverseEntries(first: number, last: number): void;

  // matrix-vector.ts
  addMultiple(n: number, alpha: number, x: number, y: number): void;
  dotProduct(n: number, x: number, y: number): number;
  addColumns(m: number, n: number, alpha: number, a: number, lda: number, x: number, step: number, y: number): void;
  addDots(m: number, n: number, alpha: number, a: number, lda: number, x: number, y: number, step: number): void;
  addColumnsTask(task: number, height: number, m: number, n: number, alpha: number, a: number, lda: number, x: number, step: number, y: number): void;
  addDotsTask(task: number, width: number, n: number, m: number, alpha: number, a: number, lda: number, x: number, y: number, step: number): void;
  orderedDotsTask(task: number, width: number, n: number, m: number, a: number, x: number, y: number): void;

  // product.ts
  useWorkspace(address: number): void;
  threadWorkspace(): number;
  packStrips(to: number, from: number, count: number, depth: number, across: number, along: number): void;
  productStrip(tiles: number, depth: number, alpha: number, a: number, strip: number, beta: number, c: number, cStep: number): void;
  productTile(task: number, whole: number, rows: number, columns: number, m: number, n: number, k: number, alpha: number, a: number, aRow: number, aDepth: number, b: number, bColumn: number, bDepth: number, beta: number, c: number, ldc: number, side: number): void;

  // rectangle.ts
  fillRectangle(m: number, n: number, value: number, a: number, lda: number): void;
  scaleRectangle(m: number, n: number, factor: number, a: number, lda: number): void;
  copyRectangle(m: number, n: number, a: number, lda: number, b: number, ldb: number): void;
  transposeRectangle(m: number, n: number, factor: number, a: number, lda: number, b: number, ldb: number): void;
  mirrorUpper(n: number, sign: number, a: number, lda: number): void;
  equalsTranspose(n: number, sign: number, a: number, lda: number): 0 | 1;

  // reduction-pass.ts
  openReduction(m: number, n: number, a: number, im: number, lda: number, w: number, wIm: number, ld: number): void;
  matrixAt(i: number, j: number): number;
  workAt(i: number, which: number): number;
  clearWork(from: number, to: number, which: number): void;
  updateColumn(top: number, j: number): void;
  reductionPass(task: number, tasks: number, kind: number, k: number, m: number, n: number, a: number, im: number, lda: number, w: number, wIm: number, ld: number): void;

  // reduction.ts
  reflectColumn(k: number, top: number, from: number, tau: number): 0 | 1;
  finishHessenbergStep(k: number, tau: number, tasks: number): void;
  finishTridiagonalStep(k: number, tau: number, tasks: number): void;
  reflectRow(k: number, tau: number, row: number, rowIm: number, sigma: number): 0 | 1;
  finishBidiagonalStep(k: number, sigma: number, tasks: number): void;

  // rotation.ts
  rotateVectors(n: number, x: number, y: number, step: number, im: number, c: number, s: number, sIm: number): void;

  // secular.ts
  secularRoots(task: number, width: number, k: number, d: number, squared: boolean, gaps: number, ld: number, weights: number, total: number, values: number): void;
  secularWeights(task: number, width: number, k: number, d: number, squared: boolean, gaps: number, ld: number, weights: number): void;
  secularVectors(task: number, width: number, k: number, d: number, squared: boolean, gaps: number, ld: number, z: number, places: number, right: number, left: number): void;

  // sorting.ts
  makeRecords(n: number, x: number, records: number, descending: boolean, zerosTie: boolean): void;
  readPositions(n: number, records: number, positions: number): void;
  readNumbers(n: number, records: number, x: number): void;
  dealRecords(n: number, records: number, spare: number, ends: number): number;
  sortBuckets(task: number, share: number, buckets: number, ends: number, records: number, spare: number): void;
  partitionEntries(from: number, to: number, x: number, pivot: number, orEqual: boolean): number;
  selectEntry(n: number, x: number, rank: number): void;
  selectMiddle(n: number, x: number): void;

  // sparse.ts
  sparseDots(task: number, share: number, n: number, values: number, rows: number, starts: number, x: number, y: number): void;

  // substitution.ts
  substitute(task: number, width: number, count: number, n: number, t: number, tIm: number, tRow: number, tColumn: number, imSign: number, unit: boolean, b: number, bIm: number, bRow: number, bColumn: number): void;
  substituteColumn(n: number, t: number, tIm: number, ldt: number, lower: boolean, adjoint: boolean, unit: boolean, x: number, xIm: number): void;

  // sweeps.ts
  tridiagonalSweep(d: number, e: number, near: number, far: number, z: number, rows: number, ld: number): void;
  zeroShiftSweep(d: number, e: number, from: number, to: number, left: number, leftRows: number, leftLd: number, right: number, rightRows: number, rightLd: number): void;
  shiftedSweep(d: number, e: number, from: number, to: number, left: number, leftRows: number, leftLd: number, right: number, rightRows: number, rightLd: number, shift: number): void;

  // vector.ts
  imaginaryAt(x: number, xIm: number): number;
  addComplexMultiple(n: number, re: number, im: number, x: number, xIm: number, y: number, yIm: number): void;
  innerReal(n: number, x: number, xIm: number, y: number, yIm: number): number;
  innerImaginary(n: number, x: number, xIm: number, y: number, yIm: number): number;
  divideVector(n: number, re: number, im: number, x: number, xIm: number): void;
  largestEntry(n: number, x: number, xIm: number): number;
  vectorNorm(n: number, x: number, xIm: number): number;
  largestColumnSum(m: number, n: number, a: number, aIm: number, lda: number): number;
  swapVectors(n: number, x: number, xStep: number, y: number, yStep: number, im: number): void;
}
