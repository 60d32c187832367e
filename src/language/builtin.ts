import type { Dense } from '../core/array/dense';
import type { Args } from './args';
import type { Value } from './values/value';

/** `wanted` is the number of results asked for: 0 for a bare statement. Extra results are dropped. */
export type Implementation = (args: Args, wanted: number) => Value[];

/**
 * What a function is, where that tells a kind of value how to apply it. Whether an entrywise function keeps zero is not
 * declared but tried, since it can depend on the other argument, as in `S .^ 2` and `S .^ 0`.
 */
export type Nature =
  /** Each entry of the result comes from the same place of the first one or two arguments, or of any number. */
  | { readonly is: 'entrywise'; readonly operands: 1 | 2 | 'several' }
  /** It only moves, repeats or zeroes the entries of the arguments at the positions from `from` up to `to`. */
  | { readonly is: 'moving'; readonly from: number; readonly to: number }
  /** One result for each lane of the first argument, along the dimension in the second. */
  | { readonly is: 'reduction'; readonly countsZeros: boolean };

export const ENTRYWISE_OF_ONE: Nature = { is: 'entrywise', operands: 1 };
export const ENTRYWISE_OF_TWO: Nature = { is: 'entrywise', operands: 2 };
export const ENTRYWISE_OF_SEVERAL: Nature = { is: 'entrywise', operands: 'several' };
export const MOVES_FIRST: Nature = { is: 'moving', from: 0, to: 1 };
export const MOVES_ALL: Nature = { is: 'moving', from: 0, to: Infinity };
export const REDUCTION: Nature = { is: 'reduction', countsZeros: true };
/** A reduction such as `sum`, to which one zero in a lane is as good as many. */
export const REDUCTION_OF_NONZEROS: Nature = { is: 'reduction', countsZeros: false };

/** Everything about one library function. Its name is the name that its module exports it under. */
export interface Builtin {
  readonly forms: readonly string[];
  readonly summary: string;
  /** Code that runs by itself in a fresh notebook. The tests run it. */
  readonly example: string;
  readonly seeAlso?: readonly string[];
  readonly call: Implementation;
  readonly nature?: Nature;
  /**
   * The same function on real doubles, with `scalar.length` arguments, for loops and fused expressions. It returns
   * NaN wherever `call` must decide (a complex result, an error); otherwise the two agree to the bit.
   */
  readonly scalar?: ((x: number) => number) | ((x: number, y: number) => number) | (() => number);
  /**
   * Set where `call` applies `scalar` to each entry of real arrays of one size, so that it can join a fused chain. It
   * is 'total' if no number, real or complex, makes it fail.
   */
  readonly fusible?: 'total' | 'partial';
  /**
   * The same function on `ofVectors.length` real vectors of two or more entries, for hot loops. It agrees with `call` to
   * the bit. Their shapes alone decide the result's, and whether it is undefined, which leaves them to `call`.
   */
  readonly ofVectors?: (a: Dense, b: Dense) => number | Dense | undefined;
  /** Set where `scalar` gives a logical result, as 0 or 1. */
  readonly logical?: boolean;
  /** Set where the function only looks at shapes and classes or stores its arguments, so ranges stay unexpanded. */
  readonly lazy?: boolean;
  /** Set where the function keeps or passes on arguments of any class, so a string must not arrive as characters. */
  readonly anyClass?: boolean;
  /** Set where the function changes its session but stores no array there, so that its result can be recycled. */
  readonly keepsNoArrays?: boolean;
  /** Set where a text argument names a file that the function writes. */
  readonly writesFile?: boolean;
}

/** Gives a library entry its type. */
export function builtin(entry: Builtin): Builtin {
  return entry;
}

/** Handles a call that has an argument of its special type. Returning undefined leaves it to the usual function. */
export type Overload = (args: Args, wanted: number) => Value[] | undefined;

/** What each `library/<folder>/index.ts` exports as `family`. */
export interface Family {
  /** Entries by their heading in the reference, then by name: `{ Factorizations: { chol, lu } }`. */
  readonly sections?: Readonly<Record<string, Readonly<Record<string, Builtin>>>>;
  /**
   * By `Special.type`, then by function name. Operators go by their functions' names (`mtimes`, `ctranspose`), and
   * brackets by `horzcat` and `vertcat`.
   */
  readonly overloads?: Readonly<Record<string, Readonly<Record<string, Overload>>>>;
  /** By `Special.type`: the overload for any function of a given nature that has none by name. */
  readonly derivedOverloads?: Readonly<Record<string, (nature: Nature) => Overload | undefined>>;
  /** By `Special.type`: the overload for any function that is left, for a kind that all functions must take. */
  readonly otherOverloads?: Readonly<Record<string, (name: string, entry: Builtin) => Overload | undefined>>;
}

export interface Library {
  find(name: string): Builtin | undefined;
  overload(type: string, name: string): Overload | undefined;
  names(): string[];
  /** For a function of MATLAB or Octave that it does not have: what serves instead, which may be empty. */
  lacking(name: string): string | undefined;
}

/** One overload for several functions, whose names are separated by spaces. */
export function forEachName(names: string, overload: Overload): Record<string, Overload> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, overload]));
}
