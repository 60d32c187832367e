import { single, zeros } from '../../core/array/dense';
import { SCALAR_SHAPE } from '../../core/array/shape';
import { foldedShape } from '../../core/array/subscript';
import { counted } from '../../core/user-error';
import { COLON } from '../indexing/subscripts';
import { looksLikeList, noteList, QUOTES } from '../runtime/quotes';
import { failure, located } from '../runtime/run-error';
import type { Unit } from '../runtime/unit';
import type { Expression, RangeExpression } from '../syntax/tree';
import { namedHandle, numeric, text } from '../values/construct';
import { type Operand, unbox } from '../values/operand';
import { Range } from '../values/range';
import { compileAccess } from './access';
import { compileAssignment } from './assignments';
import type { Evaluate, EvaluateFusible, EvaluateMany } from './code';
import { compileShortCircuit } from './conditions';
import { compileLambda } from './functions';
import { force } from './fusion';
import { compileMatrix } from './matrices';
import { compileBinary, compileUnary } from './operators';
import { compileShortCall, isShortCall } from './short-call';

/** Octave reads 2I as an imaginary number, and a textbook as twice the identity. */
function compileImaginary(size: number, written: string): Evaluate {
  const value = unbox(numeric(single(0, size)));
  if (!written.endsWith('I')) return constant(value);
  const factor = written.slice(0, -1);
  return (frame) => {
    frame.interpreter.session.warn(
      `${written} is the imaginary number ${factor}i.\nFor a multiple of the n×n identity matrix, write ${factor}*eye(n).`,
    );
    return value;
  };
}

export function compileExpression(node: Expression, unit: Unit): Evaluate {
  switch (node.type) {
    case 'number':
      return node.imaginary ? compileImaginary(node.value, unit.textOf(node)) : constant(node.value);
    case 'string':
      return node.verbatim === undefined ? constant(text(node.value)) : compileQuoted(node, node.verbatim, unit);
    case 'colon':
      return constant(COLON);
    case 'handle':
      return constant(unit.file ? { ...namedHandle(node.name), file: unit.file } : namedHandle(node.name));
    case 'group':
      return compileExpression(node.inner, unit);
    case 'unary':
    case 'binary':
      return forced(compileFusible(node, unit));
    case 'matrix': {
      if (node.rows.length === 0 && !node.cell) return constant(numeric(zeros([0, 0])));
      const evaluate = compileMatrix(node, unit);
      return looksLikeList(node) ? (frame) => noteList(evaluate(frame)) : evaluate;
    }
    case 'assignment':
      return compileAssignment(node, unit);
    case 'lambda':
      return compileLambda(node, unit);
    case 'range': {
      const evaluate = compileRange(node, unit);
      const site = unit.site(node);
      return (frame) => {
        const range = evaluate(frame);
        try {
          return range instanceof Range ? (range.count === 1 ? range.from : range.finite()) : range;
        } catch (error) {
          throw located(error, site);
        }
      };
    }
    case 'shortCircuit':
      return compileShortCircuit(node, unit);
    case 'end': {
      const site = unit.site(node);
      return ({ end }) => {
        if (!end) throw failure(site, 'end means the last position only inside the index of a variable.');
        return foldedShape(typeof end.target === 'object' ? end.target.shape : SCALAR_SHAPE, end.count)[end.position];
      };
    }
    case 'name': {
      const slot = unit.slotOf(node.name);
      const site = unit.site(node);
      return (frame) => frame.read(slot) ?? frame.interpreter.callNamed(node.name, [], 1, site)[0];
    }
    case 'access': {
      if (isShortCall(node)) return forced(compileShortCall(node, unit));
      const evaluate = compileAccess(node, unit);
      const site = unit.site(node);
      return (frame) => {
        const values = evaluate(frame, 1);
        if (values.length === 1) return values[0];
        const message = `${unit.nameOf(node) ?? 'This'} gives ${counted(values.length, 'value')}, but one is needed here.`;
        throw failure(site, message, 'Gather a list with […] or {…}.');
      };
    }
  }
}

/** For an operand of something that may go on to fuse with it. */
export function compileFusible(node: Expression, unit: Unit): EvaluateFusible {
  if (node.type === 'group') return compileFusible(node.inner, unit);
  if (node.type === 'unary') return compileUnary(node, unit);
  if (node.type === 'binary') return compileBinary(node, unit);
  return node.type === 'access' && isShortCall(node) ? compileShortCall(node, unit) : compileExpression(node, unit);
}

function forced(evaluate: EvaluateFusible): Evaluate {
  return (frame) => force(evaluate(frame));
}

function constant(value: Operand): Evaluate {
  return () => value;
}

/** Text in double quotes is characters or a string, as the `quotes` setting stands when it is evaluated. */
function compileQuoted(node: Expression & { readonly value: string }, verbatim: string, unit: Unit): Evaluate {
  const [chars, site] = [text(node.value), unit.site(node)];
  let string: Operand | undefined;
  return ({ interpreter }) => {
    if (interpreter.host.get(QUOTES) === 'char') return chars;
    string ??= interpreter.callLibrary('string', [text(verbatim)], 1, site)[0];
    return string;
  };
}

/** Gives a `Range` even if it is endless or has one entry, as a `for` loop wants it. */
export function compileRange(node: RangeExpression, unit: Unit): Evaluate {
  const parts = node.step ? [node.from, node.step, node.to] : [node.from, node.to];
  const [from, to] = [compileExpression(node.from, unit), compileExpression(node.to, unit)];
  const step = node.step && compileExpression(node.step, unit);
  const site = unit.site(node, parts);
  return (frame) => {
    const a = from(frame);
    const by = step ? step(frame) : 1;
    const b = to(frame);
    if (typeof a === 'number' && typeof by === 'number' && typeof b === 'number') return new Range(a, by, b);
    return frame.interpreter.callLibrary('colon', step ? [a, by, b] : [a, b], 1, site)[0];
  };
}

/** For a place that takes several results, or none. */
export function compileMany(node: Expression, unit: Unit): EvaluateMany {
  if (node.type === 'access') return compileAccess(node, unit);
  if (node.type === 'name')
    return compileAccess({ type: 'access', base: node, steps: [], start: node.start, end: node.end }, unit);
  const evaluate = compileExpression(node, unit);
  return (frame) => [evaluate(frame)];
}
