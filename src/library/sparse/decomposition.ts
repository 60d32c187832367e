import { isAllFinite } from '../../core/array/dense';
import { enlarged } from '../../core/sparse/arrange';
import { adjointCsc, type Csc, cscBytes, filtered } from '../../core/sparse/csc';
import { type SquareFactors, triangularFactors } from '../../core/sparse/factor/square';
import { columnOrder } from '../../core/sparse/order/orders';
import { permuteCsc } from '../../core/sparse/select';
import { factorSparse } from '../../core/sparse/solve';
import { isHermitianCsc } from '../../core/sparse/structure';
import type { Overload } from '../../language/builtin';
import type { Value } from '../../language/values/value';
import { Decomposition, type Factors, readRequest, wrongStructure } from '../solve/decomposition';
import { inverseScales, mirrored, permutation, qrWithQ } from './factorizations';
import { type Overloads, ofFirstArgument } from './overloading';
import { Sparse, sparseArgument, squareArgument } from './value';

function namedFactors(
  a: Csc,
  { type, triangles, rowScales, rowOrder, columnOrder }: SquareFactors,
): Record<string, Value> {
  if (type === 'diagonal') return { D: new Sparse(a) };
  if (type === 'triangular' || !rowOrder || !columnOrder) return { T: new Sparse(a) };
  const [first, second] = triangles.map(({ matrix }) => matrix);
  if (type === 'chol') return { R: new Sparse(adjointCsc(first)), P: permutation(rowOrder, 'columns') };
  const plain = { L: new Sparse(first), U: new Sparse(second), P: permutation(rowOrder, 'rows') };
  return rowScales ? { ...plain, Q: permutation(columnOrder, 'columns'), D: inverseScales(rowScales) } : plain;
}

const EQUATIONS: Readonly<Record<string, string>> = {
  diagonal: 'A = D',
  triangular: 'A = T',
  chol: "P' * A * P = R' * R",
  banded: 'P * A = L * U',
  lu: 'P * (D \\ A) * Q = L * U',
};

/** The solver never forms Q, so the factors that the user asks for are computed again. */
function orthogonalFactors(a: Csc): Factors {
  const factors: Factors['factors'] = () => {
    const [order, height] = [columnOrder(a), Math.min(...a.shape)];
    const [q, { r }] = qrWithQ(permuteCsc(a, undefined, order), height);
    return { Q: q, R: new Sparse(enlarged(r, [height, a.shape[1]])), P: permutation(order, 'columns') };
  };
  return { equation: 'A * P = Q * R', factors };
}

const decomposition: Overload = (args) => {
  const { type, tolerance, triangle, checksCondition } = readRequest(args);
  if (type === 'ldl') return undefined;
  let a = type === undefined || type === 'qr' || type === 'cod' ? sparseArgument(args, 0) : squareArgument(args, 0);
  args.finish();
  if (triangle && type === 'chol') a = mirrored(triangle === 'lower' ? a : adjointCsc(a));
  else if (triangle) a = filtered(a, (row, column) => (triangle === 'lower' ? row >= column : row <= column));
  if (type && !isAllFinite(a.values)) throw args.error(`cannot factor ${args.describe(0)}: it holds NaN or Inf.`);
  if (type === 'chol' && !isHermitianCsc(a)) throw wrongStructure(args, type, a.values.im ? 'Hermitian' : 'symmetric');
  if (type === 'triangular' || type === 'diagonal') {
    const found = triangularFactors(a)?.type;
    if (found !== type && found !== 'diagonal') throw wrongStructure(args, type, type);
  }
  const solver = factorSparse(a, { type, tolerance });
  const { square } = solver;
  const factors = square
    ? { equation: EQUATIONS[solver.type], factors: () => namedFactors(a, square()) }
    : orthogonalFactors(a);
  return [new Decomposition({ ...solver, ...factors, bytes: 2 * cscBytes(a) }, checksCondition)];
};

export const decompositions: Overloads = ofFirstArgument({ decomposition });
