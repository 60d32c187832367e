import { zeros } from '../../core/array/dense';
import type { Args } from '../../language/args';
import { builtin, MOVES_ALL } from '../../language/builtin';
import { concatenate } from '../../language/values/concatenate';
import { numeric } from '../../language/values/construct';
import { Range } from '../../language/values/range';
import type { Value } from '../../language/values/value';

function join(args: Args, dimension: number, from = 0): Value[] {
  return [concatenate(args.rest(from), dimension, (k) => args.name(from + k).replace(/^argument/, 'part'))];
}

export const horzcat = builtin({
  forms: ['C = [A, B, …]', 'C = horzcat(A, B, …)'],
  summary: 'Puts arrays side by side.',
  example: '[eye(2), [5; 6]]',
  seeAlso: ['vertcat', 'cat'],
  nature: MOVES_ALL,
  call: (args) => join(args, 1),
});

export const vertcat = builtin({
  forms: ['C = [A; B; …]', 'C = vertcat(A, B, …)'],
  summary: 'Stacks arrays, each under the one before.',
  example: '[eye(2); 5 6]',
  seeAlso: ['horzcat', 'cat'],
  nature: MOVES_ALL,
  call: (args) => join(args, 0),
});

export const cat = builtin({
  forms: ['C = cat(dim, A, B, …)'],
  summary: 'Joins arrays along a dimension: 1 stacks, 2 puts side by side, 3 makes pages.',
  example: 'cat(3, [1 2; 3 4], [5 6; 7 8])',
  seeAlso: ['horzcat', 'vertcat'],
  nature: { is: 'moving', from: 1, to: Infinity },
  call(args) {
    const dimension = args.dimension(0);
    const special = args.rest(1).some(({ kind }) => kind === 'special');
    return special && dimension < 2
      ? args.session.call(dimension === 0 ? 'vertcat' : 'horzcat', args.rest(1))
      : join(args, dimension, 1);
  },
});

export const colon = builtin({
  forms: ['x = from:to', 'x = from:step:to', 'x = colon(from, step, to)'],
  summary: 'A row of evenly spaced numbers, going no further than `to`.',
  example: '0:0.25:1',
  seeAlso: ['linspace'],
  call(args) {
    const parts = (args.count > 2 ? [0, 1, 2] : [0, 1]).map((position) => {
      const part = args.real(position);
      if (part.re.length > 1) {
        args.session.warn(
          `A range takes single numbers, so it used only the first entry of ${args.describe(position)}.\nTo count the rows or columns of A, write size(A, 1) or size(A, 2).`,
        );
      }
      return part;
    });
    if (parts.some(({ re }) => re.length === 0)) return [numeric(zeros([1, 0]))];
    const [from, to] = [parts[0], parts[parts.length - 1]];
    const range = new Range(from.re[0], parts.length > 2 ? parts[1].re[0] : 1, to.re[0]).finite();
    return [from.kind === 'char' && to.kind === 'char' ? numeric(range.expand(), 'char') : range];
  },
});
