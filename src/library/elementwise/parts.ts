import { broadcastComplex } from '../../core/array/broadcast';
import { dense, widened } from '../../core/array/dense';
import { conjugate } from '../../core/array/transpose';
import * as rules from '../../core/special/real';
import type { Args } from '../../language/args';
import { builtin, ENTRYWISE_OF_ONE, ENTRYWISE_OF_TWO } from '../../language/builtin';
import { complexNumeric, numeric } from '../../language/values/construct';
import { agreedLabels } from '../../language/values/labels';
import { applyUnary, binary, commonShape, partwise, realValued, unary } from './mechanism';

export const sign = unary(
  'sign',
  '1, 0 or -1 by the sign of each entry; X ./ abs(X) for a complex one.',
  '[-3 0 2]',
  {
    real: (x) => Math.sign(x) + 0,
    complex: (re, im) => ({ re: re / Math.hypot(re, im), im: im / Math.hypot(re, im) }),
  },
  ['abs'],
);

export const floor = unary('floor', 'Rounds down to a whole number.', '[-1.5 2.7]', partwise(Math.floor), [
  'ceil',
  'fix',
  'round',
]);
export const ceil = unary('ceil', 'Rounds up to a whole number.', '[-1.5 2.2]', partwise(Math.ceil), [
  'floor',
  'fix',
  'round',
]);
export const fix = unary('fix', 'Rounds toward zero.', '[-1.5 2.7]', partwise(Math.trunc), ['floor', 'ceil', 'round']);

/** Whether a half goes away from zero, given the whole number there. */
const TIES = {
  fromzero: () => true,
  tozero: () => false,
  even: (away: number) => away % 2 === 0,
  odd: (away: number) => away % 2 !== 0,
  plusinf: (away: number) => away > 0,
  minusinf: (away: number) => away < 0,
};

function tieBreakerAt(args: Args, position: number): (x: number) => number {
  const goesAway = TIES[args.choice(position, Object.keys(TIES) as (keyof typeof TIES)[])];
  return (x) => (Math.abs(x % 1) === 0.5 && !goesAway(rules.round(x)) ? Math.trunc(x) : rules.round(x));
}

export const round = builtin({
  forms: [
    'Y = round(X)',
    'Y = round(X, places)',
    "Y = round(X, digits, 'significant')",
    "Y = round(…, 'TieBreaker', 'even')",
  ],
  summary: 'Rounds to the nearest whole number, or to some digits. Halves go away from zero.',
  example: 'round(pi, 2)',
  seeAlso: ['floor', 'ceil', 'fix'],
  scalar: rules.round,
  fusible: 'total',
  nature: ENTRYWISE_OF_ONE,
  call(args) {
    const whole = args.takeOption('TieBreaker', (at) => tieBreakerAt(args, at)) ?? rules.round;
    if (args.count < 2) return [applyUnary(args, partwise(whole))];
    const significant = args.count > 2 && args.choice(2, ['decimals', 'significant']) === 'significant';
    const digits = args.integer(1, significant ? 1 : -Infinity);
    const places = (x: number): number => (significant ? digits - 1 - Math.floor(rules.log10(Math.abs(x))) : digits);
    return [
      applyUnary(
        args,
        partwise((x) => rules.roundToPlaces(x, places(x), whole)),
      ),
    ];
  },
});

export const mod = binary(
  {
    forms: ['R = mod(A, M)'],
    summary: 'Remainder after division, with the sign of M. mod(A, 0) is A.',
    example: 'mod([7 -7], 3)',
    seeAlso: ['rem'],
  },
  { real: rules.mod },
);

export const rem = binary(
  {
    forms: ['R = rem(A, B)'],
    summary: 'Remainder after division, with the sign of A. rem(A, 0) is NaN.',
    example: 'rem([7 -7], 3)',
    seeAlso: ['mod'],
  },
  { real: rules.rem },
);

export const real = builtin({
  forms: ['X = real(Z)'],
  summary: 'The real part of each entry.',
  example: 'real(3 + 4i)',
  seeAlso: ['imag', 'complex'],
  scalar: (x: number) => x,
  nature: ENTRYWISE_OF_ONE,
  call(args) {
    const { shape, re, labels } = args.numeric(0);
    return [numeric(dense(shape, re), 'double', labels)];
  },
});

export const imag = builtin({
  forms: ['Y = imag(Z)'],
  summary: 'The imaginary part of each entry.',
  example: 'imag(3 + 4i)',
  seeAlso: ['real', 'complex'],
  nature: ENTRYWISE_OF_ONE,
  call(args) {
    const z = args.numeric(0);
    return [numeric(dense(z.shape, widened(z).im), 'double', z.labels)];
  },
});

export const conj = builtin({
  forms: ['W = conj(Z)'],
  summary: 'The complex conjugate of each entry.',
  example: 'conj(3 + 4i)',
  seeAlso: ['ctranspose', 'imag'],
  scalar: (x: number) => x,
  nature: ENTRYWISE_OF_ONE,
  call(args) {
    const z = args.numeric(0);
    return [numeric(conjugate(z), 'double', z.labels)];
  },
});

export const angle = unary(
  'angle',
  'The angle of each complex entry, in radians from -pi to pi.',
  '[1i -1]',
  { real: (x) => Math.atan2(0, x), complex: realValued((re, im) => Math.atan2(im, re)) },
  ['abs', 'atan2'],
);

export const complex = builtin({
  forms: ['Z = complex(X, Y)', 'Z = complex(X)'],
  summary: 'The complex array X + Y*i, which stays complex even where Y is zero.',
  example: 'complex([1 2], [3 4])',
  seeAlso: ['real', 'imag', 'isreal'],
  nature: ENTRYWISE_OF_TWO,
  call(args) {
    if (args.count < 2) return [complexNumeric(widened(args.numeric(0)), args.numeric(0).labels)];
    const [x, y, shape] = [args.real(0), args.real(1), commonShape(args, 0, 1)];
    return [
      complexNumeric(
        broadcastComplex(x, y, shape, (re, _, im) => ({ re, im })),
        agreedLabels([x, y], shape),
      ),
    ];
  },
});
