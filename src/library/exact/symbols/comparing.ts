// Overloads that make equations, and those that take them.
import { dense } from '../../../core/array/dense';
import type { Comparison } from '../../../core/symbolic/atom';
import { OPPOSITE } from '../../../core/symbolic/relation';
import type { Args } from '../../../language/args';
import { forEachName, type Overload } from '../../../language/builtin';
import { numeric, text, truth } from '../../../language/values/construct';
import { toNumeric } from '../../../language/values/convert';
import type { Value } from '../../../language/values/value';
import { paired } from '../entrywise';
import { equality, inequality } from '../stand-ins';
import { Exact, exactArgument, exactValue, rounded } from '../value';
import { codeText, latexText } from '../view';
import { type Condition, Equations, equationsArgument } from './equations';

function comparing(comparison: Comparison, ofNumbers: Overload): Overload {
  return (args, wanted) => {
    const operands = [args.peek(0), args.peek(1)];
    const isOpen = operands.some((value) => value instanceof Exact && value.unknowns.length > 0);
    if (!isOpen) return ofNumbers(args, wanted);
    const [a, b] = [exactArgument(args, 0), exactArgument(args, 1)];
    return [new Equations(paired(args, a, b, (left, right) => [{ left, comparison, right }]))];
  };
}

/** For exact values: numbers give true or false, and unknowns give equations. */
export const comparisons: Record<string, Overload> = {
  eq: comparing('==', equality),
  ne: comparing('~=', equality),
  lt: comparing('<', inequality),
  le: comparing('<=', inequality),
  gt: comparing('>', inequality),
  ge: comparing('>=', inequality),
};

/** The left or right sides. A condition with `&` has none. */
export function sideOf(args: Args, { shape, entries, form }: Equations, side: 'left' | 'right'): Exact {
  if (entries.some((condition) => condition.length !== 1))
    throw args.error('needs single equations, but was given some that are joined by &.');
  return new Exact({ shape, entries: entries.map(([relation]) => relation[side]) }, form);
}

/** Does the same to both sides, which keeps an equation true but may turn an inequality round. */
const onBothSides: Overload = (args) => {
  const values = args.rest();
  const equations = values.filter((value) => value instanceof Equations);
  if (equations.some(({ entries }) => entries.flat().some(({ comparison }) => comparison !== '==')))
    throw args.error('works on equations, but not on inequalities.', 'lhs and rhs give the two sides.');
  const [left, right] = (['left', 'right'] as const).map((side) => {
    const operands = values.map((value) => (value instanceof Equations ? sideOf(args, value, side) : value));
    return exactValue(args, args.session.call(args.functionName, operands, 1)[0]);
  });
  return [new Equations(paired(args, left, right, (a, b): Condition => [{ left: a, comparison: '==', right: b }]))];
};

function asTruth(args: Args, position: number): Value {
  return args.peek(position) instanceof Equations
    ? equationsArgument(args, position).nonzeroPattern()
    : args.raw(position);
}

const byTruth: Overload = (args, wanted) =>
  args.session.call(
    args.functionName,
    args.rest().map((_, position) => asTruth(args, position)),
    wanted,
  );

/** For a function that only moves the entries of the arguments at positions `from` up to `to`. */
export function movingEquations(from: number, to: number): Overload {
  return (args) => {
    if (args.rest().some((value) => value.kind === 'cell')) return undefined;
    const entries: Condition[] = [];
    const values = args.rest().map((value, position) => {
      if (position < from || position >= to)
        return value instanceof Equations ? value.expand(args.functionName) : rounded(value);
      const a = equationsArgument(args, position);
      return numeric(
        dense(
          a.shape,
          Float64Array.from(a.entries, (condition) => entries.push(condition)),
        ),
      );
    });
    const { shape, re } = toNumeric(args.session.call(args.functionName, values, 1)[0], args.functionName);
    return [new Equations({ shape: [1, entries.length], entries }).gather(re, shape)];
  };
}

export const equationOverloads: Record<string, Overload> = {
  ...forEachName('plus minus times rdivide mtimes mrdivide power mpower uminus', onBothSides),
  ...forEachName('or xor all any nnz find logical', byTruth),
  ctranspose: (args) => args.session.call('transpose', [args.raw(0)], 1),
  and(args, wanted) {
    if (![0, 1].every((position) => args.peek(position) instanceof Equations)) return byTruth(args, wanted);
    return [
      new Equations(paired(args, equationsArgument(args, 0), equationsArgument(args, 1), (a, b) => [...a, ...b])),
    ];
  },
  not(args, wanted) {
    const { shape, entries } = equationsArgument(args, 0);
    if (entries.some((condition) => condition.length !== 1)) return byTruth(args, wanted);
    return [
      new Equations({
        shape,
        entries: entries.map(([relation]) => [{ ...relation, comparison: OPPOSITE[relation.comparison] }]),
      }),
    ];
  },
  isequal(args) {
    args.peek(1);
    if (!args.rest().every((value) => value instanceof Equations)) return [truth(false)];
    const [first, ...others] = args
      .rest()
      .map((_, position) => equationsArgument(args, position).withSides((side) => side, {}));
    return [truth(others.every((other) => other.shape.join() === first.shape.join() && first.sameContent(other)))];
  },
  sym: (args) => [args.raw(0)],
  char: (args) => [text(codeText(equationsArgument(args, 0).shown))],
  latex: (args) => [text(latexText(equationsArgument(args, 0).shown))],
};
