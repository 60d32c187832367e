import { type Dense, zeros } from '../../core/array/dense';
import { checkedItems, type Shape } from '../../core/array/shape';
import { UserError } from '../../core/user-error';
import { cellArray, EMPTY, numeric, structArray } from './construct';
import { isNumeric, type Value } from './value';

/** The one-based linear position of each entry of an array of this shape. */
export function positionsOf(shape: Shape): Dense {
  const positions = zeros(shape);
  for (let k = 0; k < positions.re.length; k++) positions.re[k] = k + 1;
  return positions;
}

/**
 * Applies an operation that only moves, repeats or zeroes entries (`repmat`, `flip`, `triu`) to a value of any class.
 * For all but numbers it is applied to the entries' positions, and the entries follow. Labels are dropped.
 */
export function rearranged(value: Value, purpose: string, operation: (array: Dense) => Dense): Value {
  if (isNumeric(value)) return numeric(operation(value), value.kind);
  if (value.kind === 'function') throw new UserError(`${purpose} needs an array, but was given a function handle.`);
  if (value.kind === 'special' && !value.gather) return rearranged(value.expand(purpose), purpose, operation);
  const { shape, re: positions } = operation(positionsOf(value.shape));
  if (value.kind === 'special') return value.gather?.(positions, shape) as Value;
  checkedItems(shape, value.kind === 'struct' ? value.fields.size : 1);
  const follow = (items: readonly Value[]): Value[] => Array.from(positions, (at) => (at ? items[at - 1] : EMPTY));
  if (value.kind === 'cell') return cellArray(shape, follow(value.items));
  return structArray(shape, new Map(Array.from(value.fields, ([name, items]) => [name, follow(items)])));
}
