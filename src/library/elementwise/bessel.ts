import { checkpoint } from '../../core/interrupt';
import * as special from '../../core/special/bessel';
import { type Builtin, builtin, ENTRYWISE_OF_TWO } from '../../language/builtin';
import { applyBinary, applyUnary } from './mechanism';

type Rule = (order: number, x: number) => number;

/** The recurrences take about this many steps at most. */
const REACH = 100_000;

const DOMAIN = {
  allows: (order: number, x: number) => Number.isNaN(order + x),
  needs: 'sizes up to 100,000, and an argument at which its value is real',
};

const guarded =
  (rule: Rule): Rule =>
  (order, x) => {
    checkpoint();
    return Math.max(Math.abs(order), Math.abs(x)) <= REACH ? rule(order, x) : NaN;
  };

function bessel(letter: string, summary: string, plain: Rule, scaled?: Rule): Builtin {
  const name = `bessel${letter}`;
  const call = `${letter.toUpperCase()} = ${name}(order, X`;
  return builtin({
    forms: [`${call})`, ...(scaled ? [`${call}, 1)`] : [])],
    summary,
    example: `${name}(1/3, 1:3)`,
    seeAlso: [...['besselj', 'bessely', 'besseli', 'besselk'].filter((other) => other !== name), 'airy'],
    scalar: guarded(plain),
    nature: ENTRYWISE_OF_TWO,
    call(args) {
      const isScaled = args.count > 2 && args.number(2) !== 0;
      return [applyBinary(args, { real: guarded((isScaled && scaled) || plain), domain: DOMAIN })];
    },
  });
}

export const besselj = bessel('j', 'The Bessel function of the first kind, for real arguments.', special.besselJ);
export const bessely = bessel('y', 'The Bessel function of the second kind, for positive arguments.', special.besselY);
export const besseli = bessel(
  'i',
  'The modified Bessel function that grows. With a 1 it is scaled by exp(-abs(X)).',
  special.besselI,
  special.scaledBesselI,
);
export const besselk = bessel(
  'k',
  'The modified Bessel function that decays. With a 1 it is scaled by exp(X).',
  special.besselK,
  special.scaledBesselK,
);

export const airy = builtin({
  forms: ['W = airy(X)', 'W = airy(k, X)'],
  summary: "Airy's functions of real arguments, which solve y'' = x y: Ai, Ai', Bi and Bi' for k from 0 to 3.",
  example: 'fzero(@airy, [-3 -2])',
  seeAlso: ['besselj', 'besselk'],
  call(args) {
    if (args.count < 2) return [applyUnary(args, { real: (x) => special.airy(0, x) })];
    const kind = args.integer(0, 0);
    if (kind > 3) throw args.error(`needs k from 0 to 3, but was given ${kind}.`);
    return [applyBinary(args, { real: special.airy })];
  },
});
