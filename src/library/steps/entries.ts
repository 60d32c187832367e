import { beside, type ExactMatrix } from '../../core/exact/matrix';
import { unknownsOf } from '../../core/symbolic/expression';
import { scalarText } from '../../core/symbolic/notation';
import { builtin } from '../../language/builtin';
import { isExact } from '../../language/values/convert';
import { checkSystem } from '../exact/division';
import { passageText } from '../exact/passage';
import { sentenceText, withNames } from '../exact/typeset';
import type { Exact } from '../exact/value';
import { matricesFor, smallMatrix } from './arguments';
import { isOption, isWorkable, type Signature, WORKABLE, type Workable } from './offer';
import { practiceExhibit } from './practice';
import { workCofactors, workCramer, workExpansion } from './work-cofactors';
import { workEigen } from './work-eigen';
import { workDeterminant, workInverse, workLu, workRref } from './work-elimination';
import { workGramSchmidt, workProduct, workQr } from './work-products';
import { workBasis, workCoordinates, workIndependence, workProjection, workSpan, workSubspaces } from './work-spans';
import { workDefiniteness, workDiagonalization, workPower, workSvd } from './work-spectral';
import { workNull, workSystem } from './work-systems';
import { stepsExhibit, type Working } from './working';

interface Manner {
  readonly option?: string;
  readonly inDoubles: boolean;
}

const WORK: Record<Workable, (a: ExactMatrix, b: ExactMatrix, manner: Manner) => Working> = {
  rref: workRref,
  inv: workInverse,
  det: (a, _, { option }) => (option ? workExpansion(a) : workDeterminant(a)),
  mldivide: (a, b, { option, inDoubles }) =>
    option ? workCramer(beside(a, b)) : workSystem(a, b, inDoubles && a.shape[0] !== a.shape[1]),
  lu: workLu,
  qr: workQr,
  eig: workEigen,
  null: workNull,
  mtimes: workProduct,
  mpower: (a, n) => workPower(a, n.entries[0]),
  svd: workSvd,
  inspan: workSpan,
  independent: workIndependence,
  basis: workBasis,
  coordinates: (v, b) => workCoordinates(v, b),
  changeofbasis: (from, to) => workCoordinates(from, to, true),
  project: workProjection,
  gramschmidt: (a, _, { option }) => workGramSchmidt(a, option !== 'orthogonal'),
  diagonalize: workDiagonalization,
  cofactor: workCofactors,
  subspaces: workSubspaces,
  definiteness: workDefiniteness,
};

/** Where the function's answer for doubles is another of the many right ones. */
const REMARKS: Partial<Record<Workable, string>> = {
  lu: 'These steps give lu(sym(A)). On ordinary numbers lu swaps the largest entry into each pivot position to limit rounding, so its factors can differ.',
  qr: "These steps give qr(sym(A), 'econ'). On ordinary numbers qr uses reflections, so signs can differ.",
  eig: 'These steps give eig(sym(A)). On ordinary numbers eig scales each eigenvector to length 1, and the order can differ.',
  svd: 'These steps give svd(sym(A)). On ordinary numbers the singular vectors can differ in sign.',
  null: 'These steps give null(sym(A)). On ordinary numbers null gives an orthonormal basis of the same space.',
};

/** Where the work met complex values of parameters that a course would take for real. */
function realRemark({ steps }: Working, matrices: readonly Exact[]): string | undefined {
  const entries = matrices.flatMap((matrix) => matrix.entries);
  const names = unknownsOf(entries).flatMap(({ name, assumption }) => (assumption.real ? [] : name));
  const isComplex = (x: string): boolean => /conj\(|\di\b/.test(x);
  if (names.length === 0 || entries.some((x) => isComplex(scalarText(x))) || !steps.map(passageText).some(isComplex))
    return undefined;
  return `A parameter may be complex unless you say otherwise. For real values only, write syms ${names.join(' ')} real.`;
}

export const steps = builtin({
  forms: [
    'steps(@rref, A)',
    'steps(@mldivide, A, b)',
    'steps(@mtimes, A, B)',
    "steps(@det, A, 'cofactors')",
    "steps(@mldivide, A, b, 'cramer')",
    '[…] = steps(@f, …)',
  ],
  summary:
    'A worked solution, exact and in words, for @rref, @inv, @det, @mldivide, @lu, @qr, @eig, @svd, @null, @mtimes, @mpower, ' +
    'and the exercises from @inspan to @definiteness. ' +
    'With parameters it works each case and ends in a table. It can also return what the function gives.',
  example: 'steps(@rref, [1 2 1; 3 8 1; 0 4 1])',
  seeAlso: ['practice', 'sym', 'latex'],
  call(args, wanted) {
    const choices = `Choose from ${Object.keys(WORKABLE)
      .map((name) => `@${name}`)
      .join(', ')}.`;
    if (args.peek(0).kind !== 'function' && !args.isText(0))
      throw args.mismatch(0, 'a function first, as in steps(@rref, A)', choices);
    const { name = '', text } = args.handle(0);
    if (!isWorkable(name)) throw args.error(`has no worked solution for ${text}.`, choices);
    const signature: Signature = WORKABLE[name];
    const option = signature.options && args.takeFlag(...signature.options.filter((each) => typeof each === 'string'));
    const [a, b] = matricesFor(args, name, option);
    for (let k = signature.matrices + 1; k < args.count; k++) if (isOption(signature, args.peek(k))) args.raw(k);
    args.finish();
    const inDoubles = !args.rest(1).some(isExact);
    const letters = (signature.letters ?? ['A', 'b']).slice(0, signature.matrices);
    const given = letters.map(
      (letter, k) =>
        [
          letter,
          /^(?:sym\()?([A-Za-z]\w*)\)?$/.exec(args.name(k + 1))?.[1] ?? (name === 'changeofbasis' ? 'BC'[k] : letter),
        ] as const,
    );
    const working = withNames(given, () => WORK[name](a, b, { option, inDoubles }));
    args.session.show(
      stepsExhibit(
        working,
        inDoubles ? REMARKS[name]?.replace('sym(A)', `sym(${given[0][1]})`) : realRemark(working, [a, b]),
      ),
    );
    if (wanted === 0) return [];
    const results = working.results(wanted);
    if (results.length === 0)
      throw args.error(
        `has no result to return: ${name} has no exact answer here.`,
        'Call it without a result to see why.',
      );
    const special = working.steps.at(-1)?.cases?.slice(0, -1);
    if (special)
      args.session.warn(
        `This result holds except where ${special.map(({ when }) => sentenceText(when)).join(', or where ')}.`,
      );
    return results;
  },
});

export const practice = builtin({
  forms: ['practice(A)', 'practice(A, b)'],
  summary:
    'Row reduction by hand: you choose each row operation and Rowspace does the arithmetic, with undo and hints. ' +
    'A right side b goes after a bar.',
  example: 'practice([2 4 -2; 1 3 1; 3 7 0], [2; 5; 8])',
  seeAlso: ['steps', 'check', 'rowadd'],
  call(args) {
    const a = smallMatrix(args, 0);
    const b = args.count > 1 ? smallMatrix(args, 1) : undefined;
    args.finish();
    if (b) checkSystem(args, 0);
    const control = args.session.control('practice');
    args.session.show(b ? practiceExhibit(control, beside(a, b), a.shape[1]) : practiceExhibit(control, a));
    return [];
  },
});
