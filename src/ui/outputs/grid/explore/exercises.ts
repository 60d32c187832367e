// The exercises that fit a small matrix, each with its code. No code sets ans, or a name that the notebook uses.
import type { SmallMatrix } from '../../../../worker/values/small-matrices';
import type { Source } from './source';

export interface Exercise {
  readonly label: string;
  readonly code: string;
  /** The other matrix that it reads. */
  readonly partner?: SmallMatrix;
  /** The code to write instead, where that function's results need numbers that cannot be written exactly. */
  readonly inDecimals?: { readonly name: string; readonly wanted: number; readonly code: string };
  /** A blank matrix to put before the code, for the user to fill in. */
  readonly blank?: { readonly name: string; readonly rows: number };
}

export interface ExerciseGroup {
  readonly label: string;
  readonly exercises: readonly Exercise[];
}

type Maybe<T> = T | false;

const fitting = <T>(...some: Maybe<T>[]): T[] => some.filter((each): each is T => each !== false);

/** Writes the code for one matrix: with its steps where the entries allow, and else as a plain call. */
class Writer {
  constructor(
    readonly matrix: SmallMatrix,
    readonly fresh: Source['fresh'],
  ) {}

  /** `results` are the names that the plain call sets. */
  call(label: string, name: string, results: string, list = this.matrix.name, partner?: SmallMatrix): Exercise {
    const hasSteps = this.matrix.plain && partner?.plain !== false;
    return { label, partner, code: hasSteps ? `steps(@${name}, ${list})` : this.setting(results, `${name}(${list})`) };
  }

  /** For what takes roots, which may lead beyond exact numbers. */
  rooted(label: string, name: string, results: string): Exercise {
    const { plain, exact, real } = this.matrix;
    const code = this.setting(results, `${name}(${inDoubles(this.matrix)})`);
    return {
      ...this.call(label, name, results),
      inDecimals: plain && (real || !exact) ? { name, wanted: results.split(' ').length, code } : undefined,
    };
  }

  setting(results: string, code: string): string {
    const names = results.split(' ').map(this.fresh);
    return `${names.length > 1 ? `[${names.join(', ')}]` : names[0]} = ${code}`;
  }

  /** For what is only ever done by hand. */
  byHand(label: string, code: string, partner?: SmallMatrix): Maybe<Exercise> {
    return this.matrix.plain && partner?.plain !== false && { label, code, partner };
  }

  /** The matrix in exact numbers, where it can be. */
  get exact(): string {
    const { name, plain, exact } = this.matrix;
    return plain && !exact ? `sym(${name})` : name;
  }
}

const isDrawable = ({ real, rows }: SmallMatrix): boolean => real && (rows === 2 || rows === 3);
const inDoubles = ({ name, exact }: SmallMatrix): string => (exact ? `double(${name})` : name);

function solving(write: Writer, left: string, right: string, label: string, partner?: SmallMatrix): Exercise {
  const { matrix } = write;
  const hasSteps = matrix.plain && partner?.plain !== false;
  // Exact numbers tell an inconsistent system from one to be fitted by least squares.
  const exact = matrix.exact || (matrix.rows === matrix.columns && left === matrix.name) ? left : `sym(${left})`;
  return {
    label,
    partner,
    code: hasSteps ? `steps(@mldivide, ${exact}, ${right})` : write.setting('x', `${left} \\ ${right}`),
  };
}

function withVector(write: Writer, vector: SmallMatrix): Exercise[] {
  const { matrix } = write;
  const [{ name: A, rows, columns }, b] = [matrix, vector.name];
  const drawn = isDrawable(matrix) && vector.real;
  const [shownA, shownB] = [inDoubles(matrix), inDoubles(vector)];
  return fitting(
    columns > 1 && solving(write, A, b, `Solve ${A} x = ${b}`, vector),
    rows === columns && write.byHand("Solve by Cramer's rule", `steps(@mldivide, ${A}, ${b}, 'cramer')`, vector),
    rows > columns &&
      matrix.real &&
      vector.real &&
      write.call('Least-squares solution', 'mldivide', 'x', `${shownA}, ${shownB}`, vector),
    write.call(`Is ${b} in the span of ${A}?`, 'inspan', 'spanned', `${b}, ${A}`, vector),
    columns > 1 &&
      columns <= rows &&
      write.call(`Coordinates of ${b} in the basis ${A}`, 'coordinates', 'c', `${b}, ${A}`, vector),
    write.call(`Project ${b} onto ${A}`, 'project', 'p', `${b}, ${A}`, vector),
    columns === 1 && { label: 'Dot product', partner: vector, code: write.setting('d', `dot(${write.exact}, ${b})`) },
    columns === 1 &&
      rows === 3 && {
        label: 'Cross product',
        partner: vector,
        code: write.setting('w', `cross(${write.exact}, ${b})`),
      },
    drawn &&
      (columns === 2 || columns === 3) && {
        label: 'Picture of the system',
        partner: vector,
        code: `plotsystem(${shownA}, ${shownB})`,
      },
    drawn && { label: 'Picture of the projection', partner: vector, code: `plotprojection(${shownB}, ${shownA})` },
  );
}

function withPartner(write: Writer, partner: SmallMatrix): Exercise[] {
  const { matrix } = write;
  const [A, B] = [matrix.name, partner.name];
  const isAlike = matrix.rows === partner.rows && matrix.columns === partner.columns;
  const product = (left: SmallMatrix, right: SmallMatrix): Maybe<Exercise> =>
    left.columns === right.rows && {
      label: `Multiply: ${left.name} ${right.name}`,
      partner,
      code: write.setting(
        'C',
        left.plain && right.plain ? `steps(@mtimes, ${left.name}, ${right.name})` : `${left.name} * ${right.name}`,
      ),
    };
  return fitting(
    ...(partner.columns === 1 && partner.rows === matrix.rows ? withVector(write, partner) : []),
    ...(matrix.columns === 1 && partner.columns > 1 && partner.rows === matrix.rows
      ? withVector(new Writer(partner, write.fresh), matrix).map((exercise) => ({ ...exercise, partner }))
      : []),
    product(matrix, partner),
    product(partner, matrix),
    isAlike && { label: `Add: ${A} + ${B}`, partner, code: write.setting('C', `${write.exact} + ${B}`) },
    isAlike && { label: `Subtract: ${A} − ${B}`, partner, code: write.setting('C', `${write.exact} - ${B}`) },
    isAlike &&
      matrix.columns > 1 &&
      matrix.columns <= matrix.rows &&
      write.call(`Change of basis from ${A} to ${B}`, 'changeofbasis', 'P', `${A}, ${B}`, partner),
  );
}

function ofVector(write: Writer): Exercise[] {
  const { matrix, exact } = write;
  const column = matrix.rows > 1 ? matrix : { ...matrix, name: `${matrix.name}'`, rows: matrix.columns };
  return fitting(
    { label: 'Length', code: write.setting('len', `norm(${exact})`) },
    { label: 'Unit vector', code: write.setting('u', `${exact} / norm(${exact})`) },
    { label: 'Transpose', code: write.setting(`${matrix.name}t`, `${matrix.name}'`) },
    isDrawable(column) && { label: 'Picture', code: `plotvectors(${inDoubles(column)})` },
  );
}

function ofMatrix(write: Writer): (Exercise | ExerciseGroup)[] {
  const { matrix, fresh } = write;
  const { name: A, rows, columns, plain } = matrix;
  const [square, shown, b] = [rows === columns, inDoubles(matrix), fresh('b')];
  const group = (label: string, ...some: Maybe<Exercise>[]): Maybe<ExerciseGroup> =>
    some.some(Boolean) && { label, exercises: fitting(...some) };
  return fitting<Exercise | ExerciseGroup>(
    write.call('Row reduce', 'rref', 'R'),
    group(
      'Solve',
      solving(write, `${A}(:, 1:end-1)`, `${A}(:, end)`, 'Its last column is the right side'),
      { ...solving(write, A, b, 'Enter a right side'), blank: { name: b, rows } },
      write.call(`${A} x = 0: the null space`, 'null', 'N'),
    ),
    square && write.call('Determinant', 'det', 'd'),
    square && write.call('Inverse', 'inv', `${A}inv`),
    square && write.rooted('Eigenvalues and eigenvectors', 'eig', 'V D'),
    group(
      'Rank, bases and subspaces',
      { label: 'Rank', code: write.setting('r', `rank(${write.exact})`) },
      write.call('The four subspaces', 'subspaces', 'C N R L'),
      write.call('Are the columns independent?', 'independent', 'free'),
      write.call('A basis from the columns', 'basis', 'B'),
      write.rooted('Gram–Schmidt on the columns', 'gramschmidt', 'Q'),
    ),
    group(
      'Factorize',
      write.call('LU', 'lu', 'L U P'),
      write.rooted('QR', 'qr', 'Q R'),
      square && write.rooted('Diagonalize', 'diagonalize', 'P D'),
      write.rooted('Singular values (SVD)', 'svd', 'U S V'),
    ),
    group(
      'More',
      { label: 'Transpose', code: write.setting(`${A}t`, `${A}'`) },
      square && write.byHand('Determinant by cofactors', `steps(@det, ${A}, 'cofactors')`),
      square && write.call('Cofactor matrix', 'cofactor', 'C'),
      square && write.byHand(`A formula for ${A}ⁿ`, `syms ${fresh('n')} integer\nsteps(@mpower, ${A}, ${fresh('n')})`),
      square && write.call('Is it positive definite?', 'definiteness', 'kind'),
      square && { label: 'Trace', code: write.setting('t', `trace(${write.exact})`) },
    ),
    matrix.real && {
      label: 'Picture',
      code: !isDrawable(matrix)
        ? `imagesc(${shown});\ncolorbar;`
        : square
          ? `transform(${shown})`
          : `plotspan(${shown})`,
    },
    plain && { label: 'Reduce it myself, with hints', code: `practice(${A})` },
    plain && { label: 'Find my mistake', code: `checkwork(${A})` },
  );
}

/** A menu stays short, so only the nearest few that fit are offered as partners. */
const MOST_PARTNERS = 3;

/** `others` are the notebook's other small matrices, the nearest first. */
export function exercisesFor(
  matrix: SmallMatrix,
  others: readonly SmallMatrix[],
  fresh: Source['fresh'],
): (Exercise | ExerciseGroup)[] {
  const write = new Writer(matrix, fresh);
  const partners = others
    .map((other) => ({ label: `With ${other.name}`, exercises: withPartner(write, other) }))
    .filter(({ exercises }) => exercises.length > 0);
  return [
    ...(matrix.rows === 1 || matrix.columns === 1 ? ofVector(write) : ofMatrix(write)),
    ...partners.slice(0, MOST_PARTNERS),
  ];
}
