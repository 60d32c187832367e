import { zeros } from '../../core/array/dense';
import { type Family, forEachName, type Overload } from '../../language/builtin';
import { cellArray, numeric, scalar, truth } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import * as entries from './entries';
import { Keyed } from './keyed';
import { SharedMap } from './map';

/** A Map has the size of a column of its entries. */
const sized: Overload = (args, wanted) => {
  const map = args.raw(0);
  if (!(map instanceof SharedMap)) return undefined;
  const count = map.entries().size;
  if (args.functionName === 'isempty') return [truth(count === 0)];
  if (args.functionName !== 'size') return [scalar(count)];
  return args.session.call('size', [numeric(zeros([count, 1])), ...args.rest(1)], wanted);
};

const equal: Overload = (args) => {
  const [first, ...others] = args.rest();
  const same = (other: Value): boolean => first instanceof Keyed && other instanceof Keyed && first.type === other.type;
  if (others.length === 0) return undefined;
  if (!others.every(same)) return [truth(false)];
  if (others.every((other) => other === first)) return [truth(true)];
  const maps = [first, ...others] as Keyed[];
  const keys = maps[0].keys();
  if (maps.some((map) => map.entries().size !== keys.length || keys.some((key) => !map.entries().has(key))))
    return [truth(false)];
  const contents = maps.map((map) =>
    cellArray(
      [1, keys.length],
      keys.map((key) => map.at(key, '')),
    ),
  );
  return args.session.call(args.functionName, contents);
};

/** `[a; b]` is a new Map with the entries of both. */
const vertcat: Overload = (args) => {
  const maps = args.rest();
  if (!maps.every((map) => map instanceof SharedMap)) return undefined;
  if (maps.some((map) => map.hasTextKeys !== maps[0].hasTextKeys))
    throw args.error('cannot join a Map that has text keys with one that has numbers.');
  return [maps[0].like(new Map(maps.flatMap((map) => [...map.entries()])))];
};

const equality = forEachName('isequal isequaln', equal);

export const family: Family = {
  sections: { 'Maps and dictionaries': { ...entries } },
  overloads: {
    map: { ...forEachName('size numel length isempty', sized), ...equality, vertcat },
    dictionary: equality,
  },
};
