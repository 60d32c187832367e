import { type Dense, dense, rowOf } from '../../core/array/dense';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { type Builtin, builtin } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import { toDoubles } from '../../language/values/convert';
import { className, isNumeric, type Value } from '../../language/values/value';
import { computed } from '../operators/computed';
import { NARROW_CLASSES, type NarrowClass } from './classes';
import { wrapped } from './overloads';
import { leadingClass } from './results';
import { classOf, Narrow } from './value';

const INTEGER_NAMES = Object.keys(NARROW_CLASSES).filter((name) => name !== 'single');

function conversion(name: string, example: string): Builtin {
  const numberClass = NARROW_CLASSES[name];
  const { limits } = numberClass;
  return builtin({
    forms: [`B = ${name}(A)`],
    summary: limits
      ? `Rounds to whole numbers from ${limits[0]} to ${limits[1]}. Arithmetic with them rounds too, and stops at those ends.`
      : 'Rounds to single precision, which has 24 binary digits, or about 7 decimal ones. Arithmetic with singles gives singles.',
    example,
    seeAlso: limits ? ['double', 'intmax', 'idivide'] : ['double', 'eps', 'num2hex'],
    lazy: true,
    call(args) {
      const source = args.peek(0);
      if (classOf(source) === numberClass) return [args.raw(0)];
      return [Narrow.of(numberClass, source.kind === 'special' ? toDoubles(args.raw(0), name) : args.numeric(0))];
    },
  });
}

export const single = conversion('single', 'single(1) + 1e-8 == 1');
export const int8 = conversion('int8', 'int8([-200 -2.5 99]) * 2');
export const int16 = conversion('int16', 'int16(200) * 200');
export const int32 = conversion('int32', 'int32(7) / 2');
export const uint8 = conversion('uint8', 'uint8([-4 3.6 300])');
export const uint16 = conversion('uint16', 'uint16(3) - 5');
export const uint32 = conversion('uint32', 'factorial(uint32(12:13))');

function limit(name: string, end: 0 | 1): Builtin {
  return builtin({
    forms: [name, `${name}(class)`],
    summary: `The ${end ? 'largest' : 'least'} number of an integer class, which is int32 unless another is named.`,
    example: `${name}('int8')`,
    seeAlso: [end ? 'intmin' : 'intmax', 'flintmax'],
    lazy: true,
    call(args) {
      const like = args.count > 1 && args.choice(0, ['like']) ? 1 : 0;
      const named = args.count === 0 ? 'int32' : args.isText(like) ? args.choice(like, INTEGER_NAMES) : undefined;
      const numberClass = named ? NARROW_CLASSES[named] : classOf(args.raw(like));
      if (!numberClass?.limits) throw args.mismatch(like, 'an integer class');
      return [Narrow.of(numberClass, rowOf([numberClass.limits[end]]))];
    },
  });
}

export const intmin = limit('intmin', 0);
export const intmax = limit('intmax', 1);

function integerClassAt(args: Args, values: readonly Value[]): NarrowClass {
  const numberClass = leadingClass(args, values);
  if (numberClass?.limits) return numberClass;
  throw args.mismatch(0, 'integers', 'Convert with int32(x) or uint8(x).');
}

export const idivide = builtin({
  forms: ['C = idivide(A, B)', "C = idivide(A, B, 'floor')"],
  summary: "Divides integers and rounds towards zero, or as 'floor', 'ceil' or 'round' do.",
  example: 'idivide(int32([7 -7]), int32(2))',
  seeAlso: ['int32', 'mod', 'fix'],
  lazy: true,
  call(args) {
    const numberClass = integerClassAt(args, [args.peek(0), args.peek(1)]);
    const rounding = args.count > 2 ? args.choice(2, ['fix', 'floor', 'ceil', 'round']) : 'fix';
    return [Narrow.of(numberClass, computed(args, rounding, computed(args, 'rdivide', args.real(0), args.real(1))))];
  },
});

export const bitcmp = builtin({
  forms: ['C = bitcmp(A)'],
  summary: 'Turns every binary digit of integers over.',
  example: 'bitcmp(uint8(5))',
  seeAlso: ['bitxor', 'dec2bin'],
  lazy: true,
  call(args) {
    const [numberClass, { shape, re }] = [integerClassAt(args, [args.peek(0)]), args.real(0)];
    return [Narrow.of(numberClass, { shape, re: re.map((x) => wrapped(numberClass, -1 - x)) })];
  },
});

const DOUBLE = { bits: 64, Packed: Float64Array };

export const typecast = builtin({
  forms: ['B = typecast(A, class)'],
  summary: 'Reads the bits of a vector as numbers of another class, the lowest byte first.',
  example: "dec2bin(typecast(single(0.1), 'uint32'), 32)",
  seeAlso: ['cast', 'num2hex'],
  lazy: true,
  call(args) {
    const source = args.peek(0);
    if (isNumeric(source) && className(source) !== 'double') throw args.mismatch(0, 'numbers');
    const { shape, re } = args.vector(0) && args.real(0);
    const target: NarrowClass | undefined = NARROW_CLASSES[args.choice(1, ['double', ...Object.keys(NARROW_CLASSES)])];
    const [from, to] = [classOf(source) ?? DOUBLE, target ?? DOUBLE];
    const buffer = new ArrayBuffer((re.length * from.bits) / 8);
    if ((re.length * from.bits) % to.bits !== 0)
      throw args.error(`needs ${to.bits / 8} bytes for each number, but has ${counted(buffer.byteLength, 'byte')}.`);
    new from.Packed(buffer).set(re);
    const entries = Float64Array.from(new to.Packed(buffer));
    const result: Dense = dense(shape[0] > 1 ? [entries.length, 1] : [shape[0], entries.length], entries);
    return [target ? Narrow.of(target, result) : numeric(result)];
  },
});
