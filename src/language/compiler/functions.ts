import { noteMemory, VALUE_BYTES } from '../../core/array/budget';
import { SCALAR_SHAPE } from '../../core/array/shape';
import { counted, UserError } from '../../core/user-error';
import type { CodeFile } from '../runtime/code-file';
import { Frame } from '../runtime/frame';
import type { UserFunction } from '../runtime/host';
import type { Interpreter } from '../runtime/interpreter';
import { Unit } from '../runtime/unit';
import type { Block, Expression, FunctionDefinition, Lambda } from '../syntax/tree';
import { assignedNames } from '../syntax/walk';
import { cellArray } from '../values/construct';
import { describeValue, settled } from '../values/convert';
import { box, type Operand, unbox } from '../values/operand';
import { share } from '../values/sharing';
import { type Evaluate, type EvaluateMany, type Execute, NEXT } from './code';
import { compileDeclarations } from './declarations';
import { compileMany } from './expressions';
import { type Nestable, nestable, throughHandles } from './nested';
import type { ScalarSource } from './scalar-functions';
import { compileBlock } from './statements';

/** A compiled function of the user's, named or anonymous. */
export interface Procedure {
  readonly name: string;
  readonly parameters: readonly (string | null)[];
  readonly file?: CodeFile;
  /** A script runs in its caller's frame. */
  readonly isScript?: boolean;
  /** Makes the frame for a call, with the arguments in place. */
  enter(interpreter: Interpreter, operands: readonly Operand[], wanted: number, captured?: Closure['captured']): Frame;
  /** The statements of a named function. */
  readonly body?: Execute;
  readonly results: EvaluateMany;
  /** Absent where it cannot have a form for plain numbers. */
  readonly scalar?: ScalarSource;
}

export interface Closure {
  readonly procedure: Procedure;
  /** By slot, the values that the function's free names had when it was made. */
  readonly captured: readonly (Operand | undefined)[];
}

function procedure(name: string, parameters: readonly (string | null)[], unit: Unit, results: EvaluateMany): Procedure {
  const slots = parameters.map((parameter) => (parameter === null ? -1 : unit.slotOf(parameter)));
  const variadic = parameters.at(-1) === 'varargin';
  const fixed = slots.length - Number(variadic);
  const enter: Procedure['enter'] = (interpreter, operands, wanted, captured) => {
    if (operands.length > fixed && !variadic) {
      throw new UserError(`${name} takes ${counted(fixed, 'argument')}, but was given ${operands.length}.`);
    }
    const frame = new Frame(interpreter, unit, { name, parameters, given: operands.length, wanted }, captured?.slice());
    for (let k = Math.min(fixed, operands.length) - 1; k >= 0; k--)
      if (slots[k] >= 0) frame.borrow(slots[k], operands[k]);
    if (variadic) {
      const rest = operands.slice(fixed).map((operand) => share(settled(box(operand))));
      frame.write(slots[fixed], cellArray([Math.min(rest.length, 1), rest.length], rest));
    }
    return frame;
  };
  return { name, parameters, file: unit.file, enter, results };
}

export function compileFunction({ definition, source }: UserFunction, file?: CodeFile): Procedure {
  return compileDefinition(definition, new Unit(source, file), []).procedure;
}

/** `around` names the nested functions that the definitions around this one let it call. */
function compileDefinition(definition: FunctionDefinition, unit: Unit, around: readonly string[]): Nestable {
  const { parameters, results, nested } = definition;
  const functions = [...around, ...nested.map((inner) => inner.name)];
  const visible = functions.filter((name) => !parameters.includes(name) && !results.includes(name));
  const plain = compileBody(definition, compileBlock(throughHandles(definition.body, new Set(visible)), unit), unit);
  const inner = nested.map((each) => compileDefinition(each, new Unit(unit.source, unit.file), functions));
  return nestable(
    definition.declarations.length > 0 ? declared(plain, definition, unit) : plain,
    definition,
    unit,
    inner,
  );
}

/** The same function with its `arguments` blocks and default values in force. */
function declared(plain: Procedure, definition: FunctionDefinition, unit: Unit): Procedure {
  const { positionalParameters, sort, checkInputs, checkOutputs } = compileDeclarations(definition, unit);
  const { enter } = limited(procedure(plain.name, positionalParameters, unit, plain.results), definition);
  return {
    ...plain,
    scalar: undefined,
    enter(interpreter, operands, wanted) {
      const { positional, collected } = sort(operands);
      const frame = enter(interpreter, positional, wanted);
      for (const [name, value] of collected) frame.set(name, value);
      return frame;
    },
    body(frame) {
      checkInputs(frame);
      plain.body?.(frame);
      checkOutputs(frame);
      return NEXT;
    },
  };
}

/** Refuses a call that asks for more results than the function has. */
function limited(base: Procedure, { name, results }: FunctionDefinition): Procedure {
  const most = results.at(-1) === 'varargout' ? Infinity : results.length;
  const enter: Procedure['enter'] = (interpreter, operands, wanted) => {
    if (wanted <= most) return base.enter(interpreter, operands, wanted);
    throw new UserError(`${name} gives ${counted(most, 'result')}, but is asked for ${wanted}.`);
  };
  return { ...base, enter };
}

function scalarSource(
  unit: Unit,
  parameters: readonly (string | null)[],
  body: Block,
  result: Expression,
): ScalarSource | undefined {
  const isSimple = parameters.every(
    (name, k): name is string => name !== null && name !== 'varargin' && parameters.indexOf(name) === k,
  );
  return isSimple ? { unit, parameters, body, result, calls: 0 } : undefined;
}

function compileBody(definition: FunctionDefinition, body: Execute, unit: Unit): Procedure {
  const { name, results } = definition;
  const slots = results.map((result) => unit.slotOf(result));
  const variadic = results.at(-1) === 'varargout';
  const fixed = slots.length - Number(variadic);
  const collect: EvaluateMany = (frame, wanted) => {
    const values: Operand[] = [];
    const count = Math.max(wanted, 1);
    for (let k = 0; k < Math.min(count, fixed); k++) {
      const value = frame.read(slots[k]);
      if (value !== undefined) values.push(value);
      else if (wanted === 0) return values;
      else
        throw new UserError(
          `${name} ended without setting its result ${results[k]}.`,
          `Assign to ${results[k]} on every path through ${name}.`,
        );
    }
    const rest = variadic && count > fixed ? frame.get('varargout') : undefined;
    if (!rest) return values;
    if (rest.kind !== 'cell')
      throw new UserError(`varargout must be a cell array, but ${name} made it ${describeValue(rest)}.`);
    return [...values, ...rest.items.slice(0, count - fixed).map(unbox)];
  };
  const result: Expression = { type: 'name', name: results[0], start: definition.start, end: definition.start };
  const isSet =
    fixed > 0 && (definition.parameters.includes(results[0]) || assignedNames(definition.body).has(results[0]));
  const scalar = isSet ? scalarSource(unit, definition.parameters, definition.body, result) : undefined;
  return { ...limited(procedure(name, definition.parameters, unit, collect), definition), body, scalar };
}

/** `@(x) (f(x))` gives all the results of f. */
const ungrouped = (body: Expression): Expression => (body.type === 'group' ? ungrouped(body.inner) : body);

export function compileLambda(node: Lambda, outer: Unit): Evaluate {
  const unit = new Unit(outer.source, outer.file);
  const plain = procedure(
    outer.nameOf(node) ?? 'the anonymous function',
    node.parameters,
    unit,
    compileMany(ungrouped(node.body), unit),
  );
  const compiled = { ...plain, scalar: scalarSource(unit, node.parameters, [], node.body) };
  const sources = unit.names.map((name) => (node.parameters.includes(name) ? -1 : outer.slotOf(name)));
  const text = outer.textOf(node);
  return (frame) => {
    const captured = sources.map((slot) => {
      const value = slot < 0 ? undefined : frame.read(slot);
      return value === undefined ? undefined : share(value);
    });
    noteMemory(VALUE_BYTES, captured);
    const closure: Closure = { procedure: compiled, captured };
    return { kind: 'function', shape: SCALAR_SHAPE, text, closure };
  };
}
