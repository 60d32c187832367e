import { dense } from '../../core/array/dense';
import type { Args } from '../../language/args';
import { builtin, ENTRYWISE_OF_ONE } from '../../language/builtin';
import { complexNumeric, numeric, text } from '../../language/values/construct';
import { toNumeric } from '../../language/values/convert';
import { className, type Numeric, type Value } from '../../language/values/value';
import { NUMBER_CLASSES } from '../arrays/like';
import { applyUnary } from '../elementwise/mechanism';
import { charMatrix, linesOf } from '../text/lines';

export const double = builtin({
  forms: ['X = double(A)'],
  summary: 'Converts singles, integers, logical values, characters or exact values to ordinary numbers.',
  example: "double('abc')",
  seeAlso: ['logical', 'char', 'str2double'],
  lazy: true,
  scalar: (x: number) => x,
  nature: ENTRYWISE_OF_ONE,
  call(args) {
    if (className(args.peek(0)) === 'double') return [args.raw(0)];
    const source = args.numeric(0);
    return [complexNumeric(source, source.labels)];
  },
});

const truthOf = (x: number): number => (x === 0 ? 0 : Number.isNaN(x) ? NaN : 1);

export const logical = builtin({
  forms: ['L = logical(A)'],
  summary: 'Converts numbers to true (nonzero) and false (zero), which can serve as a mask.',
  example: 'v = [10 20 30]; v(logical([1 0 1]))',
  seeAlso: ['true', 'islogical', 'find'],
  lazy: true,
  scalar: truthOf,
  logical: true,
  nature: ENTRYWISE_OF_ONE,
  call(args) {
    if (className(args.peek(0)) === 'logical') return [args.raw(0)];
    const domain = { allows: () => false, needs: 'numbers that are zero or nonzero' };
    return [applyUnary(args, { real: truthOf, logical: true, domain })];
  },
});

function characters(args: Args, value: Value): Numeric {
  const { shape, re, im } = toNumeric(value, 'char');
  const bad = re.find((code) => !(code >= 0 && code <= 0x10ffff));
  if (im || bad !== undefined)
    throw args.error(`needs character codes, but was given ${im ? 'a complex number' : bad}.`);
  return numeric(dense(shape, re.map(Math.trunc)), 'char');
}

export const char = builtin({
  forms: ['s = char(codes)', 'S = char(s1, s2, …)', 'S = char(cells)'],
  summary: 'Converts codes to characters, or stacks texts as rows padded with blanks.',
  example: "char('one', 'three')",
  seeAlso: ['double', 'num2str', 'cellstr'],
  call(args) {
    if (args.count === 1 && args.peek(0).kind === 'function') {
      const handle = args.handle(0);
      return [text(handle.formula ?? handle.name ?? handle.text)];
    }
    if (args.count < 2 && args.peek(0).kind !== 'cell') return [characters(args, args.value(0))];
    const lines = (value: Value): string[] => {
      if (value.kind === 'cell') return value.items.flatMap(lines);
      return value.shape.includes(0) ? [''] : linesOf(characters(args, value));
    };
    return [charMatrix(args.rest().flatMap(lines))];
  },
});

export const cast = builtin({
  forms: ['B = cast(A, name)', "B = cast(A, 'like', C)"],
  summary: 'Converts to the named class, or to the class of another value.',
  example: "cast([1 0 2], 'logical')",
  seeAlso: ['double', 'logical', 'class'],
  lazy: true,
  call(args) {
    const classes = [...NUMBER_CLASSES, 'char'];
    const name = args.takeOption('like', (at) => className(args.raw(at))) ?? args.choice(1, classes);
    if (!classes.includes(name)) throw args.error(`cannot convert to ${name}.`);
    return args.session.call(name, [args.raw(0)]);
  },
});
