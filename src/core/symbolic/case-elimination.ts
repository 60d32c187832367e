// Row reduction of a matrix with parameters, which never divides by anything that may be zero. Where a pivot may
// vanish and no row operation gives a safer one, it splits into cases and works each to its end.
import { indices } from '../array/shape';
import { applied, type Move, type RowOperation } from '../exact/elimination';
import type { Scalar } from '../exact/field';
import { at, type ExactMatrix, mapped } from '../exact/matrix';
import { ONE, Surd } from '../exact/surd';
import { Case, type Split } from './case';
import { denominatorOf, fractionOf, fromAtom, numeratorOf, unknownsOf } from './expression';
import { beyondSymbols } from './limits';
import { termCount } from './polynomial';
import { coefficientsOf } from './univariate';
import { polesOf } from './zeros';

export interface CaseMove extends Move {
  /** Set where the move only prepares a pivot: it brings up a safe one, or lowers the degree of an entry. */
  readonly aim?: 'safe' | 'lower';
}

export interface Played {
  readonly move: CaseMove;
  readonly before: ExactMatrix;
  readonly after: ExactMatrix;
}

/** A run of moves within one case. It ends in a `fork`, or else its last matrix is the result. */
export interface Branch {
  readonly within: Case;
  readonly start: ExactMatrix;
  readonly moves: readonly Played[];
  readonly end: ExactMatrix;
  readonly pivots: readonly number[];
  readonly fork?: {
    readonly pivot: readonly [number, number];
    readonly split: Split;
    /** One for each special case of the split, and then the general one. */
    readonly branches: readonly Branch[];
  };
}

const MAX_CASES = 60;

function complexity(x: Scalar): number {
  if (x instanceof Surd) return x.isOne || x.negated().isOne ? 0 : x.isInteger ? 1 : 2;
  const { numerator, denominator } = fractionOf(x);
  const degrees = unknownsOf([x]).map((unknown) => coefficientsOf(numeratorOf(x), unknown)?.length ?? 3);
  return 10 * degrees.reduce((a, b) => a + b, 0) + termCount(numerator) + termCount(denominator);
}

/** The multiple of `source` that takes the leading term off the numerator of `target`, if no unknown is divided by. */
function loweringFactor(target: Scalar, source: Scalar): Scalar | undefined {
  const [unknown] = unknownsOf([numeratorOf(source)]);
  const [top, bottom] = [target, source].map((x) => coefficientsOf(numeratorOf(x), unknown));
  if (!top || !bottom || top.length < bottom.length || unknownsOf([bottom[0]]).length > 0) return undefined;
  if (unknownsOf([target, source].map(numeratorOf)).length > 1) {
    // With several unknowns only a step that leaves a constant is sure to end.
    const rest = numeratorOf(target).minus(numeratorOf(source).times(top[0].dividedBy(bottom[0])));
    if (top.length > bottom.length || rest.isZero || unknownsOf([rest]).length > 0) return undefined;
  }
  const multiple = top[0].dividedBy(bottom[0]).times(fromAtom(unknown).power(BigInt(top.length - bottom.length)));
  return multiple.times(denominatorOf(source)).dividedBy(denominatorOf(target)).negated();
}

/** The next move toward a pivot at `row` and `column`; 'ready' if it is safe to use, and 'doubtful' if it is not. */
function preparation(
  a: ExactMatrix,
  row: number,
  column: number,
  within: Case,
): CaseMove | 'none' | 'ready' | 'doubtful' {
  const entry = (i: number): Scalar => at(a, i, column);
  const rows = indices(a.shape[0])
    .filter((i) => i >= row && !entry(i).isZero)
    .sort((i, j) => complexity(entry(i)) - complexity(entry(j)));
  if (rows.length === 0) return 'none';
  const pivot = [row, column] as const;
  const safe = rows.find((i) => within.doubts(entry(i)).length === 0);
  if (safe === undefined) {
    // Euclid's algorithm leaves what all the entries have in common, so a split is made only where the rank changes.
    for (const source of rows) {
      for (const target of rows) {
        const vanishesToo =
          target === source || within.doubts(denominatorOf(entry(target).dividedBy(entry(source)))).length === 0;
        const factor = vanishesToo ? undefined : loweringFactor(entry(target), entry(source));
        if (factor) return { operation: { kind: 'add', target, source, factor }, pivot, aim: 'lower' };
      }
      if (unknownsOf(rows.map(entry)).length === 1) break;
    }
  }
  const source = safe ?? rows[0];
  if (source === row) return safe === undefined ? 'doubtful' : 'ready';
  const isRisky = !entry(row).isZero && !(entry(row) instanceof Surd);
  return { operation: { kind: 'swap', target: row, source }, pivot, aim: isRisky ? 'safe' : undefined };
}

function worked(
  start: ExactMatrix,
  within: Case,
  earlier: readonly number[],
  from: number,
  bar: number,
  count: { cases: number },
): Branch {
  const [moves, pivots]: [Played[], number[]] = [[], [...earlier]];
  let a = start;
  const play = (move: CaseMove): void => {
    const after = mapped(applied(a, move.operation), (x) => within.simplified(x));
    moves.push({ move, before: a, after });
    a = after;
  };
  const clear = (row: number, column: number, targets: readonly number[]): void => {
    for (const target of targets.filter((i) => !at(a, i, column).isZero)) {
      const factor = within.simplified(
        at(a, target, column)
          .dividedBy(at(a, row, column))
          .negated(),
      );
      play({ operation: { kind: 'add', target, source: row, factor }, pivot: [row, column] });
    }
  };
  const [height, width] = a.shape;
  for (let column = from; column < width && pivots.length < height; column++) {
    const row = pivots.length;
    let next = preparation(a, row, column, within);
    for (; typeof next === 'object'; next = preparation(a, row, column, within)) play(next);
    if (next === 'none') continue;
    if (next === 'doubtful') {
      const split = within.split(at(a, row, column), a.entries);
      count.cases += split.special.length;
      if (count.cases > MAX_CASES) throw beyondSymbols(`This matrix splits into more than ${MAX_CASES} cases.`);
      const branches = [...split.special.map((special) => special.within), split.general].map((part) =>
        worked(
          mapped(a, (x) => part.simplified(x)),
          part,
          pivots,
          column,
          bar,
          count,
        ),
      );
      return { within, start, moves, end: a, pivots, fork: { pivot: [row, column], split, branches } };
    }
    pivots.push(column);
    if (column >= bar) return { within, start, moves, end: a, pivots };
    clear(row, column, indices(height).slice(row + 1));
  }
  for (let row = pivots.length - 1; row >= 0; row--) {
    const pivot = at(a, row, pivots[row]);
    const operation: RowOperation = { kind: 'scale', target: row, factor: ONE.dividedBy(pivot) };
    if (!pivot.isOne) play({ operation, pivot: [row, pivots[row]] });
    clear(row, pivots[row], indices(row).reverse());
  }
  return { within, start, moves, end: a, pivots };
}

/** The case in which every entry has a value. */
export function whereDefined(a: ExactMatrix): Case {
  return new Case([], polesOf(a.entries));
}

/** A branch stops at its first pivot in or after column `bar`, which is a contradiction in a system. */
export function reduceByCases(a: ExactMatrix, bar = a.shape[1], within = whereDefined(a)): Branch {
  return worked(a, within, [], 0, bar, { cases: 1 });
}

/** The branches that end in a result, the most general last. */
export function leavesOf(branch: Branch): Branch[] {
  return branch.fork ? branch.fork.branches.flatMap(leavesOf) : [branch];
}
