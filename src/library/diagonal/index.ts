import { isAllFinite, mapParts, reshaped } from '../../core/array/dense';
import type { Args } from '../../language/args';
import type { Family, Overload } from '../../language/builtin';
import { numeric, scalar, truth } from '../../language/values/construct';
import type { Numeric, Value } from '../../language/values/value';
import { computed } from '../operators/computed';
import {
  det,
  divided,
  entrywise,
  extremeSizes,
  inv,
  mpower,
  mtimes,
  reciprocalCondition,
  soleDiagonal,
} from './arithmetic';
import { Diagonal } from './value';

/** The one-argument form of a function, from the diagonal. Undefined leaves the case to the full matrix. */
function fromEntries(rule: (entries: Numeric, args: Args) => Value | undefined): Overload {
  return (args, wanted) => {
    const entries = soleDiagonal(args, wanted);
    const result = entries && rule(entries, args);
    return result && [result];
  };
}

const onDiagonal = (name: string): Overload =>
  fromEntries((entries, args) => new Diagonal(computed(args, name, entries)));
const ofEntries = (name: string): Overload => fromEntries((entries, args) => computed(args, name, entries));
const ofSizes = (rule: (sizes: ReturnType<typeof extremeSizes>) => number): Overload =>
  fromEntries((entries, args) => (isAllFinite(entries) ? scalar(rule(extremeSizes(args, entries))) : undefined));
const always = fromEntries(() => truth(true));

const anyEntrywise: Overload = (args, wanted) => (wanted > 1 ? undefined : entrywise(args, args.functionName));

const diagonal: Record<string, Overload> = {
  mtimes,
  mldivide: (args) => divided(args, 0),
  mrdivide: (args) => divided(args, 1),
  mpower,
  inv,
  det,
  transpose: onDiagonal('uplus'),
  ctranspose: onDiagonal('conj'),
  expm: onDiagonal('exp'),
  sqrtm: onDiagonal('sqrt'),
  chol: fromEntries((entries, args) =>
    !entries.im && entries.re.every((x) => x > 0 && x < Infinity)
      ? new Diagonal(computed(args, 'sqrt', entries))
      : undefined,
  ),
  diag: ofEntries('uplus'),
  trace: ofEntries('sum'),
  nnz: ofEntries('nnz'),
  isreal: ofEntries('isreal'),
  iscomplex: ofEntries('iscomplex'),
  sum(args) {
    const source = args.raw(0);
    if (!(source instanceof Diagonal) || args.count > 2 || args.isText(1)) return undefined;
    const given = args.has(1) ? args.real(1).re : [1];
    if (given.length !== 1 || (given[0] !== 1 && given[0] !== 2)) return undefined;
    return [given[0] === 2 ? source.entries : numeric(reshaped(source.entries, [1, source.shape[0]]))];
  },
  eig: fromEntries((entries, args) =>
    !entries.im && isAllFinite(entries) ? computed(args, 'sort', entries) : undefined,
  ),
  norm: ofSizes(({ most }) => most),
  cond: ofSizes((sizes) => 1 / reciprocalCondition(sizes)),
  rcond: ofSizes(reciprocalCondition),
  rank: ofSizes(({ sizes, most }) => sizes.filter((size) => size > sizes.length * Number.EPSILON * most).length),
  pinv: fromEntries((entries, args) => {
    if (!isAllFinite(entries)) return undefined;
    const { sizes, most } = extremeSizes(args, entries);
    const inverse = computed(args, 'rdivide', scalar(1), entries);
    const kept = (part: Float64Array): Float64Array =>
      part.map((x, k) => (sizes[k] > sizes.length * Number.EPSILON * most ? x : 0));
    return new Diagonal(numeric(mapParts(inverse, inverse.shape, kept)));
  }),
  issymmetric: fromEntries((entries) => (isAllFinite(entries) ? truth(true) : undefined)),
  ishermitian: fromEntries((entries) => (isAllFinite(entries) ? truth(!entries.im?.some(Boolean)) : undefined)),
  isdiag: always,
  istriu: always,
  istril: always,
  isequal(args) {
    const values = Array.from({ length: args.count }, (_, k) => args.raw(k));
    if (!values.every((value) => value instanceof Diagonal)) return undefined;
    return args.session.call(
      'isequal',
      values.map(({ entries }) => entries),
    );
  },
};

export const family: Family = {
  overloads: { diagonal },
  derivedOverloads: { diagonal: (nature) => (nature.is === 'entrywise' ? anyEntrywise : undefined) },
};
