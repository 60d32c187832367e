// Other ways to write a polynomial in sines and cosines than the normal form, which has no square of a sine.
import type { Scalar } from '../exact/field';
import { Surd, ZERO } from '../exact/surd';
import { checkpoint } from '../interrupt';
import { type Atom, atomsOf, type Multiple, multipleAtom } from './atom';
import { MAX_TERMS, tooLarge } from './limits';
import { withoutPower } from './normal-form';
import {
  add,
  degreeIn,
  fromTerm,
  monomial,
  multiply,
  negate,
  type Polynomial,
  subtract,
  termCount,
  termsOf,
} from './polynomial';

export function isWave(atom: Atom): atom is Multiple & { kind: 'sin' | 'cos' } {
  return atom.kind === 'sin' || atom.kind === 'cos';
}

/** With cos² written as 1 − sin² for each angle where that saves terms. It is no longer in normal form. */
export function withFewestTerms(p: Polynomial): Polynomial {
  return atomsOf(p).reduce((best, atom) => {
    if (atom.kind !== 'cos') return best;
    const square = { numerator: subtract(1n, monomial(multipleAtom({ ...atom, kind: 'sin' }), 2)), denominator: 1n };
    const other = withoutPower({ numerator: best, denominator: 1n }, atom, square).numerator;
    return termCount(other) < termCount(best) ? other : best;
  }, p);
}

/** `amplitude × kind(angle)`. The constant part is the cosine of zero. */
export interface Wave {
  readonly kind: 'sin' | 'cos';
  readonly angle: Scalar;
  readonly amplitude: Polynomial;
}

/** A wave whose angle is a whole combination of some angles, the first count that is not zero being positive. */
interface Harmonic extends Omit<Wave, 'angle'> {
  readonly counts: readonly number[];
}

function include(sum: Map<string, Harmonic>, { kind, counts, amplitude }: Harmonic): void {
  const sign = Math.sign(counts.find((count) => count !== 0) ?? 0);
  if (sign === 0 && kind === 'sin') return;
  const positive = counts.map((count) => count * (sign || 1));
  const key = `${kind}${positive}`;
  const total = add(sum.get(key)?.amplitude ?? 0n, sign < 0 && kind === 'sin' ? negate(amplitude) : amplitude);
  if (total === 0n) sum.delete(key);
  else sum.set(key, { kind, counts: positive, amplitude: total });
  if (sum.size > MAX_TERMS) throw tooLarge(MAX_TERMS, 'terms');
}

/** Twice the product of the sum with the sine or cosine of angle number `position`. */
function timesWave(sum: Map<string, Harmonic>, factor: Wave['kind'], position: number): Map<string, Harmonic> {
  checkpoint();
  const result = new Map<string, Harmonic>();
  for (const { kind, counts, amplitude } of sum.values()) {
    for (const step of [1, -1]) {
      const flips = factor === 'sin' && step === (kind === 'sin' ? 1 : -1);
      include(result, {
        kind: kind === factor ? 'cos' : 'sin',
        counts: counts.with(position, counts[position] + step),
        amplitude: flips ? negate(amplitude) : amplitude,
      });
    }
  }
  return result;
}

/** `scale × p` as a sum of waves, in which no two of the `chosen` sines and cosines are multiplied. */
export function wavesOf(p: Polynomial, chosen: (atom: Multiple) => boolean): { waves: Wave[]; scale: bigint } {
  const atoms = atomsOf(p).filter(isWave).filter(chosen);
  const angles = [...new Map(atoms.map((atom) => [atom.key.slice(1), atom.part.times(atom.unit)]))];
  const degree = atoms.reduce((sum, atom) => sum + degreeIn(p, atom), 0);
  const isChosen = ({ key }: { key: string }): boolean => atoms.some((atom) => atom.key === key);
  const total = new Map<string, Harmonic>();
  for (const { coefficient, powers } of termsOf(p)) {
    const amplitude = fromTerm({ coefficient, powers: powers.filter(([atom]) => !isChosen(atom)) });
    let sum = new Map<string, Harmonic>([['', { kind: 'cos', counts: angles.map(() => 0), amplitude }]]);
    let doublings = degree;
    for (const [atom, exponent] of powers.filter(([variable]) => isChosen(variable))) {
      const position = angles.findIndex(([key]) => key === atom.key.slice(1));
      for (let k = 0; k < exponent; k++) sum = timesWave(sum, (atom as Atom).kind as Wave['kind'], position);
      doublings -= exponent;
    }
    for (const wave of sum.values())
      include(total, { ...wave, amplitude: multiply(wave.amplitude, 1n << BigInt(doublings)) });
  }
  const size = ({ counts }: Harmonic): number => counts.reduce((sum, count) => sum + Math.abs(count), 0) || Infinity;
  const waves = [...total.values()]
    .sort((a, b) => size(a) - size(b) || (a.kind < b.kind ? -1 : 1))
    .map(({ kind, counts, amplitude }) => ({
      kind,
      amplitude,
      angle: angles.reduce<Scalar>((sum, [, angle], k) => sum.plus(angle.times(Surd.of(counts[k]))), ZERO),
    }));
  return { waves, scale: 1n << BigInt(degree) };
}
