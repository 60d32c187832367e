// Linear equations as a book or its LaTeX writes them: 2x + 3y = 5.
import { UserError } from '../../../core/user-error';
import { latexExpression } from '../../../formats/pasted/latex';
import { excerpt } from '../../../formats/table/findings';
import { parse } from '../../../language/syntax/parser';
import type { Expression } from '../../../language/syntax/tree';

export interface Equation {
  /** Each side as code. */
  readonly left: string;
  readonly right: string;
  /** Left minus right. */
  readonly tree: Expression;
}

export interface WrittenSystem {
  readonly equations: readonly Equation[];
  /** The unknowns and parameters, in the order that a book gives their columns. */
  readonly letters: readonly string[];
}

const LAYOUT =
  /\\begin\{(?:array|alignat\*?|alignedat)\}\{(?:[^{}]|\{[^{}]*\})*\}|\\(?:begin|end|tag|label)\{[^{}]*\}|\\(?:left|right)\s*(?:\\[{}]|\.)|\\(?:left|right|nonumber|notag|displaystyle)\b|(?<!\\)\\[[\]()]|\{\}|[&$]/g;
const SEPARATOR = /\\\\(?:\[[^\]]*\])?|\\text\{\s*and\s*\}|\\q?quad\b|\band\b|[\r\n]|(?<![\\{])[,;]/;
const GREEK: Readonly<Record<string, string>> = {
  α: 'alpha',
  β: 'beta',
  γ: 'gamma',
  θ: 'theta',
  λ: 'lambda',
  μ: 'mu',
  π: 'pi',
};
const FRACTIONS: Readonly<Record<string, string>> = { '½': '1/2', '⅓': '1/3', '⅔': '2/3', '¼': '1/4', '¾': '3/4' };
const USUAL_ORDER = 'xyzwuvst';
const LIKELY_PARAMETER = /^(?:[khm]|[a-z]{2,})$/;
const MOST_CHARACTERS = 5000;

/** One side in the spelling that the reader of LaTeX takes. */
function asLatex(side: string): string {
  return (
    side
      .replace(/\\[,;:! ]|~/g, ' ')
      .replace(/[−–]/g, '-')
      .replace(/[·×⋅]/g, '*')
      .replace(/(?<!\d)[½⅓⅔¼¾]/g, (sign) => `(${FRACTIONS[sign]})`)
      .replace(/[²³]/g, (digit) => `^${digit.normalize('NFKC')}`)
      .replace(/[₀-₉]+/g, (digits) => digits.normalize('NFKC'))
      .replace(/(?<!\\)(?:sqrt|√)(?:\(([^()]*)\)|(\d+))/g, (_, inner, digits) => `\\sqrt{${inner ?? digits}}`)
      .replace(/(?<![\\a-z])(?:pi|lambda|alpha|beta|theta|mu)\b/g, '\\$&')
      .replace(/[αβγθλμπ]/g, (letter) => `\\${GREEK[letter]} `)
      .replace(/(?<!\\[a-z]*|\d(?=e\d))([A-Za-z])_?(\d+)/g, '$1_{$2}')
      // The e of `2e+3f` is a letter.
      .replace(/(\d)(e[-+])/g, '$1 $2')
  );
}

function sideOf(side: string): string {
  const latex = asLatex(side);
  if (latex.trim() === '' || /(?<![\\a-z])[a-z]{3,}(?<![a-z]{2}[xyz])/i.test(latex)) throw new UserError('Not a side.');
  return latexExpression(latex)
    .replaceAll('exp(1)', 'e')
    .replace(/(\d)([ij])\b/g, '$1*$2')
    .replaceAll('_', '')
    .replace(/(?<=[\w)])(?<!\de)[-+]/g, ' $& ');
}

function equationOf(line: string, index: number): Equation {
  const sides = line
    .replace(new RegExp(`^(?:\\(${index + 1}\\)|${index + 1}[).:])\\s+(?![-+*/=] )|\\s+\\(${index + 1}\\)$`, 'g'), '')
    .replace(/\.$/, '')
    .split(/==?/);
  if (sides.length !== 2)
    throw new UserError(`An equation has one = sign, and ${excerpt(line)} has ${sides.length - 1 || 'none'}.`);
  try {
    const [left, right] = sides.map(sideOf);
    const [statement] = parse(`(${left}) - (${right})`).body;
    if (statement.type === 'expression') return { left, right, tree: statement.value };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
  throw new UserError(`This is not understood as an equation: ${excerpt(line)}.`);
}

const lettersIn = (code: string): string[] =>
  (code.match(/(?<![\w.])[A-Za-z]\w*\b(?!\()/g) ?? []).filter((name) => name !== 'pi');

function inBookOrder(equations: readonly Equation[]): string[] {
  const letters = [...new Set(equations.flatMap(({ left, right }) => lettersIn(`${left} ${right}`)))];
  const rank = (name: string): number => `${USUAL_ORDER}${name[0]}`.indexOf(name[0]);
  const sorted = letters.sort((a, b) => rank(a) - rank(b) || a.localeCompare(b, 'en', { numeric: true }));
  // Some books put w before x.
  return equations.some(({ left }) => /\bw\b.*\bx\b/.test(left))
    ? ['w', ...sorted.filter((name) => name !== 'w')]
    : sorted;
}

/** Throws where a line is no equation. */
export function readEquations(text: string): WrittenSystem {
  if (text.length > MOST_CHARACTERS) throw new UserError('This is too long for a system to work by hand.');
  if (/\d,\d+[a-z]|=\s*-?\d+,\d+\s*$/im.test(text)) throw new UserError('Write decimals with a point, as in 1.5.');
  const lines = text
    .replace(/\\systeme(?:\[\w*\])?\{([\s\S]*)\}/, '$1')
    .replace(/^\s*%.*$/gm, '')
    .replace(LAYOUT, ' ')
    .split(SEPARATOR)
    .map((line) => line.trim())
    .filter((line) => line !== '' && line !== '.');
  const equations = lines.map(equationOf);
  return { equations, letters: inBookOrder(equations) };
}

/** In the unknowns; infinite for what is no polynomial in them. */
function degreeOf(node: Expression, unknowns: readonly string[]): number {
  const of = (part: Expression): number => degreeOf(part, unknowns);
  const constant = (...parts: Expression[]): number => (parts.some((part) => of(part) > 0) ? Infinity : 0);
  if (node.type === 'name') return Number(unknowns.includes(node.name));
  if (node.type === 'group') return of(node.inner);
  if (node.type === 'unary') return of(node.operand);
  if (node.type === 'access') return constant(...node.steps.flatMap((step) => ('args' in step ? step.args : [])));
  if (node.type !== 'binary') return 0;
  if (node.operator === 'mtimes') return of(node.left) + of(node.right);
  if (node.operator === 'mrdivide') return of(node.left) + constant(node.right);
  return node.operator === 'mpower' ? constant(node.left, node.right) : Math.max(of(node.left), of(node.right));
}

export function isLinearIn({ equations }: WrittenSystem, unknowns: readonly string[]): boolean {
  return equations.every(({ tree }) => degreeOf(tree, unknowns) <= 1);
}

/** The letters that a book would mean as unknowns. The rest are parameters. */
export function likelyUnknowns(system: WrittenSystem): string[] {
  const { equations, letters } = system;
  const onLeft = new Set(equations.flatMap(({ left }) => lettersIn(left)));
  const unknowns = letters.filter((name) => /^[xyzw]\d*$/.test(name));
  const others = letters.filter(
    (name) => onLeft.has(name) && (unknowns.length > 0 ? /^[uvst]$/.test(name) : !LIKELY_PARAMETER.test(name)),
  );
  for (const name of others) if (isLinearIn(system, [...unknowns, name])) unknowns.push(name);
  return letters.filter((name) => unknowns.includes(name));
}
