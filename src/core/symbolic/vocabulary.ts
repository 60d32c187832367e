import type { Scalar } from '../exact/field';
import type { Vocabulary } from '../exact/parse';
import { Surd } from '../exact/surd';
import { PI } from './atom';
import { fromAtom } from './expression';
import { ELEMENTARY, raisedTo } from './functions';
import { sizeOf } from './radical';

const FUNCTIONS = new Map<string, (x: Scalar) => Scalar>([
  ...Object.entries(ELEMENTARY),
  ['sqrt', (x) => raisedTo(x, Surd.of(1, 2n))],
  ['abs', sizeOf],
  ['conj', (x) => x.conjugate()],
]);

/** For reading expressions from text. `named` gives the unknown of a name, if there may be one. */
export function vocabulary(named: (name: string) => Scalar | undefined, hint: string): Vocabulary {
  return {
    name: (name) => (name === 'pi' || name === 'π' ? fromAtom(PI) : FUNCTIONS.has(name) ? undefined : named(name)),
    function: (name) => FUNCTIONS.get(name),
    power: raisedTo,
    hint,
  };
}
