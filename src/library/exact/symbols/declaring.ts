import { dense } from '../../../core/array/dense';
import { surdText } from '../../../core/exact/notation';
import { signOf } from '../../../core/exact/order';
import { Surd, ZERO } from '../../../core/exact/surd';
import type { Assumption, Unknown } from '../../../core/symbolic/atom';
import { fromAtom, unknownsOf } from '../../../core/symbolic/expression';
import { holdsAlways, MIRRORED, type Relation } from '../../../core/symbolic/relation';
import { coefficientsOf } from '../../../core/symbolic/univariate';
import type { Args } from '../../../language/args';
import { builtin } from '../../../language/builtin';
import { cellArray, numeric, text } from '../../../language/values/construct';
import { ASSUMPTIONS, setAssumption, unknownNamed } from '../assumptions';
import {
  assumptionArguments,
  bothAssumptions,
  entryNames,
  isName,
  nearestToX,
  SETS,
  unknownMatrix,
  unknownsArgument,
} from '../unknowns';
import { Exact, exactRow, exactScalar } from '../value';
import { type Condition, conditionFormula, Equations, equationsArgument } from './equations';
import { expressionsOf, symbolicArgument } from './operand';

export const syms = builtin({
  forms: ['syms a b', 'syms t real', 'syms n positive integer', 'syms A [m n]'],
  summary:
    'Makes each name an unknown. It may be any complex number unless real, positive or integer follows. ' +
    'With a size, the name is a matrix of unknowns.',
  example: 'syms k\ndet([1 k; k 4])',
  seeAlso: ['sym', 'subs', 'solve', 'assume', 'steps'],
  call(args) {
    const line = args
      .rest()
      .map((_, position) => args.text(position))
      .join(' ');
    const size = /\[\s*(\d+)(?:[\s,]+(\d+))?\s*\]|(?<=\s)(\d+)(?!\S)/.exec(line);
    const words = (size ? `${line.slice(0, size.index)} ${line.slice(size.index + size[0].length)}` : line)
      .split(/\s+/)
      .filter(Boolean);
    const names = words.filter((word) => !SETS.has(word) && word !== 'clear');
    if (line.includes('('))
      throw args.error(
        'makes unknowns, but not symbolic functions such as f(x).',
        'Write syms x and then f = x^2. subs(f, x, 3) gives its value.',
      );
    if (size && names.includes('matrix'))
      throw args.error('has no matrix option.', 'syms A [2 2] makes a matrix whose entries are unknowns.');
    const bad = names.find((name) => !isName(name));
    if (bad !== undefined)
      throw args.error(
        `cannot make ${bad} an unknown.`,
        'A name starts with a letter, followed by letters, digits or _.',
      );
    if (names.length === 0) throw args.error('needs the names of the unknowns.', 'Write syms x y.');
    const sets = words.flatMap((word) => SETS.get(word) ?? []);
    const assumption = sets.reduce(bothAssumptions, {});
    const rows = Number(size?.[1] ?? size?.[3] ?? 1);
    const shape = [rows, Number(size?.[2] ?? rows)];
    for (const name of names) {
      const nameAt = size ? entryNames(args, name, shape) : () => name;
      const matrix = unknownMatrix(args.session, shape, nameAt, assumption);
      if (size)
        matrix.entries.forEach(
          (x, k) => void args.session.scope.set(nameAt(k % rows, Math.floor(k / rows)), exactScalar(x)),
        );
      args.session.scope.set(name.replace(/_?%d/g, ''), new Exact(matrix));
    }
    return [];
  },
});

export const symvar = builtin({
  forms: ['v = symvar(S)', 'v = symvar(S, n)'],
  summary: 'The unknowns of an expression or equation, in order of name; or the n whose names are nearest to x.',
  example: 'syms a x\nsymvar(a*x^2 + 1)',
  seeAlso: ['syms', 'subs'],
  call(args) {
    const all = unknownsOf(expressionsOf(symbolicArgument(args, 0)));
    return [exactRow((args.has(1) ? nearestToX(all, args.integer(1, 0)) : all).map(fromAtom))];
  },
});

/** A relation that is linear in one unknown, as a bound on that unknown. */
function boundOf(args: Args, relation: Relation): [Unknown, Assumption] {
  const difference = relation.left.minus(relation.right);
  const [unknown] = unknownsOf([difference]);
  const [slope, offset, ...higher] = (unknown && coefficientsOf(difference, unknown)) ?? [];
  if (
    relation.comparison === '==' ||
    higher.length > 0 ||
    !(slope instanceof Surd && offset instanceof Surd && slope.isReal && offset.isReal)
  ) {
    throw args.error(
      `cannot use ${conditionFormula([relation], { mostTerms: 6 }).text}: it compares one unknown with a real fraction or root, as in k > 0 or k ~= 1.`,
      relation.comparison === '==' ? 'To give an unknown a value, use subs.' : undefined,
    );
  }
  const comparison = signOf(slope) < 0 ? MIRRORED[relation.comparison] : relation.comparison;
  return [unknown, { real: comparison !== '~=', bounds: [{ comparison, value: offset.negated().dividedBy(slope) }] }];
}

/** What the arguments of `assume` say. An empty assumption is 'clear'. */
function statements(args: Args): [Unknown, Assumption][] {
  if (args.count === 1) {
    if (args.peek(0) instanceof Equations)
      return equationsArgument(args, 0)
        .entries.flat()
        .map((relation) => boundOf(args, relation));
    throw args.mismatch(
      0,
      "a condition on an unknown, such as k > 0, or an unknown and a word, as in assume(k, 'real')",
    );
  }
  const assumption = assumptionArguments(args, 1);
  return unknownsArgument(args, 0).map((unknown) => [unknown, assumption]);
}

function addAssumptions(args: Args, said: readonly [Unknown, Assumption][]): void {
  for (const [{ name }, assumption] of said)
    setAssumption(args.session, name, bothAssumptions(unknownNamed(args.session, name).assumption, assumption));
}

export const assume = builtin({
  forms: ['assume(k > 0)', 'assume(0 < p & p < 1)', "assume(x, 'real')", "assume(x, 'clear')"],
  summary:
    "Says what is known of an unknown, in place of what was known: bounds, 'real', 'positive' or 'integer'. " +
    'It holds from here down the notebook, also for values made earlier.',
  example: 'syms k\nassume(k > 2)\nrank([1 k; k 4])',
  seeAlso: ['assumeAlso', 'assumptions', 'isAlways', 'syms'],
  call(args) {
    const said = statements(args);
    for (const [{ name }] of said) setAssumption(args.session, name);
    addAssumptions(args, said);
    return [];
  },
});

export const assumeAlso = builtin({
  forms: ['assumeAlso(k < 5)', "assumeAlso(n, 'integer')"],
  summary: 'Adds to what is known of an unknown.',
  example: 'syms k positive\nassumeAlso(k ~= 2)\nrank([1 k; k 4])',
  seeAlso: ['assume', 'assumptions'],
  call(args) {
    addAssumptions(args, statements(args));
    return [];
  },
});

export const assumptions = builtin({
  forms: ['c = assumptions', 'c = assumptions(S)'],
  summary: 'What is assumed of all unknowns, or of those in S, as a cell array of text.',
  example: 'syms n positive integer\nassumptions(n)',
  seeAlso: ['assume'],
  call(args) {
    const unknowns =
      args.count > 0
        ? unknownsOf(expressionsOf(symbolicArgument(args, 0)))
        : Array.from(args.session.get(ASSUMPTIONS).keys(), (name) => unknownNamed(args.session, name));
    const lines = unknowns.flatMap(({ name, assumption: { real, integer, bounds = [] } }) => [
      ...(real ? [`${name} is ${integer ? 'an integer' : 'real'}`] : []),
      ...bounds.map(({ comparison, value }) => `${name} ${comparison} ${surdText(value)}`),
    ]);
    return [cellArray([1, lines.length], lines.map(text))];
  },
});

export const isAlways = builtin({
  forms: ['tf = isAlways(condition)', "tf = isAlways(condition, 'Unknown', 'error')"],
  summary:
    'True where an equation or inequality holds for all values of its unknowns. What can be neither proved nor ' +
    "disproved is false, with a warning, unless 'Unknown' is 'false', 'true' or 'error'.",
  example: 'syms t real\nisAlways([sin(2*t) == 2*sin(t)*cos(t), t^2 > 0])',
  seeAlso: ['assume', 'simplify', 'isequal'],
  call(args) {
    const open =
      args.takeOption('Unknown', (at) => args.choice(at, ['falseWithWarning', 'false', 'true', 'error'])) ??
      'falseWithWarning';
    const holds = (condition: Condition): boolean => {
      const answers = condition.map(holdsAlways);
      if (answers.includes(false) || !answers.includes(undefined)) return !answers.includes(false);
      const predicate = `can neither prove nor disprove ${conditionFormula(condition, { mostTerms: 6 }).text}`;
      if (open === 'error') throw args.error(`${predicate}.`);
      if (open === 'falseWithWarning') args.session.warn(`isAlways ${predicate}, and gives false.`);
      return open === 'true';
    };
    const given = args.peek(0).kind === 'logical' ? equationsArgument(args, 0) : symbolicArgument(args, 0);
    const conditions =
      given instanceof Equations
        ? given.entries
        : given.entries.map((left): Condition => [{ left, comparison: '~=', right: ZERO }]);
    return [
      numeric(
        dense(
          given.shape,
          Float64Array.from(conditions, (condition) => Number(holds(condition))),
        ),
        'logical',
      ),
    ];
  },
});
