import { expect, test } from 'vitest';
import { fieldOffers } from '../../../../src/ui/cells/editor/fields';
import { fieldsOf } from '../../../../src/worker/values/fields';
import { lastCell } from '../../../support/run';

const { outputs } = await lastCell(`s = struct('inner', struct('deep', 1), 'b', 2)
X = colnames([1 2], {'rooms', 'o''clock price'})
T = table([1; 2], [3; 4], 'VariableNames', {'age', 'mass'})
n = 3`);
const variables = outputs.map(({ name, value }) => ({ name, fields: fieldsOf(value) }));

test.each([
  ['s.|', ['s.inner', 's.b']],
  ['y = s(f(1)).inner.d|', ['y = s(f(1)).inner.deep']],
  ['T.|', ['T.age', 'T.mass']],
  ['X.|', ['X.rooms', "X.('o''clock price')"]],
  ["X(:, 'r|", ["X(:, 'rooms'", "X(:, 'o''clock price'"]],
  ['sortrows(T, {"|"})', ['sortrows(T, {"age"})', 'sortrows(T, {"mass"})']],
  ['n.|', []],
  ['1.|', []],
  ['% s.|', []],
  ["f(X'|", []],
  ["X(:, 'rooms'|", []],
  ["X, disp('|", []],
])('fields and columns are offered at %s', (marked, completed) => {
  const source = marked.replace('|', '');
  const offers = fieldOffers(source, marked.indexOf('|'), variables);
  expect(offers.map(({ start, end, code }) => source.slice(0, start) + code + source.slice(end))).toEqual(completed);
});
