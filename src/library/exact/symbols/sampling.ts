// How `check` judges answers with unknowns: at a few values of them that no exercise makes special.

import { mapped } from '../../../core/exact/matrix';
import { compare } from '../../../core/exact/order';
import { ONE, Surd } from '../../../core/exact/surd';
import type { Assumption } from '../../../core/symbolic/atom';
import { hasUnknowns, unknownsOf } from '../../../core/symbolic/expression';
import { MIRRORED, type Relation } from '../../../core/symbolic/relation';
import { admits, decide } from '../../../core/symbolic/sign';
import { substituted } from '../../../core/symbolic/substitute';
import type { Args } from '../../../language/args';
import type { Value } from '../../../language/values/value';
import { Exact, exactValue } from '../value';
import { Equations, equationsValue } from './equations';

const POINTS = [
  [1171, 997],
  [-2311, 1009],
  [3571, 1013],
];

/** The value of unknown number `k` in one sample, moved to where its assumption allows. */
function sampleValue(assumption: Assumption, sample: number, k: number): Surd {
  const [top, bottom] = POINTS[sample];
  const size = assumption.integer
    ? Surd.of(7 + 3 * sample + 4 * k)
    : Surd.of(Math.abs(top) + ((379 * k * k + 211 * k) % 983), BigInt(bottom));
  const ends = (assumption.bounds ?? []).map(({ value }) => value).sort(compare);
  const near = ends.flatMap((end, j) => [
    end.plus(size),
    end.minus(size),
    end.plus((ends[j + 1] ?? end).minus(end).dividedBy(size.plus(ONE))),
  ]);
  const usual = top < 0 && !assumption.integer ? size.negated() : size;
  return [usual, ...near, ...ends.map((end) => end.plus(ONE)), ...ends].find((x) => admits(assumption, x)) ?? usual;
}

/** The values as they are, or if they hold unknowns, with numbers in place of those in several ways. */
export function atSamplePoints(args: Args, given: readonly Value[]): (readonly Value[])[] {
  const values = given.map((value) => (value instanceof Exact ? exactValue(args, value) : value));
  const unknowns = unknownsOf(values.flatMap((value) => (value instanceof Exact ? value.entries : [])));
  if (unknowns.length === 0) return [values];
  return POINTS.map((_, sample) => {
    const point = new Map(unknowns.map(({ key, assumption }, k) => [key, sampleValue(assumption, sample, k)]));
    return values.map((value) =>
      value instanceof Exact ? new Exact(mapped(value, (x) => substituted(x, ({ key }) => point.get(key)))) : value,
    );
  });
}

/** Whether moving terms across and scaling by a number turns one into the other. */
function isRearranged(a: Relation, b: Relation): boolean {
  const [p, q] = [a, b].map(({ left, right }) => left.minus(right));
  if (p.isZero || q.isZero) return p.isZero && q.isZero && a.comparison === b.comparison;
  const ratio = p.dividedBy(q);
  return !hasUnknowns(ratio) && a.comparison === (decide(ratio, '<') ? MIRRORED[b.comparison] : b.comparison);
}

/** Whether each equation of one is a rearranged equation of the other. Undefined unless both are equations. */
export function sameEquations(args: Args, ...pair: [Value, Value]): boolean | undefined {
  if (!pair.every((value) => value instanceof Equations)) return undefined;
  const [a, b] = pair.map((value) => equationsValue(args, value).entries.flat());
  return a.every((p) => b.some((q) => isRearranged(p, q))) && b.every((q) => a.some((p) => isRearranged(p, q)));
}
