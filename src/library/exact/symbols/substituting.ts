import { elementCount } from '../../../core/array/shape';
import type { Scalar } from '../../../core/exact/field';
import { checkedExactCount, UndefinedValue } from '../../../core/exact/limits';
import { at, build, type ExactMatrix } from '../../../core/exact/matrix';
import { parseMatrix } from '../../../core/exact/parse';
import type { Atom } from '../../../core/symbolic/atom';
import { asAtom, fromAtom, unknownsOf } from '../../../core/symbolic/expression';
import { scalarText } from '../../../core/symbolic/notation';
import { admits } from '../../../core/symbolic/sign';
import { replacedAtoms } from '../../../core/symbolic/substitute';
import { counted } from '../../../core/user-error';
import type { Args } from '../../../language/args';
import { builtin } from '../../../language/builtin';
import { text } from '../../../language/values/construct';
import { isText, textOf } from '../../../language/values/convert';
import { isNumeric, type Value } from '../../../language/values/value';
import { unknownNamed } from '../assumptions';
import { freeName, isName, openVocabulary, usualUnknown } from '../unknowns';
import { Exact, exactArgument, exactValue, inheritedManner } from '../value';
import { codeText, shown } from '../view';
import { Equations } from './equations';
import { expressionsOf, type Symbolic, symbolicArgument, transformed } from './operand';

/** An unknown or a function such as sin(t), and what takes its place: one value, or an array of them. */
type Replacement = readonly [old: Atom, values: ExactMatrix];

function operand(args: Args, value: Value): ExactMatrix {
  if (!isText(value)) return exactValue(args, value);
  const name = textOf(value);
  return isName(name) && name !== 'pi'
    ? single(fromAtom(unknownNamed(args.session, name)))
    : parseMatrix(name, openVocabulary(args.session));
}

function single(x: Scalar): ExactMatrix {
  return { shape: [1, 1], entries: [x] };
}

/** A cell array gives a list of arrays, and any other value a list of one. */
function operands(args: Args, position: number): ExactMatrix[] {
  const value = args.raw(position);
  return (value.kind === 'cell' ? value.items : [value]).map((item) => operand(args, item));
}

function pairedUp(args: Args, olds: readonly ExactMatrix[], news: readonly ExactMatrix[]): Replacement[] {
  const apart = (list: readonly ExactMatrix[]): ExactMatrix[] => list.flatMap(({ entries }) => entries.map(single));
  if (olds.length === news.length && olds.length > 1) return olds.flatMap((old, k) => pairedUp(args, [old], [news[k]]));
  const atoms = apart(olds).map(({ entries: [x] }) => {
    const atom = asAtom(x);
    if (atom && (atom.kind === 'unknown' || atom.kind === 'pi' || unknownsOf([x]).length > 0)) return atom;
    throw args.error(
      `replaces unknowns, or single functions such as sin(t), but not ${scalarText(x, 60)}.`,
      'syms x makes x an unknown, also after it has been given a value.',
    );
  });
  const values = atoms.length === news.length ? news : apart(news);
  if (values.length === atoms.length) return atoms.map((atom, k) => [atom, values[k]]);
  throw args.error(`was given ${counted(atoms.length, 'unknown')} but ${counted(values.length, 'value')}.`);
}

function replacements(args: Args, subject: Symbolic): Replacement[] {
  const unknowns = unknownsOf(expressionsOf(subject));
  const byName = (find: (name: string) => Value | undefined): Replacement[] =>
    unknowns.flatMap((unknown): Replacement[] => {
      const value = find(unknown.name);
      return value && (value.kind === 'special' || (isNumeric(value) && !isText(value)))
        ? [[unknown, exactValue(args, value)]]
        : [];
    });
  if (args.count === 1) return byName((name) => args.session.scope.get(name));
  if (args.count > 2) return pairedUp(args, operands(args, 1), operands(args, 2));
  const given = args.raw(1);
  if (given.kind === 'struct' && elementCount(given.shape) === 1) return byName((name) => given.fields.get(name)?.[0]);
  return [[usualUnknown(args.session, unknowns), operand(args, given)]];
}

/** The rule for entry `position` of those replacements that are arrays. */
function ruleAt(args: Args, list: readonly Replacement[], position: number): (x: Scalar) => Scalar {
  const chosen = list.map(([old, { entries }]) => [old, entries[entries.length === 1 ? 0 : position]] as const);
  const values = new Map(chosen.map(([{ key }, value]) => [key, value]));
  const told = (pairs: typeof chosen): string =>
    pairs.map(([old, value]) => `${scalarText(fromAtom(old), 60)} = ${scalarText(value, 60)}`).join(', ');
  const barred = chosen.find(([old, value]) => old.kind === 'unknown' && !admits(old.assumption, value));
  if (barred)
    args.session.warn(
      `${told([barred])} goes against what is assumed, so a result that used the assumption may not hold there.`,
    );
  return (x) => {
    try {
      return replacedAtoms(x, ({ key }) => values.get(key));
    } catch (error) {
      if (!(error instanceof UndefinedValue)) throw error;
      throw new UndefinedValue(`${scalarText(x, 60)} has no value at ${told(chosen.slice(0, 6))}.`, error.message);
    }
  };
}

export const subs = builtin({
  forms: [
    'T = subs(S, old, new)',
    'T = subs(S, [a b], [1 2])',
    'T = subs(S, new)',
    'T = subs(S, solution)',
    'T = subs(S)',
  ],
  summary:
    'Puts values or expressions in place of unknowns, all at once. An array in place of one unknown gives a result ' +
    'for each entry. A struct, or else the variables of the same names, can hold the values.',
  example: 'syms k\nA = [1 k; k 4];\nsubs(A, k, 2)\nsubs(det(A), k, 0:3)',
  seeAlso: ['syms', 'double', 'matlabFunction'],
  call(args) {
    const subject = symbolicArgument(args, 0);
    const list = replacements(args, subject);
    const [array, ...others] = list.map(([, values]) => values).filter(({ entries }) => entries.length !== 1);
    if (!array) return [transformed(subject, ruleAt(args, list, 0))];
    if (others.some(({ shape }) => shape.join() !== array.shape.join()))
      throw args.error('needs arrays of one size as the new values.');
    const [[m, n], [p, q]] = [array.shape, subject.shape];
    checkedExactCount([m * p, n * q]);
    const rules = array.entries.map((_, position) => ruleAt(args, list, position));
    // Each entry of the subject becomes a block as large as the array.
    const spread = (a: ExactMatrix): Exact =>
      new Exact(
        build(m * p, n * q, (i, j) => rules[(i % m) + m * (j % n)](at(a, Math.floor(i / m), Math.floor(j / n)))),
        inheritedManner([subject]),
      );
    if (subject instanceof Equations)
      throw args.error('puts one value at a time in an equation.', 'lhs and rhs give its sides.');
    return [spread(subject)];
  },
});

export const matlabFunction = builtin({
  forms: [
    'f = matlabFunction(S)',
    "f = matlabFunction(S, 'Vars', [x y])",
    "f = matlabFunction(S, 'Vars', {t, [y1; y2]})",
  ],
  summary:
    'A function handle that computes an expression in floating point. Its arguments are the unknowns in order of ' +
    "name, or as 'Vars' lists them; there a vector of unknowns is one argument.",
  example: 'syms x y\nJ = matlabFunction(jacobian([x^2 + y^2; x*y], [x y]))\nJ(1, 2)',
  seeAlso: ['subs', 'fplot'],
  call(args) {
    const groups = args.takeOption('Vars', (position) => {
      const value = args.raw(position);
      const items =
        value.kind === 'cell'
          ? value.items.map((item) => operand(args, item))
          : operand(args, value).entries.map(single);
      return items.map(({ entries }) =>
        entries.map((x) => {
          const atom = asAtom(x);
          if (atom?.kind !== 'unknown')
            throw args.error(`needs unknowns after 'Vars', but was given ${scalarText(x, 60)}.`);
          return atom.name;
        }),
      );
    });
    const a = exactArgument(args, 0);
    const listed = groups ?? a.unknowns.map(({ name }) => [name]);
    const missing = a.unknowns.find(({ name }) => !listed.flat().includes(name));
    if (missing) throw args.error(`needs every unknown after 'Vars', but ${missing.name} is not there.`);
    if (new Set(listed.flat()).size < listed.flat().length)
      throw args.error("was given an unknown twice after 'Vars'.");
    const parameters = listed.map((names, k) =>
      names.length === 1 ? names[0] : freeName(`in${k + 1}`, listed.flat()),
    );
    const parts = new Map(
      listed.flatMap((names, k) =>
        names.length === 1 ? [] : names.map((name, j) => [name, `${parameters[k]}(${j + 1})`] as const),
      ),
    );
    const code = codeText(shown(a, { style: 'shortest' }))
      .replace(/[*/^]/g, '.$&')
      .replace(/(?<![\p{L}\d_])\p{L}[\p{L}\d_]*/gu, (name) => parts.get(name) ?? name);
    return args.session.call('str2func', [text(`@(${parameters.join(', ')}) ${code}`)], 1);
  },
});
