// What the user's code calls the things in a picture.
import type { Args } from '../../language/args';
import { parse } from '../../language/syntax/parser';
import type { Expression } from '../../language/syntax/tree';

const LONGEST_LABEL = 14;

export const subscript = (count: number): string => String(count).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[+digit]);

/** Fit to stand as a factor. */
export const grouped = (name: string): string => (/[-+\\/ ]/.test(name.replace(/\(.*\)/, '')) ? `(${name})` : name);

/** Fit to take a power. */
export const enclosed = (name: string): string => (/^\w+$/.test(name) ? name : `(${name})`);

/** The code as a label, unless it is long or only spells numbers out. */
export function labelOf(code: string | undefined): string | undefined {
  const isName = /^[A-Za-z]\w{0,23}$/.test(code ?? '');
  return code && (isName || (code.length <= LONGEST_LABEL && /[A-Za-z]/.test(code) && !/[[{\n]|^drag\b/.test(code)))
    ? code
    : undefined;
}

export interface Written {
  readonly code: string;
  /** The code of each item, if it is one row in brackets or braces. */
  readonly items: readonly string[];
}

/** An argument as it is written. The code is '' where the call came through a handle. */
export function writtenAt(args: Args, position: number): Written {
  const source = args.session.callText();
  const textOf = ({ start, end }: Expression): string => source.slice(start, end);
  const statement = source.startsWith(`${args.functionName}(`) ? parse(source).body[0] : undefined;
  const step = statement?.type === 'expression' && statement.value.type === 'access' && statement.value.steps[0];
  // Flags that were taken leave fewer arguments than are written, and a list such as c{:} gives more.
  const written = step && step.type === 'paren' ? step.args : [];
  const nodes = written.length > args.count ? written.filter(({ type }) => type !== 'string') : written;
  const node = nodes.length >= args.count || written.length > args.count ? nodes[position] : undefined;
  if (!node) return { code: '', items: [] };
  return {
    code: textOf(node),
    items: node.type === 'matrix' && node.rows.length === 1 ? node.rows[0].map(textOf) : [],
  };
}

/** A gives a₁, a₂, …, as in a textbook. */
export function columnNames(matrix: string, count: number): string[] {
  if (count === 1) return [matrix];
  const stem = /^[A-Z]$/.test(matrix) ? matrix.toLowerCase() : /^\w+$/.test(matrix) ? matrix : 'col';
  return Array.from({ length: count }, (_, j) => stem + subscript(j + 1));
}
