import { readDouble } from '../../core/exact/reading';
import { isExact, isText, textOf } from '../../language/values/convert';
import type { Value } from '../../language/values/value';

/** The functions that can be worked by hand: how many matrices each takes, and its options. */
export const WORKABLE = {
  rref: { matrices: 1 },
  inv: { matrices: 1, square: true },
  det: { matrices: 1, square: true, options: ['cofactors'] },
  mldivide: { matrices: 2, options: ['cramer'] },
  lu: { matrices: 1, options: ['vector', 'matrix'] },
  qr: { matrices: 1, options: ['econ', 0] },
  eig: { matrices: 1, square: true, options: ['vector', 'matrix'] },
  null: { matrices: 1, options: ['r', 'rational'] },
  mtimes: { matrices: 2, letters: ['A', 'B'] },
  mpower: { matrices: 2, square: true, letters: ['A'] },
  svd: { matrices: 1 },
  inspan: { matrices: 2, letters: ['b', 'A'] },
  independent: { matrices: 1 },
  basis: { matrices: 1 },
  coordinates: { matrices: 2, letters: ['b', 'A'] },
  changeofbasis: { matrices: 2, letters: ['b', 'A'] },
  project: { matrices: 2, letters: ['b', 'A'] },
  gramschmidt: { matrices: 1, options: ['orthogonal', 'orthonormal'] },
  diagonalize: { matrices: 1, square: true },
  cofactor: { matrices: 1, square: true },
  subspaces: { matrices: 1 },
  definiteness: { matrices: 1, square: true },
} satisfies Record<string, Signature>;

export interface Signature {
  readonly matrices: number;
  readonly square?: boolean;
  /** What the steps call the matrices, unless that is A and b. */
  readonly letters?: readonly string[];
  readonly options?: readonly (string | number)[];
}

export type Workable = keyof typeof WORKABLE;

export const MOST_ROWS = 10;
export const MOST_COLUMNS = 12;

export function isWorkable(name: string): name is Workable {
  return Object.hasOwn(WORKABLE, name);
}

export function fitsByHand({ shape }: Value): boolean {
  return shape.length === 2 && shape[0] > 0 && shape[1] > 0 && shape[0] <= MOST_ROWS && shape[1] <= MOST_COLUMNS;
}

export function isOption({ options = [] }: Signature, value: Value): boolean {
  if (isText(value)) return options.includes(textOf(value).toLowerCase());
  return value.kind === 'double' && value.re.length === 1 && options.includes(value.re[0]);
}

/** False for the likes of `rand(3)`, whose steps would be a wall of digits. */
export function hasPlainEntries(value: Value): boolean {
  if (value.kind === 'special') return isExact(value) || (value.transparent && hasPlainEntries(value.expand('steps')));
  if (value.kind !== 'double' && value.kind !== 'logical') return false;
  const plain = (x: number): boolean => Number.isSafeInteger(x) || (Number.isFinite(x) && !readDouble(x).doubt);
  return value.re.every(plain) && (value.im?.every(plain) ?? true);
}

const isWorkablePower = (n: Value): boolean =>
  n.kind === 'double' && n.re.length === 1 && Number.isInteger(n.re[0]) && n.re[0] >= 2 && n.re[0] <= 1000;

/** Whether `steps(@name, values…)` has something to show for a call that succeeded. */
export function hasSteps(name: string, values: readonly Value[]): boolean {
  if (!isWorkable(name)) return false;
  const signature: Signature = WORKABLE[name];
  const matrices = values.slice(0, signature.matrices);
  if (matrices.length < signature.matrices || !matrices.every(fitsByHand)) return false;
  if (name === 'mpower' && !isWorkablePower(matrices[1])) return false;
  if (matrices.slice(0, name === 'mpower' ? 1 : 2).some(({ shape }) => shape[0] * shape[1] === 1)) return false;
  return (
    values.slice(signature.matrices).every((value) => isOption(signature, value)) && matrices.every(hasPlainEntries)
  );
}
