// The variables of an expression: its unknowns, and the roots and functions that act as further unknowns.
import type { Scalar } from '../exact/field';
import { surdText } from '../exact/notation';
import type { Surd } from '../exact/surd';
import { tooLarge } from './limits';
import { monomial, type Polynomial, subtract, termsOf, variablesOf } from './polynomial';

export interface Fraction {
  readonly numerator: Polynomial;
  readonly denominator: Polynomial;
}

export type Comparison = '==' | '~=' | '<' | '<=' | '>' | '>=';

/** What is known of an unknown. With nothing known it is any complex number. */
export interface Assumption {
  readonly real?: boolean;
  readonly integer?: boolean;
  readonly bounds?: readonly { readonly comparison: Comparison; readonly value: Surd }[];
}

interface Common {
  /** Equal for equal atoms. Its first character orders the kinds as they are written in a product. */
  readonly key: string;
  /** What its square is rewritten to. */
  readonly square?: Fraction;
}

export interface Unknown extends Common {
  readonly kind: 'unknown';
  readonly name: string;
  readonly assumption: Assumption;
}

/**
 * A function of `unit × part`, where the unit is a positive fraction. Atoms of one `family` differ in their units
 * alone, and are rewritten to a common one when they meet.
 */
export interface Multiple extends Common {
  readonly kind: 'sin' | 'cos' | 'power';
  readonly family: string;
  readonly part: Scalar;
  readonly unit: Surd;
  /** Of a power; absent for e. */
  readonly base?: Scalar;
}

export interface Radical extends Common {
  readonly kind: 'sqrt';
  readonly argument: Scalar;
  readonly nonnegative: boolean;
  /** Set if it is the absolute value of this. */
  readonly absolute?: Scalar;
}

export type Atom =
  | Unknown
  | Multiple
  | Radical
  | (Common & { readonly kind: 'pi' })
  /** The square root of a prime or of −1. */
  | (Common & { readonly kind: 'number'; readonly radicand: bigint })
  | (Common & { readonly kind: 'log' | 'conj'; readonly argument: Scalar });

const MAX_KEY = 100_000;

export const PI: Atom = { kind: 'pi', key: '0' };

export function atomsOf(...polynomials: Polynomial[]): Atom[] {
  return variablesOf(...polynomials) as Atom[];
}

/** The expressions inside it. */
export function argumentsOf(atom: Atom): Scalar[] {
  if ('argument' in atom) return [atom.argument];
  return 'part' in atom ? [atom.part, ...(atom.base ? [atom.base] : [])] : [];
}

export function keyOf({ numerator, denominator }: Fraction): string {
  const written = (p: Polynomial): string =>
    termsOf(p)
      .map(({ coefficient, powers }) => coefficient + powers.map(([{ key }, k]) => `[${key}]${k}`).join(''))
      .join('+');
  const key = `${written(numerator)}/${written(denominator)}`;
  if (key.length > MAX_KEY) throw tooLarge(MAX_KEY, 'characters inside one function');
  return key;
}

export function unknownAtom(name: string, assumption: Assumption = {}): Unknown {
  const { real, integer, bounds = [] } = assumption;
  const facts = `${real ? 'r' : ''}${integer ? 'z' : ''}${bounds.map((b) => b.comparison + surdText(b.value)).join()}`;
  // Padding puts x2 before x10. The name follows it, since x01 is not x1.
  const padded = name.replace(/\d+/g, (digits) => digits.padStart(4, '0'));
  return { kind: 'unknown', key: `1${padded} ${padded === name ? '' : name}${facts && ` ${facts}`}`, name, assumption };
}

export function numberAtom(radicand: bigint): Atom {
  return { kind: 'number', key: `9${radicand}`, radicand, square: { numerator: radicand, denominator: 1n } };
}

/** The member of a family that has this kind and unit. */
export function multipleAtom({ kind, family, part, unit, base }: Omit<Multiple, 'key'>): Multiple {
  const key = `${{ power: 4, cos: 5, sin: 6 }[kind]}${family}*${surdText(unit)}`;
  const atom: Multiple = { kind, key, family, part, unit, base };
  if (kind !== 'sin') return atom;
  const cosine = multipleAtom({ ...atom, kind: 'cos' });
  return { ...atom, square: { numerator: subtract(1n, monomial(cosine, 2)), denominator: 1n } };
}
