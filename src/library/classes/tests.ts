import { type Builtin, builtin } from '../../language/builtin';
import { text, truth } from '../../language/values/construct';
import { Range } from '../../language/values/range';
import { className, hasClass, isNumeric, type Value } from '../../language/values/value';
import { realValued, type UnaryRule, unary } from '../elementwise/mechanism';

function entryTest(test: (x: number) => boolean, needsBothParts: boolean): UnaryRule {
  return {
    real: (x) => (test(x) ? 1 : 0),
    complex: realValued((re, im) => Number(needsBothParts ? test(re) && test(im) : test(re) || test(im))),
    logical: true,
  };
}

export const isnan = unary('isnan', 'True for each entry that is NaN.', '[1 NaN Inf]', entryTest(Number.isNaN, false), [
  'isfinite',
  'ismissing',
]);
export const isinf = unary(
  'isinf',
  'True for each entry that is Inf or -Inf.',
  '[1 NaN Inf]',
  entryTest((x) => Math.abs(x) === Infinity, false),
  ['isfinite', 'isnan'],
);
export const isfinite = unary(
  'isfinite',
  'True for each entry that is neither infinite nor NaN.',
  '[1 NaN Inf]',
  entryTest(Number.isFinite, true),
  ['isinf', 'isnan'],
);

function valueTest(name: string, summary: string, sample: string, test: (value: Value) => boolean): Builtin {
  return builtin({
    forms: [`tf = ${name}(A)`],
    summary,
    example: `${name}(${sample})`,
    seeAlso: ['class', 'isa'],
    lazy: true,
    call: (args) => [truth(test(args.raw(0)))],
  });
}

const ofClass =
  (name: string) =>
  (value: Value): boolean =>
    hasClass(value, name);

function isReal(value: Value): boolean {
  if (value.kind !== 'special') return isNumeric(value) && !value.im;
  if (value instanceof Range || value.className === 'logical') return true;
  return ['double', 'sym'].includes(value.className) && !value.expand('isreal').im;
}

export const isreal = valueTest('isreal', 'True for an array with no imaginary part.', 'sqrt(-1)', isReal);
export const iscomplex = valueTest(
  'iscomplex',
  'True for an array with an imaginary part.',
  'sqrt(-1)',
  (value) => className(value) === 'double' && !isReal(value),
);
export const isnumeric = valueTest(
  'isnumeric',
  'True for numbers; false for logical values and text.',
  'pi',
  ofClass('numeric'),
);
export const isfloat = valueTest('isfloat', 'True for doubles and singles.', 'pi', ofClass('float'));
export const isinteger = valueTest(
  'isinteger',
  'True for the integer classes, such as int32. To test for whole numbers write A == round(A).',
  'int8(3)',
  ofClass('integer'),
);
export const islogical = valueTest(
  'islogical',
  'True for an array of true and false.',
  '[1 2] > 1',
  ofClass('logical'),
);
export const ischar = valueTest('ischar', 'True for text.', "'abc'", ofClass('char'));
export const isstring = valueTest(
  'isstring',
  'True for a string array; false for characters.',
  "string('abc')",
  ofClass('string'),
);
export const iscell = valueTest('iscell', 'True for a cell array.', '{1, 2}', ofClass('cell'));
export const iscellstr = valueTest(
  'iscellstr',
  'True for a cell array that holds only text.',
  "{'a', 'b'}",
  (value) => value.kind === 'cell' && value.items.every(ofClass('char')),
);
export const isstruct = valueTest('isstruct', 'True for a struct.', "struct('a', 1)", ofClass('struct'));
export const is_function_handle = valueTest(
  'is_function_handle',
  'True for a function handle.',
  '@sin',
  ofClass('function_handle'),
);

export const isa = builtin({
  forms: ['tf = isa(A, name)'],
  summary: "True if a value has the named class. 'numeric', 'float' and 'integer' stand for several.",
  example: "isa(@sin, 'function_handle')",
  seeAlso: ['class'],
  lazy: true,
  call: (args) => [truth(hasClass(args.raw(0), args.text(1)))],
});

const classOf = builtin({
  forms: ['name = class(A)'],
  summary: 'The kind of a value: double, logical, char, string, cell, struct, table, function_handle, sym and so on.',
  example: 'class([1 2] > 1)',
  seeAlso: ['isa', 'isnumeric'],
  lazy: true,
  call: (args) => [text(className(args.raw(0)))],
});

export { classOf as class };
