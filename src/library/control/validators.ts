// The checks that an `arguments` block names in braces, and those that a function calls by itself.
import { elementCount, isVector, type Shape } from '../../core/array/shape';
import { UserError } from '../../core/user-error';
import type { Args } from '../../language/args';
import { type Builtin, builtin } from '../../language/builtin';
import { completions } from '../../language/suggest';
import { text } from '../../language/values/construct';
import { describeValue, isText, oneAsChars, textOf, toDoubles } from '../../language/values/convert';
import { className, isNumeric, type Value } from '../../language/values/value';
import { textsAt } from '../text/lines';

/** A test of argument 1. A bound, where it takes one, is at `bound`. */
type Test = (args: Args, bound: () => Value) => boolean;

function holdsForAll(args: Args, name: string, ...others: Value[]): boolean {
  const [answer] = args.session.call(name, [args.raw(0), ...others]);
  return toDoubles(answer, name).re.every(Boolean);
}

const asks =
  (...names: string[]): Test =>
  (args) =>
    names.some((name) => holdsForAll(args, name));
const compares =
  (name: string): Test =>
  (args, bound) =>
    holdsForAll(args, name, bound());
const shaped =
  (test: (shape: Shape) => boolean): Test =>
  (args) =>
    test(args.raw(0).shape);
const entries =
  (test: (x: number, k: number, all: Float64Array) => boolean): Test =>
  (args, bound) =>
    asks('isnumeric', 'islogical')(args, bound) &&
    asks('isreal')(args, bound) &&
    toDoubles(args.raw(0), args.functionName).re.every(test);

/** By the words of `validateattributes`: what the value must be, and the test. */
const ATTRIBUTES: Readonly<Record<string, readonly [string, Test]>> = {
  positive: ['positive', entries((x) => x > 0)],
  nonnegative: ['zero or positive', entries((x) => x >= 0)],
  negative: ['negative', entries((x) => x < 0)],
  nonpositive: ['zero or negative', entries((x) => x <= 0)],
  nonzero: ['nonzero', (args) => !toDoubles(args.session.call('not', [args.raw(0)])[0], 'not').re.some(Boolean)],
  integer: ['whole numbers', entries(Number.isInteger)],
  even: ['even', entries((x) => x % 2 === 0)],
  odd: ['odd', entries((x) => Math.abs(x % 2) === 1)],
  binary: ['0 or 1', entries((x) => x === 0 || x === 1)],
  increasing: ['increasing', entries((x, k, all) => k === 0 || x > all[k - 1])],
  decreasing: ['decreasing', entries((x, k, all) => k === 0 || x < all[k - 1])],
  nondecreasing: ['nondecreasing', entries((x, k, all) => k === 0 || x >= all[k - 1])],
  nonincreasing: ['nonincreasing', entries((x, k, all) => k === 0 || x <= all[k - 1])],
  finite: ['finite', asks('isfinite')],
  nonnan: ['free of NaN', (args) => holdsForAll(args, 'eq', args.raw(0))],
  real: ['real', asks('isreal')],
  nonsparse: ['full', (args) => !holdsForAll(args, 'issparse')],
  nonempty: ['not empty', shaped((shape) => elementCount(shape) > 0)],
  scalar: ['a single value', shaped((shape) => elementCount(shape) === 1)],
  vector: ['a vector', shaped(isVector)],
  row: ['a row', asks('isrow')],
  column: ['a column', asks('iscolumn')],
  '2d': ['a matrix', asks('ismatrix')],
  square: ['square', asks('issquare')],
  '>': ['greater than #', compares('gt')],
  '>=': ['at least #', compares('ge')],
  '<': ['less than #', compares('lt')],
  '<=': ['at most #', compares('le')],
  numel: ['# entries long', (args, bound) => elementCount(args.raw(0).shape) === toDoubles(bound(), 'numel').re[0]],
  nrows: ['# rows high', (args, bound) => args.raw(0).shape[0] === toDoubles(bound(), 'nrows').re[0]],
  ncols: ['# columns wide', (args, bound) => args.raw(0).shape[1] === toDoubles(bound(), 'ncols').re[0]],
  size: [
    'of size #',
    (args, bound) => {
      const [{ shape }, { re }] = [args.raw(0), toDoubles(bound(), 'size')];
      return shape.length <= re.length && re.every((size, d) => Number.isNaN(size) || size === (shape[d] ?? 1));
    },
  ],
};

function spelled(args: Args, value: Value): string {
  if (value.kind === 'cell') return value.items.map((item) => spelled(args, item)).join(', ');
  const isShort = isNumeric(value) && value.shape.length === 2 && value.re.length <= 12;
  const [written] = isShort ? args.session.call('mat2str', [value]) : [];
  return written && isText(written) ? textOf(written) : describeValue(value);
}

function demand(args: Args, [needed, test]: readonly [string, Test], bound: () => Value, name = args.name(0)): void {
  if (test(args, bound)) return;
  const subject = name === 'argument 1' ? 'The value' : name;
  const words = needed.replace('#', () => spelled(args, bound()));
  throw new UserError(
    `${subject} must be ${words}, but it is ${spelled(args, args.raw(0))}.`,
    undefined,
    `MATLAB:validators:${args.functionName}`,
  );
}

function validator(name: string, rule: readonly [string, Test], sample: string): Builtin {
  return builtin({
    forms: [`${name}(${rule[0].includes('#') ? 'A, B' : 'A'})`],
    summary: `For an arguments block: fails unless A is ${rule[0].replace('#', 'B')}.`,
    example: `${name}(${sample})`,
    seeAlso: ['validateattributes'],
    anyClass: true,
    call(args) {
      demand(args, rule, () => args.raw(1));
      return [];
    },
  });
}

const RULES: readonly (readonly [name: string, rule: readonly [string, Test], sample: string])[] = [
  ['Positive', ATTRIBUTES.positive, '2'],
  ['Nonnegative', ATTRIBUTES.nonnegative, '0'],
  ['Negative', ATTRIBUTES.negative, '-2'],
  ['Nonpositive', ATTRIBUTES.nonpositive, '0'],
  ['Nonzero', ATTRIBUTES.nonzero, '2'],
  ['Integer', ATTRIBUTES.integer, '2'],
  ['Finite', ATTRIBUTES.finite, '2'],
  ['NonNan', ATTRIBUTES.nonnan, '2'],
  ['Real', ATTRIBUTES.real, '2'],
  ['Nonsparse', ATTRIBUTES.nonsparse, '2'],
  ['Nonempty', ATTRIBUTES.nonempty, '2'],
  ['Vector', ATTRIBUTES.vector, '1:3'],
  ['Row', ATTRIBUTES.row, '1:3'],
  ['Column', ATTRIBUTES.column, '[1; 2]'],
  ['Matrix', ATTRIBUTES['2d'], 'eye(2)'],
  ['ScalarOrEmpty', ['a single value or empty', shaped((shape) => elementCount(shape) <= 1)], '[]'],
  ['Numeric', ['numeric', asks('isnumeric')], '2'],
  ['NumericOrLogical', ['numeric or logical', asks('isnumeric', 'islogical')], 'true'],
  ['Float', ['double or single', asks('isfloat')], '2'],
  ['Text', ['text', asks('ischar', 'iscellstr', 'isstring')], "{'a'}"],
  ['TextScalar', ['one text', (args) => isText(oneAsChars(args.raw(0)))], "'a'"],
  ['GreaterThan', ATTRIBUTES['>'], '2, 1'],
  ['GreaterThanOrEqual', ATTRIBUTES['>='], '2, 2'],
  ['LessThan', ATTRIBUTES['<'], '1, 2'],
  ['LessThanOrEqual', ATTRIBUTES['<='], '2, 2'],
  ['Member', ['among #', compares('ismember')], "'lu', {'lu', 'qr'}"],
  ['A', ['of class #', (args) => isOfClass(args, 1)], "2, 'double'"],
];

function isOfClass(args: Args, position: number): boolean {
  return textsAt(args, position).some((name) => holdsForAll(args, 'isa', text(name)));
}

const mustBeInRange = builtin({
  forms: ['mustBeInRange(A, low, high)', "mustBeInRange(A, low, high, 'exclusive')"],
  summary:
    "For an arguments block: fails unless A lies between the bounds. Also takes 'exclude-lower' and 'exclude-upper'.",
  example: 'mustBeInRange(0.5, 0, 1)',
  seeAlso: ['validateattributes'],
  call(args) {
    const [both, lower, upper] = ['exclusive', 'exclude-lower', 'exclude-upper'].map((flag) => args.takeFlag(flag));
    args.takeFlag('inclusive');
    demand(args, ATTRIBUTES[both || lower ? '>' : '>='], () => args.raw(1));
    demand(args, ATTRIBUTES[both || upper ? '<' : '<='], () => args.raw(2));
    return [];
  },
});

const validateattributes = builtin({
  forms: ['validateattributes(A, classes, attributes)', 'validateattributes(A, classes, attributes, caller, name)'],
  summary: "Fails unless A has one of the classes and all the attributes, such as 'positive', 'square' or '<=', 1.",
  example: "validateattributes(eye(2), {'numeric'}, {'square', '>=', 0})",
  seeAlso: ['assert', 'validatestring'],
  anyClass: true,
  call(args) {
    const attributes = args.value(2);
    if (attributes.kind !== 'cell') throw args.mismatch(2, 'a cell array of attributes');
    args.rest(3);
    const name = args.isText(4) ? args.text(4) : args.name(0);
    const classes = textsAt(args, 1);
    if (classes.length > 0 && !isOfClass(args, 1))
      throw new UserError(`${name} must be of class ${classes.join(' or ')}, but it is ${className(args.raw(0))}.`);
    for (let k = 0; k < attributes.items.length; k++) {
      const item = oneAsChars(attributes.items[k]);
      const word = isText(item) ? textOf(item).toLowerCase() : describeValue(item);
      if (!Object.hasOwn(ATTRIBUTES, word)) throw args.error(`has no attribute '${word}'.`);
      const bound = ATTRIBUTES[word][0].includes('#') ? attributes.items[++k] : item;
      if (!bound) throw args.error(`needs a value after '${word}'.`);
      demand(args, ATTRIBUTES[word], () => bound, name);
    }
    return [];
  },
});

const validatestring = builtin({
  forms: ['choice = validatestring(word, choices)'],
  summary: 'The choice that a word names or begins, whatever its case. Fails if there is none, or several.',
  example: "validatestring('ch', {'lu', 'chol', 'qr'})",
  seeAlso: ['validateattributes', 'strcmpi'],
  call(args) {
    const [word, choices] = [args.text(0), textsAt(args, 1)];
    args.rest(2);
    const found = completions(word, choices);
    if (found.length === 1) return [text(found[0])];
    throw new UserError(`'${word}' must name one of ${choices.map((choice) => `'${choice}'`).join(', ')}.`);
  },
});

export const validators: Readonly<Record<string, Builtin>> = {
  ...Object.fromEntries(RULES.map(([name, ...rest]) => [`mustBe${name}`, validator(`mustBe${name}`, ...rest)])),
  mustBeInRange,
  validateattributes,
  validatestring,
};
