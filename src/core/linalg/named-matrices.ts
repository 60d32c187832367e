import { type Dense, tabulate, zeros } from '../array/dense';

function oddMagic(n: number, i: number, j: number): number {
  return n * ((i + j + (n + 1) / 2) % n) + ((i + 2 * j + 1) % n) + 1;
}

/** Strachey's method: four odd squares, some of whose entries change places between the upper and lower halves. */
function singlyEvenMagic(n: number, i: number, j: number): number {
  const [half, k] = [n / 2, (n - 2) / 4];
  const row = i % half;
  const left = row === k ? j >= 1 && j <= k : j < k;
  const swapped = n === 2 ? j === 0 : left || j > n - k;
  const lower = i >= half !== swapped;
  const quarter = j < half ? (lower ? 3 : 0) : lower ? 1 : 2;
  return oddMagic(half, row, j % half) + quarter * half * half;
}

export function magicSquare(n: number): Dense {
  return tabulate(n, n, (i, j) => {
    if (n % 2 === 1) return oddMagic(n, i, j);
    if (n % 4 === 2) return singlyEvenMagic(n, i, j);
    const onDiagonals = ((i + 1) & 2) === ((j + 1) & 2);
    return onDiagonals ? n * n - (i * n + j) : i * n + j + 1;
  });
}

/** Entry (i, j) is p(i) p(j) / (i + j + 1) for whole numbers p, multiplied exactly and rounded once. */
export function inverseHilbert(n: number): Dense {
  const { shape, re } = zeros([n, n]);
  const factors = [BigInt(n)];
  for (let k = 1; k < n; k++) factors.push((-factors[k - 1] * BigInt((n - k) * (n + k))) / BigInt(k * k));
  const rough = factors.map(Number);
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) {
      const estimate = (rough[i] / (i + j + 1)) * rough[j];
      re[i + j * n] = Number.isFinite(estimate) ? Number((factors[i] * factors[j]) / BigInt(i + j + 1)) : estimate;
    }
  }
  return { shape, re };
}

/** The symmetric Pascal matrix, or with `triangular` the rows of Pascal's triangle. */
export function pascalMatrix(n: number, triangular: boolean): Dense {
  const result = zeros([n, n]);
  const p = result.re;
  for (let j = 0; j < n; j++) {
    for (let i = triangular ? j : 0; i < n; i++) {
      p[i + j * n] = i === 0 || j === 0 ? 1 : p[i - 1 + j * n] + p[(triangular ? i - 1 : i) + (j - 1) * n];
    }
  }
  return result;
}

/** Paley's matrix of order q + 1, for a prime q that leaves 3 when divided by 4, with a first row and column of ones. */
function paley(q: number): (i: number, j: number) => number {
  const squares = new Set(Array.from({ length: q }, (_, k) => (k * k) % q));
  return (i, j) => (i === 0 || j === 0 ? 1 : squares.has((j - i + q) % q) ? -1 : 1);
}

/** Sylvester's doubling of a core of order 1, 12 or 20. Undefined for any other order. */
export function hadamardMatrix(n: number): Dense | undefined {
  const order = [1, 12, 20].find((core) => n >= core && Number.isInteger(Math.log2(n / core)));
  if (!order) return undefined;
  const core = paley(order - 1);
  return tabulate(n, n, (i, j) => {
    let sign = core(i % order, j % order);
    for (let shared = Math.floor(i / order) & Math.floor(j / order); shared > 0; shared &= shared - 1) sign = -sign;
    return sign;
  });
}
