// The operation that a row which no recipe gives was most likely meant to come from.

import { checkpoint } from '../../interrupt';
import type { Vector } from '../matrix';
import { toDouble } from '../order';
import { Surd } from '../surd';
import {
  cooked,
  fitted,
  idleAdditions,
  isPlain,
  makesLeadingOne,
  operationCount,
  type Recipe,
  type Source,
} from './recipe';

export type SlipKind = 'rounding' | 'miscopy' | 'forgotten' | 'sign' | 'direction' | 'factor' | 'arithmetic';

export interface Slip {
  readonly recipe: Recipe;
  /** The columns in which the row differs from what the recipe gives. */
  readonly wrong: readonly number[];
  /** Of the first wrong entry. */
  readonly kind: SlipKind;
  /** Higher is likelier. */
  readonly weight: number;
}

function kindOf(recipe: Recipe, row: Vector, column: number): SlipKind {
  const gives = (other: Recipe): boolean => cooked(other)[column].equals(row[column]);
  const { own, added } = recipe;
  const miss = cooked(recipe)[column].minus(row[column]);
  if (miss instanceof Surd && miss.isReal && Math.abs(toDouble(miss)) < 0.01) return 'rounding';
  if (operationCount(recipe) === 0) return 'miscopy';
  if (own.entries[column].equals(row[column])) return 'forgotten';
  if (cooked(recipe)[column].negated().equals(row[column])) return 'sign';
  if (gives({ ...recipe, added: added.map(([factor, source]) => [factor.negated(), source]) })) return 'direction';
  const change = row[column].minus(own.entries[column]);
  const bare = added.some(
    ([, { entries }]) => change.equals(entries[column]) || change.negated().equals(entries[column]),
  );
  return bare ? 'factor' : 'arithmetic';
}

/** Undefined unless more speaks for the recipe than it took to fit it. */
function judged(recipe: Recipe, row: Vector): Slip | undefined {
  const made = cooked(recipe);
  const wrong = [...row.keys()].filter((j) => !made[j].equals(row[j]));
  if (wrong.length === 0) return undefined;
  const rows = [recipe.own, ...recipe.added.map(([, source]) => source)];
  const agreeing = row.filter((x, j) => x.equals(made[j]) && rows.some(({ entries }) => !entries[j].isZero)).length;
  const operations = operationCount(recipe);
  const purposes =
    recipe.added.length - idleAdditions(recipe).length + Number(!recipe.scale.isOne && makesLeadingOne(recipe));
  const kinds = new Set(wrong.map((j) => kindOf(recipe, row, j)));
  const [kind] = kinds;
  const isHabit = kinds.size === 1 && kind !== 'arithmetic' && kind !== 'miscopy';
  // Zeros that are copied say little, but they do not speak against a copy.
  const support = Math.max(agreeing - operations + purposes, operations === 0 ? row.length - wrong.length : 0);
  const slips = isHabit && purposes > 0 ? 1 : wrong.length;
  if (support < slips || (!isPlain(recipe) && agreeing - operations < 2)) return undefined;
  return {
    recipe,
    wrong,
    kind,
    weight: 2 * purposes + Number(isHabit) - 4 * slips - 2.5 * operations + Number(isPlain(recipe)),
  };
}

function* guesses(row: Vector, own: Source, sources: readonly Source[]): Generator<Recipe | undefined> {
  yield fitted(row, own, [], false, []);
  for (const j of row.keys()) {
    checkpoint();
    const allBut = [...row.keys()].filter((k) => k !== j);
    yield fitted(row, own, [], true, [j]);
    for (const source of sources) {
      yield fitted(row, own, [source], false, [j]);
      yield fitted(row, own, [source], true, allBut);
    }
    for (const isNew of [undefined, true])
      yield fitted(
        row,
        own,
        sources.filter((source) => source.isNew === isNew),
        false,
        allBut,
      );
  }
}

export function likeliestSlip(row: Vector, own: Source, sources: readonly Source[]): Slip | undefined {
  let best: Slip | undefined;
  for (const recipe of guesses(row, own, sources)) {
    const slip = recipe && judged(recipe, row);
    if (slip && slip.weight > (best?.weight ?? -Infinity)) best = slip;
  }
  return best;
}
