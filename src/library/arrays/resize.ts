import { type Dense, tabulate, zeros } from '../../core/array/dense';
import { around, elementCount, firstNonSingleton, indices, sizeAlong, withSize } from '../../core/array/shape';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import { fittingLabels } from '../../language/values/labels';
import { rearranged } from '../../language/values/rearrange';
import { isNumeric } from '../../language/values/value';

const modulo = (k: number, period: number): number => ((k % period) + period) % period;

/** Which of `length` entries stands at position k, which lies outside them; -1 for the fill value. */
const PATTERNS = {
  constant: (): number => -1,
  edge: (k: number, length: number): number => (k < 0 ? 0 : length - 1),
  circular: modulo,
  flip: (k: number, length: number): number => Math.min(modulo(k, 2 * length), modulo(-1 - k, 2 * length)),
  reflect: (k: number, length: number): number => Math.min(modulo(k, 2 * length - 2), modulo(-k, 2 * length - 2)) || 0,
};

/** The new size along one dimension, and the old position of each new one, or -1. */
export interface Change {
  readonly dimension: number;
  readonly sources: Float64Array;
}

function changed(a: Dense, { dimension, sources }: Change, fill?: Dense): Dense {
  const { inner, length, outer } = around(a.shape, dimension);
  const result = zeros(withSize(a.shape, dimension, sources.length), Boolean(a.im || fill?.im));
  const move = (from: Float64Array | undefined, to: Float64Array, filler = 0): void => {
    for (let o = 0, at = 0; o < outer; o++) {
      for (const k of sources) {
        for (let i = 0; i < inner; i++) to[at++] = k < 0 ? filler : (from?.[i + inner * (k + length * o)] ?? 0);
      }
    }
  };
  move(a.re, result.re, fill?.re[0]);
  if (result.im) move(a.im, result.im, fill?.im?.[0]);
  return result;
}

export function changesOf(args: Args): Change[] {
  const side = args.takeOption('Side', (at) => args.choice(at, ['trailing', 'leading', 'both']));
  const pattern = args.takeOption('Pattern', (at) =>
    args.choice(at, Object.keys(PATTERNS) as (keyof typeof PATTERNS)[]),
  );
  const given = args.takeOption('Dimension', (at) => Array.from(args.real(at).re));
  const { shape } = args.peek(0);
  const stray = indices(args.count).find((at) => at > 0 && args.isText(at));
  if (stray) args.choice(stray, ['Dimension', 'FillValue', 'Pattern', 'Side']);
  const sizes = args.count > 2 ? indices(args.count - 1).map((k) => args.number(k + 1)) : Array.from(args.real(1).re);
  if (sizes.length === 0 || !sizes.every((size) => Number.isInteger(size) && size >= 0))
    throw args.error('needs whole numbers of zero or more as the new size.');
  const dimensions =
    given?.map((d) => d - 1) ?? (sizes.length === 1 ? [firstNonSingleton(shape)] : indices(sizes.length));
  if (
    !dimensions.every((d, k) => Number.isInteger(d) && d >= 0 && d < 32 && dimensions.indexOf(d) === k) ||
    (sizes.length > 1 && sizes.length !== dimensions.length)
  ) {
    throw args.error('needs a different dimension, from 1 to 32, for each size.');
  }
  const changes = dimensions.map((dimension, d) => {
    const [length, size] = [sizeAlong(shape, dimension), sizes[d % sizes.length]];
    const lead = side === 'leading' ? size - length : side === 'both' ? Math.trunc((size - length) / 2) : 0;
    const outside = PATTERNS[length === 0 ? 'constant' : (pattern ?? 'constant')];
    return {
      dimension,
      sources: tabulate(size, 1, (k) => (k >= lead && k - lead < length ? k - lead : outside(k - lead, length))).re,
    };
  });
  // Cutting comes first, so that nothing on the way is larger than the result.
  const growth = ({ dimension, sources }: Change): number => Math.sign(sources.length - sizeAlong(shape, dimension));
  return changes.sort((a, b) => growth(a) - growth(b));
}

export const resize = builtin({
  forms: [
    'B = resize(A, [m n])',
    'B = resize(A, m, n)',
    'y = resize(x, length)',
    "B = resize(…, 'FillValue', v, 'Side', side, 'Pattern', pattern, 'Dimension', d)",
  ],
  summary:
    "A cut or padded to a new size, with its entries where they were. Side is 'trailing', 'leading' or 'both'. It pads with zeros, or by the Pattern 'edge', 'circular', 'flip' or 'reflect'.",
  example: 'resize(magic(3), [2 5])',
  seeAlso: ['reshape', 'repmat', 'zeros'],
  anyClass: true,
  call(args) {
    const fill = args.takeOption('FillValue', (at) => {
      if (elementCount(args.peek(at).shape) !== 1) throw args.mismatch(at, 'a single FillValue');
      return args.numeric(at);
    });
    const changes = changesOf(args);
    const source = args.value(0);
    const apply = (array: Dense): Dense => changes.reduce((a, change) => changed(a, change, fill), array);
    if (!isNumeric(source) && !fill) return [rearranged(source, 'resize', apply)];
    const array = args.numeric(0);
    const result = apply(array);
    const [rows, columns] = [array.labels?.rows, array.labels?.columns].map((headings, d) => {
      const change = changes.find(({ dimension }) => dimension === d);
      return headings && change ? Array.from(change.sources, (k) => headings[k] ?? '') : headings;
    });
    const kind = array.kind === 'logical' && fill && fill.kind !== 'logical' ? 'double' : array.kind;
    return [numeric(result, kind, fittingLabels(result.shape, rows, columns))];
  },
});
