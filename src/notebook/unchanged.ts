import { sameEntries } from '../core/array/dense';
import { Special } from '../language/values/special';
import { Unavailable } from './environment';

/** Deeper data counts as changed, which only costs a run. */
const DEEPEST = 40;

function sameItems(a: readonly unknown[], b: readonly unknown[], same: (x: unknown, y: unknown) => boolean): boolean {
  if (a.length !== b.length) return false;
  for (let k = 0; k < a.length; k++) if (!same(a[k], b[k])) return false;
  return true;
}

/** Whether a cell that read `a` would do the same with `b`. Values and plain data are compared by content, the rest by identity. */
export function unchanged(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || depth > DEEPEST) return false;
  const prototype: unknown = Object.getPrototypeOf(a);
  if (prototype !== Object.getPrototypeOf(b)) return false;
  const inner = (x: unknown, y: unknown): boolean => unchanged(x, y, depth + 1);
  if (ArrayBuffer.isView(a)) return sameEntries(a as Float64Array, b as Float64Array);
  if (Array.isArray(a)) return sameItems(a, b as unknown[], inner);
  if (a instanceof Map) return inner([...a], [...(b as Map<unknown, unknown>)]);
  if (a instanceof Special) return sameEntries(a.shape, (b as Special).shape) && a.sameContent(b as Special, inner);
  return (prototype === Object.prototype || a instanceof Unavailable) && inner(Object.entries(a), Object.entries(b));
}
