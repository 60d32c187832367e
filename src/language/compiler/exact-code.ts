// The same expression in exact arithmetic: det(A) as det(sym(A)).
import { readDouble } from '../../core/exact/reading';
import type { Fix } from '../../core/user-error';
import type { Frame } from '../runtime/frame';
import type { Expression } from '../syntax/tree';
import type { Value } from '../values/value';

/** The functions of a first course that give exact results for exact arguments. */
const KEEPS_EXACT =
  /^(det|inv|pinv|rref|eig|null|orth|svd|qr|lu|chol|trace|norm|dot|cross|transpose|adjoint|project|gramschmidt|coordinates|changeofbasis|cofactor|diagonalize)$/;
const MAKES_NUMBERS = /^(eye|ones|zeros|magic|pascal)$/;
const MOST_ENTRIES = 64;

/** Whether it is small, and holds only whole numbers, short fractions and roots. */
function isTextbook(value: Value | undefined): boolean {
  if (value?.kind !== 'double' || value.shape.length > 2 || value.re.length > MOST_ENTRIES) return false;
  const plain = (x: number): boolean => Math.abs(x) < 1e6 && (x === 0 || Math.abs(x) > 1e-6) && !readDouble(x).doubt;
  return value.re.every(plain) && (value.im?.every(plain) ?? true);
}

const isConstant = (node: Expression): boolean =>
  node.type === 'number' ||
  (node.type === 'unary' && isConstant(node.operand)) ||
  (node.type === 'binary' && node.operator === 'mrdivide' && isConstant(node.left) && isConstant(node.right));

/** The parts of an expression that bring its matrices in; undefined if it is more than a textbook's problem. */
function inputsOf(node: Expression, frame: Frame): Expression[] | undefined {
  const all = (nodes: readonly Expression[]): Expression[] | undefined => {
    const parts = nodes.map((each) => inputsOf(each, frame));
    return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
  };
  if (isConstant(node) || node.type === 'string') return [];
  if (node.type === 'name') return isTextbook(frame.get(node.name)) ? [node] : undefined;
  if (node.type === 'group') return all([node.inner]);
  if (node.type === 'unary') return all([node.operand]);
  if (node.type === 'binary') return all([node.left, node.right]);
  if (node.type === 'matrix')
    return !node.cell && node.rows.flat().length <= MOST_ENTRIES && all(node.rows.flat()) ? [node] : undefined;
  if (node.type !== 'access' || node.base.type !== 'name' || node.steps.length > 1) return undefined;
  const [{ name }, [step]] = [node.base, node.steps];
  if (step.type !== 'paren') return undefined;
  const indexed = frame.get(name);
  if (indexed) return isTextbook(indexed) ? [node] : undefined;
  if (MAKES_NUMBERS.test(name))
    return step.args.every((arg) => arg.type === 'number' && arg.value <= 8) ? [node] : undefined;
  return KEEPS_EXACT.test(name) ? all(step.args) : undefined;
}

/** For an expression that has just given `result`, and is about to set the variable `target`. */
export function exactCode(node: Expression, frame: Frame, result: Value, target: string): Required<Fix> | undefined {
  if (frame.call || frame.unit.file || result.kind !== 'double' || result.re.length > MOST_ENTRIES) return undefined;
  const [{ start }, was] = [node, frame.unit.textOf(node)];
  // The target no longer holds what the expression read.
  const inputs = was.length > 500 || was.split(/\W+/).includes(target) ? undefined : inputsOf(node, frame);
  if (!inputs?.length) return undefined;
  const code = inputs.reduceRight(
    (text, input) =>
      `${text.slice(0, input.start - start)}sym(${frame.unit.textOf(input)})${text.slice(input.end - start)}`,
    was,
  );
  return { start, was, code };
}
