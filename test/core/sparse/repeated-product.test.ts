import { expect, test } from 'vitest';
import { fromDense } from '../../../src/core/sparse/csc';
import { adjointTimesDense, sparseTimesDense } from '../../../src/core/sparse/product';
import { repeatedProduct } from '../../../src/core/sparse/repeated-product';
import { randomMatrix, weighted } from '../../support/matrices';

test.each([false, true])('a product gives the same bits once it has moved to the kernels (adjoint: %s)', (adjoint) => {
  const a = fromDense(weighted(randomMatrix(301, 500), (i, j) => Number((i * j) % 3 === 1 || i === 9)));
  const [x, times] = adjoint ? [randomMatrix(301, 1), adjointTimesDense] : [randomMatrix(500, 1), sparseTimesDense];
  expect(repeatedProduct(a, x, adjoint)).toBeUndefined();
  const plain = times(a, x);
  for (let round = 0; round < 8; round++) expect(times(a, x)).toEqual(plain);
  expect(repeatedProduct(a, x, adjoint)).toEqual(plain);
});
