import { describe, expect, test } from 'vitest';
import { applied, rowReduce } from '../../../src/core/exact/elimination';
import { UndefinedValue } from '../../../src/core/exact/limits';
import type { Case } from '../../../src/core/symbolic/case';
import { type Branch, reduceByCases } from '../../../src/core/symbolic/case-elimination';
import { pivotChanges, rankDrops } from '../../../src/core/symbolic/exceptions';
import { unknownsOf } from '../../../src/core/symbolic/expression';
import { scalarText } from '../../../src/core/symbolic/notation';
import { vanishing, type Zero } from '../../../src/core/symbolic/zeros';
import { expectSame, forAll } from '../exact/arbitraries';
import {
  matricesOf,
  matrixAt,
  matrixFrom,
  ONE_PARAMETER,
  POINTS_OF_ONE,
  POINTS_OF_TWO,
  TWO_PARAMETERS,
  valueAt,
} from './arbitraries';

const branchesOf = (branch: Branch): Branch[] => [branch, ...(branch.fork?.branches.flatMap(branchesOf) ?? [])];
const holds = (zero: Zero, point) => valueAt(vanishing(zero), point).isZero;
const contains = ({ zeros, excluded }: Case, point) =>
  zeros.every((zero) => holds(zero, point)) && !excluded.some((zero) => holds(zero, point));

function numbersAt(a, point) {
  try {
    return matrixAt(a, point);
  } catch (error) {
    if (error instanceof UndefinedValue) return undefined;
    throw error;
  }
}

describe.each([
  ['one parameter', ONE_PARAMETER, POINTS_OF_ONE],
  ['two parameters', TWO_PARAMETERS, POINTS_OF_TWO],
])('with %s', (name, entries, grid) => {
  test('each value lies in exactly one case, whose moves and result are right there', () => {
    let special = 0;
    forAll(
      matricesOf(entries),
      (a) => {
        const branches = branchesOf(reduceByCases(a));
        const leaves = branches.filter(({ fork }) => !fork);
        const assumed = branches.flatMap(
          ({ within, fork }) => fork?.split.assumed.map((zero) => ({ within, zero })) ?? [],
        );
        const solved = leaves.flatMap(({ within }) =>
          within.zeros.flatMap((zero) => ('value' in zero ? scalarText(zero.value) : [])),
        );
        if (name === 'one parameter') expect(assumed).toEqual([]);
        for (const point of [...grid, ...(name === 'one parameter' ? solved.map((k) => ({ k })) : [])]) {
          const [numbers, homes] = [numbersAt(a, point), leaves.filter(({ within }) => contains(within, point))];
          const isLeftOut =
            !numbers || assumed.some(({ within, zero }) => contains(within, point) && holds(zero, point));
          expect(homes).toHaveLength(isLeftOut ? 0 : 1);
          if (isLeftOut) continue;
          if (homes[0].within.zeros.length > 0) special++;
          expectSame(matrixAt(homes[0].end, point), rowReduce(numbers).reduced);
          let current = numbers;
          for (const { moves } of branches.filter(({ within }) => contains(within, point))) {
            for (const {
              move: { operation },
              after,
            } of moves) {
              const factor = 'factor' in operation ? valueAt(operation.factor, point) : undefined;
              if (operation.kind === 'scale') expect(factor.isZero).toBe(false);
              current = applied(current, { ...operation, factor });
              expectSame(current, matrixAt(after, point));
            }
          }
        }
      },
      60,
    );
    expect(special).toBeGreaterThan(40);
  });

  test('the general rank and reduced form fail exactly at the values that are named', () => {
    forAll(
      matricesOf(entries),
      (a) => {
        const { reduced, pivots } = rowReduce(a);
        const [drops, changes] = [rankDrops(a), pivotChanges(a, pivots)];
        for (const point of grid) {
          const numbers = numbersAt(a, point);
          if (!numbers) continue;
          const isNamed = (exceptions) => exceptions.some((zeros) => zeros.every((zero) => holds(zero, point)));
          const there = rowReduce(numbers);
          const [isLower, isOther] = [there.pivots.length < pivots.length, there.pivots.join() !== pivots.join()];
          // With several parameters more values may be named than need be.
          if (isLower || unknownsOf(a.entries).length < 2) expect(isNamed(drops)).toBe(isLower);
          if (isOther || unknownsOf(a.entries).length < 2) expect(isNamed(changes)).toBe(isOther);
          if (!isOther) expectSame(matrixAt(reduced, point), there.reduced);
        }
      },
      60,
    );
  });
});

test.each(['[k, 1; 1, 0]', '[k, 0; k + 1, 1]', '[k^2; k - 1]', '[t^2 + 1, 1]'])(
  '%s splits no more often than its rank changes',
  (text) => {
    const a = matrixFrom(text);
    expect(branchesOf(reduceByCases(a)).filter(({ fork }) => fork)).toHaveLength(rankDrops(a).length);
  },
);

test('the roots of a cubic are one case, worked with its remainders', () => {
  const [special] = reduceByCases(matrixFrom('[k, 0, 2; 1, k, 0; 0, 1, -k]')).fork.branches;
  expectSame(special.end, matrixFrom('[1, 0, k^2; 0, 1, -k; 0, 0, 0]'));
});
