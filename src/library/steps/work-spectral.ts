// Worked solutions that start from eigenvalues: diagonal forms, powers, the SVD and definiteness.
import { indices } from '../../core/array/shape';
import { singularValues, singularVectors, spectrum } from '../../core/exact/eigen';
import type { Scalar } from '../../core/exact/field';
import {
  asColumn,
  at,
  build,
  columnsOf,
  conjugateTransposed,
  diagonal,
  type ExactMatrix,
  matrixPower,
  product,
} from '../../core/exact/matrix';
import { repeated } from '../../core/exact/polynomial-roots';
import { determinant, inverse } from '../../core/exact/solve';
import { ONE, Surd } from '../../core/exact/surd';
import { denominatorOf } from '../../core/symbolic/expression';
import { unknownPower } from '../../core/symbolic/matrix-functions';
import { decide } from '../../core/symbolic/sign';
import { counted } from '../../core/user-error';
import { text } from '../../language/values/construct';
import { listed } from '../exact/general-solution';
import type { Passage } from '../exact/passage';
import {
  columnPicture,
  type Formula,
  factor,
  formula,
  indexed,
  type Line,
  math,
  picture,
  quotient,
  type Sentence,
  say,
} from '../exact/typeset';
import { Exact } from '../exact/value';
import { type GeneralWorking, reworkedByCases } from './cases';
import { definitenessOf, diagonalForm, inertiaOf } from './spectral';
import { eigenSteps, polynomialFormula } from './work-eigen';
import { adjointName } from './work-systems';
import type { Working } from './working';

const APART = 'eigenvalues that stay apart and pivots that are not zero';
const IN_DOUBLES = 'The function itself gives floating-point values for ordinary numbers.';

const isSolvable = (a: ExactMatrix): boolean => spectrum(a).rest.length <= 1;

function diagonalSteps(a: ExactMatrix): GeneralWorking {
  const [title, eigen] = ['Diagonalization', eigenSteps(a)];
  const form = isSolvable(a) ? diagonalForm(a, IN_DOUBLES) : undefined;
  if (!form || form.p.shape[1] < a.shape[0]) return { ...eigen, title, results: () => [] };
  const { p, d } = form;
  const lines = [[math`P = `, picture(p), math`, D = `, picture(d)]];
  const words = form.isOrthonormal
    ? say`${math`A`} is symmetric, so eigenvectors for different eigenvalues are perpendicular. Apply Gram-Schmidt within each eigenspace, and give each vector length 1. Then ${math`A = PD${adjointName('P', p)}`}.`
    : say`Yes: there are ${counted(a.shape[0], 'independent eigenvector')}. With them as the columns of ${math`P`}, and their eigenvalues along the diagonal of ${math`D`}, ${math`A = PDP⁻¹`}.`;
  return {
    title,
    steps: [...eigen.steps.slice(0, -1), { words, lines }],
    divisors: [...eigen.divisors, ...p.entries.map(denominatorOf)],
    outcome: { words: say`diagonalizable`, lines },
    results: () => [new Exact(p), new Exact(d)],
  };
}

export const workDiagonalization = (a: ExactMatrix): Working => reworkedByCases(a, diagonalSteps, APART);

function toThe(base: Formula, n: Scalar | bigint): Formula {
  const power = formula(typeof n === 'bigint' ? Surd.of(n) : n);
  return {
    text: `${base.text}^${/^\w+$/.test(power.text) ? power.text : `(${power.text})`}`,
    tex: `{${base.tex}}^{${power.tex}}`,
  };
}

function squaringSteps(a: ExactMatrix, n: bigint): Passage[] {
  const steps: Passage[] = [];
  let reached = 1n;
  const reach = (next: bigint, words: Sentence): void => {
    steps.push({ words, lines: [[math`${toThe(math`A`, next)} = `, picture(matrixPower(a, next))]] });
    reached = next;
  };
  for (const digit of n.toString(2).slice(1)) {
    reach(2n * reached, say`Multiply ${reached > 1n ? 'that' : math`A`} by itself.`);
    if (digit === '1') reach(reached + 1n, say`Multiply by ${math`A`} once more.`);
  }
  return steps;
}

/** Up to this power, multiplying is less work than eigenvectors. */
const MOST_MULTIPLIED = 4n;

function powerSteps(a: ExactMatrix, n: Scalar): GeneralWorking {
  const whole = n instanceof Surd ? n.whole : undefined;
  const [title, name] = ['A power of a matrix', toThe(math`A`, n)];
  const { power, from } =
    whole === undefined
      ? unknownPower(a, n, 'Give the power a value.')
      : { power: matrixPower(a, whole), from: undefined };
  const lines = [[math`${name} = `, picture(power)]];
  const ending = { title, outcome: { words: [], lines }, results: () => [new Exact(power)] };
  const form = isSolvable(a) ? diagonalForm(a, '', false) : undefined;
  const inverted = form?.p.shape[1] === a.shape[0] ? inverse(form.p) : undefined;
  if (whole !== undefined && (whole <= MOST_MULTIPLIED || !inverted || !form?.d.entries.every((x) => x.isRational))) {
    const start = { words: say`Each squaring doubles the power.`, lines: [[math`A = `, picture(a)]] };
    return { ...ending, steps: [start, ...squaringSteps(a, whole)], divisors: [] };
  }
  const eigen = eigenSteps(a);
  const range = from ? say` This holds for whole ${n} from ${from} on.` : [];
  if (!form || !inverted) {
    const words = say`Without a diagonal form, each repeated eigenvalue ${math`λ`} brings in terms such as ${math`${n}${toThe(math`λ`, n.minus(ONE))}`}, from its Jordan block.${range}`;
    return { ...ending, steps: [...eigen.steps, { words, lines }], divisors: eigen.divisors };
  }
  const raised = {
    rows: indices(a.shape[0]).map((i) =>
      indices(a.shape[0]).map((j) => (i === j ? toThe(factor(at(form.d, i, i)), n) : math`0`)),
    ),
  };
  const steps = [
    ...eigen.steps,
    {
      words: say`In a product of copies of ${math`VDV⁻¹`}, each ${math`V⁻¹V`} cancels, so only ${math`D`} is raised.`,
      lines: [[math`${name} = V${toThe(math`D`, n)}V⁻¹ = `, picture(form.p), raised, picture(inverted)]],
    },
    { words: say`Multiply out.${range}`, lines },
  ];
  return { ...ending, steps, divisors: eigen.divisors };
}

/** `n` is a whole number from 2 on, or has unknowns. */
export const workPower = (a: ExactMatrix, n: Scalar): Working =>
  reworkedByCases(a, (each) => powerSteps(each, n), APART);

function svdSteps(a: ExactMatrix): GeneralWorking {
  const [title, [m, n]] = ['Singular value decomposition', a.shape];
  const [gram, name] = [product(conjugateTransposed(a), a), math`${adjointName('A', a)}A`];
  const values = singularValues(a, IN_DOUBLES);
  const { u, v } = singularVectors(a, values);
  const sigma = diagonal(values, m, n);
  const rank = values.filter((value) => !value.isZero).length;
  const square = (k: number): Scalar => values[k]?.times(values[k]) ?? Surd.of(0);
  const right = columnsOf(v).map(
    (column, k): Line => [math`${indexed('λ', k)} = ${square(k)}, ${indexed('v', k)} = `, columnPicture(column)],
  );
  const left = columnsOf(u)
    .slice(0, rank)
    .map(
      (column, k): Line => [
        math`${indexed('u', k)} = ${quotient(formula(ONE), formula(values[k]))}`,
        picture(product(a, asColumn(columnsOf(v)[k]))),
        math` = `,
        columnPicture(column),
      ],
    );
  const filled = rank < m ? ' Fill out the rest with perpendicular unit vectors.' : '';
  const lines = [[math`A = UΣ${adjointName('V', v)} = `, picture(u), picture(sigma), picture(conjugateTransposed(v))]];
  return {
    title,
    steps: [
      { words: say`Form ${name}, which is symmetric.`, lines: [[math`${name} = `, picture(gram)]] },
      {
        words: say`Its eigenvalues are the roots of its characteristic polynomial.`,
        lines: [[math`${polynomialFormula(spectrum(gram).polynomial)} = 0`]],
      },
      {
        words: say`Take them from the largest down, each with an eigenvector of length 1. These are the columns of ${math`V`}.`,
        lines: right,
      },
      {
        words: say`The singular values are their square roots: ${listed(values.map((value, k) => math`${indexed('σ', k)} = ${value}`))}.`,
        lines: [],
      },
      { words: say`For each that is not zero, ${math`u = Av/σ`} is a column of ${math`U`}.${filled}`, lines: left },
      { words: say`Together they give ${math`A`}, whose rank is ${rank}.`, lines },
    ],
    divisors: [
      ...values.slice(0, rank).map((_, k) => square(k)),
      ...[u, v].flatMap(({ entries }) => entries.map(denominatorOf)),
    ],
    outcome: { words: say`rank ${rank}`, lines },
    results: (wanted) => (wanted < 2 ? [asColumn(values)] : [u, sigma, v]).map((each) => new Exact(each)),
  };
}

export const workSvd = (a: ExactMatrix): Working =>
  reworkedByCases(a, svdSteps, 'singular values that stay apart and are not zero');

/** What the leading minors say, where none of them is zero. */
function minorsVerdict(minors: readonly Scalar[], verdict: string): Sentence {
  if (verdict === 'positive definite') return say`All of them are positive`;
  if (verdict === 'negative definite') return say`Their signs alternate, starting with a negative one`;
  const first = minors.findIndex((minor, k) => decide(minor, k % 2 || decide(minors[0], '>') ? '<' : '>'));
  return say`${math`${indexed('Δ', first)} = ${minors[first]}`} fits neither all positive signs nor alternating ones`;
}

export function workDefiniteness(a: ExactMatrix): Working {
  const corners = indices(a.shape[0]).map((k) => build(k + 1, k + 1, (i, j) => at(a, i, j)));
  const [minors, inertia] = [corners.map(determinant), inertiaOf(a)];
  const first: Passage = {
    words: say`Take the determinants of the upper left corners of ${math`A`}.`,
    lines: corners.map((corner, k) => [
      math`${indexed('Δ', k)} = `,
      { ...picture(corner), determinant: true },
      math` = ${minors[k]}`,
    ]),
  };
  const title = 'Definiteness';
  if (!inertia) {
    const where = (kind: string, sign: (k: number) => '>' | '<'): Sentence => {
      if (minors.some((minor, k) => decide(minor, sign(k)) === false)) return say`It is never ${kind} definite.`;
      const open = minors.flatMap((minor, k) => (decide(minor, sign(k)) ? [] : math`${minor} ${sign(k)} 0`));
      return say`It is ${kind} definite ${open.length > 0 ? say`exactly where ${listed(open)}` : 'always'}.`;
    };
    const words = say`${where('positive', () => '>')} ${where('negative', (k) => (k % 2 ? '>' : '<'))}`;
    return { title, steps: [first, { words, lines: [] }], results: () => [] };
  }
  const verdict = definitenessOf(inertia);
  const results = (): ReturnType<Working['results']> => [text(verdict)];
  if (minors.every((minor) => decide(minor, '>') || decide(minor, '<')))
    return {
      title,
      results,
      steps: [first, { words: say`${minorsVerdict(minors, verdict)}, so ${math`A`} is ${verdict}.`, lines: [] }],
    };
  const { polynomial, roots, rest } = spectrum(a);
  const evidence =
    rest.length > 1
      ? say`Its roots are real, so its changes of sign count them: ${inertia.positive} positive, ${inertia.negative} negative and ${inertia.zero} zero`
      : say`The eigenvalues are ${listed(repeated(roots).map(formula))}`;
  const steps = [
    first,
    {
      words: say`A zero among them settles nothing, so turn to the characteristic polynomial.`,
      lines: [[math`${polynomialFormula(polynomial)} = 0`]],
    },
    { words: say`${evidence}, so ${math`A`} is ${verdict}.`, lines: [] },
  ];
  return { title, steps, results };
}
