import { powerReal } from '../../core/array/complex';
import { isVector } from '../../core/array/shape';
import type { Frame } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import { TO_STRINGS } from '../runtime/quotes';
import type { Site, Unit } from '../runtime/unit';
import type { Binary, BinaryOperator, Unary, UnaryOperator } from '../syntax/tree';
import { numeric } from '../values/construct';
import type { Operand } from '../values/operand';
import { isPlainArray, View } from '../values/view';
import type { EvaluateFusible } from './code';
import { compileFusible } from './expressions';
import { Chain, type Fusible, force, fuser, LARGE, OFTEN } from './fusion';
import { OPERATOR_LINKS } from './links';
import { compileProduct } from './products';

/** An operator on two plain numbers. Undefined leaves the case to the library: a complex result, or an error. */
type NumberRule = (x: number, y: number) => number | boolean | undefined;

const power: NumberRule = (x, y) => (x < 0 && !Number.isInteger(y) ? undefined : powerReal(x, y));

const NUMBER_RULES: Readonly<Record<BinaryOperator, NumberRule>> = {
  plus: (x, y) => x + y,
  minus: (x, y) => x - y,
  times: (x, y) => x * y,
  mtimes: (x, y) => x * y,
  rdivide: (x, y) => x / y,
  mrdivide: (x, y) => x / y,
  ldivide: (x, y) => y / x,
  mldivide: (x, y) => y / x,
  power,
  mpower: power,
  eq: (x, y) => x === y,
  ne: (x, y) => x !== y,
  lt: (x, y) => x < y,
  le: (x, y) => x <= y,
  gt: (x, y) => x > y,
  ge: (x, y) => x >= y,
  and: (x, y) => (Number.isNaN(x + y) ? undefined : x !== 0 && y !== 0),
  or: (x, y) => (Number.isNaN(x + y) ? undefined : x !== 0 || y !== 0),
};

type Operate = (frame: Frame, a: Fusible, b: Fusible) => Fusible;

/** Applies an operator. The result may be a chain that `force` has yet to compute. */
export function operation(operator: BinaryOperator, site: Site): Operate {
  const [rule, link, fuse] = [NUMBER_RULES[operator], OPERATOR_LINKS[operator], fuser(site)];
  return ({ interpreter }, a, b) => {
    const quick = typeof a !== 'object' && typeof b !== 'object' ? rule(+a, +b) : link && fuse(interpreter, link, a, b);
    return quick ?? interpreter.callLibrary(operator, [force(a), force(b)], 1, site)[0];
  };
}

/** `"x = " + x`, which in MATLAB joins strings. */
function joinsStrings({ operator, left, right }: Binary): boolean {
  return operator === 'plus' && [left, right].some((side) => side.type === 'string' && side.verbatim !== undefined);
}

export function compileBinary(node: Binary, unit: Unit): EvaluateFusible {
  if (node.operator === 'mtimes') return compileProduct(node, unit);
  const [left, right] = [compileFusible(node.left, unit), compileFusible(node.right, unit)];
  const operate = operation(node.operator, unit.site(node, [node.left, node.right]));
  if (!joinsStrings(node)) return (frame) => operate(frame, left(frame), right(frame));
  return (frame) => {
    const [a, b] = [left(frame), right(frame)];
    if (![a, b].some((side) => typeof side === 'object' && 'asChars' in side)) {
      frame.interpreter.session.warn(
        'Text in double quotes is a char array here, so + adds its character codes.\nTo join texts with +, put the line quotes string above this one. Or write ["x = " num2str(x)].',
        TO_STRINGS,
      );
    }
    return operate(frame, a, b);
  };
}

const UNARY_RULES: Readonly<Record<UnaryOperator, (x: number | boolean) => Operand | undefined>> = {
  uminus: (x) => -x,
  uplus: (x) => +x,
  not: (x) => (Number.isNaN(x) ? undefined : !x),
  transpose: (x) => x,
  ctranspose: (x) => x,
};

/** A transpose that is not yet copied, where that is worth leaving the library out. */
function transposer(): (interpreter: Interpreter, value: Fusible) => Fusible | undefined {
  let uses = 0;
  return ({ host }, value) => {
    if (value instanceof View) return value.transposed();
    if (typeof value !== 'object' || value instanceof Chain || !isPlainArray(value) || !host.generatesCode)
      return undefined;
    const { shape, re } = value;
    if (shape.length > 2 || re.length < (++uses > OFTEN ? 2 : LARGE)) return undefined;
    return isVector(shape) ? numeric({ shape: [shape[1], shape[0]], re }, value.kind) : View.of(value).transposed();
  };
}

export function unaryOperation(node: Unary, unit: Unit): (frame: Frame, value: Fusible) => Fusible {
  const site = unit.site(node, [node.operand]);
  const [rule, link, fuse] = [UNARY_RULES[node.operator], OPERATOR_LINKS[node.operator], fuser(site)];
  const transpose = node.operator.endsWith('transpose') ? transposer() : undefined;
  return ({ interpreter }, value) =>
    (typeof value !== 'object'
      ? rule(value)
      : link
        ? fuse(interpreter, link, value)
        : transpose?.(interpreter, value)) ?? interpreter.callLibrary(node.operator, [force(value)], 1, site)[0];
}

export function compileUnary(node: Unary, unit: Unit): EvaluateFusible {
  const operand = compileFusible(node.operand, unit);
  const operate = unaryOperation(node, unit);
  return (frame) => operate(frame, operand(frame));
}
