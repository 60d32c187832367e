// `arguments` blocks and default parameters: sorting a call's arguments, and filling in and checking their values.
import { elementCount, isVector, type Shape, shapeText, sizeAlong } from '../../core/array/shape';
import { counted, UserError } from '../../core/user-error';
import type { Frame } from '../runtime/frame';
import { RunError } from '../runtime/run-error';
import type { Unit } from '../runtime/unit';
import { completions } from '../suggest';
import type { Declaration, Expression, FunctionDefinition } from '../syntax/tree';
import { cellArray, struct } from '../values/construct';
import { describeValue, isText, oneAsChars, settled, textOf } from '../values/convert';
import { box, type Operand, unbox } from '../values/operand';
import { share } from '../values/sharing';
import { className, type Value } from '../values/value';
import { compileExpression, compileMany } from './expressions';

/** The classes that another value is converted to. For any other, the value must have it already. */
const CONVERTIBLE = /^(double|single|u?int(8|16|32)|logical|char|string|sym)$/;

/** A call's arguments: those that go by position, and the parameters that collect the others. */
interface Sorted {
  readonly positional: readonly Operand[];
  readonly collected: ReadonlyMap<string, Value>;
}

export interface Declarations {
  readonly positionalParameters: readonly (string | null)[];
  sort(operands: readonly Operand[]): Sorted;
  /** Gives parameters their defaults, and converts and checks them. */
  checkInputs(frame: Frame): void;
  checkOutputs(frame: Frame): void;
}

function wordIn(operand: Operand): string | undefined {
  const value = oneAsChars(box(operand));
  return isText(value) ? textOf(value) : undefined;
}

function sorter({
  name,
  parameters,
  declarations,
}: FunctionDefinition): Pick<Declarations, 'sort' | 'positionalParameters'> {
  const options = declarations.filter(({ field }) => field !== undefined);
  const fields = options.map(({ field }) => field as string);
  const repeating = declarations.filter((each) => each.role === 'repeating' && each.name !== 'varargin');
  const apart = new Set([...options, ...repeating].map((each) => each.name));
  const plain = parameters.filter((parameter) => parameter === null || !apart.has(parameter));
  const optional = (parameter: string | null): boolean =>
    parameter === 'varargin' || declarations.some((each) => each.name === parameter && each.defaultValue);
  const required = plain.filter((parameter) => !optional(parameter)).length;
  const most = repeating.length > 0 || plain.includes('varargin') ? Infinity : plain.length;
  const namesOption = (operand: Operand): boolean => completions(wordIn(operand) ?? '', fields).length === 1;

  const sort: Declarations['sort'] = (operands) => {
    let split = fields.length > 0 ? required : operands.length;
    while (split < Math.min(operands.length, most) && !(split + 1 < operands.length && namesOption(operands[split])))
      split++;
    const given = new Map<string, Value>();
    for (let k = split; k < operands.length; k += 2) {
      const word = wordIn(operands[k]);
      const [field, rival] = completions(word ?? '', fields);
      if (!field || rival) {
        const fault = word ? `has no option '${word}'` : `needs the name of an option as argument ${k + 1}`;
        throw new UserError(`${name} ${fault}.`, `Choose from ${fields.map((each) => `'${each}'`).join(', ')}.`);
      }
      if (k + 1 === operands.length) throw new UserError(`${name} needs a value after '${word}'.`);
      given.set(field, share(box(operands[k + 1])));
    }
    const collected = new Map<string, Value>();
    for (const owner of new Set(options.map((option) => option.name)))
      collected.set(owner, struct([...given].filter(([field]) => options[fields.indexOf(field)].name === owner)));
    if (repeating.length === 0) return { positional: operands.slice(0, split), collected };
    const rest = operands.slice(plain.length, split).map((operand) => share(settled(box(operand))));
    if (rest.length % repeating.length !== 0)
      throw new UserError(`${name} takes its repeated arguments in groups of ${repeating.length}.`);
    for (const [k, each] of repeating.entries()) {
      const items = rest.filter((_, at) => at % repeating.length === k);
      collected.set(each.name, cellArray([1, items.length], items));
    }
    return { positional: operands.slice(0, plain.length), collected };
  };
  return { sort, positionalParameters: plain };
}

/** The shape in which a value meets the declared sizes: its own, a vector's other orientation, or a scalar's spread. */
function fittingShape(shape: Shape, sizes: NonNullable<Declaration['sizes']>): Shape | undefined {
  const fits = (tried: Shape): boolean =>
    tried.length <= Math.max(sizes.length, 2) &&
    sizes.every((size, d) => (size ?? sizeAlong(tried, d)) === sizeAlong(tried, d));
  const filled = (free: number): Shape => sizes.map((size) => size ?? free);
  if (fits(shape)) return shape;
  if (elementCount(shape) === 1) return filled(1);
  if (isVector(shape) && fits([shape[1], shape[0]])) return [shape[1], shape[0]];
  return shape.every((size) => size === 0) && sizes.includes(undefined) ? filled(0) : undefined;
}

/** `mustBePositive` stands for `mustBePositive(subject)`. */
function asCall(validator: Expression, subject: Expression): Expression {
  if (validator.type !== 'name') return validator;
  const { start, end } = validator;
  return { type: 'access', base: validator, steps: [{ type: 'paren', args: [subject], start, end }], start, end };
}

function compileCheck(declaration: Declaration, owner: string, unit: Unit): (frame: Frame) => void {
  const { role, name, field, subject, sizes, className: wanted, defaultValue } = declaration;
  const [slot, site, label] = [unit.slotOf(name), unit.site(subject), unit.textOf(subject)];
  const fallback = defaultValue && compileExpression(defaultValue, unit);
  const validators = declaration.validators.map((validator) => compileMany(asCall(validator, subject), unit));
  const refusal = (needed: string, value: Value): UserError =>
    new UserError(`${owner} needs ${label} to be ${needed}, but it is ${describeValue(value)}.`);

  const converted = ({ interpreter }: Frame, given: Value): Value => {
    const call = (entry: string, ...values: Operand[]): Value =>
      box(interpreter.callLibrary(entry, values, 1, site)[0]);
    let value = given;
    if (wanted && className(value) !== wanted) {
      const isHolder =
        value.kind === 'function' || value.kind === 'struct' || (value.kind === 'cell' && wanted !== 'string');
      if (!CONVERTIBLE.test(wanted) || isHolder) throw refusal(`of class ${wanted}`, value);
      value = call(wanted, value);
    }
    const shape = sizes ? fittingShape(value.shape, sizes) : value.shape;
    if (!shape) throw refusal(`${sizes?.map((size) => size ?? ':').join('×')} in size`, value);
    if (shapeText(shape) === shapeText(value.shape)) return value;
    return call(elementCount(value.shape) === 1 ? 'repmat' : 'reshape', value, ...shape);
  };

  const store = (frame: Frame, value: Value): void => {
    const holder = field === undefined ? undefined : frame.get(name);
    if (holder?.kind !== 'struct') frame.write(slot, unbox(share(value)));
    else frame.write(slot, { ...holder, fields: new Map(holder.fields).set(field as string, [share(value)]) });
  };

  const check = (frame: Frame, given: Value): Value => {
    const value = converted(frame, given);
    store(frame, value);
    try {
      for (const validator of validators) validator(frame, 0);
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      throw new UserError(
        `${owner} cannot take this ${label}: ${error.fault.message}`,
        undefined,
        error.fault.identifier,
      );
    }
    return value;
  };

  return (frame) => {
    const held = frame.get(name);
    if (role === 'repeating' && held?.kind === 'cell') {
      store(
        frame,
        cellArray(
          held.shape,
          held.items.map((item) => check(frame, item)),
        ),
      );
      return;
    }
    const given = field !== undefined && held?.kind === 'struct' ? held.fields.get(field)?.[0] : held;
    const value = given ?? (fallback && box(fallback(frame)));
    if (value) check(frame, value);
    else if (role === 'input' && field === undefined) {
      const count = counted(frame.call?.given ?? 0, 'argument');
      throw new UserError(`${owner} needs its argument ${name}, but was given ${count}.`);
    }
  };
}

export function compileDeclarations(definition: FunctionDefinition, unit: Unit): Declarations {
  const [checkInputs, checkOutputs] = [false, true].map((outputs) => {
    const checks = definition.declarations
      .filter(({ role }) => (role === 'output') === outputs)
      .map((declaration) => compileCheck(declaration, definition.name, unit));
    return (frame: Frame): void => {
      for (const check of checks) check(frame);
    };
  });
  return { ...sorter(definition), checkInputs, checkOutputs };
}
