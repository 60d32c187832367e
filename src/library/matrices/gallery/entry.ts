import { patterned } from '../../../core/array/build';
import { rowOf } from '../../../core/array/dense';
import { builtin } from '../../../language/builtin';
import { numeric } from '../../../language/values/construct';
import { CONSTRUCTIONS } from './constructions';
import { FORMULAS } from './formulas';
import { GRIDS } from './grids';

const MAKERS = { ...FORMULAS, ...GRIDS, ...CONSTRUCTIONS };
const NAMES = Object.keys(MAKERS).sort();

const LACKING = /^(condex|cycol|dramadah|(integer|normal|uniform)data|rand(colu|corr|hess|jorth)|toeppd)$/;

/** The two classic examples of sensitive eigenvalues, row by row. */
const CLASSICS = [
  [-149, -50, -154, 537, 180, 546, -27, -9, -25],
  [
    -9, 11, -21, 63, -252, 70, -69, 141, -421, 1684, -575, 575, -1149, 3451, -13801, 3891, -3891, 7782, -23345, 93365,
    1024, -1024, 2048, -6144, 24572,
  ],
];

export const gallery = builtin({
  forms: [
    'A = gallery(name, n)',
    'A = gallery(name, n, parameters…)',
    "A = gallery('randsvd', n, kappa, mode)",
    "T = gallery('tridiag', n, below, main, above)",
    'A = gallery(3)',
    'A = gallery(5)',
  ],
  summary: `A test matrix by name: ${NAMES.join(', ')}.`,
  example: "gallery('lehmer', 4)",
  seeAlso: ['magic', 'hilb', 'toeplitz'],
  call(args) {
    if (args.isText(0)) {
      if (LACKING.test(args.text(0)))
        throw args.error(`lacks MATLAB's matrix '${args.text(0)}'.`, 'Type help gallery to see those that it has.');
      const name = args.takeFlag('single', 'double') ?? 'double';
      const matrices = MAKERS[args.choice(0, NAMES)](args);
      return name === 'double' ? matrices : matrices.flatMap((matrix) => args.session.call(name, [matrix]));
    }
    const n = args.integer(0, 0);
    const entries = CLASSICS.find(({ length }) => length === n * n);
    if (!entries) throw args.error(`needs a name, or 3 or 5, but was given ${n}.`);
    return [numeric(patterned(rowOf(entries), n, n, (i, j) => i * n + j))];
  },
});
