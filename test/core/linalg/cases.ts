import type { Dense } from '../../../src/core/array/dense';
import { randomMatrix, samples } from '../../support/matrices';
import { hardMatrices } from './hard-matrices';

/** With THOROUGH=1 every family runs at every order, which takes minutes. */
const thorough = Boolean(process.env.THOROUGH);

/** Either side of each block size: panels of 4, 8 and 32, padding from 16, leaves of 32 and 64, many shifts from 76. */
const SMALL = [1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 32, 33];
const LARGE = [31, 34, 64, 65, 66, 67, 75, 76, 77];

interface Case {
  readonly name: string;
  readonly a: Dense;
}

function* generate(): Generator<Case> {
  yield* samples(SMALL);
  // The larger orders share the families out between them.
  let count = 0;
  for (const sample of samples(LARGE)) if (thorough || count++ % 7 === 0) yield sample;
  yield* hardMatrices([2, 3, 4, 8, 21, 40]);
  for (const hard of hardMatrices([80])) if (thorough || count++ % 2 === 0) yield hard;
  yield { name: 'random real 161×161', a: randomMatrix(161, 161) };
  if (!thorough) return;
  yield* samples([129, 200]);
  yield* hardMatrices([5, 6, 12, 26, 64, 101, 200]);
}

export const SQUARES: readonly Case[] = [...generate()];

export function squaresUpTo(order: number): Case[] {
  return SQUARES.filter(({ a }) => a.shape[0] <= order * (thorough ? 3 : 1));
}
