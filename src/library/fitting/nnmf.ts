import { type Dense, dense } from '../../core/array/dense';
import { sameShape, shapeText } from '../../core/array/shape';
import { type FactorOptions, factorNonnegative } from '../../core/fitting/nonnegative-factors';
import type { DenseOrSparse } from '../../core/iterative/matrix';
import { type Csc, columnsOf, fromDense, linearPositions, placeOf, valuesAt } from '../../core/sparse/csc';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric, scalar } from '../../language/values/construct';
import { fittingLabels } from '../../language/values/labels';
import { isNumeric } from '../../language/values/value';
import { generatorOf } from '../arrays/generator';
import { isStoredSparsely, sparseArgument } from '../sparse/value';
import { finiteMatrix } from '../spectral/inputs';
import { nonnegative, storedMatrix } from './inputs';
import { Options } from './options';
import { displayLevel, STOPPING } from './settings';

const SPELLINGS = { Algorithm: [], W0: [], H0: [], Replicates: [], Observed: [], TolFun: [], ...STOPPING } as const;

/** The entries that count, zeros included: those that `mask` marks, or else the nonzeros or those that are not NaN. */
function observedEntries(args: Args, mask: Args | undefined): Csc {
  const { shape } = args.peek(0);
  if (mask && !sameShape(mask.peek(0).shape, shape))
    throw mask.mismatch(0, `true, false or a ${shapeText(shape)} mask`);
  const marked = mask && sparseArgument(mask, 0);
  if (isStoredSparsely(args.peek(0))) {
    const a = sparseArgument(args, 0);
    return marked
      ? {
          ...marked,
          values: valuesAt(
            a.values,
            columnsOf(marked).map((j, p) => placeOf(a, marked.rows[p], j)),
          ),
        }
      : a;
  }
  const a = args.matrix(0);
  const pattern =
    marked ??
    fromDense(
      dense(
        shape,
        a.re.map((x) => Number(!Number.isNaN(x))),
      ),
    );
  return { ...pattern, values: valuesAt(a, linearPositions(pattern)) };
}

function dataOf(args: Args, observed: Args | undefined): DenseOrSparse {
  if (!observed) {
    const given = args.peek(0);
    if (!isNumeric(given) || !given.re.some(Number.isNaN)) return storedMatrix(args, 0);
    throw args.error(
      `cannot factor ${args.name(0)}: it holds NaN.`,
      "To fit only the other entries, add 'Observed', true.",
    );
  }
  const a = observedEntries(args, isSwitch(observed) ? undefined : observed);
  if (!a.values.re.every(Number.isFinite))
    throw args.error(`found NaN or Inf among the observed entries of ${args.name(0)}.`);
  const [rows, columns] = [new Set(a.rows).size, new Set(columnsOf(a)).size];
  if (rows === 0) throw args.error(`found no observed entry in ${args.name(0)}.`);
  const unseen = a.shape[0] - rows + a.shape[1] - columns;
  if (unseen > 0) {
    args.session.warn(
      `${args.name(0)} has ${counted(unseen, 'row or column', 'rows or columns')} with no observed entry, where W * H means nothing.`,
    );
  }
  return a;
}

function isSwitch(option: Args): boolean {
  return option.isText(0) || sameShape(option.peek(0).shape, [1, 1]);
}

function firstFactor(option: Args | undefined, shape: readonly number[]): Dense | undefined {
  if (option && !sameShape(option.peek(0).shape, shape))
    throw option.mismatch(0, `a ${shapeText(shape)} matrix to start from`);
  return option && nonnegative(option, 0, finiteMatrix(option, 0));
}

export const nnmf = builtin({
  forms: [
    '[W, H, D] = nnmf(A, k)',
    "[W, H] = nnmf(A, k, 'Algorithm', 'mult')",
    "[W, H] = nnmf(A, k, 'Observed', true)",
    "[W, H] = nnmf(A, k, 'W0', W0, 'H0', H0, 'Replicates', n, 'MaxIter', n)",
  ],
  summary:
    "Factors with k columns and k rows and no negative entry, whose product is near A. D is the root mean square error. With 'Observed', the zeros of a sparse A, or the NaNs of a full one, count as unknown.",
  example: "ratings = [5 4 NaN; 4 NaN 1; 1 1 5; NaN 1 4];\n[W, H] = nnmf(ratings, 2, 'Observed', true);\nW * H",
  seeAlso: ['lsqnonneg', 'pca', 'svds'],
  call(args) {
    const options = new Options(args, 2, SPELLINGS);
    const observed = options.get('Observed');
    const observedOnly = observed !== undefined && (!isSwitch(observed) || options.flag('Observed') === true);
    const a = nonnegative(args, 0, dataOf(args, observedOnly ? observed : undefined));
    const [[m, n], k] = [a.shape, args.integer(1, 1)];
    if (k > Math.min(m, n))
      throw args.error(`needs a rank of at most ${Math.min(m, n)} for ${args.describe(0)}, but was given ${k}.`);
    const settings: FactorOptions = {
      algorithm: options.choice('Algorithm', ['als', 'mult']) ?? 'als',
      observedOnly,
      maxIterations: options.count('MaxIter') ?? 1000,
      functionTolerance: options.amount('TolFun') ?? 1e-5,
      stepTolerance: options.amount('TolX') ?? 1e-6,
    };
    const start = { w: firstFactor(options.get('W0'), [m, k]), h: firstFactor(options.get('H0'), [k, n]) };
    const [replicates, display, generator] = [
      options.count('Replicates') ?? 1,
      displayLevel(options),
      generatorOf(args.session),
    ];
    let best = factorNonnegative(a, k, start, generator, settings);
    for (let run = 1; run < replicates; run++) {
      const next = factorNonnegative(a, k, {}, generator, settings);
      if (next.error < best.error) best = next;
    }
    const { w, h, error, iterations, converged } = best;
    if (display || !converged) {
      const ending = converged ? 'settled' : 'was still improving when it reached MaxIter';
      args.session.note(
        `nnmf ${ending} after ${counted(iterations, 'iteration')}, with a root mean square error of ${error.toPrecision(3)}.`,
      );
    }
    const given = args.peek(0);
    const labels = isNumeric(given) ? given.labels : undefined;
    return [
      numeric(w, 'double', fittingLabels(w.shape, labels?.rows, undefined)),
      numeric(h, 'double', fittingLabels(h.shape, undefined, labels?.columns)),
      scalar(error),
    ];
  },
});
