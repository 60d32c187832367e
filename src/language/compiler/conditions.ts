import { located } from '../runtime/run-error';
import { holds, holdsSingly } from '../runtime/truth';
import type { Unit } from '../runtime/unit';
import type { Expression, ShortCircuit } from '../syntax/tree';
import type { Operand } from '../values/operand';
import { type Evaluate, sweeping, type Test } from './code';
import { compileExpression } from './expressions';
import { force } from './fusion';
import { operation } from './operators';

function asTest(
  evaluate: Evaluate,
  node: Expression,
  unit: Unit,
  decide: (value: Operand, name: string) => boolean,
): Test {
  const site = unit.site(node);
  const name = unit.nameOf(node) ?? 'this';
  return (frame) => {
    const value = evaluate(frame);
    if (typeof value === 'boolean') return value;
    if (typeof value === 'number' && !Number.isNaN(value)) return value !== 0;
    try {
      return decide(value, name);
    } catch (error) {
      throw located(error, site);
    }
  };
}

export function compileShortCircuit(node: ShortCircuit, unit: Unit): Test {
  const [left, right] = [node.left, node.right].map((side) =>
    asTest(compileExpression(side, unit), side, unit, (value, name) => holdsSingly(value, name, node.operator)),
  );
  return node.operator === '&&' ? (frame) => left(frame) && right(frame) : (frame) => left(frame) || right(frame);
}

/** In a condition, as in MATLAB, `|` and `&` skip their right side when one number on the left settles them. */
function compileSkipping(node: Expression, unit: Unit): Evaluate {
  if (node.type === 'group') return compileSkipping(node.inner, unit);
  if (node.type !== 'binary' || (node.operator !== 'and' && node.operator !== 'or'))
    return compileExpression(node, unit);
  const [left, right] = [compileSkipping(node.left, unit), compileSkipping(node.right, unit)];
  const operate = operation(node.operator, unit.site(node, [node.left, node.right]));
  const settling = node.operator === 'or';
  return (frame) => {
    const first = left(frame);
    if (typeof first !== 'object' && !Number.isNaN(first) && Boolean(first) === settling) return settling;
    return force(operate(frame, first, right(frame)));
  };
}

/** The condition of `if` or `while`. */
export function compileCondition(node: Expression, unit: Unit): Test {
  return sweeping(asTest(compileSkipping(node, unit), node, unit, holds));
}
