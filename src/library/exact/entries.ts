import { jordanForm } from '../../core/exact/eigen';
import { asColumn, type ExactMatrix, mapped, transposed } from '../../core/exact/matrix';
import { parseMatrix } from '../../core/exact/parse';
import { characteristicPolynomial, deflated } from '../../core/exact/polynomial';
import { binaryValue, type Reading, readDouble } from '../../core/exact/reading';
import { adjugate, columnSpace } from '../../core/exact/solve';
import { pivotChanges } from '../../core/symbolic/exceptions';
import { denominatorOf, fromAtom, numeratorOf } from '../../core/symbolic/expression';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { text } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { warnOfExceptions } from './exceptions';
import { warnOfEigenvectors } from './factorizations';
import { assumptionArguments, entryNames, isName, openVocabulary, unknownArgument, unknownMatrix } from './unknowns';
import { approximate, Exact, exactArgument, exactValue, inheritedManner, squareArgument, toExact } from './value';
import { latexText } from './view';

/** Exact for an exact argument, and otherwise rounded once at the end. */
function likeArgument(args: Args, result: ExactMatrix): Value {
  return args.peek(0) instanceof Exact ? new Exact(result) : approximate(result);
}

/** For a result that is continuous in the entries, where a doubtful reading costs no more than rounding does. */
function unwarnedSquare(args: Args): Exact {
  return toExact(args.peek(0) instanceof Exact ? squareArgument(args, 0) : args.squareMatrix(0));
}

/** `sym('k')`, `sym('k', 'real')` and `sym('a', [2 3])`. */
function declared(args: Args): ExactMatrix {
  const name = args.text(0);
  const hasSize = args.count > 1 && !args.isText(1) && args.peek(1).kind !== 'cell';
  const sizes = hasSize ? Array.from(args.real(1).re) : [1];
  if (sizes.length === 0 || !sizes.every((size) => Number.isInteger(size) && size >= 0))
    throw args.mismatch(1, 'a size such as [2 3]');
  const shape = sizes.length === 1 ? [sizes[0], sizes[0]] : sizes;
  const next = hasSize ? 2 : 1;
  const assumption = args.count > next ? assumptionArguments(args, next) : undefined;
  return unknownMatrix(args.session, shape, hasSize ? entryNames(args, name, shape) : () => name, assumption);
}

/** Whether a call of sym has only short numbers and powers in it, such as 1e20 and 2^61, which lose nothing to rounding. */
function isSpelledOut(call: string): boolean {
  const number = /(?<=[([,;\s])-?(\d+\^\d+|(?=[\d.]{1,15}(?![\d.]))[\d.]+(e[+-]?\d+)?)(?=[)\],;\s])/gi;
  return /^sym\([[\],;\s]*\)$/.test(call.replace(number, ''));
}

/** Past 2^53 even a round number may be what rounding left of another, as 2^61 is of 2^61 - 1. */
function readComputed(x: number): Reading {
  const reading = readDouble(x);
  return Math.abs(x) > Number.MAX_SAFE_INTEGER ? { ...reading, doubt: 'large' } : reading;
}

export const sym = builtin({
  forms: [
    'S = sym(A)',
    "x = sym('22/7')",
    "k = sym('k')",
    "t = sym('t', 'real')",
    "A = sym('a', [m n])",
    "S = sym(A, 'f')",
  ],
  summary:
    'Exact numbers and unknowns: 0.1 is read as 1/10, 1/3 as a third, sqrt(2) as that root and pi as π. Whatever is ' +
    "computed from them stays exact. Text may be a name, an expression or any number of digits; 'f' takes the stored binary value.",
  example: "A = sym([1 1/2; 1/2 1/3])\ninv(A)\ndet(sym('a', [2 2]))",
  seeAlso: ['syms', 'double', 'latex', 'steps'],
  call(args) {
    if (args.isText(0)) {
      const isUnknown = args.count > 1 ? isName(args.text(0).replaceAll('%d', '1')) : false;
      return [new Exact(isUnknown ? declared(args) : parseMatrix(args.text(0), openVocabulary(args.session)))];
    }
    if (args.takeFlag('f', 'r') === 'f') return [toExact(args.raw(0), undefined, (x) => ({ value: binaryValue(x) }))];
    if (args.peek(0).kind !== 'double' || isSpelledOut(args.session.callText())) return [exactArgument(args, 0)];
    return [exactValue(args, args.numeric(0), readComputed)];
  },
});

export const numden = builtin({
  forms: ['[N, D] = numden(A)'],
  summary: 'The numerator and denominator of each exact entry, in lowest terms.',
  example: 'syms x\n[N, D] = numden([sym(0.75), 1/x + 1/(x + 1)])',
  seeAlso: ['sym', 'rat'],
  call(args) {
    const a = exactArgument(args, 0);
    return [numeratorOf, denominatorOf].map((part) => new Exact(mapped(a, part), inheritedManner([a])));
  },
});

export const charpoly = builtin({
  forms: ['p = charpoly(A)', 'p = charpoly(A, x)'],
  summary:
    'The characteristic polynomial det(x*I - A), computed exactly: its coefficients, highest power first, or an expression in x.',
  example: 'A = sym([2 1; 1 3]);\np = charpoly(A)\npolyvalm(p, A)',
  seeAlso: ['eig', 'poly', 'roots'],
  call(args) {
    if (args.count > 1) {
      const x = unknownArgument(args, 1);
      const { value } = deflated(characteristicPolynomial(squareArgument(args, 0)), fromAtom(x));
      return [new Exact(asColumn([value]), { collected: [x.name] })];
    }
    const entries = characteristicPolynomial(unwarnedSquare(args));
    return [likeArgument(args, { shape: [1, entries.length], entries })];
  },
});

export const adjoint = builtin({
  forms: ['X = adjoint(A)'],
  summary: "The adjugate: the transposed matrix of cofactors, so that A * X equals det(A) * I. It is not A'.",
  example: 'A = sym([1 2; 3 4]);\nX = adjoint(A)\nA * X',
  seeAlso: ['det', 'inv'],
  call: (args) => [likeArgument(args, adjugate(unwarnedSquare(args)))],
});

export const jordan = builtin({
  forms: ['J = jordan(A)', '[V, J] = jordan(A)'],
  summary: 'Jordan form, computed exactly: A * V equals V * J. Eigenvalues ascend, and longer blocks come first.',
  example: '[V, J] = jordan(sym([3 1; -1 1]))',
  seeAlso: ['eig', 'charpoly'],
  call(args, wanted) {
    const a = squareArgument(args, 0);
    const { basis, form } = jordanForm(a, 'In floating point, use eig(double(A)) or schur(double(A)).');
    warnOfEigenvectors(args, a, basis);
    return (wanted < 2 ? [form] : [basis, form]).map((result) => likeArgument(args, result));
  },
});

export const colspace = builtin({
  forms: ['B = colspace(A)'],
  summary:
    'A basis of the column space, computed exactly, in reduced column echelon form. ' +
    'For the pivot columns of A itself, write [~, p] = rref(A); A(:, p).',
  example: 'colspace(sym([1 2 3; 2 4 7; 3 6 10]))',
  seeAlso: ['null', 'rref', 'orth'],
  call(args) {
    const a = exactArgument(args, 0);
    warnOfExceptions(args, 'This basis', pivotChanges(transposed(a)), a.entries);
    return [likeArgument(args, columnSpace(a))];
  },
});

export const latex = builtin({
  forms: ['s = latex(A)'],
  summary: 'LaTeX code for a number, expression or matrix, with fractions and radicals.',
  example: 'latex(sym([1/2 sqrt(2); 0 -3]))',
  seeAlso: ['sym', 'steps'],
  call: (args) => [text(latexText(exactArgument(args, 0).shown))],
});
