import type { Shape } from '../../core/array/shape';
import type { Subscript } from '../../core/array/subscript';
import type { Csc } from '../../core/sparse/csc';
import type { DisplayFormat } from '../display/format';
import type { Sheet } from '../display/sheet';
import type { Assignment } from '../indexing/assign';
import type { Exhibit } from '../session';
import type { Operand } from './operand';
import type { Plotted, Scale } from './scale';
import type { Numeric, Value } from './value';

/**
 * Who is asked first to handle a call with arguments of several kinds. The highest goes first, equals go from left to
 * right, and each may pass the call on to the next. The ordinary function comes last.
 */
export const PRECEDENCE = {
  /** An ordinary array in every way, which only saves space: a range, a diagonal matrix. */
  shorthand: 0,
  /** Doubles in another storage, which results keep: a sparse matrix. */
  storage: 1,
  /** Numbers with an arithmetic of their own: an exact matrix. */
  arithmetic: 2,
  /** Something other than numbers: a decomposition. */
  object: 3,
  /** A holder of values of any other kind. */
  container: 4,
} as const;

/** The named columns of a table. */
export interface Variables {
  readonly names: readonly string[];
  /** Each has one row for each row of the table, and may be several columns wide. */
  readonly columns: readonly Value[];
  readonly rowNames?: readonly string[];
}

/**
 * A kind of value with a representation of its own. This class is all that the rest of Rowspace knows of it, apart
 * from its family's `overloads`, by which functions and operators reach it. It never changes once it is made.
 */
export abstract class Special {
  readonly kind = 'special';

  // What it is

  /** The key of its overloads: 'range', 'diagonal', 'sparse', 'exact', … */
  abstract readonly type: string;
  /** What `class` gives. */
  abstract readonly className: string;
  abstract readonly shape: Shape;
  abstract readonly precedence: (typeof PRECEDENCE)[keyof typeof PRECEDENCE];
  /** True if it only saves space and is an ordinary array in every other way, so any function may expand it. */
  readonly transparent: boolean = false;

  /** What a message calls it, after its size. */
  get noun(): string {
    return `${this.type} matrix`;
  }

  /**
   * Whether no code could tell the two apart. `other` has the same type and shape, and `same` compares the values that
   * they hold. False only costs a rerun.
   */
  abstract sameContent(other: this, same: (a: Value, b: Value) => boolean): boolean;

  /** About how much memory it holds, its `parts` aside. */
  abstract bytes(): number;

  /** The values and lists in it that other values may hold too, so that their memory counts once. */
  parts?(): readonly unknown[];

  // Its entries as numbers

  /** The same entries as an ordinary array. Throws, naming `purpose` (such as `svd`), if that is unwise or impossible. */
  abstract expand(purpose: string): Numeric;

  /** For a value that stores its nonzeros alone: those, in compressed columns. Files hold it that way too. */
  compressed?(): Csc;

  /** For numbers that doubles cannot hold: the nearest doubles, which is what files and plots get. */
  nearestDoubles?(): Numeric;

  /** True while it holds unknowns, and so has no numbers to write to a file. */
  holdsUnknowns?(): boolean;

  /** For a logical value used as an index: the zero-based linear positions of its true entries, ascending. */
  truePositions?(): Float64Array;

  /** For a value that does not expand, used as a condition: which entries are not zero. */
  nonzeroPattern?(): Numeric;

  /** For a value that does not expand, used as an index: its entries, which must be whole numbers. */
  asIndex?(name: string): Numeric;

  // Its entries as something else

  /** For text: one text as a new char row, and several as a cell array of them. */
  asChars?(): Value;

  /** For a table: its columns. */
  variables?(): Variables;

  /** For what is not numbers but has a place on an axis. `scale` is what that axis shows already. */
  plotted?(scale?: Scale): Plotted;

  // Indexing by position. Subscripts arrive as whole positive positions, checked against the shape unless they grow it.

  /** `A(subscripts)`, which has the given shape. Without this method the value is expanded first. */
  index?(subscripts: readonly Subscript[], shape: Shape): Value;

  /**
   * The value after `A(subscripts) = source`, which has the given shape (its own, or grown). `source` is a scalar or
   * has one entry per place. A logical value passes other entries through `asLogical`, which warns or refuses.
   */
  assign?(
    subscripts: readonly Subscript[],
    source: Value,
    shape: Shape,
    asLogical: (entries: Numeric) => Numeric,
  ): Value;

  /** An ordinary array in this representation, for when this value is assigned into a part of it, if it is to change. */
  adopt?(target: Numeric): Special | undefined;

  /** The entries at the given one-based linear positions, with zero for position 0: any rearrangement at once. */
  gather?(positions: Float64Array, shape: Shape): Value;

  // Indexing as it was written, which is asked first. Undefined leaves it to the usual rule, or the usual error.

  /** `name(indices)`, for indices that are not positions, such as names or keys. */
  readParen?(indices: readonly Operand[], name: string): Value | undefined;

  /** `name{indices}`. */
  readBrace?(indices: readonly Operand[], name: string): readonly Value[] | undefined;

  /** `name.field`. */
  readField?(field: string, name: string): Value | undefined;

  /** The functions that may also be written after a dot: `m.isKey(key)` for `isKey(m, key)`. */
  readonly methods?: ReadonlySet<string>;

  /** The value after any assignment to a part of it, or a deletion: by round brackets, braces or fields, at any depth. */
  write?(assignment: Assignment): Value | undefined;

  /** For what files have no form for: plain arrays from which `restored`, in library/table/saved.ts, makes it again. */
  saved?(): Record<string, Value>;

  // Showing it

  /** A word that the page puts beside its size, such as 'sparse'. */
  readonly trait?: string;

  /** How it prints. Without this method it prints as its entries. */
  text?(format?: DisplayFormat): string;

  /** How it shows on one line, as in a cell array. Undefined leaves it at its size and class. */
  preview?(): string | undefined;

  /** Its rows and columns for the grid. Without this method it has a grid if `className` is double or logical. */
  sheet?(): Sheet | undefined;

  /** Its picture in the page: shown beside its grid, or in place of one. */
  exhibit?(): Exhibit | undefined;
}

const NONE: readonly Special[] = [];

/** The special values among a call's arguments, in the order in which they may handle it. */
export function inOrderOfPrecedence(values: readonly Value[]): readonly Special[] {
  let specials: Special[] | undefined;
  for (const value of values) {
    if (value.kind !== 'special') continue;
    specials ??= [];
    specials.push(value);
  }
  return specials?.sort((a, b) => b.precedence - a.precedence) ?? NONE;
}
