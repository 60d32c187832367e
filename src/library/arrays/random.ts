import { columnOf, dense, zeros } from '../../core/array/dense';
import { orderOfNumbers } from '../../core/array/radix';
import { checkpoint } from '../../core/interrupt';
import { STATE_LENGTH, seededState, type Twister, type TwisterState } from '../../core/random/twister';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric, scalar, struct, text } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { generatorOf, restartGenerator } from './generator';
import { takeClass } from './like';

const CHUNK = 1 << 18;

function seedAt(args: Args, position: number): TwisterState {
  const seed = args.integer(position, 0);
  if (seed >= 2 ** 32) throw args.error(`needs a seed below 2^32, but was given ${seed}.`);
  return seededState(seed);
}

/** An array of the size given from `position` on, which `fill` fills piece by piece. */
function drawn(args: Args, position: number, fill: (piece: Float64Array, generator: Twister) => void): Value[] {
  const convert = takeClass(args);
  const result = zeros(args.shape(position));
  const generator = generatorOf(args.session);
  if (result.re.length <= CHUNK) fill(result.re, generator);
  else {
    for (let from = 0; from < result.re.length; from += CHUNK) {
      checkpoint();
      fill(result.re.subarray(from, from + CHUNK), generator);
    }
  }
  return [convert(numeric(result))];
}

/** The older way to seed, `rand('seed', 1)`, which many course scripts still use. */
function reseeds(args: Args): boolean {
  if (!args.isText(0)) return false;
  args.choice(0, ['seed', 'state', 'twister']);
  restartGenerator(args.session, seededState(Math.abs(args.number(1)) >>> 0));
  return true;
}

export const rand = builtin({
  forms: ['x = rand', 'A = rand(n)', 'A = rand(m, n, …)'],
  summary: 'Random numbers, uniform between 0 and 1. A notebook gives the same ones each time it runs.',
  example: 'rand(2, 3)',
  seeAlso: ['randn', 'randi', 'rng'],
  keepsNoArrays: true,
  call(args) {
    if (args.count === 0) return [scalar(generatorOf(args.session).uniform())];
    if (reseeds(args)) return [];
    return drawn(args, 0, (piece, generator) => {
      for (let k = 0; k < piece.length; k++) piece[k] = generator.uniform();
    });
  },
});

export const randn = builtin({
  forms: ['x = randn', 'A = randn(n)', 'A = randn(m, n, …)'],
  summary: 'Random numbers from the normal distribution with mean 0 and variance 1.',
  example: 'randn(2, 3)',
  seeAlso: ['rand', 'rng'],
  keepsNoArrays: true,
  call(args) {
    if (args.count === 0) return [scalar(generatorOf(args.session).normal())];
    if (reseeds(args)) return [];
    return drawn(args, 0, (piece, generator) => generator.fillNormal(piece));
  },
});

export const randi = builtin({
  forms: ['k = randi(largest)', 'A = randi(largest, m, n, …)', 'A = randi([smallest largest], m, n, …)'],
  summary: 'Random whole numbers, each equally likely, from 1 or `smallest` up to `largest`.',
  example: 'randi([-5 5], 3)',
  seeAlso: ['rand', 'randperm'],
  keepsNoArrays: true,
  call(args) {
    const bounds = Array.from(args.real(0).re);
    if (bounds.length < 1 || bounds.length > 2) throw args.mismatch(0, 'one or two bounds');
    const [low, high] = bounds.length === 1 ? [1, bounds[0]] : bounds;
    if (!Number.isSafeInteger(low) || !Number.isSafeInteger(high) || low > high) {
      throw args.error(`needs whole bounds in rising order, but was given ${low} and ${high}.`);
    }
    return drawn(args, 1, (piece, generator) => {
      for (let k = 0; k < piece.length; k++) piece[k] = low + Math.floor(generator.uniform() * (high - low + 1));
    });
  },
});

export const randperm = builtin({
  forms: ['p = randperm(n)', 'p = randperm(n, k)'],
  summary: 'The numbers 1 to n in random order, or k of them without repeats.',
  example: 'randperm(6)',
  seeAlso: ['perms', 'randi'],
  call(args) {
    const total = args.integer(0, 0);
    const count = args.count > 1 ? args.integer(1, 0) : total;
    if (count > total) throw args.error(`cannot pick ${count} different numbers from ${total}.`);
    const { shape, re } = zeros([1, count]);
    const generator = generatorOf(args.session);
    if (args.count === 1) {
      // Ranking uniform numbers gives the permutation that MATLAB gives for the same seed.
      for (let k = 0; k < count; k++) re[k] = generator.uniform();
      const order = orderOfNumbers(re);
      for (let k = 0; k < count; k++) re[k] = order[k] + 1;
      return [numeric(dense(shape, re))];
    }
    // The first steps of a shuffle. Places beyond `count` are stored only once they have been touched.
    const far = new Map<number, number>();
    for (let k = 0; k < count; k++) re[k] = k + 1;
    for (let k = 0; k < count; k++) {
      const [other, held] = [k + Math.floor(generator.uniform() * (total - k)), re[k]];
      re[k] = other < count ? re[other] : (far.get(other) ?? other + 1);
      if (other < count) re[other] = held;
      else far.set(other, held);
    }
    return [numeric(dense(shape, re))];
  },
});

function requestedState(args: Args): TwisterState {
  const given = args.peek(0);
  if (given.kind === 'struct') {
    const [seed, words] = ['Seed', 'State'].map((name) => given.fields.get(name)?.[0]);
    if (seed?.kind !== 'double' || words?.kind !== 'double' || words.re.length !== STATE_LENGTH) {
      throw args.error('needs a struct that rng gave earlier.');
    }
    args.raw(0);
    return { seed: seed.re[0], words: Uint32Array.from(words.re) };
  }
  if (!args.isText(0)) return seedAt(args, 0);
  if (args.choice(0, ['default', 'twister', 'shuffle']) !== 'shuffle') return seededState(0);
  args.session.note("After rng('shuffle'), the numbers differ each time this cell runs.");
  return seededState(Math.floor(Math.random() * 2 ** 32));
}

export const rng = builtin({
  forms: ['rng(seed)', "rng('default')", "rng('shuffle')", 's = rng', 'rng(s)'],
  summary: 'Restarts the random generator from a seed, or saves and restores its state.',
  example: 'rng(7); a = rand(1, 3), rng(7); b = rand(1, 3)',
  seeAlso: ['rand', 'randn', 'randi'],
  call(args, wanted) {
    const before = wanted > 0 || args.count === 0 ? generatorOf(args.session).state() : undefined;
    if (args.count > 1) args.choice(1, ['twister']);
    if (args.count > 0) restartGenerator(args.session, requestedState(args));
    if (!before) return [];
    return [
      struct(
        Object.entries({ Type: text('twister'), Seed: scalar(before.seed), State: numeric(columnOf(before.words)) }),
      ),
    ];
  },
});
