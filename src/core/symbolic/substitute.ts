import type { Scalar } from '../exact/field';
import { type Atom, argumentsOf, type Radical, type Unknown } from './atom';
import { Expression } from './expression';
import { logarithm, multipleOf } from './functions';
import { rootOf, sizeOf } from './radical';
import { knownSign } from './sign';

/** With each atom replaced, all at once and also inside functions, by what `rule` gives for it, if anything. */
export function replacedAtoms(x: Scalar, rule: (atom: Atom) => Scalar | undefined): Scalar {
  if (!(x instanceof Expression)) return x;
  return x.withAtoms((atom) => {
    const value = rule(atom);
    if (value) return value;
    const given = atom.kind === 'sqrt' && atom.absolute ? [atom.absolute] : argumentsOf(atom);
    const inner = given.map((argument) => replacedAtoms(argument, rule));
    if (inner.every((argument, k) => argument === given[k])) return undefined;
    if ('part' in atom) return multipleOf(atom.kind, inner[0].times(atom.unit), inner[1]);
    if (atom.kind === 'sqrt')
      return atom.absolute ? sizeOf(inner[0]) : rootOf(inner[0], atom.nonnegative && isCertain(atom, inner[0]));
    return atom.kind === 'log' ? logarithm(inner[0]) : inner[0].conjugate();
  });
}

/** A root that is real only by the assumptions on its unknowns need not stay so. A length does. */
function isCertain({ argument }: Radical, replaced: Scalar): boolean {
  return replaced.isReal && !knownSign(argument);
}

export function substituted(x: Scalar, rule: (unknown: Unknown) => Scalar | undefined): Scalar {
  return replacedAtoms(x, (atom) => (atom.kind === 'unknown' ? rule(atom) : undefined));
}

export function valueAt(x: Scalar, { key }: Unknown, value: Scalar): Scalar {
  return substituted(x, (unknown) => (unknown.key === key ? value : undefined));
}
