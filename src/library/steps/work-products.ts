// Worked solutions that are made of dot products: matrix multiplication and Gram-Schmidt.

import { indices } from '../../core/array/shape';
import { gramSchmidt } from '../../core/exact/gram-schmidt';
import { at, columnsOf, type ExactMatrix, innerProduct, product, type Vector } from '../../core/exact/matrix';
import { ONE } from '../../core/exact/surd';
import { denominatorOf } from '../../core/symbolic/expression';
import { counted } from '../../core/user-error';
import type { Passage } from '../exact/passage';
import {
  columnPicture,
  type Entry,
  factor,
  formula,
  indexed,
  joined,
  type Line,
  math,
  picture,
  quotient,
  say,
  signedCoefficient,
} from '../exact/typeset';
import { Exact } from '../exact/value';
import { type GeneralWorking, reworkedByCases } from './cases';
import { orthogonalized } from './subspace';
import { adjointName } from './work-systems';
import type { Working } from './working';

export function workProduct(a: ExactMatrix, b: ExactMatrix): Working {
  const c = product(a, b);
  const [[rows, inner], [, columns]] = [a.shape, b.shape];
  const step = (row: number, column: number): Passage => {
    const soFar = (i: number, j: number): Entry => {
      if (i > row || (i === row && j > column)) return math`·`;
      return { ...formula(at(c, i, j)), mark: i === row && j === column ? 'changed' : undefined };
    };
    const terms = indices(inner).map((k) => math`${factor(at(a, row, k))} · ${factor(at(b, k, column))}`);
    return {
      words: say`Multiply row ${row + 1} of ${math`A`} by column ${column + 1} of ${math`B`}, entry by entry, and add.`,
      lines: [
        [math`${indexed('c', row, column)} = ${joined(terms, ' + ')} = ${at(c, row, column)}`],
        [
          picture(a, (i) => (i === row ? 'changed' : undefined)),
          picture(b, (_, j) => (j === column ? 'changed' : undefined)),
          math` = `,
          { rows: indices(rows).map((i) => indices(columns).map((j) => soFar(i, j))) },
        ],
      ],
    };
  };
  return {
    title: 'Matrix product',
    steps: [
      {
        words: say`The product has ${counted(rows, 'row')}, as ${math`A`} has, and ${counted(columns, 'column')}, as ${math`B`} has.`,
        lines: [[math`A = `, picture(a), math`, B = `, picture(b)]],
      },
      ...indices(rows).flatMap((row) => indices(columns).map((column) => step(row, column))),
      { words: say`That is every entry.`, lines: [[math`AB = `, picture(c)]] },
    ],
    results: () => [new Exact(c)],
  };
}

export function workQr(a: ExactMatrix): Working {
  return reworkedByCases(a, qrSteps, 'directions whose lengths are not zero');
}

export function workGramSchmidt(given: ExactMatrix, toUnits: boolean): Working {
  const work = (a: ExactMatrix): GeneralWorking => {
    const { steps, divisors } = qrSteps(a);
    const q = orthogonalized(a, toUnits);
    const [rank, letter] = [q.shape[1], toUnits ? 'q' : 'v'];
    const lines =
      rank > 0
        ? [columnsOf(q).flatMap((column, k) => [math`${k ? ', ' : ''}${indexed(letter, k)} = `, columnPicture(column)])]
        : [];
    const evidence =
      rank > 1
        ? say`: ${math`${indexed(letter, 0)} · ${indexed(letter, 1)} = 0`}${rank > 2 ? ', and so for each pair' : ''}`
        : [];
    const start = { ...steps[0], words: say`Make the columns of ${math`A`} perpendicular one at a time.` };
    const end = {
      words: say`This is an ${toUnits ? 'orthonormal' : 'orthogonal'} basis of the same span${evidence}.`,
      lines,
    };
    return {
      title: 'Gram-Schmidt',
      steps: toUnits ? [...steps.slice(0, -1), end] : [start, ...steps.slice(1, a.shape[1] + 1), end],
      divisors,
      outcome: { words: say`dimension ${rank}`, lines },
      results: () => [new Exact(q)],
    };
  };
  return reworkedByCases(given, work, 'directions whose lengths are not zero');
}

function qrSteps(a: ExactMatrix): GeneralWorking {
  const { q, r, projections, rank } = gramSchmidt(a, Math.min(...a.shape));
  const [columns, units] = [columnsOf(a), columnsOf(q)];
  const directions: Vector[] = [];
  const orthogonalize = projections.map(({ weights, remainder, length }, j): Passage => {
    const [name, next] = [indexed('a', j), indexed('v', directions.length)];
    const fractions = weights.map((weight, k): Line => {
      const [v, direction] = [indexed('v', k), directions[k]];
      const [top, bottom] = [columns[j], direction].map((vector) => formula(innerProduct(direction, vector)));
      const worked = quotient(top, bottom);
      return [
        math`${quotient(math`${v} · ${name}`, math`${v} · ${v}`)} = ${worked}${worked.text === formula(weight).text ? '' : math` = ${weight}`}`,
      ];
    });
    const taken = weights.flatMap((weight, k) =>
      weight.isZero ? [] : [signedCoefficient(weight.negated(), false), columnPicture(directions[k])],
    );
    const sum: Line = [
      columnPicture(columns[j]),
      ...(taken.length ? [...taken, math` = `, columnPicture(remainder)] : []),
    ];
    const subtract = say`Subtract from ${name} its projection on ${weights.length === 1 ? indexed('v', 0) : 'each earlier direction'}.`;
    if (length.isZero) {
      const words = weights.length
        ? say`${subtract} Nothing is left: this column depends on the earlier ones and gives no new direction.`
        : say`Column ${j + 1} is zero, so it gives no direction.`;
      return { words, lines: [...fractions, sum] };
    }
    directions.push(remainder);
    const words = weights.length
      ? say`${subtract} What is left is perpendicular to ${weights.length === 1 ? 'it' : 'them'}.`
      : say`Take ${name} as the first direction.`;
    return { words, lines: [...fractions, [math`${next} = `, ...sum]] };
  });
  const normalize = projections
    .filter(({ length }) => !length.isZero)
    .map(({ remainder, length }, k): Passage => {
      const v = indexed('v', k);
      const scaled: Line = length.isOne
        ? []
        : [
            denominatorOf(length).isOne ? quotient(formula(ONE), formula(length)) : factor(ONE.dividedBy(length)),
            columnPicture(remainder),
            math` = `,
          ];
      return {
        words: say`Divide ${v} by its length, ${math`‖${v}‖ = ${length}`}.`,
        lines: [[math`${indexed('q', k)} = `, ...scaled, columnPicture(units[k])]],
      };
    });
  const filled = rank < units.length ? ', filled out with perpendicular unit vectors that no column needs' : '';
  const lines = [[math`A = QR = `, picture(q), picture(r)]];
  return {
    title: 'QR by Gram-Schmidt',
    divisors: [...projections.flatMap(({ length }) => (length.isZero ? [] : length)), ...q.entries.map(denominatorOf)],
    outcome: { words: say`rank ${rank}`, lines },
    steps: [
      {
        words: say`Make the columns of ${math`A`} perpendicular one at a time, then give each length 1.`,
        lines: [[math`A = `, picture(a)]],
      },
      ...orthogonalize,
      ...normalize,
      {
        words: say`These are the columns of ${math`Q`}${filled}. Then ${math`R = ${adjointName('Q', q)}A`} is upper triangular.`,
        lines,
      },
    ],
    results: (wanted) => (wanted < 2 ? [r] : [q, r]).map((result) => new Exact(result)),
  };
}
