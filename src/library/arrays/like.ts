import type { Args } from '../../language/args';
import { bareWordError } from '../../language/bare-words';
import { sparseFormOf } from '../../language/values/convert';
import { className, type Value } from '../../language/values/value';

/** The classes that an array of numbers can be made in. Each is also the function that converts to it. */
export const NUMBER_CLASSES = 'double single int8 int16 int32 uint8 uint16 uint32 logical sym'.split(' ');

/**
 * Takes a trailing class name or `'like', p` off the arguments of a builder such as `zeros`, and gives the function
 * that turns the doubles it builds into what was asked for.
 */
export function takeClass(args: Args): (built: Value) => Value {
  const as = (name: string) => (built: Value) => args.session.call(name, [built])[0];
  const model = args.takeOption('like', (at) => {
    const value = args.raw(at);
    if (!NUMBER_CLASSES.includes(className(value))) throw args.mismatch(at, "numbers after 'like'");
    return value;
  });
  if (model && sparseFormOf(model)) return as('sparse');
  if (model && className(model) !== 'double') return as(className(model));
  const named = args.takeFlag(...NUMBER_CLASSES);
  if (named && named !== 'double') return as(named);
  const last = args.count - 1;
  if (last >= 0 && args.isText(last)) {
    const name = args.text(last);
    const hint = /^u?int64$/.test(name) ? 'The integer classes here have up to 32 bits.' : undefined;
    throw bareWordError(args.peek(last)) ?? args.error(`needs numbers as sizes, but was given '${name}'.`, hint);
  }
  return (built) => built;
}
