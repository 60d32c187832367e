import { dense, zeros } from '../../core/array/dense';
import { findPlaces } from '../../core/array/membership';
import { orderOfNumbers, sortedNumbers } from '../../core/array/radix';
import { elementCount, isBlank, type Shape } from '../../core/array/shape';
import type { Args } from '../../language/args';
import { type Builtin, builtin } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { grouped, indices, itemsAt } from './items';

const isRow = (shape: Shape): boolean => shape.length === 2 && shape[0] === 1;

/** A flag of a two-set function. The second argument is data even if it spells a flag. */
function flagsAfterSets(args: Args, choices: readonly string[]): string[] {
  return Array.from({ length: Math.max(args.count - 2, 0) }, (_, k) => args.choice(k + 2, choices));
}

/** Overwrites `sorted`. */
function withoutRepeats(sorted: Float64Array): Float64Array {
  let count = 0;
  for (let k = 0; k < sorted.length; k++) if (k === 0 || sorted[k] !== sorted[count - 1]) sorted[count++] = sorted[k];
  return sorted.slice(0, count);
}

/** The entries of `list` at the given places. */
function listedAt(list: Int32Array, places: Int32Array): Int32Array {
  const listed = new Int32Array(places.length);
  for (let k = 0; k < places.length; k++) listed[k] = list[places[k]];
  return listed;
}

export const unique = builtin({
  forms: [
    'C = unique(A)',
    '[C, ia, ic] = unique(A)',
    "C = unique(A, 'rows')",
    "C = unique(…, 'stable')",
    "[C, ia] = unique(…, 'last')",
  ],
  summary: "The different values, sorted or (with 'stable') as they first appear. C is A(ia), and A(:) is C(ic).",
  example: '[C, ia, ic] = unique([3 1 3 2])',
  seeAlso: ['union', 'ismember', 'accumarray'],
  call(args, wanted) {
    const [byRows, stable] = [Boolean(args.takeFlag('rows')), args.takeFlag('sorted', 'stable') === 'stable'];
    const last = args.takeFlag('first', 'last') === 'last';
    const { shape, kind } = args.peek(0);
    if (wanted < 2 && !byRows && !stable && kind !== 'cell' && !args.numeric(0).im) {
      const source = args.numeric(0);
      const values = withoutRepeats(sortedNumbers(source.re));
      const length = values.length;
      return [numeric(dense(isBlank(shape) ? shape : isRow(shape) ? [1, length] : [length, 1], values), source.kind)];
    }
    const items = itemsAt(args, [0], byRows);
    const { order, starts } = grouped(items);
    const chosen = listedAt(order, last ? starts.subarray(1).map((end) => end - 1) : starts.subarray(0, -1));
    const groups = stable ? orderOfNumbers(chosen) : undefined;
    const places = new Int32Array(order.length);
    for (let place = 0; place < chosen.length; place++) {
      const group = groups ? groups[place] : place;
      for (let k = starts[group]; k < starts[group + 1]; k++) places[order[k]] = place;
    }
    const picked = groups ? listedAt(chosen, groups) : chosen;
    return [isBlank(shape) ? args.value(0) : items.take(picked, isRow(shape)), indices(picked), indices(places)];
  },
});

/** For each distinct item, its first place in A and in B among all items, or -1 where it is absent. */
function firstPlaces(order: Int32Array, starts: Int32Array, countA: number): [Int32Array, Int32Array] {
  const [inA, inB] = [new Int32Array(starts.length - 1), new Int32Array(starts.length - 1)];
  for (let group = 0; group < inA.length; group++) {
    const end = starts[group + 1];
    let k = starts[group];
    inA[group] = order[k] < countA ? order[k] : -1;
    while (k < end && order[k] < countA) k++;
    inB[group] = k < end ? order[k] : -1;
  }
  return [inA, inB];
}

function setOperation(name: string, summary: string, keeps: (inA: boolean, inB: boolean) => boolean): Builtin {
  const call = (args: Args): Value[] => {
    const flags = flagsAfterSets(args, ['rows', 'sorted', 'stable']);
    const items = itemsAt(args, [0, 1], flags.includes('rows'));
    const [countA] = items.counts;
    const { order, starts } = grouped(items);
    const [inA, inB] = firstPlaces(order, starts, countA);
    const first = (group: number): number => (inA[group] >= 0 ? inA[group] : inB[group]);
    let kept: Int32Array = inA.map((_, group) => group).filter((group) => keeps(inA[group] >= 0, inB[group] >= 0));
    if (flags.includes('stable')) kept = listedAt(kept, orderOfNumbers(kept.map(first)));
    const shapes = (name === 'setdiff' ? [0] : [0, 1])
      .map((at) => args.peek(at).shape)
      .filter((shape) => !isBlank(shape));
    const asRow = (name === 'setdiff' ? [0] : [0, 1]).every((at) => isRow(args.peek(at).shape));
    const fromB = listedAt(inB, name === 'intersect' ? kept : kept.filter((group) => inA[group] < 0));
    const result = items.take(kept.map(first), asRow);
    const blank = shapes.length === 0 && !flags.includes('rows');
    return [
      blank ? args.value(0) : result,
      indices(listedAt(inA, kept).filter((a) => a >= 0)),
      indices(fromB, countA),
    ].slice(0, name === 'setdiff' ? 2 : 3);
  };
  return builtin({
    forms: [
      `C = ${name}(A, B)`,
      `[C, ia${name === 'setdiff' ? '' : ', ib'}] = ${name}(A, B)`,
      `C = ${name}(A, B, 'rows')`,
      `C = ${name}(…, 'stable')`,
    ],
    summary,
    example: `${name}([5 1 3 3], [3 4 5])`,
    seeAlso: ['unique', 'ismember'],
    call,
  });
}

export const union = setOperation('union', 'The values in either array, sorted and without repeats.', () => true);
export const intersect = setOperation(
  'intersect',
  'The values in both arrays, sorted and without repeats.',
  (a, b) => a && b,
);
export const setdiff = setOperation(
  'setdiff',
  'The values in A that are not in B, sorted and without repeats.',
  (a, b) => a && !b,
);
export const setxor = setOperation(
  'setxor',
  'The values in just one of two arrays, sorted and without repeats.',
  (a, b) => a !== b,
);

export const ismember = builtin({
  forms: ['tf = ismember(A, S)', '[tf, place] = ismember(A, S)', "tf = ismember(A, S, 'rows')"],
  summary: 'True for each entry of A that occurs in S, and where in S it first does.',
  example: '[tf, place] = ismember([2 7], [1 2 3])',
  seeAlso: ['intersect', 'find', 'any'],
  call(args) {
    const byRows = flagsAfterSets(args, ['rows']).length > 0;
    const items = itemsAt(args, [0, 1], byRows);
    const [countA] = items.counts;
    const { shape } = args.peek(0);
    const entrywise =
      !byRows && elementCount(shape) === countA && (args.peek(0).kind !== 'char' || args.peek(1).kind !== 'cell');
    const places = zeros(entrywise ? shape : [countA, 1]);
    if (countA === 1) {
      // One value is found sooner by looking than by sorting.
      let item = 1;
      while (item <= items.counts[1] && items.compare(0, item) !== 0) item++;
      if (item <= items.counts[1] && !items.unequal(0)) places.re[0] = item;
    } else if (items.reals?.shape[1] === 1) {
      findPlaces(items.reals.re.subarray(0, countA), items.reals.re.subarray(countA), places.re);
    } else {
      const { order, starts } = grouped(items);
      const [, inB] = firstPlaces(order, starts, countA);
      for (let group = 0; group < inB.length; group++) {
        if (inB[group] < 0) continue;
        for (let k = starts[group]; order[k] < countA; k++) places.re[order[k]] = inB[group] - countA + 1;
      }
    }
    const found = zeros(places.shape);
    for (let k = 0; k < countA; k++) if (places.re[k] > 0) found.re[k] = 1;
    return [numeric(found, 'logical'), numeric(places)];
  },
});
