import { expect, test } from 'vitest';
import { helpEntries } from '../../../../src/library';
import { searchHelp } from '../../../../src/ui/shell/reference/search';

const entries = helpEntries();

test.each([
  ['inverse', 'inv'],
  ['eigenvalues', 'eig'],
  ['solve', 'mldivide'],
  ['least-squares', 'mldivide'],
  ['\\', 'mldivide'],
  ['.*', 'times'],
  ["'", 'ctranspose'],
  ['row reduce', 'rref'],
  ['null space', 'null'],
  ['identity', 'eye'],
  ['how to find the inverse of a matrix', 'inv'],
  ['adjugate', 'adjoint'],
  ['kernel', 'null'],
  ['projection', 'project'],
  ['Gram-Schmidt', 'gramschmidt'],
  ['change of basis', 'changeofbasis'],
  ['diagonalise', 'diagonalize'],
  ['linearly independent', 'independent'],
  ['Gauss-Jordan', 'rref'],
  ["Cramer's rule", 'steps'],
  ['characteristic polynomial', 'charpoly'],
])('a search for %s leads to %s', (query, name) => {
  expect(searchHelp(entries, query)[0].name).toBe(name);
});
