import { elementCount } from '../../core/array/shape';
import { forgetTemporaries, markTemporaries } from '../../core/array/temporaries';
import type { Frame } from '../runtime/frame';
import { failure, RunError } from '../runtime/run-error';
import type { Unit } from '../runtime/unit';
import { LAST_ERROR } from '../runtime/warnings';
import type { Block, Expression, Statement, Switch, Try } from '../syntax/tree';
import { text } from '../values/construct';
import { asChars, describeValue, isText, settled, textOf } from '../values/convert';
import { isEncoded } from '../values/encoded';
import { errorValue } from '../values/exception';
import { box } from '../values/operand';
import { share } from '../values/sharing';
import { isNumeric, type Value } from '../values/value';
import { compileAssign, compileAssignMany, show } from './assignments';
import { BREAK, CONTINUE, type Execute, type Flow, NEXT, RETURN, sweeping } from './code';
import { compileCondition } from './conditions';
import { compileExpression, compileMany } from './expressions';
import { compileFor, compileWhile } from './loops';

/** Gives a `Flow`, or minus the number of instructions to skip. */
type Instruction = (frame: Frame) => number;

/** An `if` becomes jumps and not nested calls, which leaves more of a worker's small stack to recursion. */
function emit(block: Block, unit: Unit, code: Instruction[]): Instruction[] {
  for (const node of block) {
    if (node.type !== 'if') {
      code.push(compileStatement(node, unit));
      continue;
    }
    const exits = node.branches.map(({ condition, body }) => {
      const test = compileCondition(condition, unit);
      const start = code.push(() => NEXT);
      const exit = emit(body, unit, code).push(() => NEXT);
      code[start - 1] = (frame) => (test(frame) ? NEXT : start - exit);
      return exit;
    });
    const end = emit(node.otherwise, unit, code).length;
    for (const exit of exits) code[exit - 1] = () => exit - end;
  }
  return code;
}

export function compileBlock(block: Block, unit: Unit): Execute {
  const code = emit(block, unit, []);
  if (code.length === 1) return code[0] as Execute;
  return (frame) => {
    for (let k = 0; k < code.length; k++) {
      const flow = code[k](frame);
      if (flow > NEXT) return flow as Flow;
      k -= flow;
    }
    return NEXT;
  };
}

export function compileStatement(node: Statement, unit: Unit): Execute {
  switch (node.type) {
    case 'expression':
      return sweeping(compileBare(node.value, node.shows, unit));
    case 'assign':
      return compileAssign(node, unit);
    case 'assignMany':
      return sweeping(compileAssignMany(node, unit));
    case 'if':
      return compileBlock([node], unit);
    case 'for':
      return sweeping(compileFor(node, unit));
    case 'while':
      return compileWhile(node, unit);
    case 'switch':
      return sweeping(compileSwitch(node, unit));
    case 'try':
      return compileTry(node, unit);
    case 'break':
      return () => BREAK;
    case 'continue':
      return () => CONTINUE;
    case 'return':
      return () => RETURN;
    case 'global':
    case 'persistent': {
      const slots = node.names.map(({ name }) => unit.slotOf(name));
      const firstValues = node.firstValues.map((value) => value && compileExpression(value, unit));
      return (frame) => {
        if (node.type === 'persistent' && !frame.call)
          throw failure(unit.site(node), 'persistent works only inside a function.');
        for (const [k, slot] of slots.entries()) frame.declare(slot, node.type, firstValues[k]);
        return NEXT;
      };
    }
  }
}

/** An expression by itself: its value becomes `ans`, unless it is just a variable. */
function compileBare(node: Expression, shows: boolean, unit: Unit): Execute {
  const evaluate = compileMany(node, unit);
  const ans = unit.slotOf('ans');
  return (frame) => {
    const variable = node.type === 'name' && frame.read(unit.slotOf(node.name)) !== undefined ? node.name : undefined;
    for (const value of evaluate(frame, 0)) {
      if (!variable) frame.write(ans, share(value));
      if (shows) show(frame, value, variable ?? 'ans', node);
    }
    return NEXT;
  };
}

/** A sparse or exact scalar counts by its value, and a string or category by its text. */
function asPlain(value: Value): Value {
  if (value.kind !== 'special' || elementCount(value.shape) !== 1) return asChars(value);
  return isEncoded(value) ? text(value.exactTextAt(0) ?? '') : value.expand('switch');
}

function matches(subject: Value, option: Value): boolean {
  if (option.kind === 'cell') return option.items.some((item) => matches(subject, asPlain(settled(item))));
  if (!isNumeric(subject) || !isNumeric(option)) return false;
  if (isText(subject) || isText(option)) return isText(subject) && isText(option) && textOf(subject) === textOf(option);
  if (option.re.length !== subject.re.length) return false;
  return subject.re.every((x, k) => x === option.re[k] && subject.im?.[k] === option.im?.[k]);
}

function compileSwitch(node: Switch, unit: Unit): Execute {
  const evaluate = compileExpression(node.subject, unit);
  const options = node.cases.map(({ match }) => compileExpression(match, unit));
  const bodies = [...node.cases.map(({ body }) => body), node.otherwise].map((body) => compileBlock(body, unit));
  return (frame) => {
    const subject = asPlain(box(evaluate(frame)));
    if (!isText(subject) && !(isNumeric(subject) && subject.re.length <= 1)) {
      throw failure(
        unit.site(node.subject),
        `switch needs one number or text, but was given ${describeValue(subject)}.`,
      );
    }
    let k = 0;
    while (k < options.length && !matches(subject, asPlain(box(options[k](frame))))) k++;
    return bodies[k](frame);
  };
}

function compileTry(node: Try, unit: Unit): Execute {
  const [body, handler] = [compileBlock(node.body, unit), compileBlock(node.handler, unit)];
  const slot = node.variable && unit.slotOf(node.variable.name);
  return (frame) => {
    const mark = markTemporaries();
    let flow: Flow;
    try {
      flow = body(frame);
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      forgetTemporaries(mark);
      const { message, identifier } = error.fault;
      frame.interpreter.host.set(LAST_ERROR, { message, identifier });
      if (slot !== undefined) frame.write(slot, errorValue(error.fault));
      flow = handler(frame);
      if (node.cleansUp) throw error;
      return flow;
    }
    const after = node.cleansUp ? handler(frame) : NEXT;
    return after === NEXT ? flow : after;
  };
}
