// `name(a)` and `name(a, b)` for one value: the commonest index and call, and the one that can join a fused chain.
import type { Shape } from '../../core/array/shape';
import { beginWork, endWork } from '../../core/array/temporaries';
import { readParen } from '../indexing/read';
import type { Frame } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import { located } from '../runtime/run-error';
import type { Unit } from '../runtime/unit';
import type { Access, Expression, Name, Step } from '../syntax/tree';
import { box, type Operand, unbox } from '../values/operand';
import { Range } from '../values/range';
import { isNumeric, type Numeric, type Value } from '../values/value';
import { isPlainArray, sliceOf, View } from '../values/view';
import { mayBeList, mentionsEnd, subjectOf } from './access';
import type { EvaluateFusible } from './code';
import { compileFusible } from './expressions';
import { type Fusible, force, fuser } from './fusion';
import { functionLink } from './links';

type ShortSteps = readonly [Step & { readonly args: readonly Expression[] }];
type ShortCall = Access & { readonly base: Name; readonly steps: ShortSteps };

/** One pair of round brackets with one or two values in it. */
export function areShort(steps: readonly Step[]): steps is ShortSteps {
  const [step, further] = steps;
  return !further && step?.type === 'paren' && [1, 2].includes(step.args.length) && !step.args.some(mayBeList);
}

export function isShortCall(node: Access): node is ShortCall {
  return node.base.type === 'name' && !node.command && areShort(node.steps);
}

/** Evaluates an argument. With a `target`, `end` in it refers to that. */
type EvaluateArgument = (frame: Frame, target: Operand | View | undefined) => Fusible;

export function compileArguments(args: readonly Expression[], unit: Unit): [EvaluateArgument, EvaluateArgument?] {
  const [first, second] = args.map((arg, position): EvaluateArgument => {
    const evaluate = compileFusible(arg, unit);
    if (!mentionsEnd([arg])) return evaluate;
    return (frame, target) => {
      const outer = frame.end;
      try {
        if (target !== undefined) frame.end = { target, position, count: args.length };
        return evaluate(frame);
      } finally {
        frame.end = outer;
      }
    };
  });
  return [first, second];
}

export function computed(a: Fusible, b: Fusible | undefined): Operand[] {
  return b === undefined ? [force(a)] : [force(a), force(b)];
}

/** Plain numbers picked by plain numbers leave nothing behind, so the selection can be recycled. */
function readEntries(value: Value, indices: readonly Operand[], subject: string): Operand {
  const isPlain = (index: Operand): boolean => typeof index !== 'object' || isNumeric(index) || index instanceof Range;
  if (!isNumeric(value) || !indices.every(isPlain)) return readParen(value, indices, subject);
  const mark = beginWork();
  let results: Numeric[] | undefined;
  try {
    const entries = readParen(value, indices, subject);
    results = typeof entries === 'object' ? [entries as Numeric] : [];
    return entries;
  } finally {
    endWork(mark, results);
  }
}

/** A view of one entry is a plain number. */
function asOperand(view: View): Fusible {
  if (view.count > 1) return view;
  return view.kind === 'double' ? view.re[view.start] : view.re[view.start] !== 0;
}

/** The functions that a loop asks about a matrix that it is adding rows to, by name and second argument. */
const SIZES: ReadonlyMap<string, (shape: Shape) => Operand> = new Map<string, (shape: Shape) => Operand>([
  ['size 1', ([rows]) => rows],
  ['size 2', ([, columns]) => columns],
  ['numel ', ([rows, columns]) => rows * columns],
  ['length ', ([rows, columns]) => Math.max(rows, columns)],
  ['isempty ', () => false],
]);

export function compileShortCall(node: ShortCall, unit: Unit): EvaluateFusible {
  const { name } = node.base;
  const [array, dimension] = node.steps[0].args;
  const call = compileCall(node, unit);
  const size = SIZES.get(`${name} ${dimension ? unit.textOf(dimension) : ''}`);
  if (!size || array.type !== 'name') return call;
  const [slot, arraySlot] = [unit.slotOf(name), unit.slotOf(array.name)];
  return (frame) => {
    const growing = frame.growing(arraySlot);
    const callee = growing && frame.read(slot) === undefined && frame.interpreter.resolve(name, unit.file);
    return callee && !('enter' in callee) ? size(growing.shape) : call(frame);
  };
}

function compileCall(node: ShortCall, unit: Unit): EvaluateFusible {
  const { name } = node.base;
  const { args } = node.steps[0];
  const [slot, subject, site] = [unit.slotOf(name), subjectOf(node.base, unit), unit.site(node, args)];
  const [first, second] = compileArguments(args, unit);
  const fuse = fuser(site);

  const call = (interpreter: Interpreter, a: Fusible, b: Fusible | undefined): Fusible => {
    const callee = interpreter.resolve(name, unit.file);
    if (callee && !('enter' in callee) && callee.fusible && (typeof a === 'object' || typeof b === 'object')) {
      const chain = callee.scalar?.length === args.length && fuse(interpreter, functionLink(name, callee), a, b);
      // A function that can fail must do so now, before anything to its right runs.
      if (chain) return callee.fusible === 'total' ? chain : force(chain);
    }
    return interpreter.callNamed(name, computed(a, b), 1, site)[0];
  };

  const index = (frame: Frame, held: Operand | View): Fusible => {
    const a = first(frame, held);
    const b = second?.(frame, held);
    if (held instanceof View) {
      const view = held.slice(a, b);
      if (view) return asOperand(view);
    } else if (typeof held === 'object' && isPlainArray(held)) {
      const offset = held.kind === 'double' ? entryOffset(held, a, b) : -1;
      if (offset >= 0) return held.re[offset];
      const view = frame.interpreter.host.generatesCode && sliceOf(held, a, b);
      if (view) return asOperand(view);
    }
    const operands = computed(a, b);
    try {
      const entries = readEntries(box(force(held)), operands, subject);
      return typeof entries === 'object' ? unbox(entries) : entries;
    } catch (error) {
      throw located(error, site);
    }
  };

  // Each level of a recursion keeps this function on the stack, so it is small and calls the user's function itself.
  return (frame) => {
    const held = (second && frame.growing(slot)) ?? frame.read(slot);
    const isHandle = typeof held === 'object' && held.kind === 'function';
    if (held !== undefined && !isHandle) return index(frame, held);
    const a = first(frame, undefined);
    const b = second?.(frame, undefined);
    if (isHandle) return frame.interpreter.invoke(held, computed(a, b), 1, site)[0];
    const callee = frame.interpreter.resolve(name, unit.file);
    if (!callee || !('enter' in callee)) return call(frame.interpreter, a, b);
    return frame.interpreter.callProcedure(callee, undefined, computed(a, b), 1, site)[0];
  };
}

/** The offset of `array(i)` or `array(i, j)` where that is one entry in bounds, or else -1. */
export function entryOffset({ shape, re }: Numeric, i: Fusible, j: Fusible | undefined): number {
  if (typeof i !== 'number' || i !== (i | 0) || i < 1) return -1;
  if (j === undefined) return i <= re.length ? i - 1 : -1;
  return typeof j === 'number' && j === (j | 0) && j >= 1 && i <= shape[0] && j <= shape[1] && re.length > 0
    ? i - 1 + (j - 1) * shape[0]
    : -1;
}
