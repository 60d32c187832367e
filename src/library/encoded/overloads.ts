// The overloads that texts, categories, dates and durations share.
import { sameShape } from '../../core/array/shape';
import { UserError } from '../../core/user-error';
import type { Args } from '../../language/args';
import { forEachName, type Overload } from '../../language/builtin';
import { truth } from '../../language/values/construct';
import { isEncoded } from '../../language/values/encoded';
import { isNumeric, type Value } from '../../language/values/value';
import { entrywiseShape } from '../operators/operands';
import { stringsOf, toStrings } from '../strings/value';
import { joinValues } from './join';
import { commonKeys, throughKeys } from './keys';

const SYMBOLS: Readonly<Record<string, string>> = { eq: '==', ne: '~=', lt: '<', le: '<=', gt: '>', ge: '>=' };

export const compare: Overload = (args) => {
  if (args.count !== 2) return undefined;
  const { keys } = commonKeys([args.value(0), args.value(1)]);
  // A row of characters is one entry here, so it fits any size.
  if (args.rest().every(({ kind }) => kind !== 'char')) entrywiseShape(args, SYMBOLS[args.functionName]);
  return args.session.call(args.functionName, keys);
};

function sameValues(args: Args, a: Value, b: Value): boolean {
  let pair = [a, b];
  try {
    if (pair.some(isEncoded)) pair = commonKeys(pair).keys;
  } catch (error) {
    // Values that cannot be compared are not equal.
    if (error instanceof UserError) return false;
    throw error;
  }
  if (!sameShape(pair[0].shape, pair[1].shape)) return false;
  const [answer] = args.session.call(args.functionName, pair);
  return isNumeric(answer) && answer.re[0] === 1;
}

const equal: Overload = (args) => {
  args.peek(1);
  const [first, ...others] = args.rest();
  return [truth(others.every((other) => sameValues(args, first, other)))];
};

function joined(args: Args, dimension: number, from = 0): Value[] {
  return [joinValues(args.rest(from), dimension, (k) => args.name(from + k).replace(/^argument/, 'part'))];
}

/** `max(a, b)` has two operands, and `max(a, [], dim)` one. */
const extremeOperands = (args: Args): number => (args.count > 1 && args.has(1) ? 2 : 1);

export const shared: Record<string, Overload> = {
  ...forEachName('isequal isequaln', equal),
  ...forEachName('sort sortrows unique mode', throughKeys(1, 1)),
  ...forEachName('union intersect setdiff setxor', throughKeys(2, 1)),
  issorted: throughKeys(1, 0),
  ismember: throughKeys(2, 0),
  horzcat: (args) => joined(args, 1),
  vertcat: (args) => joined(args, 0),
  cat: (args) => joined(args, args.dimension(0), 1),
  disp(args) {
    const value = args.raw(0);
    if (!isEncoded(value) || value.count !== 1) return undefined;
    args.session.print(`${value.textAt(0) ?? value.missingText}\n`);
    return [];
  },
};

export const comparisons: Record<string, Overload> = forEachName(Object.keys(SYMBOLS).join(' '), compare);

/** For kinds whose order means something. */
export const extremes: Record<string, Overload> = {
  ...forEachName('min max', throughKeys(extremeOperands, 1)),
  ...forEachName('mink maxk cummin cummax', throughKeys(1, 1)),
  bounds: throughKeys(1, 2),
};

/** For kinds other than strings: their texts, in a format if one is given. */
export const asText: Record<string, Overload> = forEachName('char cellstr', (args) => {
  const value = args.raw(0);
  if (!isEncoded(value)) return undefined;
  const strings = toStrings(args.session.call('string', args.rest())[0]);
  const shown = Array.from(strings.texts(), (entry) => entry ?? value.missingText);
  return args.session.call(args.functionName, [stringsOf(shown, strings.shape)]);
});
