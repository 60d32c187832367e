// The level 5 MAT-file, which MATLAB writes with -v6 and -v7.
import type { Shape } from '../../core/array/shape';
import { UserError } from '../../core/user-error';
import type { StoredArray, Triplets } from '../matrix';

export type MatValue =
  | StoredArray
  | Triplets
  | { readonly kind: 'cell'; readonly shape: Shape; readonly items: readonly MatValue[] }
  | { readonly kind: 'struct'; readonly shape: Shape; readonly fields: ReadonlyMap<string, readonly MatValue[]> };

/** What a file of any level holds. */
export interface MatContent {
  /** Undefined for a variable of a class that cannot be loaded. */
  readonly values: ReadonlyMap<string, MatValue | undefined>;
  readonly warnings: readonly string[];
  /** How many items its cells and structs have in all. */
  readonly items: number;
}

export const HEADER_BYTES = 128;

/** What is saved must load again, so both keep to one limit: on cells and structs inside one another, */
const MAX_DEPTH = 500;
/** and on their items in the whole file, each of which is held twice on its way in or out. */
const MAX_FILE_ITEMS = 4_000_000;

/** Throws if a file with this many items, or with one this deep, is past the limits. */
export function checkItems(subject: string, items: number, depth: number): void {
  if (depth > MAX_DEPTH)
    throw new UserError(
      `${subject} nests cells or structs too deeply: the limit of a .mat file is ${MAX_DEPTH} levels.`,
    );
  if (items <= MAX_FILE_ITEMS) return;
  throw new UserError(
    `${subject} has too many items in cells and structs: the limit of a .mat file is 4 million.`,
    'Store numbers as an ordinary matrix, or split them over several files.',
  );
}

/** How the bytes of an element are stored. */
export const DataType = {
  int8: 1,
  uint8: 2,
  int16: 3,
  uint16: 4,
  int32: 5,
  uint32: 6,
  single: 7,
  double: 9,
  int64: 12,
  uint64: 13,
  matrix: 14,
  compressed: 15,
  utf8: 16,
  utf16: 17,
  utf32: 18,
} as const;

/** What a variable is. The classes from `double` to `uint64` are the numeric ones. */
export const ArrayClass = { cell: 1, struct: 2, char: 4, sparse: 5, double: 6, uint8: 9, uint64: 15 } as const;

export const COMPLEX_FLAG = 0x800;
export const LOGICAL_FLAG = 0x200;
