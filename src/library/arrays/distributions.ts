import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { scalar } from '../../language/values/construct';
import type { Numeric, Value } from '../../language/values/value';
import { commonShape } from '../elementwise/mechanism';
import { computed } from '../operators/computed';

/** `offset + scale .* source(sizes)`, where the sizes follow two parameters, or else are theirs. */
function spread(args: Args, source: string, offset: Numeric, scale: Numeric): Value[] {
  if (scale.re.some((width) => width < 0)) throw args.error('needs a spread that is not negative.');
  const shape = args.count > 2 ? args.shape(2) : commonShape(args, 0, 1);
  const draws = computed(args, source, ...shape.map((size) => scalar(size)));
  return [computed(args, 'plus', offset, computed(args, 'times', scale, draws))];
}

export const normrnd = builtin({
  forms: ['R = normrnd(mu, sigma)', 'R = normrnd(mu, sigma, m, n, …)'],
  summary: 'Normal random numbers with mean mu and standard deviation sigma.',
  example: 'normrnd(10, 2, 2, 3)',
  seeAlso: ['randn', 'unifrnd', 'mvnrnd'],
  call: (args) => spread(args, 'randn', args.real(0), args.real(1)),
});

export const unifrnd = builtin({
  forms: ['R = unifrnd(a, b)', 'R = unifrnd(a, b, m, n, …)'],
  summary: 'Uniform random numbers between a and b.',
  example: 'unifrnd(-1, 1, 2, 3)',
  seeAlso: ['rand', 'normrnd'],
  call: (args) => spread(args, 'rand', args.real(0), computed(args, 'minus', args.real(1), args.real(0))),
});
