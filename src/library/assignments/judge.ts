// Reads the arguments of a check such as `check(x, 'Solves', A, b)`, whatever kinds of number they hold, and judges it.
import { type Dense, isAllFinite } from '../../core/array/dense';
import { elementCount, indices } from '../../core/array/shape';
import type { Args } from '../../language/args';
import { hasNumberEntries } from '../../language/display/block';
import { describeValue, isExact, isText, textOf, toNumeric } from '../../language/values/convert';
import type { Value } from '../../language/values/value';
import { atSamplePoints, sameEquations } from '../exact/symbols/sampling';
import * as relations from './relations';

interface Relation {
  /** The fewest and the most values that follow its name. */
  readonly takes: readonly [number, number];
  readonly square?: boolean;
  judge(answer: Dense, ...given: Dense[]): relations.Fault;
  /** The size of a grid to answer in. It must not give away a rank. */
  blank(...given: Value[]): readonly number[];
}

const sameSize = (a: Value): readonly number[] => a.shape;
const oneColumn = (a: Value): readonly number[] => [a.shape[0], 1];

export const RELATIONS = {
  Equals: { takes: [1, 1], judge: relations.equals, blank: sameSize },
  BasisOf: { takes: [1, 1], judge: relations.isBasisOf, blank: oneColumn },
  OrthonormalBasisOf: { takes: [1, 1], judge: relations.isOrthonormalBasisOf, blank: oneColumn },
  EigenvectorOf: { takes: [1, 2], square: true, judge: relations.isEigenvectorOf, blank: oneColumn },
  Solves: { takes: [2, 2], judge: relations.solves, blank: (a, b) => [a.shape[1], b.shape[1]] },
  EchelonFormOf: { takes: [1, 1], judge: relations.isEchelonFormOf, blank: sameSize },
  Diagonalizes: { takes: [1, 2], square: true, judge: relations.diagonalizes, blank: sameSize },
} satisfies Record<string, Relation>;

export type RelationName = keyof typeof RELATIONS;

/** `[]`, as a handout has it. An n×0 matrix is an answer: the basis of the zero space. */
export const isBlank = ({ shape }: Value): boolean => shape.every((size) => size === 0);

const holdsNumbers = (value: Value): boolean => hasNumberEntries(value) || isExact(value);

interface Sample {
  readonly values: readonly Value[];
  readonly doubles: readonly Dense[];
}

/** The values as numbers: once, or if they hold unknowns, once for each sample point. */
function samplesOf(args: Args, given: readonly Value[]): Sample[] {
  const call = (name: string, operand: Value): Value => args.session.call(name, [operand], 1)[0];
  const asDoubles = (value: Value): Dense =>
    toNumeric(value.kind === 'special' ? call('full', call('double', value)) : value, 'check');
  const samples = atSamplePoints(args, given).map((values) => ({ values, doubles: values.map(asDoubles) }));
  // Under a root or a logarithm an unknown is meant to be positive.
  const isReal = ({ doubles }: Sample): boolean => doubles.every(({ im }) => !im);
  return isReal(samples[0]) ? samples.filter(isReal) : samples;
}

function checkGivens(args: Args, name: RelationName): void {
  const { takes, square }: Relation = RELATIONS[name];
  if (args.count - 2 < takes[0])
    throw args.error(
      `needs ${name === 'Solves' ? 'A and b' : 'a value'} after '${name}'.`,
      'Type help check to see its forms.',
    );
  if (name === 'Equals') return;
  const a = args.peek(2);
  if (!holdsNumbers(a) || a.shape.length > 2 || (square && a.shape[0] !== a.shape[1]))
    throw args.mismatch(2, `a ${square ? 'square ' : ''}matrix after '${name}'`);
  if (name === 'Solves' && (!holdsNumbers(args.peek(3)) || args.peek(3).shape[0] !== a.shape[0]))
    throw args.mismatch(3, `a right side with as many rows as ${args.name(2)}`);
}

const spoken = (value: Value): string => textOf(toNumeric(value, 'check')).trim().toLowerCase();

/** For a right answer that is not numbers. Text is right in any case of letters. */
function equalsOther(args: Args, answer: Value, right: Value): relations.Fault {
  const same =
    isText(answer) && isText(right)
      ? spoken(answer) === spoken(right)
      : (sameEquations(args, answer, right) ??
        (!holdsNumbers(answer) && toNumeric(args.session.call('isequal', [answer, right], 1)[0], 'check').re[0]));
  return same ? undefined : 'This is not the right answer.';
}

/** The arguments are the answer, the relation's name and what it is about. Throws only for a fault of the question's. */
export function judge(args: Args, name: RelationName): { readonly fault?: string; readonly blank?: readonly number[] } {
  const relation: Relation = RELATIONS[name];
  checkGivens(args, name);
  const [answer, ...given] = [0, ...indices(Math.min(args.count - 2, relation.takes[1])).map((k) => k + 2)].map((at) =>
    args.value(at),
  );
  args.finish();
  if (isBlank(answer) && !isBlank(given[0])) return { blank: relation.blank(...given) };
  if (!holdsNumbers(given[0])) return { fault: equalsOther(args, answer, given[0]) };
  // An eigenvalue or a diagonal matrix may be the student's too.
  const stray = [answer, ...given].find((value) => !holdsNumbers(value));
  if (stray) return { fault: `This should be numbers, but is ${describeValue(stray)}.` };
  if (name === 'EigenvectorOf' && given[1] && elementCount(given[1].shape) !== 1)
    return { fault: 'The eigenvalue should be a single number.' };
  const samples = samplesOf(args, [answer, ...given]);
  if (name !== 'Equals' && !samples.every(({ doubles }) => isAllFinite(doubles[1])))
    throw args.error(`cannot work with NaN or Inf, but ${args.name(2)} holds some.`);
  const fault = samples.map(({ doubles: [sample, ...others] }) => relation.judge(sample, ...others)).find(Boolean);
  // Between exact numbers there is no rounding to forgive.
  const bothExact = name === 'Equals' && isExact(answer) && isExact(given[0]);
  if (fault || !bothExact) return { fault };
  return { fault: samples.map(({ values }) => equalsExactly(args, values[0], values[1])).find(Boolean) };
}

function equalsExactly({ session }: Args, answer: Value, right: Value): relations.Fault {
  const [gap] = session.call('double', session.call('minus', [answer, right], 1), 1);
  const { re, im } = toNumeric(gap, 'check');
  return re.some(Boolean) || im ? 'This is close, but not exact.' : undefined;
}
