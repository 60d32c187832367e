// How an expression is written. Its value has one normal form, but that is not always the one to read.

import type { Scalar } from '../exact/field';
import { magnitude } from '../exact/integer';
import { BeyondExact } from '../exact/limits';
import { surdTex, surdText } from '../exact/notation';
import { Surd } from '../exact/surd';
import { checkpoint } from '../interrupt';
import { counted } from '../user-error';
import { type Atom, argumentsOf, atomsOf, type Multiple } from './atom';
import { decimalText } from './decimal';
import { Expression, fromAtom, hasUnknowns } from './expression';
import { factorize } from './factor';
import {
  add,
  coefficientsIn,
  content,
  divide,
  fromTerm,
  leadingNumber,
  monomial,
  type Polynomial,
  termCount,
  termsOf,
} from './polynomial';
import { isWave, wavesOf, withFewestTerms } from './waves';
import {
  asBase,
  inBrackets,
  isSum,
  nameTex,
  type Product,
  plain,
  sumOfProducts,
  toPower,
  type Written,
} from './written';

export interface Form {
  /** `expanded` keeps products of sines as they are; `shortest` and `factored` may or must show factors. */
  readonly style?: 'expanded' | 'shortest' | 'factored';
  /** The names of the unknowns by whose powers the terms are grouped. */
  readonly collected?: readonly string[];
  /** Constants are shown in decimals, with this many significant digits. */
  readonly digits?: number;
  /** A longer sum is cut short, and is then no longer code. */
  readonly mostTerms?: number;
}

type Exponents = readonly (readonly [Atom, number])[];

/** Sines are not regrouped, nor factors sought, in a polynomial with more terms. */
const MOST_REWRITTEN = 400;

function call(name: string, { text, tex }: Written): Written {
  return { text: `${name}(${text})`, tex: `\\${name}\\left(${tex}\\right)` };
}

function atomText(atom: Exclude<Atom, { kind: 'power' }>, form: Form): Written {
  const inner = (x: Scalar): Written => written(x, { digits: form.digits });
  if (atom.kind === 'unknown') return { text: atom.name, tex: nameTex(atom.name) };
  if (atom.kind === 'pi') return { text: 'pi', tex: '\\pi ' };
  if (atom.kind === 'number') return inner(fromAtom(atom));
  if ('part' in atom) return call(atom.kind, inner(atom.part.times(atom.unit)));
  const { text, tex } = inner((atom.kind === 'sqrt' && atom.absolute) || atom.argument);
  if (atom.kind === 'log') return call('log', { text, tex });
  if (atom.kind !== 'sqrt') return { text: `conj(${text})`, tex: `\\overline{${tex}}` };
  return atom.absolute
    ? { text: `abs(${text})`, tex: `\\left|${tex}\\right|` }
    : { text: `sqrt(${text})`, tex: `\\sqrt{${tex}}` };
}

/** Powers of one base become one, and so do fractions to one exponent: exp(s + t), (2/3)^n. */
function powersText(powers: readonly (readonly [Multiple, number])[], form: Form): Written[] {
  const merged: { base?: Scalar; exponent: Scalar }[] = [];
  for (const [{ base, part, unit }, k] of powers) {
    const amount = unit.times(Surd.of(k));
    const whole =
      base?.isRational && amount.isInteger && magnitude(amount.whole) < 20n && !(base.negated().isOne && !amount.isOne);
    const next = whole ? { base: base.power(amount.whole), exponent: part } : { base, exponent: part.times(amount) };
    const sameBase = merged.find((other) =>
      other.base && next.base ? other.base.equals(next.base) : other.base === next.base,
    );
    const sameExponent = merged.find(
      (other) => other.base?.isRational && next.base?.isRational && other.exponent.equals(next.exponent),
    );
    if (sameBase) sameBase.exponent = sameBase.exponent.plus(next.exponent);
    else if (sameExponent?.base && next.base) sameExponent.base = sameExponent.base.times(next.base);
    else merged.push(next);
  }
  return merged.map(({ base, exponent }) => {
    const above = written(exponent, { digits: form.digits });
    if (!base) return { text: `exp(${above.text})`, tex: exponent.isOne ? 'e' : `e^{${above.tex}}` };
    const { text, tex } = asBase(written(base, { digits: form.digits }));
    return { text: `${text}^${asBase(above).text}`, tex: `{${tex}}^{${above.tex}}` };
  });
}

function productOf(coefficient: Scalar, exponents: Exponents, form: Form, last: readonly Written[] = []): Product {
  const others = exponents.flatMap(([atom, k]) => (atom.kind === 'power' ? [] : { atom, k }));
  const texts = (waves: boolean): Written[] =>
    others.filter(({ atom }) => isWave(atom) === waves).map(({ atom, k }) => toPower(atomText(atom, form), k));
  const powers = exponents.filter((pair): pair is readonly [Multiple, number] => pair[0].kind === 'power');
  const factors = [...texts(false), ...powersText(powers, form), ...texts(true), ...last];
  if (form.digits || !(coefficient instanceof Surd)) {
    const negative = written(coefficient, form).text.startsWith('-');
    const size = negative ? coefficient.negated() : coefficient;
    return {
      negative,
      above: size.isOne && factors.length > 0 ? factors : [written(size, form), ...factors],
      below: [],
    };
  }
  const negative = coefficient.terms[0].coefficient < 0n;
  const top = coefficient.cleared(negative ? -coefficient.denominator : coefficient.denominator);
  const below = coefficient.denominator === 1n ? [] : [plain(`${coefficient.denominator}`)];
  return { negative, above: top.isOne ? factors : [written(top), ...factors], below };
}

/** The terms of `p / scale`, with each power atom of `shift` to an exponent that much lower. */
function productsOf(p: Polynomial, scale: bigint, shift: Exponents, form: Form, last?: readonly Written[]): Product[] {
  const isCoefficient = (atom: Atom): boolean => {
    if (form.digits) return !hasUnknowns(fromAtom(atom));
    if (form.collected)
      return atom.kind === 'unknown' ? !form.collected.includes(atom.name) : atom.kind !== 'power' && !isWave(atom);
    return atom.kind === 'number';
  };
  const inCoefficient = new Set(atomsOf(p).flatMap((atom) => (isCoefficient(atom) ? atom.key : [])));
  const groups = new Map<string, { coefficient: Polynomial; exponents: Exponents }>();
  for (const { coefficient, powers } of termsOf(p)) {
    const exponents = (powers as Exponents).filter(([{ key }]) => !inCoefficient.has(key));
    const key = exponents.map(([atom, k]) => `${atom.key}^${k}`).join();
    const own = fromTerm({ coefficient, powers: powers.filter(([atom]) => inCoefficient.has(atom.key)) });
    groups.set(key, { coefficient: add(groups.get(key)?.coefficient ?? 0n, own), exponents });
  }
  const degree = (exponents: Exponents): number => exponents.reduce((sum, [, k]) => sum + k, 0);
  const isConstant = (exponents: Exponents): boolean =>
    !exponents.some(([atom]) => atom.kind === 'unknown' || argumentsOf(atom).some(hasUnknowns));
  const ordered = [...groups.values()].sort(
    (a, b) => Number(isConstant(a.exponents)) - Number(isConstant(b.exponents)),
  );
  if (form.collected) ordered.sort((a, b) => degree(b.exponents) - degree(a.exponents));
  const products = ordered.slice(0, form.mostTerms).map(({ coefficient, exponents }, position) => {
    if (position % 256 === 255) checkpoint();
    const lowered = new Map(exponents.map((pair) => [pair[0].key, pair]));
    for (const [atom, k] of shift) lowered.set(atom.key, [atom, (lowered.get(atom.key)?.[1] ?? 0) - k]);
    const number = typeof coefficient === 'bigint' ? Surd.of(coefficient, scale) : Expression.of(coefficient, scale);
    const kept = [...lowered.values()].filter(([, k]) => k !== 0);
    return productOf(number, kept, { digits: form.digits }, last);
  });
  if (products.length === ordered.length) return products;
  const gap = `…${counted(ordered.length - products.length, 'more term')}`;
  return [...products, { negative: false, above: [{ text: gap, tex: `\\text{${gap}}` }], below: [] }];
}

/** In powers of sines and cosines, or in multiple angles if that takes fewer terms. */
function termsText(p: Polynomial, scale: bigint, shift: Exponents, form: Form): Product[] {
  const atoms = atomsOf(p).filter(isWave);
  if (atoms.length === 0 || atoms.length > 8 || termCount(p) > MOST_REWRITTEN) return productsOf(p, scale, shift, form);
  const inPowers = productsOf(withFewestTerms(p), scale, shift, form);
  if (form.style === 'expanded' || form.collected || (inPowers.length === 1 && form.style !== 'shortest'))
    return inPowers;
  const sum = wavesOf(p, (atom) => !form.digits || hasUnknowns(atom.part));
  const inAngles = sum.waves.flatMap(({ kind, angle, amplitude }) => {
    const wave = angle.isZero ? [] : [call(kind, written(angle, { digits: form.digits }))];
    return productsOf(amplitude, scale * sum.scale, shift, form, wave);
  });
  const length = (products: Product[]): number => sumOfProducts(products).text.length;
  const fewer = inAngles.length - inPowers.length || length(inAngles) - length(inPowers);
  return fewer < 0 ? inAngles : inPowers;
}

function expandedText({ numerator, denominator }: Expression, form: Form): Written {
  // exp(−t) is kept as 1/exp(t), and is written above the line again.
  const shift = atomsOf(denominator).flatMap((atom) => {
    const lowest = coefficientsIn(denominator, atom).findIndex((c) => c !== 0n);
    const moves = atom.kind === 'power' && lowest > 0 && !(form.digits && !hasUnknowns(fromAtom(atom)));
    return moves ? [[atom, lowest] as const] : [];
  });
  const bottom = shift.reduce((p, [atom, k]) => divide(p, monomial(atom, k)), denominator);
  if (typeof bottom === 'bigint') return sumOfProducts(termsText(numerator, bottom, shift, form));
  const scale = form.digits ? leadingNumber(bottom) : content(bottom);
  const [top, below] = [
    termsText(numerator, form.digits ? scale : 1n, shift, form),
    termsText(bottom, scale, [], form),
  ];
  const factors = (products: Product[]): readonly Written[] =>
    products.length === 1 && !products[0].negative && products[0].below.length === 0
      ? products[0].above
      : [sumOfProducts(products)];
  const negative = top.every((product) => product.negative);
  const above = factors(negative ? top.map((product) => ({ ...product, negative: false })) : top);
  const number = form.digits || scale === 1n ? [] : [plain(`${scale}`)];
  return sumOfProducts([{ negative, above, below: [...number, ...factors(below)] }]);
}

function factoredText(x: Expression): Written {
  const [top, bottom] = [x.numerator, x.denominator].map((p) => factorize(withFewestTerms(p)));
  const [above, below] = [top, bottom].map(({ number, factors }) => {
    const texts = factors.map(({ base, exponent }) => toPower(sumOfProducts(termsText(base, 1n, [], {})), exponent));
    const parts = [
      ...texts.filter((text) => !text.text.includes(' ')),
      ...texts.filter((text) => text.text.includes(' ')),
    ];
    const signed = parts.map((part) => (part.text.startsWith('-') && !isSum(part) ? inBrackets(part) : part));
    return magnitude(number) === 1n ? signed : [plain(`${magnitude(number)}`), ...signed];
  });
  return sumOfProducts([{ negative: top.number < 0n !== bottom.number < 0n, above, below }]);
}

/** Undefined where the factors are out of reach, since a value must always be able to show itself. */
function factoredIfQuick(x: Expression): Written | undefined {
  if (termCount(x.numerator) + termCount(x.denominator) > 2 * MOST_REWRITTEN) return undefined;
  try {
    return factoredText(x);
  } catch (error) {
    if (error instanceof BeyondExact) return undefined;
    throw error;
  }
}

/** As code that gives the value, and as TeX. */
export function written(x: Scalar, form: Form = {}): Written {
  if (form.digits && !hasUnknowns(x)) return decimalText(x, form.digits);
  if (!(x instanceof Expression)) return { text: surdText(x as Surd), tex: surdTex(x as Surd) };
  const expanded = expandedText(x, form);
  const factored = (form.style === 'shortest' || form.style === 'factored') && factoredIfQuick(x);
  return factored && (form.style === 'factored' || factored.text.length < expanded.text.length) ? factored : expanded;
}

/** As code, cut off after `most` characters. */
export function scalarText(x: Scalar, most = Infinity): string {
  // A term and its sign take at least four characters.
  const { text } = written(x, { mostTerms: Math.ceil(most / 4) + 2 });
  return text.length > most ? `${text.slice(0, most)}…` : text;
}
