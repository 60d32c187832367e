import { isText, toNumeric } from '../../language/values/convert';
import { isEncoded } from '../../language/values/encoded';
import { className, type Value } from '../../language/values/value';

/** True for `missing`, NaN and `[]`, which can become an array of any kind. */
export function isAllMissing(value: Value): boolean {
  if (className(value) === 'missing') return true;
  return value.kind === 'double' && value.re.every(Number.isNaN);
}

/** 1 for each missing entry: NaN, a space in a char array, empty text in a cell array, or a kind's own missing value. */
export function missingMask(value: Value, purpose: string): Float64Array {
  if (isEncoded(value)) return value.missingMask();
  if (value.kind === 'cell')
    return Float64Array.from(value.items, (item) => Number(isText(item) && item.re.length === 0));
  const { kind, re, im } = toNumeric(value, purpose);
  const mask = new Float64Array(re.length);
  for (let k = 0; k < re.length; k++)
    if (kind === 'char' ? re[k] === 32 : Number.isNaN(re[k]) || (im && Number.isNaN(im[k]))) mask[k] = 1;
  return mask;
}
