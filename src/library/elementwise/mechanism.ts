import { broadcastComplex, broadcastReal, broadcastShape, type ComplexRule } from '../../core/array/broadcast';
import { type Dense, dense, zeros } from '../../core/array/dense';
import { indices, type Shape } from '../../core/array/shape';
import { unsetEntries } from '../../core/array/temporaries';
import type { ComplexFunction } from '../../core/special/complex-trig';
import type { Args } from '../../language/args';
import { type Builtin, builtin, ENTRYWISE_OF_ONE, ENTRYWISE_OF_TWO } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import { agreedLabels } from '../../language/values/labels';
import type { Numeric } from '../../language/values/value';

type Help = Pick<Builtin, 'forms' | 'summary' | 'example' | 'seeAlso'>;

/** Which arguments are allowed, where not all are. It is consulted only where the real rule gave NaN. */
interface Domain {
  readonly allows: (x: number, y: number) => boolean;
  /** Completes "… needs ". */
  readonly needs: string;
}

/** A function of one number. */
export interface UnaryRule {
  readonly real: (x: number) => number;
  /** Absent if complex arguments are an error. */
  readonly complex?: ComplexFunction;
  /** Set where a real argument can have a complex result, for which `real` gives NaN. */
  readonly widens?: boolean;
  readonly domain?: Domain;
  readonly logical?: boolean;
}

/** A function of two numbers. */
interface BinaryRule {
  readonly real: (x: number, y: number) => number;
  readonly complex?: ComplexRule;
  readonly domain?: Domain;
}

export function mapEntries(a: Dense, { real, complex, widens }: UnaryRule): Dense {
  const x = a.re;
  const re = unsetEntries(x.length);
  for (let k = 0; k < x.length; k++) re[k] = real(x[k]);
  if (!complex || !(a.im || widens)) return dense(a.shape, re);
  let im: Float64Array | undefined;
  for (let k = 0; k < x.length; k++) {
    const y = a.im ? a.im[k] : 0;
    if (y === 0 && !(Number.isNaN(re[k]) && widens && !Number.isNaN(x[k]))) continue;
    const z = complex(x[k], y);
    im ??= new Float64Array(x.length);
    re[k] = z.re;
    im[k] = z.im;
  }
  return dense(a.shape, re, im);
}

/** Applies a rule to each entry of the first argument. Headings stay. */
export function applyUnary(args: Args, rule: UnaryRule): Numeric {
  const a = rule.complex ? args.numeric(0) : args.real(0);
  const result = mapEntries(a, rule);
  const { domain } = rule;
  const bad = domain && a.re.find((x, k) => Number.isNaN(result.re[k]) && !domain.allows(x, 0));
  if (bad !== undefined) throw args.error(`needs ${domain?.needs}, but was given ${bad}.`);
  return numeric(result, rule.logical ? 'logical' : 'double', a.labels);
}

/** The shape that the arguments at `positions` broadcast to. */
export function commonShape(args: Args, ...positions: number[]): Shape {
  return positions.reduce(
    (shape: Shape, position, k) => {
      const joint = broadcastShape(shape, args.peek(position).shape);
      if (joint) return joint;
      const others = positions.slice(0, k).map((other) => args.describe(other));
      throw args.error(
        `cannot pair the entries of ${others.join(', ')} and ${args.describe(position)}.`,
        'In each dimension the sizes must be equal, or one of them must be 1.',
      );
    },
    [1, 1],
  );
}

/** Applies a rule to the first two arguments, with broadcasting. Headings stay where the two agree. */
export function applyBinary(args: Args, { real, complex, domain }: BinaryRule): Numeric {
  const [a, b] = [0, 1].map((position) => (complex ? args.numeric(position) : args.real(position)));
  const shape = commonShape(args, 0, 1);
  const checked = (x: number, y: number): number => {
    const value = real(x, y);
    if (!Number.isNaN(value) || domain?.allows(x, y)) return value;
    throw args.error(`needs ${domain?.needs}, but was given ${x} and ${y}.`);
  };
  const result =
    complex && (a.im || b.im)
      ? broadcastComplex(a, b, shape, complex)
      : broadcastReal(a, b, shape, domain ? checked : real);
  return numeric(result, 'double', agreedLabels([a, b], shape));
}

/** Applies a rule with several results to the first `count` arguments, which are real, with broadcasting. */
export function applyToAll(
  args: Args,
  count: number,
  resultCount: number,
  rule: (entries: number[]) => number[],
): Numeric[] {
  const positions = indices(count);
  const blank = zeros(commonShape(args, ...positions));
  const inputs = positions.map((at) => broadcastReal(args.real(at), blank, blank.shape, (x) => x).re);
  const results = Array.from({ length: resultCount }, () => zeros(blank.shape));
  for (let k = 0; k < blank.re.length; k++) {
    const values = rule(inputs.map((input) => input[k]));
    for (const [n, { re }] of results.entries()) re[k] = values[n];
  }
  return results.map((result) => numeric(result));
}

/** The entry of a function that has the one form `name(X)`. */
export function unary(name: string, summary: string, sample: string, rule: UnaryRule, seeAlso?: string[]): Builtin {
  return builtin({
    forms: [`${rule.logical ? 'tf' : 'Y'} = ${name}(X)`],
    summary,
    example: `${name}(${sample})`,
    seeAlso,
    scalar: rule.real,
    nature: ENTRYWISE_OF_ONE,
    fusible: rule.complex && !rule.domain ? 'total' : 'partial',
    logical: rule.logical,
    call: (args) => [applyUnary(args, rule)],
  });
}

export function binary(help: Help, rule: BinaryRule): Builtin {
  return builtin({
    ...help,
    scalar: rule.real,
    nature: ENTRYWISE_OF_TWO,
    fusible: 'partial',
    call: (args) => [applyBinary(args, rule)],
  });
}

/** A complex rule whose result is real. */
export function realValued(f: (re: number, im: number) => number): ComplexFunction {
  return (re, im) => ({ re: f(re, im), im: 0 });
}

/** The rule that applies `f` to the real and imaginary parts separately. */
export function partwise(f: (x: number) => number): UnaryRule {
  return { real: f, complex: (re, im) => ({ re: f(re), im: f(im) }) };
}

/** `outer` after `inner`. */
export function composed(outer: UnaryRule, inner: UnaryRule): UnaryRule {
  const [f, g] = [outer.complex, inner.complex];
  return {
    real: (x) => outer.real(inner.real(x)),
    complex:
      f &&
      g &&
      ((re, im) => {
        const x = im === 0 ? inner.real(re) : NaN;
        const z = Number.isNaN(x) ? g(re, im) : { re: x, im: 0 };
        return f(z.re, z.im);
      }),
    widens: outer.widens || inner.widens,
  };
}

export const NOT_NEGATIVE = { allows: (x: number) => !(x < 0), needs: 'numbers that are not negative' };
