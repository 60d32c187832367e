// Row reduction of a matrix with parameters, which never divides by anything that may be zero. Where a pivot may
// vanish and no row operation gives a safer one, it splits into cases and works each to its end.
import { indices } from '../array/shape';
import { applied, type Move, type RowOperation } from '../exact/elimination';
import type { Scalar } from '../exact/field';
import { at, type ExactMatrix, mapped, rowsOf } from '../exact/matrix';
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
  const isRisky = !entry(row).isZero && safe !== undefined && within.doubts(entry(row)).length > 0;
  return { operation: { kind: 'swap', target: row, source }, pivot, aim: isRisky ? 'safe' : undefined };
}

/** Row operations within one case. */
class Run {
  readonly moves: Played[] = [];

  constructor(
    public matrix: ExactMatrix,
    private readonly within: Case,
    readonly pivots: number[] = [],
  ) {}

  /**
   * Toward echelon form in the columns `from` up to `to`, as far as the first pivot in or after column `bar`. Unless
   * `bold`, it stops at a pivot that may be zero, and gives its place.
   */
  forward({ from = 0, to = Infinity, bar = Infinity, bold = false } = {}): readonly [number, number] | undefined {
    const [height, width] = this.matrix.shape;
    for (let column = from; column < Math.min(to, width) && this.pivots.length < height; column++) {
      const row = this.pivots.length;
      const prepare = (): ReturnType<typeof preparation> => preparation(this.matrix, row, column, this.within);
      let next = prepare();
      for (; typeof next === 'object'; next = prepare()) this.play(next);
      if (next === 'none') continue;
      if (next === 'doubtful' && !bold) return [row, column];
      this.pivots.push(column);
      if (column >= bar) break;
      this.clear(row, column, indices(height).slice(row + 1));
    }
    return undefined;
  }

  backward(): void {
    for (const [row, column] of [...this.pivots.entries()].reverse()) {
      const pivot = at(this.matrix, row, column);
      const operation: RowOperation = { kind: 'scale', target: row, factor: ONE.dividedBy(pivot) };
      if (!pivot.isOne) this.play({ operation, pivot: [row, column] });
      this.clear(row, column, indices(row).reverse());
    }
  }

  private clear(row: number, column: number, targets: readonly number[]): void {
    for (const target of targets) {
      const ratio = at(this.matrix, target, column).dividedBy(at(this.matrix, row, column));
      const operation: RowOperation = {
        kind: 'add',
        target,
        source: row,
        factor: this.within.simplified(ratio.negated()),
      };
      if (!ratio.isZero) this.play({ operation, pivot: [row, column] });
    }
  }

  private play(move: CaseMove): void {
    this.matrix = mapped(applied(this.matrix, move.operation), (x) => this.within.simplified(x));
    this.moves.push({ move, after: this.matrix });
  }
}

/** The moves to triangular form. With one parameter they divide by nothing that may be zero. */
export function triangulation(a: ExactMatrix): Played[] {
  const run = new Run(a, whereDefined(a));
  run.forward({ bold: true });
  return run.moves;
}

/** The next move toward reduced form. It divides by a pivot that may be zero only where there is no other way on. */
export function nextMove(a: ExactMatrix, within: Case): CaseMove | undefined {
  const run = new Run(a, within);
  const pivot = run.forward();
  if (!pivot && run.moves.length === 0) run.backward();
  if (!pivot || run.moves.length > 0) return run.moves[0]?.move;
  return { operation: { kind: 'scale', target: pivot[0], factor: ONE.dividedBy(at(a, ...pivot)) }, pivot };
}

/** The case in which every entry has a value. */
export function whereDefined(a: ExactMatrix): Case {
  return new Case([], polesOf(a.entries));
}

/** A branch stops at its first pivot in or after column `bar`, which is a contradiction in a system. None is sought from column `to` on. */
export function reduceByCases(a: ExactMatrix, bar = a.shape[1], to = a.shape[1]): Branch {
  let cases = 1;
  const worked = (start: ExactMatrix, within: Case, earlier: readonly number[], from: number): Branch => {
    const run = new Run(start, within, [...earlier]);
    const pivot = run.forward({ from, to, bar });
    const rest = rowsOf(run.matrix).slice(run.pivots.filter((column) => column < bar).length);
    if (!pivot && rest.flat().every((x) => x.isZero)) run.backward();
    const { moves, pivots, matrix: end } = run;
    if (!pivot) return { within, start, moves, end, pivots };
    const split = within.split([at(end, ...pivot)], end.entries);
    cases += split.special.length;
    if (cases > MAX_CASES) throw beyondSymbols(`This matrix splits into more than ${MAX_CASES} cases.`);
    const branches = [...split.special.map((special) => special.within), split.general].map((part) =>
      worked(
        mapped(end, (x) => part.simplified(x)),
        part,
        pivots,
        pivot[1],
      ),
    );
    return { within, start, moves, end, pivots, fork: { pivot, split, branches } };
  };
  return worked(a, whereDefined(a), [], 0);
}
