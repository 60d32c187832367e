import { holding } from '../../core/array/budget';
import { dense, zeros } from '../../core/array/dense';
import { tiled } from '../../core/array/move';
import { checkedNewItems, elementCount, type Shape, sameShape, sizeAlong } from '../../core/array/shape';
import { checkpoint } from '../../core/interrupt';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { RunError } from '../../language/runtime/run-error';
import { cellArray, namedHandle, numeric, scalar, struct, text } from '../../language/values/construct';
import { describeValue, settled } from '../../language/values/convert';
import { rearranged } from '../../language/values/rearrange';
import { isNumeric, type NumericKind, type Value } from '../../language/values/value';
import { commonShape } from '../elementwise/mechanism';
import { elementAt, oneStructAt } from './contents';

/** Gathers one result of each call. */
interface Collector {
  readonly items?: readonly Value[];
  add(value: Value, k: number): void;
  finish(): Value;
}

function inCells(shape: Shape): Collector {
  checkedNewItems(shape);
  const items: Value[] = [];
  return { items, add: (value) => items.push(value), finish: () => cellArray(shape, items) };
}

function inArray(args: Args, shape: Shape): Collector {
  const { re } = zeros(shape);
  let im: Float64Array | undefined;
  let kind: NumericKind | undefined;
  /** Structs and exact numbers, which are joined at the end. */
  const others = new Map<number, Value>();
  return {
    add(result, k) {
      const value = settled(result);
      if (elementCount(value.shape) !== 1 || value.kind === 'cell' || value.kind === 'function') {
        throw args.error(
          `needs one number from each call, but call ${k + 1} gave ${describeValue(value)}.`,
          "Add 'UniformOutput', false to collect the results in a cell array.",
        );
      }
      if (!isNumeric(value)) {
        others.set(k, value);
        return;
      }
      kind = kind === undefined || kind === value.kind ? value.kind : 'double';
      re[k] = value.re[0];
      if (!value.im) return;
      im ??= new Float64Array(re.length);
      im[k] = value.im[0];
    },
    finish() {
      const numbers = numeric(dense(shape, re, im), kind);
      if (others.size === 0) return numbers;
      const row = args.session.call(
        'horzcat',
        Array.from(re, (_, k) => others.get(k) ?? elementAt(numbers, k)),
      );
      return args.session.call('reshape', [...row, ...shape.map((size) => scalar(size))])[0];
    },
  };
}

const OLD_NAMES: Readonly<Record<string, string>> = { prodofsize: 'numel', isclass: 'isa' };

/** Takes the options off the arguments, and gives the function that makes the calls and gathers their results. */
function mapper(
  args: Args,
  wanted: number,
): { uniform: boolean; map: (shape: Shape, inputs: (k: number) => Value[]) => Value[] } {
  // Here a word that is cut short would pass for one more array to map over, so each spelling is looked for.
  const spellings = Array.from('niformOutput', (_, k) => 'UniformOutput'.slice(0, k + 2));
  const uniform = spellings.every((name) => args.takeOption(name, (at) => args.number(at)) !== 0);
  const handler = args.takeOption('ErrorHandler', (at) => args.handle(at));
  const f =
    args.isText(0) && Object.hasOwn(OLD_NAMES, args.text(0)) ? namedHandle(OLD_NAMES[args.text(0)]) : args.handle(0);
  const attempt = (values: Value[], k: number): Value[] => {
    try {
      return args.session.invoke(f, values, wanted);
    } catch (error) {
      if (!handler || !(error instanceof RunError)) throw error;
      const fault = struct([
        ['message', text(error.message)],
        ['identifier', text(error.fault.identifier)],
        ['index', scalar(k + 1)],
      ]);
      return args.session.invoke(handler, [fault, ...values], wanted);
    }
  };
  const map = (shape: Shape, inputs: (k: number) => Value[]): Value[] => {
    const collectors = Array.from({ length: Math.max(wanted, 1) }, () =>
      uniform ? inArray(args, shape) : inCells(shape),
    );
    let silent = false;
    holding(collectors, () => {
      for (let k = 0, count = elementCount(shape); k < count; k++) {
        if ((k & 1023) === 0) checkpoint();
        const results = attempt(inputs(k), k);
        if (results.length === 0) silent = true;
        else for (let n = 0; n < collectors.length; n++) collectors[n].add(results[n], k);
      }
    });
    return silent ? [] : collectors.map((collector) => collector.finish());
  };
  return { uniform, map };
}

/** The arguments after the function, which must have one shape. */
function sources(args: Args): Value[] {
  const { shape } = args.peek(1);
  const values = args.rest(1);
  const misfit = values.findIndex((value) => !sameShape(value.shape, shape));
  if (misfit < 0) return values;
  throw args.error(`needs arrays of one size, but was given ${args.describe(1)} and ${args.describe(misfit + 1)}.`);
}

export const arrayfun = builtin({
  forms: ['B = arrayfun(f, A, …)', "c = arrayfun(f, A, …, 'UniformOutput', false)", '[B1, B2, …] = arrayfun(…)'],
  summary: 'Calls a function on each entry, and gathers the results in an array of the same size.',
  example: 'arrayfun(@(n) sum(1:n), 1:5)',
  seeAlso: ['cellfun', 'bsxfun'],
  anyClass: true,
  call(args, wanted) {
    const { map } = mapper(args, wanted);
    const arrays = sources(args);
    return map(arrays[0].shape, (k) => arrays.map((array) => elementAt(array, k)));
  },
});

export const cellfun = builtin({
  forms: ['B = cellfun(f, c, …)', "d = cellfun(f, c, …, 'UniformOutput', false)", '[B1, B2, …] = cellfun(…)'],
  summary: 'Calls a function on what each cell holds, and gathers the results in an array of the same size.',
  example: "cellfun(@numel, {'one', [1 2], []})",
  seeAlso: ['arrayfun', 'structfun', 'cell2mat'],
  call(args, wanted) {
    const { map } = mapper(args, wanted);
    const extra = args.isText(0) && /^(size|isclass)$/.test(args.text(0)) ? args.rest(2) : undefined;
    const lists = (extra ? [args.value(1)] : sources(args)).map((value, k) => {
      if (value.kind === 'cell') return value;
      throw args.mismatch(k + 1, 'a cell array', 'For an ordinary array use arrayfun.');
    });
    return map(lists[0].shape, (k) => [...lists.map(({ items }) => items[k]), ...(extra ?? [])]);
  },
});

export const structfun = builtin({
  forms: ['v = structfun(f, s)', "t = structfun(f, s, 'UniformOutput', false)"],
  summary: 'Calls a function on each field of a struct, giving a column or a struct of the results.',
  example: "structfun(@sum, struct('a', [1 2], 'b', [3 4]))",
  seeAlso: ['cellfun', 'fieldnames'],
  call(args, wanted) {
    const { uniform, map } = mapper(args, wanted);
    const fields = Array.from(oneStructAt(args, 1));
    return map([fields.length, 1], (k) => [fields[k][1]]).map((result) =>
      !uniform && result.kind === 'cell' ? struct(fields.map(([name], k) => [name, result.items[k]])) : result,
    );
  },
});

/** Functions that stretch their arguments themselves. */
const STRETCHING = /^(plus|minus|times|[rl]divide|power|eq|ne|[lg][te]|and|or|xor|min|max|mod|rem|atan2|hypot)$/;

export const bsxfun = builtin({
  forms: ['C = bsxfun(f, A, B)'],
  summary: 'Applies an entry-by-entry function after stretching sizes of 1, as the operators do by themselves.',
  example: 'bsxfun(@minus, [1 2; 3 4], [1 2])',
  seeAlso: ['arrayfun', 'repmat'],
  anyClass: true,
  call(args) {
    const f = args.handle(0);
    const shape = commonShape(args, 1, 2);
    const operands = [args.value(1), args.value(2)];
    if (STRETCHING.test(f.name ?? '')) return args.session.invoke(f, operands, 1);
    const copies = (operand: Value): Shape => shape.map((size, d) => (sizeAlong(operand.shape, d) === 1 ? size : 1));
    const stretched = operands.map((operand) =>
      rearranged(operand, 'bsxfun', (array) => tiled(array, copies(operand))),
    );
    const [result] = args.session.invoke(f, stretched, 1);
    if (sameShape(result.shape, shape)) return [result];
    throw args.error(`needs a function that works entry by entry, but ${f.text} gave ${describeValue(result)}.`);
  },
});
