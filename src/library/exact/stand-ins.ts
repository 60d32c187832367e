// Overloads that need no arithmetic. They call the ordinary function on doubles that stand in for the exact entries
// (their positions, their ranks in order, or whether they are zero), so every call form of that function carries over.

import { dense } from '../../core/array/dense';
import type { Scalar } from '../../core/exact/field';
import { ZERO } from '../../core/exact/surd';
import { checkpoint } from '../../core/interrupt';
import { digitsOf } from '../../core/symbolic/digits';
import { hasUnknowns } from '../../core/symbolic/expression';
import { scalarText } from '../../core/symbolic/notation';
import { compareConstants } from '../../core/symbolic/sign';
import { UserError } from '../../core/user-error';
import type { Args } from '../../language/args';
import { forEachName, type Overload } from '../../language/builtin';
import { numeric, truth } from '../../language/values/construct';
import { toNumeric } from '../../language/values/convert';
import { isNumeric, type Value } from '../../language/values/value';
import { Exact, exactArgument, exactValue, rounded } from './value';

/** The arguments after the first `count` are dimensions and counts, which the ordinary function takes as doubles. */
function withPlainOptions(count: (args: Args) => number, overload: Overload): Overload {
  return (args, wanted) => {
    const [values, operands] = [args.rest(), count(args)];
    if (!values.slice(operands).some((value) => value instanceof Exact)) return overload(args, wanted);
    const plain = values.map((value, position) => (position < operands ? value : rounded(value)));
    return args.session.call(args.functionName, plain, wanted);
  };
}

/** Looks each stand-in up in `entries`, from 1; 0 is zero. */
function restored(standIns: Value, entries: readonly Scalar[]): Exact {
  const { shape, re } = toNumeric(standIns, 'Exact arithmetic');
  if (!re.every(Number.isFinite)) throw new UserError('Inf and NaN have no exact value: exact numbers are all finite.');
  return new Exact({ shape, entries: Array.from(re, (p) => (p ? entries[p - 1] : ZERO)) });
}

/** For a function that only moves the entries of the arguments at positions `from` up to `to`. */
export function moving(from: number, to: number): Overload {
  return (args) => {
    const operands = args.rest().slice(from, to);
    if (operands.some((value) => value.kind === 'cell')) return undefined;
    if (!operands.some((value) => value instanceof Exact)) {
      return args.session.call(args.functionName, args.rest().map(rounded), 1);
    }
    const entries: Scalar[] = [];
    const values = args.rest().map((value, position) => {
      if (position < from || position >= to) return rounded(value);
      const a = exactArgument(args, position);
      const positions = Float64Array.from(a.entries, (x) => entries.push(x));
      return numeric(dense(a.shape, positions));
    });
    return [restored(args.session.call(args.functionName, values, 1)[0], entries)];
  };
}

const finitePart = (x: number): number => (Number.isFinite(x) ? x : 0);

/**
 * The arguments, with the entries of the first `count` replaced by their ranks among them all. Inf and NaN stay as
 * they are, so `x < Inf` works.
 */
function ranked(
  args: Args,
  count: number,
  compare: (a: Scalar, b: Scalar) => number,
): { values: Value[]; distinct: Scalar[] } {
  const values = args.rest();
  const operands = values.slice(0, count).map((value) => {
    if (value instanceof Exact) return { exact: exactValue(args, value) };
    const plain = toNumeric(value, args.functionName);
    return { exact: exactValue(args, numeric(dense(plain.shape, plain.re.map(finitePart), plain.im))), plain };
  });
  const all = operands.flatMap(({ exact }) => exact.entries).map((x, position) => ({ x, position }));
  const ranks = new Float64Array(all.length);
  const distinct: Scalar[] = [];
  const inOrder = (a: { x: Scalar }, b: { x: Scalar }): number => {
    if (!a.x.isInteger) checkpoint();
    return compare(a.x, b.x);
  };
  for (const { x, position } of all.sort(inOrder)) {
    if (!distinct.at(-1)?.equals(x)) distinct.push(x);
    ranks[position] = distinct.length;
  }
  let next = 0;
  operands.forEach(({ exact, plain }, position) => {
    const re = Float64Array.from(exact.entries, (_, k) =>
      plain && !Number.isFinite(plain.re[k]) ? plain.re[k] : ranks[next + k],
    );
    next += re.length;
    values[position] = numeric(dense(exact.shape, re));
  });
  return { values, distinct };
}

interface Ordering {
  /** How many of the first arguments hold entries. */
  readonly operands: (args: Args) => number;
  /** Set if the first result holds entries. */
  readonly picks?: boolean;
  /** Set if the result would differ for complex numbers, which the ordinary functions order by size. */
  readonly needsReal?: boolean;
  /** Set if any order will do for unknowns. */
  readonly takesUnknowns?: boolean;
}

/** Constants ascend, and then expressions follow in the order of their text. */
function compareAny(a: Scalar, b: Scalar): number {
  if (!hasUnknowns(a) && !hasUnknowns(b)) return compareConstants(a, b);
  return Number(hasUnknowns(a)) - Number(hasUnknowns(b)) || (a.equals(b) ? 0 : scalarText(a) < scalarText(b) ? -1 : 1);
}

function ordering({ operands, picks, needsReal, takesUnknowns }: Ordering): Overload {
  return withPlainOptions(operands, (args, wanted) => {
    const { values, distinct } = ranked(args, operands(args), takesUnknowns ? compareAny : compareConstants);
    if (needsReal && !distinct.every((x) => hasUnknowns(x) || digitsOf(x).isReal)) {
      throw args.error(
        'cannot put exact complex numbers in order.',
        'Compare abs(…) or real(…), or convert with double(…).',
      );
    }
    const [first, ...others] = args.session.call(args.functionName, values, Math.max(wanted, 1));
    return [picks ? restored(first, distinct) : first, ...others];
  });
}

function pattern(value: Value): Value {
  return value instanceof Exact ? value.nonzeroPattern() : value;
}

const byPattern = (args: Args, wanted: number): Value[] =>
  args.session.call(args.functionName, args.rest().map(pattern), wanted);

function nonzeroEntries(args: Args, positions: Value): Exact {
  return restored(positions, exactArgument(args, 0).entries);
}

function sameValue(args: Args, a: Value, b: Value): boolean {
  const holdsNumbers = (value: Value): boolean =>
    value instanceof Exact ||
    (isNumeric(value) && [value.re, value.im ?? []].every((part) => part.every(Number.isFinite)));
  if (!holdsNumbers(a) || !holdsNumbers(b) || a.shape.join() !== b.shape.join()) return false;
  const { entries } = exactValue(args, b);
  return exactValue(args, a).entries.every((x, k) => x.equals(entries[k]));
}

/** `==`, `<` and their like between numbers. */
export const equality = ordering({ operands: () => 2 });
export const inequality = ordering({ operands: () => 2, needsReal: true });

export const standIns: Record<string, Overload> = {
  ismember: ordering({ operands: () => 2, takesUnknowns: true }),
  unique: ordering({ operands: () => 1, picks: true, needsReal: true, takesUnknowns: true }),
  issorted: ordering({ operands: () => 1, needsReal: true }),
  ...forEachName('sort sortrows mode cummin cummax', ordering({ operands: () => 1, picks: true, needsReal: true })),
  ...forEachName(
    'union intersect setdiff',
    ordering({ operands: () => 2, picks: true, needsReal: true, takesUnknowns: true }),
  ),
  ...forEachName('min max', ordering({ operands: (args) => (args.has(1) ? 2 : 1), picks: true, needsReal: true })),
  ...forEachName('and or xor', byPattern),
  ...forEachName(
    'not any all nnz logical isnan isinf isfinite isdiag istriu istril bandwidth spy',
    withPlainOptions(() => 1, byPattern),
  ),
  find: withPlainOptions(
    () => 1,
    (args, wanted) => {
      if (wanted < 3) return byPattern(args, wanted);
      return [...byPattern(args, 2).slice(0, 2), nonzeroEntries(args, byPattern(args, 1)[0])];
    },
  ),
  nonzeros(args) {
    const entries = exactArgument(args, 0).entries.filter((x) => !x.isZero);
    return [new Exact({ shape: [entries.length, 1], entries })];
  },
  isreal: (args) => [truth(exactArgument(args, 0).entries.every((x) => x.isReal))],
  isequal(args) {
    args.peek(1);
    const plain = (value: Value): Value =>
      value.kind === 'special' && value.className !== 'sym' ? value.expand('isequal') : value;
    const [first, ...others] = args.rest().map(plain);
    return [truth(others.every((other) => sameValue(args, first, other)))];
  },
};
