import { bytesOf } from '../../core/array/storage';
import { isNumeric, type Value } from './value';

/** What an engine spends on any one value besides its entries, roughly. */
const OVERHEAD = 100;

/** About how many bytes a value holds. What it holds in several places counts once. */
export function memoryOf(value: Value): number {
  const seen = new Set([value]);
  let total = 0;
  for (const next of seen) {
    total += OVERHEAD;
    if (isNumeric(next)) total += bytesOf(next);
    else if (next.kind === 'special') total += next.bytes();
    else if (next.kind !== 'function') {
      for (const items of next.kind === 'cell' ? [next.items] : next.fields.values()) {
        total += 8 * items.length;
        for (const item of items) seen.add(item);
      }
    }
  }
  return total;
}
