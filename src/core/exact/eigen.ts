import { hasUnknowns } from '../symbolic/expression';
import { beyondSymbols } from '../symbolic/limits';
import { lengthFrom } from '../symbolic/radical';
import { decide } from '../symbolic/sign';
import { rootsOf } from '../symbolic/univariate';
import { pivotColumns } from './elimination';
import type { Scalar } from './field';
import { gramSchmidt } from './gram-schmidt';
import { BeyondExact } from './limits';
import {
  asColumn,
  build,
  columnsOf,
  conjugateTransposed,
  diagonalOf,
  type ExactMatrix,
  fromColumns,
  product,
  shifted,
  type Vector,
} from './matrix';
import { characteristicPolynomial } from './polynomial';
import { type Root, repeated } from './polynomial-roots';
import { nullSpace } from './solve';
import { ONE, ZERO } from './surd';

/** The characteristic polynomial, the eigenvalues that can be written exactly, and the factor that holds the others. */
export function spectrum(a: ExactMatrix): { polynomial: Vector; roots: Root[]; rest: Vector } {
  const polynomial = characteristicPolynomial(a);
  return { polynomial, ...rootsOf(polynomial, diagonalOf(a)) };
}

/** Why the roots of `rest`, a factor of `subject`, cannot be given. */
export function unsolved(subject: string, rest: Vector, hint: string): BeyondExact {
  const fault =
    rest.length > 3
      ? `a factor of degree ${rest.length - 1} that does not split into linear and quadratic factors`
      : 'a quadratic factor whose roots need a root inside a root';
  return new BeyondExact(`${subject} has ${fault}, so its roots cannot be given exactly.`, hint);
}

/** In ascending order, those with unknowns last. Throws unless all can be written exactly. */
export function eigenvalues(a: ExactMatrix, hint: string): Root[] {
  const { roots, rest } = spectrum(a);
  if (rest.length > 1) throw unsolved('The characteristic polynomial', rest, hint);
  return roots;
}

/** The Jordan chains of one eigenvalue, longest first, each starting with its eigenvector. */
function chains(a: ExactMatrix, { value, multiplicity }: Root): Vector[][] {
  const step = shifted(a, value);
  const kernels: Vector[][] = [[], columnsOf(nullSpace(step))];
  for (let power = step; kernels[kernels.length - 1].length < multiplicity; ) {
    power = product(power, step);
    kernels.push(columnsOf(nullSpace(power)));
  }
  const found: Vector[][] = [];
  for (let level = kernels.length - 1; level > 0; level--) {
    for (const chain of found) chain.unshift(product(step, asColumn(chain[0])).entries);
    const known = [...kernels[level - 1], ...found.map((chain) => chain[0])];
    const all = [...known, ...kernels[level]];
    for (const column of pivotColumns(fromColumns(a.shape[0], all)))
      if (column >= known.length) found.push([all[column]]);
  }
  return found;
}

/** `a × basis = basis × form`. */
export function jordanForm(a: ExactMatrix, hint: string): { basis: ExactMatrix; form: ExactMatrix } {
  const size = a.shape[0];
  const columns = eigenvalues(a, hint).flatMap((root) =>
    chains(a, root).flatMap((chain) => chain.map((vector, k) => ({ vector, value: root.value, linked: k > 0 }))),
  );
  return {
    basis: fromColumns(
      size,
      columns.map(({ vector }) => vector),
    ),
    form: build(size, size, (i, j) => (i === j ? columns[j].value : i === j - 1 && columns[j].linked ? ONE : ZERO)),
  };
}

/** Whether one singular value is known to be no less than another. */
export function isAtLeast(a: Scalar, b: Scalar): boolean {
  return b.isZero || decide(a.times(a).minus(b.times(b)), '>=') === true;
}

/** Largest first, as far as that does not depend on unknowns. With `only`, just the largest. */
export function singularValues(a: ExactMatrix, hint: string, only?: 'largest'): Scalar[] {
  const adjoint = conjugateTransposed(a);
  const gram = a.shape[0] < a.shape[1] ? product(a, adjoint) : product(adjoint, a);
  const squares = repeated(eigenvalues(gram, hint));
  const values = squares.reverse().map(lengthFrom);
  if (!values.some(hasUnknowns)) return only ? values.slice(0, 1) : values;
  const largest = values.find((value) => values.every((other) => isAtLeast(value, other)));
  if (!only) return largest ? [largest, ...values.toSpliced(values.indexOf(largest), 1)] : values;
  if (largest) return [largest];
  throw beyondSymbols('Which singular value is the largest depends on the unknowns.');
}

/** Square U and V for the singular `values` of `a`. */
export function singularVectors(a: ExactMatrix, values: Vector): { u: ExactMatrix; v: ExactMatrix } {
  const [m, n] = a.shape;
  const gram = product(conjugateTransposed(a), a);
  const distinct = values.filter((value, k) => !value.isZero && !values[k - 1]?.equals(value));
  const directions = distinct.flatMap((value) => columnsOf(nullSpace(shifted(gram, value.times(value)))));
  const v = gramSchmidt(fromColumns(n, directions), n).q;
  return { u: gramSchmidt(product(a, v), m).q, v };
}
