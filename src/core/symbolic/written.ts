// Formulas as code and as TeX at once, and how sums, products and quotients of them are put together.

export interface Written {
  readonly text: string;
  readonly tex: string;
}

/** A product of factors above and below a line, with its sign apart. */
export interface Product {
  readonly negative: boolean;
  readonly above: readonly Written[];
  readonly below: readonly Written[];
}

const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau upsilon phi chi psi omega ' +
  'Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega varepsilon vartheta varphi';

export function plain(text: string): Written {
  return { text, tex: text };
}

/** `theta1` is θ₁, `a1_2` is a₁,₂ and `v_max` has "max" as its subscript. */
export function nameTex(name: string): string {
  const word = (part: string): string => {
    if (GREEK.split(' ').includes(part)) return `\\${part} `;
    return /^(.|\d+)$/u.test(part) ? part : `\\mathrm{${part}}`;
  };
  const parts = /^([^\d_]+)(\d*)((?:_[^_]+)*)$/u.exec(name);
  if (!parts) return `\\mathrm{${name.replaceAll('_', '\\_')}}`;
  const subscripts = [parts[2], ...parts[3].split('_')].filter(Boolean);
  return word(parts[1]) + (subscripts.length > 0 ? `_{${subscripts.map(word).join(',')}}` : '');
}

export function inBrackets({ text, tex }: Written): Written {
  return { text: `(${text})`, tex: `\\left(${tex}\\right)` };
}

/** Whether `pattern` is found outside all brackets. */
function showsOutside({ text }: Written, pattern: RegExp): boolean {
  let depth = 0;
  const outside = Array.from(text, (character) => {
    if (character === '(') depth++;
    const kept = depth === 0 ? character : '';
    if (character === ')') depth--;
    return kept;
  });
  return pattern.test(outside.join(''));
}

export function isSum(x: Written): boolean {
  return showsOutside(x, / [-+] /);
}

/** In brackets unless it is one name, call or whole number. */
export function asBase(x: Written): Written {
  return showsOutside(x, /[-+*/^]|^\d+i$/) ? inBrackets(x) : x;
}

export function toPower(base: Written, exponent: number): Written {
  if (exponent === 1) return base;
  const { text, tex } = asBase(base);
  const wave = /^\\(sin|cos)(?=\\left)/;
  if (wave.test(tex)) return { text: `${text}^${exponent}`, tex: tex.replace(wave, `\\$1^{${exponent}}`) };
  return { text: `${text}^${exponent}`, tex: `${tex.includes('^') ? `{${tex}}` : tex}^{${exponent}}` };
}

function factorsText(factors: readonly Written[], bracketsSums: boolean): Written {
  const parts = factors.map((factor) => (bracketsSums && isSum(factor) ? inBrackets(factor) : factor));
  const gap = ({ tex }: Written, k: number): string => (k === 0 ? '' : /^\{?\d/.test(tex) ? ' \\cdot ' : '\\,');
  return {
    text: parts.map(({ text }) => text).join('*') || '1',
    tex: parts.map((part, k) => gap(part, k) + part.tex).join('') || '1',
  };
}

function unsigned({ negative, above, below }: Product, alone: boolean): Written {
  const bare = alone && !negative && below.length === 0;
  const top = factorsText(above, above.length > 1 || !bare);
  if (below.length === 0) return top;
  const bottom = factorsText(below, true).text;
  const [upper, lower] = [above, below].map((factors) => factorsText(factors, factors.length > 1).tex);
  const grouped = showsOutside(plain(bottom), /[*/]/) ? `(${bottom})` : bottom;
  return { text: `${top.text}/${grouped}`, tex: `\\frac{${upper}}{${lower}}` };
}

export function sumOfProducts(products: readonly Product[]): Written {
  // 1 − k reads better than −k + 1.
  const ordered =
    products.length === 2 && products[0].negative && !products[1].negative ? products.toReversed() : products;
  const parts = ordered.map((product, k) => {
    const sign = k === 0 ? (product.negative ? '-' : '') : product.negative ? ' - ' : ' + ';
    const { text, tex } = unsigned(product, products.length === 1);
    return { text: sign + text, tex: sign + tex };
  });
  return { text: parts.map(({ text }) => text).join('') || '0', tex: parts.map(({ tex }) => tex).join('') || '0' };
}
