import { dense } from '../../core/array/dense';
import { checkedCount, elementCount, isVector } from '../../core/array/shape';
import type { Twister } from '../../core/random/twister';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { readParen } from '../../language/indexing/read';
import { numeric, scalar } from '../../language/values/construct';
import { box } from '../../language/values/operand';
import { computed } from '../operators/computed';
import { generatorOf } from './generator';

/** Draws one-based positions in proportion to the weights in the fourth argument. */
function weighted(args: Args, n: number, generator: Twister): () => number {
  const weights = args.real(3);
  const totals = computed(args, 'cumsum', numeric(dense([weights.re.length, 1], weights.re))).re;
  if (
    totals.length !== n ||
    weights.re.some((weight) => weight < 0) ||
    !(totals[n - 1] > 0 && totals[n - 1] < Infinity)
  )
    throw args.mismatch(3, `${counted(n, 'weight')}, none negative and not all zero`);
  return () => {
    const mark = generator.uniform() * totals[n - 1];
    let [low, high] = [0, n - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (totals[middle] > mark) high = middle;
      else low = middle + 1;
    }
    return low + 1;
  };
}

export const randsample = builtin({
  forms: [
    'y = randsample(n, k)',
    'y = randsample(population, k)',
    'y = randsample(…, true)',
    'y = randsample(…, true, weights)',
  ],
  summary:
    'k items drawn at random from 1:n or from a vector: all different, or with true each drawn anew, by weights if given.',
  example: "randsample('ACGT', 12, true, [3 2 2 3])",
  seeAlso: ['randperm', 'randi', 'rng'],
  anyClass: true,
  call(args) {
    const { shape } = args.peek(0);
    if (!isVector(shape)) throw args.mismatch(0, 'a count or a vector');
    const isCount = elementCount(shape) === 1;
    const [n, k] = [isCount ? args.integer(0, 1) : elementCount(shape), args.integer(1, 0)];
    const replaces = args.has(2) && args.number(2) !== 0;
    if (!replaces && (k > n || args.has(3))) {
      const task = k > n ? `${k} different items from ${n}` : 'different items by weights';
      throw args.error(`cannot draw ${task}.`, 'Give true as the third argument to allow repeats.');
    }
    const generator = generatorOf(args.session);
    const draw = args.has(3) ? weighted(args, n, generator) : () => Math.floor(generator.uniform() * n) + 1;
    const picks = replaces
      ? new Float64Array(checkedCount([k, 1])).map(draw)
      : computed(args, 'randperm', scalar(n), scalar(k)).re;
    const positions = numeric(dense([k, 1], picks));
    return [isCount ? positions : box(readParen(args.value(0), [positions], args.name(0)))];
  },
});
