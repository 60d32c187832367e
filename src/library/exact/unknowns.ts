// Making unknowns, and reading them from arguments.

import type { Shape } from '../../core/array/shape';
import type { Scalar } from '../../core/exact/field';
import { build, type ExactMatrix } from '../../core/exact/matrix';
import type { Vocabulary } from '../../core/exact/parse';
import { ZERO } from '../../core/exact/surd';
import { type Assumption, PI, type Unknown } from '../../core/symbolic/atom';
import { asAtom, fromAtom } from '../../core/symbolic/expression';
import { scalarText } from '../../core/symbolic/notation';
import { vocabulary } from '../../core/symbolic/vocabulary';
import type { Args } from '../../language/args';
import type { Session } from '../../language/session';
import { KEYWORDS } from '../../language/syntax/lexer';
import { isText, textOf } from '../../language/values/convert';
import { setAssumption, unknownNamed } from './assumptions';
import { exactArgument, exactValue } from './value';

/** The words that may follow a name in `syms`, `sym` and `assume`. */
export const SETS: ReadonlyMap<string, Assumption> = new Map([
  ['real', { real: true }],
  ['rational', { real: true }],
  ['integer', { real: true, integer: true }],
  ['positive', { real: true, bounds: [{ comparison: '>', value: ZERO }] }],
]);

export function bothAssumptions(a: Assumption, b: Assumption): Assumption {
  return {
    real: a.real || b.real,
    integer: a.integer || b.integer,
    bounds: [...(a.bounds ?? []), ...(b.bounds ?? [])],
  };
}

/** The words from `position` on, which may stand in a cell array. 'clear' assumes nothing. */
export function assumptionArguments(args: Args, position: number): Assumption {
  const words = args.rest(position).flatMap((value) => (value.kind === 'cell' ? value.items : value));
  return words.reduce<Assumption>((known, word) => {
    const name = isText(word) ? textOf(word) : '';
    if (SETS.has(name) || name === 'clear') return bothAssumptions(known, SETS.get(name) ?? {});
    throw args.error("takes 'real', 'positive', 'integer' or 'clear' after the unknowns.");
  }, {});
}

export function isName(text: string): boolean {
  return /^\p{L}[\p{L}\d_]*$/u.test(text) && text.length <= 63 && !KEYWORDS.has(text) && !/^(inf|nan)$/i.test(text);
}

/** The name, lengthened until it is none of those that are `taken`. */
export function freeName(name: string, taken: readonly string[]): string {
  return taken.includes(name) ? freeName(`${name}_0`, taken) : name;
}

/** The unknown of that name, or π. */
export function symbolNamed(session: Session, name: string): Scalar {
  return fromAtom(name === 'pi' ? PI : unknownNamed(session, name));
}

/** For text in which any name is an unknown. */
export function openVocabulary(session: Session): Vocabulary {
  return vocabulary(
    (name) => (isName(name) && !/^[ij]$/.test(name) ? symbolNamed(session, name) : undefined),
    "Write a number, a name or an expression, such as '22/7', 'k' or '(1 + sqrt(5))/2'.",
  );
}

/** `a1`, `a2`, … for a vector and `a1_1`, `a1_2`, … for a matrix, unless the name has `%d` where the numbers go. */
export function entryNames(args: Args, name: string, shape: Shape): (row: number, column: number) => string {
  const isVector = shape.includes(1);
  const template = name.includes('%d') ? name : `${name}${isVector ? '%d' : '%d_%d'}`;
  const [head, ...tails] = template.split('%d');
  if (
    shape.length > 2 ||
    !(tails.length === 2 || (tails.length === 1 && isVector)) ||
    !isName(template.replaceAll('%d', '1'))
  )
    throw args.error(
      `cannot number the entries of a matrix after '${name}'.`,
      "Write a name and two sizes, as in sym('a', [2 3]) or sym('a%d%d', [2 3]).",
    );
  return (i, j) => head + (tails.length === 1 ? [i + j] : [i, j]).map((index, k) => `${index + 1}${tails[k]}`).join('');
}

/** A matrix of unknowns. An `assumption` replaces what was known of each. */
export function unknownMatrix(
  session: Session,
  [rows, columns]: Shape,
  nameAt: (row: number, column: number) => string,
  assumption?: Assumption,
): ExactMatrix {
  return build(rows, columns, (i, j) => {
    if (assumption) setAssumption(session, nameAt(i, j), assumption);
    return symbolNamed(session, nameAt(i, j));
  });
}

/** An array or cell of unknowns, or a name as text. */
export function unknownsArgument(args: Args, position: number): Unknown[] {
  const value = args.raw(position);
  if (args.isText(position) && isName(args.text(position))) return [unknownNamed(args.session, args.text(position))];
  const entries =
    value.kind === 'cell'
      ? value.items.flatMap((item) => exactValue(args, item).entries)
      : exactArgument(args, position).entries;
  return entries.map((x) => {
    const atom = asAtom(x);
    if (atom?.kind === 'unknown') return atom;
    throw args.error(
      `needs unknowns as argument ${position + 1}, but was given ${scalarText(x, 60)}.`,
      'syms x makes x an unknown, also after it has been given a value.',
    );
  });
}

export function unknownArgument(args: Args, position: number): Unknown {
  const [unknown, ...others] = unknownsArgument(args, position);
  if (!unknown || others.length > 0) throw args.mismatch(position, 'a single unknown');
  return unknown;
}

/** The `count` unknowns whose names are nearest to x in the alphabet, in order of name. */
export function nearestToX(unknowns: readonly Unknown[], count: number): Unknown[] {
  const distance = ({ name }: Unknown): number => {
    const offset = (name.toLowerCase().codePointAt(0) ?? 0) - 'x'.charCodeAt(0);
    return Math.abs(offset - 0.25) + (name[0] === name[0].toLowerCase() ? 0 : 1e6);
  };
  const chosen = unknowns.toSorted((a, b) => distance(a) - distance(b)).slice(0, count);
  return unknowns.filter((unknown) => chosen.includes(unknown));
}

/** The unknown that is meant when none is named. */
export function usualUnknown(session: Session, unknowns: readonly Unknown[]): Unknown {
  return nearestToX(unknowns, 1)[0] ?? unknownNamed(session, 'x');
}
