// Works out the row operations between two matrices of one size.
//
// The row spaces decide whether a step can be right at all. They cannot find every slip, since any two invertible matrices
// have the same one. So each new row is also traced to a recipe that a person would follow, the simplest first.
import { checkpoint } from '../../interrupt';
import { pivotColumns, rowReduce } from '../elimination';
import { beside, type ExactMatrix, rowsOf, sameEntries, transposed, type Vector } from '../matrix';
import { cooked, fitted, idleAdditions, isPlain, operationCount, type Recipe, type Source } from './recipe';
import { likeliestSlip, type Slip } from './slip';

export interface TracedRow {
  /** Its place in the later matrix. */
  readonly place: number;
  readonly recipe: Recipe;
  /** Present if the row is not what its recipe gives. */
  readonly slip?: Slip;
}

export interface Retraced {
  /**
   * 'unexplained' has the same row space by no simple operations, and 'unreachable' has another one.
   * 'lossy' is made of operations that cannot all be done at once.
   */
  readonly verdict: 'right' | 'slip' | 'unexplained' | 'unreachable' | 'lossy';
  /** In an order in which they can be worked. */
  readonly rows: readonly TracedRow[];
  readonly keepsSolutions: boolean;
}

/** Past this many, pairs of sources are too many to try. */
const MOST_PAIRED = 10;
/** With more rows than this still unexplained, a slip is looked for only in those that stayed in place. */
const MOST_MOVED = 4;
const LONGEST = 4;

/** The ways to make a row in about `effort` operations: the sources to add, and whether to scale. */
function* plans(effort: number, sources: readonly Source[]): Generator<readonly [readonly Source[], boolean]> {
  const pairs = (): Source[][] =>
    sources.length > MOST_PAIRED
      ? []
      : sources.flatMap((first, k) => sources.slice(k + 1).map((second) => [first, second]));
  const everyRow = (): Source[][] =>
    [undefined, true].map((isNew) => sources.filter((source) => source.isNew === isNew));
  const withSize = (count: number): (readonly Source[])[] =>
    count < 0
      ? []
      : count === 0
        ? [[]]
        : count === 1
          ? sources.map((source) => [source])
          : count === 2
            ? pairs()
            : count === 3
              ? everyRow()
              : [];
  for (const some of withSize(effort)) yield [some, false];
  for (const some of withSize(effort - 1)) yield [some, true];
}

class Tracer {
  readonly traced: TracedRow[] = [];
  private readonly sources: Source[];
  private readonly unused: Set<Source>;
  readonly open: Set<number>;

  constructor(
    before: ExactMatrix,
    private readonly rows: readonly Vector[],
  ) {
    this.sources = rowsOf(before).map((entries, origin) => ({ entries, origin }));
    this.unused = new Set(this.sources);
    this.open = new Set(rows.keys());
  }

  /** Each open row with each earlier row that it may have come from, those that stayed in place first. */
  private pairings(): { place: number; own: Source; others: Source[] }[] {
    return [...this.open]
      .flatMap((place) => [...this.unused].map((own) => ({ place, own })))
      .sort((a, b) => Number(a.place !== a.own.origin) - Number(b.place !== b.own.origin))
      .map((pair) => ({ ...pair, others: this.sources.filter(({ origin }) => origin !== pair.own.origin) }));
  }

  private take(row: TracedRow): true {
    const { place, recipe, slip } = row;
    this.traced.push(row);
    this.open.delete(place);
    this.unused.delete(recipe.own);
    const made = [...(slip || operationCount(recipe) > 0 ? [this.rows[place]] : []), ...(slip ? [cooked(recipe)] : [])];
    for (const entries of made) this.sources.push({ entries, origin: recipe.own.origin, isNew: true });
    return true;
  }

  traceOne(): boolean {
    const pairings = this.pairings();
    for (let effort = 0; effort <= LONGEST; effort++) {
      // A row that has moved counts as an operation more, unless it has only moved.
      for (const { place, own, others } of pairings) {
        checkpoint();
        const moved = place !== own.origin;
        for (const each of moved && effort > 0 ? (effort === LONGEST ? [effort - 1, effort] : [effort - 1]) : [effort])
          for (const [some, scales] of plans(each, others)) {
            const recipe = fitted(this.rows[place], own, some, scales);
            if (recipe && (recipe.added.length < 2 || isPlain(recipe))) return this.take({ place, recipe });
          }
      }
    }
    return false;
  }

  blameOne(): boolean {
    const [likeliest] = this.pairings()
      .filter(({ place, own }) => this.open.size <= MOST_MOVED || place === own.origin)
      .flatMap(({ place, own, others }) => {
        const slip = likeliestSlip(this.rows[place], own, others);
        return slip ? { place, slip, weight: slip.weight - 2 * Number(place !== own.origin) } : [];
      })
      .sort((a, b) => b.weight - a.weight);
    return (
      likeliest !== undefined &&
      this.take({ place: likeliest.place, recipe: likeliest.slip.recipe, slip: likeliest.slip })
    );
  }
}

function haveSameRowSpace(a: ExactMatrix, b: ExactMatrix): boolean {
  const rank = (columns: ExactMatrix): number => pivotColumns(columns).length;
  const [first, second] = [a, b].map(transposed);
  const together = rank(beside(first, second));
  return rank(first) === together && rank(second) === together;
}

const isReduced = (a: ExactMatrix): boolean => sameEntries(rowReduce(a).reduced, a);

export function retrace(before: ExactMatrix, after: ExactMatrix): Retraced {
  const keepsSolutions = haveSameRowSpace(before, after);
  const tracer = new Tracer(before, rowsOf(after));
  const { open, traced: rows } = tracer;
  while (open.size > 0 && tracer.traceOne());
  if (open.size === 0) return { verdict: keepsSolutions ? 'right' : 'lossy', rows, keepsSolutions };
  const mayBeRight = keepsSolutions && isReduced(after);
  while (!mayBeRight && open.size > 0 && (tracer.traceOne() || tracer.blameOne()));
  const slips = rows.filter(({ slip }) => slip).length;
  // Work that keeps the solutions is blamed only for one slip among simple operations.
  const isLone =
    slips === 1 && rows.every(({ recipe }) => recipe.added.length < 2 || idleAdditions(recipe).length === 0);
  const isClear = open.size === 0 && (keepsSolutions ? isLone : slips > 0);
  return { verdict: isClear ? 'slip' : keepsSolutions ? 'unexplained' : 'unreachable', rows, keepsSolutions };
}
