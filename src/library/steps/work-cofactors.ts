// Worked solutions made of smaller determinants.
import { indices } from '../../core/array/shape';
import type { Scalar } from '../../core/exact/field';
import { asColumn, at, build, type ExactMatrix, rowsOf, transposed } from '../../core/exact/matrix';
import { adjugate, determinant } from '../../core/exact/solve';
import { UserError } from '../../core/user-error';
import type { Passage } from '../exact/passage';
import {
  type Formula,
  factor,
  indexed,
  joined,
  type Line,
  type MatrixPicture,
  math,
  picture,
  say,
  signedCoefficient,
} from '../exact/typeset';
import { Exact, exactScalar } from '../exact/value';
import { type GeneralWorking, reworkedByCases } from './cases';
import { columnsAt } from './subspace';
import { singularSteps } from './work-elimination';
import type { Working } from './working';

const MOST_EXPANSIONS = 40;

const bars = (a: ExactMatrix, mark?: (row: number, column: number) => boolean): MatrixPicture => ({
  ...picture(a, (i, j) => (mark?.(i, j) ? 'changed' : undefined)),
  determinant: true,
});

const minorOf = (a: ExactMatrix, row: number, column: number): ExactMatrix =>
  build(a.shape[0] - 1, a.shape[1] - 1, (i, j) => at(a, i + Number(i >= row), j + Number(j >= column)));

/** `= ad − bc = value` for a 2×2 matrix, and just the value for another. */
function evaluated(a: ExactMatrix): Formula {
  if (a.shape[0] !== 2) return math` = ${determinant(a)}`;
  const [p, r, q, s] = a.entries.map(factor);
  return math` = ${p} · ${s} − ${q} · ${r} = ${determinant(a)}`;
}

/** The places along the row or column with the most zeros. */
function bestLine(a: ExactMatrix): { name: string; places: (readonly [number, number])[] } {
  const lines = indices(a.shape[0]).flatMap((k) => [
    { name: `row ${k + 1}`, places: indices(a.shape[0]).map((j) => [k, j] as const) },
    { name: `column ${k + 1}`, places: indices(a.shape[0]).map((i) => [i, k] as const) },
  ]);
  const zeros = ({ places }: (typeof lines)[0]): number => places.filter(([i, j]) => at(a, i, j).isZero).length;
  return lines.reduce((best, line) => (zeros(line) > zeros(best) ? line : best));
}

function expand(a: ExactMatrix, steps: Passage[], lead: Line): void {
  if (steps.length > 2 * MOST_EXPANSIONS)
    throw new UserError(
      `Cofactors would take more than ${MOST_EXPANSIONS} expansions here.`,
      'steps(@det, A) uses elimination, which is shorter.',
    );
  const { name, places } = bestLine(a);
  const terms = places
    .filter(([i, j]) => !at(a, i, j).isZero)
    .map(([i, j]) => ({ weight: (i + j) % 2 ? at(a, i, j).negated() : at(a, i, j), minor: minorOf(a, i, j) }));
  const marked = bars(a, (i, j) => places.some(([row, column]) => row === i && column === j));
  if (terms.length === 0) {
    steps.push({
      words: say`All of ${name} is zero, and so is the determinant.`,
      lines: [[...lead, marked, math` = 0`]],
    });
    return;
  }
  const reason = terms.length < places.length ? ', which has the most zeros' : '';
  steps.push({
    words: say`Expand along ${name}${reason}. Each entry multiplies the determinant without its row and column, and the signs alternate like a chessboard.`,
    lines: [
      [
        ...lead,
        marked,
        math` = `,
        ...terms.flatMap(({ weight, minor }, k) => [signedCoefficient(weight, k === 0), bars(minor)]),
      ],
    ],
  });
  if (a.shape[0] > 3) for (const { minor } of terms) expand(minor, steps, []);
  const small = a.shape[0] === 3 ? terms.map(({ minor }) => [bars(minor), evaluated(minor)]) : [];
  const sum = joined(
    terms.map(({ weight, minor }) => math`${factor(weight)} · ${factor(determinant(minor))}`),
    ' + ',
  );
  steps.push({
    words: say`${small.length > 0 ? 'Work out the small determinants' : 'Put in those determinants'}, and add.`,
    lines: [...small, [...(lead.length > 0 ? lead : [bars(a), math` = `]), math`${sum} = ${determinant(a)}`]],
  });
}

export function workExpansion(a: ExactMatrix): Working {
  const [steps, value] = [[] as Passage[], determinant(a)];
  if (a.shape[0] > 1) expand(a, steps, [math`det A = `]);
  else steps.push({ words: say`A single entry is its own determinant.`, lines: [[math`det A = ${value}`]] });
  return {
    title: 'Determinant by cofactors',
    steps: [...steps, ...singularSteps(a, value)],
    results: () => [exactScalar(value)],
  };
}

export function workCofactors(a: ExactMatrix): Working {
  const cofactors = transposed(adjugate(a));
  const line = (x: Scalar, i: number, j: number): Line => {
    const [name, minor] = [indexed('C', i, j), minorOf(a, i, j)];
    if (minor.shape[0] === 0) return [math`${name} = 1`];
    return (i + j) % 2
      ? [math`${name} = −`, bars(minor), math` = −${factor(determinant(minor))} = ${x}`]
      : [math`${name} = `, bars(minor), evaluated(minor)];
  };
  return {
    title: 'Cofactors',
    steps: [
      {
        words: say`An entry's cofactor is the determinant without its row and column, with the sign changed where their numbers add up to an odd one.`,
        lines: [[math`A = `, picture(a)]],
      },
      ...rowsOf(cofactors).map((row, i) => ({ words: say`Row ${i + 1}.`, lines: row.map((x, j) => line(x, i, j)) })),
      {
        words: say`These make the cofactor matrix ${math`C`}. Its transpose is the adjugate: ${math`ACᵀ = ${factor(determinant(a))}I`}.`,
        lines: [[math`C = `, picture(cofactors)]],
      },
    ],
    results: () => [new Exact(cofactors)],
  };
}

function cramerSteps(both: ExactMatrix): GeneralWorking {
  const [title, size] = ["Cramer's rule", both.shape[0]];
  const a = columnsAt(both, indices(size));
  const whole = determinant(a);
  const first = { words: say`Find the determinant of ${math`A`}.`, lines: [[math`det A = `, bars(a), evaluated(a)]] };
  if (whole.isZero) {
    const words = say`It is zero, so Cramer's rule does not apply: the system has no solution or many. Elimination tells which.`;
    return {
      title,
      steps: [first, { words, lines: [] }],
      divisors: [],
      outcome: { words: say`the rule does not apply`, lines: [] },
      results: () => [],
    };
  }
  const replaced = indices(size).map((k) => columnsAt(both, indices(size).with(k, size)));
  const x = asColumn(replaced.map((each) => determinant(each).dividedBy(whole)));
  const lines = [[math`x = `, picture(x)]];
  const unknowns = replaced.map(
    (each, k): Passage => ({
      words: say`Put ${math`b`} in column ${k + 1}, and divide that determinant by the first.`,
      lines: [
        [bars(each, (_, j) => j === k), evaluated(each)],
        [math`${indexed('x', k)} = ${factor(determinant(each))} ÷ ${factor(whole)} = ${x.entries[k]}`],
      ],
    }),
  );
  return {
    title,
    steps: [first, ...unknowns, { words: say`This is the one solution of ${math`Ax = b`}.`, lines }],
    divisors: [whole],
    outcome: { words: say`one solution`, lines },
    results: () => [new Exact(x)],
  };
}

/** Of the augmented matrix of a square system with one right side. */
export const workCramer = (both: ExactMatrix): Working =>
  reworkedByCases(both, cramerSteps, 'a determinant that is not zero');
