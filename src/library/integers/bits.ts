import { columnOf } from '../../core/array/dense';
import type { Args } from '../../language/args';
import { type Builtin, builtin, ENTRYWISE_OF_TWO } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { applyBinary, binary } from '../elementwise/mechanism';
import { charMatrix, linesOf, textsAt } from '../text/lines';

const WORD = 2 ** 32;
const isBits = (x: number): boolean => Number.isInteger(x) && x >= 0 && x <= 2 ** 53;
const BITS = { allows: () => false, needs: 'whole numbers from 0 to 2^53' };

function bitwise(name: string, word: string, combine: (x: number, y: number) => number): Builtin {
  const real = (x: number, y: number): number =>
    isBits(x) && isBits(y) ? combine(x / WORD, y / WORD) * WORD + (combine(x, y) >>> 0) : NaN;
  return builtin({
    forms: [`C = ${name}(A, B)`],
    summary: `The ${word} of the binary digits of whole numbers.`,
    example: `${name}(12, 10)`,
    seeAlso: ['bitshift', 'dec2bin'],
    nature: ENTRYWISE_OF_TWO,
    call(args) {
      const result = applyBinary(args, { real, domain: BITS });
      return [
        numeric(result, [0, 1].every((at) => args.peek(at).kind === 'logical') ? 'logical' : 'double', result.labels),
      ];
    },
  });
}

export const bitand = bitwise('bitand', '"and"', (x, y) => x & y);
export const bitor = bitwise('bitor', '"or"', (x, y) => x | y);
export const bitxor = bitwise('bitxor', '"exclusive or"', (x, y) => x ^ y);

export const bitshift = binary(
  {
    forms: ['C = bitshift(A, k)'],
    summary: 'Moves binary digits k places left, or right if k is negative. Digits beyond the 64th are lost.',
    example: 'bitshift(5, [2 -1])',
    seeAlso: ['bitand', 'pow2'],
  },
  {
    real: (x, k) => (isBits(x) && Number.isInteger(k) ? Math.floor(x * 2 ** Math.min(k, 64)) % 2 ** 64 : NaN),
    domain: { ...BITS, needs: `${BITS.needs} and a whole shift` },
  },
);

export const bitget = binary(
  {
    forms: ['b = bitget(A, place)'],
    summary: 'The binary digit at a place, where place 1 is the last digit.',
    example: 'bitget(10, 4:-1:1)',
    seeAlso: ['dec2bin', 'bitand'],
  },
  {
    real: (x, place) =>
      isBits(x) && Number.isInteger(place) && place >= 1 && place <= 64 ? Math.floor(x / 2 ** (place - 1)) % 2 : NaN,
    domain: { ...BITS, needs: `${BITS.needs} and a place from 1 to 64` },
  },
);

function baseAt(args: Args, position: number): number {
  const base = args.integer(position, 2);
  if (base > 36) throw args.error(`needs a base from 2 to 36, but was given ${base}.`);
  return base;
}

/** Negative numbers are written in two's complement, in the fewest of 8, 16, 32 or 64 bits that hold them all. */
function toDigits(args: Args, base: number, widthAt: number, signed: boolean): Value[] {
  const { re } = args.real(0);
  const bad = re.find(
    (x) => !Number.isFinite(x) || x < (signed ? -(2 ** 63) : 0) || (base !== 2 && !Number.isInteger(x)),
  );
  if (bad !== undefined)
    throw args.error(`needs whole numbers${signed ? '' : ' that are not negative'}, but was given ${bad}.`);
  const least = args.count > widthAt ? args.integer(widthAt, 0) : 0;
  if (least > 1e6) throw args.error(`can pad to a million digits, not to ${least}.`);
  const lowest = re.reduce((x, y) => Math.min(x, y), 0);
  const bits = [8, 16, 32, 64].find((count) => lowest >= -(2 ** (count - 1))) ?? 64;
  const plain = Array.from(re, (x) =>
    (x < 0 ? BigInt.asUintN(bits, BigInt(Math.floor(x))) : BigInt(Math.floor(x))).toString(base).toUpperCase(),
  );
  const width = plain.reduce((widest, digits) => Math.max(widest, digits.length), least);
  return [
    charMatrix(
      plain.map((digits, k) => digits.padStart(width, re[k] < 0 ? (base - 1).toString(base).toUpperCase() : '0')),
    ),
  ];
}

function fromDigits(args: Args, base: number): Value[] {
  const given = args.value(0);
  const values = (given.kind === 'char' ? linesOf(given) : textsAt(args, 0)).map((line) => {
    const digits = Array.from(
      line.replaceAll(' ', '').replace(base === 2 ? /^0b/i : base === 16 ? /^0x/i : /^/, ''),
      (digit) => Number.parseInt(digit, base),
    );
    if (digits.some(Number.isNaN)) throw args.error(`needs digits of base ${base}, but was given '${line}'.`);
    return Number(digits.reduce((total, digit) => total * BigInt(base) + BigInt(digit), 0n));
  });
  return [numeric(values.length > 0 ? columnOf(values) : { shape: [0, 0], re: new Float64Array(0) })];
}

export const dec2bin = builtin({
  forms: ['s = dec2bin(n)', 's = dec2bin(n, width)'],
  summary: 'Whole numbers in binary, as text with one row for each.',
  example: 'dec2bin(0:5)',
  seeAlso: ['bin2dec', 'dec2hex', 'dec2base'],
  call: (args) => toDigits(args, 2, 1, true),
});

export const dec2hex = builtin({
  forms: ['s = dec2hex(n)', 's = dec2hex(n, width)'],
  summary: 'Whole numbers in hexadecimal, as text with one row for each.',
  example: 'dec2hex(255)',
  seeAlso: ['hex2dec', 'dec2bin'],
  call: (args) => toDigits(args, 16, 1, true),
});

export const dec2base = builtin({
  forms: ['s = dec2base(n, base)', 's = dec2base(n, base, width)'],
  summary: 'Whole numbers in a base from 2 to 36, as text with one row for each.',
  example: 'dec2base(23, 3)',
  seeAlso: ['base2dec', 'dec2bin'],
  call: (args) => toDigits(args, baseAt(args, 1), 2, false),
});

export const bin2dec = builtin({
  forms: ['n = bin2dec(s)'],
  summary: 'The number that each row of binary digits stands for.',
  example: "bin2dec('1010')",
  seeAlso: ['dec2bin'],
  call: (args) => fromDigits(args, 2),
});

export const hex2dec = builtin({
  forms: ['n = hex2dec(s)'],
  summary: 'The number that each row of hexadecimal digits stands for.',
  example: "hex2dec('FF')",
  seeAlso: ['dec2hex'],
  call: (args) => fromDigits(args, 16),
});

export const base2dec = builtin({
  forms: ['n = base2dec(s, base)'],
  summary: 'The number that each row of digits in a base stands for.',
  example: "base2dec('212', 3)",
  seeAlso: ['dec2base'],
  call: (args) => fromDigits(args, baseAt(args, 1)),
});

export const num2hex = builtin({
  forms: ['s = num2hex(X)'],
  summary: 'The 64 bits that store each number, as 16 hexadecimal digits: sign, exponent, fraction.',
  example: 'num2hex([1; 0.1])',
  seeAlso: ['eps', 'log2', 'dec2hex'],
  call(args) {
    const words = new BigUint64Array(args.real(0).re.slice().buffer);
    return [charMatrix(Array.from(words, (word) => word.toString(16).padStart(16, '0')))];
  },
});
