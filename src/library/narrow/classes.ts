import { round } from '../../core/special/real';

/** A class of numbers with fewer bits than a double. */
export interface NarrowClass {
  readonly name: string;
  readonly bits: number;
  /** The ends of an integer class. */
  readonly limits?: readonly [least: number, most: number];
  /** The nearest number of the class. */
  nearest(x: number): number;
  /** Its numbers as they lie in memory. */
  readonly Packed: new (
    buffer: ArrayBuffer,
  ) => ArrayLike<number> & { set(entries: ArrayLike<number>): void };
}

export const SINGLE: NarrowClass = { name: 'single', bits: 32, nearest: Math.fround, Packed: Float32Array };

export const SINGLE_EPSILON = 2 ** -23;

function integers(name: string, bits: number, Packed: NarrowClass['Packed']): NarrowClass {
  const least = name.startsWith('u') ? 0 : -(2 ** (bits - 1));
  const most = least + 2 ** bits - 1;
  // Halves go away from zero, what does not fit stops at the end, and NaN and -0 become 0.
  const nearest = (x: number): number => Math.min(Math.max(round(x), least), most) || 0;
  return { name, bits, limits: [least, most], nearest, Packed };
}

export const NARROW_CLASSES: Readonly<Record<string, NarrowClass>> = {
  single: SINGLE,
  int8: integers('int8', 8, Int8Array),
  int16: integers('int16', 16, Int16Array),
  int32: integers('int32', 32, Int32Array),
  uint8: integers('uint8', 8, Uint8Array),
  uint16: integers('uint16', 16, Uint16Array),
  uint32: integers('uint32', 32, Uint32Array),
};
