// A matrix in LaTeX, as rows of expressions.
import { UserError } from '../../core/user-error';
import { excerpt } from '../table/findings';

const ENVIRONMENT =
  /\\begin\{([pbBvV]?(?:small)?matrix\*?|array|tabular)\}(?:\[[a-z]\])?(?:\{(?:[lcr|: ]|[@*p](?:\{[^{}]*\})+)+\})?([\s\S]*?)\\end\{\1\}/g;
const DECORATION =
  /\\(?:left|right|[bB]igg?[lr]?)\b\.?|\\[hv]?phantom\{[^{}]*\}|\\(?:hline|[a-z]+rule|displaystyle|textstyle|q?quad)\b|\\[,;:! ]|[$~]/g;
const TOKEN = /\\[a-zA-Z]+|\d+\.?\d*(?:[eE][+-]?\d+)?|\.\d+|NaN|[a-zA-Z](?:_\w|_\{\w+\})?|\S/g;
/** Read as one number, so that it is rounded once. */
const POWER_OF_TEN = /(?<![\d.^/])(\d+\.?\d*) *\\(?:times|cdot) *10\^\{([+-]?\d+)\}/g;
const SYMBOLS: Readonly<Record<string, string>> = {
  '\\infty': 'Inf',
  '\\ln': 'log',
  '\\arctan': 'atan',
  '\\arcsin': 'asin',
  '\\arccos': 'acos',
  e: 'exp(1)',
};
const FRACTION = /^\\[dtc]?frac$/;
const FUNCTION = /^\\(?:(?:arc)?(?:sin|cos|tan)h?|sec|csc|cot|exp|ln|log)$/;
const GREEK = /^\\(?:pi|alpha|beta|gamma|delta|epsilon|theta|kappa|lambda|mu|nu|rho|sigma|tau|phi|psi|omega)$/;

function grouped(code: string): string {
  return /^[\w.]+$|^\w*\([^()]*\)$/.test(code) ? code : `(${code})`;
}

/** Translates one entry, putting in the multiplication signs that LaTeX leaves out. */
class Translator {
  private readonly tokens: string[];

  constructor(private readonly latex: string) {
    this.tokens = (latex.replaceAll('{,}', '.').replace(POWER_OF_TEN, '$1e$2').match(TOKEN) ?? []).reverse();
  }

  expression(closer?: string): string {
    let code = '';
    for (let token = this.tokens.pop(); token !== closer; token = this.tokens.pop()) {
      if (token === undefined) throw this.unknown();
      if (token === '^') code += `^${grouped(this.argument())}`;
      else if (/^\\(?:cdot|times)$/.test(token)) code += '*';
      else if (/^[-+*/]$/.test(token)) code += token;
      else if (/^[ij]$/.test(token) && /(?:^|[-+])[\d.]+$/.test(code)) code += token;
      else code += this.term(token, code);
    }
    return code;
  }

  /** A factor as it is to follow `code`. */
  private term(token: string, code: string): string {
    const isFraction = FRACTION.test(token);
    // `1\,000` and the mixed number `1\frac12` are not products, or not surely.
    if (isFraction ? /(?:^|[-+])\d+$/.test(code) : /^[\d.]/.test(token) && /\d$/.test(code)) throw this.unknown();
    const factor = this.factor(token);
    const needsBrackets = isFraction && (code.endsWith('/') || this.tokens.at(-1) === '^');
    return (/[\w.)]$/.test(code) ? '*' : '') + (needsBrackets ? `(${factor})` : factor);
  }

  /** Without braces an argument is one character, as in `\frac12`. */
  private argument(): string {
    const token = this.tokens.pop() ?? '';
    if (token === '{') return this.expression('}');
    if (!/^\d./.test(token)) return this.factor(token);
    this.tokens.push(token.slice(1));
    return token[0];
  }

  private factor(token: string): string {
    if (token === '{' || token === '(') return grouped(this.expression(token === '{' ? '}' : ')'));
    if (FRACTION.test(token)) {
      const [top, bottom] = [this.argument(), this.argument()];
      return `${/^-[\w.]+$/.test(top) ? top : grouped(top)}/${grouped(bottom)}`;
    }
    if (/^\\math(?:rm|bf|it)$/.test(token)) return grouped(this.argument());
    if (token === '\\sqrt') {
      if (this.tokens.at(-1) !== '[') return `sqrt(${this.argument()})`;
      this.tokens.pop();
      const degree = this.expression(']');
      return `nthroot(${this.argument()}, ${degree})`;
    }
    const name = Object.hasOwn(SYMBOLS, token) ? SYMBOLS[token] : token.replace(/[\\{}]/g, '');
    if (FUNCTION.test(token)) {
      const first = this.tokens.pop() ?? '';
      let operand = first === '(' ? this.expression(')') : this.factor(first);
      // The sine in \sin 2\theta takes both factors.
      while (first !== '(' && /^[a-z]/i.test(this.tokens.at(-1)?.replace(GREEK, 'x') ?? ''))
        operand += `*${this.factor(this.tokens.pop() ?? '')}`;
      return `${name}(${operand})`;
    }
    if (GREEK.test(token) || token === '\\infty' || /^(?:[a-z\d]|\.\d)/i.test(token)) return name;
    throw this.unknown();
  }

  private unknown(): UserError {
    return new UserError(`The pasted matrix has an entry that is not understood: ${excerpt(this.latex.trim())}.`);
  }
}

/** One expression in LaTeX as code. */
export function latexExpression(latex: string): string {
  return new Translator(latex).expression();
}

interface LatexMatrix {
  readonly name?: string;
  /** An entry set with \text is a label, and keeps its text in double quotes. */
  readonly rows: string[][];
}

function entryOf(latex: string, isTable: boolean): string {
  const label =
    /^\\text(?:bf|it)?\{(.*)\}$/.exec(latex)?.[1] ?? (isTable && /^[^\\]*\p{L}{2}/u.test(latex) ? latex : undefined);
  if (label === undefined) return latexExpression(latex);
  return `"${label.replace(/\\([#$%&_{}])/g, '$1').replaceAll('"', '""')}"`;
}

/** Undefined if the text holds no matrix environment. A factor in front and a transpose behind are applied. */
export function latexMatrix(text: string): LatexMatrix | undefined {
  const found = [...text.matchAll(ENVIRONMENT)];
  if (found.length === 0) return undefined;
  if (found.length > 1) throw new UserError('The pasted LaTeX holds several matrices.', 'Paste one at a time.');
  const [{ 0: whole, 1: environment, 2: body, index }] = found;
  const bare = (part: string): string =>
    part
      .replace(/\\(?:begin|end)\{\w+\*?\}|\\[[\]()]|\\(?:left|right)\s*\\?[[\](){}]/g, '')
      .replace(DECORATION, '')
      .trim();
  const sides = bare(text.slice(0, index)).split(/&?=/);
  const factor = sides
    .pop()
    ?.trim()
    .replace(/^-$/, '-1')
    .replace(/\\(?:cdot|times)$/, '');
  const after = bare(text.slice(index + whole.length)).replace(/[.,;]$/, '');
  const transposed = /^\^\{?(?:T|t|\\top|\\intercal|\\math(?:sf|rm)\{T\})\}?$/.test(after);
  if (after && !transposed)
    throw new UserError(`The pasted matrix is followed by ${excerpt(after)}.`, 'Paste the matrix alone.');
  if (factor && /[-+]/.test(factor.slice(1).replace(/\{[^{}]*\}|\(.*\)/g, ''))) {
    throw new UserError(`The pasted matrix comes after ${excerpt(factor)}.`, 'Paste the matrix alone.');
  }
  const scale = factor && grouped(latexExpression(factor));
  const rows = body
    .replace(/(?<!\\)%.*/g, '')
    .split(/\\\\(?:\[[^\]]*\])?|\\cr\b/)
    .map((row) => row.replace(DECORATION, ' ').replace(/[−–]/g, '-'))
    .filter((row) => row.trim() !== '')
    .map((row) => row.split(/(?<!\\)&/).map((latex) => entryOf(latex.trim(), environment === 'tabular')))
    .map((row) => row.map((entry) => (scale && entry ? `${scale}*${grouped(entry)}` : entry)));
  const name = /^(?:\\\w+\{)?([A-Za-z]\w*)\}?$/.exec(sides[0]?.trim() ?? '')?.[1];
  const even = rows.every((row) => row.length === rows[0].length);
  return { name, rows: transposed && even ? (rows[0]?.map((_, j) => rows.map((row) => row[j])) ?? []) : rows };
}
