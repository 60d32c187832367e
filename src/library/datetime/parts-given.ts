import { type Dense, zeros } from '../../core/array/dense';
import { sameShape } from '../../core/array/shape';
import type { Args } from '../../language/args';

/**
 * Reads the parts of dates or durations, and makes one number of each set. They come as one array for each part, or as
 * one matrix with a column for each. `counts` are the numbers of parts that are allowed.
 */
export function partArrays(
  args: Args,
  counts: readonly number[],
  names: string,
  make: (parts: number[]) => number,
): Dense {
  const given = Array.from({ length: args.count }, (_, position) => {
    if (args.isText(position)) throw args.error(`has no option '${args.text(position)}' here.`);
    return args.real(position);
  });
  const [height, width] = args.peek(0).shape;
  const inColumns = given.length === 1 && given[0].shape.length === 2;
  if (!counts.includes(inColumns ? width : given.length))
    throw args.error(
      `needs ${names}, as arguments or as the columns of a matrix.`,
      `Type help ${args.functionName} to see how to call it.`,
    );
  const arrays = inColumns
    ? Array.from({ length: width }, (_, j) => ({
        shape: [height, 1],
        re: given[0].re.subarray(j * height, (j + 1) * height),
      }))
    : given;
  const { shape } = arrays.find(({ re }) => re.length !== 1) ?? arrays[0];
  if (arrays.some((array) => array.re.length !== 1 && !sameShape(array.shape, shape)))
    throw args.error(`needs ${names} of one size, or single numbers.`);
  const result = zeros(shape);
  for (let k = 0; k < result.re.length; k++) result.re[k] = make(arrays.map(({ re }) => re[k % re.length]));
  return result;
}
