// Telling the user for which values of the unknowns a result does not hold.
import type { Scalar } from '../../core/exact/field';
import type { ExactMatrix } from '../../core/exact/matrix';
import { type Exception, eachPole, whereGiven } from '../../core/symbolic/exceptions';
import { hasUnknowns } from '../../core/symbolic/expression';
import { scalarText } from '../../core/symbolic/notation';
import type { Zero } from '../../core/symbolic/zeros';
import type { Args } from '../../language/args';

const MOST_CHARACTERS = 120;

function zeroText(zero: Zero): string {
  if ('unknown' in zero) return `${zero.unknown.name} = ${scalarText(zero.value, MOST_CHARACTERS)}`;
  return `${scalarText(zero.expression, MOST_CHARACTERS)} = 0`;
}

/** `k = 1 or k = -2`, `a = 0, or where b = 1 and c = 2`. */
export function exceptionsText(exceptions: readonly Exception[]): string {
  const texts = exceptions.map((exception) => exception.map(zeroText).join(' and '));
  return texts.join(exceptions.every((exception) => exception.length === 1) ? ' or ' : ', or where ');
}

/** The call that works out each case, in the user's names where they are short. */
export function stepsHint(args: Args, name: string, count = 1): string {
  const names = ['A', 'b']
    .slice(0, count)
    .map((usual, k) => (args.name(k).startsWith('argument ') ? usual : args.name(k)));
  return `steps(@${name}, ${names.join(', ')}) works out each case.`;
}

/** Warns that `subject` fails at the exceptions, unless what was `given` has no value there either. */
export function warnOfExceptions(
  args: Args,
  subject: string,
  exceptions: readonly Exception[],
  given: readonly Scalar[],
  hint = 'For those values, use subs first.',
): void {
  const left = exceptions.length > 0 ? whereGiven(exceptions, given) : [];
  if (left.length > 0) args.session.warn(`${subject} holds except where ${exceptionsText(left)}.\n${hint}`);
}

/** For results that are right wherever they are defined, apart from any `others`. */
export function warnOfPoles(
  args: Args,
  given: ExactMatrix,
  results: readonly ExactMatrix[],
  others: readonly Exception[] = [],
): void {
  if (!given.entries.some(hasUnknowns)) return;
  const poles = eachPole(results.flatMap((result) => result.entries));
  warnOfExceptions(args, `This result of ${args.functionName}`, [...poles, ...others], given.entries);
}
