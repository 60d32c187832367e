import { UserError } from '../user-error';
import type { Scalar } from './field';
import { build, type ExactMatrix } from './matrix';
import { IMAGINARY_UNIT, Surd } from './surd';

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|\p{L}[\p{L}\d_]*|\S/giu;
const MAX_DEPTH = 50;

/** A decimal numeral such as `12.5e-3`, with no sign. */
export function decimal(numeral: string): Surd {
  const [mantissa, exponent = '0'] = numeral.toLowerCase().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return Surd.of(BigInt(whole + fraction)).times(Surd.of(10).power(BigInt(exponent) - BigInt(fraction.length)));
}

/** What the text may hold besides numbers. */
export interface Vocabulary {
  /** Undefined for a name that it does not know. */
  name(name: string): Scalar | undefined;
  function(name: string): ((x: Scalar) => Scalar) | undefined;
  power(base: Scalar, exponent: Scalar): Scalar;
  /** What to write, for the message when the text cannot be read. */
  readonly hint: string;
}

/** Reads numerals, `i`, brackets, `+ - * / ^` and the vocabulary: all that is printed, and what a student types. */
export function parseScalar(source: string, vocabulary: Vocabulary): Scalar {
  const tokens = source.replace(/[−–]/g, '-').match(TOKEN) ?? [];
  let [at, depth] = [0, 0];
  const take = (...choices: string[]): string | undefined => (choices.includes(tokens[at]) ? tokens[at++] : undefined);
  const unreadable = (): UserError =>
    new UserError(
      `Cannot read '${source.length > 40 ? `${source.slice(0, 40)}…` : source}' as an exact value.`,
      vocabulary.hint,
    );

  function primary(): Scalar {
    if (/^[\p{L}√]/u.test(tokens[at] ?? '')) {
      const word = tokens[at++];
      const rule = vocabulary.function(word === '√' ? 'sqrt' : word);
      if (rule && at < tokens.length) return rule(nested(primary));
      const value = vocabulary.name(word) ?? (/^[ij]$/.test(word) ? IMAGINARY_UNIT : undefined);
      if (!value) throw unreadable();
      return value;
    }
    if (take('(')) {
      const inner = nested(sum);
      if (!take(')')) throw unreadable();
      return inner;
    }
    if (!/^\.?\d/.test(tokens[at] ?? '')) throw unreadable();
    const number = decimal(tokens[at++]);
    return take('i', 'j') ? number.times(IMAGINARY_UNIT) : number;
  }

  function signed(): Scalar {
    const sign = take('-', '+');
    if (sign) return sign === '-' ? nested(signed).negated() : nested(signed);
    let base = primary();
    while (take('^')) base = vocabulary.power(base, take('-') ? primary().negated() : primary());
    return base;
  }

  function product(): Scalar {
    let result = signed();
    for (let divided = false; ; ) {
      // A product needs no sign in 2k or 2(k + 1), but 1/2k could mean two things.
      const sign: string | undefined =
        take('*', '/') ??
        (/^[\p{L}√(]/u.test(tokens[at] ?? '') && !divided && !/^\p{L}/u.test(tokens[at - 1]) ? '*' : undefined);
      if (!sign) break;
      divided = sign === '/';
      result = divided ? result.dividedBy(signed()) : result.times(signed());
    }
    return result;
  }

  function sum(): Scalar {
    let result = product();
    while (tokens[at] === '+' || tokens[at] === '-') result = result.plus(product());
    return result;
  }

  function nested(rule: () => Scalar): Scalar {
    if (++depth > MAX_DEPTH) throw unreadable();
    const result = rule();
    depth--;
    return result;
  }

  const result = sum();
  if (at < tokens.length) throw unreadable();
  return result;
}

/** A comma, or as in code a space that has no operator after it nor, unless it is a sign, before it. */
const BETWEEN_ENTRIES = /,|(?<=[\w.)])\s+(?=[+-]?[\w.(])/;

/** A number, or numbers in square brackets as `char` writes them. */
export function parseMatrix(source: string, vocabulary: Vocabulary): ExactMatrix {
  const inside = /^\[(.*)\]$/s.exec(source.trim())?.[1];
  if (inside === undefined) return { shape: [1, 1], entries: [parseScalar(source, vocabulary)] };
  const lines = inside.split(/[;\n]/).filter((line) => line.trim());
  const rows = lines.map((line) => line.split(BETWEEN_ENTRIES).map((entry) => parseScalar(entry, vocabulary)));
  const width = rows[0]?.length ?? 0;
  const uneven = rows.findIndex((row) => row.length !== width);
  if (uneven < 0) return build(rows.length, width, (i, j) => rows[i][j]);
  throw new UserError(
    `The rows in this text differ in length: row 1 has ${width} and row ${uneven + 1} has ${rows[uneven].length}.`,
  );
}
