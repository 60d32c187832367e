// The operations that can join a fused chain.
import { powerReal } from '../../core/array/complex';
import type { Builtin } from '../builtin';
import type { BinaryOperator, UnaryOperator } from '../syntax/tree';
import type { Operation } from './formula';

export interface Link extends Operation {
  /** The library function that does the same. */
  readonly name: string;
  /** Absent where either class will do. */
  readonly takes?: 'double' | 'logical';
  readonly gives: 'double' | 'logical';
  /** The sides that must be plain numbers for a matrix operator to work entry by entry. */
  readonly needsNumber?: 'either' | 'right';
}

const arithmetic = (name: string, symbol: string, needsNumber?: Link['needsNumber']): Link => ({
  name,
  code: `$0 ${symbol} $1`,
  gives: 'double',
  needsNumber,
});
const comparison = (name: string, symbol: string): Link => ({ name, code: `+($0 ${symbol} $1)`, gives: 'logical' });
const logic = (name: string, code: string): Link => ({ name, code, takes: 'logical', gives: 'logical' });

export const OPERATOR_LINKS: Partial<Record<BinaryOperator | UnaryOperator, Link>> = {
  plus: arithmetic('plus', '+'),
  minus: arithmetic('minus', '-'),
  times: arithmetic('times', '*'),
  rdivide: arithmetic('rdivide', '/'),
  mtimes: arithmetic('mtimes', '*', 'either'),
  mrdivide: arithmetic('mrdivide', '/', 'right'),
  power: { name: 'power', code: '$f($0, $1)', rule: powerReal, gives: 'double' },
  uminus: { name: 'uminus', code: '-$0', gives: 'double' },
  eq: comparison('eq', '==='),
  ne: comparison('ne', '!=='),
  lt: comparison('lt', '<'),
  le: comparison('le', '<='),
  gt: comparison('gt', '>'),
  ge: comparison('ge', '>='),
  and: logic('and', '$0 * $1'),
  or: logic('or', '+($0 + $1 > 0)'),
  not: logic('not', '1 - $0'),
};

/** A column times a row. Each entry is a sum of one term, which is never -0. */
export const OUTER_PRODUCT: Link = { name: 'mtimes', code: '0 + $0 * $1', gives: 'double' };

const functionLinks = new WeakMap<Builtin, Link>();

/** The link for a library function that works entry by entry. */
export function functionLink(name: string, entry: Builtin): Link {
  const link: Link = functionLinks.get(entry) ?? {
    name,
    code: entry.scalar?.length === 1 ? '$f($0)' : '$f($0, $1)',
    rule: entry.scalar,
    takes: 'double',
    gives: entry.logical ? 'logical' : 'double',
  };
  functionLinks.set(entry, link);
  return link;
}
