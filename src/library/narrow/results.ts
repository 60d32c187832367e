// A function is applied to singles and integers as doubles. What differs is the class to which its results are rounded.
import type { Args } from '../../language/args';
import type { Builtin, Overload } from '../../language/builtin';
import { settled, toNumeric } from '../../language/values/convert';
import { className, type Value } from '../../language/values/value';
import { type NarrowClass, SINGLE } from './classes';
import { classOf, Narrow } from './value';

interface Rule {
  /** The arguments that decide the class: from the first of these positions up to the second. */
  readonly data: readonly [from: number, to: number];
  /** How many results take that class. Those after them are indices or flags. */
  readonly results: number;
  /** Whether integers keep their class too. Otherwise they give doubles. */
  readonly integers: boolean;
}

const rules = (names: string, rule: Rule): [string, Rule][] => names.split(/\s+/).map((name) => [name, rule]);

const ARITHMETIC = `plus minus times rdivide ldivide power mtimes mrdivide mldivide mpower mod rem complex max min gcd lcm
  nchoosek kron union intersect setdiff setxor`;
const ORDERING = `uminus uplus abs sign floor ceil round fix real imag conj factorial factor primes perms cummax cummin diff
  median mode sort sortrows unique maxk mink range nonzeros trace full resize rgb2gray imresize`;
const OF_ONE = `mean std var rms sumsq norm vecnorm normest det inv pinv cond condest rcond chol null orth rref expm logm
  sqrtm funm dct idct dct2 idct2 fft ifft fft2 ifft2 fftn ifftn poly roots polyder polyint normalize zscore rescale cov corrcoef vander movmean
  movsum`;
const OF_SEVERAL = `dot cross conv conv2 filter polyval polyvalm polyfit linsolve lsqminnorm sylvester linspace logspace
  trapz cumtrapz interp1 toeplitz hankel`;

const RULES: ReadonlyMap<string, Rule> = new Map([
  ...rules(ARITHMETIC, { data: [0, 2], results: 1, integers: true }),
  ...rules(ORDERING, { data: [0, 1], results: 1, integers: true }),
  ...rules('bounds', { data: [0, 1], results: 2, integers: true }),
  ...rules('colon meshgrid ndgrid blkdiag', { data: [0, Infinity], results: Infinity, integers: true }),
  ...rules(OF_ONE, { data: [0, 1], results: 1, integers: false }),
  ...rules(OF_SEVERAL, { data: [0, 3], results: 1, integers: false }),
  ...rules('lu qr ldl', { data: [0, 2], results: 2, integers: false }),
  ...rules('svd eig schur hess givens', { data: [0, 2], results: Infinity, integers: false }),
]);

/** The builders that read a class from the value after 'like'. */
const TAKES_A_MODEL = /^(zeros|ones|eye|rand[ni]?|nan|inf)$/i;

function ruleFor(name: string, { nature }: Builtin): Rule | undefined {
  const named = RULES.get(name);
  if (named || !nature || nature.is === 'reduction') return named;
  if (nature.is === 'moving') return { data: [nature.from, nature.to], results: 1, integers: true };
  const count = nature.operands === 'several' ? Infinity : nature.operands;
  return { data: [0, count], results: Infinity, integers: false };
}

export const givenTo = (args: Args): Value[] => Array.from({ length: args.count }, (_, k) => args.peek(k));

const asDoubles = (value: Value): Value => (value instanceof Narrow ? value.expand() : value);

/** The call as it would be with doubles. */
export const withDoubles = (args: Args, wanted: number): Value[] => args.again(givenTo(args).map(asDoubles), wanted);

export const roundedTo = (numberClass: NarrowClass, value: Value): Value =>
  className(value) === 'double' ? Narrow.of(numberClass, toNumeric(value, numberClass.name)) : value;

/** The first integer class among the values, or else single if one is. Only joining may mix integer classes. */
export function leadingClass(args: Args, values: readonly Value[], mayMix = false): NarrowClass | undefined {
  const classes = values.map(classOf);
  const [first, second] = new Set(classes.filter((numberClass) => numberClass?.limits));
  if (!first || !second || mayMix) return first ?? classes.find(Boolean);
  throw args.error(
    `cannot combine ${first.name} with ${second.name}: integers go only with their own class, or with doubles.`,
    `Convert one of them, as in ${(first.bits < second.bits ? second : first).name}(x) or double(x).`,
  );
}

function following({ data: [from, to], results, integers }: Rule, { nature }: Builtin): Overload {
  return (args, wanted) => {
    const given = givenTo(args);
    const data = given.slice(from, to);
    if (data.some(({ kind }) => kind === 'cell' || kind === 'struct')) return undefined;
    const numberClass = leadingClass(args, data, !integers || nature?.is === 'moving');
    if (!numberClass || (numberClass.limits && !integers)) return withDoubles(args, wanted);
    // A double that meets a single is rounded first.
    const operand = (value: Value, k: number): Value =>
      numberClass === SINGLE && k >= from && k < to && settled(value).kind === 'double'
        ? roundedTo(SINGLE, value)
        : value;
    return args
      .again(given.map(operand).map(asDoubles), wanted)
      .map((result, k) => (k < results ? roundedTo(numberClass, result) : result));
  };
}

/** What a function does with singles and integers, unless it has an overload by name. */
export function usualOverload(name: string, entry: Builtin): Overload | undefined {
  const rule = ruleFor(name, entry);
  if (rule) return following(rule, entry);
  return entry.lazy || entry.anyClass || TAKES_A_MODEL.test(name) ? undefined : withDoubles;
}

/** The usual way of the function that is being called. */
export const asUsual = (args: Args, wanted: number): Value[] | undefined =>
  usualOverload(args.functionName, args.session.library.find(args.functionName) as Builtin)?.(args, wanted);
