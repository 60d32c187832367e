import type { Scalar } from '../exact/field';
import { type Atom, keyOf } from './atom';
import { fractionOf, fromAtom } from './expression';
import { multipleOf } from './functions';
import { knownSign } from './sign';

/** The conjugate of an atom; undefined if it is known to be real. */
export function conjugateOf(atom: Atom): Scalar | undefined {
  const opaque = (square?: Scalar): Scalar => {
    const argument = fromAtom(atom);
    return fromAtom({
      kind: 'conj',
      key: `2${keyOf(fractionOf(argument))}`,
      argument,
      square: square && fractionOf(square),
    });
  };
  const notNegative = (x: Scalar): boolean => knownSign(x)?.sign === 1;
  switch (atom.kind) {
    case 'pi':
      return undefined;
    case 'number':
      return atom.radicand < 0n ? fromAtom(atom).negated() : undefined;
    case 'unknown':
      return atom.assumption.real ? undefined : opaque();
    case 'conj':
      return atom.argument;
    case 'sqrt':
      return atom.nonnegative ? undefined : opaque(atom.argument.conjugate());
    case 'log':
      return notNegative(atom.argument) ? undefined : opaque();
    default:
      // The cut of the logarithm lies along the negative numbers, where conjugates do not pass through it.
      if (atom.base && !notNegative(atom.base)) return atom.square ? undefined : opaque();
      return atom.part.isReal ? undefined : multipleOf(atom.kind, atom.part.conjugate().times(atom.unit), atom.base);
  }
}
