import { dense } from '../../core/array/dense';
import type { Shape } from '../../core/array/shape';
import { cellArray, numeric, text } from '../../language/values/construct';
import { checkScale, type Plotted, type Scale } from '../../language/values/scale';
import { codesAsKeys, Dictionary, takeCodes } from '../encoded/storage';

function categoryScale(categories: readonly string[]): Scale {
  const label = (x: number): string => categories[Math.round(x) - 1] ?? '';
  return {
    kind: 'categories',
    categories,
    label,
    ticks(low, high, most) {
      const [first, last] = [Math.max(Math.ceil(low), 1), Math.min(Math.floor(high), categories.length)];
      const step = Math.max(1, Math.ceil((last - first + 1) / Math.max(most, 1)));
      const values: number[] = [];
      for (let x = first; x <= last; x += step) values.push(x);
      return { values, labels: values.map(label) };
    },
    valuesAt: ({ shape, re }) =>
      cellArray(
        shape,
        Array.from(re, (x) => text(label(Math.min(Math.max(x, 1), categories.length)))),
      ),
  };
}

/** Places for codes into `names`. The categories that the axis has keep their places. */
export function plottedCategories(shape: Shape, codes: Int32Array, names: readonly string[], scale?: Scale): Plotted {
  checkScale(scale, 'categories');
  const all = new Dictionary(scale?.categories);
  const places = codesAsKeys(takeCodes(all.codesOf(names), codes));
  return { numbers: numeric(dense(shape, places)), scale: categoryScale(all.texts) };
}
