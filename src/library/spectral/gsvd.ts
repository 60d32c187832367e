import { columnOf, tabulate } from '../../core/array/dense';
import { columnRange } from '../../core/array/move';
import { generalizedSvd } from '../../core/linalg/svd/generalized';
import { builtin } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import { finiteMatrix } from './inputs';

export const gsvd = builtin({
  forms: ['sigma = gsvd(A, B)', '[U, V, X, C, S] = gsvd(A, B)', "[U, V, X, C, S] = gsvd(A, B, 'econ')"],
  summary:
    "Generalized SVD: A is U * C * X' and B is V * S * X', with U and V unitary and C' * C + S' * S the identity. sigma holds the rising ratios of C to S.",
  example: 'gsvd([1 2; 3 4; 5 6], [1 -1; 0 1])',
  seeAlso: ['svd', 'qz'],
  call(args, wanted) {
    const [a, b] = [finiteMatrix(args, 0), finiteMatrix(args, 1)];
    if (a.shape[1] !== b.shape[1] || a.re.length === 0 || b.re.length === 0) {
      throw args.error(
        `needs two matrices with entries and equally many columns, but was given ${args.describe(0)} and ${args.describe(1)}.`,
      );
    }
    const isEconomy = args.count > 2 && (args.isText(2) ? Boolean(args.choice(2, ['econ'])) : args.number(2) === 0);
    args.finish();
    const { u, v, x, cosines, sines } = generalizedSvd(a, b);
    if (wanted < 2) return [numeric(columnOf(cosines.map((cosine, k) => cosine / sines[k])))];
    const width = cosines.length;
    const [m, n] = [a, b].map(({ shape }) => (isEconomy ? Math.min(shape[0], width) : shape[0]));
    const c = tabulate(m, width, (i, j) => (j === i + Math.max(0, width - m) ? cosines[j] : 0));
    const s = tabulate(n, width, (i, j) => (j === i ? sines[j] : 0));
    return [columnRange(u, 0, m), columnRange(v, 0, n), x, c, s].map((factor) => numeric(factor));
  },
});
