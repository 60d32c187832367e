import type { Complex } from '../../core/array/complex';
import { dense } from '../../core/array/dense';
import { reorderedSchur, schurValues } from '../../core/iterative/ordered-schur';
import { triangularSchur } from '../../core/linalg/eigen/schur';
import { counted } from '../../core/user-error';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import { checkedSchur, finiteSquare, matchingSquare } from './inputs';

const REGIONS: Readonly<Record<string, (value: Complex) => boolean>> = {
  lhp: ({ re }) => re < 0,
  rhp: ({ re }) => re > 0,
  udi: ({ re, im }) => Math.hypot(re, im) < 1,
  udo: ({ re, im }) => Math.hypot(re, im) > 1,
};

function rankAt(args: Args, n: number): (group: readonly Complex[], row: number) => number {
  if (args.isText(2)) {
    const holds = REGIONS[args.choice(2, Object.keys(REGIONS))];
    return ([value]) => Number(holds(value));
  }
  const { re } = args.real(2);
  if (re.length !== n || re.includes(NaN)) throw args.mismatch(2, `${counted(n, 'number')}, one for each eigenvalue`);
  return (group, row) => Math.max(...re.subarray(row, row + group.length));
}

export const ordschur = builtin({
  forms: [
    '[US, TS] = ordschur(U, T, select)',
    "[US, TS] = ordschur(U, T, 'lhp')",
    '[US, TS] = ordschur(U, T, clusters)',
  ],
  summary:
    "Reorders a Schur form so that the selected eigenvalues, or the highest clusters, come first. 'lhp' and 'rhp' select a half-plane, 'udi' and 'udo' the inside and outside of the unit disk.",
  example: "[U, T] = schur([1 2; 3 4]);\n[US, TS] = ordschur(U, T, 'rhp')",
  seeAlso: ['schur', 'ordeig'],
  call(args) {
    const given = { u: finiteSquare(args, 0), t: checkedSchur(args, 1, matchingSquare(args, 1)) };
    const rank = rankAt(args, given.t.shape[0]);
    if (given.t.re.length === 0) return [given.u, given.t];
    const { u, t, isSorted } = reorderedSchur(given.u.im ? triangularSchur(given) : given, rank);
    if (!isSorted) throw args.error('cannot exchange two blocks, since their eigenvalues are too close to tell apart.');
    return [numeric(u), numeric(t)];
  },
});

export const ordeig = builtin({
  forms: ['e = ordeig(T)'],
  summary: 'The eigenvalues of a Schur form, in their order down its diagonal.',
  example: 'ordeig(schur([0 -1 2; 1 0 1; 0 0 3]))',
  seeAlso: ['ordschur', 'schur', 'eig'],
  call(args) {
    const values = schurValues(checkedSchur(args, 0, finiteSquare(args, 0)));
    const [re, im] = (['re', 'im'] as const).map((part) => Float64Array.from(values, (value) => value[part]));
    return [numeric(dense([values.length, 1], re, im))];
  },
});
