// `name(a)` and `name(a, b)` for one value: the commonest index and call, and the one that can join a fused chain.
import { readParen } from '../indexing/read';
import type { Interpreter } from '../runtime/interpreter';
import { located } from '../runtime/run-error';
import type { Unit } from '../runtime/unit';
import type { Access, Expression, Name } from '../syntax/tree';
import { box, type Operand, unbox } from '../values/operand';
import { mayBeList, mentionsEnd, subjectOf } from './access';
import type { EvaluateFusible } from './code';
import { compileFusible } from './expressions';
import { type Fusible, force, fuser } from './fusion';
import { functionLink } from './links';

type ShortCall = Access & { readonly base: Name; readonly steps: readonly [{ readonly args: readonly Expression[] }] };

export function isShortCall(node: Access): node is ShortCall {
  const [step, further] = node.steps;
  if (node.base.type !== 'name' || node.command || further || step?.type !== 'paren') return false;
  return step.args.length >= 1 && step.args.length <= 2 && !step.args.some(mayBeList) && !mentionsEnd(step.args);
}

function computed(a: Fusible, b: Fusible | undefined): Operand[] {
  return b === undefined ? [force(a)] : [force(a), force(b)];
}

export function compileShortCall(node: ShortCall, unit: Unit): EvaluateFusible {
  const { name } = node.base;
  const { args } = node.steps[0];
  const [slot, subject, site] = [unit.slotOf(name), subjectOf(node.base, unit), unit.site(node, args)];
  const first = compileFusible(args[0], unit);
  const second = args.length > 1 ? compileFusible(args[1], unit) : undefined;
  const fuse = fuser(site);

  const apply = (interpreter: Interpreter, held: Operand | undefined, a: Fusible, b: Fusible | undefined): Fusible => {
    const callee = held === undefined && interpreter.resolve(name, unit.file);
    if (callee && !('enter' in callee) && callee.fusible && (typeof a === 'object' || typeof b === 'object')) {
      const chain = callee.scalar?.length === args.length && fuse(interpreter, functionLink(name, callee), a, b);
      // A function that can fail must do so now, before anything to its right runs.
      if (chain) return callee.fusible === 'total' ? chain : force(chain);
    }
    const operands = computed(a, b);
    if (held === undefined) return interpreter.callNamed(name, operands, 1, site)[0];
    const value = box(held);
    if (value.kind === 'function') return interpreter.invoke(value, operands, 1, site)[0];
    try {
      const entries = readParen(value, operands, subject);
      return typeof entries === 'object' ? unbox(entries) : entries;
    } catch (error) {
      throw located(error, site);
    }
  };

  // Each level of a recursion keeps this function on the stack, so it is small and calls the user's function itself.
  return (frame) => {
    const held = frame.read(slot);
    const a = first(frame);
    const b = second?.(frame);
    const callee = held === undefined && frame.interpreter.resolve(name, unit.file);
    if (!callee || !('enter' in callee)) return apply(frame.interpreter, held, a, b);
    return frame.interpreter.callProcedure(callee, undefined, computed(a, b), 1, site)[0];
  };
}
