// The compiler turns each node of the tree into a closure of one of these types.
import { markTemporaries, sweepTemporaries } from '../../core/array/temporaries';
import type { Frame } from '../runtime/frame';
import type { Operand } from '../values/operand';
import type { Fusible } from './fusion';

export type Evaluate = (frame: Frame) => Operand;

/** May give a chain of entrywise operations that is yet to be computed, or a view that is yet to be copied. */
export type EvaluateFusible = (frame: Frame) => Fusible;

/** Gives the results of a call, or all the values of a comma-separated list such as `c{:}`. */
export type EvaluateMany = (frame: Frame, wanted: number) => readonly Operand[];

export type Test = (frame: Frame) => boolean;

export const NEXT = 0;
export const BREAK = 1;
export const CONTINUE = 2;
export const RETURN = 3;

/** Where control goes after a statement. */
export type Flow = typeof NEXT | typeof BREAK | typeof CONTINUE | typeof RETURN;

export type Execute = (frame: Frame) => Flow;

/** Recycles the temporaries of a statement or a condition when it ends. */
export function sweeping<Result extends Flow | boolean>(run: (frame: Frame) => Result): (frame: Frame) => Result {
  return (frame) => {
    const mark = markTemporaries();
    const result = run(frame);
    sweepTemporaries(mark);
    return result;
  };
}
