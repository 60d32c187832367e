import { type Dense, isAllFinite, mapParts } from '../../core/array/dense';
import { elementCount, type Shape, shapeText } from '../../core/array/shape';
import { bytesOf } from '../../core/array/storage';
import { adjoint } from '../../core/array/transpose';
import { cholesky } from '../../core/linalg/cholesky';
import type { FactorType } from '../../core/linalg/factored';
import { ldl } from '../../core/linalg/ldl';
import { lu } from '../../core/linalg/lu';
import { qr } from '../../core/linalg/qr';
import { type Diagnosis, makeSolver, type SolveOptions, type Solver } from '../../core/linalg/solve';
import { bandwidths, isHermitian } from '../../core/linalg/structure';
import { UserError } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin, type Overload } from '../../language/builtin';
import type { Assignment } from '../../language/indexing/assign';
import { numeric, scalar, text, truth } from '../../language/values/construct';
import { PRECEDENCE, Special } from '../../language/values/special';
import type { Numeric, Value } from '../../language/values/value';
import { computed } from '../operators/computed';
import { reportSolve, solveWarning } from './diagnosis';
import { permutation } from './permutation';
import { checkSystem } from './system';

/** Anything that can solve again and again. */
export interface Factorization extends Diagnosis {
  /** What `F.Type` gives. */
  readonly type: string;
  /** A \ b, or A' \ b. */
  solve(b: Dense, adjoint: boolean): Dense;
  readonly insteadFor?: Solver['insteadFor'];
  /** The factors by name, built when one is first asked for, and how they give A: `P * A = L * U`. */
  factors(): Readonly<Record<string, Value>>;
  readonly equation: string;
  /** Its memory, reckoned as the matrix and factors of the same size. */
  readonly bytes: number;
}

const ONE = scalar(1);

export class Decomposition extends Special {
  readonly type = 'decomposition';
  readonly className = 'decomposition';
  readonly precedence = PRECEDENCE.object;
  readonly shape: Shape;
  private factors: Readonly<Record<string, Value>> | undefined;

  constructor(
    readonly factorization: Factorization,
    readonly checksCondition = true,
    /** It stands for the conjugate transpose of the matrix that was factored. */
    readonly transposed = false,
    /** It stands for this multiple of that matrix. */
    readonly multiple: Numeric = ONE,
  ) {
    super();
    this.shape = transposed ? factorization.shape.toReversed() : factorization.shape;
  }

  /** Two factorizations count as different, since unpacking their factors to compare them costs as much as a rerun. */
  sameContent(other: Decomposition): boolean {
    return (['factorization', 'checksCondition', 'transposed', 'multiple'] as const).every(
      (key) => this[key] === other[key],
    );
  }

  bytes(): number {
    return this.factorization.bytes;
  }

  expand(purpose: string): never {
    throw new UserError(
      `${purpose} needs a matrix, but was given a decomposition.`,
      `Solve with it, as in F \\ b, or take one of its factors by name (${this.factorization.equation}).`,
    );
  }

  override readField(name: string): Value {
    if (name === 'Type') return text(this.factorization.type);
    if (name === 'MatrixSize') return numeric({ shape: [1, 2], re: Float64Array.from(this.shape) });
    if (name === 'CheckCondition') return truth(this.checksCondition);
    if (name === 'IsConjugateTransposed') return truth(this.transposed);
    if (name === 'ScaleFactor') return this.multiple;
    this.factors ??= this.factorization.factors();
    if (Object.hasOwn(this.factors, name)) return this.factors[name];
    throw new UserError(
      `This decomposition has no ${name}: it is ${this.factorization.equation}.`,
      `Choose from ${[...Object.keys(this.factors), 'Type', 'MatrixSize'].join(', ')}.`,
    );
  }

  override write({ selectors: [selector, ...rest], source, name }: Assignment): Decomposition {
    const setsCheck = selector.type === 'field' && selector.name === 'CheckCondition' && rest.length === 0;
    if (setsCheck && (typeof source === 'boolean' || source === 0 || source === 1)) {
      return new Decomposition(this.factorization, Boolean(source), this.transposed, this.multiple);
    }
    throw new UserError(
      `${name} is a decomposition, and only its CheckCondition can be set, to true or false.`,
      'To change the matrix, make a new decomposition.',
    );
  }

  override text(): string {
    const { method, equation, shape } = this.factorization;
    const what = this.transposed ? 'adjoint of the decomposition' : 'decomposition';
    return `${this.multiple === ONE ? '' : 'multiple of the '}${what} of a ${shapeText(shape)} matrix A: ${method}, ${equation}`;
  }
}

/** The factors that a value holds, if it is a decomposition, and whether it stands for their adjoint. */
export function heldFactors(value: Value): Pick<Decomposition, 'factorization' | 'transposed'> | undefined {
  return value instanceof Decomposition ? value : undefined;
}

export type Factors = Pick<Factorization, 'equation' | 'factors'>;

/** The solver keeps its factors packed, so those that the user asks for are computed again in textbook form. */
function denseFactors(type: FactorType, a: Dense): Factors {
  if (type === 'diagonal') return { equation: 'A = D', factors: () => ({ D: numeric(a) }) };
  if (type === 'triangular') return { equation: 'A = T', factors: () => ({ T: numeric(a) }) };
  if (type === 'chol') return { equation: "A = R' * R", factors: () => ({ R: numeric(cholesky(a).upper) }) };
  if (type === 'ldl') {
    const factors: Factors['factors'] = () => {
      const { lower, middle, order } = ldl(a);
      return { L: numeric(lower), D: numeric(middle), P: permutation(order, 'columns') };
    };
    return { equation: "P' * A * P = L * D * L'", factors };
  }
  if (type === 'qr' || type === 'cod') {
    const factors: Factors['factors'] = () => {
      const { q, r, order } = qr(a, { economy: true, pivoted: true });
      return { Q: numeric(q), R: numeric(r), P: permutation(order, 'columns') };
    };
    return { equation: 'A * P = Q * R', factors };
  }
  const factors: Factors['factors'] = () => {
    const { lower, upper, order } = lu(a);
    return { L: numeric(lower), U: numeric(upper), P: permutation(order, 'rows') };
  };
  return { equation: 'P * A = L * U', factors };
}

const TYPES = ['auto', 'lu', 'chol', 'ldl', 'qr', 'cod', 'triangular', 'diagonal', 'banded', 'hessenberg'] as const;

/** The matrix that one triangle of `a` stands for: that triangle alone, or with its mirror image. */
function fromTriangle(a: Dense, triangle: 'upper' | 'lower', mirrored: boolean): Dense {
  const [n] = a.shape;
  return mapParts(a, a.shape, (plane) =>
    plane.map((x, k) => {
      const [i, j] = [k % n, Math.floor(k / n)];
      if (triangle === 'upper' ? i <= j : i >= j) return x;
      return mirrored ? (plane === a.im ? -1 : 1) * plane[j + i * n] : 0;
    }),
  );
}

export function wrongStructure(args: Args, type: FactorType, property: string): UserError {
  return args.error(
    `needs a ${property} matrix for '${type}', but ${args.name(0)} is not.`,
    'Leave the type out to have one chosen.',
  );
}

function checkStructure(args: Args, a: Dense, type: FactorType | undefined): void {
  if ((type === 'chol' || type === 'ldl') && !isHermitian(a))
    throw wrongStructure(args, type, a.im ? 'Hermitian' : 'symmetric');
  if (type !== 'triangular' && type !== 'diagonal') return;
  const { lower, upper } = bandwidths(a);
  if ((type === 'diagonal' ? lower + upper : lower * upper) > 0) throw wrongStructure(args, type, type);
}

interface Request extends SolveOptions {
  /** The one triangle to read, if the user named it. */
  readonly triangle?: 'upper' | 'lower';
  /** False turns the warnings of later solves off. */
  readonly checksCondition: boolean;
}

/** Reads the arguments of `decomposition` after the matrix. */
export function readRequest(args: Args): Request {
  const checksCondition = args.takeOption('CheckCondition', (at) => args.number(at) !== 0) ?? true;
  const tolerance = args.takeOption('RankTolerance', (at) => args.number(at));
  if (tolerance !== undefined && !(tolerance >= 0)) throw args.error('needs a RankTolerance of zero or more.');
  const choice = args.has(1) ? args.choice(1, TYPES) : 'auto';
  const type = choice === 'auto' ? undefined : choice === 'hessenberg' ? 'banded' : choice;
  const readsTriangle = args.count > 2 && (type === 'chol' || type === 'ldl' || type === 'triangular');
  return { type, tolerance, checksCondition, triangle: readsTriangle ? args.choice(2, ['upper', 'lower']) : undefined };
}

export const decomposition = builtin({
  forms: [
    'F = decomposition(A)',
    'F = decomposition(A, type)',
    "F = decomposition(A, type, 'upper')",
    "F = decomposition(…, 'CheckCondition', false, 'RankTolerance', tolerance)",
  ],
  summary:
    "Factors A once, so that F \\ b, F' \\ b and b / F are cheap. F.Type tells the kind: 'lu', 'chol', 'ldl', 'qr', " +
    "'cod', 'triangular', 'diagonal' or 'banded'. The factors are F.L, F.U, F.P, F.Q, F.R and F.D, as it has them.",
  example: 'F = decomposition([4 1; 2 3]); x = F \\ [1; 0], U = F.U',
  seeAlso: ['mldivide', 'lu', 'chol', 'qr', 'isIllConditioned'],
  call(args) {
    const { type, tolerance, triangle, checksCondition } = readRequest(args);
    const given = type === undefined || type === 'qr' || type === 'cod' ? args.matrix(0) : args.squareMatrix(0);
    const a = triangle ? fromTriangle(given, triangle, type !== 'triangular') : given;
    args.finish();
    if (type && !isAllFinite(a)) throw args.error(`cannot factor ${args.describe(0)}: it holds NaN or Inf.`);
    checkStructure(args, a, type);
    const solver = makeSolver(a, { type, tolerance });
    return [new Decomposition({ ...solver, ...denseFactors(solver.type, a), bytes: 2 * bytesOf(a) }, checksCondition)];
  },
});

function decompositionAt(args: Args, position: number): Decomposition {
  const value = args.raw(position);
  if (value instanceof Decomposition) return value;
  throw args.mismatch(position, 'a decomposition', 'Make one with decomposition(A).');
}

export const isIllConditioned = builtin({
  forms: ['tf = isIllConditioned(F)'],
  summary: 'True if the matrix of a decomposition is singular, nearly so or rank deficient, so that F \\ b would warn.',
  example: 'isIllConditioned(decomposition(hilb(14)))',
  seeAlso: ['decomposition', 'rcond'],
  call: (args) => [truth(solveWarning('', decompositionAt(args, 0).factorization) !== undefined)],
});

/** The decomposition at `position` times, or divided by, one number. */
function scaled(args: Args, position: number, operation: 'times' | 'rdivide', factor: Numeric): Value[] {
  const { factorization, checksCondition, transposed, multiple } = decompositionAt(args, position);
  const product = computed(args, operation, multiple, factor);
  if (!isAllFinite(product) || !(product.re[0] || product.im?.[0]))
    throw new UserError('A decomposition can be scaled only by a finite number other than zero.');
  return [new Decomposition(factorization, checksCondition, transposed, product)];
}

/** Scales the decomposition at `position`, if that is where it is and the other operand is one number. */
function scaledByOperand(args: Args, position: number, operation: 'times' | 'rdivide'): Value[] | undefined {
  const fits = args.peek(position) instanceof Decomposition && elementCount(args.peek(1 - position).shape) === 1;
  return fits ? scaled(args, position, operation, args.numeric(1 - position)) : undefined;
}

/** `F \ b` with the decomposition at position 0, or `b / F` with it at 1. */
function divide(position: 0 | 1): Overload {
  return (args) => {
    if (!(args.peek(position) instanceof Decomposition)) return scaledByOperand(args, 1 - position, 'rdivide');
    const { factorization, transposed, checksCondition, shape, multiple } = decompositionAt(args, position);
    const given = args.matrix(1 - position);
    const b = multiple === ONE ? given : computed(args, 'rdivide', given, multiple);
    const entrywise = elementCount(shape) === 1;
    if (!entrywise) checkSystem(args, position);
    const turned = position === 1 && !entrywise;
    const right = entrywise ? { shape: [1, b.re.length], re: b.re, im: b.im } : turned ? adjoint(b) : b;
    const solver = factorization.insteadFor?.(right, transposed !== turned) ?? factorization;
    if (checksCondition) reportSolve(args, position, solver);
    args.method = solver.method;
    const x = solver.solve(right, transposed !== turned);
    return [numeric(entrywise ? { ...x, shape: b.shape } : turned ? adjoint(x) : x)];
  };
}

export const decompositionOverloads: Record<string, Overload> = {
  mldivide: divide(0),
  mrdivide: divide(1),
  mtimes: (args) => scaledByOperand(args, 0, 'times') ?? scaledByOperand(args, 1, 'times'),
  uminus: (args) => scaled(args, 0, 'times', scalar(-1)),
  ctranspose(args) {
    const { factorization, checksCondition, transposed, multiple } = decompositionAt(args, 0);
    const conjugate = multiple.im ? computed(args, 'conj', multiple) : multiple;
    return [new Decomposition(factorization, checksCondition, !transposed, conjugate)];
  },
  rcond: (args) => [scalar(decompositionAt(args, 0).factorization.rcond)],
  rank(args) {
    const { rank, shape, rcond } = decompositionAt(args, 0).factorization;
    if (rank === undefined && !(rcond >= Number.EPSILON)) {
      throw args.error('cannot be read from this decomposition.', "Use decomposition(A, 'qr'), or rank(A).");
    }
    return [scalar(rank ?? Math.min(...shape))];
  },
};
