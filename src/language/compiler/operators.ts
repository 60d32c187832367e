import { powerReal } from '../../core/array/complex';
import type { Frame } from '../runtime/frame';
import { located } from '../runtime/run-error';
import type { Site, Unit } from '../runtime/unit';
import type { Binary, BinaryOperator, Expression, Unary, UnaryOperator } from '../syntax/tree';
import { type Operand, unbox } from '../values/operand';
import { productOf } from '../values/product';
import type { Numeric } from '../values/value';
import type { Evaluate, EvaluateFusible } from './code';
import { compileExpression, compileFusible } from './expressions';
import { type Fusible, force, fuser } from './fusion';
import { OPERATOR_LINKS } from './links';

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

function isTranspose(node: Expression): node is Unary {
  return node.type === 'unary' && (node.operator === 'ctranspose' || node.operator === 'transpose');
}

function isAdjointProduct(node: Binary): boolean {
  return node.operator === 'mtimes' && (isTranspose(node.left) || isTranspose(node.right));
}

const MOST_ENTRIES_BY_HAND = 120;

/** A product this small goes through the library, so that its result can offer its steps. Two vectors stay fast. */
function isByHand(a: Numeric, b: Numeric): boolean {
  return Math.max(a.re.length, b.re.length) <= MOST_ENTRIES_BY_HAND && !(a.shape.includes(1) && b.shape.includes(1));
}

/** `A' * B` and `A * B'` read the transposed factor in place. */
function compileAdjointProduct(node: Binary, unit: Unit): Evaluate {
  const site = unit.site(node, [node.left, node.right]);
  const operate = operation('mtimes', site);
  const [left, right] = [node.left, node.right].map((side) => {
    const transpose = isTranspose(side) ? side : undefined;
    return {
      transposed: transpose !== undefined,
      evaluate: compileExpression(transpose?.operand ?? side, unit),
      finish: transpose ? unaryOperation(transpose, unit) : (_: Frame, value: Fusible): Fusible => value,
      isPlain: (value: Operand): value is Numeric =>
        typeof value === 'object' &&
        value.kind === 'double' &&
        value.shape.length === 2 &&
        value.re.length > 1 &&
        !(value.im && transpose?.operator === 'transpose'),
    };
  });
  return (frame) => {
    const [a, b] = [left.evaluate(frame), right.evaluate(frame)];
    if (
      !left.isPlain(a) ||
      !right.isPlain(b) ||
      isByHand(a, b) ||
      a.shape[left.transposed ? 0 : 1] !== b.shape[right.transposed ? 1 : 0]
    ) {
      return force(operate(frame, left.finish(frame, a), right.finish(frame, b)));
    }
    try {
      return unbox(productOf(a, b, { adjointLeft: left.transposed, adjointRight: right.transposed }));
    } catch (error) {
      throw located(error, site);
    }
  };
}

/** `"x = " + x`, which in MATLAB joins strings. */
function joinsStrings({ operator, left, right }: Binary): boolean {
  return operator === 'plus' && [left, right].some((side) => side.type === 'string' && side.verbatim !== undefined);
}

export function compileBinary(node: Binary, unit: Unit): EvaluateFusible {
  if (isAdjointProduct(node)) return compileAdjointProduct(node, unit);
  const [left, right] = [compileFusible(node.left, unit), compileFusible(node.right, unit)];
  const operate = operation(node.operator, unit.site(node, [node.left, node.right]));
  if (!joinsStrings(node)) return (frame) => operate(frame, left(frame), right(frame));
  return (frame) => {
    const [a, b] = [left(frame), right(frame)];
    if (![a, b].some((side) => typeof side === 'object' && 'asChars' in side)) {
      frame.interpreter.session.warn(
        'Text in double quotes is a char array here, so + adds its character codes.\nTo join texts with +, put the line quotes string above this one. Or write ["x = " num2str(x)].',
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

function unaryOperation(node: Unary, unit: Unit): (frame: Frame, value: Fusible) => Fusible {
  const site = unit.site(node, [node.operand]);
  const [rule, link, fuse] = [UNARY_RULES[node.operator], OPERATOR_LINKS[node.operator], fuser(site)];
  return ({ interpreter }, value) =>
    (typeof value === 'object' ? link && fuse(interpreter, link, value) : rule(value)) ??
    interpreter.callLibrary(node.operator, [force(value)], 1, site)[0];
}

export function compileUnary(node: Unary, unit: Unit): EvaluateFusible {
  const operand = compileFusible(node.operand, unit);
  const operate = unaryOperation(node, unit);
  return (frame) => operate(frame, operand(frame));
}
