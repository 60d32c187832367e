// The commonest exercises of a first course. Small matrices of whole numbers or short fractions are worked exactly, even
// when they are ordinary numbers, so that rounding decides no answer. Others are worked in floating point.

import { dense } from '../../core/array/dense';
import { elementCount } from '../../core/array/shape';
import { spectrum } from '../../core/exact/eigen';
import { pivotColumns } from '../../core/exact/elimination';
import { at, beside, type ExactMatrix, mapped, transposed } from '../../core/exact/matrix';
import { adjugate, solve } from '../../core/exact/solve';
import { pivotChanges, rankDrops } from '../../core/symbolic/exceptions';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric, scalar, text, truth } from '../../language/values/construct';
import { isExact, toNumeric } from '../../language/values/convert';
import type { Value } from '../../language/values/value';
import { stepsHint, warnOfExceptions, warnOfPoles } from '../exact/exceptions';
import { inFloatingPoint, warnOfEigenvectors } from '../exact/factorizations';
import { approximate, Exact, exactValue } from '../exact/value';
import { asymmetry } from './arguments';
import { Floating } from './floating';
import { fitsByHand, hasPlainEntries } from './offer';
import { definitenessOf, diagonalForm, inertiaOf, isSelfAdjoint } from './spectral';
import { basisOf, fourSubspaces, orthogonalized, projectionOf } from './subspace';

interface Problem {
  readonly values: readonly Value[];
  /** Absent if it is to be worked in floating point. */
  readonly exact?: readonly Exact[];
  /** A result in the kind of number that was given. */
  given(result: ExactMatrix): Value;
}

function matrixArgument(args: Args, position: number): Value {
  if (isExact(args.peek(position))) return args.raw(position);
  const a = args.matrix(position);
  if (a.kind === 'char' || ![a.re, a.im ?? []].every((part) => part.every(Number.isFinite)))
    throw args.mismatch(position, 'finite numbers');
  return a;
}

function problem(args: Args, ...values: Value[]): Problem {
  const staysExact = values.some(isExact);
  const isPlain = values.every(
    (value) => (fitsByHand(value) || elementCount(value.shape) === 0) && hasPlainEntries(value),
  );
  return {
    values,
    exact: staysExact || isPlain ? values.map((value) => exactValue(args, value)) : undefined,
    given: (result) => (staysExact ? new Exact(result) : approximate(result)),
  };
}

/** The columns of one matrix, or several vectors side by side. */
function vectorsFrom(args: Args, position: number): Value {
  const given = [position, ...args.rest(position + 1).map((_, k) => position + 1 + k)].map((at) =>
    matrixArgument(args, at),
  );
  if (given.length === 1) return given[0];
  const columns = given.map((value) => (value.shape[0] === 1 ? args.session.call('transpose', [value], 1)[0] : value));
  const odd = columns.findIndex(({ shape }) => shape[0] !== columns[0].shape[0]);
  if (odd >= 0) throw args.mismatch(position + odd, `vectors as long as ${args.name(position)}`);
  return args.session.call('horzcat', columns, 1)[0];
}

/** A vector and the matrix whose columns it is to be made from. */
function vectorAndSpan(args: Args): Problem {
  const [given, a] = [matrixArgument(args, 0), vectorsFrom(args, 1)];
  const b = given.shape[0] === 1 && a.shape[0] > 1 ? args.session.call('transpose', [given], 1)[0] : given;
  if (b.shape[0] !== a.shape[0])
    throw args.error(
      `needs vectors of one length, but ${args.describe(0)} does not fit the columns of ${args.describe(1)}.`,
    );
  return problem(args, b, a);
}

function squareProblem(args: Args): Problem {
  const a = matrixArgument(args, 0);
  if (a.shape[0] !== a.shape[1]) throw args.mismatch(0, 'a square matrix');
  return problem(args, a);
}

function warnOfPivots(args: Args, a: ExactMatrix, exceptions = pivotChanges(a)): void {
  warnOfExceptions(args, 'This answer', exceptions, a.entries, stepsHint(args, args.functionName, args.count));
}

export const inspan = builtin({
  forms: ['inspan(b, A)', 'inspan(b, v1, v2, …)'],
  summary: 'Whether the vector b is a linear combination of the columns of A, and so in their span, the column space.',
  example: 'inspan([1; 2; 1], [1 0; 1 1; 0 1])',
  seeAlso: ['coordinates', 'project', 'independent', 'steps'],
  call(args) {
    const { values, exact } = vectorAndSpan(args);
    if (values[0].shape[1] !== 1) throw args.mismatch(0, 'one vector first, as in inspan(b, A)');
    if (!exact) return [truth(new Floating(args).isInSpan(values[0], values[1]))];
    warnOfPivots(args, beside(exact[1], exact[0]));
    return [truth(solve(exact[1], exact[0]).consistent)];
  },
});

export const independent = builtin({
  forms: ['independent(A)', 'independent(v1, v2, …)'],
  summary: 'Whether the columns of A are linearly independent.',
  example: 'independent([1 2 3; 4 5 6; 7 8 9])',
  seeAlso: ['basis', 'rank', 'steps'],
  call(args) {
    const { values, exact: [a] = [] } = problem(args, vectorsFrom(args, 0));
    const isFull = (a ? pivotColumns(a).length : new Floating(args).rank(values[0])) === values[0].shape[1];
    if (a && isFull) warnOfPivots(args, a, rankDrops(a));
    return [truth(isFull)];
  },
});

export const basis = builtin({
  forms: ['basis(A)', 'basis(v1, v2, …)'],
  summary:
    'A basis of the column space, the span, from the columns themselves: those that do not depend on earlier ones.',
  example: 'basis([1 2 0; 2 4 1; 3 6 1])',
  seeAlso: ['subspaces', 'gramschmidt', 'orth', 'null'],
  call(args) {
    const { values, exact: [a] = [], given } = problem(args, vectorsFrom(args, 0));
    if (a) warnOfPivots(args, a);
    return [a ? given(basisOf(a)) : new Floating(args).basis(values[0])];
  },
});

function coordinatesIn(args: Args, { values: [b, a], exact, given }: Problem): Value[] {
  const found = exact && solve(exact[1], exact[0]);
  const floating = new Floating(args);
  if ((exact ? pivotColumns(exact[1]).length : floating.rank(a)) < a.shape[1])
    throw args.error(
      `needs a basis, but the columns of ${args.name(1)} are not independent.`,
      `basis(${args.name(1)}) leaves out those that are not needed.`,
    );
  if (found ? !found.consistent : !floating.isInSpan(b, a))
    throw args.error(`cannot make ${args.name(0)} from the columns of ${args.name(1)}: it is not in their span.`);
  if (!found?.consistent || !exact) return args.session.call('mldivide', [a, b], 1);
  warnOfPivots(args, beside(exact[1], exact[0]));
  return [given(found.particular)];
}

export const coordinates = builtin({
  forms: ['coordinates(v, B)'],
  summary: 'The coordinates of the vector v in the basis that the columns of B are: the weights that make v from them.',
  example: 'coordinates([3; 1], [1 1; 1 -1])',
  seeAlso: ['changeofbasis', 'inspan', 'steps'],
  call: (args) => coordinatesIn(args, vectorAndSpan(args)),
});

export const changeofbasis = builtin({
  forms: ['P = changeofbasis(B, C)'],
  summary:
    'The change of basis matrix, which turns coordinates in the columns of B into coordinates in the columns of C.',
  example: 'changeofbasis([1 1; 0 1], [1 1; 1 -1])',
  seeAlso: ['coordinates', 'diagonalize', 'steps'],
  call(args) {
    const [from, to] = [0, 1].map((position) => matrixArgument(args, position));
    if (from.shape.join() !== to.shape.join())
      throw args.error(`needs two bases of one space, but ${args.describe(0)} and ${args.describe(1)} differ in size.`);
    const both = problem(args, from, to);
    if ((both.exact ? pivotColumns(both.exact[0]).length : new Floating(args).rank(from)) < from.shape[1])
      throw args.error(`needs a basis, but the columns of ${args.name(0)} are not independent.`);
    return coordinatesIn(args, both);
  },
});

export const project = builtin({
  forms: ['p = project(b, A)', '[p, e] = project(b, A)'],
  summary:
    'The orthogonal projection of b onto the span of the columns of A, which may be dependent, and what is left of b.',
  example: 'project([6; 0; 0], [1 0; 1 1; 1 2])',
  seeAlso: ['gramschmidt', 'mldivide', 'steps'],
  call(args) {
    const {
      values: [b, a],
      exact,
      given,
    } = vectorAndSpan(args);
    if (!exact) return new Floating(args).projection(b, a);
    const p = projectionOf(exact[0], exact[1]);
    warnOfPoles(args, beside(exact[0], exact[1]), [p], rankDrops(exact[1]));
    return [given(p), given(mapped(exact[0], (x, k) => x.minus(p.entries[k])))];
  },
});

export const gramschmidt = builtin({
  forms: ['gramschmidt(A)', "gramschmidt(A, 'orthogonal')"],
  summary:
    "An orthonormal basis of the span of the columns, by Gram-Schmidt. With 'orthogonal' the vectors keep their lengths. " +
    'A column that depends on earlier ones is left out.',
  example: "gramschmidt(sym([1 1; 1 0; 0 1]), 'orthogonal')",
  seeAlso: ['qr', 'project', 'orth', 'steps'],
  call(args) {
    const toUnits = args.takeFlag('orthogonal', 'orthonormal') !== 'orthogonal';
    const { values, exact: [a] = [], given } = problem(args, vectorsFrom(args, 0));
    if (!a) return [new Floating(args).orthogonalized(values[0], toUnits)];
    const q = orthogonalized(a, toUnits);
    warnOfPoles(args, a, [q], pivotChanges(a));
    return [given(q)];
  },
});

export const diagonalize = builtin({
  forms: ['[P, D] = diagonalize(A)'],
  summary:
    'Eigenvectors P and a diagonal D with A = P*D/P. For a symmetric matrix P is orthogonal. ' +
    'It is an error if there are too few independent eigenvectors.',
  example: '[P, D] = diagonalize([4 1; 2 3])',
  seeAlso: ['eig', 'jordan', 'steps'],
  call(args, wanted) {
    const { values, exact: [a] = [], given } = squareProblem(args);
    const size = values[0].shape[0];
    if (wanted === 0) args.session.note(`This is P. [P, D] = diagonalize(${args.name(0)}) gives D too.`);
    if (!a || (!isExact(values[0]) && spectrum(a).rest.length > 1)) return new Floating(args).diagonalForm(values[0]);
    const { p, d, isOrthonormal } = diagonalForm(a, inFloatingPoint(args));
    if (!isOrthonormal && isSelfAdjoint(a)) {
      if (!isExact(values[0])) return new Floating(args).diagonalForm(values[0]);
      args.session.warn(
        `The columns of P are perpendicular, but their lengths are not 1: that needs a root inside a root.\n${inFloatingPoint(args)}`,
      );
    }
    if (p.shape[1] < size)
      throw args.error(
        `needs ${size} independent eigenvectors, but ${args.name(0)} has only ${p.shape[1]}${a.unknowns.length > 0 ? ' for most values' : ''}, so it is not diagonalizable.`,
        `steps(@diagonalize, ${args.name(0)}) shows why, and jordan gives the nearest thing.`,
      );
    warnOfEigenvectors(args, a, p);
    return [given(p), given(d)];
  },
});

export const cofactor = builtin({
  forms: ['cofactor(A)', 'cofactor(A, i, j)'],
  summary:
    'The matrix of cofactors, or one of them: the minor without row i and column j, with its sign. Its transpose is the adjugate.',
  example: 'cofactor([1 2; 3 4])',
  seeAlso: ['adjoint', 'det', 'steps'],
  call(args) {
    const { values, exact: [a] = [], given } = squareProblem(args);
    const size = values[0].shape[0];
    const place = args.count > 1 ? [1, 2].map((position) => args.integer(position, 1) - 1) : undefined;
    if (place?.some((k) => k >= size))
      throw args.error(`was given a place outside ${args.name(0)}, which has ${counted(size, 'row')}.`);
    if (a) {
      const all = transposed(adjugate(a));
      return [given(place ? { shape: [1, 1], entries: [at(all, place[0], place[1])] } : all)];
    }
    const [all] = args.session.call('transpose', args.session.call('adjoint', values, 1), 1);
    if (!place) return [all];
    const [{ re, im }, k] = [toNumeric(all, 'cofactor'), place[0] + place[1] * size];
    return [im ? numeric(dense([1, 1], re.slice(k, k + 1), im.slice(k, k + 1))) : scalar(re[k])];
  },
});

export const subspaces = builtin({
  forms: ['[C, N, R, L] = subspaces(A)'],
  summary:
    'Bases, as columns, of the four fundamental subspaces: column space, null space (kernel), row space and left null space.',
  example: '[C, N, R, L] = subspaces([1 2 3; 2 4 6])',
  seeAlso: ['basis', 'null', 'rank', 'steps'],
  call(args, wanted) {
    const { values, exact: [a] = [], given } = problem(args, matrixArgument(args, 0));
    if (wanted === 0)
      args.session.note(`This is the column space. [C, N, R, L] = subspaces(${args.name(0)}) gives all four.`);
    if (!a) return new Floating(args).subspaces(values[0]);
    warnOfPivots(args, a, [...pivotChanges(a), ...(wanted > 3 ? pivotChanges(transposed(a)) : [])]);
    return fourSubspaces(a).map(given);
  },
});

export const definiteness = builtin({
  forms: ['definiteness(A)'],
  summary:
    'Whether a symmetric matrix, or its quadratic form, is positive or negative definite, semidefinite, or indefinite.',
  example: 'definiteness([2 -1; -1 2])',
  seeAlso: ['eig', 'chol', 'steps'],
  call(args) {
    const { values, exact: [a] = [] } = squareProblem(args);
    const floating = new Floating(args);
    if (!(a ? isSelfAdjoint(a) : floating.isSelfAdjoint(values[0]))) throw asymmetry(args, 0);
    const inertia = a ? inertiaOf(a) : floating.inertia(values[0]);
    if (!inertia)
      throw args.error(
        'cannot give one answer: it depends on the unknowns.',
        `steps(@definiteness, ${args.name(0)}) gives the conditions.`,
      );
    return [text(definitenessOf(inertia))];
  },
});
