import { holding } from '../../core/array/budget';
import { counted } from '../../core/user-error';
import { callWithWords } from '../bare-words';
import type { Selector } from '../indexing/subscripts';
import type { Frame } from '../runtime/frame';
import { failure, located } from '../runtime/run-error';
import type { Site, Unit } from '../runtime/unit';
import type { Span } from '../syntax/span';
import type { Access, Expression, Step } from '../syntax/tree';
import { descendants } from '../syntax/walk';
import { describeValue, isText, oneAsChars, textOf } from '../values/convert';
import { box, type Operand, unbox } from '../values/operand';
import { isNumeric } from '../values/value';
import type { EvaluateMany } from './code';
import { compileExpression, compileMany } from './expressions';
import { readStep } from './properties';

/** In a longer list, the values so far count against the notebook's memory while the next is made. */
const FEW_PARTS = 4;

/** Evaluates arguments or list entries. With a `target`, `end` in them refers to it. */
type EvaluateList = (frame: Frame, target?: Operand) => Operand[];

export function mayBeList(node: Expression): boolean {
  return node.type === 'access' && node.steps[node.steps.length - 1].type !== 'paren';
}

export function mentionsEnd(nodes: readonly Expression[]): boolean {
  for (const node of descendants(nodes)) if (node.type === 'end') return true;
  return false;
}

function append(values: Operand[], more: Operand | readonly Operand[]): void {
  if (Array.isArray(more)) for (const value of more) values.push(value);
  else values.push(more as Operand);
}

export function compileList(nodes: readonly Expression[], unit: Unit): EvaluateList {
  const parts = nodes.map((node) => (mayBeList(node) ? compileMany(node, unit) : compileExpression(node, unit)));
  const usesEnd = mentionsEnd(nodes);
  const fill = (values: Operand[], frame: Frame, target: Operand | undefined): Operand[] => {
    const outer = frame.end;
    try {
      for (let k = 0; k < parts.length; k++) {
        if (usesEnd && target !== undefined) {
          frame.end = { target, position: values.length, count: values.length + parts.length - k };
        }
        append(values, parts[k](frame, 1));
      }
    } finally {
      frame.end = outer;
    }
    return values;
  };
  if (parts.length <= FEW_PARTS) return (frame, target) => fill([], frame, target);
  return (frame, target) => {
    const values: Operand[] = [];
    return holding(values, () => fill(values, frame, target));
  };
}

interface CompiledStep {
  readonly type: Step['type'];
  /** The code before this step, for messages. */
  readonly subject: string;
  readonly site: Site;
  readonly usesEnd: boolean;
  selector(frame: Frame, target?: Operand): Selector;
}

export function compileSteps(base: Span, steps: readonly Step[], unit: Unit): CompiledStep[] {
  return steps.map((step, k) => {
    const args = 'args' in step ? step.args : [];
    const common = {
      type: step.type,
      subject: subjectOf({ start: base.start, end: (steps[k - 1] ?? base).end }, unit),
      site: unit.site({ start: base.start, end: step.end }, args.some(mayBeList) && args.length > 1 ? [] : args),
      usesEnd: mentionsEnd(args),
    };
    if (step.type === 'field') return { ...common, selector: () => step };
    if (step.type !== 'dynamic') {
      const indices = compileList(step.args, unit);
      return { ...common, selector: (frame, target) => ({ type: step.type, indices: indices(frame, target) }) };
    }
    const evaluate = compileExpression(step.name, unit);
    const selector = (frame: Frame): Selector => {
      const name = oneAsChars(box(evaluate(frame)));
      if (isText(name)) return { type: 'field', name: textOf(name) };
      throw failure(common.site, `A field's name must be text, but it is ${describeValue(name)}.`);
    };
    return { ...common, selector };
  });
}

function indicesOf(selector: Selector): readonly Operand[] {
  return selector.type === 'field' ? [] : selector.indices;
}

/** What a message calls the code before a step. */
export function subjectOf(span: Span, unit: Unit): string {
  return unit.nameOf(span) ?? 'the array';
}

function applyStep(frame: Frame, step: CompiledStep, operand: Operand, wanted: number): readonly Operand[] {
  const value = box(operand);
  if (value.kind === 'function' && step.type === 'paren') {
    return frame.interpreter.invoke(value, indicesOf(step.selector(frame)), wanted, step.site);
  }
  const selector = step.selector(frame, value);
  try {
    return readStep(frame, step.site, value, selector, step.subject).map((item) =>
      typeof item === 'object' ? unbox(item) : item,
    );
  } catch (error) {
    throw located(error, step.site);
  }
}

/** `name word word`. The user's own function may do with its words as it likes. */
function callCommand(frame: Frame, name: string, words: readonly Operand[], site: Site): readonly Operand[] {
  const call = (): readonly Operand[] => frame.interpreter.callNamed(name, words, 0, site);
  const isVariable = (word: string): boolean => frame.read(frame.unit.slotOf(word)) !== undefined;
  const callee = frame.interpreter.resolve(name);
  if (!callee || 'enter' in callee) return call();
  try {
    return callWithWords(name, words.map(box).filter(isNumeric), isVariable, call);
  } catch (error) {
    throw located(error, site);
  }
}

/** `containers.Map` is one name, unless there is a variable `containers`. */
export function compileAccess(node: Access, unit: Unit): EvaluateMany {
  const {
    base,
    steps: [field, ...steps],
  } = node;
  const plain = compileChain(node, unit);
  if (base.type !== 'name' || base.name !== 'containers' || field?.type !== 'field') return plain;
  const whole = { ...base, name: `${base.name}.${field.name}`, end: field.end };
  const [qualified, slot] = [compileChain({ ...node, base: whole, steps }, unit), unit.slotOf(base.name)];
  return (frame, wanted) => (frame.read(slot) === undefined ? qualified : plain)(frame, wanted);
}

/** The function that a step names, where the value takes it after a dot. */
function methodOf(operand: Operand, step: Step): string | undefined {
  if (step.type !== 'field' || typeof operand !== 'object' || operand.kind !== 'special') return undefined;
  return operand.methods?.has(step.name) ? step.name : undefined;
}

function compileChain(node: Access, unit: Unit): EvaluateMany {
  const { base } = node;
  const steps = compileSteps(base, node.steps, unit);
  const name = base.type === 'name' ? base.name : undefined;
  const slot = name === undefined ? -1 : unit.slotOf(name);
  const evaluateBase = name === undefined ? compileExpression(base, unit) : undefined;
  const call = steps[0]?.type === 'paren' ? steps[0] : undefined;
  const callSite = call?.site ?? unit.site(base);
  return (frame, wanted) => {
    const start = evaluateBase ? evaluateBase(frame) : frame.read(slot);
    let values: readonly Operand[];
    let k = 0;
    if (start === undefined) {
      k = call ? 1 : 0;
      const args = call ? indicesOf(call.selector(frame)) : [];
      values = node.command
        ? callCommand(frame, name as string, args, callSite)
        : frame.interpreter.callNamed(name as string, args, k === steps.length ? wanted : 1, callSite);
    } else if (node.command) {
      throw failure(
        callSite,
        `${name} is a variable, so an operator must follow it.`,
        `To multiply, put * after ${name}.`,
      );
    } else values = [start];
    for (; k < steps.length; k++) {
      const step = steps[k];
      if (values.length !== 1) {
        throw failure(
          step.site,
          `${step.subject} gives ${counted(values.length, 'value')}, so it cannot be indexed further.`,
          'Pick one element first.',
        );
      }
      const method = methodOf(values[0], node.steps[k]);
      const args = method && steps[k + 1]?.type === 'paren' ? indicesOf(steps[++k].selector(frame)) : [];
      const count = k === steps.length - 1 ? wanted : 1;
      values = method
        ? frame.interpreter.callLibrary(method, [values[0], ...args], count, {
            ...step.site,
            argumentNames: [step.subject],
          })
        : applyStep(frame, step, values[0], count);
    }
    return values;
  };
}
