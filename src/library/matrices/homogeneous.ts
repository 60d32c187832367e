import { type Dense, identity, tabulate } from '../../core/array/dense';
import { multiply } from '../../core/linalg/multiply';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { numeric } from '../../language/values/construct';

/** How many numbers may follow each move, and how to say so. */
const MOVES = {
  translate: { counts: [3], needs: 'three distances, [x y z]' },
  scale: { counts: [1, 3], needs: 'one factor or three' },
  xrotate: { counts: [1], needs: 'an angle in radians' },
  yrotate: { counts: [1], needs: 'an angle in radians' },
  zrotate: { counts: [1], needs: 'an angle in radians' },
  axisrotate: { counts: [4], needs: 'an axis [x y z] and an angle in radians' },
};
type Move = keyof typeof MOVES;

/** Rodrigues' formula, for an axis of length 1. */
function rotation(axis: readonly number[], angle: number): Dense {
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  return tabulate(4, 4, (i, j) => {
    if (i === 3 || j === 3) return Number(i === j);
    const along = axis[i] * axis[j];
    if (i === j) return along + c * (1 - along);
    return along * (1 - c) + (j === (i + 1) % 3 ? -s : s) * axis[3 - i - j];
  });
}

function matrixOf(args: Args, move: Move, numbers: readonly number[]): Dense {
  if (move === 'translate') return tabulate(4, 4, (i, j) => (j === 3 && i < 3 ? numbers[i] : Number(i === j)));
  if (move === 'scale')
    return tabulate(4, 4, (i, j) => (i === j && i < 3 ? numbers[i % numbers.length] : Number(i === j)));
  if (move !== 'axisrotate')
    return rotation(
      ['x', 'y', 'z'].map((name) => Number(move[0] === name)),
      numbers[0],
    );
  const axis = numbers.slice(0, 3);
  const length = Math.hypot(...axis);
  if (length === 0) throw args.error('cannot rotate about the axis [0 0 0], which has no direction.');
  return rotation(
    axis.map((x) => x / length),
    numbers[3],
  );
}

export const makehgtform = builtin({
  forms: [
    "M = makehgtform('translate', [x y z])",
    "M = makehgtform('scale', s)",
    "M = makehgtform('zrotate', angle)",
    "M = makehgtform('axisrotate', [x y z], angle)",
    "M = makehgtform('translate', t, 'xrotate', angle, …)",
  ],
  summary:
    'A 4×4 matrix that moves, scales or turns points written [x; y; z; 1]. Several moves are multiplied in the order given, so the last acts first.',
  example: "M = makehgtform('translate', [1 2 3], 'zrotate', pi/2)\nM * [1; 0; 0; 1]",
  seeAlso: ['transform', 'cross'],
  call(args) {
    let product = identity(4);
    for (let position = 0; position < args.count; ) {
      const move = args.choice(position++, Object.keys(MOVES) as Move[]);
      let numbers: number[] = [];
      while (position < args.count && !args.isText(position))
        numbers = numbers.concat(Array.from(args.real(position++).re));
      if (!MOVES[move].counts.includes(numbers.length)) throw args.error(`needs ${MOVES[move].needs} after '${move}'.`);
      if (!numbers.every(Number.isFinite)) throw args.error(`needs finite numbers after '${move}', not NaN or Inf.`);
      product = multiply(product, matrixOf(args, move, numbers));
    }
    return [numeric(product)];
  },
});
