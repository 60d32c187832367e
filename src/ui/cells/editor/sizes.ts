// The size of a result from the sizes of its operands, as far as that is certain before running.

import { counted } from '../../../core/user-error';
import type { BinaryOperator } from '../../../language/syntax/tree';

export type Shape = readonly number[];

/** An operand: its size, and its name in a message, such as `A (2×3)`. */
interface Operand {
  readonly shape: Shape;
  readonly name: string;
}

/** A size, or why there is none, or undefined where only running can tell. */
export type Outcome = Shape | string | undefined;

export const countOf = (shape: Shape): number => shape.reduce((count, size) => count * size, 1);

const described = ({ name, shape }: Operand): string => `${name} (${shape.join('×')})`;

function broadcast(a: Shape, b: Shape): Shape | undefined {
  const sizes = Array.from({ length: Math.max(a.length, b.length) }, (_, d) => {
    const [m, n] = [a[d] ?? 1, b[d] ?? 1];
    return m === n || n === 1 ? m : m === 1 ? n : undefined;
  });
  return sizes.every((size) => size !== undefined) ? sizes : undefined;
}

function entrywise(operator: BinaryOperator, a: Operand, b: Operand): Outcome {
  const hint = operator === 'times' && a.shape[1] === b.shape[0] ? '\nFor the matrix product write *.' : '';
  const fault = `${described(a)} and ${described(b)} cannot be combined entry by entry: their sizes differ.`;
  return broadcast(a.shape, b.shape) ?? fault + hint;
}

function product(a: Operand, b: Operand): Outcome {
  if (a.shape[1] === b.shape[0]) return [a.shape[0], b.shape[1]];
  const hint = a.shape.join() === b.shape.join() ? '\nFor entry-by-entry products write .* in place of *.' : '';
  const reason = `${counted(a.shape[1], 'column')} on the left, but ${counted(b.shape[0], 'row')} on the right`;
  return `Cannot multiply ${described(a)} by ${described(b)}: ${reason}.${hint}`;
}

/** `shared` is the dimension in which the two must agree: rows for `\`, columns for `/`. */
function quotient(a: Operand, b: Operand, shared: 0 | 1): Outcome {
  if (a.shape[shared] === b.shape[shared]) return [a.shape[1 - shared], b.shape[1 - shared]];
  return `${described(a)} and ${described(b)} need the same number of ${shared ? 'columns for /' : 'rows for \\'}.`;
}

export function binarySize(operator: BinaryOperator, a: Operand, b: Operand): Outcome {
  const [singleA, singleB] = [countOf(a.shape) === 1, countOf(b.shape) === 1];
  const flat = a.shape.length === 2 && b.shape.length === 2;
  switch (operator) {
    case 'mtimes':
      if (singleA || singleB) return singleA ? b.shape : a.shape;
      return flat ? product(a, b) : undefined;
    case 'mldivide':
      return singleA ? b.shape : flat ? quotient(a, b, 0) : undefined;
    case 'mrdivide':
      return singleB ? a.shape : flat ? quotient(a, b, 1) : undefined;
    case 'mpower':
      if (!singleB || !flat || countOf(a.shape) === 0) return undefined;
      if (a.shape[0] === a.shape[1]) return a.shape;
      return `Only a square matrix has powers, and ${described(a)} is not square.\nFor the power of each entry write .^ in place of ^.`;
    default:
      return entrywise(operator, a, b);
  }
}

/** Joins side by side (`along` 1) or one above the other (0). Empty parts follow looser rules, so they end the check. */
export function joinedSize(parts: readonly Shape[], along: 0 | 1): Outcome {
  if (parts.length === 0 || parts.some((shape) => shape.length > 2 || countOf(shape) === 0)) return undefined;
  const across = parts[0][1 - along];
  const odd = parts.find((shape) => shape[1 - along] !== across);
  if (odd && along === 0) return `The rows of this matrix differ in length: ${across} and ${odd[1]} entries.`;
  if (odd) return `Parts side by side need the same number of rows, but these have ${across} and ${odd[0]}.`;
  const length = parts.reduce((sum, shape) => sum + shape[along], 0);
  return along === 0 ? [length, across] : [across, length];
}

const FILLERS = new Set(['zeros', 'ones', 'rand', 'randn', 'eye']);
const SQUARES = new Set(['magic', 'hilb', 'pascal']);
const SIZE_KEEPERS = new Set('inv sym double abs sqrt exp log sin cos tan round floor real triu tril'.split(' '));

/** What is known of an argument: its size, and its value if that is a whole number. */
export interface Known {
  readonly shape: Shape;
  readonly whole?: number;
}

/** The size that a library function gives, for the few that scripts build their matrices with. */
export function callSize(name: string, args: readonly Known[]): Shape | undefined {
  if (SIZE_KEEPERS.has(name)) return args.length === 1 ? args[0].shape : undefined;
  const sizes = args.map(({ whole }) => whole ?? 0);
  if (name === 'linspace')
    return sizes.length === 3 && sizes[2] > 0 && args.every(({ shape }) => countOf(shape) === 1)
      ? [1, sizes[2]]
      : undefined;
  if (sizes.some((size) => size < 1)) return undefined;
  if (sizes.length === 1 && (FILLERS.has(name) || SQUARES.has(name))) return [sizes[0], sizes[0]];
  return sizes.length === 2 && FILLERS.has(name) ? sizes : undefined;
}
