import { type Dense, reshaped } from '../../core/array/dense';
import { elementCount, isVector, MAX_ELEMENTS, type Shape, shapeText, toShape } from '../../core/array/shape';
import { offsetAt, type Subscript } from '../../core/array/subscript';
import { enlarged } from '../../core/sparse/arrange';
import { assignCsc, assignLinear } from '../../core/sparse/assign';
import {
  allocateCsc,
  type Csc,
  checkedShape,
  cscBytes,
  fromDense,
  linearPositions,
  sameCsc,
  toDense,
  withValues,
} from '../../core/sparse/csc';
import { EditLog } from '../../core/sparse/edits';
import { selectCsc, selectLinear } from '../../core/sparse/select';
import { UserError } from '../../core/user-error';
import type { Args } from '../../language/args';
import type { DisplayFormat } from '../../language/display/format';
import type { Exhibit } from '../../language/session';
import { numeric } from '../../language/values/construct';
import { toNumeric } from '../../language/values/convert';
import { PRECEDENCE, Special } from '../../language/values/special';
import { className, type Numeric, type Value } from '../../language/values/value';
import { listingText, memoryText, patternExhibit } from './view';

export type SparseClass = 'double' | 'logical';

/** Entries up to which a function without a sparse form may work on a full copy. */
const SMALL_MATRIX = 2048 * 2048;
const SMALL_VECTOR = 10_000_000;

/** Whether a full copy is small, or not much larger than the sparse matrix itself. */
export function isCheapToExpand(shape: Shape, nonzeros: number): boolean {
  return elementCount(shape) <= Math.max(isVector(shape) ? SMALL_VECTOR : SMALL_MATRIX, 4 * nonzeros);
}

const INSTEAD: Readonly<Record<string, string>> = {
  eig: 'eigs(A, k) finds a few eigenvalues of a sparse matrix.',
  svd: 'svds(A, k) finds a few singular values of a sparse matrix.',
  cond: 'condest(A) estimates the condition number of a sparse matrix.',
  rcond: 'condest(A) estimates the condition number of a sparse matrix.',
  rank: 'sprank(A) gives the rank that the pattern allows.',
  pinv: 'A \\ b gives the least-norm solution without it.',
  '+': 'Adding a number or a full matrix fills in every zero; A + s * speye(n) shifts the diagonal alone.',
  '-': 'Subtracting a number or a full matrix fills in every zero; A - s * speye(n) shifts the diagonal alone.',
  ldl: 'chol and lu have sparse forms.',
  imagesc: 'spy(A) shows where the nonzeros are.',
};

/** Up to this many places are read or written one by one. */
const FEW_PLACES = 1024;

/** One version of a matrix that is being assigned to. */
interface Edited {
  readonly log: EditLog;
  readonly version: number;
  readonly shape: Shape;
}

/** Up to this many rows or columns of a much larger matrix are edited without rebuilding it. */
const FEW_LINES = 8;
const MOST_IN_LINES = 100_000;

function areFewLines(subscripts: readonly Subscript[], shape: Shape): boolean {
  return subscripts.length === 2 && subscripts.some(({ count }, d) => count <= FEW_LINES && 16 * count <= shape[d]);
}

function placeCount(subscripts: readonly Subscript[]): number {
  return subscripts.reduce((product, { count }) => product * count, 1);
}

/** The row and column of each place that the subscripts pick in a matrix of the given height. */
function placesOf([first, second]: readonly Subscript[], height: number): { rows: number[]; columns: number[] } {
  const [rows, columns]: number[][] = [[], []];
  for (let l = 0; l < (second ? second.count : 1); l++) {
    for (let k = 0; k < first.count; k++) {
      const offset = offsetAt(first, k);
      rows.push(second ? offset : offset % height);
      columns.push(second ? offsetAt(second, l) : Math.floor(offset / height));
    }
  }
  return { rows, columns };
}

/** What `sparse` makes. */
export class Sparse extends Special {
  readonly type = 'sparse';
  readonly precedence = PRECEDENCE.storage;
  override readonly trait = 'sparse';
  readonly shape: Shape;

  constructor(
    private content: Csc | Edited,
    readonly className: SparseClass = 'double',
  ) {
    super();
    this.shape = content.shape;
  }

  get csc(): Csc {
    if ('log' in this.content) this.content = this.content.log.merged(this.content.version, this.shape);
    return this.content;
  }

  override compressed(): Csc {
    return this.csc;
  }

  sameContent(other: Sparse): boolean {
    return this.className === other.className && sameCsc(this.csc, other.csc);
  }

  bytes(): number {
    return cscBytes(this.csc);
  }

  /** A log that ends at this value. One that another value has written on, or that is long, is not continued. */
  private writableLog(): EditLog {
    const { content } = this;
    const continues = 'log' in content && content.version === content.log.length && !content.log.isFull;
    return continues ? content.log : new EditLog(this.csc);
  }

  override index(subscripts: readonly Subscript[], shape: Shape): Sparse {
    const { content, className } = this;
    if (elementCount(checkedShape(shape)) === 0) return new Sparse(allocateCsc(shape, 0), className);
    if ('log' in content && elementCount(shape) <= FEW_PLACES) {
      const { rows, columns } = placesOf(subscripts, this.shape[0]);
      return new Sparse(fromDense(content.log.read(content.version, rows, columns, shape)), className);
    }
    const [down, across] = subscripts;
    if ('log' in content && areFewLines(subscripts, this.shape)) {
      return new Sparse(content.log.readLines(content.version, this.shape, down, across), className);
    }
    return new Sparse(across ? selectCsc(this.csc, down, across) : selectLinear(this.csc, down, shape), className);
  }

  override assign(
    subscripts: readonly Subscript[],
    source: Value,
    shape: Shape,
    asLogical: (entries: Numeric) => Numeric,
  ): Sparse {
    checkedShape(shape);
    if (placeCount(subscripts) === 0) return new Sparse(enlarged(this.csc, shape), this.className);
    checkedShape(toShape(subscripts.map(({ count }, d) => (d < 2 ? 1 : count))));
    const { className } = this;
    const converted = (entries: Dense): Dense =>
      className === commonClass(this, source) ? entries : asLogical(numeric(entries));
    if (placeCount(subscripts) <= FEW_PLACES) {
      const log = this.writableLog();
      const entries = converted(toNumeric(source, 'Assignment'));
      const { rows, columns } = placesOf(subscripts, shape[0]);
      for (let k = 0; k < rows.length; k++) log.write(rows[k], columns[k], entries, entries.re.length === 1 ? 0 : k);
      return new Sparse({ log, version: log.length, shape }, className);
    }
    const given =
      source instanceof Sparse
        ? source.csc
        : fromDense(reshaped(toNumeric(source, 'Assignment'), [elementCount(source.shape), 1]));
    const block = withValues(given, converted(given.values));
    const [down, across] = subscripts;
    const brought = block.rows.length * (elementCount(block.shape) === 1 ? placeCount(subscripts) : 1);
    if (areFewLines(subscripts, shape) && brought <= MOST_IN_LINES) {
      const log = this.writableLog();
      log.writeLines(down, across, block);
      return new Sparse({ log, version: log.length, shape }, className);
    }
    const grown = enlarged(this.csc, shape);
    return new Sparse(across ? assignCsc(grown, down, across, block) : assignLinear(grown, down, block), className);
  }

  override text(format: DisplayFormat = 'short'): string {
    return listingText(this.csc, this.className, format);
  }

  override exhibit(): Exhibit | undefined {
    return elementCount(this.shape) > 1 ? patternExhibit(this.csc) : undefined;
  }

  expand(purpose: string): Numeric {
    const { csc, shape } = this;
    if (isCheapToExpand(shape, csc.rows.length)) return numeric(toDense(csc), this.className);
    const memory = memoryText(elementCount(shape) * (csc.values.im ? 16 : 8));
    const instead = Object.hasOwn(INSTEAD, purpose) ? `${INSTEAD[purpose]} ` : '';
    throw new UserError(
      `${purpose} has no sparse form here, and this ${shapeText(shape)} matrix would take ${memory} as a full one.`,
      instead +
        (elementCount(shape) <= MAX_ELEMENTS
          ? 'If you do want the full matrix, convert it with full(…) first.'
          : 'nonzeros(A), or a part such as A(1:100, 1:100), is small enough for any function.'),
      'Rowspace:wouldBeDense',
    );
  }

  override truePositions(): Float64Array {
    return linearPositions(this.csc);
  }
}

/** 'logical' if all of the values are. */
export function commonClass(...values: readonly Value[]): SparseClass {
  return values.every((value) => className(value) === 'logical') ? 'logical' : 'double';
}

/** True for a sparse matrix, and for a diagonal one such as `eye(n)`, which counts as sparse beside one. */
export function isStoredSparsely(value: Value): boolean {
  return value.kind === 'special' && value.compressed !== undefined && !(value.transparent && isVector(value.shape));
}

/** A matrix argument in compressed columns, whether it was given sparse, diagonal or full. */
export function sparseArgument(args: Args, position: number): Csc {
  if (!isStoredSparsely(args.peek(position))) return fromDense(args.matrix(position));
  return (args.raw(position) as Required<Special>).compressed();
}

export function squareArgument(args: Args, position: number): Csc {
  const { shape } = args.peek(position);
  if (shape[0] !== shape[1]) throw args.mismatch(position, 'a square matrix');
  return sparseArgument(args, position);
}
