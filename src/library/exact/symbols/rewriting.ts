// An expression has one value whatever its form, so most of these only choose how it is shown.

import type { Scalar } from '../../../core/exact/field';
import { parseMatrix } from '../../../core/exact/parse';
import { ONE } from '../../../core/exact/surd';
import { Expression, unknownsOf } from '../../../core/symbolic/expression';
import { inSmallerUnit } from '../../../core/symbolic/normal-form';
import { isWave } from '../../../core/symbolic/waves';
import type { Args } from '../../../language/args';
import { builtin } from '../../../language/builtin';
import type { Setting } from '../../../language/session';
import { scalar } from '../../../language/values/construct';
import { openVocabulary, unknownsArgument, usualUnknown } from '../unknowns';
import { Exact } from '../value';
import { sideOf } from './comparing';
import { Equations, equationsArgument } from './equations';
import { expressionsOf, symbolicArgument, transformed } from './operand';

const unchanged = (x: Scalar): Scalar => x;

export const simplify = builtin({
  forms: ['S = simplify(S)'],
  summary:
    'Shows an expression in its shortest form, factored or not. Its value is always in lowest terms already, with ' +
    'like terms gathered and sin² + cos² = 1 applied.',
  example: 'syms x y\nsimplify((x^3 - x*y^2) / (x + y))',
  seeAlso: ['expand', 'factor', 'collect', 'numden'],
  call(args) {
    for (const effort of ['Steps', 'Seconds']) args.takeOption(effort, (at) => args.number(at));
    return [transformed(symbolicArgument(args, 0), unchanged, { style: 'shortest' })];
  },
});

function inSingleAngles(x: Scalar): Scalar {
  if (!(x instanceof Expression)) return x;
  return x.withAtoms((atom) => {
    if (!isWave(atom) || atom.unit.whole === 1n || unknownsOf([atom.part]).length === 0) return undefined;
    return Expression.of(inSmallerUnit(atom, ONE.over(atom.unit.denominator), Number(atom.unit.whole)));
  });
}

export const expand = builtin({
  forms: ['S = expand(S)'],
  summary: 'Multiplies out, and writes sines and cosines of sums and multiples in those of single angles.',
  example: 'syms s t\nexpand([(s + t)^3, cos(s + t), sin(2*t)])',
  seeAlso: ['simplify', 'factor', 'collect'],
  call: (args) => [transformed(symbolicArgument(args, 0), inSingleAngles, { style: 'expanded' })],
});

export const collect = builtin({
  forms: ['S = collect(S)', 'S = collect(S, x)', 'S = collect(S, [x y])'],
  summary: 'Groups the terms by their powers of an unknown.',
  example: 'syms a x\ncollect((x + a) * (x - 1), x)',
  seeAlso: ['coeffs', 'expand'],
  call(args) {
    const value = symbolicArgument(args, 0);
    const unknowns =
      args.count > 1 ? unknownsArgument(args, 1) : [usualUnknown(args.session, unknownsOf(expressionsOf(value)))];
    return [transformed(value, unchanged, { collected: unknowns.map(({ name }) => name) })];
  },
});

const DIGITS: Setting<number> = { key: 'digits', initial: 32 };
const MOST_DIGITS = 2000;

function digitsArgument(args: Args, position: number): number {
  const count = args.integer(position, 1);
  if (count > MOST_DIGITS)
    throw args.error(`gives at most ${MOST_DIGITS.toLocaleString('en-US')} digits, but was asked for ${count}.`);
  return count;
}

export const vpa = builtin({
  forms: ['X = vpa(S)', 'X = vpa(S, d)'],
  summary:
    'Shows the numbers in an exact value as decimals, to 32 or d significant digits. The value stays exact, and ' +
    'what is computed from it shows in decimals too.',
  example: 'vpa(sqrt(sym(2)))\nsyms x\nvpa(x/3 + pi, 5)',
  seeAlso: ['digits', 'double'],
  call(args) {
    const value = args.isText(0)
      ? new Exact(parseMatrix(args.text(0), openVocabulary(args.session)))
      : symbolicArgument(args, 0);
    return [
      transformed(value, unchanged, { digits: args.has(1) ? digitsArgument(args, 1) : args.session.get(DIGITS) }),
    ];
  },
});

export const digits = builtin({
  forms: ['digits(d)', 'd = digits'],
  summary: 'Sets how many significant digits vpa shows from here on, and gives the number before.',
  example: 'digits(50)\nvpa(pi)',
  seeAlso: ['vpa'],
  call(args, wanted) {
    const before = args.session.get(DIGITS);
    if (args.count > 0) args.session.set(DIGITS, digitsArgument(args, 0));
    return wanted > 0 || args.count === 0 ? [scalar(before)] : [];
  },
});

export const pretty = builtin({
  forms: ['pretty(S)'],
  summary: 'Shows an exact value typeset, as leaving off the semicolon does.',
  example: 'syms x\npretty(1 / (x + 1))',
  seeAlso: ['latex', 'disp'],
  call(args) {
    args.session.display(symbolicArgument(args, 0));
    return [];
  },
});

export const [lhs, rhs] = (['left', 'right'] as const).map((side) =>
  builtin({
    forms: [`S = ${side[0]}hs(equation)`],
    summary: `The ${side} side of an equation or inequality.`,
    example: `syms x\n${side[0]}hs(x^2 == x + 1)`,
    seeAlso: [side === 'left' ? 'rhs' : 'lhs', 'solve'],
    call(args) {
      if (!(args.peek(0) instanceof Equations)) throw args.mismatch(0, 'an equation with unknowns');
      return [sideOf(args, equationsArgument(args, 0), side)];
    },
  }),
);
