import { indices } from '../../core/array/shape';
import { spectrum, unsolved } from '../../core/exact/eigen';
import {
  asColumn,
  at,
  columnsOf,
  diagonal,
  type ExactMatrix,
  fromColumns,
  shifted,
  type Vector,
} from '../../core/exact/matrix';
import { type Root, repeated } from '../../core/exact/polynomial-roots';
import { ONE, Surd } from '../../core/exact/surd';
import { counted } from '../../core/user-error';
import { eigenResults } from '../exact/factorizations';
import { freeVariables, listed } from '../exact/general-solution';
import type { Passage } from '../exact/passage';
import {
  bracketed,
  columnPicture,
  combination,
  type Formula,
  factor,
  formula,
  indexed,
  joined,
  type Line,
  math,
  picture,
  quotient,
  raised,
  say,
  signedCoefficient,
} from '../exact/typeset';
import { Exact } from '../exact/value';
import { type GeneralWorking, hasParameters, reworkedByCases } from './cases';
import { withPivots } from './moves';
import { nullSteps } from './work-systems';
import type { Working } from './working';

const LAMBDA = math`λ`;

export function polynomialFormula(coefficients: Vector): Formula {
  const degree = coefficients.length - 1;
  return combination(coefficients.map((c, k) => [c, k < degree ? raised(LAMBDA, degree - k) : undefined]));
}

interface Factor {
  readonly coefficients: Vector;
  readonly power: number;
}

/** Linear factors, but a pair of roots stays one quadratic where that has rational coefficients. */
function factorsOf(roots: readonly Root[]): Factor[] {
  const left = [...roots];
  const factors: Factor[] = [];
  for (let root = left.shift(); root; root = left.shift()) {
    const { value, multiplicity } = root;
    const pairs = (other: Root): boolean =>
      !value.isRational &&
      other.multiplicity === multiplicity &&
      value.plus(other.value).isRational &&
      value.times(other.value).isRational;
    const partner = left.some(pairs) ? left.splice(left.findIndex(pairs), 1)[0].value : undefined;
    const coefficients = partner ? [ONE, value.plus(partner).negated(), value.times(partner)] : [ONE, value.negated()];
    factors.push({ coefficients, power: multiplicity });
  }
  return factors;
}

function factored(factors: readonly Factor[]): Formula {
  return joined(
    factors.map(({ coefficients, power }) => {
      const bare = coefficients.slice(1).every((c) => c.isZero);
      return raised(bare ? LAMBDA : bracketed(polynomialFormula(coefficients)), power);
    }),
  );
}

function quadraticFormula([, b, c]: Vector): Formula {
  const discriminant = formula(b.times(b).minus(c.times(Surd.of(4))));
  const root = { text: `sqrt(${discriminant.text})`, tex: `\\sqrt{${discriminant.tex}}` };
  return math`λ = ${quotient(math`${b.isZero ? '' : math`${b.negated()} `}± ${root}`, math`2`)}`;
}

function polynomialSteps(a: ExactMatrix, polynomial: Vector, factors: readonly Factor[]): Passage[] {
  const size = a.shape[0];
  const entry = (i: number, j: number): Formula =>
    i === j ? combination([[at(a, i, j)], [ONE.negated(), LAMBDA]]) : formula(at(a, i, j));
  const rows = indices(size).map((i) =>
    indices(size).map((j) => ({ ...entry(i, j), mark: i === j ? ('changed' as const) : undefined })),
  );
  const expanded = polynomialFormula(size % 2 ? polynomial.map((c) => c.negated()) : polynomial);
  const [left, right] = [math`det(A − λI) = `, math`= ${expanded}`];
  let expansion: Passage = { words: say`Its determinant is the characteristic polynomial.`, lines: [[left, expanded]] };
  if (size === 2) {
    const down = joined([0, 1].map((k) => bracketed(entry(k, k))));
    expansion = {
      ...expansion,
      lines: [[left, math`${down} − ${factor(at(a, 0, 1))} · ${factor(at(a, 1, 0))}`, right]],
    };
  } else if (size === 3) {
    const cofactors = indices(3).flatMap((j): Line => {
      if (j > 0 && at(a, 0, j).isZero) return [];
      const weight =
        j === 0 ? bracketed(entry(0, 0)) : signedCoefficient(j === 1 ? at(a, 0, j).negated() : at(a, 0, j), false);
      return [
        weight,
        {
          rows: [1, 2].map((i) =>
            indices(3)
              .filter((k) => k !== j)
              .map((k) => entry(i, k)),
          ),
          determinant: true,
        },
      ];
    });
    expansion = { words: say`${expansion.words} Expand along the first row.`, lines: [[left, ...cofactors], [right]] };
  }
  const steps: Passage[] = [
    {
      words: say`${LAMBDA} is an eigenvalue when ${math`A − λI`} is singular, so subtract ${LAMBDA} along the diagonal.`,
      lines: [[math`A − λI = `, { rows }]],
    },
    expansion,
  ];
  if (factors.length > 1 || factors[0].power > 1) {
    steps.push({ words: say`Factor it.`, lines: [[math`${expanded} = ${size % 2 ? '−' : ''}${factored(factors)}`]] });
  }
  for (const { coefficients } of factors.filter((candidate) => candidate.coefficients.length === 3)) {
    steps.push({
      words: say`Solve ${math`${polynomialFormula(coefficients)} = 0`} by the quadratic formula.`,
      lines: [[quadraticFormula(coefficients)]],
    });
  }
  return steps;
}

export function workEigen(a: ExactMatrix): Working {
  return reworkedByCases(a, eigenSteps, 'eigenvalues that stay apart and pivots that are not zero');
}

export function eigenSteps(a: ExactMatrix): GeneralWorking {
  const title = 'Eigenvalues and eigenvectors';
  const { polynomial, roots, rest } = spectrum(a);
  const steps = polynomialSteps(a, polynomial, [
    ...factorsOf(roots),
    ...(rest.length > 1 ? [{ coefficients: rest, power: 1 }] : []),
  ]);
  if (rest.length > 1) {
    const advice = hasParameters(a)
      ? 'Give the parameters values with subs first.'
      : 'For floating-point values write eig(double(A)).';
    steps.push({ words: say`${unsolved('The polynomial', rest, '').reason} ${advice}`, lines: [] });
    return { title, steps, divisors: [], outcome: { words: say`no exact eigenvalues`, lines: [] }, results: () => [] };
  }
  const named = roots.map(({ value }, k) => math`${indexed('λ', k)} = ${value}`);
  const repeats = roots.flatMap(({ multiplicity }, k) =>
    multiplicity > 1 ? say` ${indexed('λ', k)} has multiplicity ${multiplicity}.` : [],
  );
  steps.push({
    words: say`The ${roots.length === 1 ? 'only eigenvalue is' : 'eigenvalues are'} ${listed(named)}.${repeats}`,
    lines: [],
  });
  const divisors = roots.flatMap(({ value }, k) => roots.slice(0, k).map((other) => value.minus(other.value)));
  let found = 0;
  const spaces = roots.map(({ value }, k) => {
    const [singular, name] = [shifted(a, value), math`A − ${indexed('λ', k)}I`];
    const { transcript, special, free } = nullSteps(singular);
    divisors.push(...transcript.divisors);
    const vectors = columnsOf(special).flatMap((column) => [
      math`, ${indexed('v', found++)} = `,
      columnPicture(column),
    ]);
    const choice =
      free.length === 1
        ? 'Set it to 1 to get an eigenvector.'
        : 'Set each to 1 in turn, and the others to 0, to get independent eigenvectors.';
    steps.push(
      {
        words: say`For ${named[k]}, solve ${math`${bracketed(name)}x = 0`}.`,
        lines: [[math`${name} = `, picture(singular)]],
      },
      ...transcript.steps,
      { words: say`Now ${freeVariables(free)}. ${choice}`, lines: [[withPivots(transcript.current), ...vectors]] },
    );
    return special;
  });
  const [size, values] = [a.shape[0], repeated(roots)];
  const basis = picture(fromColumns(size, spaces.flatMap(columnsOf)));
  steps.push(
    found === size
      ? {
          words: say`Put the eigenvectors in the columns of ${math`V`}, and their eigenvalues along the diagonal of ${math`D`}. Then ${math`A = VDV⁻¹`}.`,
          lines: [[math`V = `, basis, math`, D = `, picture(diagonal(values))]],
        }
      : {
          words: say`With only ${counted(found, 'independent eigenvector')} where ${size} are needed, ${math`A`} is not diagonalizable.`,
          lines: [[math`V = `, basis]],
        },
  );
  const { lines } = steps[steps.length - 1];
  return {
    title,
    steps,
    divisors,
    outcome: { words: found === size ? say`diagonalizable` : say`not diagonalizable, with ${listed(named)}`, lines },
    results: (wanted) => (wanted < 2 ? [new Exact(asColumn(values))] : eigenResults(roots, spaces)),
  };
}
