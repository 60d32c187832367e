// How a row may have been made: a multiple of its own earlier self, plus multiples of other rows.
import type { Scalar } from '../field';
import { asColumn, fromColumns, type Vector } from '../matrix';
import { solve } from '../solve';
import { ONE, Surd, ZERO } from '../surd';

export interface Source {
  readonly entries: Vector;
  /** Its place in the earlier matrix. */
  readonly origin: number;
  /** Set if it is that row as this step has already changed it. */
  readonly isNew?: boolean;
}

export interface Recipe {
  readonly own: Source;
  readonly scale: Scalar;
  readonly added: readonly (readonly [factor: Scalar, source: Source])[];
}

/** The largest numerator or denominator that someone would choose for no reason. */
const SMALL = 6n;

export function cooked({ own, scale, added }: Recipe): Vector {
  return own.entries.map((x, j) =>
    added.reduce((sum, [factor, { entries }]) => sum.plus(factor.times(entries[j])), x.times(scale)),
  );
}

export const operationCount = ({ scale, added }: Recipe): number => Number(!scale.isOne) + added.length;

export const isSmall = (x: Scalar): boolean =>
  x instanceof Surd && x.isRational && x.denominator <= SMALL && -SMALL <= x.whole && x.whole <= SMALL;

/** The additions that do not serve elimination. One that does makes a zero, in a column where no later one could spoil it. */
export function idleAdditions(recipe: Recipe): Recipe['added'] {
  const zeros = [...cooked(recipe).entries()].flatMap(([j, x]) => (x.isZero ? j : []));
  let idle = recipe.added;
  for (const _ of recipe.added) {
    const touching = zeros.map((j) => idle.filter(([, { entries }]) => !entries[j].isZero));
    const [serving] = touching.find((additions) => additions.length === 1) ?? [];
    idle = idle.filter((addition) => addition !== serving);
  }
  return idle;
}

export const makesLeadingOne = (recipe: Recipe): boolean => cooked(recipe).find((x) => !x.isZero)?.isOne === true;

/** Whether a person might have chosen these factors, scaling the row before or after any of the additions. */
export function isPlain(recipe: Recipe): boolean {
  const [{ scale }, idle] = [recipe, idleAdditions(recipe)];
  if (idle.length === 0 && makesLeadingOne(recipe)) return true;
  return isSmall(scale) && idle.every(([factor]) => isSmall(factor) || isSmall(factor.dividedBy(scale)));
}

/** The recipe that makes `row` in these columns from just these rows. It scales the own row only if asked to. */
export function fitted(
  row: Vector,
  own: Source,
  sources: readonly Source[],
  scales: boolean,
  columns = [...row.keys()],
): Recipe | undefined {
  const within = (entries: Vector): Vector => columns.map((j) => entries[j]);
  const used = [...sources, ...(scales ? [own] : [])].map(({ entries }) => within(entries));
  const wanted = within(scales ? row : row.map((x, j) => x.minus(own.entries[j])));
  if (used.length === 0) return wanted.every((x) => x.isZero) ? { own, scale: ONE, added: [] } : undefined;
  const found = solve(fromColumns(columns.length, used), asColumn(wanted));
  if (!found.consistent) return undefined;
  const factors = found.particular.entries;
  const scale = scales ? (factors.at(-1) ?? ZERO) : ONE;
  const added = sources.flatMap((source, k) => (factors[k].isZero ? [] : [[factors[k], source] as const]));
  return scale.isZero ? undefined : { own, scale, added };
}
