import { place } from '../../core/array/select';
import { checkedCount, isBlank, sizeAlong } from '../../core/array/shape';
import { concatenate, planJoin } from '../../language/values/concatenate';
import { asChars, isText } from '../../language/values/convert';
import { countingFrom, type Encoded, isEncoded } from '../../language/values/encoded';
import type { Value } from '../../language/values/value';

/** The array whose kind the others take. Text gives way, since it can spell a category, a date or a duration. */
export function leadOf(values: readonly Value[]): Encoded | undefined {
  const encoded = values.filter(isEncoded);
  return encoded.find(({ meaning }) => meaning !== 'text') ?? encoded[0];
}

const holdsOtherThanText = (value: Value): boolean =>
  value.kind === 'cell' && !value.items.every((item) => isText(asChars(item)));

/** `concatenate`, for values among which some may be encoded. */
export function joinValues(values: readonly Value[], dimension: number, nameOf?: (k: number) => string): Value {
  const lead = leadOf(values);
  if (!lead || values.some(holdsOtherThanText)) return concatenate(values, dimension, nameOf);
  const parts = values.map((value) => lead.convert(value));
  const { shape, joined } = planJoin(parts, dimension, nameOf);
  const offsets = new Int32Array(checkedCount(shape));
  let [at, first] = [0, 0];
  for (const part of joined) {
    place(offsets, shape, dimension, at, countingFrom(first, part.count));
    at += sizeAlong(part.shape, dimension);
    first += part.count;
  }
  return (isBlank(shape) ? lead : lead.chain(joined)).take(offsets, shape);
}
