// Mathematics as the page draws it, the command line prints it and LaTeX sets it.

import { indices } from '../../core/array/shape';
import type { Scalar } from '../../core/exact/field';
import { type ExactMatrix, rowsOf, type Vector } from '../../core/exact/matrix';
import { ONE, Surd } from '../../core/exact/surd';
import { written } from '../../core/symbolic/notation';
import { isSum } from '../../core/symbolic/written';
import { superscript } from '../../language/display/superscript';

export interface Formula {
  readonly text: string;
  readonly tex: string;
}

export interface Entry extends Formula {
  readonly mark?: 'pivot' | 'changed' | 'wrong';
}

export interface MatrixPicture {
  readonly rows: readonly (readonly Entry[])[];
  /** How many columns stand before the bar of an augmented matrix. */
  readonly bar?: number;
  /** Drawn between straight lines. */
  readonly determinant?: boolean;
}

/** Formulas and matrices side by side. */
export type Line = readonly (Formula | MatrixPicture)[];

/** Words with formulas among them. */
export type Sentence = readonly (string | Formula)[];

const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';
const TEX_OF: Readonly<Record<string, string | undefined>> = {
  '−': '-',
  '←': '\\leftarrow ',
  '↔': '\\leftrightarrow ',
  '·': '\\cdot ',
  '÷': '\\div ',
  '≠': '\\ne ',
  '±': '\\pm ',
  '‖': '\\|',
  '⁻¹': '^{-1}',
  ', ': ',\\ ',
  ᵀ: '^{T}',
  ᴴ: '^{H}',
  λ: '\\lambda ',
  σ: '\\sigma ',
  Σ: '\\Sigma ',
  Δ: '\\Delta ',
  det: '\\det ',
};
const MOST_TERMS = 60;
const SYMBOL = new RegExp([...Object.keys(TEX_OF), '[A-Za-z]'].join('|'), 'g');

export function formula(x: Scalar): Formula {
  return written(x, { style: 'shortest', mostTerms: MOST_TERMS });
}

type Part = Formula | Scalar | string | number;

function toFormula(part: Part): Formula {
  if (typeof part === 'object') return 'tex' in part ? part : formula(part);
  const named = (letter: string, form: keyof Formula): string | undefined => names.get(letter)?.[form];
  return {
    text: `${part}`.replace(SYMBOL, (symbol) => named(symbol, 'text') ?? symbol),
    tex: `${part}`.replace(SYMBOL, (symbol) => TEX_OF[symbol] ?? named(symbol, 'tex') ?? symbol),
  };
}

/** What the letters in formulas stand for, while `withNames` is at work. */
let names: ReadonlyMap<string, Formula> = new Map();

function nameFormula(name: string): Formula {
  const [, letter, digits] = /^([A-Za-z])_?(\d*)$/.exec(name) ?? [];
  if (!letter) return { text: name, tex: `\\,\\mathit{${name.replaceAll('_', '\\_')}}\\,` };
  return {
    text: letter + digits.replace(/\d/g, (d) => SUBSCRIPTS[+d]),
    tex: digits ? `{${letter}_{${digits}}}` : letter,
  };
}

/** Writes formulas with the user's name in place of each letter. A letter of our own that would clash gets a tilde. */
export function withNames<Result>(
  given: readonly (readonly [letter: string, name: string])[],
  work: () => Result,
): Result {
  const usable = given.filter(([letter, name]) => name !== letter && name !== 'I');
  const clashes = usable.flatMap(([, name]) =>
    name.length === 1 ? [[name, { text: `${name}̃`, tex: `\\tilde{${name}}` }] as const] : [],
  );
  names = new Map([...clashes, ...usable.map(([letter, name]) => [letter, nameFormula(name)] as const)]);
  try {
    return work();
  } finally {
    names = new Map();
  }
}

export function joined(parts: readonly Part[], separator = ''): Formula {
  const [formulas, between] = [parts.map(toFormula), toFormula(separator)];
  return { text: formulas.map((f) => f.text).join(between.text), tex: formulas.map((f) => f.tex).join(between.tex) };
}

function interleaved<T>(literals: readonly string[], values: readonly T[]): (string | T)[] {
  return literals.flatMap((literal, k) => (k < values.length ? [literal, values[k]] : [literal]));
}

/** A template tag for a formula written with Unicode signs: math`det(A − λI) = ${value}`. */
export function math(literals: TemplateStringsArray, ...parts: Part[]): Formula {
  return joined(interleaved(literals, parts));
}

/** A template tag for words. Sentences may be spliced in. */
export function say(literals: TemplateStringsArray, ...parts: (Part | Sentence)[]): Sentence {
  return interleaved(literals, parts)
    .flat()
    .map((part) => (typeof part === 'object' ? toFormula(part) : `${part}`));
}

/** A letter with zero-based indices, shown from 1: `R₂`, `c₁₃`. */
export function indexed(letter: string, ...positions: number[]): Formula {
  const index = positions.map((position) => position + 1).join(positions.some((position) => position > 8) ? ',' : '');
  return { text: letter + index.replace(/\d/g, (d) => SUBSCRIPTS[+d]), tex: `${TEX_OF[letter] ?? letter}_{${index}}` };
}

export function raised(base: Formula, exponent: number): Formula {
  if (exponent === 1) return base;
  return { text: base.text + superscript(exponent), tex: `${base.tex}^{${exponent}}` };
}

export function bracketed({ text, tex }: Formula): Formula {
  return { text: `(${text})`, tex: `\\left(${tex}\\right)` };
}

export function quotient(top: Formula, bottom: Formula): Formula {
  const side = ({ text }: Formula): string => (/[ /*]/.test(text) ? `(${text})` : text);
  return { text: `${side(top)}/${side(bottom)}`, tex: `\\frac{${top.tex}}{${bottom.tex}}` };
}

/** True if it is written with a minus sign in front. */
export function looksNegative(x: Scalar): boolean {
  if (x instanceof Surd) return !x.isZero && x.terms[0].coefficient < 0n;
  return formula(x).text.startsWith('-') && !formula(x.negated()).text.startsWith('-');
}

/** In brackets if it is a sum. */
export function grouped(x: Scalar): Formula {
  const plain = formula(x);
  return isSum(plain) ? bracketed(plain) : plain;
}

/** As one factor of a product, in brackets where it needs them. */
export function factor(x: Scalar): Formula {
  const plain = formula(x);
  if (plain.text.startsWith('-') || looksNegative(x) || isSum(plain)) return bracketed(plain);
  const bare = x instanceof Surd ? x.isInteger : !plain.text.includes('/');
  return bare ? plain : { text: `(${plain.text})`, tex: plain.tex };
}

/** What stands before a term of a sum that has this coefficient: ` − 3`, ` + `, or just `3` for the first. */
export function signedCoefficient(coefficient: Scalar, first: boolean): Formula {
  const negative = looksNegative(coefficient);
  const size = negative ? coefficient.negated() : coefficient;
  const sign = first ? (negative ? '−' : '') : negative ? ' − ' : ' + ';
  return joined([sign, size.isOne ? '' : factor(size)]);
}

/** The sum of the terms that are not zero. A term with no symbol is a constant. */
export function combination(terms: readonly (readonly [coefficient: Scalar, symbol?: Formula])[]): Formula {
  const parts = terms
    .filter(([coefficient]) => !coefficient.isZero)
    .map(([coefficient, symbol], k) => {
      if (symbol) return joined([signedCoefficient(coefficient, k === 0), symbol]);
      if (k === 0) return formula(coefficient);
      const size = looksNegative(coefficient) ? coefficient.negated() : coefficient;
      const sign = signedCoefficient(looksNegative(coefficient) ? ONE.negated() : ONE, false);
      return joined([sign, size instanceof Surd && size.terms.length > 1 ? factor(size) : grouped(size)]);
    });
  return parts.length > 0 ? joined(parts) : math`0`;
}

export function picture(a: ExactMatrix, mark?: (row: number, column: number) => Entry['mark']): MatrixPicture {
  return { rows: rowsOf(a).map((row, i) => row.map((x, j) => ({ ...formula(x), mark: mark?.(i, j) }))) };
}

export function columnPicture(entries: Vector): MatrixPicture {
  return { rows: entries.map((x) => [formula(x)]) };
}

export function sentenceText(sentence: Sentence): string {
  return sentence.map((part) => (typeof part === 'string' ? part : part.text)).join('');
}

function pictureText({ rows, bar, determinant }: MatrixPicture): string[] {
  const widths = rows[0].map((_, j) => Math.max(...rows.map((row) => row[j].text.length)));
  const [open, close] = determinant ? '||' : '[]';
  const cell = ({ text }: Entry, j: number): string => (j === bar ? '|  ' : '') + text.padStart(widths[j]);
  return rows.map((row) => `${open} ${row.map(cell).join('  ')} ${close}`);
}

/** As lines of plain text, its pieces centred on one another. */
export function lineText(line: Line): string[] {
  const blocks = line.map((piece) => ('rows' in piece ? pictureText(piece) : [piece.text.trim()]));
  const height = Math.max(...blocks.map((block) => block.length));
  const part = (block: string[], i: number): string =>
    block[i - ((height - 1) >> 1) + ((block.length - 1) >> 1)] ?? ' '.repeat(block[0].length);
  return indices(height).map((i) =>
    blocks
      .map((block) => part(block, i))
      .join(' ')
      .trimEnd(),
  );
}

/** Needs no package: `array` also takes any number of columns, and the bar. */
export function pictureTex({ rows, bar, determinant }: MatrixPicture): string {
  const columns = (rows[0] ?? []).map((_, j) => (j === bar ? '|r' : 'r')).join('') || 'r';
  const entry = ({ tex, mark }: Entry): string =>
    mark === 'pivot' ? `\\fbox{$${tex}$}` : mark ? `\\mathbf{${tex}}` : tex;
  const body = rows.map((row) => row.map(entry).join(' & ')).join(' \\\\ ');
  const [open, close] = determinant ? '||' : '[]';
  return `\\left${open}\\begin{array}{${columns}} ${body} \\end{array}\\right${close}`;
}
